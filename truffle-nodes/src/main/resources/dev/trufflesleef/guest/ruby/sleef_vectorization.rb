# frozen_string_literal: true

# Runs a block on tracers, which report each operation to Java, once for each way through its branches.
module Sleef
  # One call of Sleef.vectorize.
  class Vectorization
    # Where these are raised, an element is NaN or an infinity.
    ERRORS_OF_DOMAIN = [Math::DomainError, FloatDomainError, ZeroDivisionError, ArgumentError, RangeError, TypeError,
                        NoMethodError].freeze

    def initialize(trace, function)
      @trace = trace
      @function = function
    end

    # The native function.
    def perform
      unless Proc === @function || Method === @function
        @trace.refuse('expected a block, a lambda or a method, as in Sleef.vectorize { |x| x * x }')
      end
      names = parameter_names
      Overlay.during(@trace) { record(Array.new(names.size) { |i| @trace.tracer(@trace.ask('parameter', i)) }) }
      results = @trace.ask('results')
      probe(@trace.ask('probes', title, names.join(','), *(Integer === results ? [results] : results.to_a)))
      @trace.ask('finish')
    end

    private

    def title = Method === @function ? @function.name.to_s : 'vectorized'

    def parameter_names
      parameters = @function.parameters
      names = parameters.select { |kind, _| %i[req opt].include?(kind) }.map { |_, name| name }
      if names.empty? && parameters.assoc(:rest)
        @trace.refuse('the function has no fixed number of parameters; wrap it, as in { |x, y| f.call(x, y) }')
      end
      names.each_with_index.map { |name, index| name || "x#{index + 1}" }
    end

    def record(arguments)
      # A Method keeps the definition that it was made from.
      is_of_math = Method === @function && [Math, Math.singleton_class].include?(@function.owner)
      function = is_of_math ? Math.method(@function.name) : @function
      again = true
      again = run(function, arguments) while again
    end

    # Whether to run again.
    def run(function, arguments)
      @trace.begin_run
      returned = function.call(*arguments)
    rescue StandardError, NotImplementedError, SystemStackError => e
      @trace.drill?(e) || @trace.end_run_with(e)
    else
      @trace.check_not_caught
      @trace.ask('end run', *result_handles(returned))
    end

    def several(returned) = (Array === returned ? returned : [returned]).map { |x| true_as_one(x) }

    def true_as_one(value)
      case value
      when true then 1
      when false then 0
      else value
      end
    end

    def result_handles(returned)
      if nil.equal?(returned)
        @trace.refuse('the function returns nil on some path, perhaps that of NaN, which fails every comparison; ' \
                      'end it with else')
      end
      handles = several(returned).map { |result| @trace.handle(result) }
      return handles if handles.any? && handles.all?

      @trace.refuse("the function returns a #{returned.class} that is not made of Floats; " \
                    'return a number or a flat array of numbers')
    end

    def probe(rows)
      rows.to_a.map(&:to_a).each do |row|
        returned = floats_for(row)
        @trace.ask('check', *row, *returned) if returned
      end
    end

    def floats_for(row)
      results = several(@function.call(*row))
      results.map { |result| Float(result) } if results.none?(Complex)
    rescue *ERRORS_OF_DOMAIN
      nil
    end
  end
  private_constant :Vectorization
end

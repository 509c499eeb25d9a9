# frozen_string_literal: true

# The values that a block is run on while it is vectorized.
module Sleef
  # One function on its way to a program.
  class Trace
    # What each operation can raise. It does so once from each place, as a drill: a function that rescues the error
    # would give what no program gives.
    ERRORS = {
      %w[acos acosh asin atanh gamma lgamma log log10 log2 sqrt].map { |name| "Math.#{name}" } => Math::DomainError,
      %w[/ % div] => ZeroDivisionError,
      ['floor', 'ceil', 'truncate', 'round', 'round to even'] => FloatDomainError,
      %w[min max clamp] => ArgumentError
    }.flat_map { |names, error| names.product([error]) }.to_h.freeze

    # How many callers, and how many operations on one line, tell one place in the code from another.
    SITE_DEPTH = 32
    SITES_ON_LINE = 8

    attr_writer :unordered

    def initialize(java)
      @java = java
      @drilled = {}
      @visits = Hash.new(0)
    end

    def ask(*request) = Truffle::Interop.execute(@java, *request)
    def refuse(message) = ask('refuse', message)
    def tracer(handle) = Integer === handle ? Tracer.new(self, handle) : handle.to_a.map { |each| tracer(each) }
    def decide(name, *values) = ask('decide', name, *handles(name, values))

    def apply(name, *values)
      handles = handles(name, values)
      may_raise(name) if ERRORS.key?(name)
      tracer(ask('apply', name, *handles))
    end

    # Nil for what is no number.
    def handle(value)
      case value
      when Tracer then value.handle_in(self)
      when Float then ask('float', value)
      when Integer then ask('integer', value.to_f, value.to_f.finite? && value.to_f.to_i == value)
      when Rational then ask('integer', value.to_f, false)
      end
    end

    def handles(name, values)
      values.map { |value| handle(value) or refuse("#{name} is given a #{value.class}; give it only real numbers") }
    end

    def begin_run
      ask('begin run')
      @visits.clear
      @drill = nil
      @unordered = false
    end

    def drill?(error) = error.equal?(@drill)

    def check_not_caught
      return unless @drill

      refuse("rescue catches an error of #{@drill.message}, which arrays never raise; test the argument with if")
    end

    # Sorting fails on NaN, which makes the element NaN. Any other error is a reason to refuse.
    def end_run_with(error)
      raise error if TypeError === error && error.message.start_with?('Sleef.vectorize: ')

      check_not_caught
      return ask('end run') if @unordered && ArgumentError === error && error.message.start_with?('comparison of')

      refuse(reason(error))
    end

    private

    def reason(error)
      if SystemStackError === error
        'the depth of a recursion depends on the data; give it a fixed count'
      elsif TypeError === error && error.message.include?(Tracer.name)
        'a value is handed to code that cannot be followed, such as format or a Method of Math that was taken ' \
          'earlier; use arithmetic, and call Math or Sleef by name'
      else
        "the function raises #{error.class} (#{error.message}) on some path; an element cannot raise, so mend that " \
          'or return Float::NAN there'
      end
    end

    def may_raise(name)
      line = [name, *caller_locations(2, SITE_DEPTH).map(&:lineno)]
      visit = @visits[line] < SITES_ON_LINE ? @visits[line] += 1 : SITES_ON_LINE
      return if @drilled.key?([visit, *line])

      check_not_caught
      @drilled[[visit, *line]] = true
      raise @drill = ERRORS.fetch(name).new(name)
    end
  end

  # Stands for one number of each element.
  class Tracer < Numeric
    include Native::Tracing

    REFUSALS = {
      %i[to_i] => 'to_i forces a value to an Integer; use truncate, floor or round',
      %i[to_int] => 'a value is forced to an Integer, as an index or a count; choose with if, and give each loop a ' \
                    'fixed count',
      %i[times upto downto step] => 'the count of a loop depends on the data; give it a fixed count (a parameter is ' \
                                    'data: capture a count instead)',
      %i[[]] => 'indexing an argument; the function takes one number from each array, so give it a parameter for each',
      %i[hash eql?] => 'a value is the key of a Hash or a Set; choose with if, and use no cache',
      %i[to_s] => 'a value is made into text, as for puts or raise; leave that out, and return Float::NAN in place ' \
                  'of raising',
      %i[& | ^ ~ << >>] => 'a bitwise operator forces a value to an Integer; use % and div',
      %i[to_r rationalize numerator denominator to_c i arg angle phase polar] =>
        'a value is made Rational or Complex; compute with Floats'
    }.freeze

    def initialize(trace, handle)
      super()
      @trace = trace
      @handle = handle
    end

    def handle_in(trace)
      return @handle if trace.equal?(@trace)

      trace.refuse('the function uses a value of another function that was being vectorized; pass it as an argument')
    end

    %i[+ - * / % ** div fdiv].each do |name|
      define_method(name) do |other|
        next @trace.apply(name.to_s, self, other) if number?(other) || !other.respond_to?(:coerce) || Numeric === other

        other.coerce(self).inject(name)
      end
    end
    alias modulo %
    alias pow **

    %i[< <= > >=].each { |name| define_method(name) { |other| @trace.decide(name.to_s, self, other) } }
    %i[nan? finite?].each { |name| define_method(name) { @trace.decide(name.to_s, self) } }
    %i[abs next_float prev_float].each { |name| define_method(name) { @trace.apply(name.to_s, self) } }
    alias magnitude abs

    %i[floor ceil truncate].each do |name|
      define_method(name) do |digits = 0|
        @trace.refuse("#{name} has no vector form with digits; scale the number instead") unless 0.equal?(digits)
        @trace.apply(name.to_s, self)
      end
    end

    REFUSALS.each { |names, message| names.each { |name| define_method(name) { |*| @trace.refuse(message) } } }

    def ==(other) = number?(other) && @trace.decide('==', self, other)
    alias === ==

    def <=>(other)
      return unless number?(other)
      return -1 if self < other
      return 1 if self > other
      return 0 if self == other

      @trace.unordered = true
      nil
    end

    def round(digits = 0, half: :up)
      return @trace.apply(half == :even ? 'round to even' : 'round', self) if 0.equal?(digits) && half != :down
      return @trace.apply('round to digits', self, digits) if half == :up

      @trace.refuse("round has no vector form with half: #{half.inspect} here; leave that out")
    end

    def clamp(low, high = nil)
      return @trace.apply('clamp', self, low, high) unless Range === low && !low.exclude_end?

      clamp(low.begin || -Float::INFINITY, low.end || Float::INFINITY)
    end

    def -@ = @trace.apply('negate', self)
    def to_f = @trace.apply('float', self)
    def quo(other) = integer? ? to_r : self / other
    def divmod(other) = [div(other), self % other]
    def infinite? = abs == Float::INFINITY ? self <=> 0 : nil
    def even? = (self % 2).zero?
    def odd? = !even?
    def coerce(other) = [@trace.tracer(@trace.handles('an operator', [other]).first), self]
    def inspect = '#<each element>'

    def integer? = @trace.decide('is an integer', self)
    def class = integer? ? Integer : Float
    def is_a?(kind) = self.class <= kind || false
    alias kind_of? is_a?
    def instance_of?(kind) = kind.equal?(self.class)

    def sleef_call(function, *arguments)
      @trace.tracer(@trace.ask('inline', function, *@trace.handles('a function of Sleef', arguments)))
    end

    private

    def number?(value) = Tracer === value || Float === value || Integer === value || Rational === value

    def respond_to_missing?(*) = false

    def method_missing(name, *)
      return super unless Float.method_defined?(name) || Integer.method_defined?(name)

      @trace.refuse("#{name} has no vector form; if it is your own method, define it on Numeric")
    end
  end
  private_constant :Trace, :Tracer
end

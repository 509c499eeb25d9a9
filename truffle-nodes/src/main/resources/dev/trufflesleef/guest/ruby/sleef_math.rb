# frozen_string_literal: true

# MRI's rules for the functions of Math, over C99 functions.
module Sleef
  # Coercion and errors. Replacements run with the self of whatever includes Math, so their helpers live here.
  module MathRules
    # The logarithm of 2 in two parts. The first is so short that its product with any bit length is exact.
    LOG_OF_2 = {
      'log' => [1_453_634.0 / (2**21), 4.7493250390316726e-07],
      'log2' => [1.0, 0.0],
      'log10' => [631_305.0 / (2**21), 3.1350455736708874e-07]
    }.freeze
    LARGEST_FLOAT_BITS = 1023
    C_INT = (-(2**31)...(2**31))
    ABSENT = Object.new.freeze
    STOCK_FREXP = Math.method(:frexp)

    module_function

    def float(value)
      case value
      when Float then value
      when Integer then value.to_f
      when Numeric then Float(value)
      when nil, true, false then raise TypeError, "can't convert #{value.inspect} into Float"
      else raise TypeError, "can't convert #{Kernel.instance_method(:class).bind_call(value)} into Float"
      end
    end

    # A kernel converts a small Integer faster than to_f does.
    def number(value) = Integer === value && value.bit_length < 32 ? value : float(value)

    def int(value)
      raise RangeError, "float #{value} out of range of integer" if Float === value && !value.finite?

      whole = Integer.try_convert(value) or raise TypeError, 'no implicit conversion into Integer'
      C_INT.cover?(whole) ? whole : raise(RangeError, "integer #{whole} too big to convert to 'int'")
    end

    def domain_error(name) = raise(Math::DomainError, %(Numerical argument is out of domain - "#{name}"))

    def within(value, low, high, name)
      x = number(value)
      x < low || x > high ? domain_error(name) : x
    end

    def at_least(value, low, name) = within(value, low, Float::INFINITY, name)

    # It alternates between the poles below zero. At those, and for NaN, MRI gives 1.
    def sign_of_gamma(x)
      return 1 unless x <= 0
      return (1 / x).negative? ? -1 : 1 if x.zero?

      below = x.floor
      below != x && below.odd? ? -1 : 1
    end

    def logarithm(function, value, name)
      unless Integer === value && value.bit_length > LARGEST_FLOAT_BITS
        return Truffle::Interop.execute(function, at_least(value, 0.0, name))
      end

      shift = value.bit_length
      high, low = LOG_OF_2.fetch(name)
      (shift * high) + ((shift * low) + logarithm(function, (value >> (shift - 64)).fdiv(2**64), name))
    end

    def logarithm_to_base(function, value, base)
      value = float(value) unless Integer === value
      numerator = logarithm(function, value, 'log')
      base = float(base) unless Integer === base
      exact_if_power(numerator / logarithm(function, base, 'log'), value, base)
    end

    # Three roundings must not spoil an exact answer, such as log(8, 2).
    def exact_if_power(quotient, value, base)
      return quotient unless quotient.finite?

      whole = quotient.round
      near = whole != quotient && (quotient - whole).abs <= whole.abs * 4 * Float::EPSILON
      near && power?(value, base, whole) ? whole.to_f : quotient
    end

    # Between floats our pow decides, as it does in a vectorized function.
    def power?(value, base, exponent)
      return base**exponent == value if Integer === value && Integer === base

      Truffle::Interop.execute(Kernels::POW, base.to_f, exponent.to_f) == value
    end
  end

  # The C functions of the installed tier, as constants.
  module Kernels
    class << self
      attr_writer :lookup

      def use(tier, names)
        @tier = tier
        constants.each { |name| remove_const(name) }
        names.each { |name| const_set(name.upcase, const_missing(name)) }
      end

      # Serves other threads while the tier changes.
      def const_missing(name) = @lookup.call(name.to_s.downcase, @tier)
    end
  end

  # Each is written out, so that it has its own call site and inlines one kernel.
  module MathReplacements
    C = Truffle::Interop

    def acos(x) = C.execute(Kernels::ACOS, MathRules.within(x, -1.0, 1.0, 'acos'))
    def acosh(x) = C.execute(Kernels::ACOSH, MathRules.at_least(x, 1.0, 'acosh'))
    def asin(x) = C.execute(Kernels::ASIN, MathRules.within(x, -1.0, 1.0, 'asin'))
    def asinh(x) = C.execute(Kernels::ASINH, MathRules.number(x))
    def atan(x) = C.execute(Kernels::ATAN, MathRules.number(x))
    def atan2(y, x) = C.execute(Kernels::ATAN2, MathRules.number(y), MathRules.number(x))
    def atanh(x) = C.execute(Kernels::ATANH, MathRules.within(x, -1.0, 1.0, 'atanh'))
    def cbrt(x) = C.execute(Kernels::CBRT, MathRules.number(x))
    def cos(x) = C.execute(Kernels::COS, MathRules.number(x))
    def cosh(x) = C.execute(Kernels::COSH, MathRules.number(x))
    def erf(x) = C.execute(Kernels::ERF, MathRules.number(x))
    def erfc(x) = C.execute(Kernels::ERFC, MathRules.number(x))
    def exp(x) = C.execute(Kernels::EXP, MathRules.number(x))
    def hypot(x, y) = C.execute(Kernels::HYPOT, MathRules.number(x), MathRules.number(y))
    def ldexp(x, exponent) = C.execute(Kernels::LDEXP, MathRules.float(x), MathRules.int(exponent))
    def log10(x) = MathRules.logarithm(Kernels::LOG10, x, 'log10')
    def log2(x) = MathRules.logarithm(Kernels::LOG2, x, 'log2')
    def sin(x) = C.execute(Kernels::SIN, MathRules.number(x))
    def sinh(x) = C.execute(Kernels::SINH, MathRules.number(x))
    def tan(x) = C.execute(Kernels::TAN, MathRules.number(x))
    def tanh(x) = C.execute(Kernels::TANH, MathRules.number(x))

    # Adding zero turns -0.0 into 0.0.
    def sqrt(x) = C.execute(Kernels::SQRT, MathRules.at_least(x, 0.0, 'sqrt') + 0.0)

    def log(x, base = MathRules::ABSENT)
      return MathRules.logarithm(Kernels::LOG, x, 'log') if MathRules::ABSENT.equal?(base)

      MathRules.logarithm_to_base(Kernels::LOG, x, base)
    end

    # The stock function is exact and cheap, but wrong for subnormal numbers.
    def frexp(x)
      x = MathRules.float(x)
      x.abs >= Float::MIN && x.finite? ? MathRules::STOCK_FREXP.call(x) : C.execute(Kernels::FREXP, x)
    end

    def gamma(x)
      x = MathRules.float(x)
      result = C.execute(Kernels::TGAMMA, x)
      result.nan? && !x.nan? ? MathRules.domain_error('gamma') : result
    end

    def lgamma(x)
      x = MathRules.at_least(x, -Float::MAX, 'lgamma').to_f
      [C.execute(Kernels::LGAMMA, x), MathRules.sign_of_gamma(x)]
    end
  end

  # Swaps both forms of each function: Math.sin, and the private sin that `include Math` gives.
  module MathInstaller
    LOCK = Mutex.new
    @displaced = nil

    class << self
      def install(tier)
        LOCK.synchronize do
          Kernels.use(tier, MathReplacements.instance_methods - %i[gamma] + %i[pow tgamma]) unless tier == @tier
          Native::FOLLOW.call(@tier = tier)
          next if @displaced

          @displaced = MathReplacements.instance_methods.flat_map do |name|
            method = MathReplacements.instance_method(name)
            [swap(Math, name, method, :private), swap(Math.singleton_class, name, method, :public)]
          end
        end
      end

      def uninstall
        LOCK.synchronize do
          @displaced&.each { |arguments| swap(*arguments) }
          @displaced = nil
          Native::FOLLOW.call('default')
        end
      end

      private

      # Defines a method, or removes it for nil, and returns the arguments that undo this.
      def swap(owner, name, method, visibility)
        was = %i[public protected private].find { |kind| owner.send(:"#{kind}_method_defined?", name, false) }
        undo = [owner, name, was && owner.instance_method(name), was]
        method ? owner.send(visibility, owner.define_method(name, method)) : owner.remove_method(name)
        undo
      end
    end
  end
  private_constant :Kernels, :MathRules, :MathReplacements, :MathInstaller

  # Replaces the functions of Math by those of a tier, which a String or a Symbol names.
  def self.install(tier = 'default')
    MathInstaller.install(Native::CHECK_TIER.call(tier).to_s)
    nil
  end

  # Puts back what install replaced.
  def self.uninstall = MathInstaller.uninstall

  ->(lookup) { Kernels.lookup = lookup }
end

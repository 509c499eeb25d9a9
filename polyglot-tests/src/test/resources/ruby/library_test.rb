# frozen_string_literal: true

proc do
  test 'numbers follow the rules of C' do
    same [Sleef.log(0), Sleef.sqrt(-1), Sleef.sqrt(-0.0)], [-Float::INFINITY, Float::NAN, -0.0]
    same [Sleef.sqrt(2**40), Sleef.sqrt(2**200), Sleef.sqrt(1/4r)], [2.0**20, 2.0**100, 0.5]
    same [Sleef.frexp(8), Sleef.ilogb(8), Sleef.floor(2)], [[0.5, 4], 3, 2.0]
    same Sleef.constants.sort, %i[DoubleArray Fast Precise]
  end

  test 'a formula is a lambda that is called like a built-in function' do
    f = Sleef.compile('(x, y) => exp(-x * x / 2) * sin(y)')
    stepwise = ->(x, y) { Sleef.exp(-x * x / 2.0) * Sleef.sin(y) }
    xs = Array.new(3000) { |i| i / 999.0 }
    same f.call(1, 2), stepwise[1, 2]
    same(f.call(xs, 2), xs.map { |x| stepwise[x, 2] })
    same f.call(0.5, 1..2, [0, 0]), [stepwise[0.5, 1], stepwise[0.5, 2]]
    same [Sleef.compile('2 ** 10'), [4, 9].map(&Sleef.compile('sqrt'))], [1024.0, [2.0, 3.0]]
    raises(ArgumentError, 'y has 2 elements but x has 3000') { f.call(xs, [1, 2]) }
  end

  test 'a bad formula is a SyntaxError' do
    raises(SyntaxError, 'line 1, column 8') { Sleef.compile('(x) => sine(x)') }
    raises(SyntaxError, "\n1 + * 2\n    ^") { Sleef.compile('1 + * 2') }
    raises(TypeError, 'source must be a string') { Sleef.compile(nil) }
  end

  test 'a binary String is read as UTF-8' do
    same Sleef.compile('2 * 3 // not π'.b), 6.0
    ['2 * ¤'.b, "2 * \xff".b].each { |source| raises(SyntaxError, 'column 5') { Sleef.compile(source) } }
  end

  test 'info describes the JVM' do
    info = Sleef.info
    same info.values_at(:backend, :float_lanes, :truffle_compiles), ['vector', 2 * info[:lanes], true]
    same [info[:advice].size, info[:version].match?(/\A\d+\.\d+/)], [info[:fma] ? 0 : 1, true]
  end
end

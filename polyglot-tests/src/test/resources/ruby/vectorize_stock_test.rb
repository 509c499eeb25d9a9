# frozen_string_literal: true

proc do
  test 'threads vectorize side by side, from the first use on' do
    threads = Array.new(4) { |k| Thread.new { Sleef.vectorize { |x| x > 0.5 ? Math.exp(k * x) : k }.call([-1, 1]) } }
    same(threads.map(&:value), Array.new(4) { |k| [k.to_f, Sleef.exp(k)] })
  end

  test 'the bits are those of the replaced Math' do
    stock = Math.method(:log2)
    xs = Array.new(200) { |i| i / 7.0 }
    function = Sleef.vectorize { |x| (Math.erf(x) * Math.log2(2**29)) + (x**3) }
    same(Math.method(:log2), stock)
    raises(TypeError, 'call Math or Sleef by name') { Sleef.vectorize { |x| stock.call(x) } }
    same(function.call(xs), xs.map { |x| (Sleef.erf(x) * 29) + Sleef.pow(x, 3) })
  end

  test 'another thread gets the stock results meanwhile' do
    work = -> { [Math.log2(2**29), [0.1, 0.2, 0.3].sum, [1, 2].max, 7.divmod(2), rand(3..3)] }
    before = work.call
    meanwhile = nil
    Sleef.vectorize do |x|
      meanwhile ||= Thread.new(&work).value
      Math.sin(x)
    end
    same(meanwhile, before)
  end
end

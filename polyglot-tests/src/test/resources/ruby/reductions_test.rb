# frozen_string_literal: true

proc do
  test 'a sum is the exact one rounded' do
    xs = Array.new(3001) { |i| ((-1)**i) * (1.1**(i % 90)) }
    same [Sleef.sum(xs), Sleef.sum(Sleef.array(3001).fill { |i| xs[i] })], [xs.sum(&:to_r).to_f] * 2
    same [Sleef.sum([]), Sleef.sum(1..100)], [0.0, 5050.0]
  end

  test 'functions and formulas are reduced' do
    same [Sleef.sum(Sleef.method(:sqrt), [4, 9]), Sleef.min(Sleef.fast.method(:sqrt), [4, 9])], [5.0, 2.0]
    same Sleef.max(Sleef.compile('(x, k) => k * x'), 0..3, 2), 6.0
    raises(TypeError, 'through vectorize') { Sleef.sum(->(x) { x }, [1]) }
    raises(ArgumentError, 'Sleef.max: the array is empty') { Sleef.max([]) }
  end

  test 'threads are set and read' do
    same [Sleef.threads(2), Sleef.threads, Sleef.threads(1)], [2, 2, 1]
    raises(ArgumentError, 'Sleef.threads: the count') { Sleef.threads(0) }
  end
end

from array import array
from fractions import Fraction

import sleef
from harness import raises, same


def test_a_sum_is_the_exact_one_rounded():
    xs = [(-1)**i * 1.1**(i % 90) for i in range(3001)]
    exact = float(sum(map(Fraction, xs)))
    for kind in xs, tuple(xs), array("d", xs), memoryview(array("d", xs)):
        same(sleef.sum(kind), exact)
    same([sleef.sum([]), sleef.sum(range(101))], [0.0, 5050.0])


def test_functions_and_formulas_are_reduced():
    formula = sleef.compile("(x, k) => k * x")
    same(sleef.sum(sleef.sqrt, [4, 9]), 5.0)
    same(sleef.min(sleef.fast.sqrt, [4, 9]), 2.0)
    same(sleef.max(formula, range(4), 2), 6.0)
    raises(TypeError, "through vectorize", sleef.sum, lambda x: x, [1])
    raises(ValueError, "sleef.max: the array is empty", sleef.max, [])


def test_threads_are_set_and_read():
    same([sleef.threads(2), sleef.threads(), sleef.threads(1)], [2, 2, 1])
    raises(ValueError, "sleef.threads: the count", sleef.threads, 0)

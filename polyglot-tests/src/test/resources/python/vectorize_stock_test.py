import math
import threading
from math import erf

import sleef
from harness import same


def test_the_bits_are_those_of_the_replaced_math():
    xs = [i / 7 for i in range(200)]
    function = sleef.vectorize(lambda x: 1 - erf(x) + math.gamma(0.3) * math.asinh(x / 1e9) + x**3)
    assert math.erf is erf
    same(function(xs), [1 - sleef.erf(x) + sleef.tgamma(0.3) * sleef.asinh(x / 1e9) + sleef.pow(x, 3) for x in xs])


def test_threads_vectorize_side_by_side():
    results = {}

    def work(k):
        results[k] = sleef.vectorize(lambda x: math.exp(k * x) if x > 0 else k)([-1.0, 1.0])

    threads = [threading.Thread(target=work, args=(k,)) for k in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    same(sorted(results.items()), [(k, [float(k), sleef.exp(k)]) for k in range(4)])

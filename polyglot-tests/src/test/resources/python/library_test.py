import pickle
import sys
from array import array
from math import inf, nan

import sleef
from harness import raises, same


def test_numbers_follow_the_rules_of_c():
    same([sleef.log(0), sleef.sqrt(-1), sleef.exp(999)], [-inf, nan, inf])
    same([sleef.sqrt(2**40), sleef.sqrt(2**200)], [2.0**20, 2.0**100])
    same([sleef.frexp(8), sleef.ilogb(8), sleef.floor(2)], [(0.5, 4), 3, 2.0])


def test_the_modules_import_and_their_functions_pickle():
    from sleef.fast import sin
    same((sin is sleef.fast.sin, sin.__name__), (True, "sin"))
    for function in sin, sleef.sin, sleef.info:
        same(pickle.loads(pickle.dumps(function)) is function, True)


def test_the_adapter_leaves_main_alone():
    same({"create", "hold_gil"} & set(vars(sys.modules["__main__"])), set())


def test_a_formula_is_called_like_a_builtin_function():
    f = sleef.compile("(x, y) => exp(-x * x / 2) * sin(y)")

    def stepwise(x, y):
        return sleef.exp(-x * x / 2) * sleef.sin(y)

    xs = array("d", [i / 999 for i in range(3000)])
    same(f(1, 2), stepwise(1, 2))
    same(f(xs, 2), array("d", [stepwise(x, 2) for x in xs]))
    same(f(0.5, [1, 2], [0, 0]), [stepwise(0.5, 1), stepwise(0.5, 2)])
    same(sleef.compile("2 ** 10"), 1024.0)
    raises(ValueError, "y has 2 elements but x has 3000", f, xs, [1, 2])


def test_a_bad_formula_is_a_syntax_error():
    raises(SyntaxError, "line 1, column 8", sleef.compile, "(x) => sine(x)")
    raises(SyntaxError, "\n1 + * 2\n    ^", sleef.compile, "1 + * 2")
    raises(TypeError, "source must be a string", sleef.compile, None)


def test_info_describes_the_jvm():
    info = sleef.info()
    same((info["backend"], info["truffle_compiles"]), ("vector", True))
    same(info["float_lanes"], 2 * info["lanes"])
    same(len(info["advice"]), 0 if info["fma"] else 1)
    same(info["version"][0].isdigit(), True)

"""What the Java tests do in this guest."""

import math
import sys
from array import array


def sleef():
    return sys.modules["sleef"]


def mixture(x):
    return (math.sin(x) * math.exp(-x / 50)
            + math.log(1 + x) / math.cosh(x / 99) + math.atan2(x, 3))


def mixture_of_one(x):
    return math.exp(x)


def fill(xs, out):
    return sleef().pow(xs, 0.3, out)


def call_in(tier, name, *operands):
    home = sleef() if tier == "default" else getattr(sleef(), tier)
    return getattr(home, name)(*operands)


def several(x):
    return math.sin(x), x ** 0.3, math.exp(x), math.exp(78)


class Probes:
    fill = staticmethod(fill)
    doubles = staticmethod(lambda values: array("d", list(values)))
    floats = staticmethod(lambda values: array("f", list(values)))
    integers = staticmethod(lambda values: array("i", map(int, values)))
    list = staticmethod(lambda values: [*values])
    zeros = staticmethod(lambda length: array("d", bytes(8 * length)))
    inPlace = staticmethod(lambda length: sleef().array(length))
    view = staticmethod(lambda xs, start, end: memoryview(xs)[start:end])
    values = staticmethod(lambda xs: [*xs])
    kind = staticmethod(lambda xs: type(xs).__name__)
    call = staticmethod(lambda name, *xs: getattr(sleef(), name)(*xs))
    callIn = staticmethod(call_in)
    keep = staticmethod(lambda value: setattr(sys, "kept", value))
    isReplaced = staticmethod(lambda: hasattr(math, "cbrt"))
    install = staticmethod(lambda *tier: sleef().install(*tier))
    math = staticmethod(lambda name, *xs: getattr(math, name)(*xs))
    vectorized = staticmethod(lambda: sleef().vectorize(several))
    uninstall = staticmethod(lambda: sleef().uninstall())
    mixture_of_one = staticmethod(mixture_of_one)
    mixture = staticmethod(mixture)


Probes()

"""CPython's rules for the inexact functions of math, over C99 functions."""

import math
from math import isfinite, isnan, ldexp

import __graalpython__  # type: ignore[import]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    Function = Callable[..., Any]
else:
    Any = Function = object

# GraalPy makes a function a builtin of the module that its globals name.
# A builtin gets that module as its first argument.
__name__ = "math"

UNARY = """acos acosh asin asinh atan atanh cbrt cos cosh erf erfc exp exp2
    expm1 gamma lgamma log1p sin sinh tan tanh""".split()
BINARY = ["atan2", "fmod", "pow", "remainder"]
C_NAMES = {"gamma": "tgamma"}
MISSING_DOCS = {"cbrt": "The cube root of x.", "exp2": "2 to the power x."}

# The logarithm of 2 in two parts. The first is so short that its product
# with any bit length is exact.
LOG_OF_2 = {
    "log": (1453634 / 2**21, 4.7493250390316726e-07),
    "log2": (1.0, 0.0),
    "log10": (631305 / 2**21, 3.1350455736708874e-07),
}
LARGEST_FLOAT_BITS = 1023
ABSENT: Any = object()

# The functions that take a module are templates. Each instance has its own
# name and function to call.
NAME = ""
INNER: Any = None
HOLD_GIL: Any = None


def to_float(x: Any) -> float:
    if hasattr(type(x), "__float__") and not isinstance(x, float):
        return float(x)
    # The stock coercion takes no string, and ignores a float's __float__.
    return ldexp(x, 0)


def too_many(name: str, most: int, extra: tuple[object, ...]) -> TypeError:
    """GraalPy's own message would count the module as an argument."""
    expected = "one argument" if most == 1 else f"{most} arguments"
    given = most + len(extra)
    return TypeError(f"math.{name}() takes at most {expected} ({given} given)")


def is_pole(name: str, x: float) -> bool:
    if name in ("gamma", "lgamma"):
        # GraalPy's is_integer is wrong for huge floats.
        return x <= 0 and x % 1 == 0
    if name == "pow":
        return x == 0
    return name == "atanh" or name.startswith("log")


def checked(name: str, result: float, *arguments: float) -> float:
    """A result that is not finite, unless Python raises in its place."""
    if isnan(result):
        if not any(map(isnan, arguments)):
            raise ValueError("math domain error")
    elif all(map(isfinite, arguments)):
        if is_pole(name, arguments[0]):
            raise ValueError("math domain error")
        raise OverflowError("math range error")
    return result


def unary(_module: object, x: float, /, *extra: object) -> float:
    if extra:
        raise too_many(NAME, 1, extra)
    if type(x) is not float:
        x = to_float(x)
    was_held = HOLD_GIL(True)
    try:
        result: float = INNER(x)
    finally:
        HOLD_GIL(was_held)
    return result if isfinite(result) else checked(NAME, result, x)


def binary(_module: object, x: float, y: float, /, *extra: object) -> float:
    if extra:
        raise too_many(NAME, 2, extra)
    if type(x) is not float:
        x = to_float(x)
    if type(y) is not float:
        y = to_float(y)
    was_held = HOLD_GIL(True)
    try:
        result: float = INNER(x, y)
    finally:
        HOLD_GIL(was_held)
    return result if isfinite(result) else checked(NAME, result, x, y)


def logarithm(_module: object, x: float, /, *extra: object) -> float:
    if extra:
        raise too_many(NAME, 1, extra)
    shift = 0
    if isinstance(x, int):
        if int.bit_length(x) > LARGEST_FLOAT_BITS:
            shift = int.bit_length(x)
            x = ldexp(int.__rshift__(x, shift - 64), -64)
        else:
            x = ldexp(x, 0)  # Logarithms ignore an int's __float__.
    result: float = INNER(_module, x)
    if shift:
        high, low = LOG_OF_2[NAME]
        return shift * high + (shift * low + result)
    return result


def is_power(x: float, base: float, exponent: int) -> bool:
    try:
        return base**exponent == x
    except OverflowError:
        return False


def with_base(
    _module: object, x: float, base: float = ABSENT, /, *extra: object,
) -> float:
    if extra:
        raise too_many(NAME, 2, extra)
    quotient: float
    if base is ABSENT:
        quotient = INNER(_module, x)
        return quotient
    x = x if isinstance(x, int) else to_float(x)
    numerator = INNER(_module, x)
    base = base if isinstance(base, int) else to_float(base)
    quotient = numerator / INNER(_module, base)
    # Three roundings must not spoil an exact answer, such as log(8, 2).
    whole = round(quotient) if isfinite(quotient) else 0
    is_near = 0 < abs(quotient - whole) <= abs(whole) * 2**-50
    if is_near and is_power(x, base, whole):
        return float(whole)
    return quotient


def as_builtin(name: str, function: Function) -> object:
    function.__doc__ = (
        getattr(math, name).__doc__ if hasattr(math, name)
        else MISSING_DOCS.get(name)
    )
    return __graalpython__.builtin(function)


def create(
    lookup: Function, hold_gil: Function, instantiate: Function,
) -> list[Function]:
    def around(inner: Function, rule: object, name: str) -> Any:
        return instantiate(
            rule, name, NAME=name, INNER=inner, HOLD_GIL=hold_gil,
        )

    plain = {}
    for name in UNARY + BINARY + list(LOG_OF_2):
        native = lookup(C_NAMES.get(name, name), False)
        plain[name] = around(native, binary if name in BINARY else unary, name)
    for name in LOG_OF_2:
        plain[name] = around(plain[name], logarithm, name)
    plain["log"] = around(plain["log"], with_base, "log")
    replacements = {name: as_builtin(name, plain[name]) for name in plain}
    displaced: dict[str, object] = {}

    def install() -> None:
        """Replaces the inexact functions of math."""
        for name, function in replacements.items():
            current = getattr(math, name, ABSENT)
            if name not in displaced and current is not function:
                displaced[name] = current
                setattr(math, name, function)

    def uninstall() -> None:
        """Puts back what install replaced."""
        for name in replacements:
            if name in displaced:
                original = displaced.pop(name)
                if original is not ABSENT:
                    setattr(math, name, original)
                elif hasattr(math, name):
                    delattr(math, name)

    return [install, uninstall]


create  # The value of this file.

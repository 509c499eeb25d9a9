"""Prints, for each function of math on each list of odd arguments: the call,
the outcome's type and its value."""

import math

UNARY = """acos acosh asin asinh atan atanh cbrt cos cosh erf erfc exp exp2
    expm1 gamma lgamma log10 log1p log2 sin sinh tan tanh""".split()
BINARY = ["atan2", "fmod", "hypot", "log", "pow", "remainder"]


def having(base=object, *arguments, **methods):
    return type("Odd", (base,), methods)(*arguments)


def values():
    numbers = [0, 1, -1, 2, -2, 0.0, -0.0, 1.0, -3.0, 0.5, -0.5, 5e-324, 710.0,
               -746.0, 1e308, -1e308, math.inf, -math.inf, math.nan]
    return list({
        **{repr(x): x for x in numbers + ["2", b"2", True, None, 2j, [2.0]]},
        "2**70": 2**70, "10**400": 10**400, "-10**400": -10**400,
        "real": having(__float__=lambda _: 2.0, __index__=lambda _: 3),
        "index": having(__index__=lambda _: 2),
        "huge_index": having(__index__=lambda _: 10**400),
        "int_only": having(__int__=lambda _: 2),
        "bad_real": having(__float__=lambda _: 2),
        "throwing": having(__float__=lambda _: {}[0]),
        "float_subclass": having(float, 2.0, __float__=lambda _: 3.0),
        "int_subclass": having(int, 2, __float__=lambda _: 3.0),
    }.items())


def outcome(name, arguments):
    try:
        result = getattr(math, name)(*arguments)
    except (ValueError, OverflowError) as error:
        is_math = str(error).startswith("math ")
        return f"{type(error).__name__}\t{error if is_math else ''}"
    except Exception as error:
        return f"{type(error).__name__}\t"
    text = repr(result).replace("inf", "Infinity").replace("nan", "NaN")
    return f"{type(result).__name__}\t{text}"


def main():
    odd = values()
    lists = [[], [odd[1]] * 3] + [[value] for value in odd]
    pairs = [[first, second] for first in odd for second in odd]
    lines = []
    for name in UNARY + BINARY:
        for items in lists + (pairs if name in BINARY else pairs[:1]):
            call = f"{name}({', '.join(label for label, _ in items)})"
            lines.append(f"{call}\t{outcome(name, [v for _, v in items])}")
    print("\n".join(lines), flush=True)


main()

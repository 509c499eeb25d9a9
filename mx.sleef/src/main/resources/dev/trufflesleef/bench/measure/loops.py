"""The benchmark's Python. Each trial has a function of its own, so that no call site sees two trials.

A function takes a helper, the argument arrays, the output, and scratch arrays.
"""

import math
from array import array
from collections.abc import Callable, MutableSequence, Sequence
from typing import Any

Doubles = MutableSequence[float]
Columns = Sequence[Doubles]
RunAndRead = tuple[Callable[[], None], Callable[[int], float]]


def sin_loop(_: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x = columns[0]
    for i in range(len(out)):
        out[i] = math.sin(x[i])


def sin_call(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    sleef.sin(columns[0], out)


def sin_in_place(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    sleef.sin(columns[0], out)


def wave_loop(_: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x, y = columns
    for i in range(len(out)):
        out[i] = math.exp(-x[i] * x[i] / 2) * math.sin(y[i]) + math.log(1 + x[i] * x[i])


def wave_separate(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x, y = columns
    a, b, _ = scratch
    for i in range(len(out)):
        a[i] = -x[i] * x[i] / 2
        b[i] = 1 + x[i] * x[i]
    sleef.exp(a, a)
    sleef.log(b, b)
    sleef.sin(y, out)
    for i in range(len(out)):
        out[i] = a[i] * out[i] + b[i]


def wave_call(formula: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x, y = columns
    formula(x, y, out)


def black_scholes_loop(_: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    s, k, t = columns
    for i in range(len(out)):
        spread = 0.3 * math.sqrt(2 * t[i])
        d = (math.log(s[i] / k[i]) + 0.065 * t[i]) / spread
        out[i] = (s[i] * (1 + math.erf(d)) - k[i] * math.exp(-0.02 * t[i]) * (1 + math.erf(d - spread / 2))) / 2


def black_scholes_separate(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    s, k, t = columns
    a, b, _ = scratch
    for i in range(len(out)):
        a[i] = s[i] / k[i]
        b[i] = 2 * t[i]
        out[i] = -0.02 * t[i]
    sleef.log(a, a)
    sleef.sqrt(b, b)
    sleef.exp(out, out)
    for i in range(len(out)):
        spread = 0.3 * b[i]
        a[i] = (a[i] + 0.065 * t[i]) / spread
        b[i] = a[i] - spread / 2
    sleef.erf(a, a)
    sleef.erf(b, b)
    for i in range(len(out)):
        out[i] = (s[i] * (1 + a[i]) - k[i] * out[i] * (1 + b[i])) / 2


def black_scholes_call(formula: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    s, k, t = columns
    formula(s, k, t, out)


def sigmoid_loop(_: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x = columns[0]
    for i in range(len(out)):
        out[i] = 1 / (1 + math.exp(-x[i]))


def sigmoid_separate(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    x = columns[0]
    for i in range(len(out)):
        out[i] = -x[i]
    sleef.exp(out, out)
    for i in range(len(out)):
        out[i] = 1 / (1 + out[i])


def sigmoid_call(formula: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    formula(columns[0], out)


def haversine_loop(_: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    lat1, lon1, lat2, lon2 = columns
    for i in range(len(out)):
        north = math.sin((lat2[i] - lat1[i]) / 2)
        east = math.sin((lon2[i] - lon1[i]) / 2)
        out[i] = 12742 * math.asin(math.sqrt(north * north + math.cos(lat1[i]) * math.cos(lat2[i]) * east * east))


def haversine_separate(sleef: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    lat1, lon1, lat2, lon2 = columns
    north, east, cosine = scratch
    for i in range(len(out)):
        north[i] = (lat2[i] - lat1[i]) / 2
        east[i] = (lon2[i] - lon1[i]) / 2
    sleef.sin(north, north)
    sleef.sin(east, east)
    sleef.cos(lat1, cosine)
    sleef.cos(lat2, out)
    for i in range(len(out)):
        out[i] = north[i] * north[i] + cosine[i] * out[i] * east[i] * east[i]
    sleef.sqrt(out, out)
    sleef.asin(out, out)
    for i in range(len(out)):
        out[i] *= 12742


def haversine_call(formula: Any, columns: Columns, out: Doubles, scratch: Columns) -> None:
    lat1, lon1, lat2, lon2 = columns
    formula(lat1, lon1, lat2, lon2, out)


def prepare(name: str, style: str, helper: Any, columns: Columns, passes: int) -> RunAndRead:
    trial = globals()[f"{name}_{style}"]
    size = len(columns[0])

    def new_array(values: Sequence[float] = ()) -> Doubles:
        result: Doubles = helper.array(size) if style == "in_place" else array("d", bytes(8 * size))
        for i in range(len(values)):
            result[i] = values[i]
        return result

    inputs = tuple(new_array(column) for column in columns)
    out = new_array()
    scratch = (new_array(), new_array(), new_array())

    def run() -> None:
        for _ in range(passes):
            trial(helper, inputs, out, scratch)

    return run, lambda i: out[i]


prepare

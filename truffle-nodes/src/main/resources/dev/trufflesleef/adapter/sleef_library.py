"""Makes the module sleef.

Java checks the arguments and computes; the hooks here supply Python's
arrays and errors.
"""

from __future__ import annotations

import sys
from array import array

import polyglot  # type: ignore[import-not-found]

# Importing typing would double the time that this file takes.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

    Function = Callable[..., Any]

__name__ = "sleef"

# GraalPy otherwise gives up the GIL around each foreign call, and takes it
# again for each element of a list.
hold_gil = polyglot.__set_gil_locked_during_foreign_calls__

ERRORS = {"value": ValueError, "detached": ValueError, "syntax": SyntaxError}
INFO_KEYS = (
    "version", "backend", "lanes", "float_lanes", "fma", "truffle_compiles",
)

# Repeating a run of zeros is much faster than repeating one.
RUN = 256
DOUBLE_ZEROS = array("d", [0.0] * RUN)
FLOAT_ZEROS = array("f", [0.0] * RUN)


def new_array(like: object, length: int, typed: bool, floats: bool) -> object:
    if not typed:
        return [0.0] * length
    zeros = (FLOAT_ZEROS if floats else DOUBLE_ZEROS) * (length // RUN + 1)
    del zeros[length:]
    return zeros


def finish(filled: Any, like: object) -> object:
    return tuple(filled) if isinstance(like, tuple) else filled


def coerce(value: Any) -> object:
    kind = type(value)
    if hasattr(kind, "__float__") or hasattr(kind, "__index__"):
        return float(value)
    return value


def storage(sequence: object) -> object:
    """The Java array in which GraalPy keeps a list, or False."""
    if type(sequence) is list or type(sequence) is tuple:
        try:
            return polyglot.storage(sequence)
        except NotImplementedError:
            pass  # A C extension has moved it to native memory.
    return False


def fail(kind: str, message: str) -> NoReturn:
    raise ERRORS.get(kind, TypeError)(message)


def wrap(native: Function, module: str, name: str, doc: str) -> Function:
    def call(*arguments: object, out: object = None) -> object:
        if out is not None:
            arguments += out if isinstance(out, tuple) else (out,)
        was_held = hold_gil(True)
        try:
            return native(*arguments)
        finally:
            hold_gil(was_held)

    call.__module__ = module
    call.__name__ = call.__qualname__ = name
    call.__doc__ = doc
    return call


def new_module(name: str, doc: str) -> Any:
    module = type(sys)(name, doc)
    spec_type: Any = type(sys.__spec__)
    module.__spec__ = spec_type(name, None)
    return module


def utilities(compile_formula: Function, describe: Function) -> list[Function]:
    def compile(source: str) -> object:
        """The function, or the value, that a formula stands for."""
        value = compile_formula(source)
        if isinstance(value, float):
            return value
        return wrap(value, "sleef", "formula", source)

    def array(length: int) -> list[float]:
        """A list of zeros. Kernels use any list of floats in place."""
        if not hasattr(length, "__index__"):
            raise TypeError("sleef.array: the length must be an integer")
        if length.__index__() < 0:
            raise ValueError("sleef.array: the length must not be negative")
        return [0.0] * length

    def info() -> dict[str, object]:
        """The version and settings, with advice on each slow one."""
        *settings, advice = describe()
        return dict(zip(INFO_KEYS, settings), advice=list(advice))

    return [compile, array, info]


def create(builtins: list[Function], create_math: Function) -> object:
    connect, compile_formula, _, describe = builtins
    sleef = new_module("sleef", "C99 math functions on numbers and arrays.")
    fast = sleef.fast = new_module("sleef.fast", "The tier within 3.5 ULP.")
    natives = {}
    for name, doc, default_tier, fast_tier in connect({
        "newArray": new_array,
        "finish": finish,
        "pair": lambda first, second: (first, second),
        "coerce": coerce,
        "storage": storage,
        "fail": fail,
    }):
        natives[name] = default_tier
        setattr(sleef, name, wrap(default_tier, "sleef", name, doc))
        setattr(fast, name, wrap(fast_tier, "sleef.fast", name, doc))
    install, uninstall = create_math(natives, hold_gil)
    for function in install, uninstall, *utilities(compile_formula, describe):
        function.__module__ = "sleef"
        function.__qualname__ = function.__name__
        setattr(sleef, function.__name__, function)
    sys.modules.update({"sleef": sleef, "sleef.fast": fast})
    return install


create  # The value of this file.

"""Makes the module sleef.

Java checks the arguments and computes; the hooks here supply Python's
arrays and errors.
"""

import sys
from array import array

import polyglot  # type: ignore[import]

# Importing typing would double the time that this file takes.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

    Function = Callable[..., Any]
else:
    Any = Function = NoReturn = object

__name__ = "sleef"

# GraalPy otherwise gives up the GIL around each foreign call, and takes it
# again for each element of a list.
hold_gil = polyglot.__set_gil_locked_during_foreign_calls__

# What call calls. Each of its instances has its own.
NATIVE: Any = None

ERRORS = {
    "value": ValueError, "detached": ValueError, "memory": MemoryError,
    "syntax": SyntaxError,
}
REDUCTIONS = "sum", "min", "max"
INFO_KEYS = (
    "version", "backend", "lanes", "float_lanes", "fma", "truffle_compiles",
)


def new_array(
    like: Any, length: int, typed: bool, floats: bool, in_memory: bool,
) -> object:
    """Copying is the quickest way in which GraalPy makes a list or array."""
    if not typed:
        is_doubles = in_memory and type(like) is list
        return like.copy() if is_doubles else [0.0] * length
    code = "f" if floats else "d"
    if type(like) is array and like.typecode == code:
        # Once GraalPy has made an array of an iterator, array(code) can raise.
        return like + array(code, b"")
    return array(code, bytes(length * (4 if floats else 8)))


def finish(filled: Any, like: object, shape: Any = None) -> object:
    if shape is not None and filled:
        return memoryview(filled).cast("B").cast(filled.typecode, [*shape])
    return tuple(filled) if isinstance(like, tuple) else filled


def coerce(value: Any) -> object:
    kind = type(value)
    if hasattr(kind, "__float__") or hasattr(kind, "__index__"):
        return float(value)
    return value


def delegate(value: Any, native: Function, arguments: Any) -> object:
    """Lets a tracing value take a call over. Any other gives native back."""
    take_over = getattr(type(value), "__sleef_call__", None)
    return take_over(value, native, *arguments) if take_over else native


def fail(kind: str, message: str) -> NoReturn:
    # Below a foreign frame, GraalPy would chain it to an error long handled.
    raise ERRORS.get(kind, TypeError)(message) from None


def new_globals(function: Function, changes: dict[str, object]) -> Any:
    """A function's globals, copied into a module. Compiled code folds the
    globals of a module, but neither a file's nor the cells of a closure."""
    home = vars(type(sys)(function.__module__))
    home.update(function.__globals__, **changes)
    return home


def in_module(entry: Function) -> Any:
    """Moves the functions of an adapter's file into a module."""
    function_type: Any = type(entry)
    home = new_globals(entry, {})
    for name, value in entry.__globals__.items():
        if type(value) is function_type:
            home[name] = function_type(
                value.__code__, home, name, value.__defaults__,
            )
    return home[entry.__name__]


def instantiate(template: Function, name: str, **constants: object) -> Any:
    """A copy of a template with its own globals, code and call sites. Truffle
    would split shared ones, but GraalPy's then deoptimize without end."""
    function_type: Any = type(template)
    function = function_type(
        template.__code__.replace(co_name=name),
        new_globals(template, constants), name, template.__defaults__,
    )
    function.__qualname__ = name
    return function


def call(*arguments: object, **keywords: object) -> object:
    if keywords:
        arguments += outputs(**keywords)
    was_held = hold_gil(True)
    try:
        return NATIVE(*arguments)
    finally:
        hold_gil(was_held)


def outputs(**keywords: object) -> tuple[object, ...]:
    """Apart from call, as GraalPy is slow to find a keyword's default."""
    out = keywords.pop("out", None)
    for keyword in keywords:
        raise TypeError(f"sleef: unexpected keyword argument {keyword!r}")
    return out if isinstance(out, tuple) else () if out is None else (out,)


def wrap(native: Function, module: str, name: str, doc: str) -> object:
    function = instantiate(call, name, NATIVE=native)
    function.__module__ = module
    function.__doc__ = doc
    return function


def unwrap(function: object) -> object:
    """What a function of wrap calls, or None for any other value."""
    if type(function) is not type(unwrap):
        return None
    home = getattr(function, "__globals__")
    return home.get("NATIVE") if home.get("ERRORS") is ERRORS else None


def reduction(native: Function, name: str) -> Function:
    inner = instantiate(call, name, NATIVE=native)

    def reduce(first: object, /, *rest: object) -> object:
        function = unwrap(first)
        return inner(first if function is None else function, *rest)

    reduce.__name__ = name
    reduce.__doc__ = f"The {name} of an array, or of a function's results."
    return reduce


def new_module(name: str, doc: str, names: list[str], find: Function) -> Any:
    """A module that makes each function on first use, to start quickly."""
    module: Any = type(sys)(name, doc)
    spec_type: Any = type(sys.__spec__)

    def make(member: str) -> object:
        if member not in names:
            message = f"module {name!r} has no attribute {member!r}"
            raise AttributeError(message)
        doc = f"C's {member} on numbers or arrays, into new arrays or out."
        function = wrap(find(member), name, member, doc)
        return vars(module).setdefault(member, function)

    module.__spec__ = spec_type(name, None)
    module.__all__ = list(names)
    module.__getattr__ = make
    module.__dir__ = lambda: {*vars(module), *names}
    return module


def utilities(
    compile_formula: Function, describe: Function, load_vectorize: Function,
    set_threads: Function, math_advice: list[str],
) -> list[Function]:
    loaded: list[Function] = []

    def compile(source: str) -> object:
        """The function, or the value, that a formula stands for."""
        value, warnings = compile_formula(source)
        for warning in warnings:
            from warnings import warn
            warn(f"sleef.compile: {warning}", SyntaxWarning, stacklevel=2)
        if isinstance(value, (float, tuple)):
            return value
        return wrap(value, "sleef", "formula", source)

    def vectorize(function: Function) -> object:
        """A function of floats as one of ours, on numbers or arrays."""
        if not loaded:
            create_vectorize, vectorizer = load_vectorize()
            loaded.append(create_vectorize(vectorizer, wrap, unwrap))
        return loaded[0](function)

    def array(length: int) -> list[float]:
        """A list of zeros. Kernels use any list of floats in place."""
        if not hasattr(length, "__index__"):
            raise TypeError("sleef.array: the length must be an integer")
        if length.__index__() < 0:
            raise ValueError("sleef.array: the length must not be negative")
        return [0.0] * length

    def threads(count: int | None = None) -> int:
        """Reads, or first sets, the threads that a long call may use."""
        return int(set_threads(count))

    def info() -> dict[str, object]:
        """The version and settings, with advice on each slow one."""
        *settings, advice = describe()
        return dict(zip(INFO_KEYS, settings), advice=[*advice, *math_advice])

    return [compile, vectorize, array, threads, info]


def create(builtins: list[Function], create_math: Function) -> object:
    connect, lookup, compile_formula, _, describe, load, *more = builtins
    reducer, threads, support, check_tier, follow = more
    names = connect({
        "newArray": new_array,
        "finish": finish,
        "tuple": lambda *values: values,
        "coerce": coerce,
        "delegate": delegate,
        "fail": fail,
    }).split()
    sleef = new_module("sleef", "C99 math functions on numbers and arrays.",
                       names, lambda name: lookup(name, "default"))
    sleef.fast = new_module("sleef.fast", "The tier within 3.5 ULP.",
                            names, lambda name: lookup(name, "fast"))
    sleef.precise = new_module("sleef.precise", "The correctly rounded tier.",
                               names, lambda name: lookup(name, "precise"))
    create_math = in_module(create_math)
    install, uninstall, math_advice = create_math(
        lookup, hold_gil, instantiate, [*support(), check_tier, follow],
    )
    others = utilities(compile_formula, describe, load, threads, math_advice)
    others += [reduction(reducer(name), name) for name in REDUCTIONS]
    for function in install, uninstall, *others:
        function.__module__ = "sleef"
        function.__qualname__ = function.__name__
        setattr(sleef, function.__name__, function)
    sys.modules.update({
        "sleef": sleef, "sleef.fast": sleef.fast,
        "sleef.precise": sleef.precise,
    })
    return install


in_module(create)  # The value of this file.

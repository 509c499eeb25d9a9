"""Makes sleef.vectorize, on its first use.

A copy of the function is run on tracers, which report each operation to
Java, once for each way through its branches.
"""

from types import FunctionType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    Function = Callable[..., Any]
else:
    Any = Function = object

__name__ = "sleef"

TAKES_ANY_NUMBER = 0x04
NO_DEFAULT = object()


def positional_parameters(function: Any) -> list[tuple[str, object]]:
    """Names and defaults."""
    if type(function) is FunctionType and not hasattr(function, "__wrapped__"):
        code = function.__code__
        if not code.co_flags & TAKES_ANY_NUMBER:
            given = function.__defaults__ or ()
            defaults = (NO_DEFAULT,) * (code.co_argcount - len(given)) + given
            return list(zip(code.co_varnames, defaults))
    # Importing it takes longer than all the rest.
    from inspect import Parameter, signature
    found = []
    for name, parameter in signature(function).parameters.items():
        if parameter.kind is Parameter.VAR_POSITIONAL:
            raise ValueError("it takes any number")
        if parameter.kind < Parameter.VAR_POSITIONAL:
            is_required = parameter.default is Parameter.empty
            found.append((name, NO_DEFAULT if is_required else parameter.default))
    return found


def parameter_names(trace: Any, function: Any) -> list[str]:
    """Those before the first whose default is no number."""
    try:
        parameters = positional_parameters(function)
    except ValueError:
        trace.refuse("the function has no fixed number of parameters; wrap it, as in lambda x, y: f(x, y)")
    names = []
    for name, default in parameters:
        if default is not NO_DEFAULT and type(default) not in (int, float):
            break
        names.append(name)
    return names


def several(returned: Any) -> Any:
    return returned if issubclass(type(returned), (tuple, list)) else [returned]


def result_handles(trace: Any, returned: Any) -> list[int]:
    handles = [trace.handle(result) for result in several(returned)]
    if returned is None:
        trace.refuse("the function returns None on some path, perhaps that of NaN, which fails every comparison;"
                     " end it with else or return")
    if not handles or None in handles:
        trace.refuse(f"the function returns a {type(returned).__name__} that is not made of floats;"
                     " return a number or a flat tuple of numbers")
    return handles


def record(trace: Any, function: Function, arity: int) -> None:
    arguments = [trace.tracer(trace.ask("parameter", i)) for i in range(arity)]
    while True:
        trace.begin_run()
        try:
            returned = function(*arguments)
        except Exception as error:
            if trace.absorbs(error):
                continue
            raise
        trace.check_not_caught()
        if not trace.ask("end run", *result_handles(trace, returned)):
            return


def probe(trace: Any, function: Function, rows: Any) -> None:
    for row in rows:
        try:
            returned = [float(result) for result in several(function(*row))]
        except (ArithmeticError, ValueError, TypeError):
            continue  # An error or a complex number, where we give NaN or an infinity.
        trace.ask("check", *row, *returned)


def create(builtins: list[Function], wrap: Function, unwrap: Function) -> Function:
    load, _, start = builtins
    new_trace, tracer_type = load("sleef_tracer")
    new_copier = load("sleef_copier")
    new_stand_ins = load("sleef_stand_ins")

    def vectorize(function: Any) -> object:
        if unwrap(function) is not None:
            return function
        trace = new_trace(start())
        if not callable(function):
            trace.refuse(f"expected a function, not {type(function).__name__}")
        names = parameter_names(trace, function)
        copier = new_copier(unwrap)
        copier.stand_in = new_stand_ins(trace, tracer_type, copier.copy).find
        record(trace, lambda *arguments: copier.copy(function)(*arguments), len(names))

        name = getattr(function, "__name__", "vectorized")
        title = name if name.isidentifier() else "vectorized"
        results = trace.ask("results")
        handles = [results] if isinstance(results, int) else results
        probe(trace, function, trace.ask("probes", title, ",".join(names), *handles))

        module = getattr(function, "__module__", None) or "sleef"
        vectorized = wrap(trace.ask("finish"), module, name, function.__doc__)
        vectorized.__qualname__ = getattr(function, "__qualname__", name)
        vectorized.__wrapped__ = function
        return vectorized

    return vectorize


create  # The value of this file.

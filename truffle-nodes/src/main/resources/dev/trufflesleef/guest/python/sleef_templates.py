"""Makes functions whose globals are constants to the compiler."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    Function = Callable[..., Any]
else:
    Any = Function = object


def new_globals(function: Function, changes: dict[str, object]) -> Any:
    """A function's globals, copied into a module. Compiled code folds the
    globals of a module, but neither a file's nor the cells of a closure."""
    home = vars(type(sys)(function.__module__))
    home.update(function.__globals__, **changes)
    return home


def in_module(entry: Function, **constants: object) -> Any:
    """Moves the functions of an adapter's file into a module."""
    function_type: Any = type(entry)
    home = new_globals(entry, constants)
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


def create(_shared: object) -> tuple[Function, Function]:
    return in_module, instantiate


create  # The value of this file.

"""Runs a file as a module, with call sites of its own, and gives one of its functions."""

from types import ModuleType


def load(source: str, member: str) -> object:
    module = ModuleType("measured")
    exec(compile(source, "measured", "exec"), vars(module))
    return getattr(module, member)


load

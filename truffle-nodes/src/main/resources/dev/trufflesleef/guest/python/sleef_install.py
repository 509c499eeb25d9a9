"""Makes the modules of sleef, still empty.

Every context parses this file, and that is slow. The others are loaded when
a script needs them, and are given this one's globals.
"""

import math
import sys

__name__ = "sleef"

STOCK = {**vars(math)}
loaded: "dict[str, object]" = {}


def load(script: str) -> "Any":
    if script not in loaded:
        loaded.setdefault(script, java("load", script)(globals()))
    return loaded[script]


def by_rules(tier: str, name: str, *arguments: object) -> object:
    return load("sleef_math").rule_of(tier, name)(math, *arguments)


def filled(module: object) -> object:
    load("sleef_library")
    return module


def new_module(name: str) -> "Any":
    """Filling it replaces the two functions."""
    module: "Any" = type(sys)(name)
    module.__spec__ = sys.__spec__.__class__(name, None)  # type: ignore
    module.__getattr__ = lambda member: getattr(filled(module), member)
    module.__dir__ = lambda: dir(filled(module))
    sys.modules[name] = module
    return module


def create(library: object) -> object:
    global java
    java = library
    return math, by_rules, load


TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

java: "Any"
sleef = new_module("sleef")
fast = sleef.fast = new_module("sleef.fast")
precise = sleef.precise = new_module("sleef.precise")

create  # The value of this file.

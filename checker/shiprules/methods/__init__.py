"""Numerical methods that rules call as `module.function(...)`: pure functions, with coefficients as arguments.

A rule can call the names in a module's `__all__` and nothing else. A module is imported when a rule that names it is
loaded, so numpy and scipy cost nothing to a check that needs neither.
"""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any


@cache
def find_method(name: str) -> Callable[..., Any] | None:
    module_name, _, function = name.partition(".")
    if module_name not in {module.name for module in iter_modules(__path__)}:
        return None
    module = import_module(f"{__name__}.{module_name}")
    return getattr(module, function) if function in getattr(module, "__all__", ()) else None

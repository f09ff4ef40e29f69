"""Rules-as-code compliance checks for ships. The names in `__all__` are the public API; the rest is private."""

from importlib import import_module
from typing import TYPE_CHECKING

from shiprules.common.version import __version__

__all__ = [
    "Finding",
    "InputError",
    "Problem",
    "Result",
    "RuleError",
    "__version__",
    "check",
    "check_fleet",
    "decide",
    "diff",
    "import_documents",
    "report",
    "solve",
    "verify",
]

# The names are imported on first use, so that a command loads only what it runs.
if TYPE_CHECKING:
    from shiprules.api.public import (
        Finding,
        InputError,
        Problem,
        Result,
        RuleError,
        check,
        check_fleet,
        decide,
        diff,
        import_documents,
        report,
        solve,
        verify,
    )
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'shiprules' has no attribute {name!r}")
        globals()[name] = value = getattr(import_module("shiprules.api.public"), name)
        return value

    def __dir__() -> list[str]:
        return __all__

"""Rules-as-code compliance checks for ships. The names in `__all__` are the public API; the rest is private."""

from shiprules.api.changes import diff, solve
from shiprules.api.checking import check
from shiprules.api.fleets import check_fleet
from shiprules.api.reporting import report
from shiprules.api.verifying import verify
from shiprules.common.errors import InputError, Problem, RuleError
from shiprules.common.version import __version__
from shiprules.engine.result import Finding, Result

__all__ = [
    "Finding",
    "InputError",
    "Problem",
    "Result",
    "RuleError",
    "__version__",
    "check",
    "check_fleet",
    "diff",
    "report",
    "solve",
    "verify",
]

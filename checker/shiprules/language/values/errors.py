"""Errors inside a rule. None of them stops a run: each becomes a doubt that names the step."""

from functools import partial

from shiprules.common.unknown import Doubt, Unknown
from shiprules.common.wording import phrase

_worded = partial(phrase, "findings")


class RuleFaultError(Exception):
    """A fault that the language can word itself; `key` names the wording."""

    def __init__(self, key: str, **facts: object) -> None:
        super().__init__(key)
        self.cause = _worded(key, **facts)


class UnknownValueError(Exception):
    """Carries an unknown out through a numerical method that called back into the rule."""

    def __init__(self, unknown: Unknown) -> None:
        super().__init__()
        self.unknown = unknown


def fault_in(step: str, error: Exception) -> Unknown:
    if isinstance(error, RuleFaultError):
        cause = error.cause
    elif isinstance(error, ZeroDivisionError):
        cause = _worded("division_by_zero")
    elif isinstance(error, OverflowError):
        cause = _worded("overflow")
    elif isinstance(error, ValueError) and str(error).startswith(("math domain", "expected a ")):
        cause = _worded("outside_domain")
    else:
        cause = _worded("unusable_value", detail=str(error)[:200])
    return Unknown(doubts=(Doubt(_worded("step_failed", step=step, cause=cause), is_error=True),))

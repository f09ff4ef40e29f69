"""Errors raised while a rule is evaluated. They do not stop the run: the finding gets `review` and names the step."""

from functools import partial

from shiprules.common.unknown import Doubt, Unknown
from shiprules.common.wording import phrase

_message = partial(phrase, "findings")


class EvaluationError(Exception):
    """An evaluation error with a translated message. `key` selects the message."""

    def __init__(self, key: str, **facts: object) -> None:
        super().__init__(key)
        self.cause = _message(key, **facts)


class UnknownValueError(Exception):
    """Raised when a numerical method calls back into a rule and gets an unknown, to carry that unknown out."""

    def __init__(self, unknown: Unknown) -> None:
        super().__init__()
        self.unknown = unknown


def error_as_unknown(step: str, error: Exception) -> Unknown:
    """The unknown that stands for a step whose evaluation failed. It names the step and the cause."""
    if isinstance(error, EvaluationError):
        cause = error.cause
    elif isinstance(error, ZeroDivisionError):
        cause = _message("division_by_zero")
    elif isinstance(error, OverflowError):
        cause = _message("overflow")
    elif isinstance(error, ValueError) and str(error).startswith(("math domain", "expected a ")):
        cause = _message("outside_domain")
    else:
        cause = _message("unusable_value", detail=str(error)[:200])
    return Unknown(doubts=(Doubt(_message("step_failed", step=step, cause=cause), is_error=True),))

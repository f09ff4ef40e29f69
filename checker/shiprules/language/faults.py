"""Errors inside a rule. None of them stops a run: each becomes a doubt that names the step."""

from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown
from shiprules.common.wording import topic


class RuleFaultError(Exception):
    """A fault that the language can word itself; `key` names the wording."""

    def __init__(self, key: str, **facts: object) -> None:
        super().__init__(key)
        self.cause = worded(key, **facts)


class UnworkedError(Exception):
    """Carries an unknown out through a numerical method that called back into the rule."""

    def __init__(self, unknown: Unknown) -> None:
        super().__init__()
        self.unknown = unknown


def worded(key: str, **facts: object) -> Text:
    phrase = topic("findings")[key]
    en, ru = (
        phrase(lang).format_map({name: fact(lang) if isinstance(fact, Text) else fact for name, fact in facts.items()})
        for lang in ("en", "ru")
    )
    return Text(en, ru)


def fault_in(step: str, error: Exception) -> Unknown:
    if isinstance(error, RuleFaultError):
        cause = error.cause
    elif isinstance(error, ZeroDivisionError):
        cause = worded("division_by_zero")
    elif isinstance(error, OverflowError):
        cause = worded("overflow")
    elif isinstance(error, ValueError) and str(error).startswith(("math domain", "expected a ")):
        cause = worded("outside_domain")
    else:
        cause = worded("unusable_value", detail=str(error)[:200])
    return Unknown(doubts=(Doubt(worded("step_failed", step=step, cause=cause), is_error=True),))

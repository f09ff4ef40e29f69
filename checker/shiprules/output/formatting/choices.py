"""The words for the values of choices, and for verdicts."""

from shiprules.common.text import Language
from shiprules.common.wording import topic


def choice_name(value: str, lang: Language) -> str | None:
    """None for a text that is no choice's value."""
    words = topic("choices").get(value) or topic("terms").get(f"verdict.{value}")
    return words(lang) if words else None

"""Text in the product's two languages."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")
FORMULA_STARTS = ("=", "+", "-", "@")
"""A spreadsheet takes a text that starts so for a formula."""


@dataclass(frozen=True, slots=True)
class Text:
    """One phrase in English and, where it has been translated, in Russian."""

    en: str
    ru: str | None = None

    def __call__(self, lang: Language) -> str:
        return self.ru if lang == "ru" and self.ru is not None else self.en

    def __str__(self) -> str:
        return self.en


def printable(text: str) -> str:
    """Spell out control and direction characters, so that a user's text cannot drive a terminal or fake a line."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() or char in "\u00a0\u2009\u202f" else char.encode("unicode_escape").decode()
        for char in text
    )

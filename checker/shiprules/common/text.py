"""A text for people, in English and in the languages that it has been translated into."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from shiprules.common.translations import catalogue_files

LANGUAGES = ("en", *catalogue_files())
if TYPE_CHECKING:
    Language = str
else:
    # At run time the type lists the languages, so that pydantic refuses any other.
    Language = Literal[LANGUAGES]
FORMULA_STARTS = ("=", "+", "-", "@")
"""A spreadsheet treats a text that starts with one of these as a formula."""


@dataclass(frozen=True, slots=True)
class Text:
    """One phrase. Where it has no translation, its English is used."""

    en: str
    ru: str | None = None
    """Russian that is written beside the English, as in a pack."""
    translate: Callable[[Language], str | None] | None = field(default=None, compare=False, repr=False)
    """Gives any other translation, and is called only when that is needed."""

    def __call__(self, lang: Language) -> str:
        if lang == "ru" and self.ru is not None:
            return self.ru
        return self.en if lang == "en" or self.translate is None else self.translate(lang) or self.en

    def __str__(self) -> str:
        return self.en


def printable(text: str) -> str:
    """Escape control and direction characters, so that a user's text cannot control a terminal or fake a line."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() or char in "\u00a0\u2009\u202f" else char.encode("unicode_escape").decode()
        for char in text
    )

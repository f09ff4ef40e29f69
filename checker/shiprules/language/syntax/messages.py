"""Messages with `{expression}` placeholders, in each language."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from shiprules.common.numbers import figures, is_number, list_separator, localized
from shiprules.common.text import Language, Text
from shiprules.common.unknown import Unknown
from shiprules.common.wording import say
from shiprules.language.syntax.expressions import Expression, Place, called_name

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Wording:
    """One language of a message: fixed pieces with an expression between each two."""

    __slots__ = ("_in_full", "expressions", "pieces")

    def __init__(self, source: str, place: Place) -> None:
        parts = _PLACEHOLDER.split(source.strip())
        self.pieces: list[str] = parts[::2]
        if any("{" in piece or "}" in piece for piece in self.pieces):
            raise ValueError("a brace in this message has no partner")
        self.expressions = [Expression(part, place) for part in parts[1::2]]
        # `in_full` gives a number as a text, which still needs the language's decimal mark.
        self._in_full = [
            index
            for index, each in enumerate(self.expressions)
            if isinstance(each.tree, ast.Call) and called_name(each.tree) == "in_full"
        ]

    def fill(self, values: Sequence[Any], lang: Language) -> str:
        numbers = iter(figures([value for value in values if is_number(value)]))
        words = [localized(next(numbers), lang) if is_number(value) else spell(value, lang) for value in values]
        for index in self._in_full:
            words[index] = localized(words[index], lang)
        return "".join(piece + word for piece, word in zip(self.pieces, [*words, ""], strict=True))


class Template:
    """A message. A translation from a catalogue is parsed when it is first used."""

    __slots__ = ("_wordings", "en", "inline_languages", "place", "text")

    def __init__(self, text: Text, place: Place) -> None:
        self.text, self.place = text, place
        self.en = Wording(text.en, place)
        self._wordings = {"en": self.en} | ({} if text.ru is None else {"ru": Wording(text.ru, place)})
        self.inline_languages = tuple(self._wordings)

    def wording(self, lang: Language) -> Wording:
        if lang not in self._wordings:
            source = self.text(lang)
            self._wordings[lang] = self.en if source == self.text.en else Wording(source, self.place)
        return self._wordings[lang]

    def expressions(self) -> Iterator[Expression]:
        """The placeholders written in the rule file itself, without those of catalogue translations."""
        for lang in self.inline_languages:
            yield from self._wordings[lang].expressions

    def with_placeholders(self, rewrite: Callable[[Expression], str]) -> "Template":
        """The same message with each placeholder's expression rewritten."""

        def rewritten(lang: Language) -> str:
            return _PLACEHOLDER.sub(lambda found: f"{{{rewrite(Expression(found[1], self.place))}}}", self.text(lang))

        text = Text(rewritten("en"), self.text.ru and rewritten("ru"), self.text.translate and rewritten)
        return Template(text, self.place)


def spell(value: Any, lang: Language) -> str:
    """Format a value for use in a sentence."""
    if type(value) is str:
        return value
    if isinstance(value, Text):
        return value(lang)
    if isinstance(value, Unknown):
        return "?"
    if isinstance(value, bool):
        return say("findings", "yes" if value else "no", lang)
    if isinstance(value, (int, float)):
        return localized(figures([value])[0], lang)
    if isinstance(value, list):
        return (list_separator(lang) if any(map(is_number, value)) else ", ").join(spell(item, lang) for item in value)
    if isinstance(value, dict):
        return spell(value.get("name", getattr(value, "path", "…")), lang)
    return "—" if value is None else str(value)

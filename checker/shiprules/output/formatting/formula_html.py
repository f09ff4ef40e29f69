"""Formulas and values typeset in plain HTML, which stays searchable in a PDF. The styles are in finding.css."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup, escape

from shiprules.common.numbers import is_number, list_separator
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.language.trace.terms import GREEK, Term, is_letter
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.formula_text import MAX_LISTED, SIGNS, WORKING_DIGITS, needs_brackets, value_text

EXACT_DIGITS = 12
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_WORDED_CALLS = ("given", "known", "assume", "rework", "any", "all", "first", "len", "where_least", "where_greatest")
_RUSSIAN_FUNCTIONS = {
    "tan": "tg", "atan": "arctg", "atan2": "arctg", "asin": "arcsin", "acos": "arccos", "log10": "lg",
    "round": "округл", "radians": "рад",
}  # fmt: skip
_LONG_WORD = re.compile(r"([^ ]{24,})")
_LONGEST_GROUP = 48
"""In characters. What is longer may have to wrap, which a root's bar cannot."""
_SUBSCRIPT = re.compile(r"_([\w∇]+(?:[,.][\w∇]+)*)")
_COMPOUND_SYMBOL = re.compile(r"[/+·−^ ]")


def formula_html(term: Term, lang: Language, digits: int = WORKING_DIGITS, *, flat: bool = False) -> Markup:
    return _Setter(lang, digits, flat).term(term)


def value_html(value: Any, lang: Language, digits: int = WORKING_DIGITS, most: int = MAX_LISTED) -> Markup:
    """A list of more than `most` items is given by its ends."""
    if isinstance(value, list):
        items = value if len(value) <= most else [*value[:3], ..., value[-1]]
        shown = (
            map(_verbatim, items)
            if _are_free_texts(value)
            else (value_html(each, lang, digits, most) for each in items)
        )
        return "[" + _listed(shown, lang if any(map(is_number, value)) else "en") + "]"
    if isinstance(value, dict) and not hasattr(value, "path") and "name" not in value:
        members = (_code(key) + "\u00a0= " + value_html(each, lang, digits, most) for key, each in value.items())
        return "(" + _listed(members, lang) + ")"
    text = "…" if value is ... else printable(value_text(value, lang, digits))
    if is_number(value):
        mantissa, _, power = text.partition("e")
        return Markup("{}·10<sup>{}</sup>").format(mantissa, value_text(int(power), lang)) if power else escape(text)
    if isinstance(value, str) and (words := choice_name(value, lang)):
        text = words
    elif isinstance(value, (str, dict)):
        return _verbatim(text)
    return Markup('<span class="word">{}</span>').format(text_html(text))


def _verbatim(text: Any) -> Markup:
    """A text as it was written."""
    shown = "…" if text is ... else text
    return Markup("<samp>{}</samp>").format(text_html(shown if shown.strip() == shown != "" else f"“{shown}”"))


def _are_free_texts(items: list[Any]) -> bool:
    """Among other texts, one that happens to spell a choice's value is not that choice."""
    return all(isinstance(item, str) for item in items) and not all(choice_name(item, "en") for item in items)


def text_html(text: str) -> Markup:
    """Any text as text. Only a word too long for a column may be broken: WeasyPrint would break short ones too."""
    pieces = _LONG_WORD.split(printable(text))
    return Markup().join(
        Markup('<wbr><span class="long">{}</span>').format(piece) if index % 2 else piece
        for index, piece in enumerate(pieces)
    )


def symbol_html(symbol: str) -> Markup:
    """`P_ME` with its subscript."""
    pieces = _SUBSCRIPT.split(printable(symbol))
    marked = (
        Markup("<sub>{}</sub>").format(piece.replace("_", ",")) if index % 2 else piece
        for index, piece in enumerate(pieces)
    )
    return Markup("<var>{}</var>").format(Markup().join(marked))


def _code(name: str) -> Markup:
    shown = text_html(name) if len(name) > _LONGEST_GROUP else printable(name)
    return Markup("<code>{}</code>").format(shown) if name else Markup()


def _name(name: str) -> Markup:
    """A letter, or a Greek letter's name, is set as a symbol, with any short subscript."""
    letter, mark, subscript = name.partition("_")
    if letter in GREEK:
        letter = unicodedata.lookup(f"GREEK SMALL LETTER {letter}")
    return symbol_html(letter + mark + subscript) if is_letter(name) else _code(name)


def _listed(items: Iterable[Markup], lang: Language) -> Markup:
    return Markup(list_separator(lang)).join(items)


def _is_tall(html: Markup) -> bool:
    return 'class="fraction"' in html


def _fenced(html: Markup, fences: str = "()") -> Markup:
    tall = '<span class="side"><span class="tall">{}</span>{}<span class="tall">{}</span></span>'
    return Markup(tall if _is_tall(html) else "{}{}{}").format(fences[0], html, fences[1])


@dataclass(frozen=True, slots=True)
class _Setter:
    lang: Language
    digits: int
    flat: bool = False
    """Inside a fraction, an exponent or an aside, a division is written on one line."""

    def term(self, term: Term) -> Markup:
        if term.kind == "value":
            return value_html(term.value, self.lang, max(self.digits, EXACT_DIGITS if term.exact else 0))
        if term.kind == "symbol":
            return symbol_html(term.text)
        if term.kind == "name":
            return self._word("met") if term.text == "met" else _name(term.text)
        if term.kind == "words":
            return Markup('<span class="word named">{}</span>').format(text_html(term.value(self.lang)))
        if term.kind in ("extreme", "item", "solution"):
            return self._phrase(term)
        if term.kind == "operation":
            return self._operation(term)
        if term.kind == "call":
            return self._call(term.parts[0], term.parts[1:])
        return self._structure(term)

    def _word(self, key: str) -> Markup:
        return Markup('<span class="word">{}</span>').format(say("report", f"word.{key}", self.lang))

    def _phrase(self, term: Term) -> Markup:
        parts = [self.term(part) for part in term.parts]
        if term.kind == "extreme":
            return self._word(f"{term.text}_of") + " " + _listed(parts, self.lang)
        if term.kind == "item":
            return _verbatim(term.text) + ":\u00a0" + parts[0] if term.text else parts[0]
        words = escape(say("report", "word.solution", self.lang, unknown="{0}", test="{1}"))
        return Markup('<span class="word">{}</span>').format(words.format(*parts))

    def _structure(self, term: Term) -> Markup:
        if term.kind == "each":
            return Markup("{} {} {}").format(self.term(term.parts[0]), self._word("for"), self._range(term))
        parts = [_fenced(self.term(part)) if part.kind == "if" else self.term(part) for part in term.parts]
        if term.kind == "if":
            return Markup("{0} {3} {1}, {4} {2}").format(*parts, self._word("if"), self._word("else"))
        if term.kind == "list" and _are_free_texts(texts := [part.value for part in term.parts]):
            return value_html(texts, self.lang, most=len(texts))
        if term.kind == "list":
            is_words = all(isinstance(part.value, str) for part in term.parts)
            return _fenced(_listed(parts, "en" if is_words else self.lang), "[]")
        if term.kind == "index":
            return parts[0] + _fenced(_listed(parts[1:], self.lang), "[]")
        if term.kind == "named":
            return symbol_html(term.text) + "\u00a0= " + parts[0]
        return parts[0] + _code(f".{term.text}")

    def _range(self, each: Term) -> Markup:
        items, *conditions = map(self.term, each.parts[1:])
        provided = (Markup(", {} {}").format(self._word("if"), condition) for condition in conditions)
        return _name(each.text) + "\u00a0∈ " + items + Markup().join(provided)

    def _operation(self, term: Term) -> Markup:
        flat = replace(self, flat=True)
        if term.text == "/" and not self.flat:
            fraction = '<span class="fraction"><span class="over">{}</span><span class="under">{}</span></span>'
            return Markup(fraction).format(*map(flat.term, term.parts))
        if term.text == "**":
            base = self._operand(term, 0)
            power = Markup('<sup class="high">{}</sup>' if _is_tall(base) else "<sup>{}</sup>")
            return base + power.format(flat.term(term.parts[1]))
        operands = [self._operand(term, index) for index in range(len(term.parts))]
        if term.text == "neg":
            return "−" + operands[0]
        if term.text == "not" and term.parts[0] == Term("name", "met"):
            return self._word("not_met")
        if term.text == "not":
            return self._word("not") + " " + operands[0]
        if term.text in ("/", ":"):
            return escape(term.text).join(operands)
        sign = self._word(term.text) if term.text in ("and", "or") else SIGNS.get(term.text, term.text)
        return Markup("\u00a0{} ").format(sign).join(operands).rstrip(" ")

    def _operand(self, operation: Term, index: int) -> Markup:
        part, sign = operation.parts[index], operation.text
        html = self.term(part)
        if part.kind == "operation" and part.text == "/" and not self.flat:
            return _fenced(html) if sign == "**" else html
        is_product = is_number(part.value) and "<sup>" in html
        is_compound = part.kind == "symbol" and _COMPOUND_SYMBOL.search(part.text)
        is_root = part.kind == "call" and part.parts[0].text == "sqrt"
        unclear = (
            ((is_product or is_compound) and (sign == "**" or (sign == "/" and index > 0)))
            or (is_root and sign == "**")
            or (html.startswith("−") and (sign == "neg" or (index > 0 and sign in ("+", "-", "*", "/"))))
        )
        return _fenced(html) if unclear or needs_brackets(operation, index) else html

    def _call(self, head: Term, arguments: tuple[Term, ...]) -> Markup:
        name = head.text if head.kind == "name" else None
        if name == "sum" and arguments[0].kind == "each":
            return self._sum(arguments[0])
        inner = _listed(map(self.term, arguments), self.lang)
        if name == "sqrt" and len(inner.striptags()) > _LONGEST_GROUP:
            return "√" + _fenced(inner)
        if name == "sqrt":
            sign = Markup('<span class="tall">√</span>' if _is_tall(inner) else "√")
            return Markup('<span class="root">{}<span class="radicand">{}</span></span>').format(sign, inner)
        if name == "clamp":
            value, low, high = arguments
            return self._call(Term("name", "min"), (Term("call", parts=(Term("name", "max"), value, low)), high))
        if name == "hypot":
            squares = (Term("operation", "**", (each, Term("value", value=2))) for each in arguments)
            return self._call(Term("name", "sqrt"), (Term("operation", "+", tuple(squares)),))
        if self.lang == "ru" and name in _RUSSIAN_FUNCTIONS:
            return _code(_RUSSIAN_FUNCTIONS[name]) + _fenced(inner)
        if name in _FENCES:
            return _fenced(inner, _FENCES[name])
        if name in _WORDED_CALLS:
            return self._word(name) + _fenced(inner)
        return (Markup('<span class="sum">Σ</span>') if name == "sum" else self.term(head)) + _fenced(inner)

    def _sum(self, each: Term) -> Markup:
        body = each.parts[0]
        sign = Markup('<span class="sum">Σ</span><sub>{}</sub> ').format(replace(self, flat=True)._range(each))
        return sign + (self._sum(body) if body.kind == "each" else _fenced(self.term(body)))

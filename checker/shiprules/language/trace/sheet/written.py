"""`Written`: a part of a formula as the sheet prints it, once in symbols and once in numbers."""

from typing import Any, NamedTuple

from shiprules.language.trace.terms import Term


class Written(NamedTuple):
    """A part of a formula in symbols, if it can be written so, and in numbers."""

    symbols: Term | None
    numbers: Term


def number_term(value: Any, *, exact: bool = False) -> Term:
    return Term("value", value=value, exact=exact)


def joined(kind: Any, text: str, parts: list[Written], head: tuple[Term, ...] = ()) -> Written:
    """The parts as one term. It can be written in symbols only if every part can."""
    symbols = [part.symbols for part in parts if part.symbols]
    whole = Term(kind, text, (*head, *symbols)) if len(symbols) == len(parts) else None
    return Written(whole, Term(kind, text, (*head, *(part.numbers for part in parts))))

"""Parses numbers written as text with a decimal comma or point, and rejects ambiguous ones."""

import re
from collections import Counter
from dataclasses import dataclass
from math import floor
from typing import Literal

from shiprules.vessel.read.phrases import InvalidValueError, phrase, shown

Role = Literal["decimal", "thousands"]


@dataclass(frozen=True, slots=True)
class Separators:
    """Whether the separator in `7,154` and in `7.154` marks decimals or thousands. None if that is not known."""

    comma: Role | None = None
    point: Role | None = "decimal"


_SPACES = " \u00a0\u2009\u202f'\u2019"
_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_UNGROUPED = re.compile(r"[-+]?(?=[.,]?[0-9])[0-9]*+(?:(?P<mark>[.,])[0-9]*+)?(?:[eE][-+]?[0-9]++)?")
_GROUPED = re.compile(
    rf"[-+]?[1-9][0-9]{{0,2}}(?P<gap>[.,{_SPACES}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*+"
    r"(?:(?!(?P=gap))(?P<mark>[.,])[0-9]++)?"
)


def plain_spelling(text: str, separators: Separators) -> str | None:
    """The number with a decimal point and no grouping, or None when the text is not a number."""
    text = text.replace("\u2212", "-")
    if match := _EITHER_WAY.fullmatch(text):
        decimal, whole = text.replace(",", "."), text.replace(match[1], "")
        role = separators.comma if match[1] == "," else separators.point
        if role is None:
            # With a fourth decimal the figure can no longer be taken for thousands.
            clear = decimal if match[1] == "," and separators.point == "decimal" else text + "0"
            below = floor(float(decimal))
            raise InvalidValueError(
                phrase("number.ambiguous", found=shown(text), whole=whole, decimal=clear, below=below, above=below + 1)
            )
        return decimal if role == "decimal" else whole
    if _UNGROUPED.fullmatch(text):
        return text.replace(",", ".")
    if match := _GROUPED.fullmatch(text):
        return text.replace(match["gap"], "").replace(",", ".")
    return None


class SeparatorEvidence:
    """Infers from a table's unambiguous numbers how it uses the comma and the point."""

    def __init__(self) -> None:
        self._decimal: Counter[str] = Counter()
        self._thousands: set[str] = set()

    def note(self, text: str) -> None:
        if text.isdigit() or _EITHER_WAY.fullmatch(text):
            return
        if match := _UNGROUPED.fullmatch(text):
            self._decimal[match["mark"]] += 1
        elif match := _GROUPED.fullmatch(text):
            self._decimal[match["mark"]] += 1
            self._thousands.add(match["gap"])

    def only_decimal_mark_is(self, mark: str) -> bool:
        marks = {each for each in ".," if self._decimal[each]}
        return marks == {mark} and mark not in self._thousands

    def separators(self, otherwise: Separators) -> Separators:
        if not (self._decimal[","] or self._decimal["."] or self._thousands & {",", "."}):
            return otherwise
        return Separators(comma=self._role(",", "."), point=self._role(".", ","))

    def _role(self, mark: str, other: str) -> Role | None:
        if mark in self._thousands:
            return None if self._decimal[mark] else "thousands"
        # A stray cell in the other style should not make the whole table ambiguous.
        prevails = self._decimal[mark] > 2 * self._decimal[other]
        return "decimal" if prevails or (other in self._thousands and not self._decimal[other]) else None

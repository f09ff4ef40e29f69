"""Splits a printed quantity, such as `2 x 1,200 kW at 750 rpm`, into its count, number, unit and remainder."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from shiprules.vessel.documents.formats.cells import Cell
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.read.normalise.numbers import Separators, plain_spelling

NUMBER = r"[0-9]{1,3}(?:[ '’][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*"
COUNT = r"(?P<count>[1-9][0-9]?) ?(?:[xх×*]|off\b|sets?\b(?: ?[xх×])?) ?"
_QUANTITY = re.compile(
    rf"(?:(?:abt|about|approx|ca|ок|около)\.? ?|[~≈] ?)?(?:{COUNT})?"
    rf"(?P<number>[-−]?(?:{NUMBER})(?:e[-+]?[0-9]{{1,2}}\b)?)(?P<rest>.*)",
    re.I,
)
_FEET = re.compile(
    r"""([0-9]{1,4}) ?(?:['’′]|ft\.?|feet)[ -]{0,3}(?:([0-9]{1,2}(?:\.[0-9]+)?) ?(?:["”″]|''|in\b\.?|inches))?""", re.I
)
_WORD_END = re.compile(r"[^\W_]+[.)\]]*|°")
_WHOLE_NUMBER = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)+(?![0-9])")
_IMPERIAL = re.compile(
    r"(?<![0-9])(?!(?:20|40|45) ?(?:ft|'|f))[0-9]+ ?(?:ft\b|feet\b|lbs?\b|lt\b|'[ -]?[0-9]{1,2}\")"
    r"|\b(?:long|short) tons?\b|(?:^|[(\[]|in |, )(?:ft|feet|lbs?|lt|фут\w*)\b",
    re.IGNORECASE,
)
_AS_DECIMAL, _AS_THOUSANDS = Separators("decimal", "decimal"), Separators("thousands", "thousands")


@dataclass(frozen=True, slots=True)
class Quantity:
    number: str
    unit: Unit | None = None
    count: int | None = None
    rest: str = ""


@lru_cache(maxsize=8192)
def read_quantity(text: str) -> Quantity | None:
    """None if the text does not start with a number."""
    if (feet := _FEET.match(text)) and not text[feet.end() : feet.end() + 1].isalnum():
        return Quantity(f"{int(feet[1]) + float(feet[2] or 0) / 12:.5f}", read_unit("ft"), None, text[feet.end() :])
    if not (match := _QUANTITY.fullmatch(text)):
        return None
    count, rest = int(match["count"]) if match["count"] else None, match["rest"].strip()
    for end in reversed([word.end() for word in _WORD_END.finditer(rest[:30])]):
        if unit := read_unit(rest[:end]):
            return Quantity(match["number"], unit, count, rest[end:].strip())
    return Quantity(match["number"], None, count, rest)


def is_quantity(text: str) -> bool:
    """True for a number alone or with its unit, and False for a text such as `1.2 Flag` or `6S50MC`."""
    quantity = read_quantity(text)
    return quantity is not None and (quantity.unit is not None or not re.match(r"[^\W\d]", quantity.rest))


def readings(number: str) -> list[float]:
    """What the digits could mean. `8,080` gives 8.08 and then 8080."""
    spellings = dict.fromkeys(plain_spelling(number, each) for each in (_AS_DECIMAL, _AS_THOUSANDS))
    return [float(spelling) for spelling in spellings if spelling is not None]


@dataclass(frozen=True, slots=True)
class NumberStyle:
    """How a document writes its figures."""

    thousands_marks: frozenset[str]
    imperial: bool

    @classmethod
    def of(cls, cells: Iterable[Cell]) -> "NumberStyle":
        text = "\n".join({cell.text for cell in cells if not cell.is_number})
        decimal, grouping = set(), set()
        for number in _WHOLE_NUMBER.findall(text):
            marks = re.findall("[.,]", number)
            if len(readings(number)) == 1:
                grouping |= set(marks[:-1])
                decimal |= set(marks[-1:]) - set(marks[:-1])
        implied = {"," if mark == "." else "." for mark in decimal}
        if not decimal and not grouping and not re.search("[а-я]{3}", text, re.IGNORECASE):
            implied = {","}
        imperial = any(_IMPERIAL.search(line) for line in text.split("\n"))
        return cls(frozenset((grouping | implied) - decimal), imperial)

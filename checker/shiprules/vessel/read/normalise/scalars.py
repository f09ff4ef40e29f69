"""Converts one plain value to its field's type and checks its range."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from math import isfinite
from numbers import Real
from typing import Any

from shiprules.common.numbers import Written, figure, is_number
from shiprules.common.shape import Shape
from shiprules.common.text import Language, Text
from shiprules.common.wording import unit_name
from shiprules.vessel.read.normalise.dates import read_date
from shiprules.vessel.read.normalise.numbers import Separators, plain_spelling
from shiprules.vessel.read.normalise.spellings import expected_choice, read_choice
from shiprules.vessel.read.phrases import InvalidValueError, phrase, shown, unexpected
from shiprules.vessel.read.records import is_unicode

TRUTH = {"true": True, "истина": True, "false": False, "ложь": False}
_ANSWERS = TRUTH | {"yes": True, "y": True, "да": True, "no": False, "n": False, "нет": False}
_LONGEST_SPELLING = 200
_IN_A_VESSEL_FILE = Separators()
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}
"""The wide forms of ASCII, which Chinese, Japanese and Korean keyboards type."""
_PLAIN_NUMBER = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,2})?")
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-ZА-Я/0_]{3,12}[!?]|N/A|Н/Д|#+)|Err:[0-9]{3}|Division by zero!")


def says_absent(text: str) -> bool:
    return text.strip().upper() in ("", "N/A")


def refuse_spreadsheet_error(text: str) -> None:
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise InvalidValueError(phrase("cell.error", found=shown(text)))


def read_scalar(value: Any, shape: Shape, separators: Separators = _IN_A_VESSEL_FILE) -> Any:
    """The canonical value, or None for a text that says the value is absent."""
    if isinstance(value, str):
        # A fast path for plain numbers, which most cells of a fleet are.
        if shape.kind == "number" and _PLAIN_NUMBER.fullmatch(value) and _in_range(number := float(value), shape):
            return number
        value = value.strip()
        if not is_unicode(value):
            raise InvalidValueError(phrase("text.broken", found=shown(value)))
        if shape.kind == "text":
            return value or None
        if shape.kind == "any":
            return read_figure(value, separators)
        value = value if value.isascii() else value.translate(_FULL_WIDTH)
        if says_absent(value):
            return None
        if len(value) > _LONGEST_SPELLING:
            raise unexpected(value, expected(shape))
        refuse_spreadsheet_error(value)
    read = _READERS[shape.kind](value, shape, separators)
    if read is None:
        raise unexpected(value, expected(shape), _fix(value, shape))
    return read


def read_figure(text: str, separators: Separators) -> Any:
    """Read a text in a field of any type: as a number if it is one, keeping its written precision."""
    spelling = plain_spelling(text, separators)
    if spelling is None:
        return text
    return int(spelling) if len(spelling) < 16 and spelling.lstrip("-+").isdigit() else Written(spelling)


def canonical_spelling(given: str, read: Any) -> str | None:
    """The canonical spelling of the value that was read, or None if the given text already matches it."""
    given = given.strip()
    if read is None:
        return "null" if given else None
    if isinstance(read, float):
        is_plain = given.replace(".", "", 1).removeprefix("-").isdigit() and float(given) == read
        return None if is_plain else read.text if isinstance(read, Written) else f"{read:.15g}"
    spelling = str(read).lower() if isinstance(read, bool) else str(read)
    return None if spelling == given else spelling


def expected(shape: Shape) -> Text:
    if shape.kind == "choice":
        return expected_choice(shape.choices)
    kind = phrase(f"expected.{shape.kind}")
    if shape.kind not in ("number", "integer") or shape.low is None or shape.high is None:
        return kind
    key = "range.or_zero" if shape.or_zero else "range.above" if shape.above_low else "range.closed"
    if shape.low == shape.high:
        return Text(figure(shape.low, 10))
    unit = Text(f" {shape.unit}", None, partial(_spaced_unit, shape.unit)) if shape.unit else ""
    return phrase(key, kind=kind, low=figure(shape.low, 10), high=figure(shape.high, 10), unit=unit)


def _fix(value: Any, shape: Shape) -> Text | None:
    if shape.kind == "text" and isinstance(value, bool):
        return phrase("fix.quote")
    if shape.kind not in ("number", "integer"):
        return None
    if isinstance(value, date):
        return phrase("fix.became_date")
    if isinstance(value, str) and re.fullmatch(r"[-+0-9., ]++\D.*", value):
        return phrase("fix.number_alone")
    return phrase("fix.unit") if shape.unit and is_number(value) and 0 < abs(value) < 1e15 else None


def _number(value: Any, shape: Shape, separators: Separators) -> float | None:
    if isinstance(value, str) and value.endswith("%") and _is_fraction(shape):
        percent = plain_spelling(value.removesuffix("%").rstrip(), separators)
        value = percent and f"{float(percent) / 100:.15g}"
    elif isinstance(value, str):
        value = plain_spelling(value.removesuffix("%").rstrip() if shape.unit == "%" else value, separators)
    elif isinstance(value, bool) or not isinstance(value, (Real, Decimal)):
        return None
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return None
    if not isfinite(number) or not _in_range(number, shape):
        return None
    return number if shape.kind == "number" else int(number) if number.is_integer() else None


def _is_fraction(shape: Shape) -> bool:
    """A share, an efficiency or a factor near 1, which people also write as a percentage."""
    return shape.kind == "number" and not shape.unit and shape.high is not None and shape.high < 2


def _in_range(number: float, shape: Shape) -> bool:
    if shape.or_zero and number == 0:
        return True
    if shape.low is not None and (number <= shape.low if shape.above_low else number < shape.low):
        return False
    return shape.high is None or number <= shape.high


def _text(value: Any, shape: Shape, separators: Separators) -> str | None:
    """A hull number or a year that was meant as text, though it was written without quotes."""
    if isinstance(value, Written):
        return value.text
    return figure(value, 15) if is_number(value) and abs(value) < 1e15 else None


def _choice(value: Any, shape: Shape, separators: Separators) -> str | None:
    text = value if isinstance(value, str) else _text(value, shape, separators)
    return None if text is None else read_choice(text, shape.choices)


def _boolean(value: Any, shape: Shape, separators: Separators) -> bool | None:
    return _ANSWERS.get(value.casefold()) if isinstance(value, str) else value if isinstance(value, bool) else None


def _date(value: Any, shape: Shape, separators: Separators) -> date | None:
    if isinstance(value, str):
        return read_date(value)
    return value.date() if isinstance(value, datetime) else value if isinstance(value, date) else None


def _any(value: Any, shape: Shape, separators: Separators) -> Any:
    return value if isinstance(value, (int, float)) and abs(value) < 1e300 else None


_READERS = {
    "number": _number, "integer": _number, "text": _text, "choice": _choice, "boolean": _boolean, "date": _date,
    "any": _any,
}  # fmt: skip


def _spaced_unit(unit: str, lang: Language) -> str:
    return f" {unit_name(unit, lang)}"

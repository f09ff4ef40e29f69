"""Interprets informal cells of a fleet table, such as a dash, a zero for unknown or a unit after the figure."""

import re
from typing import Any

from shiprules.common.shape import Shape
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.read.normalise.numbers import Separators, plain_spelling
from shiprules.vessel.read.normalise.scalars import read_scalar
from shiprules.vessel.read.phrases import InvalidValueError, shown
from shiprules.vessel.tables.columns.column_map import phrase

DASHES = frozenset({"-", "--", "---", "–", "—", "−"})
_NOTHING = DASHES | {"", "n/a", "n.a.", "n.a", "na", "null", "nil", "no", "none", "not applicable", "not fitted", "нет"}
_NOT_KNOWN = frozenset({"?", "tba", "tbc", "tbd", "unknown", "nan", "н/д", "нет данных"})
_YEAR_OR_MONTH = re.compile(
    r"(?:(?:[^\W\d]{3,9}\.?|[01]?[0-9])[ ./-]+)?(?:19|20)[0-9]{2}(?:\.0|[./-][01]?[0-9]| ?г\.?)?"
)
_SLASHED_DATE = re.compile(r"([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4})")
_WITH_UNIT = re.compile(r"([0-9][0-9., \u00a0]*+)(\D.*)")


def is_nothing(cell: Any) -> bool:
    """Whether a cell under a quantity says that there is none of it."""
    if isinstance(cell, str):
        return cell.casefold() in _NOTHING or bool(re.fullmatch(r"0+(?:[.,]0+)?", cell))
    return isinstance(cell, (int, float)) and cell == 0


def is_not_known(text: str) -> bool:
    return text.casefold() in _NOT_KNOWN


def is_year_or_month(cell: Any) -> bool:
    return isinstance(cell, (str, int, float)) and bool(_YEAR_OR_MONTH.fullmatch(str(cell)))


def slashed_date(cell: Any) -> tuple[int, ...] | None:
    """The three numbers of a date such as 04/12/2011, in which the day or the month may come first."""
    parts = _SLASHED_DATE.fullmatch(cell) if isinstance(cell, str) else None
    return tuple(map(int, parts.groups())) if parts else None


def says_empty(cell: Any, shape: Shape, *, is_fuel_burnt: bool) -> bool:
    """Fuel that is not known yet is not an empty cell, because the ship's other fuels would be taken for all of it."""
    word = cell.casefold() if isinstance(cell, str) else None
    if shape.kind == "text":
        return word in DASHES or word == "null"
    if word in _NOT_KNOWN:
        return not is_fuel_burnt
    if shape.kind in ("number", "integer"):
        allows_zero = shape.or_zero or shape.low is None or shape.low < 0 or (shape.low == 0 and not shape.above_low)
        return word in _NOTHING or (not allows_zero and is_nothing(cell))
    if shape.kind == "date":
        return word in _NOTHING or is_year_or_month(cell)
    return shape.kind == "choice" and word in _NOTHING and not ("none" in shape.choices and word in ("none", "нет"))


def read_quantity(cell: Any, path: str, shape: Shape, unit: Unit | None, separators: Separators) -> Any:
    """The figure in the field's own unit. `unit` is the heading's, and the cell may have one too."""
    if isinstance(cell, str) and (parts := _WITH_UNIT.fullmatch(cell)):
        written = read_unit(parts[2][:50])
        if written and written.fits(path) and not written.if_metric:
            if unit and unit.factor != written.factor:
                raise InvalidValueError(phrase("two_units", found=shown(cell), unit=unit.name))
            cell, unit = parts[1].strip(), written
    if unit and unit.factor != 1:
        if isinstance(cell, str) and (spelling := plain_spelling(cell, separators)):
            cell = float(spelling)
        if isinstance(cell, (int, float)) and not isinstance(cell, bool) and abs(cell) < 1e15:
            cell = unit.convert(cell)
        elif read_scalar(cell, shape, separators) is not None:  # Such as full-width digits, which are not converted.
            raise InvalidValueError(phrase("not_converted", found=shown(cell), unit=unit.name))
    return read_scalar(cell, shape, separators)

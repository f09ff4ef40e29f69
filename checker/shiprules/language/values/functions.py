"""The functions that formulas may call. Angles are in degrees. The caller filters out unknown arguments."""

import math
import unicodedata
from bisect import bisect_right
from collections.abc import Callable
from datetime import date
from functools import lru_cache, partial
from itertools import pairwise
from operator import length_hint
from typing import Any, NamedTuple

from shiprules.common.errors import nearest
from shiprules.common.numbers import RELATIVE_TOLERANCE, compare, figure, without_residue
from shiprules.common.text import Language, Text
from shiprules.language.syntax.messages import spell
from shiprules.language.values.budget import MAX_SIZE
from shiprules.language.values.errors import EvaluationError
from shiprules.language.values.look_alikes import latin_look
from shiprules.language.values.operators import as_date, sum_of, whole
from shiprules.language.values.tables import read_band


class Function(NamedTuple):
    run: Callable[..., Any]
    least: int = 1
    most: int = 1
    rate: int = 1
    """Operations charged per item of the arguments and the result, or 0 if their size does not matter."""
    cost: Callable[..., int] | None = None
    """Computes an extra charge from the arguments, for a function whose work grows faster than their size."""


def interpolate(x: float, xs: list[float], ys: list[float]) -> float:
    """Linear interpolation. A value outside the curve is an error."""
    if len(xs) != len(ys) or any(after <= before for before, after in pairwise(xs)):
        raise EvaluationError("not_a_curve")
    if compare(x, xs[0]) < 0 or compare(x, xs[-1]) > 0:
        raise EvaluationError("outside_curve", value=figure(x), low=figure(xs[0]), high=figure(xs[-1]))
    upper = bisect_right(xs, x)
    if upper in (0, len(xs)):
        return ys[max(0, upper - 1)]
    rise = (ys[upper] - ys[upper - 1]) * (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])
    return without_residue(ys[upper - 1] + rise, rise)


def interpolate_band(cell: Any, band: str, x: float) -> Any:
    """A table's cell at `x`. A pair runs linearly from the band's lower edge to its upper; any other cell is kept."""
    if not isinstance(cell, list):
        return cell
    edges = read_band(band)
    if not math.isfinite(edges.high - edges.low):
        raise EvaluationError("not_a_curve")
    return interpolate(x, [edges.low, edges.high], cell)


def _count(number: float) -> int:
    if number > MAX_SIZE:
        raise EvaluationError("too_large")
    return whole(number)


def _grid(low: float, high: float, step: float) -> list[float]:
    """The multiples of `step` from `low` to `high`."""
    first, last = math.ceil(round(low / step, 9)), math.floor(round(high / step, 9))
    return [round((first + index) * step, 12) for index in range(_count(last - first + 1))]


def _spaced(low: float, high: float, count: float) -> list[float]:
    return [without_residue(low + (high - low) * index / (count - 1), low) for index in range(_count(count))]


def _join(items: list[Any], separator: str) -> str | Text:
    _count(len(items) * len(separator))
    joined, texts = partial(_joined, items, separator), [item for item in items if isinstance(item, Text)]
    if not texts:
        return joined("en")
    # Inline Russian is joined at once, so that its length is charged to the budget.
    return Text(joined("en"), joined("ru") if any(text.ru for text in texts) else None, joined)


def _pairing_cost(items: Any) -> int:
    """Putting each member into a pair does not look inside it, so only the number of members counts."""
    return 2 + 5 * length_hint(items)


def _joined(items: list[Any], separator: str, lang: Language) -> str:
    return separator.join([item(lang) if type(item) is Text else spell(item, lang) for item in items])


def _grouped(number: float) -> Text:
    """The nearest whole number, with its thousands set apart as each language does."""
    digits = f"{math.floor(round(number + 0.5, 9)):,}"
    return Text(digits, digits.replace(",", "\N{NO-BREAK SPACE}"))


@lru_cache(maxsize=256)
def _fold(text: str) -> str:
    """Only the letters and digits, without case or accents."""
    return "".join(char for char in unicodedata.normalize("NFKD", text).casefold() if char.isalnum())


def _in_degrees(function: Callable[..., float]) -> Callable[..., float]:
    return lambda *numbers: math.degrees(function(*numbers))


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    """The sine of 180° and the cosine of 90° are exactly 0."""
    return lambda angle: without_residue(function(math.radians(angle)), min(1.0, abs(math.radians(angle))))


def _near_one(function: Callable[[float], float]) -> Callable[[float], float]:
    """Snap an argument to ±1. Rounding error there would give a logarithm a sign or put an arc cosine out of range."""
    return lambda number: function(number if compare(abs(number), 1) else math.copysign(1, number))


def _round(number: float, digits: float | None = None) -> float:
    """Round a half to the even digit, even if floating-point error has moved the number slightly off the half."""
    places = whole(digits or 0)
    if abs(places) < 15 and abs(scaled := number * 10.0**places) < 1e6:
        half = math.floor(scaled) + 0.5
        if abs(scaled - half) <= RELATIVE_TOLERANCE:
            number = round(half) / 10.0**places
    return round(float(number), None if digits is None else places)


def _distinct(items: list[Any]) -> list[Any]:
    """The first of each set of equal items."""
    unique = list(dict.fromkeys(items))
    numbers = sorted(item for item in unique if type(item) in (int, float))
    same_as: dict[float, float] = {}
    for lower, higher in pairwise(numbers):
        if float in (type(lower), type(higher)) and compare(lower, higher) == 0:
            same_as[higher] = same_as.get(lower, lower)
    firsts: dict[Any, Any] = {}
    for item in unique:
        firsts.setdefault(same_as.get(item, item), item)
    return list(firsts.values())


def _nearest_cost(text: str, names: list[str]) -> int:
    """Matching compares every character of the text, of which it reads 200, with every character of each name."""
    length = min(len(text), 200)
    return sum(10 + len(name) * (1 + length * min(length, len(name)) // 100) for name in names)


def _day(value: Any) -> Any:
    return as_date(value) or value


FUNCTIONS = {
    "min": Function(min, 1, 50),
    "max": Function(max, 1, 50),
    "clamp": Function(lambda value, low, high: max(low, min(value, high)), 3, 3),
    "sum": Function(sum_of),
    "abs": Function(abs),
    "sqrt": Function(math.sqrt),
    "exp": Function(math.exp),
    "ln": Function(_near_one(math.log)),
    "log10": Function(_near_one(math.log10)),
    "sin": Function(_of_degrees(math.sin)),
    "cos": Function(_of_degrees(math.cos)),
    "tan": Function(_of_degrees(math.tan)),
    "asin": Function(_in_degrees(_near_one(math.asin))),
    "acos": Function(_in_degrees(_near_one(math.acos))),
    "atan": Function(_in_degrees(math.atan)),
    "atan2": Function(_in_degrees(math.atan2), 2, 2),
    "hypot": Function(math.hypot, 2, 2),
    "radians": Function(math.radians),
    "floor": Function(lambda number: math.floor(round(number, 9))),
    "ceil": Function(lambda number: math.ceil(round(number, 9))),
    "round": Function(_round, 1, 2),
    "interpolate": Function(interpolate, 3, 3),
    "interpolate_band": Function(interpolate_band, 3, 3),
    "len": Function(len, rate=0),
    "sorted": Function(sorted, rate=2),
    "reversed": Function(lambda items: list(reversed(items))),
    "distinct": Function(_distinct, rate=2),
    "present": Function(lambda items: [item for item in items if item is not None]),
    "repeat": Function(lambda value, count: [value] * _count(count), 2, 2),
    "zip": Function(lambda *lists: [list(row) for row in zip(*lists, strict=True)], 2, 10),
    "pairs": Function(lambda items: [list(pair) for pair in pairwise(items)]),
    "numbered": Function(lambda items: [list(pair) for pair in enumerate(items)], rate=0, cost=_pairing_cost),
    "items": Function(lambda record: [[key, record[key]] for key in record], rate=0, cost=_pairing_cost),
    "from_items": Function(dict),
    "grid": Function(_grid, 3, 3, rate=3),
    "spaced": Function(_spaced, 3, 3),
    "join": Function(_join, 2, 2, rate=5),
    "in_full": Function(lambda number: figure(number, 12)),
    "grouped": Function(_grouped),
    "fold": Function(_fold, rate=3),
    "latin_look": Function(latin_look, rate=3),
    "nearest": Function(lambda text, names: nearest(text, names, cutoff=0), 2, 2, cost=_nearest_cost),
    "date": Function(date.fromisoformat),
    "days_between": Function(lambda earlier, later: (_day(later) - _day(earlier)).days, 2, 2),
    "year": Function(lambda day: _day(day).year),
}

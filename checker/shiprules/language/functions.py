"""The functions that formulas may call. Angles are in degrees. None of them is given an unknown."""

import math
import unicodedata
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import pairwise
from typing import Any

from shiprules.common.errors import nearest
from shiprules.common.numbers import compare, figure
from shiprules.common.text import Text
from shiprules.language.faults import RuleFaultError
from shiprules.language.operators import whole
from shiprules.language.templates import spell

MAX_SIZE = 200_000
"""The most items or characters that one value may hold."""


@dataclass(frozen=True, slots=True)
class Function:
    run: Callable[..., Any]
    least: int = 1
    most: int = 1


def interpolate(x: float, xs: list[float], ys: list[float]) -> float:
    """Linear between neighbouring points, and an error beyond the ends."""
    if len(xs) != len(ys) or any(after <= before for before, after in pairwise(xs)):
        raise RuleFaultError("not_a_curve")
    if compare(x, xs[0]) < 0 or compare(x, xs[-1]) > 0:
        raise RuleFaultError("outside_curve", value=figure(x), low=figure(xs[0]), high=figure(xs[-1]))
    upper = bisect_right(xs, x)
    if upper in (0, len(xs)):
        return ys[max(0, upper - 1)]
    return ys[upper - 1] + (ys[upper] - ys[upper - 1]) * (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])


def _count(number: float) -> int:
    if number > MAX_SIZE:
        raise RuleFaultError("too_large")
    return whole(number)


def _grid(low: float, high: float, step: float) -> list[float]:
    """The multiples of `step` from `low` to `high`."""
    first, last = math.ceil(round(low / step, 9)), math.floor(round(high / step, 9))
    return [round((first + index) * step, 12) for index in range(_count(last - first + 1))]


def _spaced(low: float, high: float, count: float) -> list[float]:
    return [low + (high - low) * index / (count - 1) for index in range(_count(count))]


def _join(items: list[Any], separator: str) -> str | Text:
    _count(len(items) * len(separator))
    if not any(isinstance(item, Text) for item in items):
        return separator.join(spell(item, "en") for item in items)
    return Text(*(separator.join(spell(item, lang) for item in items) for lang in ("en", "ru")))


@lru_cache(maxsize=1024)
def _fold(text: str) -> str:
    """Only the letters and digits, without case or accents."""
    return "".join(char for char in unicodedata.normalize("NFKD", text).casefold() if char.isalnum())


def _in_degrees(function: Callable[..., float]) -> Callable[..., float]:
    return lambda *numbers: math.degrees(function(*numbers))


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: function(math.radians(angle))


FUNCTIONS = {
    "min": Function(min, 1, 50),
    "max": Function(max, 1, 50),
    "clamp": Function(lambda value, low, high: max(low, min(value, high)), 3, 3),
    "sum": Function(sum),
    "abs": Function(abs),
    "sqrt": Function(math.sqrt),
    "exp": Function(math.exp),
    "ln": Function(math.log),
    "log10": Function(math.log10),
    "sin": Function(_of_degrees(math.sin)),
    "cos": Function(_of_degrees(math.cos)),
    "tan": Function(_of_degrees(math.tan)),
    "asin": Function(_in_degrees(math.asin)),
    "acos": Function(_in_degrees(math.acos)),
    "atan": Function(_in_degrees(math.atan)),
    "atan2": Function(_in_degrees(math.atan2), 2, 2),
    "hypot": Function(math.hypot, 2, 2),
    "radians": Function(math.radians),
    "floor": Function(lambda number: math.floor(round(number, 9))),
    "ceil": Function(lambda number: math.ceil(round(number, 9))),
    "round": Function(lambda number, digits=None: round(float(number), digits and whole(digits)), 1, 2),
    "interpolate": Function(interpolate, 3, 3),
    "len": Function(len),
    "sorted": Function(sorted),
    "reversed": Function(lambda items: list(reversed(items))),
    "distinct": Function(lambda items: list(dict.fromkeys(items))),
    "present": Function(lambda items: [item for item in items if item is not None]),
    "repeat": Function(lambda value, count: [value] * _count(count), 2, 2),
    "zip": Function(lambda *lists: [list(row) for row in zip(*lists, strict=True)], 2, 10),
    "pairs": Function(lambda items: [list(pair) for pair in pairwise(items)]),
    "numbered": Function(lambda items: [list(pair) for pair in enumerate(items)]),
    "items": Function(lambda record: [[key, record[key]] for key in record]),
    "from_items": Function(dict),
    "grid": Function(_grid, 3, 3),
    "spaced": Function(_spaced, 3, 3),
    "join": Function(_join, 2, 2),
    "in_full": Function(lambda number: figure(number, 12)),
    "fold": Function(_fold),
    "nearest": Function(lambda text, names: nearest(text, names, cutoff=0), 2, 2),
    "date": Function(date.fromisoformat),
    "days_between": Function(lambda earlier, later: (later - earlier).days, 2, 2),
    "year": Function(lambda day: day.year),
}

"""Evaluates the charts that a rule declares into plain data for an output to draw."""

from dataclasses import dataclass
from typing import Any

from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import AxisEntry, ChartEntry, SeriesEntry
from shiprules.language.values.errors import EvaluationError, error_as_unknown

MAX_POINTS = 50_000
"""The most points in all the charts of one finding."""
_POINTS_PER_BAR = 50
MAX_SERIES = 200


@dataclass(frozen=True, slots=True)
class Axis:
    label: Text | None
    unit: str | None
    log: bool
    low: float | None
    high: float | None
    factor: float | None


@dataclass(frozen=True, slots=True)
class Series:
    kind: str
    label: Text | None
    style: str
    x: list[Any]
    """Numbers, with None for a gap. For a bar chart, the names of the bars."""
    y: list[Any]
    low: list[Any]
    tone: Any


@dataclass(frozen=True, slots=True)
class Chart:
    title: Text
    x: Axis
    y: Axis
    y2: Axis | None
    series: list[Series]


def charts_of(rule: Rule, frame: Frame) -> tuple[list[Chart], list[Doubt]]:
    """The charts, and any errors. A series that cannot be evaluated is left out, and so is a chart with no series."""
    plotting = _Plotting(rule, frame)
    return [chart for entry in rule.definition.charts if (chart := plotting.chart(entry))], plotting.errors


class _Plotting:
    def __init__(self, rule: Rule, frame: Frame) -> None:
        self.rule, self.frame = rule, frame
        self.errors: list[Doubt] = []
        self._points = 0

    def chart(self, entry: ChartEntry) -> Chart | None:
        if entry.when and self._value(entry.when, {}) is not True:
            return None
        series = [one for each in entry.series for scope in self._scopes(each) if (one := self._series(each, scope))]
        title = self._words(entry.title, {})
        if not series or title is None:
            return None
        second = self._axis(entry.y2) if entry.y2 else None
        return Chart(
            title, self._axis(entry.x), self._axis(entry.y), second if second and second.factor else None, series
        )

    def _noted(self, value: Any) -> Any:
        if isinstance(value, Unknown):
            self.errors += [doubt for doubt in value.doubts if doubt.is_error]
            return None
        return value

    def _value(self, expression: Expression | None, scope: dict[str, Any]) -> Any:
        if expression is None:
            return None
        code = self.rule.parts[expression.tree, tuple(scope)]
        return self._noted(self.frame.attempt(expression.source, code, *scope.values()))

    def _words(self, template: Template | None, scope: dict[str, Any]) -> Text | None:
        if template is None:
            return None
        text: Text | None = self._noted(self.frame.attempt("label", lambda f: self.rule.words(template, f, scope)))
        return text

    def _axis(self, entry: AxisEntry) -> Axis:
        ends = (self._value(each, {}) for each in (entry.low, entry.high, entry.factor))
        low, high, factor = (end if isinstance(end, (int, float)) else None for end in ends)
        return Axis(entry.label, entry.unit, entry.log, low, high, factor)

    def _scopes(self, entry: SeriesEntry) -> list[dict[str, Any]]:
        if entry.for_each is None:
            return [{}]
        ((name, expression),) = entry.for_each.items()
        items = self._value(expression, {})
        return [{name: item} for item in items[:MAX_SERIES]] if isinstance(items, list) else []

    def _series(self, entry: SeriesEntry, scope: dict[str, Any]) -> Series | None:
        if entry.when and self._value(entry.when, scope) is not True:
            return None
        data = {key: self._value(each, scope) for key in ("x", "y", "low") if (each := getattr(entry, key))}
        if any(value is None or value == [] for value in data.values()):
            return None
        # A single number is repeated for every point.
        length = max(len(value) if isinstance(value, list) else 1 for value in data.values())
        lists = {key: value if isinstance(value, list) else [value] * length for key, value in data.items()}
        numbers = [item for key, items in lists.items() if (key, entry.kind) != ("x", "bars") for item in items]
        if any(len(items) != length for items in lists.values()) or not all(
            item is None or isinstance(item, (int, float)) for item in numbers
        ):
            self._noted(error_as_unknown("charts", EvaluationError("not_a_series")))
            return None
        self._points += length * (_POINTS_PER_BAR if entry.kind == "bars" else 1)
        if self._points > MAX_POINTS:
            self._noted(error_as_unknown("charts", EvaluationError("too_large")))
            return None
        x, y, low = (lists.get(key, []) for key in ("x", "y", "low"))
        return Series(
            entry.kind, self._words(entry.label, scope), entry.style, x, y, low, self._value(entry.tone, scope)
        )

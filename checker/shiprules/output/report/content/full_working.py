"""Arranges a finding's full working (`--working full`). Steps printed earlier are referred to, not repeated."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.engine.analysis.explain import Explanation
from shiprules.language.trace.charts import Chart
from shiprules.output.formatting.figures import working_digits
from shiprules.output.report.charts import chart_svg
from shiprules.output.report.content.inputs import Cell, Heading, ItemTable, arrange_inputs
from shiprules.output.report.content.steps import Line, line_of

FEWEST_CARRIED = 4
"""Fewer steps than this are easier read again than looked up."""
MOST_CARRIED = 16
SHORT_FORMULA = 40
"""In characters."""


@dataclass(slots=True)
class WorkingContent:
    """All that a finding has to show."""

    fields: list[tuple[Heading, Cell]]
    tables: list[ItemTable]
    lines: list[Line]
    charts: list[Chart]


@dataclass(frozen=True, slots=True)
class CarriedSteps:
    """Steps that the working of an earlier finding has shown."""

    listed: list[Line]
    count: int


@dataclass(slots=True)
class FullWorking:
    """What is printed for one finding, and where to find the parts that were printed earlier."""

    fields: list[tuple[Heading, Cell]] = field(default_factory=list)
    tables: list[ItemTable] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    charts: list[tuple[str, Markup]] = field(default_factory=list)
    earlier_inputs: dict[str, list[Heading]] = field(default_factory=lambda: defaultdict(list))
    """By the number of the finding that shows them; so too the next two."""
    earlier_lines: dict[str, CarriedSteps] = field(default_factory=dict)
    earlier_charts: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


def content_of(explanation: Explanation, lang: Language, vessel: Record | None = None) -> WorkingContent:
    """With the `vessel`, the items of its lists are given their names."""
    digits = working_digits(explanation.comparisons)
    lines = dict.fromkeys(line_of(working, lang, digits) for working in explanation.workings)
    return WorkingContent(*arrange_inputs(explanation.inputs, lang, vessel), list(lines), explanation.charts)


class FullWorkings:
    """Arranges the full workings of one report, in the order in which they are printed."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang
        self._shown_in: dict[Hashable, str] = {}

    def make(self, content: WorkingContent, number: str) -> FullWorking:
        working = FullWorking()
        self._add_inputs(working, content, number)
        self._add_lines(working, content.lines, number)
        for chart in content.charts:
            title = chart.title(self.lang)
            if (earlier := self._shown_in.setdefault(repr(chart), number)) == number:
                working.charts.append((title, Markup(chart_svg(chart, self.lang))))
            else:
                working.earlier_charts[earlier].append(title)
        return working

    def _add_inputs(self, working: FullWorking, content: WorkingContent, number: str) -> None:
        working.fields = content.fields
        for table in content.tables:
            if (earlier := self._shown_in.setdefault(table, number)) == number:
                working.tables.append(table)
            elif table.heading not in working.earlier_inputs[earlier]:
                working.earlier_inputs[earlier].append(table.heading)

    def _add_lines(self, working: FullWorking, lines: list[Line], number: str) -> None:
        repeated = {line for line in lines if line in self._shown_in}
        seen: set[Hashable] = set()
        earlier = defaultdict(list)
        for line in lines:
            if len(repeated) >= FEWEST_CARRIED and line in repeated:
                earlier[self._shown_in[line]].append(line)
                continue
            self._shown_in.setdefault(line, number)
            formula = (line.label, *line.sides[:1])
            sides = _without_formula(line) if formula in seen else line.sides
            working.lines.append(replace(line, sides=sides, rows=tuple(row for row in line.rows if row not in seen)))
            seen.update((formula, *line.rows))
        formulas = "".join(side for line in working.lines for side in (*line.sides, line.condition or ""))
        working.earlier_lines = {source: _carried(found, formulas) for source, found in earlier.items()}


def _without_formula(line: Line) -> tuple[Markup, ...]:
    """A step that is worked again, for another item or variant, gives only its numbers."""
    is_short = len(line.sides) == 1 and len(line.sides[0].striptags()) <= SHORT_FORMULA
    return line.sides if is_short or line.result is None or (line.is_test and line.sides[1:]) else line.sides[1:]


def _carried(lines: list[Line], formulas: str) -> CarriedSteps:
    """Of many steps, only the values that the formulas of this working take up are listed."""
    valued = [line for line in lines if line.result is not None]
    if len(valued) > MOST_CARRIED:
        valued = [line for line in valued if not line.variant and line.symbol in formulas]
    return CarriedSteps(valued[:MOST_CARRIED], len(lines))

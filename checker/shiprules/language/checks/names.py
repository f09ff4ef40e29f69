"""The names that one rule's formulas can use, and which steps depend on which."""

import ast
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import Any, NamedTuple

from shiprules.common.shape import Shape
from shiprules.language.syntax.expressions import LITERALS, Expression
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.rule_file import ChartEntry, expressions_in
from shiprules.language.values.tables import Table

BUILT_IN = frozenset({*LITERALS, "pi", "edition", "source", "as_of", "met", "verdict"})
NumberReader = Callable[[ast.Constant], Any]


class Host(NamedTuple):
    """What the engine supplies to the language: the shape of the input, the numerical methods and the rule ids."""

    shape: Shape
    method: Callable[[str], Callable[..., Any] | None]
    method_cost: Callable[..., int]
    """The operations to charge for a call, given the method, its arguments and its keyword arguments."""
    rule_ids: Collection[str] = ()
    hideable_inputs: Collection[str] = ()
    """Top-level fields whose names a rule may give to its own steps, tables or subject."""
    read_number: NumberReader | None = None
    """For mutation testing: compiled formulas call it for each number, in place of the number as written."""
    is_built_in: bool = False
    """A built-in rule has a fixed size, so its steps that run once for a finding are not charged to the budget."""


class Vocabulary:
    def __init__(self, definition: Definition, host: Host) -> None:
        self.definition, self.host = definition, host
        self.steps = definition.steps
        self.tables = {name: Table(name, entry) for name, entry in definition.tables.items()}
        self.framed = {*self.steps, "met", "verdict", *filter(None, [definition.subject])}
        """The names whose values are stored in a frame."""
        self.uses = {name: self._names_in(step.expressions()) for name, step in self.steps.items()}
        self.uses["met"] = self._names_in(self.criteria_expressions())

    def is_input(self, name: str, local_names: Collection[str]) -> bool:
        return not any(name in names for names in (local_names, self.framed, self.tables, BUILT_IN))

    def keyed_table(self, node: ast.expr) -> Table | None:
        table = self.tables.get(node.id) if isinstance(node, ast.Name) else None
        return table if table and table.entry.keys else None

    def reached_from(self, expressions: Iterable[Expression]) -> set[str]:
        """The steps and tables that these expressions use, directly or through other steps."""
        reached: set[str] = set()
        waiting = list(self._names_in(expressions))
        while waiting:
            if (name := waiting.pop()) not in reached:
                reached.add(name)
                waiting += self.uses.get(name, ())
        return reached

    def dependants(self, names: Iterable[str]) -> frozenset[str]:
        found = set(names)
        while more := {step for step, used in self.uses.items() if step not in found and not found.isdisjoint(used)}:
            found |= more
        return frozenset(found)

    def criteria_expressions(self) -> Iterator[Expression]:
        for criterion in self.definition.require:
            yield from expressions_in(criterion.when, criterion.test)

    def judging_expressions(self) -> Iterator[Expression]:
        """The expressions outside the steps that can affect a finding."""
        definition = self.definition
        yield from expressions_in(definition.subjects, definition.where)
        yield from self.criteria_expressions()
        for row in (*definition.verdicts, *definition.otherwise, *definition.left_out):
            yield from row.expressions()
        for note in definition.notes:
            yield from expressions_in(note.when, note.text)
        yield from (each.when for each in definition.not_checked_when)

    def all_expressions(self) -> Iterator[Expression]:
        """All expressions outside the steps, including those of levers and charts."""
        yield from self.judging_expressions()
        yield from self.definition.switched_off
        yield from self.definition.sheet.expressions()
        for step in self.definition.steps.values():
            yield from expressions_in(step.because, step.shown_when, *(case.because for case in step.cases))
        for lever in self.definition.levers:
            yield from expressions_in(lever.vary, lever.advice, lever.when)
        for chart in self.definition.charts:
            yield from frame_expressions(chart)
            for series in chart.series:
                yield from (*(series.for_each or {}).values(), *series.expressions())

    def _names_in(self, expressions: Iterable[Expression]) -> set[str]:
        return {name for each in expressions for name in each.names if name in self.framed or name in self.tables}


def frame_expressions(chart: ChartEntry) -> Iterator[Expression]:
    """A chart's expressions outside its series."""
    yield from expressions_in(chart.title, chart.when)
    for axis in filter(None, (chart.x, chart.y, chart.y2)):
        yield from expressions_in(axis.low, axis.high, axis.factor)

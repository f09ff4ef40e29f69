"""Mutation testing: changes each number of some rules in turn, and finds those that no example notices.

The rules are read and compiled once. Their compiled formulas ask `_FormulaNumbers` for each number, and a table's row
is swapped in place. A first run of each example records what it reaches, so a change is tried only where it matters.
"""

import ast
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from time import process_time
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.engine.authoring.examples import Example, examples_of
from shiprules.engine.authoring.mutation.mutants import (
    CellNumber,
    Number,
    changed_row,
    changes_of,
    numbers_of,
    steps_read_across,
)
from shiprules.engine.authoring.run_examples import differences_from, own_findings, plan_of
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.run.evaluate import Evaluation
from shiprules.engine.run.result import Finding
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.subjects import Judged
from shiprules.language.values.tables import Table
from shiprules.vessel.read.reading import read_vessel

MethodResults = dict[bytes, Any]
"""A cache of numerical methods' results. Many examples call a slow method with the same arguments."""


@dataclass(slots=True)
class Tally:
    tried: int = 0
    unnoticed: int = 0


@dataclass(slots=True)
class MutationReport:
    cells: Tally = field(default_factory=Tally)
    formulas: Tally = field(default_factory=Tally)
    survivors: list[Problem] = field(default_factory=list)
    """One for each number of which a change went unnoticed, in the order of the files."""

    def summary(self) -> str:
        return (
            f"numbers changed: {self.cells.tried + self.formulas.tried}, not noticed: {len(self.survivors)} "
            f"({self.cells.unnoticed} of {self.cells.tried} in table cells, "
            f"{self.formulas.unnoticed} of {self.formulas.tried} in formulas)"
        )


def mutate_rules(packs: Sequence[RuleTree], rule_ids: Iterable[str]) -> MutationReport:
    """Mutate these rules. For a pack, only its own files are mutated, not the built-in files that it uses."""
    tester, report = _Tester(packs, list(rule_ids)), MutationReport()
    for number in tester.numbers:
        outcomes = {value: tester.is_noticed(number, value) for value in changes_of(number.written)}
        tally = report.cells if isinstance(number, CellNumber) else report.formulas
        tally.tried += any(outcome is not None for outcome in outcomes.values())
        if unnoticed := [str(value) for value, outcome in outcomes.items() if outcome is False]:
            tally.unnoticed += 1
            cause = f"{number.where}: no example notices {number.written} changed to {' or '.join(unnoticed)}"
            report.survivors.append(number.place.problem(cause))
    return report


class _FormulaNumbers:
    """Gives compiled formulas their numbers, and records which were asked for."""

    def __init__(self, reached: set[int]) -> None:
        self.reached = reached
        self.changed: dict[ast.Constant, float] = {}

    def __call__(self, node: ast.Constant) -> Any:
        self.reached.add(id(node))
        return self.changed.get(node, node.value)


class _PreparedExample:
    """An example with its vessel read, and with what it reaches while no number is changed."""

    def __init__(self, example: Example, catalogue: Catalogue, reached: set[int], results: MethodResults) -> None:
        self.example, self._plan = example, plan_of(example, catalogue)
        self._submission = read_vessel(example.vessel)
        self._data = catalogue.custom.admitted(self._submission)
        reached.clear()
        self.holds_unchanged = self._holds(results)
        self.reached = frozenset(reached)
        self.seconds = 0.0
        """The duration of the last run. Quick examples are tried first."""

    def notices(self, results: MethodResults) -> bool:
        started = process_time()
        holds = self._holds(results)
        self.seconds = process_time() - started
        return not holds

    def _holds(self, results: MethodResults) -> bool:
        errors: list[bool] = []

        def note_error(finding: Finding, rule: Rule, judged: Judged) -> None:
            errors.append(finding.rule == self.example.rule_id and judged.outcome.has_error)

        evaluation = Evaluation(self._data, self._plan, note_error)
        evaluation.method_results = results
        findings, expect = own_findings(self.example, evaluation.result(self._submission)), self.example.expect
        if any(errors) and not any(each.says for each in expect):
            return False
        if not expect:
            return not findings
        return not any(difference for each in expect for difference in differences_from(each, findings))


class _Tester:
    def __init__(self, packs: Sequence[RuleTree], rule_ids: list[str]) -> None:
        self._reached: set[int] = set()
        self._formula_numbers = _FormulaNumbers(self._reached)
        self._catalogue = Catalogue(packs, self._reached, self._formula_numbers)
        related = self._related_rules(rule_ids)
        self._rules = self._compiled(related)
        self.numbers = self._numbers(rule_ids)
        self._unchanged_results: MethodResults = {}
        self._examples = [each for each in self._prepared(related) if each.holds_unchanged]
        self._last_to_notice: _PreparedExample | None = None

    def is_noticed(self, number: Number, value: float) -> bool | None:
        """None when the change is not tried, because the rule would not load with it."""
        if isinstance(number, CellNumber):
            return self._is_noticed_in_table(number, value)
        self._formula_numbers.changed = {number.node: value}
        noticed = self._any_notices(each for each in self._examples if id(number.node) in each.reached)
        self._formula_numbers.changed = {}
        return noticed

    def _is_noticed_in_table(self, number: CellNumber, value: float) -> bool | None:
        users = [(rule, table) for rule in self._rules if (table := _table_with(rule, number))]
        tables = [table for _, table in users]
        changed = changed_row(tables[0], number, value)
        if changed is None:
            return None
        originals = [table.rows[number.row] for table in tables]
        marks = set(map(id, (*tables, *originals)))
        for table in tables:
            table.replace_row(number.row, changed)
        noticed = self._any_notices(each for each in self._examples if not marks.isdisjoint(each.reached))
        if not noticed and number.column < len(tables[0].entry.keys):
            # A changed key can also catch an example that found no row before.
            user_ids = {rule.definition.id for rule, _ in users}
            others = (each for each in self._examples if marks.isdisjoint(each.reached))
            noticed = self._any_notices(each for each in others if each.example.rule_id in user_ids)
        for table, original in zip(tables, originals, strict=True):
            table.replace_row(number.row, original)
        return noticed

    def _any_notices(self, examples: Iterable[_PreparedExample]) -> bool:
        """Neighbouring numbers are often pinned by one example, so the last that noticed a change goes first."""
        results = dict(self._unchanged_results)
        for example in sorted(examples, key=lambda each: (each is not self._last_to_notice, each.seconds)):
            if example.notices(results):
                self._last_to_notice = example
                return True
        return False

    def _related_rules(self, rule_ids: list[str]) -> list[str]:
        """The rules whose examples count: the groups of these rules, and of all that share a file with them."""
        catalogue = self._catalogue
        trees = {catalogue.tree_of[rule_id] for rule_id in rule_ids}
        candidates = [rule_id for rule_id in catalogue.rule_ids if catalogue.tree_of[rule_id] in trees]
        files = {file for rule_id in rule_ids for file in self._files_of(rule_id)}
        groups = {each.partition(".")[0] for each in candidates if not files.isdisjoint(self._files_of(each))}
        return [rule_id for rule_id in candidates if rule_id.partition(".")[0] in groups]

    def _files_of(self, rule_id: str) -> Iterator[str | None]:
        for definition in self._catalogue.editions(rule_id):
            yield definition.file
            for entries in (definition.steps.values(), definition.tables.values(), definition.verdicts):
                yield from (entry.place.file for entry in entries)
            yield from (criterion.test.place.file for criterion in definition.require)

    def _compiled(self, rule_ids: Iterable[str]) -> list[Rule]:
        catalogue = self._catalogue
        return [catalogue.rule(definition) for rule_id in rule_ids for definition in catalogue.editions(rule_id)]

    def _numbers(self, rule_ids: list[str]) -> list[Number]:
        read_by_others = {step for rule in self._rules for step in steps_read_across(rule)}
        numbers: dict[Number, None] = {}
        for rule in self._compiled(rule_ids):
            tree = self._catalogue.tree_of[rule.definition.id]
            own_files = set(map(tree.shown, tree.files))
            numbers |= {each: None for each in numbers_of(rule, read_by_others) if each.place.file in own_files}
        return sorted(numbers, key=lambda number: (number.place.file or "", number.place.line or 0))

    def _prepared(self, rule_ids: list[str]) -> Iterator[_PreparedExample]:
        for rule_id in rule_ids:
            for example in examples_of(self._catalogue.tree_of[rule_id], rule_id):
                try:
                    yield _PreparedExample(example, self._catalogue, self._reached, self._unchanged_results)
                except InputError:
                    continue  # Skip an invalid example. `rules test` reports it.


def _table_with(rule: Rule, number: CellNumber) -> Table | None:
    """This rule's copy of the table that holds the number, or None if the rule lacks or replaces the table."""
    table = rule.vocabulary.tables.get(number.table)
    return table if table and table.entry.place.file == number.place.file else None

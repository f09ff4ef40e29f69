"""Lists the branches of a rule, and whether its examples reached each one."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass

from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression, Place


@dataclass(frozen=True, slots=True)
class Branch:
    """A branch of a rule file. Instances from different rules that share the file compare equal."""

    place: Place
    description: str


def branches_of(rule: Rule) -> Iterator[tuple[Branch, bool]]:
    """Each case, inline choice, verdict row, note and table row that a finding can reach, and whether one has."""
    reached, definition, vocabulary = rule.reached or set(), rule.definition, rule.vocabulary
    expressions = list(vocabulary.judging_expressions())
    for name in sorted(vocabulary.reached_from(expressions)):
        if table := vocabulary.tables.get(name):
            for number, row in enumerate(table.rows, 1):
                yield Branch(row.place, f"row {number} of the table {name}"), id(table) in reached or id(row) in reached
        elif step := definition.steps.get(name):
            expressions += step.expressions()
            for case in step.cases:
                which = f"the case `{case.when.source}`" if case.when else "the last case"
                yield Branch(case.place, f"{which} of the step {name}"), id(case) in reached
    for verdict_row in (*definition.verdicts, *definition.otherwise, *definition.left_out):
        yield (
            Branch(verdict_row.place, f"the verdict row for {verdict_row.verdict or 'the inputs under `needs`'}"),
            id(verdict_row) in reached,
        )
    for note in definition.notes:
        yield Branch(note.place, "the note"), id(note) in reached
    for expression in expressions:
        yield from _choices(expression, reached)


def _choices(expression: Expression, reached: set[int]) -> Iterator[tuple[Branch, bool]]:
    for node in ast.walk(expression.tree):
        if isinstance(node, ast.IfExp):
            for answer, choice in (("true", node.body), ("false", node.orelse)):
                yield Branch(expression.place, f"`if {ast.unparse(node.test)}` being {answer}"), id(choice) in reached

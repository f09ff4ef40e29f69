"""The numbers of a rule that can change a finding, and the small changes that mutation testing makes to each."""

import ast
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression, Place, called_name
from shiprules.language.syntax.rule_file import Step, expressions_in
from shiprules.language.values.tables import Band, Table, TableRow

_EDGE = re.compile(r"-?[0-9][0-9_]*(?:\.[0-9]+)?")
_YEARS = range(2001, 2100)
_CONTEXT = 24
"""Characters of a formula that are quoted on each side of a number."""


@dataclass(frozen=True, slots=True)
class FormulaNumber:
    place: Place
    where: str
    written: str
    node: ast.Constant


@dataclass(frozen=True, slots=True)
class CellNumber:
    """A number in a table. Instances from different rules that share the table compare equal."""

    place: Place
    where: str
    written: str
    table: str
    row: int
    column: int
    position: tuple[int, ...]
    """Indexes into a cell that is a list. In a band, the offset of the edge in its text."""


Number = FormulaNumber | CellNumber


def changes_of(written: str) -> tuple[float, float]:
    """The number moved down and up by one unit of its last written digit, or by 1 % if that is more.

    A whole number stays whole, since it may be a count or an index, and a year moves by one.
    """
    if written.lstrip("-").isdigit():
        whole = int(written)
        step = 1 if whole in _YEARS else max(1, abs(whole) // 100)
        return whole - step, whole + step
    number = Decimal(written)
    unit = Decimal(1).scaleb(int(number.as_tuple().exponent))
    change = max(unit, abs(number) / 100 // unit * unit)
    return float(number - change), float(number + change)


def numbers_of(rule: Rule, read_by_others: Collection[str]) -> Iterator[Number]:
    """The numbers that can affect a finding. `read_by_others` names the steps that other rules read with `across`."""
    deciding = _deciding_expressions(rule, read_by_others)
    for expression, owner in deciding.items():
        yield from _formula_numbers(expression, owner)
    vocabulary = rule.vocabulary
    in_steps = (each for step in vocabulary.steps.values() for each in step.expressions())
    # A column that no expression names may be picked by a computed name, so it is still tried.
    only_shown = _members_named([*in_steps, *vocabulary.all_expressions()]) - _members_named(deciding)
    names = {name for expression in deciding for name in expression.names}
    for name, table in vocabulary.tables.items():
        if name in names:
            yield from _cell_numbers(table, only_shown.difference(table.entry.keys))


def steps_read_across(rule: Rule) -> Iterator[str]:
    for expression in _deciding_expressions(rule, ()):
        for node in ast.walk(expression.tree) if "across" in expression.names else ():
            match node:
                case ast.Call(ast.Name("across"), [_, ast.Constant(str(step))]):
                    yield step


def changed_row(table: Table, number: CellNumber, value: float) -> TableRow | None:
    """None when the rule would not load with this change: rows would overlap, or a band would be empty."""
    rows = list(table.entry.rows)
    cells = rows[number.row] = list(rows[number.row])
    cells[number.column] = _changed_cell(cells[number.column], number.position, value)
    is_key = number.column < len(table.entry.keys)
    changed = Table(table.name, table.entry.model_copy(update={"rows": rows if is_key else [cells]}))
    return None if changed.problems else changed.rows[number.row if is_key else 0]


def _changed_cell(cell: Any, position: tuple[int, ...], value: float) -> Any:
    if not position:
        return value
    index = position[0]
    if isinstance(cell, str):
        return cell[:index] + _EDGE.sub(f"{Decimal(str(value)):f}", cell[index:], count=1)
    return [*cell[:index], _changed_cell(cell[index], position[1:], value), *cell[index + 1 :]]


def _deciding_expressions(rule: Rule, read_by_others: Collection[str]) -> dict[Expression, str]:
    """Each expression that bears on a verdict or a reported figure, with the part of the rule that holds it."""
    definition = rule.definition
    found = dict.fromkeys(expressions_in(definition.subjects), "for_each")
    found |= dict.fromkeys(expressions_in(definition.where), "where")
    found |= dict.fromkeys(rule.vocabulary.criteria_expressions(), "require")
    for row in (*definition.verdicts, *definition.otherwise):
        parts = expressions_in(row.when, *row.needs, *row.show, *row.missing, row.figure)
        found |= dict.fromkeys(parts, f"verdict row for {row.verdict or 'inputs'}")
    waiting = [*read_by_others, *(name for expression in found for name in expression.names)]
    steps = dict(definition.steps)
    while waiting:
        if step := steps.pop(name := waiting.pop(), None):
            for expression in _outside_messages(step):
                found[expression] = f"step {name}"
                waiting += expression.names
    return found


def _outside_messages(step: Step) -> Iterator[Expression]:
    yield from step.needs
    for case in step.branches():
        yield from expressions_in(case.when, case.formula)


def _members_named(expressions: Collection[Expression]) -> set[str]:
    nodes = [node for expression in expressions for node in ast.walk(expression.tree)]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    return texts | {node.attr for node in nodes if isinstance(node, ast.Attribute)}


def _formula_numbers(expression: Expression, owner: str) -> Iterator[FormulaNumber]:
    nodes = list(ast.walk(expression.tree))
    # How finely `solve` scans is a setting of the search, not a figure of the rule.
    solves = (node for node in nodes if isinstance(node, ast.Call) and called_name(node) == "solve")
    settings = {keyword.value for call in solves for keyword in call.keywords}
    constants = [node for node in nodes if isinstance(node, ast.Constant) and node not in settings]
    source = expression.source.encode()  # The parser's offsets count bytes.
    for node in sorted((node for node in constants if is_number(node.value)), key=lambda node: node.col_offset):
        before, after = source[: node.col_offset].decode(), source[node.end_col_offset :].decode()
        written = source[node.col_offset : node.end_col_offset].decode()
        before = f"…{before[-_CONTEXT:]}" if len(before) > _CONTEXT else before
        after = f"{after[:_CONTEXT]}…" if len(after) > _CONTEXT else after
        where = f"{owner}, in `{before}«{written}»{after}`" if before or after else owner
        digits = str(node.value) if isinstance(node.value, int) else written.replace("_", "")
        yield FormulaNumber(expression.place, where, digits, node)


def _cell_numbers(table: Table, skipped_columns: Collection[str]) -> Iterator[CellNumber]:
    for index, (row, cells) in enumerate(zip(table.rows, table.entry.rows, strict=True)):
        keys = ", ".join(str(cell) for cell in cells[: len(row.cells)])
        for column, (heading, cell) in enumerate(zip(table.headings, cells, strict=True)):
            if heading in skipped_columns:
                continue
            where = f"table {table.name}, row {index + 1}{f' ({keys})' if keys else ''}, column {heading}"
            is_band = column < len(row.cells) and isinstance(row.cells[column], Band)
            for position, written in _edges_of(cell) if is_band else _numbers_in(cell):
                yield CellNumber(row.place, where, written, table.name, index, column, position)


def _edges_of(band: str) -> Iterator[tuple[tuple[int, ...], str]]:
    return (((edge.start(),), edge[0].replace("_", "")) for edge in _EDGE.finditer(band))


def _numbers_in(cell: Any, position: tuple[int, ...] = ()) -> Iterator[tuple[tuple[int, ...], str]]:
    if is_number(cell):
        yield position, getattr(cell, "text", str(cell))
    elif isinstance(cell, list):
        for index, item in enumerate(cell):
            yield from _numbers_in(item, (*position, index))

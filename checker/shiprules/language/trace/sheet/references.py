"""Writes the steps, inputs and table cells that a formula refers to, and notes them on its line."""

import ast
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.record import Record
from shiprules.common.text import Text
from shiprules.language.syntax.expressions import LITERALS, index_keys
from shiprules.language.trace.sheet.line import SheetLine
from shiprules.language.trace.sheet.position import Position
from shiprules.language.trace.sheet.written import Written, number_term
from shiprules.language.trace.terms import Term
from shiprules.language.values.tables import TableRow


def write_name(node: ast.Name, at: Position) -> Written:
    """A bare name: a step, a constant, an input, a parameter or a loop's variable."""
    name = node.id
    if name in at.walk.steps and name not in at.scope and not at.walk.steps[name].of:
        return write_step(at.walk.line_of(name, at.frame, (), {}, None), at)
    if name == "pi":
        return Written(Term("name", "pi"), Term("name", "pi"))
    if name in at.walk.steps or name in at.walk.rule.definition.tables:
        return Written(None, number_term(None))
    value = at.value(node)
    if name in LITERALS:
        return Written(number_term(value), number_term(value))
    if name not in at.scope and name in at.frame.data.shape.members:
        return _input(at.frame.data, name, value, at)
    if isinstance(value, TableRow) and not any(row is value for row in at.line.rows):
        at.line.rows.append(value)
    # A parameter takes its argument's symbol, so that the formula names what the rest of the sheet names.
    argument = at.symbols.get(name)
    is_plain = argument is not None and argument.kind in ("symbol", "name", "input")
    is_plain |= argument is not None and at.line.step.sheet == "inline"
    is_stated = name in at.walk.rule.definition.sheet.symbols
    symbol = argument if is_plain and not is_stated else at.walk.symbols.of_path(name) or argument
    return Written(symbol, number_term(value))


def write_step(used: SheetLine, at: Position) -> Written:
    """A step inside a formula: its symbol, or its own formula where it has no line on the sheet."""
    step, line = used.step, at.line
    is_spelt_out = step.sheet == "inline" or (step.hidden and step.sheet is None and is_number(used.value))
    if is_spelt_out and used.numbers:
        line.uses += used.uses
        line.rows += [row for row in used.rows if not any(row is each for each in line.rows)]
        line.inputs += used.inputs
        line.is_numerical |= used.is_numerical
        line.reason = line.reason or used.reason
        line.folded += [used, *used.folded]
        return Written(used.formula, used.numbers)
    number = number_term(used.value, exact=bool(used.numbers and used.numbers.exact))
    is_constant = used.formula is not None and used.formula.kind == "value" and not (step.cases or used.rows)
    if step.sheet == "omit" or (is_constant and used.symbol is None and step.sheet is None):
        line.folded.append(used)
        return Written(at.walk.symbols.of_step(used.name) or number, number)
    line.uses.append(used)
    if isinstance(used.value, TableRow) and step.of:
        line.rows.append(used.value)
    return Written(at.walk.name_of(used.name), number)


def write_reference(node: ast.Attribute | ast.Subscript, at: Position) -> Written:
    """`a.b` or `a[b]`: an input, a cell of a table, or a member of a computed value."""
    value, holder = at.value(node), at.value(node.value)
    keys = index_keys(node.slice) if isinstance(node, ast.Subscript) else []
    for part in (node.value, *(key for key in keys if not isinstance(key, ast.Slice))):
        at.walk.write(part, at)
    key = node.attr if isinstance(node, ast.Attribute) else None
    if keys and isinstance(holder, dict) and not isinstance(keys[0], ast.Slice):
        key = at.value(keys[0])
    if isinstance(holder, Record) and isinstance(key, str):
        return _input(holder, key, value, at)
    row = holder if isinstance(holder, TableRow) else value
    if isinstance(row, TableRow) and not any(row is each for each in at.line.rows):
        at.line.rows.append(row)
    number = number_term(value, exact=isinstance(holder, TableRow))
    symbol = at.walk.symbols.of_node(node) if isinstance(node, ast.Attribute) else None
    if isinstance(holder, TableRow):
        return Written(symbol or number, number)
    return Written(symbol or (at.walk.symbols.of_member(key) if isinstance(key, str) else None), number)


def _input(holder: Record, key: str, value: Any, at: Position) -> Written:
    """An input of the vessel, which is also noted among the line's inputs."""
    path, shape = holder.path_of(key), holder.shape.member(key)
    if not isinstance(value, Record):
        at.line.inputs.append(path)
    label = (shape and shape.label) or Text(key.replace("_", " "))
    return Written(Term("input", path, value=label), number_term(value, exact=True))

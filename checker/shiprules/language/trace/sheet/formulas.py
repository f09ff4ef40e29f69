"""Writes a formula in symbols and in numbers, along the branches that were taken."""

import ast

from shiprules.common.text import Text
from shiprules.language.syntax.expressions import is_comprehension, operands_of
from shiprules.language.trace.sheet.calls import write_call
from shiprules.language.trace.sheet.line import LITERAL
from shiprules.language.trace.sheet.loops import write_items
from shiprules.language.trace.sheet.position import Position
from shiprules.language.trace.sheet.references import write_name, write_reference
from shiprules.language.trace.sheet.written import Written, joined, number_term
from shiprules.language.trace.terms import Term, operation


def write_formula(node: ast.expr, at: Position) -> Written:
    """Any part of a formula. One that is not arithmetic is given by its value alone."""
    if isinstance(node, ast.Constant):
        return Written(*[Term("value", LITERAL, value=node.value, exact=True)] * 2)
    if isinstance(node, ast.Name):
        return write_name(node, at)
    if isinstance(node, (ast.Attribute, ast.Subscript)):
        return write_reference(node, at)
    if isinstance(node, ast.IfExp) and isinstance(taken := at.value(node.test), bool):
        return write_formula(node.body if taken else node.orelse, at)
    if isinstance(node, (ast.BinOp, ast.UnaryOp, ast.Compare)):
        return _operation(node, at)
    if isinstance(node, (ast.List, ast.Tuple)):
        return joined("list", "", [write_formula(each, at) for each in node.elts])
    if isinstance(node, ast.Call) and (written := write_call(node, at)):
        return written
    if is_comprehension(node):
        items = write_items(node, at)
        return Written(items[0][1].symbols if items else None, number_term(at.value(node)))
    return Written(None, number_term(at.value(node)))


def _operation(node: ast.expr, at: Position) -> Written:
    parts = [write_formula(each, at) for each in operands_of(node)]
    if isinstance(node, ast.BinOp) and isinstance(value := at.value(node), (list, str, Text)):
        return Written(None, number_term(value))
    symbols = [part.symbols for part in parts if part.symbols]
    numbers = operation(node, [part.numbers for part in parts])
    if isinstance(node, ast.UnaryOp) and isinstance(node.operand, ast.Constant):
        return Written(*[number_term(at.value(node), exact=True)] * 2)
    return Written(operation(node, symbols) if len(symbols) == len(parts) else None, numbers)

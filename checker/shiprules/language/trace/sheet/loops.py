"""Writes loops and lists: their sums, their least and greatest values, and which item governs."""

import ast
from dataclasses import replace
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.language.syntax.expressions import Comprehension, is_comprehension
from shiprules.language.trace.evaluated import Scope, loop_scopes
from shiprules.language.trace.sheet.line import SheetLine, list_of, member_name, shape_of
from shiprules.language.trace.sheet.position import Position
from shiprules.language.trace.sheet.written import Written, joined, number_term
from shiprules.language.trace.terms import Term

MAX_ITEMS_WRITTEN = 12
"""A longer sum or list is given by its result."""
MAX_ITEMS_WALKED = 60
MAX_ITEMS = 2000


def write_items(node: Comprehension, at: Position, chosen: int = 0) -> list[tuple[Any, Written]]:
    """Each item of a loop with its formula. Of a long list without names, only the `chosen` item is walked."""

    def visit(items: ast.expr, scope: Scope) -> None:
        at.walk.write(items, replace(at, scope=scope))

    found = []
    scopes = loop_scopes(at.walk.rule, node, at.frame, at.scope, MAX_ITEMS, visit) or []
    for index, scope in enumerate(scopes):
        inner = replace(at, scope=scope)
        item = next((value for name, value in scope.items() if name not in at.scope and member_name(value)), None)
        is_walked = index < MAX_ITEMS_WALKED if item is not None else len(scopes) <= MAX_ITEMS_WRITTEN
        if is_walked or index == chosen:
            found.append((item, at.walk.write(node.elt, inner)))
        else:
            found.append((item, Written(None, number_term(None))))
    return found


def write_first(node: ast.Call, at: Position) -> Written | None:
    """The formula of the first item that the loop yields."""
    loop = node.args[0]
    assert is_comprehension(loop)
    scopes = loop_scopes(at.walk.rule, loop, at.frame, at.scope, MAX_ITEMS, lambda items, scope: None)
    return at.walk.write(loop.elt, replace(at, scope=scopes[0])) if scopes else None


def write_sum(node: Comprehension, at: Position) -> Written | None:
    """A sum over a loop, term by term unless it is long."""
    parts = [part for _, part in write_items(node, at)]
    if not parts:
        return None
    symbols = parts[0].symbols and Term("call", parts=(Term("name", "sum"), parts[0].symbols))
    if len({shape_of(part.symbols) for part in parts if part.symbols}) > 1:
        # The items take different formulas, so no one of them can stand for the rest.
        symbols = joined("operation", "+", parts).symbols if len(parts) <= MAX_ITEMS_WRITTEN else None
    if len(parts) > MAX_ITEMS_WRITTEN:
        values = at.value(node)
        return Written(symbols, number_term(sum(filter(is_number, values)) if isinstance(values, list) else values))
    return Written(symbols, joined("operation", "+", parts).numbers if parts[1:] else parts[0].numbers)


def write_extreme(name: str, node: Comprehension, at: Position) -> Written | None:
    """Reads "least of Fr 210: 4.2, Fr 195: 5.9", and notes which item governs."""
    values = at.value(node)
    if not isinstance(values, list) or not values or not all(map(is_number, values)):
        write_items(node, at)
        return None
    result = min(values) if name == "min" else max(values)
    if len(items := write_items(node, at, values.index(result))) != len(values):
        return None
    if not items[1:]:
        return items[0][1]
    governing, written = items[values.index(result)]
    if at.walk.is_member(governing):
        at.walk.governing.setdefault(list_of(governing), governing)
    symbols = written.symbols and Term("call", parts=(Term("name", name), written.symbols))
    if len(items) > MAX_ITEMS_WRITTEN:
        return Written(symbols, number_term(result))
    named = (
        Term("item", member_name(item) or "", (number_term(value),))
        for (item, _), value in zip(items, values, strict=True)
    )
    return Written(symbols, Term("extreme", name, tuple(named)))


def write_extreme_of_list(name: str, items: Written, values: Any) -> Written | None:
    """The least or greatest of a list that is not written as a loop."""
    head = (Term("name", name),)
    if items.numbers.kind == "list":
        symbols = items.symbols and Term("call", parts=(*head, *items.symbols.parts))
        return Written(symbols, Term("call", parts=(*head, *items.numbers.parts)))
    if not isinstance(values, list) or not 1 < len(values) <= MAX_ITEMS_WRITTEN:
        return None
    return Written(None, Term("extreme", name, tuple(Term("item", parts=(number_term(each),)) for each in values)))


def note_governing(lines: list[SheetLine], result: Any, at: Position) -> None:
    """Of the lines behind a least or greatest value, the one that equals it names the governing item."""
    for line in lines:
        if line.member is not None and is_number(result) and line.value == result:
            at.walk.governing.setdefault(list_of(line.member), line.member)

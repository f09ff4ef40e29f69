"""Writes the calls in a formula: mathematical functions, steps with parameters, interpolation, solve and rework."""

import ast
import math
from dataclasses import replace

from shiprules.common.numbers import is_number
from shiprules.language.syntax.expressions import called_name, is_comprehension
from shiprules.language.trace.sheet.loops import (
    MAX_ITEMS_WRITTEN,
    note_governing,
    write_extreme,
    write_extreme_of_list,
    write_first,
    write_sum,
)
from shiprules.language.trace.sheet.position import Position
from shiprules.language.trace.sheet.references import write_step
from shiprules.language.trace.sheet.written import Written, joined, number_term
from shiprules.language.trace.terms import Term

_MATHEMATICS = frozenset({
    "min", "max", "clamp", "abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "atan2",
    "hypot", "floor", "ceil", "round",
})  # fmt: skip
_NOT_CALCULATIONS = frozenset({
    "given", "known", "missing", "worked", "findings", "across", "step_of", "traced", "with_input", "any", "all",
    "date",
})  # fmt: skip


def write_call(node: ast.Call, at: Position) -> Written | None:
    """None where the call is given by its value alone."""
    name = called_name(node)
    special = {"rework": _rework, "first": write_first, "solve": _solve, "assume": _assume}
    if name in special:
        return special[name](node, at)
    if name in _NOT_CALCULATIONS:
        return None
    if name in at.walk.steps:
        return _step_call(name, node, at)
    if name in ("sum", "min", "max") and len(node.args) == 1 and is_comprehension(loop := node.args[0]):
        return write_sum(loop, at) if name == "sum" else write_extreme(name, loop, at)
    if name in ("where_least", "where_greatest") and is_comprehension(loop := node.args[0]):
        write_extreme("min" if name == "where_least" else "max", loop, at)
        at.line.is_numerical = True
        return None
    used_before = len(at.line.uses)
    parts = [at.walk.write(each, at) for each in (*node.args, *(keyword.value for keyword in node.keywords))]
    if name == "interpolate":
        return _interpolation(node, at)
    if name in ("min", "max") and len(parts) == 1:
        note_governing(at.line.uses[used_before:], at.value(node), at)
        return write_extreme_of_list(name, parts[0], at.value(node.args[0]))
    if name == "radians":
        per_degree = Term("operation", "/", (Term("name", "pi"), number_term(180)))
        return joined("operation", "*", [parts[0], Written(per_degree, per_degree)])
    if name == "round" and _only_tidies(node, at):
        return parts[0]
    if name in _MATHEMATICS:
        return joined("call", "", parts, (Term("name", name),))
    if name == "sum" and isinstance(items := at.value(node.args[0]), list) and items[1:]:
        total = Term("operation", "+", tuple(map(number_term, items)))
        return Written(None, total) if len(items) <= MAX_ITEMS_WRITTEN else None
    at.line.is_numerical |= "." in name
    return None


def _only_tidies(node: ast.Call, at: Position) -> bool:
    """Whether a rounding removes no more than the error of floating point."""
    before, after = at.value(node.args[0]), at.value(node)
    return is_number(before) and is_number(after) and math.isclose(before, after, abs_tol=1e-9)


def _step_call(name: str, node: ast.Call, at: Position) -> Written:
    """A step with parameters, which gets a line of its own for these arguments."""
    parts = [at.walk.write(each, at) for each in node.args]
    arguments = tuple(at.value(each) for each in node.args)
    symbols = {parameter: part.symbols for parameter, part in zip(at.walk.steps[name].of, parts, strict=True)}
    line = at.walk.line_of(name, at.frame, arguments, symbols, at.line.member)
    written = write_step(line, at)
    shown = [part for part, value in zip(parts, arguments, strict=True) if is_number(value)]
    if shown and line in at.line.uses and line.symbol and written.symbols:
        return Written(joined("call", "", shown, (written.symbols,)).symbols or written.symbols, written.numbers)
    return written


def _interpolation(node: ast.Call, at: Position) -> Written | None:
    """The straight line between the two points on either side, which is all that a checker needs of a curve."""
    x, xs, ys = (at.value(each) for each in node.args)
    if not is_number(at.value(node)) or len(xs) < 2:
        return None
    end = next((index for index in range(1, len(xs)) if x <= xs[index]), len(xs) - 1)

    def of(sign: str, *parts: Term | float) -> Term:
        return Term("operation", sign, tuple(part if isinstance(part, Term) else number_term(part) for part in parts))

    share = of("/", of("-", x, xs[end - 1]), of("-", xs[end], xs[end - 1]))
    return Written(None, of("+", ys[end - 1], of("*", of("-", ys[end], ys[end - 1]), share)))


def _assume(node: ast.Call, at: Position) -> Written:
    return Written(at.walk.write(node.args[0], at).symbols, number_term(at.value(node), exact=True))


def _solve(node: ast.Call, at: Position) -> Written | None:
    """The condition is worked at the solution, so that a checker can confirm it without searching."""
    name, solution = ast.unparse(node.args[1]), at.value(node)
    if not is_number(solution):
        return None
    if name in at.walk.steps:
        solved = at.walk.changed(at, (name,), (solution,))
    else:
        solved = replace(at, scope=at.scope | {name: solution})
    test = at.walk.write(node.args[0], solved).symbols if solved else None
    if solved and name in at.walk.steps:
        at.walk.line_of(name, solved.frame, (), {}, None).is_unknown_of_equation = True
    at.line.is_numerical = test is None
    return Written(test and Term("solution", parts=(at.walk.name_of(name), test)), number_term(solution))


def _rework(node: ast.Call, at: Position) -> Written | None:
    """A formula that is worked again with some steps or inputs changed."""
    names = tuple(str(keyword.arg) for keyword in node.keywords)
    for keyword in node.keywords:
        at.walk.write(keyword.value, at)
    changed = at.walk.changed(at, names, tuple(at.value(keyword.value) for keyword in node.keywords))
    return at.walk.write(node.args[0], changed) if changed else None

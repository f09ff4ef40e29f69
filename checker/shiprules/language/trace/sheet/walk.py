"""Builds sheet lines by walking the evaluated formulas from the top down, along the branches that were taken."""

import ast
import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from shiprules.common.numbers import is_number
from shiprules.common.record import Record
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import (
    LITERALS,
    Comprehension,
    called_name,
    index_keys,
    is_comprehension,
    operands_of,
)
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.trace.evaluated import Scope, loop_scopes, value_of
from shiprules.language.trace.sheet.line import LITERAL, SheetLine, Symbols, list_of, member_name, shape_of
from shiprules.language.trace.terms import Term, negated, operation
from shiprules.language.values.tables import TableRow

MAX_ITEMS_WRITTEN = 12
"""A longer sum or list is given by its result."""
MAX_ITEMS_WALKED = 60
MAX_ITEMS = 2000
MAX_LINES = 4000
MAX_DEPTH = 60
_MATHEMATICS = frozenset({
    "min", "max", "clamp", "abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "atan2",
    "hypot", "floor", "ceil", "round",
})  # fmt: skip
_NOT_CALCULATIONS = frozenset({
    "given", "known", "missing", "worked", "findings", "across", "step_of", "traced", "with_input", "any", "all",
    "date",
})  # fmt: skip


class Written(NamedTuple):
    """A part of a formula in symbols, if it can be written so, and in numbers."""

    symbols: Term | None
    numbers: Term


@dataclass(frozen=True, slots=True)
class _At:
    """Where the walk stands."""

    line: SheetLine
    frame: Frame
    scope: Scope
    symbols: dict[str, Term | None]
    """The arguments of the step, in symbols, by parameter."""


def _number(value: Any, *, exact: bool = False) -> Term:
    return Term("value", value=value, exact=exact)


def _joined(kind: Any, text: str, parts: list[Written], head: tuple[Term, ...] = ()) -> Written:
    symbols = [part.symbols for part in parts if part.symbols]
    whole = Term(kind, text, (*head, *symbols)) if len(symbols) == len(parts) else None
    return Written(whole, Term(kind, text, (*head, *(part.numbers for part in parts))))


class SheetWalk:
    def __init__(self, rule: Rule, frame: Frame) -> None:
        self.rule, self.frame, self.steps = rule, frame, rule.definition.steps
        self.symbols = Symbols(rule.definition)
        self.governing: dict[str, Record] = {}
        """By the path of a list, the item that gave a least or greatest value."""
        self._subject = frame.worked.get(rule.definition.subject or "")
        self._lines: dict[tuple[Any, ...], SheetLine] = {}
        self._variants: dict[int, tuple[tuple[str, Any], ...]] = {}
        self._depth = 0

    def step(self, name: str) -> SheetLine:
        return self._line(name, self.frame, (), {}, None)

    def formula(self, node: ast.expr) -> SheetLine:
        """A line for an expression outside the steps, such as a criterion."""
        line = SheetLine("", Step.model_construct(), None, value_of(self.rule, node, self.frame, {}))
        line.formula, line.numbers = self._written(node, _At(line, self.frame, {}, {}))
        return line

    def words(self, template: Template | None, frame: Frame | None = None, scope: Scope | None = None) -> Text | None:
        """None if a placeholder cannot be filled."""
        if template is None:
            return None
        text = (frame or self.frame).attempt("", lambda each: self.rule.words(template, each, scope or {}))
        return text if isinstance(text, Text) else None

    def is_meaningless(self, step: Step, frame: Frame, scope: Scope) -> bool:
        if (test := step.shown_when) is None:
            return False
        return frame.attempt("", lambda each: value_of(self.rule, test.tree, each, scope)) is False

    def _value(self, node: ast.expr, at: _At) -> Any:
        return value_of(self.rule, node, at.frame, at.scope)

    def _line(
        self,
        name: str,
        frame: Frame,
        arguments: tuple[Any, ...],
        symbols: dict[str, Term | None],
        member: Record | None,
    ) -> SheetLine:
        while frame.parent is not None and name not in frame.affected:
            frame = frame.parent
        key = (name, id(frame), *(getattr(each, "path", None) or repr(each)[:2000] for each in arguments))
        if key in self._lines:
            return self._lines[key]
        step, changes = self.steps[name], self._variants.get(id(frame), ())
        value = frame.call(name, *arguments) if step.of else frame[name]
        members = [each for each in (*dict(changes).values(), *arguments) if self._is_member(each)]
        is_set = name in dict(changes)
        if changes and not (members or step.of or is_set) and frame.parent and frame.parent.worked.get(name) == value:
            return self._line(name, frame.parent, (), {}, None)
        symbol = self.symbols.of_step(name)
        if symbol and (numbers := [_number(each) for each in arguments if is_number(each)]):
            symbol = Term("call", parts=(symbol, *numbers))
        line = self._lines[key] = SheetLine(name, step, symbol, value, step.clause, step.standing)
        line.member = members[-1] if members else member if step.of else None
        line.is_direct = not (changes or step.of)
        line.variant = tuple((self._name_of(each), set_to) for each, set_to in changes if not isinstance(set_to, dict))
        if not is_set and len(self._lines) < MAX_LINES and self._depth < MAX_DEPTH and frame.budget[0] > 0:
            self._depth += 1
            self._work(_At(line, frame, dict(zip(step.of, arguments, strict=True)), symbols))
            self._depth -= 1
        return line

    def _is_member(self, value: Any) -> bool:
        return isinstance(value, Record) and value.path.endswith("]") and value is not self._subject

    def _name_of(self, name: str) -> Term:
        if name not in self.steps:
            return self.symbols.of_path(name) or Term("words", value=Text(name.replace("_", " ")))
        label = self.steps[name].label or Text(name.replace("_", " "))
        return self.symbols.of_step(name) or Term("words", value=label)

    def _work(self, at: _At) -> None:
        line, step = at.line, at.line.step
        case = self._case_taken(step, at)
        if case is None:
            return
        line.clause, line.standing = case.clause or step.clause, case.standing or step.standing
        line.reason = self.words(case.because or step.because, at.frame, at.scope)
        if self.is_meaningless(step, at.frame, at.scope):
            line.value = None
            if step.sheet == "worked":
                self._keep_steps_behind(case, at)
            return
        is_test = isinstance(line.value, (bool, Text))
        if case.formula is None or step.sheet in ("value", "omit") or (is_test and step.sheet != "worked"):
            return
        node, tests = case.formula.tree, [(case.when.tree, True)] if case.when else []
        while isinstance(node, ast.IfExp) and isinstance(taken := self._value(node.test, at), bool):
            tests.append((node.test, taken))
            node = node.body if taken else node.orelse
        line.formula, line.numbers = self._written(node, at)
        if line.numbers.kind == "value":
            is_step = isinstance(node, ast.Name) or (isinstance(node, ast.Call) and called_name(node) in self.steps)
            if is_step and line.uses and line.uses[-1].value == line.value:
                line.copies = line.uses[-1]
            elif len(line.inputs) == 1 and not line.uses and not line.rows and line.formula:
                line.copies = line.inputs[0]
        if line.reason is None:
            found = [term for test, taken in tests for term in self._comparisons(test, taken, at)]
            line.condition = Term("operation", "and", tuple(found)) if found[1:] else next(iter(found), None)

    def _keep_steps_behind(self, case: Case, at: _At) -> None:
        """A step with no result prints no formula, but the steps that it rests on show why there is none."""
        if case.when:
            self._comparisons(case.when.tree, True, at)
        if case.formula:
            self._written(case.formula.tree, at)

    def _case_taken(self, step: Step, at: _At) -> Case | None:
        for case in step.branches():
            if (holds := case.when is None or self._value(case.when.tree, at)) is not False:
                return case if holds is True else None
        return None

    def _comparisons(self, test: ast.expr, taken: bool, at: _At) -> list[Term]:
        """The parts of a condition that compare numbers. The rest is program logic, and is not printed."""
        if isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And) and taken:
            return [term for part in test.values for term in self._comparisons(part, taken, at)]
        if not (isinstance(test, ast.Compare) and all(is_number(self._value(each, at)) for each in operands_of(test))):
            return []
        trial = SheetLine("", at.line.step, None, None)
        symbols = self._written(test, replace(at, line=trial)).symbols
        if symbols is None or all(part.kind == "value" for part in symbols.parts):
            return []
        at.line.uses += trial.uses
        return [symbols if taken else negated(symbols)]

    def _written(self, node: ast.expr, at: _At) -> Written:
        if isinstance(node, ast.Constant):
            return Written(*[Term("value", LITERAL, value=node.value, exact=True)] * 2)
        if isinstance(node, ast.Name):
            return self._name(node, at)
        if isinstance(node, (ast.Attribute, ast.Subscript)):
            return self._reference(node, at)
        if isinstance(node, ast.IfExp) and isinstance(taken := self._value(node.test, at), bool):
            return self._written(node.body if taken else node.orelse, at)
        if isinstance(node, (ast.BinOp, ast.UnaryOp, ast.Compare)):
            return self._operation(node, at)
        if isinstance(node, (ast.List, ast.Tuple)):
            return _joined("list", "", [self._written(each, at) for each in node.elts])
        if isinstance(node, ast.Call) and (written := self._call(node, at)):
            return written
        if is_comprehension(node):
            items = self._items(node, at)
            return Written(items[0][1].symbols if items else None, _number(self._value(node, at)))
        return Written(None, _number(self._value(node, at)))

    def _operation(self, node: ast.expr, at: _At) -> Written:
        parts = [self._written(each, at) for each in operands_of(node)]
        if isinstance(node, ast.BinOp) and isinstance(value := self._value(node, at), (list, str, Text)):
            return Written(None, _number(value))
        symbols = [part.symbols for part in parts if part.symbols]
        numbers = operation(node, [part.numbers for part in parts])
        if isinstance(node, ast.UnaryOp) and isinstance(node.operand, ast.Constant):
            return Written(*[_number(self._value(node, at), exact=True)] * 2)
        return Written(operation(node, symbols) if len(symbols) == len(parts) else None, numbers)

    def _name(self, node: ast.Name, at: _At) -> Written:
        name = node.id
        if name in self.steps and name not in at.scope and not self.steps[name].of:
            return self._used(self._line(name, at.frame, (), {}, None), at)
        if name == "pi":
            return Written(Term("name", "pi"), Term("name", "pi"))
        if name in self.steps or name in self.rule.definition.tables:
            return Written(None, _number(None))
        value = self._value(node, at)
        if name in LITERALS:
            return Written(_number(value), _number(value))
        if name not in at.scope and name in at.frame.data.shape.members:
            return self._input(at.frame.data, name, value, at)
        if isinstance(value, TableRow) and not any(row is value for row in at.line.rows):
            at.line.rows.append(value)
        # A parameter takes its argument's symbol, so that the formula names what the rest of the sheet names.
        argument = at.symbols.get(name)
        is_plain = argument is not None and argument.kind in ("symbol", "name", "input")
        is_plain |= argument is not None and at.line.step.sheet == "inline"
        is_stated = name in self.rule.definition.sheet.symbols
        symbol = argument if is_plain and not is_stated else self.symbols.of_path(name) or argument
        return Written(symbol, _number(value))

    def _used(self, used: SheetLine, at: _At) -> Written:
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
        number = _number(used.value, exact=bool(used.numbers and used.numbers.exact))
        is_constant = used.formula is not None and used.formula.kind == "value" and not (step.cases or used.rows)
        if step.sheet == "omit" or (is_constant and used.symbol is None and step.sheet is None):
            line.folded.append(used)
            return Written(self.symbols.of_step(used.name) or number, number)
        line.uses.append(used)
        if isinstance(used.value, TableRow) and step.of:
            line.rows.append(used.value)
        return Written(self._name_of(used.name), number)

    def _input(self, holder: Record, key: str, value: Any, at: _At) -> Written:
        path, shape = holder.path_of(key), holder.shape.member(key)
        if not isinstance(value, Record):
            at.line.inputs.append(path)
        label = (shape and shape.label) or Text(key.replace("_", " "))
        return Written(Term("input", path, value=label), _number(value, exact=True))

    def _reference(self, node: ast.Attribute | ast.Subscript, at: _At) -> Written:
        value, holder = self._value(node, at), self._value(node.value, at)
        keys = index_keys(node.slice) if isinstance(node, ast.Subscript) else []
        for part in (node.value, *(key for key in keys if not isinstance(key, ast.Slice))):
            self._written(part, at)
        key = node.attr if isinstance(node, ast.Attribute) else None
        if keys and isinstance(holder, dict) and not isinstance(keys[0], ast.Slice):
            key = self._value(keys[0], at)
        if isinstance(holder, Record) and isinstance(key, str):
            return self._input(holder, key, value, at)
        row = holder if isinstance(holder, TableRow) else value
        if isinstance(row, TableRow) and not any(row is each for each in at.line.rows):
            at.line.rows.append(row)
        number = _number(value, exact=isinstance(holder, TableRow))
        symbol = self.symbols.of_node(node) if isinstance(node, ast.Attribute) else None
        if isinstance(holder, TableRow):
            return Written(symbol or number, number)
        return Written(symbol or (self.symbols.of_member(key) if isinstance(key, str) else None), number)

    def _items(self, node: Comprehension, at: _At, chosen: int = 0) -> list[tuple[Any, Written]]:
        """Each item of a loop with its formula. Of a long list without names, only the `chosen` item is walked."""

        def visit(items: ast.expr, scope: Scope) -> None:
            self._written(items, replace(at, scope=scope))

        found = []
        scopes = loop_scopes(self.rule, node, at.frame, at.scope, MAX_ITEMS, visit) or []
        for index, scope in enumerate(scopes):
            inner = replace(at, scope=scope)
            item = next((value for name, value in scope.items() if name not in at.scope and member_name(value)), None)
            is_walked = index < MAX_ITEMS_WALKED if item is not None else len(scopes) <= MAX_ITEMS_WRITTEN
            if is_walked or index == chosen:
                found.append((item, self._written(node.elt, inner)))
            else:
                found.append((item, Written(None, _number(None))))
        return found

    def _call(self, node: ast.Call, at: _At) -> Written | None:
        """None where the call is given by its value alone."""
        name = called_name(node)
        special = {"rework": self._rework, "first": self._first, "solve": self._solve, "assume": self._assume}
        if name in special:
            return special[name](node, at)
        if name in _NOT_CALCULATIONS:
            return None
        if name in self.steps:
            return self._step_call(name, node, at)
        if name in ("sum", "min", "max") and len(node.args) == 1 and is_comprehension(loop := node.args[0]):
            return self._sum(loop, at) if name == "sum" else self._extreme(name, loop, at)
        if name in ("where_least", "where_greatest") and is_comprehension(loop := node.args[0]):
            self._extreme("min" if name == "where_least" else "max", loop, at)
            at.line.is_numerical = True
            return None
        used_before = len(at.line.uses)
        parts = [self._written(each, at) for each in (*node.args, *(keyword.value for keyword in node.keywords))]
        if name == "interpolate":
            return self._interpolation(node, at)
        if name in ("min", "max") and len(parts) == 1:
            self._note_governing(at.line.uses[used_before:], self._value(node, at))
            return self._extreme_of_list(name, parts[0], self._value(node.args[0], at))
        if name == "radians":
            per_degree = Term("operation", "/", (Term("name", "pi"), _number(180)))
            return _joined("operation", "*", [parts[0], Written(per_degree, per_degree)])
        if name == "round" and self._only_tidies(node, at):
            return parts[0]
        if name in _MATHEMATICS:
            return _joined("call", "", parts, (Term("name", name),))
        if name == "sum" and isinstance(items := self._value(node.args[0], at), list) and items[1:]:
            total = Term("operation", "+", tuple(map(_number, items)))
            return Written(None, total) if len(items) <= MAX_ITEMS_WRITTEN else None
        at.line.is_numerical |= "." in name
        return None

    def _only_tidies(self, node: ast.Call, at: _At) -> bool:
        """Whether a rounding removes no more than the error of floating point."""
        before, after = self._value(node.args[0], at), self._value(node, at)
        return is_number(before) and is_number(after) and math.isclose(before, after, abs_tol=1e-9)

    def _step_call(self, name: str, node: ast.Call, at: _At) -> Written:
        parts = [self._written(each, at) for each in node.args]
        arguments = tuple(self._value(each, at) for each in node.args)
        symbols = {parameter: part.symbols for parameter, part in zip(self.steps[name].of, parts, strict=True)}
        line = self._line(name, at.frame, arguments, symbols, at.line.member)
        written = self._used(line, at)
        shown = [part for part, value in zip(parts, arguments, strict=True) if is_number(value)]
        if shown and line in at.line.uses and line.symbol and written.symbols:
            return Written(_joined("call", "", shown, (written.symbols,)).symbols or written.symbols, written.numbers)
        return written

    def _sum(self, node: Comprehension, at: _At) -> Written | None:
        parts = [part for _, part in self._items(node, at)]
        if not parts:
            return None
        symbols = parts[0].symbols and Term("call", parts=(Term("name", "sum"), parts[0].symbols))
        if len({shape_of(part.symbols) for part in parts if part.symbols}) > 1:
            # The items take different formulas, so no one of them can stand for the rest.
            symbols = _joined("operation", "+", parts).symbols if len(parts) <= MAX_ITEMS_WRITTEN else None
        if len(parts) > MAX_ITEMS_WRITTEN:
            values = self._value(node, at)
            return Written(symbols, _number(sum(filter(is_number, values)) if isinstance(values, list) else values))
        return Written(symbols, _joined("operation", "+", parts).numbers if parts[1:] else parts[0].numbers)

    def _extreme(self, name: str, node: Comprehension, at: _At) -> Written | None:
        """Reads "least of Fr 210: 4.2, Fr 195: 5.9", and notes which item governs."""
        values = self._value(node, at)
        if not isinstance(values, list) or not values or not all(map(is_number, values)):
            self._items(node, at)
            return None
        result = min(values) if name == "min" else max(values)
        if len(items := self._items(node, at, values.index(result))) != len(values):
            return None
        if not items[1:]:
            return items[0][1]
        governing, written = items[values.index(result)]
        if self._is_member(governing):
            self.governing.setdefault(list_of(governing), governing)
        symbols = written.symbols and Term("call", parts=(Term("name", name), written.symbols))
        if len(items) > MAX_ITEMS_WRITTEN:
            return Written(symbols, _number(result))
        named = (
            Term("item", member_name(item) or "", (_number(value),))
            for (item, _), value in zip(items, values, strict=True)
        )
        return Written(symbols, Term("extreme", name, tuple(named)))

    def _note_governing(self, lines: list[SheetLine], result: Any) -> None:
        """Of the lines behind a least or greatest value, the one that equals it names the governing item."""
        for line in lines:
            if line.member is not None and is_number(result) and line.value == result:
                self.governing.setdefault(list_of(line.member), line.member)

    def _extreme_of_list(self, name: str, items: Written, values: Any) -> Written | None:
        head = (Term("name", name),)
        if items.numbers.kind == "list":
            symbols = items.symbols and Term("call", parts=(*head, *items.symbols.parts))
            return Written(symbols, Term("call", parts=(*head, *items.numbers.parts)))
        if not isinstance(values, list) or not 1 < len(values) <= MAX_ITEMS_WRITTEN:
            return None
        return Written(None, Term("extreme", name, tuple(Term("item", parts=(_number(each),)) for each in values)))

    def _interpolation(self, node: ast.Call, at: _At) -> Written | None:
        """The straight line between the two points on either side, which is all that a checker needs of a curve."""
        x, xs, ys = (self._value(each, at) for each in node.args)
        if not is_number(self._value(node, at)) or len(xs) < 2:
            return None
        end = next((index for index in range(1, len(xs)) if x <= xs[index]), len(xs) - 1)

        def of(sign: str, *parts: Term | float) -> Term:
            return Term("operation", sign, tuple(part if isinstance(part, Term) else _number(part) for part in parts))

        share = of("/", of("-", x, xs[end - 1]), of("-", xs[end], xs[end - 1]))
        return Written(None, of("+", ys[end - 1], of("*", of("-", ys[end], ys[end - 1]), share)))

    def _assume(self, node: ast.Call, at: _At) -> Written:
        return Written(self._written(node.args[0], at).symbols, _number(self._value(node, at), exact=True))

    def _first(self, node: ast.Call, at: _At) -> Written | None:
        loop = node.args[0]
        assert is_comprehension(loop)
        scopes = loop_scopes(self.rule, loop, at.frame, at.scope, MAX_ITEMS, lambda items, scope: None)
        return self._written(loop.elt, replace(at, scope=scopes[0])) if scopes else None

    def _solve(self, node: ast.Call, at: _At) -> Written | None:
        """The condition is worked at the solution, so that a checker can confirm it without searching."""
        name, solution = ast.unparse(node.args[1]), self._value(node, at)
        if not is_number(solution):
            return None
        if name in self.steps:
            solved = self._changed(at, (name,), (solution,))
        else:
            solved = replace(at, scope=at.scope | {name: solution})
        test = self._written(node.args[0], solved).symbols if solved else None
        if solved and name in self.steps:
            self._line(name, solved.frame, (), {}, None).is_unknown_of_equation = True
        at.line.is_numerical = test is None
        return Written(test and Term("solution", parts=(self._name_of(name), test)), _number(solution))

    def _rework(self, node: ast.Call, at: _At) -> Written | None:
        names = tuple(str(keyword.arg) for keyword in node.keywords)
        for keyword in node.keywords:
            self._written(keyword.value, at)
        changed = self._changed(at, names, tuple(self._value(keyword.value, at) for keyword in node.keywords))
        return self._written(node.args[0], changed) if changed else None

    def _changed(self, at: _At, names: tuple[str, ...], values: tuple[Any, ...]) -> _At | None:
        if at.frame.budget[0] < 1000 or any(isinstance(each, Unknown) for each in values):
            return None
        child = at.frame.changed(names, values)
        self._variants[id(child)] = (*self._variants.get(id(at.frame), ()), *zip(names, values, strict=True))
        return replace(at, frame=child)

"""Builds a sheet line for each step, from the top down. `formulas.py` writes the formula of each line."""

import ast
from dataclasses import replace
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.record import Record
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import called_name, operands_of
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.trace.evaluated import Scope, value_of
from shiprules.language.trace.sheet.formulas import write_formula
from shiprules.language.trace.sheet.line import SheetLine, Symbols
from shiprules.language.trace.sheet.position import Position
from shiprules.language.trace.sheet.written import number_term
from shiprules.language.trace.terms import Term, negated

MAX_LINES = 4000
MAX_DEPTH = 60


class SheetWalk:
    """Makes the lines of one finding's sheet, and keeps them so that no step is worked twice."""

    write = staticmethod(write_formula)
    """For the modules that `formulas.py` imports, to write the parts of a call, loop or reference."""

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
        return self.line_of(name, self.frame, (), {}, None)

    def formula(self, node: ast.expr) -> SheetLine:
        """A line for an expression outside the steps, such as a criterion."""
        line = SheetLine("", Step.model_construct(), None, value_of(self.rule, node, self.frame, {}))
        line.formula, line.numbers = write_formula(node, Position(self, line, self.frame, {}, {}))
        return line

    def words(self, template: Template | None, frame: Frame | None = None, scope: Scope | None = None) -> Text | None:
        """None if a placeholder cannot be filled."""
        if template is None:
            return None
        text = (frame or self.frame).attempt("", lambda each: self.rule.words(template, each, scope or {}, whole=True))
        return text if isinstance(text, Text) else None

    def is_meaningless(self, step: Step, frame: Frame, scope: Scope) -> bool:
        if (test := step.shown_when) is None:
            return False
        return frame.attempt("", lambda each: value_of(self.rule, test.tree, each, scope)) is False

    def line_of(
        self,
        name: str,
        frame: Frame,
        arguments: tuple[Any, ...],
        symbols: dict[str, Term | None],
        member: Record | None,
    ) -> SheetLine:
        """The line of a step. It is worked once for each frame and set of arguments."""
        while frame.parent is not None and name not in frame.affected:
            frame = frame.parent
        key = (name, id(frame), *(getattr(each, "path", None) or repr(each)[:2000] for each in arguments))
        if key in self._lines:
            return self._lines[key]
        step, changes = self.steps[name], self._variants.get(id(frame), ())
        value = frame.call(name, *arguments) if step.of else frame[name]
        members = [each for each in (*dict(changes).values(), *arguments) if self.is_member(each)]
        is_set = name in dict(changes)
        if changes and not (members or step.of or is_set) and frame.parent and frame.parent.worked.get(name) == value:
            return self.line_of(name, frame.parent, (), {}, None)
        symbol = self.symbols.of_step(name)
        if symbol and (numbers := [number_term(each) for each in arguments if is_number(each)]):
            symbol = Term("call", parts=(symbol, *numbers))
        line = self._lines[key] = SheetLine(name, step, symbol, value, step.clause, step.standing)
        line.member = members[-1] if members else member if step.of else None
        line.is_direct = not (changes or step.of)
        line.variant = tuple((self.name_of(each), set_to) for each, set_to in changes if not isinstance(set_to, dict))
        if not is_set and len(self._lines) < MAX_LINES and self._depth < MAX_DEPTH and frame.budget[0] > 0:
            self._depth += 1
            self._work(Position(self, line, frame, dict(zip(step.of, arguments, strict=True)), symbols))
            self._depth -= 1
        return line

    def is_member(self, value: Any) -> bool:
        """Whether the value is an item of one of the vessel's lists, other than the finding's own subject."""
        return isinstance(value, Record) and value.path.endswith("]") and value is not self._subject

    def name_of(self, name: str) -> Term:
        """The symbol of a step or input, or its name in words if it has none."""
        if name not in self.steps:
            return self.symbols.of_path(name) or Term("words", value=Text(name.replace("_", " ")))
        label = self.steps[name].label or Text(name.replace("_", " "))
        return self.symbols.of_step(name) or Term("words", value=label)

    def _work(self, at: Position) -> None:
        """Fills in the line's clause, reason, formula and condition from the case that was taken."""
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
        while isinstance(node, ast.IfExp) and isinstance(taken := at.value(node.test), bool):
            tests.append((node.test, taken))
            node = node.body if taken else node.orelse
        line.formula, line.numbers = write_formula(node, at)
        if line.numbers.kind == "value":
            is_step = isinstance(node, ast.Name) or (isinstance(node, ast.Call) and called_name(node) in self.steps)
            if is_step and line.uses and line.uses[-1].value == line.value:
                line.copies = line.uses[-1]
            elif len(line.inputs) == 1 and not line.uses and not line.rows and line.formula:
                line.copies = line.inputs[0]
        if line.reason is None:
            found = [term for test, taken in tests for term in self._comparisons(test, taken, at)]
            line.condition = Term("operation", "and", tuple(found)) if found[1:] else next(iter(found), None)

    def _keep_steps_behind(self, case: Case, at: Position) -> None:
        """A step with no result prints no formula, but the steps that it rests on show why there is none."""
        if case.when:
            self._comparisons(case.when.tree, True, at)
        if case.formula:
            write_formula(case.formula.tree, at)

    def _case_taken(self, step: Step, at: Position) -> Case | None:
        for case in step.branches():
            if (holds := case.when is None or at.value(case.when.tree)) is not False:
                return case if holds is True else None
        return None

    def _comparisons(self, test: ast.expr, taken: bool, at: Position) -> list[Term]:
        """The parts of a condition that compare numbers. The rest is program logic, and is not printed."""
        if isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And) and taken:
            return [term for part in test.values for term in self._comparisons(part, taken, at)]
        if not (isinstance(test, ast.Compare) and all(is_number(at.value(each)) for each in operands_of(test))):
            return []
        trial = SheetLine("", at.line.step, None, None)
        symbols = write_formula(test, replace(at, line=trial)).symbols
        if symbols is None or all(part.kind == "value" for part in symbols.parts):
            return []
        at.line.uses += trial.uses
        return [symbols if taken else negated(symbols)]

    def changed(self, at: Position, names: tuple[str, ...], values: tuple[Any, ...]) -> Position | None:
        """The position in a frame where the names have other values. None if that cannot be worked."""
        if at.frame.budget[0] < 1000 or any(isinstance(each, Unknown) for each in values):
            return None
        child = at.frame.changed(names, values)
        self._variants[id(child)] = (*self._variants.get(id(at.frame), ()), *zip(names, values, strict=True))
        return replace(at, frame=child)

"""The full working of a finding: every step that was evaluated, with its formula and its numbers."""

import ast
from dataclasses import dataclass, field
from typing import Any

from shiprules.common.record import Record
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.verdicts import Outcome
from shiprules.language.syntax.expressions import (
    Comprehension,
    called_name,
    index_keys,
    is_comprehension,
    operands_of,
)
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.syntax.scalars import Standing
from shiprules.language.trace.evaluated import Scope, loop_scopes, value_of
from shiprules.language.trace.terms import Term, negated, operation, symbol_of, symbolic
from shiprules.language.values.functions import FUNCTIONS
from shiprules.language.values.tables import TableRow

MAX_ITEMS_SHOWN = 12
"""For a longer list only the result is shown, and its steps are given as definitions."""
MAX_WORKINGS = 400


@dataclass(slots=True)
class Working:
    name: str
    label: Text | None
    symbol: Term
    """With its arguments, for a step that has parameters."""
    unit: str | None
    clause: Text | None
    standing: Standing | None
    detail: bool
    variant: tuple[tuple[str, Any], ...] = ()
    """The symbols and values that were changed for this evaluation of the step."""
    condition: Term | None = None
    """The `when` of the case that was taken."""
    formula: Term | None = None
    substituted: Term | None = None
    """The formula with numbers."""
    value: Any = None
    """An `Unknown` if the step could not be evaluated."""
    is_definition: bool = False
    """True if the step was evaluated too many times to show each, so only its formula is given."""
    rows: list[TableRow] = field(default_factory=list)


def workings_of(rule: Rule, frame: Frame, outcome: Outcome) -> list[Working]:
    """Every evaluated step, each after those that it uses. Call this before the frame is used again."""
    walk, steps = _Walk(rule), rule.definition.steps
    names, called = list(frame.worked), _called_steps(frame)
    for name in names:
        if name in steps:
            walk.step(name, frame, ())
    tests = [comparison.requirement.test for comparison in outcome.comparisons]
    for expression in filter(None, [*tests, *([outcome.row.when, outcome.row.figure] if outcome.row else [])]):
        walk.numbers(expression.tree, frame, {}, [])
    shown = {working.name for working in walk.workings}
    for name, step in steps.items():
        if name in called and name not in shown and step.is_shown():
            walk.workings += definitions_of(name, step, rule)
    return walk.workings


def _is_selection(value: Any) -> bool:
    """Whether the value only selects parts of the input, so that there is no calculation to show."""
    return isinstance(value, Record) or (isinstance(value, list) and all(isinstance(each, Record) for each in value))


def _called_steps(frame: Frame) -> set[str]:
    names: set[str] = set()
    for key, entry in frame.memo.items():
        if not isinstance(entry, Frame):
            names.add(key[0])
        elif not entry.speculative:
            names |= (entry.worked.keys() - key[0]) | _called_steps(entry)
    return names


def _blank(name: str, step: Step, case: Case | None, symbol: Term, rule: Rule) -> Working:
    steps = rule.definition.steps
    return Working(
        name=name,
        label=step.label,
        symbol=symbol,
        unit=step.unit,
        clause=(case and case.clause) or step.clause,
        standing=(case and case.standing) or step.standing,
        detail=step.detail,
        condition=symbolic(case.when.tree, steps) if case and case.when else None,
        formula=symbolic(case.formula.tree, steps) if case and case.formula else None,
    )


def definitions_of(name: str, step: Step, rule: Rule) -> list[Working]:
    symbol = symbol_of(name, rule.definition.steps)
    if step.of:
        symbol = Term("call", parts=(symbol, *(Term("name", parameter) for parameter in step.of)))
    workings = [_blank(name, step, case, symbol, rule) for case in step.branches() if case.formula]
    for working in workings:
        working.is_definition = True
    return workings


class _Walk:
    def __init__(self, rule: Rule) -> None:
        self.rule, self.steps = rule, rule.definition.steps
        self.workings: list[Working] = []
        self._seen: set[tuple[Any, ...]] = set()
        self._variants: dict[int, tuple[tuple[str, Any], ...]] = {}

    def step(self, name: str, frame: Frame, arguments: tuple[Any, ...]) -> None:
        while frame.parent is not None and name not in frame.affected:
            frame = frame.parent
        step, variant = self.steps[name], self._variants.get(id(frame), ())
        key = (name, id(frame), *(getattr(each, "path", None) or repr(each)[:2000] for each in arguments))
        symbol = symbol_of(name, self.steps)
        if key in self._seen or not step.is_shown() or symbol.text in dict(variant):
            return
        if len(self.workings) > MAX_WORKINGS and (arguments or variant):
            return
        self._seen.add(key)
        value = frame.call(name, *arguments) if step.of else frame[name]
        unchanged = frame.parent is not None and not step.of and frame.parent.worked.get(name, step) == value
        if unchanged:
            return
        scope = dict(zip(step.of, arguments, strict=True))
        rows: list[TableRow] = []
        case = self._case_taken(step, frame, scope, rows)
        if step.of:
            symbol = Term("call", parts=(symbol, *(Term("value", value=each) for each in arguments)))
        working = _blank(name, step, case, symbol, self.rule)
        working.variant, working.value, working.rows = variant, value, rows
        if case and case.formula:
            formula = self._choice_taken(case.formula.tree, working, frame, scope)
            working.formula = symbolic(formula, self.steps)
            working.substituted = self.numbers(formula, frame, scope, rows)
        if not (step.detail and _is_selection(value)):
            self.workings.append(working)

    def _choice_taken(self, node: ast.expr, working: Working, frame: Frame, scope: Scope) -> ast.expr:
        """Show `a if test else b` as a case: return the branch taken, and add the test to the step's condition."""
        while isinstance(node, ast.IfExp) and isinstance(taken := self._value(node.test, frame, scope), bool):
            self.numbers(node.test, frame, scope, working.rows)
            test = symbolic(node.test, self.steps)
            test = test if taken else negated(test)
            working.condition = Term("operation", "and", (working.condition, test)) if working.condition else test
            node = node.body if taken else node.orelse
        return node

    def _case_taken(self, step: Step, frame: Frame, scope: Scope, rows: list[TableRow]) -> Case | None:
        if any(isinstance(self._value(need.tree, frame, scope), Unknown) for need in step.needs):
            return None
        for case in step.branches():
            if case.when is None:
                return case
            holds = self._value(case.when.tree, frame, scope)
            if holds is not False:
                self.numbers(case.when.tree, frame, scope, rows)
                return case if holds is True else None
        return None

    def _value(self, node: ast.expr, frame: Frame, scope: Scope) -> Any:
        return value_of(self.rule, node, frame, scope)

    def numbers(self, node: ast.expr, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term:
        """The node with values substituted for names. The steps and table rows that it uses are recorded."""
        if isinstance(node, ast.Constant):
            return Term("value", value=node.value, exact=True)
        if isinstance(node, ast.IfExp):
            self.numbers(node.test, frame, scope, rows)
            if isinstance(taken := self._value(node.test, frame, scope), bool):
                return self.numbers(node.body if taken else node.orelse, frame, scope, rows)
        elif isinstance(node, (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare)):
            return self._operation(node, frame, scope, rows)
        elif isinstance(node, (ast.List, ast.Tuple)):
            return Term("list", parts=tuple(self.numbers(each, frame, scope, rows) for each in node.elts))
        elif is_comprehension(node):
            if (parts := self._each(node, frame, scope, rows)) is not None:
                return Term("list", parts=tuple(parts))
        elif isinstance(node, ast.Call):
            if term := self._call(node, frame, scope, rows):
                return term
        else:
            return self._reference(node, frame, scope, rows)
        return Term("value", value=self._value(node, frame, scope))

    def _reference(self, node: ast.expr, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term:
        value = self._value(node, frame, scope)
        exact = False
        if isinstance(node, ast.Name) and node.id in self.steps and not self.steps[node.id].of:
            self.step(node.id, frame, ())
        elif isinstance(node, (ast.Attribute, ast.Subscript)):
            holder = self._value(node.value, frame, scope)
            exact = isinstance(holder, TableRow) or hasattr(holder, "path")
            keys = index_keys(node.slice) if isinstance(node, ast.Subscript) else []
            for part in (node.value, *(key for key in keys if not isinstance(key, ast.Slice))):
                self.numbers(part, frame, scope, rows)
            if isinstance(value, TableRow) and not any(row is value for row in rows):
                rows.append(value)
        return Term("value", value=value, exact=exact)

    def _operation(self, node: ast.expr, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term:
        terms = []
        for operand in operands_of(node):
            is_table = self.rule.vocabulary.keyed_table(operand)
            terms.append(symbolic(operand, self.steps) if is_table else self.numbers(operand, frame, scope, rows))
            if isinstance(node, ast.BoolOp) and self._value(operand, frame, scope) is isinstance(node.op, ast.Or):
                break
        return operation(node, terms)

    def _each(self, node: Comprehension, frame: Frame, scope: Scope, rows: list[TableRow]) -> list[Term] | None:
        scopes = self._scopes(node, frame, scope, rows)
        return None if scopes is None else [self.numbers(node.elt, frame, inner, rows) for inner in scopes]

    def _scopes(self, node: Comprehension, frame: Frame, scope: Scope, rows: list[TableRow]) -> list[Scope] | None:
        """The scope of each item that the comprehension selects, or None if there are too many or one is unknown."""
        return loop_scopes(
            self.rule, node, frame, scope, MAX_ITEMS_SHOWN, lambda items, outer: self.numbers(items, frame, outer, rows)
        )

    def _call(self, node: ast.Call, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term | None:
        """The call with values substituted, or None if its result alone is clearer."""
        name = called_name(node)
        if name == "rework":
            return self._rework(node, frame, scope, rows)
        if name == "first":
            return self._first(node.args[0], frame, scope, rows)
        if name in (
            "solve",
            "given",
            "assume",
            "known",
            "missing",
            "worked",
            "findings",
            "findings_with",
            "across",
            "step_of",
            "traced",
            "with_input",
            "any",
            "all",
            "date",
        ):
            return None
        arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
        terms = [self.numbers(argument, frame, scope, rows) for argument in arguments]
        if name in self.steps and self.steps[name].of:
            self.step(name, frame, tuple(self._value(argument, frame, scope) for argument in node.args))
        elif name == "sum" and terms[0].kind == "list":
            parts = terms[0].parts
            return Term("operation", "+", parts) if len(parts) > 1 else next(iter(parts), None)
        elif name in FUNCTIONS and not any(
            term.kind == "value" and isinstance(term.value, (list, dict)) for term in terms
        ):
            return Term("call", parts=(Term("name", name), *terms))
        return None

    def _first(self, node: ast.expr, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term | None:
        assert is_comprehension(node)
        for inner in (self._scopes(node, frame, scope, rows) or [])[:1]:
            rows += [item for item in inner.values() if isinstance(item, TableRow) and item not in rows]
            return self.numbers(node.elt, frame, inner, rows)
        return None

    def _rework(self, node: ast.Call, frame: Frame, scope: Scope, rows: list[TableRow]) -> Term | None:
        names = tuple(str(keyword.arg) for keyword in node.keywords)
        values = tuple(self._value(keyword.value, frame, scope) for keyword in node.keywords)
        if frame.budget[0] < 1000:
            return None
        child = frame.changed(names, values)
        changes = zip((symbol_of(name, self.steps).text for name in names), values, strict=True)
        self._variants[id(child)] = (*self._variants.get(id(frame), ()), *changes)
        return self.numbers(node.args[0], child, scope, rows)

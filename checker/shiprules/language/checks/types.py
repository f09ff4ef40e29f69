"""Infers the type of each formula at load time, to find unknown names, wrong paths and impossible comparisons."""

import ast
from collections.abc import Mapping, Sequence

from shiprules.common.errors import Problem, suggestion
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.language.checks.calls import BUILTIN_USAGE, call_error
from shiprules.language.checks.names import BUILT_IN, Vocabulary
from shiprules.language.syntax.expressions import (
    Comprehension,
    Expression,
    Place,
    called_name,
    index_keys,
    is_comprehension,
    loop_names,
)
from shiprules.language.syntax.rule_file import expressions_in
from shiprules.language.values.tables import Table

Scope = Mapping[str, Shape]

_VERDICT = Shape("choice", choices=("pass", "fail", "incomplete", "review", "info", "not_applicable"))
_DATE = Shape("date")
_FINDING_KEYS = ("subject", "actual", "limit", "values", "missing", "message")
_FINDINGS = Shape("list", item=Shape("object", members={"verdict": _VERDICT, **dict.fromkeys(_FINDING_KEYS, ANY)}))


class Inference:
    """Infers the shapes of expressions and collects the problems found. The rule's steps must have no cycle."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.problems: dict[Problem, None] = {}
        self.visited: set[str] = set()
        self._place = Place(vocabulary.definition.file)
        self._step_shapes: dict[tuple[object, ...], Shape] = {}
        self._rows = {name: _row_shape(table) for name, table in vocabulary.tables.items()}
        self._subject = ANY
        if subjects := vocabulary.definition.subjects:
            self._subject = self.of(subjects).item or ANY

    def of(self, expression: Expression, scope: Scope | None = None, part: ast.expr | None = None) -> Shape:
        outer, self._place = self._place, expression.place
        shape = self._shape(part or expression.tree, scope or {})
        self._place = outer
        return shape

    def of_step(self, name: str, arguments: tuple[Shape, ...] = ()) -> Shape:
        key = (name, *arguments)
        if key not in self._step_shapes:
            if len(self._step_shapes) > 20_000 and name in self.visited:
                return ANY
            self.visited.add(name)
            step = self.vocabulary.steps[name]
            scope = dict(zip(step.of, arguments or [ANY] * len(step.of), strict=True))
            for expression in step.needs:
                self.of(expression, scope)
            shapes = []
            for case in step.branches():
                for expression in expressions_in(case.when, case.text, case.review):
                    self.of(expression, scope)
                if case.formula and case.formula.source != "null":
                    shapes.append(self.of(case.formula, scope))
            self._step_shapes[key] = _common(shapes)
        return self._step_shapes[key]

    def parameter_shapes(self, name: str) -> Scope:
        """The shapes of a step's parameters, as far as all the calls seen so far agree."""
        calls = [key[1:] for key in self._step_shapes if key[0] == name and key[1:]]
        return {
            parameter: _common([shape for call in calls if isinstance(shape := call[index], Shape)])
            for index, parameter in enumerate(self.vocabulary.steps[name].of)
        }

    def _report(self, cause: str, fix: Text | str | None = None) -> Shape:
        self.problems[self._place.problem(cause, fix)] = None
        return ANY

    def _shape(self, node: ast.expr, scope: Scope) -> Shape:
        if isinstance(node, ast.Constant):
            return ANY
        if isinstance(node, ast.Name):
            return self._name(node.id, scope)
        if isinstance(node, ast.Attribute):
            return self._member(node, self._shape(node.value, scope))
        if isinstance(node, ast.Subscript):
            return self._subscript(node, scope)
        if isinstance(node, ast.Call):
            return self._call(node, scope)
        if isinstance(node, ast.Compare):
            return self._compare(node, scope)
        if is_comprehension(node):
            return Shape("list", item=self._shape(node.elt, self._loop_scope(node, scope)))
        if isinstance(node, ast.Slice):
            return self._report("a range a:b stands alone in the brackets of a list")
        shapes = [self._shape(child, scope) for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        if isinstance(node, ast.BinOp) and isinstance(node.right, ast.List) and ast.unparse(node.right) == "[null]":
            return shapes[0]
        return _common(shapes[1:]) if isinstance(node, ast.IfExp) else ANY

    def _name(self, name: str, scope: Scope) -> Shape:
        vocabulary = self.vocabulary
        if name in scope:
            return scope[name]
        if name in vocabulary.steps:
            if parameters := vocabulary.steps[name].of:
                return self._report(f"{name} has parameters", f"write {name}({', '.join(parameters)})")
            return self.of_step(name)
        if name in vocabulary.tables:
            return Shape("list", item=self._rows[name])
        if name == vocabulary.definition.subject:
            return self._subject
        if name in BUILT_IN:
            return {"verdict": _VERDICT, "as_of": _DATE}.get(name, ANY)
        known = [*scope, *vocabulary.framed, *vocabulary.tables, *vocabulary.host.shape.members]
        return vocabulary.host.shape.member(name) or self._report(
            f"unknown name {name}", suggestion(name, sorted(known))
        )

    def _member(self, node: ast.Attribute, container: Shape) -> Shape:
        if member := container.member(node.attr):
            return member
        fix = "it is a list: go through it with `for`" if container.kind == "list" else None
        return self._report(
            f"{ast.unparse(node.value)} has no {node.attr}",
            fix or suggestion(node.attr, container.members or container.choices),
        )

    def _subscript(self, node: ast.Subscript, scope: Scope) -> Shape:
        if table := self.vocabulary.keyed_table(node.value):
            return self._lookup(table, node.slice, scope)
        container = self._shape(node.value, scope)
        if not isinstance(node.slice, ast.Slice):
            self._shape(node.slice, scope)
            return container.item or ANY
        for end in filter(None, (node.slice.lower, node.slice.upper)):
            self._shape(end, scope)
        return self._report("a range takes no step") if node.slice.step else container

    def _lookup(self, table: Table, node: ast.expr, scope: Scope) -> Shape:
        keys = index_keys(node)
        if len(keys) != len(table.entry.keys):
            return self._report(f"the table {table.name} is looked up by {', '.join(table.entry.keys)}")
        for index, key in enumerate(keys):
            if (shape := self._shape(key, scope)).kind == "choice":
                outer = self._place
                for row in table.rows:
                    if isinstance(cell := row.cells[index], frozenset):
                        self._place = row.place
                        self._check_choices(key, shape, sorted(cell, key=str))
                self._place = outer
        return self._rows[table.name]

    def _compare(self, node: ast.Compare, scope: Scope) -> Shape:
        sides = [node.left, *node.comparators]
        # The middle of `a < b < c` is on two links. Inferring it twice would double the work at each level of nesting.
        shapes: dict[ast.expr, Shape] = {}
        for left, operator, right in zip(sides, node.ops, sides[1:], strict=False):
            if isinstance(operator, (ast.In, ast.NotIn)) and (table := self.vocabulary.keyed_table(right)):
                self._lookup(table, left, scope)
                continue
            for side, other in ((left, right), (right, left)):
                constants = other.elts if isinstance(other, (ast.List, ast.Tuple)) else [other]
                values = [each.value for each in constants if isinstance(each, ast.Constant)]
                if side not in shapes:
                    shapes[side] = self._shape(side, scope)
                self._check_choices(side, shapes[side], values)
        return ANY

    def _check_choices(self, node: ast.expr, shape: Shape, values: Sequence[object]) -> None:
        for value in values:
            if shape.kind == "choice" and value is not None and value not in shape.choices:
                self._report(f"{ast.unparse(node)} is never {value!r}", suggestion(str(value), shape.choices))
            elif isinstance(value, str) and shape.kind in ("number", "integer", "boolean", "date"):
                fix = f'write date("{value}")' if shape.kind == "date" else None
                self._report(f"{ast.unparse(node)} is a {shape.kind}, and never the text {value!r}", fix)

    def _loop_scope(self, node: Comprehension, scope: Scope) -> Scope:
        for loop in node.generators:
            item = self._shape(loop.iter, scope).item or ANY
            scope = self.bind(loop_names(loop), item if isinstance(loop.target, ast.Name) else ANY, scope)
            for test in loop.ifs:
                self._shape(test, scope)
        return scope

    def bind(self, names: tuple[str, ...], shape: Shape, scope: Scope) -> Scope:
        for name in names:
            if name in self.vocabulary.steps or name in self.vocabulary.tables or name in BUILT_IN:
                self._report(f"{name} is already a step, a table or a built-in name", "choose another name")
        return {**scope, **dict.fromkeys(names, shape)}

    def _call(self, node: ast.Call, scope: Scope) -> Shape:
        if error := call_error(node, self.vocabulary, scope):
            return self._report(*error)
        name, steps = called_name(node), self.vocabulary.steps
        if name in steps and steps[name].of:
            return self.of_step(name, tuple(self._shape(argument, scope) for argument in node.args))
        if name in BUILTIN_USAGE:
            return self._builtin(name, node, scope)
        shapes = []
        for argument in (*node.args, *(keyword.value for keyword in node.keywords)):
            is_callback = "." in name and isinstance(argument, ast.Name) and argument.id in steps
            shapes.append(self.of_step(ast.unparse(argument)) if is_callback else self._shape(argument, scope))
        return shapes[0] if name in ("reversed", "present") else ANY

    def _builtin(self, name: str, node: ast.Call, scope: Scope) -> Shape:
        if name == "solve" and (variable := ast.unparse(node.args[1])) not in self.vocabulary.steps:
            inner = self.bind((variable,), ANY, scope)
            self._shape(node.args[0], inner)
            for keyword in node.keywords:
                self._shape(keyword.value, inner if keyword.arg == "until_same" else scope)
            for end in node.args[2:]:
                self._shape(end, scope)
            return ANY
        named = {str(keyword.arg): self._shape(keyword.value, scope) for keyword in node.keywords}
        shapes = [self._shape(argument, scope) for argument in node.args]
        if name == "record":
            return Shape("object", members={**dict(zip(map(ast.unparse, node.args), shapes, strict=True)), **named})
        if name.startswith("where_") and is_comprehension(scores := node.args[0]):
            return self._shape(scores.generators[-1].target, self._loop_scope(scores, scope))
        if name == "assume" and isinstance(default := node.args[1], ast.Constant):
            self._check_choices(node.args[0], shapes[0], [default.value])
        if name in ("findings", "findings_with"):
            return _FINDINGS
        results = {"first": shapes[0].item, "rework": shapes[0], "assume": shapes[0]}
        return results.get(name) or ANY


def _row_shape(table: Table) -> Shape:
    return Shape("object", members=dict.fromkeys(table.headings, ANY))


def _common(shapes: list[Shape]) -> Shape:
    return shapes[0] if shapes and all(shape is shapes[0] for shape in shapes) else ANY

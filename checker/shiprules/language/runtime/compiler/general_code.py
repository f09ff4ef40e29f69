"""Generates general code for comprehensions, calls and built-ins. General code handles missing inputs."""

import ast
from collections.abc import Callable
from datetime import date

from shiprules.common.text import Text
from shiprules.language.runtime.compiler.namespace import Locals
from shiprules.language.runtime.compiler.operator_code import OperatorCode
from shiprules.language.syntax.expressions import Comprehension, called_name, is_comprehension, loop_names
from shiprules.language.values.budget import formula_cost
from shiprules.language.values.functions import FUNCTIONS

DEFAULT_SCAN = 16


class GeneralCode(OperatorCode):
    def _listcomp(self, node: Comprehension, names: Locals) -> str:
        loop, *others = node.generators
        if others or isinstance(loop.target, ast.Tuple):
            return f"known_list(list({self._lazily(node, names)}))"
        return f"mapped({self._loop_arguments(node, loop, names, lambda inner: self.code(node.elt, inner))})"

    _generatorexp = _listcomp

    def _loop(self, node: Comprehension, names: Locals, body: Callable[[Locals], str], depth: int = 0) -> str:
        loop, *others = node.generators[depth:]
        arguments = self._loop_arguments(
            node, loop, names, (lambda inner: self._loop(node, inner, body, depth + 1)) if others else body
        )
        return f"loop({arguments}, {isinstance(loop.target, ast.Tuple)}, {bool(others)})"

    def _loop_arguments(
        self, node: Comprehension, loop: ast.comprehension, names: Locals, body: Callable[[Locals], str]
    ) -> str:
        return f"f, {formula_cost([node])}, {self.code(loop.iter, names)}, {self._for_each_item(loop, names, body)}"

    def _for_each_item(self, loop: ast.comprehension, names: Locals, body: Callable[[Locals], str]) -> str:
        """Code for two lambdas that take an item: its filter and its value."""
        bound = loop_names(loop)
        inner, head = (*names, *bound), f"lambda {', '.join(f'v_{name}' for name in bound)}: "
        test = head + self.code(ast.BoolOp(ast.And(), loop.ifs), inner) if loop.ifs else "None"
        return f"{test}, {head}{body(inner)}"

    def _call(self, node: ast.Call, names: Locals) -> str:
        name = called_name(node)
        if name in self.vocabulary.steps and self.vocabulary.steps[name].of:
            return f"s_{name}(f, {self._all(node.args, names)})"
        if name == "date" and isinstance(node.args[0], ast.Constant):
            return self.namespace.constant(date.fromisoformat(str(node.args[0].value)))
        if name == "sum" and is_comprehension(node.args[0]):
            return self._sum(node.args[0], names)
        if name in FUNCTIONS:
            return f"apply(f, {self.namespace.constant(FUNCTIONS[name])}, {self._all(node.args, names)})"
        if "." in name:
            host, constant = self.vocabulary.host, self.namespace.constant
            arguments = f"[{self._all(node.args, names)}], {{{self._members(node.keywords, names)}}}"
            return f"apply_method(f, {constant(host.method(name))}, {constant(host.method_cost)}, {arguments})"
        source: str = getattr(self, f"_builtin_{name}")(node, names)
        return source

    def _sum(self, terms: Comprehension, names: Locals) -> str:
        items = self._temporary()
        return f"(sum_of({items}) if type({items} := {self.code(terms, names)}) is list else {items})"

    def _members(self, keywords: list[ast.keyword], names: Locals) -> str:
        return "".join(f"{keyword.arg!r}: {self.code(keyword.value, names)}, " for keyword in keywords)

    def _container_and_key(self, node: ast.expr, names: Locals) -> str | None:
        if isinstance(node, ast.Attribute):
            return f"{self.code(node.value, names)}, {node.attr!r}"
        if isinstance(node, ast.Subscript) and not isinstance(node.slice, ast.Slice):
            return f"{self.code(node.value, names)}, {self.code(node.slice, names)}"
        if isinstance(node, ast.Name) and self.vocabulary.is_input(node.id, names):
            return f"f.data, {node.id!r}"
        return None

    def paths(self, node: ast.expr, names: Locals) -> str:
        """Code for an unknown that lists the input paths which the node refers to, whether or not they are given."""
        if is_comprehension(node):
            return f"absent(list({self._loop(node, names, lambda inner: self.paths(node.elt, inner))}))"
        member = self._container_and_key(node, names)
        return f"absent_member(f, {member})" if member else f"absent_paths(f, {self.code(node, names)})"

    def _builtin_missing(self, node: ast.Call, names: Locals) -> str:
        return self.paths(node.args[0], names)

    def _builtin_given(self, node: ast.Call, names: Locals) -> str:
        return f"given({self._container_and_key(node.args[0], names)})"

    def _builtin_assume(self, node: ast.Call, names: Locals) -> str:
        return f"assume({self._container_and_key(node.args[0], names)}, lambda: {self.code(node.args[1], names)})"

    def _builtin_known(self, node: ast.Call, names: Locals) -> str:
        return f"known({self._all(node.args, names)})"

    def _builtin_worked(self, node: ast.Call, names: Locals) -> str:
        name = ast.unparse(node.args[0])
        return f"({name!r} in w and known(w[{name!r}]) is True)"

    def _builtin_record(self, node: ast.Call, names: Locals) -> str:
        own = [ast.keyword(ast.unparse(argument), argument) for argument in node.args]
        return f"known_record({{{self._members([*own, *node.keywords], names)}}})"

    def _builtin_rework(self, node: ast.Call, names: Locals) -> str:
        changed = tuple(keyword.arg for keyword in node.keywords)
        values = self._all([keyword.value for keyword in node.keywords], names)
        return f"rework(f, {changed!r}, ({values}), {self._in_other_frame(node.args[0], names)})"

    def _in_other_frame(self, node: ast.expr, names: Locals) -> str:
        return f"lambda f, w: {self.code(node, names)}"

    def _builtin_solve(self, node: ast.Call, names: Locals) -> str:
        name, keywords = ast.unparse(node.args[1]), {each.arg: each.value for each in node.keywords}

        def function(body: ast.expr) -> str:
            if name in self.vocabulary.steps:
                return f"lambda x: rework(f, ({name!r},), (x,), {self._in_other_frame(body, names)})"
            return f"lambda v_{name}: {self.code(body, (*names, name))}"

        scan = self.code(keywords["scan"], names) if "scan" in keywords else DEFAULT_SCAN
        rounded = [keywords["until_same"]] if "until_same" in keywords else []
        cost, ends = formula_cost([node.args[0], *rounded, *rounded]), self._all(node.args[2:], names)
        return f"solve(f, {cost}, {function(node.args[0])}, {ends}{scan}, {''.join(map(function, rounded))})"

    def _lazily(self, node: ast.expr, names: Locals) -> str:
        """Code for a lazy comprehension, so that later items are skipped once the answer is known."""
        if is_comprehension(node):
            return self._loop(node, names, lambda inner: self.code(node.elt, inner))
        return f"[{self._all(node.elts, names)}]" if isinstance(node, ast.List) else self.code(node, names)

    def _builtin_first(self, node: ast.Call, names: Locals) -> str:
        return f"first({self._lazily(node.args[0], names)})"

    def _builtin_all(self, node: ast.Call, names: Locals) -> str:
        return f"all_of(f, {self._lazily(node.args[0], names)})"

    def _builtin_any(self, node: ast.Call, names: Locals) -> str:
        return f"any_of(f, {self._lazily(node.args[0], names)})"

    def _builtin_where_least(self, node: ast.Call, names: Locals, sign: int = -1) -> str:
        scores = node.args[0]
        assert is_comprehension(scores)

        def scored(inner: Locals) -> str:
            return f"known_list([{self._all([scores.elt, scores.generators[-1].target], inner)}])"

        return f"extreme({self._loop(scores, names, scored)}, {sign})"

    def _builtin_where_greatest(self, node: ast.Call, names: Locals) -> str:
        return self._builtin_where_least(node, names, 1)

    def _builtin_findings(self, node: ast.Call, names: Locals) -> str:
        return f"f.context.findings({self._all(node.args, names)})"

    def _builtin_findings_with(self, node: ast.Call, names: Locals) -> str:
        return f"findings_with(f, {self._all(node.args, names)})"

    def _builtin_step_of(self, node: ast.Call, names: Locals) -> str:
        if node.keywords:
            changes = ", ".join(f"{each.arg!r}: {self.code(each.value, names)}" for each in node.keywords)
            return f"f.context.reworked_step_of({self._all(node.args, names)}{{{changes}}}, f.budget)"
        return f"f.context.step_of({self._all(node.args, names)})"

    def _builtin_traced(self, node: ast.Call, names: Locals) -> str:
        used = node.args[0]
        name, arguments = (called_name(used), used.args) if isinstance(used, ast.Call) else (ast.unparse(used), [])
        label = self.namespace.constant(self.vocabulary.steps[name].label or Text(name))
        values = "".join(f"{self.code(each, names)}, " for each in arguments)
        return f"traced(f, {name!r}, {label}, [{values}], {self.vocabulary.definition.subject!r})"

    def _builtin_with_input(self, node: ast.Call, names: Locals) -> str:
        path, value = (self.code(each, names) for each in node.args[1:])
        local_names = "".join(f"v_{name}, " for name in dict.fromkeys(names))
        body = f"lambda f, w, {local_names}: ({self._in_other_frame(node.args[0], names)})(f, w)"
        return f"with_input(f, {path}, {value}, {self.vocabulary.definition.subject!r}, {body}, {local_names})"

    def _builtin_across(self, node: ast.Call, names: Locals) -> str:
        return f"f.context.across({self._all(node.args, names)}{self.vocabulary.definition.id!r})"

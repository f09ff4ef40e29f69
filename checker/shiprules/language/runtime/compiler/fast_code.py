"""Generates fast code: a formula in plain Python logic, for the usual case in which no condition is unknown.

It evaluates the same parts in the same order as general code, so it gives the same value. An unknown condition or any
error raises an exception, and the caller then runs general code instead.
"""

import ast
from collections.abc import Callable

from shiprules.language.runtime.compiler.general_code import GeneralCode
from shiprules.language.runtime.compiler.namespace import Locals
from shiprules.language.runtime.compiler.static_facts import creates_value, input_shape, is_condition, is_float, is_text
from shiprules.language.syntax.expressions import Comprehension, is_comprehension
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.values.budget import formula_cost

Choice = tuple[ast.expr | None, str]
"""A condition (None for the default choice) and the code for its value."""


class FastCode(GeneralCode):
    def step(self, step: Step) -> str:
        names = tuple(step.of)
        needs = f"all_known({self._all([each.tree for each in step.needs], names)}) and " if step.needs else ""
        choices: list[Choice] = [
            (case.when.tree if case.when else None, self._case(case, names)) for case in step.branches()
        ]
        return f"({needs}({self._first_that_holds(choices, names)}))"

    def _case(self, case: Case, names: Locals) -> str:
        """A case that gives a text or a review is left to general code."""
        return self.namespace.marked(case, self.checked(case.formula.tree, names)) if case.formula else "fall_back()"

    def checked(self, node: ast.expr, names: Locals) -> str:
        """Code for the node that also checks that a new number is finite and a new list or text is not too large."""
        if not creates_value(node, names, self.vocabulary):
            return self.code(node, names)
        source, value = self._with_local(node, names)
        if is_float(node):
            return f"(fall_back() if {source} - {value} else {value})"
        return f"({value} if type({source}) is float and not {value} - {value} else f.require_finite({value}))"

    def _with_local(self, node: ast.expr, names: Locals) -> tuple[str, str]:
        """Code for the node, and the name of a local variable that holds its value once that code has run."""
        source = self.code(node, names)
        if source.isidentifier():
            return source, source
        local = self._temporary()
        return f"({local} := {source})", local

    def _first_that_holds(self, choices: list[Choice], names: Locals) -> str:
        if not choices:
            return "fall_back()"
        condition, value = choices[0]
        if condition is None:
            return value
        return f"{value} if {self.condition(condition, names)} else {self._first_that_holds(choices[1:], names)}"

    def _subscript(self, node: ast.Subscript, names: Locals) -> str:
        """A whole number that is written out can index a step's value or a local name directly."""
        match node:
            case ast.Subscript(ast.Call(ast.Name(name)) | ast.Name(name) as container, ast.Constant(int(index))):
                is_value = name in self.vocabulary.steps or (name in names and name not in self.vocabulary.tables)
                if is_value and not self.vocabulary.host.read_number:
                    return f"{self.code(container, names)}[{index}]"
        return super()._subscript(node, names)

    def _ifexp(self, node: ast.IfExp, names: Locals) -> str:
        body, other = (self.namespace.marked(branch, self.code(branch, names)) for branch in (node.body, node.orelse))
        return f"({self._first_that_holds([(node.test, body), (None, other)], names)})"

    def condition(self, node: ast.expr, names: Locals) -> str:
        """Reject numbers and texts, which Python would treat as true or false. An unknown raises an error by itself."""
        if self._is_boolean(node, names):
            return self.code(node, names)
        source, value = self._with_local(node, names)
        return f"({source} is not False and ({value} is True or fall_back()))"

    def _is_boolean(self, node: ast.expr, names: Locals) -> bool:
        shape = input_shape(node, names, self.vocabulary)
        return (
            is_condition(node) if shape is None else shape.kind == "boolean" and isinstance(shape.default, bool | None)
        )

    def _not(self, condition: str) -> str:
        return f"(not {condition})"

    def _logic(self, conditions: list[ast.expr], names: Locals, decisive: bool) -> str:
        return f"({(' or ' if decisive else ' and ').join(self.condition(each, names) for each in conditions)})"

    def _test(self, left: ast.expr, sign: str, right: ast.expr, names: Locals) -> str:
        match sign, right:
            case "==", ast.Name("null") if "null" not in names:
                source, value = self._with_local(left, names)
                return f"(fall_back() if type({source}) is Unknown else {value} is None)"
            case "==", ast.Constant(choice) if type(choice) is int and not self.vocabulary.host.read_number:
                source, value = self._with_local(left, names)
                return f"({value} == {choice} if type({source}) is int else equal(f, {value}, {choice}))"
            case "==", ast.List([]):
                source, value = self._with_local(left, names)
                return f"(not {value} if type({source}) is list else equal(f, {value}, []))"
            case "==", ast.Constant(str(text)):
                return self._text_test(left, f"== {text!r}", names)
            case "in", ast.List(texts) if texts and all(map(is_text, texts)):
                return self._text_test(left, f"in {{{self._all(texts, names)}}}", names)
            case "<" | "<=" | ">" | ">=", _ if shape := input_shape(left, names, self.vocabulary):
                if shape.kind == "date":
                    return f"({self.code(left, names)} {sign} {self.code(right, names)})"
        return super()._test(left, sign, right, names)

    def _text_test(self, node: ast.expr, test: str, names: Locals) -> str:
        source, value = self._with_local(node, names)
        return f"({value} {test} if type({source}) is str or {value} is None else fall_back())"

    def _builtin_given(self, node: ast.Call, names: Locals) -> str:
        path = node.args[0]
        if isinstance(path, ast.Name) and self.vocabulary.is_input(path.id, names):
            return f"({path.id!r} in f.data)"
        if not isinstance(path, ast.Attribute):
            return super()._builtin_given(node, names)
        if input_shape(path, names, self.vocabulary):
            return f"({path.attr!r} in {self.code(path.value, names)})"
        source, container = self._with_local(path.value, names)
        return f"({path.attr!r} in {container} if type({source}) is Record else given({container}, {path.attr!r}))"

    def _sum(self, terms: Comprehension, names: Locals) -> str:
        """Use a plain list comprehension for a sum of products. Adding unknowns merges their missing paths."""
        plain = is_float(terms.elt) and self._plain_loop("sum_of([{}])", terms, names, self.code)
        return plain or super()._sum(terms, names)

    def _builtin_any(self, node: ast.Call, names: Locals) -> str:
        return self._plain_loop("any({})", node.args[0], names, self.condition) or super()._builtin_any(node, names)

    def _plain_loop(
        self, call: str, node: ast.expr, names: Locals, write: Callable[[ast.expr, Locals], str]
    ) -> str | None:
        """`call` around a Python comprehension, if the node is a comprehension of one variable over one list."""
        if not is_comprehension(node):
            return None
        loop, *others = node.generators
        if others or not isinstance(loop.target, ast.Name):
            return None
        source, items = self._with_local(loop.iter, names)
        inner = (*names, loop.target.id)
        tests = "".join(f" if {self.condition(test, inner)}" for test in loop.ifs)
        result = call.format(f"{write(node.elt, inner)} for v_{loop.target.id} in {items}{tests}")
        charge = f"f.charge_budget({formula_cost([node])} * len({items}))"
        return f"({charge} or {result} if type({source}) is list else fall_back())"

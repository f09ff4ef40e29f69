"""Direct code: a formula in Python's own logic, for the usual case in which every condition can be told.

It works the same parts in the same order as careful code, and so gives the same value. An unknown condition raises an
error, as any fault does, and the caller then hands the work to careful code.
"""

import ast
from collections.abc import Callable
from functools import partial

from shiprules.language.runtime.compiler.certainties import input_shape, is_float, is_test, is_text, makes_a_value
from shiprules.language.runtime.compiler.code_space import Locals
from shiprules.language.runtime.compiler.holding_code import HoldingCode
from shiprules.language.syntax.expressions import Comprehension
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.values.budget import formula_cost

Choice = tuple[ast.expr | None, Callable[[], str]]
"""A condition, or none for the last choice, and what writes the value."""


class DirectCode(HoldingCode):
    def step(self, step: Step) -> str:
        names = tuple(step.of)
        needs = f"all_known({self._all([each.tree for each in step.needs], names)}) and " if step.needs else ""
        choices: list[Choice] = [
            (case.when.tree if case.when else None, partial(self._case, case, names)) for case in step.branches()
        ]
        return f"({needs}({self._first_that_holds(choices, names)}))"

    def _case(self, case: Case, names: Locals) -> str:
        """Words are left to careful code."""
        return self.space.marked(case, self.checked(case.formula.tree, names)) if case.formula else "give_up()"

    def checked(self, node: ast.expr, names: Locals) -> str:
        """A new number must be finite, and a new list or text not too large."""
        if not makes_a_value(node, names, self.vocabulary):
            return self._operand(node, names)
        source, value = self._with_local(node, names)
        if is_float(node):
            return f"(give_up() if {source} - {value} else {value})"
        return f"({value} if type({source}) is float and not {value} - {value} else f.require_finite({value}))"

    def _first_that_holds(self, choices: list[Choice], names: Locals) -> str:
        if not choices:
            return "give_up()"
        condition, write = choices[0]
        if condition is None:
            return write()
        test = self.condition(condition, names)
        with self._aside():
            taken = write()
        with self._otherwise():
            return f"{taken} if {test} else {self._first_that_holds(choices[1:], names)}"

    def _ifexp(self, node: ast.IfExp, names: Locals) -> str:
        def write(branch: ast.expr) -> Callable[[], str]:
            return lambda: self.space.marked(branch, self._operand(branch, names))

        return f"({self._first_that_holds([(node.test, write(node.body)), (None, write(node.orelse))], names)})"

    def condition(self, node: ast.expr, names: Locals) -> str:
        """Python would take a number or a text as true or false. An unknown refuses by itself."""
        if self._gives_an_answer(node, names):
            return self._operand(node, names)
        source, value = self._with_local(node, names)
        return f"({source} is not False and ({value} is True or give_up()))"

    def _gives_an_answer(self, node: ast.expr, names: Locals) -> bool:
        shape = input_shape(node, names, self.vocabulary)
        return is_test(node) if shape is None else shape.kind == "boolean" and isinstance(shape.default, bool | None)

    def _not(self, condition: str) -> str:
        return f"(not {condition})"

    def _logic(self, conditions: list[ast.expr], names: Locals, decisive: bool) -> str:
        first = self.condition(conditions[0], names)
        with self._otherwise() if decisive else self._aside():
            others = [self.condition(each, names) for each in conditions[1:]]
        return f"({(' or ' if decisive else ' and ').join([first, *others])})"

    def _test(self, left: ast.expr, sign: str, right: ast.expr, names: Locals) -> str:
        match sign, right:
            case "==", ast.Name("null") if "null" not in names:
                source, value = self._with_local(left, names)
                return f"(give_up() if type({source}) is Unknown else {value} is None)"
            case "==", ast.Constant(choice) if type(choice) is int and not self.vocabulary.host.read_number:
                source, value = self._with_local(left, names)
                return f"({value} == {choice} if type({source}) is int else equal(f, {value}, {choice}))"
            case "==", ast.Constant(str(text)):
                return self._text_test(left, f"== {text!r}", names)
            case "in", ast.List(texts) if texts and all(map(is_text, texts)):
                return self._text_test(left, f"in {{{self._all(texts, names)}}}", names)
            case "<" | "<=" | ">" | ">=", _ if shape := input_shape(left, names, self.vocabulary):
                if shape.kind == "date":
                    return f"({self._operand(left, names)} {sign} {self._operand(right, names)})"
        return super()._test(left, sign, right, names)

    def _text_test(self, node: ast.expr, test: str, names: Locals) -> str:
        source, value = self._with_local(node, names)
        if (fact := f"{value} is a text") in self._held:
            return f"({value} {test})"
        if not value.startswith("v_"):  # An inner loop may take the same name.
            self._held[fact] = value
        return f"({value} {test} if type({source}) is str else give_up())"

    def _form_given(self, node: ast.Call, names: Locals) -> str:
        path = node.args[0]
        if isinstance(path, ast.Name) and self.vocabulary.is_input(path.id, names):
            return f"({path.id!r} in f.data)"
        if not isinstance(path, ast.Attribute):
            return super()._form_given(node, names)
        if input_shape(path, names, self.vocabulary):
            return f"({path.attr!r} in {self._operand(path.value, names)})"
        source, holder = self._with_local(path.value, names)
        return f"({path.attr!r} in {holder} if type({source}) is Record else given({holder}, {path.attr!r}))"

    def _sum(self, terms: Comprehension, names: Locals) -> str:
        """A sum of products is Python's own: unknown terms add up to an unknown that names what each lacks."""
        loop, *others = terms.generators
        if others or not isinstance(loop.target, ast.Name) or not is_float(terms.elt):
            return super()._sum(terms, names)
        source, items = self._with_local(loop.iter, names)
        cost = formula_cost([terms])
        with self._aside():
            inner = (*names, loop.target.id)
            tests = "".join(f" if {self.condition(test, inner)}" for test in loop.ifs)
            listed = f"[{self._operand(terms.elt, inner)} for v_{loop.target.id} in {items}{tests}]"
        return f"(f.charge_budget({cost} * len({items})) or sum_of({listed}) if type({source}) is list else give_up())"

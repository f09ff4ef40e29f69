"""One function that reads past the opening rows of a verdict table which neither decide nor lack anything.

It is direct code. The steps that it meets where every condition is false, which is the way of a vessel with no special
features, are written out in line, so that they cost no call.
"""

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile

from shiprules.language.runtime.compiler.certainties import can_be_worked_twice, is_test
from shiprules.language.runtime.compiler.code_space import CodeSpace, Locals
from shiprules.language.runtime.compiler.direct_code import DirectCode
from shiprules.language.runtime.frame import Code
from shiprules.language.syntax.expressions import Expression, called_name
from shiprules.language.syntax.rule_file import Row, Step


class RowCode(DirectCode):
    def __init__(self, space: CodeSpace) -> None:
        super().__init__(space)
        self._steps = dict(self.vocabulary.steps)
        match self.vocabulary.definition.require:
            case [criterion] if criterion.when is None:
                self._steps["met"] = Step.model_construct(formula=criterion.test)
        self._may_go_in_line = set(self._steps)

    def rows_passed(self, rows: list[Row]) -> Code:
        """The function gives the number of rows that it got past. Judging reads the next row again, and goes on."""
        statements = ["passed = 0"]
        try:
            for count, row in enumerate(takewhile(_can_be_read_twice, rows), 1):
                statements += [*self._row(row), f"passed = {count}"]
            work = ["try:", *(f" {line}" for line in statements), "except Exception: pass"]
            return self.space.function((), ["keep = w.setdefault", *work, "return passed"])
        except (SyntaxError, RecursionError, MemoryError):  # Nested deeper than Python will compile.
            return lambda frame: 0

    def _row(self, row: Row) -> list[str]:
        if row.when is None:
            return self._applied(row)
        test = self.condition(row.when.tree, ())
        with self._aside():
            return [f"if {test}:", *(f" {line}" for line in self._applied(row))]

    def _applied(self, row: Row) -> list[str]:
        if row.verdict:
            return ["return passed"]
        values = [self.checked(each.tree, ()) for each in (*row.needs, *row.show)]
        return [*(f"if type({value}) is Unknown: return passed" for value in values), self.space.marked(row, "None")]

    def _gives_an_answer(self, node: ast.expr, names: Locals) -> bool:
        """Outside `rework`, a step is what its formulas give."""
        if isinstance(node, ast.Name) and node.id not in names and (step := self._steps.get(node.id)) and not step.of:
            return all(case.formula and is_test(case.formula.tree) for case in step.branches())
        return super()._gives_an_answer(node, names)

    def _in_other_frame(self, node: ast.expr, names: Locals) -> str:
        steps, self._steps = self._steps, {}
        source = super()._in_other_frame(node, names)
        self._steps = steps
        return source

    @contextmanager
    def _aside(self) -> Iterator[None]:
        outer, self._may_go_in_line = self._may_go_in_line, set()
        try:
            with super()._aside():
                yield
        finally:
            self._may_go_in_line = outer

    def _framed(self, name: str) -> str:
        """A step in line may have been worked already, by a call. It then comes to the same value again."""
        if name not in self._may_go_in_line or not all(map(_is_light, self._steps[name].expressions())):
            return super()._framed(name)
        self._may_go_in_line.remove(name)
        return f"keep({name!r}, {self.step(self._steps[name])})"


def _is_light(expression: Expression) -> bool:
    """Working it a second time costs little and changes nothing."""
    calls = (called_name(node) for node in ast.walk(expression.tree) if isinstance(node, ast.Call))
    return not any(name in ("solve", "worked") or "." in name for name in calls)


def _can_be_read_twice(row: Row) -> bool:
    inputs = (*row.needs, *row.show)
    return (row.when is None or can_be_worked_twice(row.when)) and not any("worked" in each.names for each in inputs)

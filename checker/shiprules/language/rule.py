"""A checked rule. Each formula is compiled when first used, and once."""

import ast
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Generic, NoReturn, TypeVar

from shiprules.common.text import Text
from shiprules.common.unknown import Unknown, merge
from shiprules.language.checks import check_rule
from shiprules.language.code_space import Locals
from shiprules.language.codegen import Generator
from shiprules.language.definition import Definition
from shiprules.language.expressions import COMPARISONS, Expression
from shiprules.language.faults import RuleFaultError
from shiprules.language.frame import Code, Frame
from shiprules.language.operator_code import read_first
from shiprules.language.operators import decide
from shiprules.language.rule_file import Criterion, Row
from shiprules.language.step_code import compile_step, kept
from shiprules.language.templates import Template
from shiprules.language.vocabulary import Host, Vocabulary

Key = TypeVar("Key")
Value = TypeVar("Value")


class Lazy(dict[Key, Value], Generic[Key, Value]):
    def __init__(self, make: Callable[[Key], Value]) -> None:
        self._make = make

    def __missing__(self, key: Key) -> Value:
        value = self[key] = self._make(key)
        return value


@dataclass(frozen=True, slots=True)
class Side:
    """One side of a comparison, or a reported figure."""

    code: Code
    label: Text
    unit: str | None


@dataclass(frozen=True, slots=True)
class Requirement:
    test: Expression
    when: Expression | None
    actual: Side
    sign: str
    limit: Side
    unit: str | None


Rows = Callable[[Frame], Iterator[tuple[Row, Any]]]
"""Goes through a verdict table, and yields each row whose condition is true or unknown, with that answer."""


class Rule:
    """With `reached`, the rule adds to that set the id of each branch and table row that it takes."""

    def __init__(self, definition: Definition, host: Host, reached: set[int] | None = None) -> None:
        self.definition = definition
        self.vocabulary = Vocabulary(definition, host)
        self.reached = reached
        self._inference = check_rule(self.vocabulary)
        self._affected = Lazy(self.vocabulary.dependants)
        self.runners: Mapping[str, Code] = Lazy(self._runner)
        self._generator = Generator(self.vocabulary, self.runners, None if reached is None else self.mark)
        self.conditions: Lazy[Expression, Code] = Lazy(self._condition)
        """Each gives true, false or an unknown, and never raises."""
        self.attempts: Lazy[Expression, Code] = Lazy(lambda each: self._attempted(each.tree, each.source))
        """Each gives a value or an unknown, and never raises."""
        self.parts: Lazy[tuple[ast.expr, Locals], Code] = Lazy(lambda key: self._function(self._generator.code, *key))
        self.paths: Lazy[Expression, Code] = Lazy(lambda each: self._function(self._generator.paths, each.tree, ()))
        self.figures: Lazy[Expression, Side] = Lazy(lambda expression: self._side(expression, expression.tree))
        self.requirements = [self._requirement(criterion) for criterion in definition.require]
        self.reported = {
            name: step for name, step in definition.steps.items() if step.is_shown() and not (step.of or step.detail)
        }
        """The steps that go into `values`."""
        self.reports_plainly = not any(step.always or step.members_as is not None for step in self.reported.values())

    @cached_property
    def verdicts(self) -> Rows:
        return self._rows(self.definition.verdicts)

    @cached_property
    def otherwise(self) -> Rows:
        return self._rows(self.definition.otherwise)

    def affected_by(self, names: tuple[str, ...]) -> frozenset[str]:
        return self._affected[names]

    def mark(self, frame: Frame, branch: object, value: Any = None) -> Any:
        if self.reached is not None and not frame.speculative:
            self.reached.add(id(value if branch is None else branch))
        return value

    def words(self, template: Template, frame: Frame, scope: Mapping[str, Any]) -> Text | Unknown:
        """A message in both languages, or what keeps it from being written."""
        names, written = tuple(scope), []
        for lang, wording in (("en", template.en), ("ru", template.ru)):
            values = [self.parts[each.tree, names](frame, *scope.values()) for each in wording.expressions]
            if any(isinstance(value, Unknown) for value in values):
                return merge(values)
            written.append(wording.fill(values, "ru" if lang == "ru" else "en"))
        return Text(*written)

    def _function(self, write: Callable[[ast.expr, Locals], str], node: ast.expr, names: Locals) -> Code:
        return self._generator.function(names, [f"return {write(node, names)}"])

    def _attempted(self, node: ast.expr, blamed: str) -> Code:
        """Like `Frame.attempt` of the node's code, in one call."""
        generator = self._generator
        work = generator.guarded(blamed, [f"value = {generator.code(node, ())}"], generator.is_sound(node, ()))
        return generator.function((), [*work, "return value"])

    def _side(self, expression: Expression, node: ast.expr) -> Side:
        step = self.definition.steps.get(ast.unparse(node.func if isinstance(node, ast.Call) else node))
        shape = self._inference.of(expression, part=node)
        label = (step and step.label) or shape.label or Text(ast.unparse(node))
        return Side(self._attempted(node, ast.unparse(node)), label, (step and step.unit) or shape.unit)

    def _requirement(self, criterion: Criterion) -> Requirement:
        test = criterion.test.tree
        assert isinstance(test, ast.Compare)
        actual, limit = (self._side(criterion.test, node) for node in (test.left, test.comparators[0]))
        return Requirement(
            criterion.test,
            criterion.when,
            actual,
            COMPARISONS[type(test.ops[0])],
            limit,
            criterion.unit or actual.unit or limit.unit,
        )

    def _met(self, frame: Frame) -> Any:
        answers = []
        for each in self.requirements:
            applies = each.when is None or self.conditions[each.when](frame)
            if applies is not False:
                answers.append(self.conditions[each.test](frame) if applies is True else applies)
        if not answers:
            raise RuleFaultError("no_requirement")
        return decide(answers, False) if answers[1:] else answers[0]

    def _runner(self, name: str) -> Code:
        if name in self.definition.steps:
            return compile_step(name, self.definition.steps[name], self, self._generator)
        work = self._met if name == "met" else partial(_unavailable, name)
        return kept(name, (), [f"value = {self._generator.constant(work)}(f)"], self._generator, is_sound=True)

    def _condition(self, expression: Expression) -> Code:
        return self._generator.function((), [*self._answer(expression), "return value"])

    def _rows(self, rows: list[Row]) -> Rows:
        statements = ["yield from ()"]
        worked: frozenset[str] = frozenset()
        for row in rows:
            with self._generator.knowing(worked):
                statements += self._answer(row.when) if row.when else ["value = True"]
            worked |= read_first(row.when.tree) if row.when else frozenset()
            statements.append(f"if value is not False: yield {self._generator.constant(row)}, value")
        return self._generator.function((), statements)

    def _answer(self, condition: Expression) -> list[str]:
        answer = f"value = {self._generator.unless_false(condition.tree, ())} and truth(test)"
        return self._generator.guarded(condition.source, [answer], is_sound=True)


def _unavailable(name: str, frame: Frame) -> NoReturn:
    raise RuleFaultError("not_available", name=name)

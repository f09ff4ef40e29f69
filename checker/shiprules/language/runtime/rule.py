"""A rule that has been checked and is ready to run. Each formula is compiled on first use."""

import ast
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Generic, NamedTuple, NoReturn, TypeVar

from shiprules.common.shape import ANY
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown, merge
from shiprules.language.checks.names import Host, Vocabulary
from shiprules.language.checks.types import Inference
from shiprules.language.checks.whole_rule import check_rule
from shiprules.language.runtime.compiler.fast_code import FastCode
from shiprules.language.runtime.compiler.general_code import GeneralCode
from shiprules.language.runtime.compiler.namespace import CodeNamespace, Locals
from shiprules.language.runtime.compiler.static_facts import can_be_evaluated_twice
from shiprules.language.runtime.compiler.step_code import cached_function, compile_step
from shiprules.language.runtime.frame import Code, Frame
from shiprules.language.syntax.expressions import COMPARISONS, Expression
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Criterion, Row
from shiprules.language.values.errors import EvaluationError
from shiprules.language.values.operators import decide, truth

Key = TypeVar("Key")
Value = TypeVar("Value")


class Lazy(dict[Key, Value], Generic[Key, Value]):
    def __init__(self, make: Callable[[Key], Value]) -> None:
        self._make = make

    def __missing__(self, key: Key) -> Value:
        value = self[key] = self._make(key)
        return value


class Side(NamedTuple):
    """One side of a comparison, or a reported figure."""

    code: Code
    label: Text
    unit: str | None


class Requirement(NamedTuple):
    test: Expression
    when: Expression | None
    actual: Side
    sign: str
    limit: Side
    unit: str | None


class Rule:
    """With `reached`, the rule adds to that set the id of each branch and table row that it takes.

    It runs the load-time checks, unless it `is_checked` already.
    """

    def __init__(
        self, definition: Definition, host: Host, reached: set[int] | None = None, *, is_checked: bool = False
    ) -> None:
        self.definition = definition
        self.vocabulary = Vocabulary(definition, host)
        self.reached = reached
        self._inference = Inference(self.vocabulary) if is_checked else check_rule(self.vocabulary)
        self._affected = Lazy(self.vocabulary.dependants)
        self.runners: Mapping[str, Code] = Lazy(self._runner)
        self._namespace = CodeNamespace(self.vocabulary, self.runners, None if reached is None else self.mark)
        self.conditions: Lazy[Expression, Code] = Lazy(self._condition)
        """Each gives true, false or an unknown, and never raises."""
        self.attempts: Lazy[Expression, Code] = Lazy(lambda each: self._value_code(each, each.tree, each.source))
        """Each gives a value or an unknown, and never raises."""
        self.parts: Lazy[tuple[ast.expr, Locals], Code] = Lazy(lambda key: self._function(GeneralCode.code, *key))
        self.paths: Lazy[Expression, Code] = Lazy(lambda each: self._function(GeneralCode.paths, each.tree, ()))
        self.figures: Lazy[Expression, Side] = Lazy(lambda expression: self._side(expression, expression.tree))
        self._rows: dict[int, list[tuple[Row, Code | None]]] = {}
        self.requirements = [self._requirement(criterion) for criterion in definition.require]
        self.reported = {
            name: step for name, step in definition.steps.items() if step.is_shown() and not (step.of or step.detail)
        }
        """The steps that go into `values`."""
        self.reports_plainly = not any(step.always or step.members_as is not None for step in self.reported.values())

    def with_conditions(self, rows: list[Row]) -> list[tuple[Row, Code | None]]:
        """Each verdict row with its compiled condition. `rows` must live as long as the rule does."""
        if (paired := self._rows.get(id(rows))) is None:
            paired = self._rows[id(rows)] = [(row, self.conditions[row.when] if row.when else None) for row in rows]
        return paired

    def affected_by(self, names: tuple[str, ...]) -> frozenset[str]:
        return self._affected[names]

    def mark(self, frame: Frame, branch: object, value: Any = None) -> Any:
        if self.reached is not None and not frame.speculative:
            self.reached.add(id(value if branch is None else branch))
        return value

    def words(self, template: Template, frame: Frame, scope: Mapping[str, Any], whole: bool = False) -> Text | Unknown:
        """Fill in a message in English and in the language of the check, or return the unknown that it needs.

        A null is printed as a dash. If the message is wanted `whole`, a null makes it unknown instead.
        """
        names, written = tuple(scope), {}
        for lang in dict.fromkeys((*template.inline_languages, frame.context.lang)):
            wording = template.wording(lang)
            values = [self.parts[each.tree, names](frame, *scope.values()) for each in wording.expressions]
            if any(isinstance(value, Unknown) for value in values):
                return merge(values)
            if whole and any(value is None for value in values):
                return Unknown()
            frame.spend_on([*values, *wording.pieces], 3)
            # Filling in an unwanted language could read its catalogue.
            if lang in ("en", frame.context.lang):
                written[lang] = wording.fill(values, lang)
        return Text(written["en"], written.get("ru"), written.get)

    def _function(self, write: Callable[[GeneralCode, ast.expr, Locals], str], node: ast.expr, names: Locals) -> Code:
        return self._namespace.function(names, [f"return {write(GeneralCode(self._namespace), node, names)}"])

    def _value_code(self, expression: Expression, node: ast.expr, step_name: str) -> Code:
        fast = FastCode(self._namespace).checked(node, ()) if can_be_evaluated_twice(expression) else None
        return self._with_fallback(step_name, lambda frame: self.parts[node, ()](frame), fast)

    def _condition(self, expression: Expression) -> Code:
        fast = FastCode(self._namespace).condition(expression.tree, ()) if can_be_evaluated_twice(expression) else None
        return self._with_fallback(expression.source, lambda frame: truth(self.parts[expression.tree, ()](frame)), fast)

    def _with_fallback(self, step_name: str, general: Code, fast: str | None) -> Code:
        return self._namespace.function((), [*self._namespace.attempt(step_name, (), general, fast), "return value"])

    def _side(self, expression: Expression, node: ast.expr) -> Side:
        step = self.definition.steps.get(ast.unparse(node.func if isinstance(node, ast.Call) else node))
        # Inferring a step's shape visits every step behind it.
        shape = ANY if step and step.label and step.unit else self._inference.of(expression, part=node)
        label = (step and step.label) or shape.label or Text(ast.unparse(node))
        return Side(self._value_code(expression, node, ast.unparse(node)), label, (step and step.unit) or shape.unit)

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
            raise EvaluationError("no_requirement")
        return decide(answers, False) if answers[1:] else answers[0]

    def _runner(self, name: str) -> Code:
        if name in self.definition.steps:
            return compile_step(name, self.definition.steps[name], self, self._namespace)
        return cached_function(name, (), self._namespace, self._met if name == "met" else partial(_unavailable, name))


def _unavailable(name: str, frame: Frame) -> NoReturn:
    raise EvaluationError("not_available", name=name)

"""A checked rule. Each formula is compiled when first used, and once."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown, merge
from shiprules.language.checks import check_rule
from shiprules.language.codegen import Generator, Locals
from shiprules.language.definition import Definition
from shiprules.language.expressions import COMPARISONS, Expression
from shiprules.language.faults import RuleFaultError
from shiprules.language.frame import Code, Frame
from shiprules.language.operators import decide, truth
from shiprules.language.rule_file import Case, Criterion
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
    criterion: Criterion
    actual: Side
    sign: str
    limit: Side
    unit: str | None


class Rule:
    """With `reached`, the rule adds to that set the id of each branch and table row that it takes."""

    def __init__(self, definition: Definition, host: Host, reached: set[int] | None = None) -> None:
        self.definition = definition
        self.vocabulary = Vocabulary(definition, host)
        self.reached = reached
        self._inference = check_rule(self.vocabulary)
        self._generator = Generator(self.vocabulary, None if reached is None else self.mark)
        self._affected = Lazy(self.vocabulary.dependants)
        self.runners: Mapping[str, Code] = Lazy(self._runner)
        self.code: Lazy[Expression, Code] = Lazy(lambda expression: self.parts[expression.tree, ()])
        self.parts: Lazy[tuple[ast.expr, Locals], Code] = Lazy(lambda key: self._function(self._generator.code, *key))
        self.paths: Lazy[Expression, Code] = Lazy(lambda each: self._function(self._generator.paths, each.tree, ()))
        self.figures: Lazy[Expression, Side] = Lazy(lambda expression: self._side(expression, expression.tree))
        self.requirements = [self._requirement(criterion) for criterion in definition.require]
        self.reported = [
            (name, step.always, step.members_as)
            for name, step in definition.steps.items()
            if not (step.of or step.detail or step.is_wording())
        ]
        """The steps that go into `values`."""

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

    def _side(self, expression: Expression, node: ast.expr) -> Side:
        step = self.definition.steps.get(ast.unparse(node.func if isinstance(node, ast.Call) else node))
        shape = self._inference.of(expression, part=node)
        label = (step and step.label) or shape.label or Text(ast.unparse(node))
        return Side(self.parts[node, ()], label, (step and step.unit) or shape.unit)

    def _requirement(self, criterion: Criterion) -> Requirement:
        test = criterion.test.tree
        assert isinstance(test, ast.Compare)
        actual, limit = (self._side(criterion.test, node) for node in (test.left, test.comparators[0]))
        return Requirement(
            criterion, actual, COMPARISONS[type(test.ops[0])], limit, criterion.unit or actual.unit or limit.unit
        )

    def _met(self, frame: Frame) -> Any:
        answers = []
        for criterion in self.definition.require:
            applies = True if criterion.when is None else truth(self.code[criterion.when](frame))
            if applies is not False:
                answers.append(self.code[criterion.test](frame) if applies is True else applies)
        if not answers:
            raise RuleFaultError("no_requirement")
        return decide(answers, False)

    def _runner(self, name: str) -> Code:
        if name == "met":
            return self._met
        if name not in self.definition.steps:
            raise RuleFaultError("not_available", name=name)
        step, generator = self.definition.steps[name], self._generator
        names, cases = tuple(step.of), step.branches()
        arguments = "".join(f"v_{parameter}, " for parameter in names)
        statements = []
        for index, case in enumerate(cases):
            if case.formula:
                result = generator.code(case.formula.tree, names)
            else:
                result = f"{generator.constant(partial(self._result, case, names))}(f, {arguments})"
            result = generator.marked(case, result)
            if case.when is None:
                statements.append(f"return {result}")
                break
            undecided = generator.constant(partial(self._undecided, cases[index:], names))
            statements += [
                f"test = {generator.code(case.when.tree, names)}",
                f"if test is True: return {result}",
                f"if test is not False: return {undecided}(f, test, {arguments})",
            ]
        else:
            statements.append(f"raise {generator.constant(RuleFaultError)}('no_case')")
        run = generator.function(names, statements)
        return partial(_after_needs, [self.parts[each.tree, names] for each in step.needs], run) if step.needs else run

    def _result(self, case: Case, names: Locals, frame: Frame, *arguments: Any) -> Any:
        if case.formula:
            return self.parts[case.formula.tree, names](frame, *arguments)
        template = case.text or case.review
        assert template
        text = self.words(template, frame, dict(zip(names, arguments, strict=True)))
        return text if case.text or isinstance(text, Unknown) else Unknown(doubts=(Doubt(text, is_error=False),))

    def _undecided(self, cases: list[Case], names: Locals, frame: Frame, test: Any, *arguments: Any) -> Unknown:
        """A condition is unknown. Name what it lacks, and what every case that may still apply lacks."""
        unknown: Unknown = truth(test)
        trial, lacking = frame.scratch(), []
        for case in cases:
            holds = case.when is None or trial.attempt("", self.parts[case.when.tree, names], *arguments)
            if holds is not False and not case.review:
                result = trial.attempt("", partial(self._result, case, names), *arguments)
                lacking.append(result.paths if isinstance(result, Unknown) else ())
            if holds is True:
                break
        shared = tuple(path for paths in lacking[:1] for path in paths if all(path in other for other in lacking))
        return merge((unknown, Unknown(shared))) if unknown.paths else unknown


def _after_needs(needs: list[Code], run: Code, frame: Frame, *arguments: Any) -> Any:
    lacking = [value for need in needs if isinstance(value := need(frame, *arguments), Unknown)]
    if not lacking:
        return run(frame, *arguments)
    rest = frame.scratch().attempt("", run, *arguments)
    return merge((*lacking, Unknown(rest.paths if isinstance(rest, Unknown) else ())))

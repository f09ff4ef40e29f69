"""Compiles a step to a Python function that caches its value in the frame and turns an error into an unknown."""

import ast
from collections.abc import Mapping
from functools import partial
from typing import Any, Protocol

from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown, merge
from shiprules.language.runtime.compiler.fast_code import FastCode
from shiprules.language.runtime.compiler.namespace import CodeNamespace, Locals
from shiprules.language.runtime.frame import Code, Frame
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Case, Step
from shiprules.language.values.budget import cost_of_terms
from shiprules.language.values.errors import EvaluationError
from shiprules.language.values.operators import truth


class StepOwner(Protocol):
    """What a step needs from the rule that it belongs to."""

    @property
    def parts(self) -> Mapping[tuple[ast.expr, Locals], Code]: ...

    def mark(self, frame: Frame, branch: object, value: Any = None) -> Any: ...

    def words(self, template: Template, frame: Frame, scope: Mapping[str, Any]) -> Text | Unknown: ...


def compile_step(name: str, step: Step, rule: StepOwner, namespace: CodeNamespace) -> Code:
    expressions = list(step.expressions())
    # `worked(step)` could give another answer on a second attempt, so a step that uses it gets no fast code.
    asks_what_is_worked = any("worked" in each.names for each in expressions)
    fast = None if asks_what_is_worked else FastCode(namespace).step(step)
    cost = 1 + cost_of_terms(sum(each.terms for each in expressions))
    if fast and step.of:
        # General code raises the error when the budget has run out.
        fast, cost = f"fall_back() if f.budget[0] < 0 else {fast}", cost + 1
    return cached_function(
        name, tuple(step.of), namespace, partial(_evaluate_step, rule, step, step.branches()), fast, cost
    )


def cached_function(
    name: str, names: Locals, namespace: CodeNamespace, general: Code, fast: str | None = None, cost: int = 1
) -> Code:
    """A function that computes a value once per frame and set of arguments, trying `fast` before `general`."""
    arguments = "".join(f"v_{each}, " for each in names)
    # This charge never raises. If it exhausts the budget, the next loop or call raises.
    charge, work = f"f.budget[0] -= {cost}", namespace.attempt(name, names, general, fast)
    if not names:
        return namespace.function(
            names,
            [
                "if f.parent is not None:",
                f" if {name!r} not in f.affected:",
                f"  value = w[{name!r}] = f.parent[{name!r}]",
                "  return value",
                # The indent puts a built-in rule's charge under the `if`, so it pays only when it reworks a step.
                f" {charge}" if namespace.vocabulary.host.is_built_in else charge,
                *work,
                f"w[{name!r}] = value",
                "return value",
            ],
        )
    key = "".join(f"v_{each} if type(v_{each}) in BY_VALUE else (id(v_{each}),), " for each in names)
    return namespace.function(
        names,
        [
            f"if f.parent is not None and {name!r} not in f.affected:",
            f" return s_{name}(f.parent, {arguments})",
            f"key = ({name!r}, {key})",
            "if key in f.memo: return f.memo[key][0]",
            charge,
            *work,
            # Keep the arguments alive with the value, because the key holds only the `id` of some of them.
            f"f.memo[key] = value, {arguments}",
            "return value",
        ],
    )


def _evaluate_step(rule: StepOwner, step: Step, cases: list[Case], frame: Frame, *arguments: Any) -> Any:
    names = tuple(step.of)
    if names:
        frame.charge_budget(1)
    by_cases = partial(_by_cases, rule, cases, names)
    needs = (rule.parts[each.tree, names](frame, *arguments) for each in step.needs)
    if not (unknowns := [value for value in needs if isinstance(value, Unknown)]):
        return by_cases(frame, *arguments)
    rest = frame.scratch().attempt("", by_cases, *arguments)
    return merge((*unknowns, Unknown(rest.paths if isinstance(rest, Unknown) else ())))


def _by_cases(rule: StepOwner, cases: list[Case], names: Locals, frame: Frame, *arguments: Any) -> Any:
    for index, case in enumerate(cases):
        test = case.when is None or truth(rule.parts[case.when.tree, names](frame, *arguments))
        if test is True:
            return rule.mark(frame, case, _result(rule, case, names, frame, *arguments))
        if test is not False:
            return _undecided(rule, cases[index:], names, frame, test, *arguments)
    raise EvaluationError("no_case")


def _result(rule: StepOwner, case: Case, names: Locals, frame: Frame, *arguments: Any) -> Any:
    if case.formula:
        return rule.parts[case.formula.tree, names](frame, *arguments)
    template = case.text or case.review
    assert template
    text = rule.words(template, frame, dict(zip(names, arguments, strict=True)))
    return text if case.text or isinstance(text, Unknown) else Unknown(doubts=(Doubt(text, is_error=False),))


def _undecided(
    rule: StepOwner, cases: list[Case], names: Locals, frame: Frame, test: Unknown, *arguments: Any
) -> Unknown:
    """For an unknown condition: its missing inputs, plus those that every case that may still apply would need."""
    if not test.paths:
        return test
    trial, unknowns = frame.scratch(), []
    for case in cases:
        holds = case.when is None or trial.attempt("", rule.parts[case.when.tree, names], *arguments)
        if holds is not False and not case.review:
            result = trial.attempt("", partial(_result, rule, case, names), *arguments)
            unknowns.append(result.paths if isinstance(result, Unknown) else ())
        if holds is True:
            break
    shared = set.intersection(*map(set, unknowns)) if unknowns else set()
    return merge((test, Unknown(tuple(path for paths in unknowns[:1] for path in paths if path in shared))))

"""Running rules' examples, and finding the branches that none of them reaches."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.numbers import compare, is_number
from shiprules.engine.analysis.explain import explain
from shiprules.engine.authoring.examples import Example, Expectation, examples_of
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.evaluate import Evaluation
from shiprules.engine.run.plan import Options, Plan, plan_for
from shiprules.engine.run.result import Finding, Result
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.subjects import Judged
from shiprules.language.syntax.expressions import Place
from shiprules.language.trace.coverage import Branch, branches_of
from shiprules.vessel.read.reading import read_vessel


@dataclass(slots=True)
class ExamplesReport:
    """The failures and branch coverage from running some rules' examples."""

    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    branches: int = 0
    unreached: list[Branch] = field(default_factory=list)


def run_examples_of(packs: Sequence[RuleTree], rule_ids: Iterable[str]) -> ExamplesReport:
    """A branch in a shared file counts as reached when the examples of any of these rules reach it."""
    catalogue, report = Catalogue(packs, reached=set()), ExamplesReport()
    rule_ids = list(rule_ids)
    for rule_id in rule_ids:
        tree = catalogue.tree_of[rule_id]
        if rule_id not in tree.examples:
            report.failures.append(Place(tree.shown(tree.editions[rule_id][0]), 1).problem("the rule has no examples"))
        for example in examples_of(tree, rule_id):
            report.examples += 1
            report.failures += (
                example.place.problem(f"{example.name}: {each}") for each in failures_of(example, catalogue)
            )
    reached: dict[Branch, bool] = {}
    for definition in (definition for rule_id in rule_ids for definition in catalogue.editions(rule_id)):
        for branch, taken in branches_of(catalogue.rule(definition)):
            reached[branch] = taken or reached.get(branch, False)
    report.branches = len(reached)
    report.unreached = [branch for branch, taken in reached.items() if not taken]
    report.unreached.sort(key=lambda branch: (branch.place.file or "", branch.place.line or 0))
    return report


def plan_of(example: Example, catalogue: Catalogue) -> Plan:
    pins = ((example.rule_id, example.edition),) if example.edition else ()
    return plan_for(catalogue, Options(example.as_of, (example.rule_id,), pins))


def failures_of(example: Example, catalogue: Catalogue) -> list[str]:
    """The example's unmet expectations.

    It also fails if a step or chart has an error, or if Russian changes a figure.
    """
    failures: list[str] = []

    def note_errors(finding: Finding, rule: Rule, judged: Judged) -> None:
        if (
            finding.rule == example.rule_id
            and judged.outcome.has_error
            and not any(each.says for each in example.expect)
        ):
            failures.append(f"an error inside the rule: {finding.message}")

    try:
        submission, plan = read_vessel(example.vessel), plan_of(example, catalogue)
        result = Evaluation(catalogue.custom.admitted(submission), plan, note_errors).result(submission)
    except InputError as error:
        return [problem.describe() for problem in error.problems]
    # Charts sweep over branches without asserting anything, so what they reach does not count.
    reached = set(catalogue.reached or ())
    explained = explain(submission, plan.speaking("ru"), with_remedies=False)
    if catalogue.reached is not None:
        catalogue.reached &= reached
    failures += {doubt.message.en: None for each in explained.explanations for doubt in each.chart_errors}
    failures += _unknown_steps(example, catalogue)
    if _figures(explained.result) != _figures(result):
        failures.append("the figures differ between English and Russian")
    findings = own_findings(example, result)
    if not example.expect:
        failures += (f"expected no finding, found {each.verdict} ({each.message})" for each in findings)
    return failures + [each for expected in example.expect for each in differences_from(expected, findings)]


def own_findings(example: Example, result: Result) -> list[Finding]:
    """Leave out the findings of other rules that always run, because an example may use unrealistic figures."""
    return [each for each in result.findings if each.rule in (example.rule_id, DECLARED)]


def _unknown_steps(example: Example, catalogue: Catalogue) -> Iterator[str]:
    """Report expected names that are not steps. A misspelt name that expects null would otherwise always pass."""
    steps = {name: step for each in catalogue.editions(example.rule_id) for name, step in each.steps.items()}
    prefixes = tuple(step.members_as for step in steps.values() if step.members_as is not None)
    for name in (name for expected in example.expect for name in expected.values):
        if name not in steps and not name.startswith(prefixes):
            yield f"the rule has no step {name}"


def _figures(result: Result) -> list[tuple[Any, ...]]:
    return [(each.verdict, each.actual, each.limit, each.values, each.missing) for each in result.findings]


def finding_for(expected: Expectation, findings: list[Finding]) -> Finding | None:
    any_subject = "subject" not in expected.model_fields_set and len(findings) == 1
    matching = [each for each in findings if any_subject or each.subject == expected.subject]
    return matching[0] if len(matching) == 1 else None


def differences_from(expected: Expectation, findings: list[Finding]) -> Iterator[str]:
    finding = finding_for(expected, findings)
    if finding is None:
        yield f"expected one finding for {expected.subject!r}, found the subjects {[each.subject for each in findings]}"
        return
    if finding.verdict != expected.verdict:
        yield f"the verdict is {finding.verdict}, expected {expected.verdict} ({finding.message})"
    for key in sorted(expected.model_fields_set & {"edition", "actual", "limit"}):
        if not _matches(getattr(finding, key), getattr(expected, key)):
            yield f"{key} is {getattr(finding, key)!r}, expected {getattr(expected, key)!r}"
    for name, value in expected.values.items():
        if not _matches(finding.values.get(name), value):
            yield f"{name} is {finding.values.get(name)!r}, expected {value!r}"
    yield from (f"{path} is not among {finding.missing}" for path in expected.missing if path not in finding.missing)
    yield from (f"{words!r} is not in {finding.message!r}" for words in expected.says if words not in finding.message)


def _matches(found: Any, expected: Any) -> bool:
    if isinstance(expected, list) and len(expected) == 2 and all(map(is_number, expected)) and is_number(found):
        return compare(abs(found - expected[0]), expected[1]) <= 0
    if is_number(expected):
        return is_number(found) and compare(found, expected) == 0
    return bool(found == expected) and isinstance(found, bool) == isinstance(expected, bool)

"""Checks a vessel and collects the inputs, steps, charts and remedies of each finding, for outputs to show."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import partial

from shiprules.common.paths import split_path
from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown
from shiprules.common.working import WorkingForm
from shiprules.engine.analysis.remedies import Advice, Remedy, RemedySearch
from shiprules.engine.run.evaluate import Evaluation
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Finding, Result
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.inputs_read import Input, watched
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.subjects import Judged
from shiprules.language.runtime.verdicts import Comparison
from shiprules.language.syntax.merge import Definition
from shiprules.language.trace.charts import Chart, charts_of
from shiprules.language.trace.sheet.build import Sheet, sheet_of
from shiprules.language.trace.terms import Term, symbolic
from shiprules.language.trace.workings import Working, workings_of
from shiprules.language.values.budget import BUDGET, PACKS_BUDGET
from shiprules.language.values.errors import EvaluationError, error_as_unknown
from shiprules.vessel.read.submission import Submission

MAX_REMEDIED = 20
"""The most failed findings that get remedies, and the most levers tried for each."""


@dataclass(slots=True)
class Explanation:
    finding: Finding
    definition: Definition | None = None
    """None if no rule was evaluated: for a declared figure, or a rule whose section is absent."""
    inputs: list[Input] = field(default_factory=list)
    sheet: Sheet | None = None
    workings: list[Working] = field(default_factory=list)
    """Every step that was evaluated. It is filled in place of `sheet` when the full working is asked for."""
    comparisons: list[Comparison] = field(default_factory=list)
    """Every criterion that applies, the tightest first."""
    decided_by: Term | None = None
    """The condition of the verdict row that decided."""
    charts: list[Chart] = field(default_factory=list)
    chart_errors: list[Doubt] = field(default_factory=list)
    levers: list[str] = field(default_factory=list)
    """The paths that the rule offers for turning this finding into a pass."""
    cautions: dict[str, Text] = field(default_factory=dict)
    """Warnings, by path, about varying an input that the rule does not offer as a lever here."""
    remedies: list[Advice | Remedy] = field(default_factory=list)
    """For a failed finding, the rule's advice and then one remedy for each lever."""


@dataclass(slots=True)
class ExplainedResult:
    submission: Submission
    plan: Plan
    result: Result
    explanations: list[Explanation] = field(repr=False)
    """One for each finding, in order. They share parts, which `repr` would take minutes to write out at every use."""
    unsearched: int = 0
    """How many failed findings have levers that were not tried, because the search reached its limit."""
    review_file: tuple[str, bytes] | None = None
    """The review file's suffix and content, for a report to carry."""
    logo: str | None = None
    """The review's logo as a `data:` address."""
    working: WorkingForm = "sheet"


def explain(
    submission: Submission,
    plan: Plan,
    *,
    subjects: Collection[str | None] | None = None,
    working: WorkingForm = "sheet",
    with_workings: bool = True,
    with_charts: bool = True,
    with_remedies: bool = True,
) -> ExplainedResult:
    """If `subjects` is given, only their findings are evaluated, so the result is partial."""
    log: dict[str, Input] = {}
    by_finding: dict[int, Explanation] = {}
    # Explaining has a budget of its own, so that a verdict never depends on the form of the output.
    left_for_packs = PACKS_BUDGET

    def begin(subject: str | None) -> bool:
        log.clear()
        return subjects is None or subject in subjects

    def observe(finding: Finding, rule: Rule, judged: Judged) -> None:
        nonlocal left_for_packs
        outcome, frame = judged.outcome, judged.frame
        inputs = list(log.values()) if rule.definition.sheet.lists_inputs else []
        explanation = Explanation(finding, rule.definition, inputs, comparisons=outcome.comparisons)
        is_built_in = plan.catalogue.tree_of[finding.rule] is plan.catalogue.built_in
        frame.budget[0] = allowed = BUDGET if is_built_in else min(BUDGET, left_for_packs)
        if with_workings and allowed > 0 and working == "full":
            explanation.workings = workings_of(rule, frame, outcome)
        elif with_workings and allowed > 0:
            explanation.sheet = sheet_of(rule, frame, outcome, plan.options.lang)
        when = outcome.row.when if outcome.row and outcome.row.verdict == finding.verdict else None
        if when and when.names != {"met"}:
            explanation.decided_by = symbolic(when.tree, rule.definition.steps)
        if allowed <= 0:
            explanation.chart_errors = list(error_as_unknown("charts", EvaluationError("too_long")).doubts)
        elif with_charts and finding.verdict != "not_applicable":
            explanation.charts, explanation.chart_errors = charts_of(rule, frame)
        if finding.verdict in ("fail", "review") and allowed > 0:
            _add_levers(explanation, rule, frame)
        if finding.verdict == "fail" and with_remedies and allowed > 0:
            _add_advice(explanation, rule, frame)
        if not is_built_in:
            left_for_packs -= allowed - frame.budget[0]
        by_finding[id(finding)] = explanation

    result = Evaluation(watched(plan.catalogue.custom.admitted(submission), log), plan, observe, begin).result(
        submission
    )
    explanations = [by_finding.get(id(each)) or Explanation(each) for each in result.findings]
    unsearched = _add_remedies(explanations, RemedySearch(submission, plan)) if with_remedies else 0
    return ExplainedResult(submission, plan, result, explanations, unsearched, working=working)


def _add_levers(explanation: Explanation, rule: Rule, frame: Frame) -> None:
    for lever in rule.definition.levers:
        if lever.vary is None:
            continue
        named = frame.attempt("levers", rule.paths[lever.vary])
        paths = named.paths if isinstance(named, Unknown) else ()
        if lever.when is None or rule.conditions[lever.when](frame) is True:
            explanation.levers = list(dict.fromkeys([*explanation.levers, *paths]))
        elif lever.otherwise:
            explanation.cautions |= dict.fromkeys(paths, lever.otherwise)


def _add_advice(explanation: Explanation, rule: Rule, frame: Frame) -> None:
    """Advice is left out if its condition or one of its placeholders is unknown."""
    for lever in rule.definition.levers:
        if lever.advice and (lever.when is None or rule.conditions[lever.when](frame) is True):
            text = frame.attempt("levers", partial(rule.words, lever.advice, scope={}))
            if isinstance(text, Text):
                explanation.remedies.append(Advice(text))


def _add_remedies(explanations: list[Explanation], search: RemedySearch) -> int:
    """Gives the number of failed findings whose levers were not all tried."""
    failed = [each for each in explanations if each.finding.verdict == "fail" and each.levers]
    unsearched = len(failed[MAX_REMEDIED:])
    for explanation in failed[:MAX_REMEDIED]:
        is_cut_short = len(explanation.levers) > MAX_REMEDIED
        for steps in filter(None, map(split_path, explanation.levers[:MAX_REMEDIED])):
            if search.evaluations_left <= 0:
                is_cut_short = True
            elif (current := search.current(steps)) is not None:
                explanation.remedies.append(search.remedy(explanation.finding, steps, current))
        unsearched += is_cut_short
    return unsearched

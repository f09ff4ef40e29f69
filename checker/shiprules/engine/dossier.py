"""A result with everything behind it: inputs, worked steps, charts and levers. Outputs show it and compute nothing."""

from collections.abc import Collection
from dataclasses import dataclass, field

from shiprules.common.paths import split_path
from shiprules.common.text import Text
from shiprules.common.unknown import Doubt, Unknown
from shiprules.engine.evaluation import Evaluation
from shiprules.engine.plan import Plan
from shiprules.engine.remedies import Remedy, Varier
from shiprules.engine.result import Finding, Result
from shiprules.language.charts import Chart, charts_of
from shiprules.language.definition import Definition
from shiprules.language.frame import Frame
from shiprules.language.judging import Comparison
from shiprules.language.rule import Rule
from shiprules.language.subjects import Judged
from shiprules.language.terms import Term, symbolic
from shiprules.language.watching import Input, watched
from shiprules.language.workings import Working, workings_of
from shiprules.vessel.submission import Submission

MAX_REMEDIED = 20
"""Each remedy checks the whole vessel again, so only so many failed findings get them, and so many levers each."""


@dataclass(slots=True)
class Explanation:
    finding: Finding
    definition: Definition | None = None
    """None for a finding that no rule worked: a declared figure, or a rule with nothing to run on."""
    inputs: list[Input] = field(default_factory=list)
    workings: list[Working] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    """Every criterion that applies, the tightest first."""
    decided_by: Term | None = None
    """The condition of the verdict row that decided."""
    charts: list[Chart] = field(default_factory=list)
    chart_errors: list[Doubt] = field(default_factory=list)
    levers: list[str] = field(default_factory=list)
    """The paths that the rule offers for turning this finding into a pass."""
    cautions: dict[str, Text] = field(default_factory=dict)
    """By path, why varying an input that the rule does not offer here may mislead."""
    remedies: list[Remedy] = field(default_factory=list)
    """For a failed finding, one for each lever."""


@dataclass(slots=True)
class Dossier:
    submission: Submission
    plan: Plan
    result: Result
    explanations: list[Explanation]
    """One for each finding, in order."""


def explain(
    submission: Submission,
    plan: Plan,
    *,
    subjects: Collection[str | None] | None = None,
    with_workings: bool = True,
    with_charts: bool = True,
    with_remedies: bool = True,
) -> Dossier:
    """With `subjects`, only their findings are worked, so the result is not the vessel's whole."""
    log: dict[str, Input] = {}
    explained: dict[int, Explanation] = {}

    def begin(subject: str | None) -> bool:
        log.clear()
        return subjects is None or subject in subjects

    def observe(finding: Finding, rule: Rule, judged: Judged) -> None:
        outcome, frame = judged.outcome, judged.frame
        explanation = Explanation(finding, rule.definition, list(log.values()), comparisons=outcome.comparisons)
        if with_workings:
            explanation.workings = workings_of(rule, frame, outcome)
        when = outcome.row.when if outcome.row and outcome.row.verdict == finding.verdict else None
        if when and when.names != {"met"}:
            explanation.decided_by = symbolic(when.tree, rule.definition.steps)
        if with_charts and finding.verdict != "not_applicable":
            explanation.charts, explanation.chart_errors = charts_of(rule, frame)
        if finding.verdict in ("fail", "review"):
            _add_levers(explanation, rule, frame)
        explained[id(finding)] = explanation

    result = Evaluation(watched(plan.catalogue.custom.admitted(submission), log), plan, observe, begin).result(
        submission
    )
    explanations = [explained.get(id(each)) or Explanation(each) for each in result.findings]
    if with_remedies:
        _add_remedies(explanations, Varier(submission, plan))
    return Dossier(submission, plan, result, explanations)


def _add_levers(explanation: Explanation, rule: Rule, frame: Frame) -> None:
    for lever in rule.definition.levers:
        named = frame.attempt("levers", rule.paths[lever.vary])
        paths = named.paths if isinstance(named, Unknown) else ()
        if lever.when is None or rule.conditions[lever.when](frame) is True:
            explanation.levers = list(dict.fromkeys([*explanation.levers, *paths]))
        elif lever.otherwise:
            explanation.cautions |= dict.fromkeys(paths, lever.otherwise)


def _add_remedies(explanations: list[Explanation], varier: Varier) -> None:
    failed = [each for each in explanations if each.finding.verdict == "fail" and each.levers]
    for explanation in failed[:MAX_REMEDIED]:
        for steps in filter(None, map(split_path, explanation.levers[:MAX_REMEDIED])):
            if (current := varier.current(steps)) is not None:
                explanation.remedies.append(varier.remedy(explanation.finding, steps, current))

"""A result with everything behind it: inputs, worked steps, charts and levers. Outputs show it and compute nothing."""

from dataclasses import dataclass, field

from shiprules.common.unknown import Doubt, Unknown
from shiprules.engine.evaluation import Evaluation
from shiprules.engine.plan import Plan
from shiprules.engine.result import Finding, Result
from shiprules.language.charts import Chart, charts_of
from shiprules.language.definition import Definition
from shiprules.language.judging import Comparison, condition
from shiprules.language.rule import Rule
from shiprules.language.subjects import Judged
from shiprules.language.terms import Term, symbolic
from shiprules.language.watching import Input, watched
from shiprules.language.workings import Working, workings_of
from shiprules.vessel.submission import Submission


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


@dataclass(slots=True)
class Dossier:
    submission: Submission
    plan: Plan
    result: Result
    explanations: list[Explanation]
    """One for each finding, in order."""


def explain(submission: Submission, plan: Plan, *, with_charts: bool = True) -> Dossier:
    log: dict[str, Input] = {}
    explained: dict[int, Explanation] = {}

    def observe(finding: Finding, rule: Rule, judged: Judged) -> None:
        outcome, frame = judged.outcome, judged.frame
        explanation = Explanation(finding, rule.definition, list(log.values()), comparisons=outcome.comparisons)
        explanation.workings = workings_of(rule, frame, outcome.row)
        if outcome.row and outcome.row.when and outcome.row.verdict == finding.verdict:
            explanation.decided_by = symbolic(outcome.row.when.tree, rule.definition.steps)
        if with_charts and finding.verdict != "not_applicable":
            explanation.charts, explanation.chart_errors = charts_of(rule, frame)
        explanation.levers = lever_paths(rule, judged)
        explained[id(finding)] = explanation

    result = Evaluation(watched(submission.data, log), plan, observe, on_subject=log.clear).result(submission)
    return Dossier(submission, plan, result, [explained.get(id(each)) or Explanation(each) for each in result.findings])


def lever_paths(rule: Rule, judged: Judged) -> list[str]:
    paths: list[str] = []
    for lever in rule.definition.levers if judged.outcome.verdict == "fail" else ():
        if lever.when is None or condition(rule, judged.frame, lever.when) is True:
            named = judged.frame.attempt("levers", rule.paths[lever.vary])
            paths += named.paths if isinstance(named, Unknown) else ()
    return list(dict.fromkeys(paths))

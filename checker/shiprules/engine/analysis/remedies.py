"""Finds remedies: the nearest value of one input at which a finding passes, and what else that makes worse."""

from dataclasses import dataclass, field
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.numbers import is_number
from shiprules.common.paths import Steps, join_path, value_at, with_value
from shiprules.common.record import Record, with_member
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.engine.analysis.search import Span, nearest_pass
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.evaluate import Evaluation
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import SEVERITY_RANK, Finding
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Submission

MAX_EVALUATIONS = 1000
"""The most findings to evaluate for one vessel's remedies. It is a count so that reports are reproducible."""
_OPERATIONS_PER_EVALUATION = 10_000
"""Each time a calculation uses this many operations, it counts as one more evaluation."""
_FREE_SPAN = 1e6
"""A number with no declared range is searched up to this multiple of its current size, in both directions."""

_Findings = dict[tuple[str, str | None], Finding]


class _OutOfEvaluationsError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Advice:
    """A remedy that the rule states in words."""

    text: Text


@dataclass(slots=True)
class Remedy:
    path: str
    current: float
    value: float | None
    """None when no value in the input's range passes. Every other input is held fixed."""
    label: Text | None = None
    unit: str | None = None
    worsened: list[Finding] = field(default_factory=list)
    """Other findings that the change makes worse, as they would then be."""
    caution: Text | None = None
    stopped: bool = False
    """The search ran out of evaluations, so a passing value may exist although none was found."""

    def to_dict(self) -> dict[str, Any]:
        worsened = [{"rule": each.rule, "subject": each.subject, "verdict": each.verdict} for each in self.worsened]
        caution = self.caution.en if self.caution else None
        return {
            "path": self.path,
            "current": self.current,
            "value": self.value,
            "worsened": worsened,
            "caution": caution,
            "stopped": self.stopped,
        }


class RemedySearch:
    """Searches for remedies by varying one vessel's inputs, one at a time."""

    def __init__(self, submission: Submission, plan: Plan, evaluations: int = MAX_EVALUATIONS) -> None:
        self.submission, self.plan, self.evaluations_left = submission, plan, evaluations
        self._before: dict[frozenset[str], _Findings] = {}
        self._data = plan.catalogue.custom.admitted(submission)
        self._method_results: dict[bytes, Any] = {}

    def current(self, steps: Steps) -> float | None:
        """The number at a path, given or by default."""
        value = value_at(self.submission.data, steps)
        if value is None and isinstance(value_at(self.submission.data, steps[:-1]), Record):
            value = self._shape(steps).default
        return value if is_number(value) else None

    def remedy(self, finding: Finding, steps: Steps, current: float) -> Remedy:
        shape, plan = (
            self._shape(steps),
            self.plan.only(finding.rule),
        )

        def verdict_at(value: float) -> str:
            if shape.or_zero and 0 < value < (shape.low or 0):
                return "unusable"
            if self.evaluations_left <= 0:
                raise _OutOfEvaluationsError
            evaluation = Evaluation(with_member(self._data, steps, value), plan)
            evaluation.method_results = self._method_results
            verdict = evaluation.verdict_of(finding.rule, finding.subject)
            self._count(evaluation, 1)
            return verdict

        # An item of a list or a map takes its container's label.
        label = shape.label or self._shape(steps[:-1]).label
        remedy = Remedy(join_path(steps), current, None, label, shape.unit)
        try:
            if (value := nearest_pass(verdict_at, current, _span(shape, current))) is not None:
                self._confirm(remedy, finding, steps, value)
        except _OutOfEvaluationsError:
            remedy.stopped = True
        return remedy

    def _shape(self, steps: Steps) -> Shape:
        return self.plan.catalogue.shape.at(steps) or ANY

    def _confirm(self, remedy: Remedy, finding: Finding, steps: Steps, value: float) -> None:
        """Validate the changed vessel, and see what else the change makes worse."""
        skipped = _other_items(self.submission.data, steps) - {finding.subject}
        try:
            after = self._findings(read_vessel(with_value(self.submission.data, steps, value)), skipped)
        except InputError:
            return
        target = after.pop((finding.rule, finding.subject), None)
        if target and target.verdict == "pass":
            if skipped not in self._before:
                self._before[skipped] = self._findings(self.submission, skipped)
            remedy.value = value
            remedy.worsened = [each for key, each in after.items() if _is_worse(each, self._before[skipped].get(key))]

    def _findings(self, submission: Submission, skipped: frozenset[str]) -> _Findings:
        """The findings of all rules, even those not selected, so that a change cannot break one unnoticed."""
        data = self.plan.catalogue.custom.admitted(submission)
        evaluation = Evaluation(data, self.plan.only(), lambda *_: None, lambda subject: subject not in skipped)
        evaluation.method_results = self._method_results
        findings = [each for each in evaluation.result(submission).findings if each.rule != DECLARED]
        self._count(evaluation, len(findings))
        return {(each.rule, each.subject): each for each in findings}

    def _count(self, evaluation: Evaluation, findings: int) -> None:
        self.evaluations_left -= findings + evaluation.operations // _OPERATIONS_PER_EVALUATION


def _other_items(data: Record, steps: Steps) -> frozenset[str]:
    """The names of the other items in the first list on the path. Their findings are not evaluated again."""
    for end, step in enumerate(steps):
        if isinstance(step, int):
            names = [value_at(item, ("name",)) for item in value_at(data, steps[:end])]
            return frozenset(name for name in names if isinstance(name, str) and name != names[step])
    return frozenset()


def _is_worse(after: Finding, before: Finding | None) -> bool:
    if before is None or after.verdict != before.verdict:
        return SEVERITY_RANK[after.verdict] > (SEVERITY_RANK[before.verdict] if before else 0)
    margins = after.margin_pct, before.margin_pct
    return margins[0] is not None and margins[1] is not None and margins[0] < min(0, margins[1]) - 1e-6


def _span(shape: Shape, current: float) -> Span:
    free = _FREE_SPAN * (abs(current) or 1)
    low = 0 if shape.or_zero else -free if shape.low is None else shape.low
    high = free if shape.high is None else shape.high
    whole = shape.kind == "integer"
    if shape.above_low:
        low += 1 if whole else abs(current - low) / _FREE_SPAN
    return Span(int(low), int(high), whole) if whole else Span(low, high)

"""What it would take: the nearest value of one input at which a finding passes, and what else that changes."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.numbers import is_number
from shiprules.common.paths import Steps, join_path, value_at, with_value
from shiprules.common.record import Record, new_record
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.engine.declared import RULE as DECLARED
from shiprules.engine.evaluation import Evaluation, evaluate
from shiprules.engine.plan import Plan
from shiprules.engine.result import GRAVITY, Finding
from shiprules.engine.search import Span, nearest_pass
from shiprules.vessel.reading import read_vessel
from shiprules.vessel.submission import Submission

_FREE_SPAN = 1e6
"""How many times its own size a number with no declared range is varied, either way."""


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

    def to_dict(self) -> dict[str, Any]:
        worsened = [{"rule": each.rule, "subject": each.subject, "verdict": each.verdict} for each in self.worsened]
        caution = self.caution.en if self.caution else None
        return {
            "path": self.path,
            "current": self.current,
            "value": self.value,
            "worsened": worsened,
            "caution": caution,
        }


class Varier:
    """Varies the inputs of one vessel."""

    def __init__(self, submission: Submission, plan: Plan) -> None:
        self.submission, self.plan = submission, plan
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
            evaluation = Evaluation(_patched(self._data, steps, value), plan)
            evaluation.method_results = self._method_results
            return evaluation.verdict_of(finding.rule, finding.subject)

        # An item of a list or a map has the label of what holds it.
        label = shape.label or self._shape(steps[:-1]).label
        remedy = Remedy(join_path(steps), current, None, label, shape.unit)
        if (value := nearest_pass(verdict_at, current, _span(shape, current))) is not None:
            self._confirm(remedy, finding, steps, value)
        return remedy

    def _shape(self, steps: Steps) -> Shape:
        return self.plan.catalogue.shape.at(steps) or ANY

    def _confirm(self, remedy: Remedy, finding: Finding, steps: Steps, value: float) -> None:
        """Check the changed vessel afresh, validation and all."""
        try:
            changed = read_vessel(with_value(self.submission.data, steps, value))
            after = {(each.rule, each.subject): each for each in self._all_findings(changed)}
        except InputError:
            return
        target = after.pop((finding.rule, finding.subject), None)
        if target and target.verdict == "pass":
            remedy.value = value
            remedy.worsened = [each for key, each in after.items() if _is_worse(each, self._before.get(key))]

    @cached_property
    def _before(self) -> dict[tuple[str, str | None], Finding]:
        return {(each.rule, each.subject): each for each in self._all_findings(self.submission)}

    def _all_findings(self, submission: Submission) -> list[Finding]:
        """Of every rule, also one that this run leaves out: a change must not break it unnoticed."""
        everything = self.plan.only()
        return [each for each in evaluate(submission, everything).findings if each.rule != DECLARED]


def _is_worse(after: Finding, before: Finding | None) -> bool:
    if before is None or after.verdict != before.verdict:
        return GRAVITY[after.verdict] > (GRAVITY[before.verdict] if before else 0)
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


def _patched(data: Any, steps: Steps, value: float) -> Any:
    """The records with one number changed. They are not validated again: a search makes dozens of them."""
    if not steps:
        return value
    step = steps[0]
    changed: Any = list(data) if isinstance(data, list) else new_record(data.path, data.shape)
    if isinstance(changed, Record):
        changed.update(data)
    changed[step] = _patched(data[step], steps[1:], value)
    return changed

"""The result of a check, format 1."""

from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from pydantic_core import to_json

from shiprules.common.numbers import without_residue
from shiprules.engine.run.reviewed import COUNTS_AS, CommentState, DecisionState, ReviewState
from shiprules.language.syntax.scalars import Verdict

RESULT_FORMAT = 1
SEVERITY: tuple[Verdict, ...] = ("fail", "incomplete", "review", "pass")
"""The verdicts that count towards the vessel's verdict, worst first."""
SEVERITY_RANK: dict[Verdict, int] = {"fail": 3, "incomplete": 2, "review": 1, "pass": 0, "info": 0, "not_applicable": 0}
PLAUSIBILITY = "vessel.plausibility"
"""The rule that reports contradictions between the vessel's own figures."""
_BINDING_AUTHORITIES = frozenset({"statutory", "class", "standard", "port"})


@dataclass(slots=True, kw_only=True)
class Finding:
    """What one rule found for one subject."""

    rule: str
    edition: str | None = None
    subject: str | None = None
    verdict: Verdict
    actual: float | None = None
    comparison: str | None = None
    limit: float | None = None
    unit: str | None = None
    margin_pct: float | None = None
    """Positive on the safe side."""
    values: dict[str, Any] = field(default_factory=dict)
    """The rule's named steps, unrounded."""
    missing: list[str] = field(default_factory=list)
    """The absent vessel-file paths that the finding is known to need."""
    message: str = ""
    title: str = ""
    authority: str | None = None
    source: str | None = None
    not_checked: list[str] = field(default_factory=list)
    """What the rule leaves out."""
    decision: DecisionState | None = None
    """The review file's decision on this finding, if it has one."""

    @property
    def outcome(self) -> Verdict:
        """What the finding counts as: its verdict, unless a decision is in force."""
        decision = self.decision
        return COUNTS_AS[decision["decision"]] if decision and decision["status"] == "in_force" else self.verdict

    def to_dict(self) -> dict[str, Any]:
        members = {
            "rule": self.rule,
            "edition": self.edition,
            "subject": self.subject,
            "verdict": self.verdict,
            "actual": self.actual,
            "comparison": self.comparison,
            "limit": self.limit,
            "unit": self.unit,
            "margin_pct": self.margin_pct,
            "values": dict(self.values),
            "missing": list(self.missing),
            "message": self.message,
            "title": self.title,
            "authority": self.authority,
            "source": self.source,
            "not_checked": list(self.not_checked),
        }
        return members if self.decision is None else members | {"decision": deepcopy(self.decision)}


@dataclass(slots=True, kw_only=True)
class Result:
    """The findings for one vessel."""

    vessel: dict[str, str]
    """`name`, and the `sha256` of the vessel's canonical form."""
    as_of: date
    ruleset: dict[str, Any]
    """`version` and `sha256`; with own rules also `packs`."""
    not_assessed: list[str]
    findings: list[Finding]
    review: ReviewState | None = None
    """None when no review file was given."""

    @property
    def verdict(self) -> Verdict:
        return overall(finding.verdict for finding in self.findings)

    @property
    def binding_verdict(self) -> Verdict | None:
        """The verdict of the statutory, class, standard and port rules and of the plausibility check, if any judged."""
        present = {
            each.verdict
            for each in self.findings
            if each.authority in _BINDING_AUTHORITIES or each.rule == PLAUSIBILITY
        }
        return None if present.isdisjoint(SEVERITY) else overall(present)

    @property
    def outcome(self) -> Verdict:
        """The verdict counted with the decisions in force. It is `review` at best while a comment is open."""
        counted = overall(judging_outcomes(self))
        return "review" if counted == "pass" and open_comments(self) else counted

    def to_dict(self) -> dict[str, Any]:
        members = {
            "format": RESULT_FORMAT,
            "vessel": dict(self.vessel),
            "as_of": self.as_of.isoformat(),
            "ruleset": dict(self.ruleset),
            "verdict": self.verdict,
            "binding_verdict": self.binding_verdict,
            "not_assessed": list(self.not_assessed),
            "findings": [finding.to_dict() for finding in self.findings],
        }
        return members if self.review is None else members | {"outcome": self.outcome, "review": deepcopy(self.review)}

    def to_json(self, indent: int | None = None) -> str:
        return to_json(self.to_dict(), indent=indent).decode()


def overall(verdicts: Iterable[str]) -> Verdict:
    """The worst of the verdicts, or `incomplete` if no requirement was judged."""
    present = set(verdicts)
    return next((verdict for verdict in SEVERITY if verdict in present), "incomplete")


def judging_outcomes(result: Result) -> list[Verdict]:
    """Empty when nothing counts as judged. To accept a doubt about the submission's figures judges no requirement."""
    return [
        each.outcome
        for each in result.findings
        if each.outcome in SEVERITY and not (each.authority == "submission" and each.outcome == "pass" != each.verdict)
    ]


def decisions_of(result: Result) -> list[DecisionState]:
    beside_findings = [each.decision for each in result.findings if each.decision]
    return beside_findings + (result.review["unused_decisions"] if result.review else [])


def open_comments(result: Result) -> list[CommentState]:
    return [each for each in result.review["comments"] if each["status"] == "open"] if result.review else []


def plausibility_finding(result: Result) -> Finding | None:
    """The finding that the vessel's figures contradict each other, if there is one."""
    return next((finding for finding in result.findings if finding.rule == PLAUSIBILITY), None)


def binding_verdict_differs(result: Result) -> bool:
    """Whether to show the binding verdict: something was judged, and it differs from the overall verdict."""
    return result.binding_verdict != result.verdict and any(each.verdict in SEVERITY for each in result.findings)


def margin_pct(actual: float | None, comparison: str | None, limit: float | None) -> float | None:
    if actual is None or comparison is None or not limit:
        return None
    if without_residue(actual - limit, max(abs(actual), abs(limit))) == 0:
        return 0.0
    margin = 100 * (limit - actual if "<" in comparison else actual - limit) / abs(limit)
    return None if margin - margin else margin

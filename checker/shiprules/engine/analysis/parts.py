"""Sums up the findings on each part of a structure, such as a pressure vessel, and finds the weakest part."""

from collections import defaultdict
from dataclasses import dataclass

from shiprules.engine.catalogue.catalogue import Catalogue, Group
from shiprules.engine.run.result import SEVERITY, Finding, Result, overall
from shiprules.language.syntax.scalars import Verdict


@dataclass(frozen=True, slots=True)
class PartSummary:
    name: str
    verdict: Verdict
    """The worst of all its findings."""
    governing: Finding | None
    """Its strength check with the least margin, if any has a result."""
    not_passed: list[Finding]


@dataclass(frozen=True, slots=True)
class Structure:
    parts: list[PartSummary]
    weakest: Finding | None
    is_whole: bool
    """Every strength check has a result. Otherwise another part may be weaker."""


def structures_of(result: Result, catalogue: Catalogue) -> list[Structure]:
    """One for each group that names its strength rules and has judged more than one part."""
    found = (_structure(result, group) for group in catalogue.groups.values() if group.strength_rules)
    return [each for each in found if len(each.parts) > 1]


def _structure(result: Result, group: Group) -> Structure:
    by_part: dict[str, list[Finding]] = defaultdict(list)
    for finding in result.findings:
        if finding.rule in group.rule_ids and finding.subject and finding.verdict in SEVERITY:
            by_part[finding.subject].append(finding)
    checks = {name: [each for each in own if each.rule in group.strength_rules] for name, own in by_part.items()}
    parts = [
        PartSummary(
            name,
            overall(each.verdict for each in own),
            _least_margin(checks[name]),
            [each for each in own if each.verdict != "pass"],
        )
        for name, own in by_part.items()
    ]
    every_check = [each for own in checks.values() for each in own]
    return Structure(parts, _least_margin(every_check), all(map(_has_result, every_check)))


def _has_result(finding: Finding) -> bool:
    return finding.margin_pct is not None and finding.verdict != "incomplete"


def _least_margin(findings: list[Finding]) -> Finding | None:
    return min(filter(_has_result, findings), key=lambda each: each.margin_pct or 0, default=None)

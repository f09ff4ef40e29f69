"""Lists the inputs and findings that differ between two results."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from shiprules.common.numbers import compare
from shiprules.common.paths import Steps, join_path
from shiprules.engine.run.result import PLAUSIBILITY, SEVERITY, SEVERITY_RANK, Finding, Result
from shiprules.engine.run.reviewed import DecisionState
from shiprules.language.runtime.verdicts import as_json
from shiprules.vessel.read.submission import Submission

Direction = Literal["worse", "better", "changed"]


@dataclass(frozen=True, slots=True)
class Change:
    path: str
    old: Any
    new: Any


@dataclass(frozen=True, slots=True)
class FindingChange:
    direction: Direction
    old: Finding | None
    new: Finding | None

    @property
    def finding(self) -> Finding:
        latest = self.new or self.old
        assert latest
        return latest


@dataclass(frozen=True, slots=True)
class Difference:
    old: Result
    new: Result
    inputs: list[Change] | None
    """None when the vessels differ and one side is a saved result, which does not hold its inputs."""
    basis: list[Change]
    """Changes to the date of the check and to the rule set."""
    moves: list[FindingChange]
    """The findings that changed, with those that got worse first."""
    lapsed: list[DecisionState] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {
            "verdict": {"old": self.old.verdict, "new": self.new.verdict},
            "outcome": {"old": self.old.outcome, "new": self.new.outcome},
            "lapsed_decisions": self.lapsed,
            "inputs": None if self.inputs is None else [_change(each) for each in self.inputs],
            "basis": [_change(each) for each in self.basis],
            "findings": [
                {
                    "rule": move.finding.rule,
                    "subject": move.finding.subject,
                    "direction": move.direction,
                    "old": _summary(move.old),
                    "new": _summary(move.new),
                }
                for move in self.moves
            ],
        }


def difference(old: Result, new: Result, vessels: tuple[Submission | None, Submission | None]) -> Difference:
    inputs: list[Change] | None = [] if old.vessel["sha256"] == new.vessel["sha256"] else None
    if vessels[0] and vessels[1]:
        before, after = (dict(_leaves(each.data, (), ())) for each in (vessels[0], vessels[1]))
        pairs = ((before.get(key, ("", None)), after.get(key, ("", None))) for key in after | before)
        inputs = [Change(now[0] or was[0], was[1], now[1]) for was, now in pairs if was[1] != now[1]]
    basis = [
        Change("as_of", old.as_of.isoformat(), new.as_of.isoformat()),
        Change("ruleset", old.ruleset.get("sha256"), new.ruleset.get("sha256")),
    ]
    was, now = _by_key(old), _by_key(new)
    moves = [
        FindingChange(direction, was.get(key), now.get(key))
        for key in now | was
        if (direction := _direction(was.get(key), now.get(key)))
    ]
    return Difference(old, new, inputs, [each for each in basis if each.old != each.new], sorted(moves, key=_urgency))


def _leaves(data: Any, key: tuple[Any, ...], steps: Steps) -> Iterator[tuple[tuple[Any, ...], tuple[str, Any]]]:
    """Named items are matched by name, so that inserting one does not show all the later ones as changed."""
    if isinstance(data, dict):
        for name, member in data.items():
            yield from _leaves(member, (*key, name), (*steps, name))
    elif isinstance(data, list) and data and all(isinstance(item, dict) for item in data):
        names = [item.get("name") for item in data]
        by_name = all(isinstance(name, str) for name in names) and len(set(names)) == len(names)
        for index, item in enumerate(data):
            yield from _leaves(item, (*key, names[index] if by_name else index), (*steps, index))
    else:
        yield key, (join_path(steps), as_json(data))


def _by_key(result: Result) -> dict[tuple[str, str | None, int], Finding]:
    seen: Counter[tuple[str, str | None]] = Counter()
    keyed = {}
    for finding in result.findings:
        seen[finding.rule, finding.subject] += 1
        keyed[finding.rule, finding.subject, seen[finding.rule, finding.subject]] = finding
    return keyed


def _direction(old: Finding | None, new: Finding | None) -> Direction | None:
    if new is None and old is not None and old.rule == PLAUSIBILITY:
        return "better"  # This rule always runs, and gives no finding once the figures agree.
    if old is None or new is None:
        # A finding that has disappeared does not count as an improvement, because it is no longer checked.
        is_worse = SEVERITY_RANK[new.verdict] > 0 if new else old is not None and old.verdict in SEVERITY
        return "worse" if is_worse else "changed"
    step = SEVERITY_RANK[new.verdict] - SEVERITY_RANK[old.verdict]
    if step < 0 and new.verdict != "pass":
        return "changed"
    if not step and old.margin_pct is not None and new.margin_pct is not None:
        step = compare(old.margin_pct + 100, new.margin_pct + 100)
    if step:
        return "worse" if step > 0 else "better"
    return "changed" if _summary(old) != _summary(new) else None


def _urgency(move: FindingChange) -> tuple[int, bool, int]:
    same_verdict = bool(move.old and move.new and move.old.verdict == move.new.verdict)
    return ("worse", "better", "changed").index(move.direction), same_verdict, -SEVERITY_RANK[move.finding.verdict]


def _change(change: Change) -> dict[str, Any]:
    return {"path": change.path, "old": change.old, "new": change.new}


def _summary(finding: Finding | None) -> dict[str, Any] | None:
    keys = ("edition", "verdict", "actual", "limit", "margin_pct", "missing")
    return None if finding is None else {key: getattr(finding, key) for key in keys}

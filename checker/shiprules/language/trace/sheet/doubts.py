"""Finds the steps whose source is uncertain by enough to change a verdict."""

from collections.abc import Iterable
from dataclasses import dataclass

from shiprules.common.numbers import is_number
from shiprules.common.text import Text
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.verdicts import Comparison, Outcome
from shiprules.language.trace.sheet.line import SheetLine

ERROR_FACTORS = {"unconfirmed": 2.0, "project": 1.1}
"""By how much a step of each standing is taken to be wrong, either way."""
MAX_TRIALS = 16


@dataclass(frozen=True, slots=True)
class SourceDoubt:
    label: Text
    standing: str


def source_doubts(lines: Iterable[SheetLine], frame: Frame, outcome: Outcome) -> list[SourceDoubt]:
    """A step is tried at both ends of its error. One that cannot be tried is taken to move the result in proportion."""
    met = frame.worked.get("met")
    if not isinstance(met, bool) or outcome.verdict not in ("pass", "fail", "review"):
        return []
    doubts: dict[SourceDoubt, None] = {}
    trials = 0
    for line in lines:
        standings = {line.standing, *(row.table.entry.standing for row in line.rows)}
        # The project's own decisions are on the safe side, so they cannot have caused a pass.
        is_own = "project" in standings and not met and (line.calculates or bool(line.step.cases and not line.copies))
        if "unconfirmed" not in standings and not (is_own and is_number(line.value)):
            continue
        standing = "unconfirmed" if "unconfirmed" in standings else "project"
        factor = ERROR_FACTORS[standing]
        if line.is_direct and is_number(line.value) and line.value and trials < MAX_TRIALS:
            trials += 1
            matters = any(_met_with(frame, line.name, line.value * each) is not met for each in (factor, 1 / factor))
        else:
            matters = _is_close(outcome.comparisons, factor)
        if matters and line.step.label:
            doubts[SourceDoubt(line.label, standing)] = None
    return list(doubts)


def _met_with(frame: Frame, name: str, value: float) -> object:
    return frame.attempt(name, lambda each: each.changed((name,), (value,))["met"])


def _is_close(comparisons: list[Comparison], factor: float) -> bool:
    tightest = comparisons[0] if comparisons else None
    if tightest is None or tightest.actual is None or not tightest.limit:
        return False
    return 1 / factor <= tightest.actual / tightest.limit <= factor

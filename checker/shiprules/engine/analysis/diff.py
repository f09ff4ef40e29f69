"""Loads the two sides of a `diff`, each a vessel or a saved result, and compares them."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from shiprules.engine.analysis.differences import Difference, difference
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Result
from shiprules.engine.run.saved_result import saved_result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission

MAX_RESULT_BYTES = 100_000_000


class Side(NamedTuple):
    result: Result
    submission: Submission | None
    """None for a saved result, which does not hold its inputs."""


def compare_sides(old: Side, new: Side) -> Difference:
    return difference(old.result, new.result, (old.submission, new.submission))


def read_side(source: VesselSource | Result, plan: Plan, encoding: str | None) -> Side:
    if saved := source if isinstance(source, Result) else _saved(source):
        return Side(_narrowed(saved, plan), None)
    assert not isinstance(source, Result)
    submission = read_vessel(source, encoding=encoding)
    return Side(evaluate(submission, plan), submission)


def _saved(source: VesselSource) -> Result | None:
    if isinstance(source, Mapping):
        return None
    if isinstance(source, bytes):
        return saved_result(source)
    content = b""
    # If the file cannot be read, the vessel reader reports why.
    with suppress(OSError, ValueError):
        if (path := Path(source)).is_file() and path.stat().st_size <= MAX_RESULT_BYTES:
            content = path.read_bytes()
    return saved_result(content, str(source))


def _narrowed(result: Result, plan: Plan) -> Result:
    """Apply `only` to a saved result too. Otherwise its other findings would be reported as removed."""
    if not plan.options.only:
        return result
    running = dict(plan.in_order)
    kept = [
        finding
        for finding in result.findings
        if finding.rule in running or (finding.subject or "").partition(" ")[0] in plan.selected
    ]
    return replace(result, not_assessed=[], findings=kept)

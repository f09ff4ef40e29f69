"""Loads the two sides of a `diff`, each a vessel or a saved result, and compares them."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.engine.analysis.differences import Difference, difference
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Result
from shiprules.engine.run.saved_result import saved_result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission

MAX_RESULT_BYTES = 100_000_000


def compare_sides(
    old: VesselSource | Result, new: VesselSource | Result, plan: Plan, encoding: str | None
) -> Difference:
    sides, problems = [], list[Problem]()
    for source in (old, new):
        try:
            sides.append(_side(source, plan, encoding))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return difference(sides[0][0], sides[1][0], (sides[0][1], sides[1][1]))


def _side(source: VesselSource | Result, plan: Plan, encoding: str | None) -> tuple[Result, Submission | None]:
    if saved := source if isinstance(source, Result) else _saved(source):
        return _narrowed(saved, plan), None
    assert not isinstance(source, Result)
    submission = read_vessel(source, encoding=encoding)
    return evaluate(submission, plan), submission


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
    return Result(vessel=result.vessel, as_of=result.as_of, ruleset=result.ruleset, not_assessed=[], findings=kept)

"""What a change would do, and what one did."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel


def solve(
    vessel: VesselSource,
    rule: str,
    vary: str,
    *,
    subject: str | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """The nearest value of the input `vary` at which a finding passes, as `shiprules solve --format json` prints it."""
    from shiprules.engine.analysis.solve import solve_for

    plan = make_plan(None, as_of, editions, rules)
    return solve_for(read_vessel(vessel, encoding=encoding), plan, rule, vary, subject).to_dict()


def diff(
    old: VesselSource | Result,
    new: VesselSource | Result,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """What changed between two vessels or results, as `shiprules diff --format json` prints it."""
    from shiprules.engine.analysis.diff import compare_sides

    return compare_sides(old, new, make_plan(only, as_of, editions, rules), encoding).to_dict()

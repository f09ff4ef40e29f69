"""Checks a fleet and yields its rows to a Python caller."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import TYPE_CHECKING

from shiprules.common.errors import InputError, Problem
from shiprules.common.wording import topic
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.vessel.read.submission import Submission

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from shiprules.engine.run.fleet import FleetRow
    from shiprules.vessel.tables.columns.column_map import ColumnMap, ColumnMapSource
    from shiprules.vessel.tables.opening import FleetSource


def check_fleet(
    source: "FleetSource",
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    lang: str = "en",
    encoding: str | None = None,
    executor: "Executor | None" = None,
    jobs: int | None = None,
    column_map: "ColumnMapSource | None" = None,
) -> Iterator["FleetRow"]:
    """Check a CSV file, a workbook, JSON Lines, a folder of vessel files, or an iterable of what `check` takes.

    Yields one item a row, in order, with its `row`, `verdict`, and either `result` or `problems`. The work runs on
    `executor`, which is left open, or else on `jobs` processes (default: one a core). Unusable options raise
    `InputError` at once, and a source that is unusable as a whole raises it in place of the first row. `column_map`
    is the path of a column map, or a mapping of the same shape, for a table under its owner's headings.
    """
    from shiprules.vessel.tables.columns.column_map import read_column_map

    plan = make_plan(only, as_of, editions, rules, lang)
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise InputError([Problem("jobs", topic("fleet")["jobs"])])
    return _rows(source, encoding, read_column_map(column_map), plan, executor, jobs)


def _rows(
    source: "FleetSource",
    encoding: str | None,
    column_map: "ColumnMap",
    plan: Plan,
    executor: "Executor | None",
    jobs: int | None,
) -> Iterator["FleetRow"]:
    from shiprules.engine.run.fleet import run_fleet
    from shiprules.vessel.tables.opening import open_fleet

    with open_fleet(source, encoding, column_map) as fleet:
        for row in run_fleet(fleet, plan, _unchanged, executor=executor, jobs=jobs):
            row.notices += fleet.notices
            yield row


def _unchanged(row: "FleetRow", submission: Submission | None, plan: Plan) -> "FleetRow":
    return row

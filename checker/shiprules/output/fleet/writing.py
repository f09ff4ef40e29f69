"""Checks a fleet and writes the results file. The file appears only when it is complete."""

from collections.abc import Callable, Generator, Iterable
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import FileKind, check_target, whole_file
from shiprules.common.wording import topic
from shiprules.engine.run.fleet import BATCH_ROWS, FleetRow, run_fleet
from shiprules.engine.run.plan import Plan
from shiprules.output.fleet.summary_table import summary_line
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.opening import Fleet

_FORMATS = {".jsonl": "json_lines", ".csv": "csv_table", ".xlsx": "workbook"}


@dataclass(frozen=True, slots=True)
class Progress:
    """What the command line needs to know about a row after it has been written."""

    verdict: str
    remarks: list[Problem]
    """Its problems, or the notices of how its file was read."""
    line: str | None = None
    """Its line of the summary table, when there is no results file."""


def check_output(target: Path, inputs: Iterable[Path]) -> None:
    if target.suffix.lower() not in _FORMATS:
        raise InputError([Problem("", topic("fleet")["unknown_format"], file=str(target))])
    check_target(target, _kind_of(target), inputs)


def _format_of(target: Path) -> ModuleType:
    return import_module(f"{__package__}.{_FORMATS[target.suffix.lower()]}")


def _kind_of(target: Path) -> FileKind:
    return FileKind("results", _format_of(target).holds_results)


def write_fleet(
    fleet: Fleet, plan: Plan, target: Path | None, reports: Path | None, jobs: int | None
) -> Generator[Progress, None, None]:
    """Yields once for each row written. `reports` is the folder for the ships' PDF reports.

    With no `target`, nothing but the reports is written, and each row comes with its line of the summary table.
    """
    with ExitStack() as stack:
        report = None
        if reports:
            from shiprules.output.fleet.reports import report_folder, write_report

            report = partial(write_report, stack.enter_context(report_folder(reports)))
        serialise, write = summary_line, None
        if target:
            output = _format_of(target)
            # The results are saved before the reports, because reports left without results would block a retry.
            draft = stack.enter_context(whole_file(target, _kind_of(target)))
            serialise, write = output.serialise, stack.enter_context(output.writer(draft, plan, fleet.notices))
        finish = partial(_finish, serialise, report)
        rows = run_fleet(fleet, plan, finish, jobs=jobs, batch_rows=1 if reports else BATCH_ROWS)
        for serialised, progress in stack.enter_context(closing(rows)):
            if write:
                write(serialised)
            yield progress if write else replace(progress, line=serialised)


def _finish(
    serialise: Callable[[FleetRow], Any],
    report: Callable[[int, Submission, Plan], None] | None,
    row: FleetRow,
    submission: Submission | None,
    plan: Plan,
) -> tuple[Any, Progress]:
    if report and submission:
        report(row.row, submission, plan)
    notices = [Problem("", notice, file=row.file) for notice in row.notices]
    return serialise(row), Progress(row.verdict, row.problems + notices)

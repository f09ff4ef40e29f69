"""`shiprules fleet`: checks a table of ships, with a progress bar."""

import signal
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NoReturn

import click

from shiprules.api.checks.fleet_file import open_fleet_run
from shiprules.api.fleets.column_maps import write_column_map
from shiprules.api.plans import Plan
from shiprules.cli.console import EXIT_STATUS, UNUSABLE
from shiprules.cli.options import encoding_option, plan_options
from shiprules.common.errors import Problem
from shiprules.common.text import Language
from shiprules.common.wording import say

_PROGRESS_STEPS = 1000


@click.command("fleet")
@click.argument("table", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--out", type=click.Path(path_type=Path), help="The results: .jsonl, .csv or .xlsx.  [default: a summary]"
)
@click.option(
    "--map",
    "column_map",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="A column map: what the table's own headings and words mean.",
)
@click.option(
    "--write-map",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write a column map of what was understood and what is in doubt. Alone, it checks no ship.",
)
@click.option("--pdf", type=click.Path(path_type=Path), metavar="DIR", help="Also write each ship's PDF report here.")
@click.option("--jobs", type=click.IntRange(1, 1024), metavar="N", help="Processes to use.  [default: one per core]")
@encoding_option
@plan_options
def command(
    table: Path,
    out: Path | None,
    column_map: Path | None,
    write_map: Path | None,
    pdf: Path | None,
    jobs: int | None,
    encoding: str | None,
    plan: Plan,
) -> None:
    """Check many ships: a CSV file, a workbook, JSON Lines or a folder of vessel files."""
    lang = plan.options.lang
    if write_map:
        click.echo(write_column_map(table, write_map, column_map, encoding, lang), err=True)
        if not (out or pdf):
            return
    with _stopping_cleanly(lang), open_fleet_run(table, out, plan, encoding, column_map) as run:
        for notice in run.notices:
            click.echo(Problem("", notice, file=str(table)).describe(lang), err=True)
        if out is None:
            click.echo(run.heading())
        with (
            closing(run.write(pdf, jobs)) as rows,
            click.progressbar(
                rows,
                length=run.total,
                file=sys.stderr,
                hidden=not sys.stderr.isatty() or (out is None and sys.stdout.isatty()),
                show_pos=True,
                update_min_steps=1 + (run.total or 0) // _PROGRESS_STEPS,
            ) as progress,
        ):
            for line in filter(None, progress):
                click.echo(line)
    click.echo(run.summary(), err=True)
    sys.exit(UNUSABLE if run.has_problems else EXIT_STATUS[run.verdict])


@contextmanager
def _stopping_cleanly(lang: Language) -> Iterator[None]:
    """On SIGINT or SIGTERM, lets the run remove its unfinished files, and exits with 128 plus the signal number."""

    def stop(number: int, frame: object) -> NoReturn:
        raise SystemExit(128 + number)

    before = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    except SystemExit:
        click.echo(say("fleet", "stopped", lang), err=True)
        raise
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)

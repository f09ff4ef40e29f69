"""`shiprules fleet`."""

import signal
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NoReturn

import click

from shiprules.cli import options
from shiprules.common.errors import Problem
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.run.fleet import UNUSABLE
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import SEVERITY
from shiprules.output.fleet.lines import verdict_name
from shiprules.output.fleet.writing import check_output, write_fleet
from shiprules.vessel.tables.opening import open_fleet

_MOST_REMARKS = 50
_PROGRESS_STEPS = 1000


@click.command("fleet")
@click.argument("table", type=click.Path(path_type=Path, readable=False))
@click.option("--out", required=True, type=click.Path(path_type=Path), help="The results: .jsonl, .csv or .xlsx.")
@click.option("--pdf", type=click.Path(path_type=Path), metavar="DIR", help="Also write a report a ship here.")
@click.option("--jobs", type=click.IntRange(1, 1024), metavar="N", help="Processes to use.  [default: one a core]")
@options.encoding_option
@options.plan_options
def command(table: Path, out: Path, pdf: Path | None, jobs: int | None, encoding: str | None, plan: Plan) -> None:
    """Check many ships: a CSV file, a workbook, JSON Lines or a folder of vessel files."""
    lang = plan.options.lang
    check_output(out, [table])
    verdicts: Counter[str] = Counter()
    remarks: list[Problem] = []
    with _stopping_cleanly(lang), open_fleet(table, encoding) as fleet:
        for notice in fleet.notices:
            click.echo(Problem("", notice, file=str(table)).describe(lang), err=True)
        with (
            closing(write_fleet(fleet, plan, out, pdf, jobs)) as rows,
            click.progressbar(
                rows,
                length=fleet.total,
                file=sys.stderr,
                hidden=not sys.stderr.isatty(),
                show_pos=True,
                update_min_steps=1 + (fleet.total or 0) // _PROGRESS_STEPS,
            ) as progress,
        ):
            for row in progress:
                verdicts[row.verdict] += 1
                remarks += row.remarks[: _MOST_REMARKS + 1 - len(remarks)]
    _sum_up(verdicts, remarks, out, lang)
    sys.exit(options.UNUSABLE if UNUSABLE in verdicts else options.exit_status(verdicts))


def _sum_up(verdicts: Counter[str], remarks: list[Problem], out: Path, lang: Language) -> None:
    lines = [remark.describe(lang) for remark in remarks[:_MOST_REMARKS]]
    if len(remarks) > _MOST_REMARKS:
        lines.append(say("fleet", "more_remarks", lang, most=_MOST_REMARKS))
    counts = ", ".join(f"{verdict_name(x, lang)} {verdicts[x]}" for x in (UNUSABLE, *SEVERITY) if x in verdicts)
    lines.append(say("fleet", "done", lang, ships=verdicts.total(), counts=counts, out=printable(str(out))))
    click.echo("\n".join(lines), err=True)


@contextmanager
def _stopping_cleanly(lang: Language) -> Iterator[None]:
    """A run that is stopped removes its drafts, and exits with a status that no verdict has."""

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

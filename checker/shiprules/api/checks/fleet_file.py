"""Checks a fleet table into a results file, and counts the verdicts for the closing summary."""

from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from shiprules.common.errors import Problem
from shiprules.common.text import printable
from shiprules.common.wording import say
from shiprules.engine.run.fleet import UNUSABLE
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import SEVERITY, overall
from shiprules.output.fleet.lines import verdict_name
from shiprules.output.fleet.summary_table import summary_heading
from shiprules.output.fleet.writing import check_output, write_fleet
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import Fleet, open_fleet

_MAX_REMARKS = 50


class FleetRun:
    def __init__(self, fleet: Fleet, plan: Plan, out: Path | None) -> None:
        self._fleet, self._plan, self._out = fleet, plan, out
        self._verdicts: Counter[str] = Counter()
        self._remarks: list[Problem] = []
        self.total, self.notices = fleet.total, fleet.notices

    def heading(self) -> str:
        """The heading of the summary table, whose lines `write` yields when there is no results file."""
        return summary_heading(self._plan.options.lang)

    def write(self, reports: Path | None, jobs: int | None) -> Generator[str | None, None, None]:
        """Yields once for each row written. Closing the generator early removes the unfinished files."""
        with closing(write_fleet(self._fleet, self._plan, self._out, reports, jobs)) as rows:
            for row in rows:
                self._verdicts[row.verdict] += 1
                self._remarks += row.remarks[: _MAX_REMARKS + 1 - len(self._remarks)]
                yield row.line

    @property
    def has_problems(self) -> bool:
        return UNUSABLE in self._verdicts

    @property
    def verdict(self) -> str:
        """The worst verdict of any row."""
        return overall(self._verdicts)

    def summary(self) -> str:
        lang, verdicts = self._plan.options.lang, self._verdicts
        lines = [remark.describe(lang) for remark in self._remarks[:_MAX_REMARKS]]
        if len(self._remarks) > _MAX_REMARKS:
            lines.append(say("fleet", "more_remarks" if self._out else "more_remarks_unsaved", lang, most=_MAX_REMARKS))
        counts = ", ".join(f"{verdict_name(x, lang)} {verdicts[x]}" for x in (UNUSABLE, *SEVERITY) if x in verdicts)
        done = "done" if self._out else "done_unsaved"
        lines.append(say("fleet", done, lang, ships=verdicts.total(), counts=counts, out=printable(str(self._out))))
        return "\n".join(lines)


@contextmanager
def open_fleet_run(
    table: Path, out: Path | None, plan: Plan, encoding: str | None, column_map: Path | None = None
) -> Iterator[FleetRun]:
    """Raises `InputError` before any ship is checked if `out` cannot be written or `table` cannot be read."""
    if out:
        check_output(out, [table])
    with open_fleet(table, encoding, read_column_map(column_map)) as fleet:
        yield FleetRun(fleet, plan, out)

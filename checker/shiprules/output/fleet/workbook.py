"""Writes fleet results as a workbook with three sheets: a summary per ship, the findings, and the run's details."""

import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from xlsxwriter import Workbook

from shiprules.common.text import LANGUAGES, Language, Text, printable
from shiprules.common.wording import say, topic, unit_name
from shiprules.engine.run.fleet import FleetRow
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import plausibility_finding
from shiprules.output.fleet.lines import FINDING_COLUMNS, finding_lines, verdict_name, vessel_name
from shiprules.output.fleet.summary import energy_summary, missing_paths
from shiprules.output.formatting.workbooks import Sheet, new_workbook
from shiprules.vessel.read.limits import MAX_SHEET_ROWS, MB

Line = list[Any]

_SUMMARY = ("row", "vessel", "verdict", "failed", "incomplete", "to_review", "not_assessed", "problems", "binding")
_ENERGY = ("eexi", "eexi_required", "eexi_verdict", "power_limit_kw", "cii_year", "cii_rating", "outlook", "plan_year")
_FINDINGS = ("row", "vessel", *FINDING_COLUMNS)
_WIDTHS = {"row": 8, "vessel": 28, "rule": 24, "missing": 40, "message": 100, "problems": 40, "outlook": 36}
_USUAL_WIDTH = 18


def holds_results(path: Path) -> bool:
    """Whether it has the three sheets of a workbook of results, in either language."""
    try:
        with ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            xml = part.read(MB).decode(errors="replace")
    except (BadZipFile, KeyError, EOFError, RuntimeError, zlib.error):
        return False
    titles = [topic("fleet")[f"sheet.{name}"] for name in ("summary", "findings", "run")]
    return any(all(f' name="{title(lang)}"' in xml for title in titles) for lang in LANGUAGES)


def serialise(row: FleetRow) -> tuple[Line, list[Line]]:
    lang, name, lines = row.lang, vessel_name(row), finding_lines(row)
    summary: Line = [row.row, name, verdict_name(row.verdict, lang)]
    for verdict in ("fail", "incomplete", "review"):
        summary.append(", ".join({line["rule"]: None for line in lines if line["verdict"] == verdict}))
    summary.append(", ".join(row.result.not_assessed) if row.result else None)
    doubt = plausibility_finding(row.result) if row.result else None
    summary.append(doubt.message if doubt else " | ".join(problem.describe(lang) for problem in row.problems))
    binding = row.result.binding_verdict if row.result else None
    summary.append(binding and verdict_name(binding, lang))
    energy = energy_summary(row)
    energy["eexi_verdict"] = energy["eexi_verdict"] and verdict_name(energy["eexi_verdict"], lang)
    energy["power_limit_kw"] = energy["power_limit_kw"] or energy["power_limit_note"]
    summary += map(energy.get, _ENERGY)
    summary.append(", ".join(missing_paths(row)))
    for line in lines:
        line.update(verdict=verdict_name(line["verdict"], lang), unit=unit_name(line.get("unit"), lang))
    return _printable_cells(summary), [
        _printable_cells([row.row, name, *map(line.get, FINDING_COLUMNS)]) for line in lines
    ]


def _printable_cells(line: Line) -> Line:
    return [(printable(cell) or None) if isinstance(cell, str) else cell for cell in line]


@contextmanager
def writer(
    path: Path, plan: Plan, notices: Iterable[Text] = ()
) -> Iterator[Callable[[tuple[Line, list[Line]]], object]]:
    lang = plan.options.lang
    verdicts: Counter[str] = Counter()

    def write(ship: tuple[Line, list[Line]]) -> None:
        verdicts[ship[0][_SUMMARY.index("verdict")]] += 1
        summary.append(ship[0])
        for line in ship[1]:
            findings.append(line)

    with new_workbook(path) as book:
        summary, findings = (
            _Table(book, "summary", (*_SUMMARY, *_ENERGY, "missing"), lang),
            _Table(book, "findings", _FINDINGS, lang),
        )
        yield write
        run = _Table(book, "run", ("item", "value"), lang)
        _record_run(run, plan, verdicts)
        for notice in notices:
            run.append([say("fleet", "run.notice", lang), printable(notice(lang))])


def _record_run(table: "_Table", plan: Plan, verdicts: Mapping[str, int]) -> None:
    facts = {
        "as_of": plan.options.as_of,
        "version": plan.ruleset["version"],
        "sha256": plan.ruleset["sha256"],
        "ships": sum(verdicts.values()),
    }
    for key, value in facts.items():
        table.append([say("fleet", f"run.{key}", plan.options.lang), value])
    for verdict, ships in verdicts.items():
        table.append([verdict, ships])


class _Table:
    """A table that continues on a new sheet when one is full."""

    def __init__(self, book: Workbook, name: str, columns: tuple[str, ...], lang: Language) -> None:
        self._book, self._title = book, say("fleet", f"sheet.{name}", lang)
        self._widths = {say("fleet", f"column.{key}", lang): _WIDTHS.get(key, _USUAL_WIDTH) for key in columns}
        self._sheets = 0
        self._sheet = self._next_sheet()

    def append(self, line: Line) -> None:
        if self._sheet.rows == MAX_SHEET_ROWS:
            self._sheet = self._next_sheet()
        self._sheet.append(line)

    def _next_sheet(self) -> Sheet:
        self._sheets += 1
        title = self._title if self._sheets == 1 else f"{self._title} {self._sheets}"
        return Sheet(self._book, title, self._widths, has_filter=True)

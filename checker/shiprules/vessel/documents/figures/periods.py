"""Reads the period that a fuel report covers."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date

from shiprules.vessel.documents.figures.figure import Figure
from shiprules.vessel.documents.figures.marks import marks_of
from shiprules.vessel.documents.formats.cells import Cell
from shiprules.vessel.labels.headings import ANNUAL_REPORT, YEAR
from shiprules.vessel.read.normalise.dates import read_date
from shiprules.vessel.read.phrases import InvalidValueError

REPORT_YEAR = f"{ANNUAL_REPORT}.year"
_RANGE = re.compile(r" ?[–—] ?| (?:-|to|по) ")


def period_figures(label: str, cell: Cell) -> Iterator[Figure]:
    """A year, or the first and last days of one. Any other period is a doubt, because a CII is of a whole year."""
    if not (year := YEAR.search(cell.text.replace(".", " "))):
        return
    figure = Figure(REPORT_YEAR, int(year[0]), label, cell.text, cell.place, year=int(year[0]))
    first, last, marks = date(int(year[0]), 1, 1), date(int(year[0]), 12, 31), marks_of(label)
    whole = [first] if "period_start" in marks else [last] if "period_end" in marks else [first, last]
    days = []
    with suppress(InvalidValueError):
        days = [read_date(part) for part in _RANGE.split(re.sub("^(?:from|с) ", "", cell.text))]
    is_year = re.fullmatch(r"20\d\d(?:[.,]0+| ?г\.?| год)?", cell.text)
    yield figure if is_year or days == whole else replace(figure, value=None).doubted("part_of_year")

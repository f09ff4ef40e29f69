"""What stands above a label or a value: the subject being described, the section's title and the column's heading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from shiprules.vessel.documents.figures.marks import is_detail, marks_of, mentions, subject_of
from shiprules.vessel.documents.figures.numbers import is_quantity
from shiprules.vessel.documents.formats.cells import Cell, Row
from shiprules.vessel.labels.headings import YEAR, read_heading

_ROWS_ABOVE = 40
_CELLS_ACROSS = 64


@dataclass(frozen=True, slots=True)
class Subject:
    name: str
    """A key of `subjects` in labels.yaml."""
    text: str
    is_title: bool
    is_near: bool
    """True if only its own details stand between it and the label."""


def subject_above(rows: list[Row], at: int, label: Cell) -> Subject | None:
    near = True
    for cell, is_title in _labels_above(rows, at, label):
        if name := subject_of(cell.text):
            return Subject(name, cell.text, is_title, near)
        if is_title and mentions(cell.text, "particulars"):
            return None
        near = near and is_detail(cell.text)
    return None


def titles_above(rows: list[Row], at: int) -> Iterator[str]:
    """The lines that stand alone, nearest first."""
    return (row[0].text for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]) if len(row) == 1)


def fuel_title_above(rows: list[Row], at: int) -> tuple[str, str | None] | None:
    """The title of a list of fuels burnt, and any other title that stands between it and this row."""
    between = None
    for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]):
        if not any(is_quantity(cell.text) and not YEAR.fullmatch(cell.text) for cell in row[1:_CELLS_ACROSS]):
            if titles := [cell.text for cell in row[:_CELLS_ACROSS] if "fuel_section" in marks_of(cell.text)]:
                return titles[0], between
            if not read_heading(row[0].text) and not (len(row) > 1 and is_detail(row[0].text)):
                between = between or row[0].text
    return None


def heading_above(rows: list[Row], at: int, value: Cell) -> str:
    """The nearest text above a number, in its column. A year counts as a heading if its row holds no other number."""
    for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]):
        cell = cell_under(value, row[:_CELLS_ACROSS])
        if cell is None or not re.search(r"\w", cell.text):
            continue
        if YEAR.fullmatch(cell.text):
            known = read_heading(row[0].text)
            is_year_row = known is None or known.path.endswith(".year")
            if is_year_row and all(YEAR.fullmatch(x.text) or not is_quantity(x.text) for x in row[:_CELLS_ACROSS]):
                return cell.text
        elif not is_quantity(cell.text):
            return cell.text
    return ""


def engine_above(rows: list[Row], at: int, value: Cell) -> str:
    """The heading of the value's column, if it names an engine or another machine."""
    for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]):
        engines = [cell for cell in row[:_CELLS_ACROSS] if subject_of(cell.text) in ("me", "ae", "machine")]
        if len(engines) > 1 and not any(is_quantity(cell.text) for cell in row[:_CELLS_ACROSS]):
            return heading.text if (heading := cell_under(value, engines)) else ""
    return ""


def other_ship_above(rows: list[Row], at: int) -> str | None:
    """A title or label in this section that speaks of a sister ship or a prototype."""
    for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]):
        if mentions(row[0].text, "other_ship"):
            return row[0].text
        if len(row) == 1:
            break
    return None


def cell_under(heading: Cell, row: Row) -> Cell | None:
    """The one cell of the row that is in the heading's column."""
    cells = [cell for cell in row if cell.overlaps(heading)]
    return cells[0] if len(cells) == 1 else None


def _labels_above(rows: list[Row], at: int, label: Cell) -> Iterator[tuple[Cell, bool]]:
    """The labels in the same column and the titles of groups, nearest first, each with whether it is a title."""
    opens_row = label in rows[at][:2]
    if label in rows[at][1:2] and not is_quantity(rows[at][0].text):
        yield rows[at][0], True
    for row in reversed(rows[max(0, at - _ROWS_ABOVE) : at]):
        above = next((cell for cell in row[:_CELLS_ACROSS] if cell.overlaps(label)), None)
        if above or len(row) == 1:
            yield above or row[0], len(row) == 1
        if opens_row and above in row[1:2] and not is_quantity(row[0].text):
            yield row[0], True

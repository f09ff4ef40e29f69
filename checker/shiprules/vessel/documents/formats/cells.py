"""What every format is reduced to: sheets of rows of cells, each with its text, position and place."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from shiprules.vessel.documents.formats.limits import MAX_CELL_LENGTH, MAX_CELLS, DocumentRefusedError

SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
"""Raised digits are kept raised, so that a footnote's mark does not become a figure's last digit."""
_FULL_WIDTH_DIGITS = str.maketrans("０１２３４５６７８９．", "0123456789.")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\xad\u200b\u200e\u200f\u202a-\u202e\ufeff\ud800-\udfff]")


class Cell(NamedTuple):
    text: str
    left: float
    right: float
    place: str
    """Where a person finds it, such as `page 2` or `General!C7`."""
    in_grid: bool = False
    """True in a workbook or a table, where `left` is the column's index. Otherwise positions are those of the text."""
    is_number: bool = False
    """True if the file stores a number, so that a point in `text` is certainly a decimal point."""
    overprinted: bool = False
    """True if other text is printed at the same position, so that only one of them may be visible."""

    def overlaps(self, other: "Cell") -> bool:
        return self.in_grid == other.in_grid and self.left < other.right and other.left < self.right


Row = list[Cell]
"""The cells that are not empty, from left to right."""


class Sheet(NamedTuple):
    """A worksheet, or the whole of any other document."""

    title: str
    rows: list[Row]


def tidy(text: str) -> str:
    return " ".join(_INVISIBLE.sub("", text[: 20 * MAX_CELL_LENGTH]).translate(_FULL_WIDTH_DIGITS).split())[
        :MAX_CELL_LENGTH
    ]


def grid_row(texts: Iterable[str], place: str) -> Row:
    return [Cell(text, at, at + 1, place, True) for at, raw in enumerate(texts) if (text := tidy(raw))]


def within_limit(rows: Iterable[Row], already: int = 0) -> list[Row]:
    """The rows that are not empty. Stops as soon as the document has too many cells."""
    kept = []
    for row in filter(None, rows):
        kept.append(row)
        if (already := already + len(row)) > MAX_CELLS:
            raise DocumentRefusedError("cells", most=MAX_CELLS)
    return kept


def cell_count(sheets: Iterable[Sheet]) -> int:
    return sum(len(row) for sheet in sheets for row in sheet.rows)

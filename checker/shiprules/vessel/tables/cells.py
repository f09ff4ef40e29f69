"""The types for a table's raw rows and cells."""

from dataclasses import dataclass
from typing import Any

from shiprules.common.text import Text


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Replaces a cell, or a whole row, that could not be read reliably."""

    cause: Text
    text: str = ""
    """The text that the cell shows, which can still serve as a heading."""


class Percentage(str):
    """A workbook's number as its cell shows it, such as `95%`. It always has a decimal point, never a comma."""


Cells = list[Any]
"""Trimmed texts, numbers, booleans, dates and unreadable cells. An empty cell is an empty text."""

RawRow = tuple[int, Cells | Unreadable]
"""A row's number, as a spreadsheet shows it, and its cells."""


def is_blank(cells: Cells | Unreadable) -> bool:
    return not isinstance(cells, Unreadable) and cells.count("") == len(cells)


def text_of(cell: Any) -> str:
    return cell.text if isinstance(cell, Unreadable) else str(cell)


def text_at(cells: Cells, index: int) -> str:
    return text_of(cells[index]) if index < len(cells) else ""

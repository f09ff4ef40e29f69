"""The rows of a table before any meaning is given to them."""

from dataclasses import dataclass
from typing import Any

from shiprules.common.text import Text


@dataclass(frozen=True, slots=True)
class Fault:
    """Stands in place of a cell, or of a whole row, that cannot be trusted."""

    cause: Text
    text: str = ""
    """What the cell shows, which still serves as a heading."""


class Percentage(str):
    """A workbook's number as its cell shows it, such as `95%`. It always has a decimal point, never a comma."""


Cells = list[Any]
"""Trimmed texts, numbers, booleans, dates and faults; an empty cell is an empty text."""

RawRow = tuple[int, Cells | Fault]
"""With its number as a spreadsheet shows it."""


def is_blank(cells: Cells | Fault) -> bool:
    return not isinstance(cells, Fault) and cells.count("") == len(cells)

"""Finds a table of righting levers against heel, whether its points run down the page or across it."""

from dataclasses import dataclass
from itertools import takewhile

from shiprules.vessel.documents.conditions.labels import Label, read_label
from shiprules.vessel.documents.figures.numbers import read_quantity, readings
from shiprules.vessel.documents.formats.cells import Cell, Row

FEWEST_POINTS = 3
_HEEL_COLUMNS = 2
"""The angles come first, perhaps after a row number."""
_ROWS_BELOW_HEELS = 6


@dataclass(frozen=True, slots=True)
class Column:
    heading: Cell
    label: Label
    cells: list[Cell]

    @property
    def numbers(self) -> list[float]:
        return [number_in(cell) or 0 for cell in self.cells]


@dataclass(frozen=True, slots=True)
class GzTable:
    heels: Column
    levers: list[Column]
    """Several, if the table holds several curves."""
    end: int
    """The index of the row after the table."""


def number_in(cell: Cell) -> float | None:
    """No angle or lever reaches a thousand, so a point or a comma is a decimal mark."""
    quantity = read_quantity(cell.text.removesuffix("°"))
    is_bare = quantity and not (quantity.unit or quantity.rest or quantity.count)
    return next(iter(readings(quantity.number)), None) if quantity and is_bare else None


def gz_table_at(rows: list[Row], at: int) -> GzTable | None:
    if not any(_is(cell, "heel_deg") for cell in rows[at][:_HEEL_COLUMNS]):
        return None
    return _running_down(rows, at) or _running_across(rows, at)


def _is(cell: Cell, key: str) -> bool:
    label = read_label(cell.text)
    return label is not None and label.key == key


def _column(heading: Cell, unit: Cell | None, cells: list[Cell]) -> Column:
    label = read_label(heading.text)
    assert label
    return Column(heading, label._replace(unit=label.unit or (unit.text if unit else "")), cells)


def _running_down(rows: list[Row], at: int) -> GzTable | None:
    headings = rows[at]
    heel, *others = [cell for cell in headings if _is(cell, "heel_deg")]
    wanted = [heel, *(cell for cell in headings if _is(cell, "gz_m"))]
    if others or not wanted[1:]:
        return None

    def under(heading: Cell, row: Row) -> Cell | None:
        if not heading.in_grid and len(row) == len(headings):
            return row[headings.index(heading)]
        found = [cell for cell in row if cell.overlaps(heading)]
        return found[0] if len(found) == 1 else None

    def point(index: int) -> list[Cell]:
        cells = [cell for heading in wanted if (cell := under(heading, rows[index])) and number_in(cell) is not None]
        return cells if len(cells) == len(wanted) else []

    has_units = at + 1 < len(rows) and all(number_in(cell) is None for cell in rows[at + 1])
    first = at + 1 + has_units
    points = list(takewhile(bool, map(point, range(first, len(rows)))))
    if len(points) < FEWEST_POINTS:
        return None
    heels, *levers = (
        _column(heading, under(heading, rows[at + 1]) if has_units else None, [each[place] for each in points])
        for place, heading in enumerate(wanted)
    )
    return GzTable(heels, levers, first + len(points))


def _running_across(rows: list[Row], at: int) -> GzTable | None:
    def column(row: Row, key: str) -> Column | None:
        unit = row[1] if row[1:] and number_in(row[1]) is None else None
        cells = row[2 if unit else 1 :]
        is_whole = len(cells) >= FEWEST_POINTS and all(number_in(cell) is not None for cell in cells)
        return _column(row[0], unit, cells) if is_whole and _is(row[0], key) else None

    if not (heels := column(rows[at], "heel_deg")):
        return None
    below = takewhile(lambda row: not _is(row[0], "heel_deg"), rows[at + 1 : at + 1 + _ROWS_BELOW_HEELS])
    levers = [found for row in below if (found := column(row, "gz_m")) and len(found.cells) == len(heels.cells)]
    return GzTable(heels, levers, at + 1) if levers else None

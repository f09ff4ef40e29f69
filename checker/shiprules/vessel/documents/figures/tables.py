"""Reads tables whose headings name fields: one ship to a row, or one ship to a column."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from shiprules.vessel.documents.figures.attribution import attributed, with_subject
from shiprules.vessel.documents.figures.figure import AT_A_DRAUGHT, ENGINE, IDENTITY, Figure
from shiprules.vessel.documents.figures.marks import is_label, marks_of, mentions, names_a_field, subject_of, unit_in
from shiprules.vessel.documents.figures.numbers import NumberStyle, is_quantity
from shiprules.vessel.documents.figures.periods import REPORT_YEAR, period_figures
from shiprules.vessel.documents.figures.surroundings import Subject, cell_under, subject_above
from shiprules.vessel.documents.figures.values import is_blank, is_numeric, read_value
from shiprules.vessel.documents.formats.cells import Cell, Row
from shiprules.vessel.labels.headings import ANNUAL_REPORT, YEAR, Heading, read_heading

_MOST_COLUMNS = 300
_OF_SHIPS = ("flag", "ship_type", "ice_class", "hull.gross_tonnage", "hull.length_bp_m", "hull.deadweight_t")


@dataclass(frozen=True, slots=True)
class Column:
    cell: Cell
    heading: Heading


@dataclass(frozen=True, slots=True)
class Table:
    headings: Row
    columns: list[Column]
    rows: list[Row]
    end: int
    """The index of the first row after the table."""

    @property
    def lists_ships(self) -> bool:
        """A table of tanks has names too, and a hydrostatic table has deadweights."""
        firm = {x.heading.path for x in self.columns if not x.heading.vague and not x.heading.doubt}
        paths = {x.heading.path for x in self.columns}
        if firm.intersection(IDENTITY) or ("name" in paths and firm.intersection(_OF_SHIPS)):
            return True
        return len(firm) >= 3 and bool(firm.intersection(_OF_SHIPS).difference(AT_A_DRAUGHT))

    def figures(self, row: Row, style: NumberStyle) -> Iterator[Figure]:
        by_column = {cell.left: cell for cell in row}
        is_shifted = row[-1].in_grid and row[-1].left >= self.headings[-1].right and row[0].place == row[-1].place
        for column in self.columns:
            cell = by_column.get(column.cell.left) if column.cell.in_grid else self._under(column.cell, row)
            if cell is None or (column.heading.vague and not self.lists_ships):
                continue
            label = column.cell.text
            if column.heading.path == REPORT_YEAR:
                yield from period_figures(label, cell)
                continue
            for figure in read_value(column.heading, label, cell, style):
                yield figure.doubted("long_row") if is_shifted and figure.path != "name" else figure

    def own_figures(self, rows: list[Row], at: int, style: NumberStyle) -> Iterator[Figure]:
        """For labels that stand above their values: the one row describes the ship, or else what its title names."""
        first = self.rows[0][0].text
        named = subject_of(first)
        subject = Subject(named, first, True, True) if named else subject_above(rows, at, self.headings[0])
        for figure in self.figures(self.rows[0], style):
            if named and named != "me" and figure.path.startswith(ENGINE):
                figure = figure.doubted("other_subject", beside=True, subject=first)
            yield from attributed(figure, Heading(figure.path), subject, rows, at)

    def _under(self, heading: Cell, row: Row) -> Cell | None:
        cell = cell_under(heading, row)
        return cell if cell and cell_under(cell, self.headings) else None


def table_at(rows: list[Row], at: int) -> Table | None:
    """The table that has its headings in this row, if it is a row of headings and not one of labels with values."""
    headings = rows[at][:_MOST_COLUMNS]
    if len(headings) < 2 or any(is_quantity(cell.text) for cell in headings):
        return None
    if sum(names_a_field(cell.text) for cell in headings) < 2:
        return None
    below = rows[at + 1] if at + 1 < len(rows) else []
    has_units = any(unit_in(cell.text) for cell in below) and not any(is_quantity(cell.text) for cell in below)
    groups = rows[at - 1] if at else []
    above = subject_above(rows, at, headings[0])
    subject = above if above and above.is_title and above.is_near else None
    columns = [x for cell in headings if (x := _column(cell, groups, below if has_units else [], subject))]
    start = at + 1 + has_units
    first = next((row for row in rows[start : start + 3] if len(row) > 1), below if not has_units else [])
    under = [(x, cell) for x in columns if (cell := cell_under(x.cell, first))]
    if any(is_label(cell.text) for _, cell in under):
        return None
    has_number = any(
        is_quantity(cell.text) and (is_numeric(x.heading.path) or x.heading.path == "imo_number") for x, cell in under
    )
    is_run = any(names_a_field(one.text) and names_a_field(other.text) for one, other in pairwise(headings))
    if not has_number and not (is_run and (len(under) > 1 or len(columns) > 3)):
        return None
    end = next((index for index in range(start, len(rows)) if _ends(rows[index], headings, columns)), len(rows))
    body = [row for row in rows[start:end] if _is_entry(row, columns, len(headings))]
    return Table(headings, columns, body, end)


def _column(cell: Cell, groups: Row, units: Row, above: Subject | None) -> Column | None:
    """A heading, completed by the unit below it and by the group's title above it."""
    text = cell.text
    if (unit := cell_under(cell, units)) and not is_blank(unit.text) and f"({unit.text})" not in text:
        text = f"{text} ({unit.text})"
    group = next((each.text for each in reversed(groups[:_MOST_COLUMNS]) if each.left < cell.right), "")
    is_group = len(groups) > 1 or (groups and groups[0].left > 0 and groups[0].in_grid)
    subject = subject_of(group) if is_group else None
    heading = with_subject(text, None, Subject(subject, group, True, True) if subject else above)
    if is_group and "other_draught" in marks_of(group) and heading and heading.path in AT_A_DRAUGHT:
        heading = read_heading(f"{text} {group}")
    if heading and not heading.year and heading.path.startswith(ANNUAL_REPORT) and len(YEAR.findall(group)) == 1:
        heading = replace(heading, year=int(YEAR.findall(group)[0]))
    if marks_of(text) & {"period_start", "period_end"}:
        heading = Heading(REPORT_YEAR)
    if heading is None and mentions(text, "other_fuel"):
        year = YEAR.search(text)
        heading = Heading(f"{ANNUAL_REPORT}.fuel_t", year=int(year[0]) if year else None)
    return Column(cell._replace(text=text), heading) if heading else None


def _ends(row: Row, headings: Row, columns: list[Column]) -> bool:
    """Another row of headings, a labelled value or text outside the grid ends a table."""
    if len(row) > 1 and (row[0].in_grid != headings[0].in_grid or row[0].text == headings[0].text):
        return True
    if len(row) > 1 and is_label(row[0].text) and not marks_of(row[0].text) & {"summer", "other_draught"}:
        return True
    if ":" in row[0].text and is_label(row[0].text.partition(":")[0]):
        return True
    numeric = [cell_under(x.cell, row[:_MOST_COLUMNS]) for x in columns if is_numeric(x.heading.path)]
    texts = [cell.text for cell in numeric if cell and not is_quantity(cell.text) and not is_blank(cell.text)]
    return len(row) > 1 and any(map(is_label, texts))


def _is_entry(row: Row, columns: list[Column], width: int) -> bool:
    """Titles, footnotes and totals stand among the rows of a list."""
    if len(row) < (2 if row[0].in_grid else max(2, width / 2)) or "total_row" in marks_of(row[0].text):
        return False
    if row[0].in_grid:
        return True
    filled = [(x.heading.path, cell) for x in columns if (cell := cell_under(x.cell, row[:_MOST_COLUMNS]))]
    numbers = [cell.text for path, cell in filled if is_numeric(path)]
    return len(filled) >= min(2, len(columns)) and (
        not numbers or any(is_quantity(text) or is_blank(text) for text in numbers)
    )


def ships_in_columns(rows: list[Row], at: int) -> tuple[list[list[Row]], int] | None:
    """If this row names several ships: each ship's own rows of labels and values, and the index after the last."""
    row = rows[at]
    heading = read_heading(row[0].text)
    names = [cell for cell in row[1:_MOST_COLUMNS] if not is_blank(cell.text)]
    if (
        not heading
        or heading.path not in IDENTITY
        or len(names) < 2
        or any(is_label(x.text) or x.overprinted for x in names)
    ):
        return None
    block = [row]
    for below in rows[at + 1 : at + _MOST_COLUMNS]:
        again = read_heading(below[0].text)
        if again and again.path == heading.path and len(below) > 1:
            break
        block.append(below)
    with_numbers = set()
    for below in block:
        known = read_heading(below[0].text)
        if known and (is_numeric(known.path) or known.path == "imo_number"):
            for name in names:
                cell = cell_under(name, below[1:])
                if cell and is_quantity(cell.text) and cell_under(cell, names):
                    with_numbers.add(name)
                elif cell and not re.search("[0-9]", cell.text) and not is_blank(cell.text):
                    return None
    if len(with_numbers) < 2:
        return None
    return [[_own_cells(each, name, names) for each in block] for name in names], at + len(block)


def _own_cells(row: Row, name: Cell, names: Row) -> Row:
    """The row without the other ships' cells. A cell that lies under no one name is kept only as a label or unit."""
    labels = [cell for cell in row if cell is row[0] or (cell.right <= names[0].left and not is_quantity(cell.text))]
    own = cell_under(name, row[len(labels) :])
    units = [cell for cell in row[-1:] if cell.left >= names[-1].right and unit_in(cell.text)]
    if own is None or not cell_under(own, names):
        return labels[:1] if len(row) == 1 else [row[0], row[0]._replace(text="-")]
    return [*(cell for cell in labels if not is_blank(cell.text)), own, *units]

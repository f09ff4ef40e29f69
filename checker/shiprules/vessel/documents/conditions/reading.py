"""The figures of each loading condition in a document that has a GZ table."""

from collections.abc import Iterator
from dataclasses import replace

from shiprules.vessel.documents.conditions.gz_tables import Column, GzTable, gz_table_at
from shiprules.vessel.documents.conditions.labels import factor_to_field, name_pattern, read_label
from shiprules.vessel.documents.figures.figure import CONDITION, Figure
from shiprules.vessel.documents.figures.marks import marks_of, mentions
from shiprules.vessel.documents.figures.numbers import NumberStyle, is_quantity, read_quantity, readings
from shiprules.vessel.documents.figures.splitting import split_row
from shiprules.vessel.documents.formats.cells import Cell, Row, Sheet
from shiprules.vessel.documents.formats.limits import Deadline

_GREATEST_HEEL = 90
"""Some programs print a curve to 180°, and a vessel file takes it to 90°."""
_OF_THE_SHIP_TOO = (f"{CONDITION}.displacement_t", f"{CONDITION}.draught_m")


def read_conditions(sheets: list[Sheet]) -> list[Figure]:
    """A condition starts at its name. If any is named, what stands before the first name belongs to none."""
    deadline = Deadline()
    if not any(_has_gz_table(sheet.rows, deadline) for sheet in sheets):
        return []
    style = NumberStyle.of(cell for sheet in sheets for row in sheet.rows for cell in row)
    figures: list[Figure] = []
    name = None
    for sheet in sheets:
        for figure in _sheet_figures(sheet, style, deadline):
            if figure.path == f"{CONDITION}.name":
                name = figure.value
            figures.append(replace(figure, condition=name))
    if name is None:
        return figures
    # A name with no figures is a line in the table of contents.
    described = {figure.condition for figure in figures if figure.path != f"{CONDITION}.name"}
    return [figure for figure in figures if figure.condition in described - {None}]


def _has_gz_table(rows: list[Row], deadline: Deadline) -> bool:
    for at in range(len(rows)):
        deadline.check()
        if gz_table_at(rows, at):
            return True
    return False


def _sheet_figures(sheet: Sheet, style: NumberStyle, deadline: Deadline) -> Iterator[Figure]:
    rows, at = sheet.rows, 0
    among_particulars, value_heading = mentions(sheet.title, "particulars"), None
    while at < len(rows):
        deadline.check()
        if table := gz_table_at(rows, at):
            yield from _curve_figures(table, style)
            at = table.end
            continue
        row, at = rows[at], at + 1
        if name := _name_in(row):
            among_particulars = False
            yield name
        elif len(row) == 1 and mentions(row[0].text, "particulars"):
            among_particulars = True
        elif heading := next((cell for cell in row[1:] if "value_column" in marks_of(cell.text)), None):
            value_heading = heading
        else:
            found = _labelled_figures(split_row(row), value_heading, style)
            yield from (each for each in found if not (among_particulars and each.path in _OF_THE_SHIP_TOO))


def _name_in(row: Row) -> Figure | None:
    match = name_pattern().fullmatch(row[0].text)
    if not match or len(row) > (1 if match["rest"] else 2):
        return None
    name = match["rest"] or (row[1].text if row[1:] else row[0].text if match["number"] else "")
    label = row[0].text.removesuffix(name)
    if match["number"] and label:  # Two numbered conditions may have one title.
        name = f"{match['number']}. {name}"
    return Figure(f"{CONDITION}.name", name, label, row[-1].text, row[-1].place) if name else None


def _labelled_figures(row: Row, value_heading: Cell | None, style: NumberStyle) -> Iterator[Figure]:
    for at, cell in enumerate(row):
        label = read_label(cell.text)
        if not label or label.key in ("heel_deg", "gz_m"):
            continue
        unit, after = label.unit, row[at + 1 :]
        if after[1:] and not is_quantity(after[0].text) and len(after[0].text) <= 12 and after[0].text != "-":
            unit, after = after[0].text, after[1:]
        if not after or not is_quantity(after[0].text) or not (quantity := read_quantity(after[0].text)):
            continue
        value, beside = after[0], after[1:]
        if beside and not (unit or quantity.unit) and factor_to_field(label.key, beside[0].text, style):
            unit, beside = beside[0].text, beside[1:]
        factor = factor_to_field(label.key, quantity.unit.name if quantity.unit else unit, style)
        numbers = _numbers(quantity.number, value, label.key, style)
        number = round(numbers[0] * factor, 6) if factor and len(numbers) == 1 else None
        figure = Figure(f"{CONDITION}.{label.key}", number, cell.text, value.text, value.place)
        is_one_of_several = (
            beside and is_quantity(beside[0].text) and not (value_heading and value_heading.overlaps(value))
        )
        if label.is_uncorrected:
            yield figure.doubted("uncorrected", beside=True)
        elif factor is None:
            yield figure.doubted("condition_unit")
        elif number is None or quantity.rest or quantity.count or value.overprinted:
            yield replace(figure, alternatives=tuple(each * factor for each in numbers)).doubted("unclear_figure")
        else:
            yield figure.doubted("several_conditions", beside=True) if is_one_of_several else figure


def _numbers(digits: str, cell: Cell, key: str, style: NumberStyle) -> list[float]:
    """Only a displacement or an area can be large enough to have a mark for thousands."""
    numbers = readings(digits)
    if cell.is_number or not key.endswith(("_t", "_m2")):
        return numbers[:1]
    return numbers[-1:] if style.thousands_marks.intersection(digits) else numbers


def _curve_figures(table: GzTable, style: NumberStyle) -> Iterator[Figure]:
    """Of a table for both sides, the side of the list is taken. A table without 0° is the rest of a longer one."""
    angles = table.heels.numbers
    if 0 not in angles:
        return
    lists_to_port = min(angles) < 0 and table.levers[0].numbers[angles.index(0)] > 0
    side = -1 if lists_to_port else 1
    kept = [index for index, angle in enumerate(angles) if 0 <= side * angle <= _GREATEST_HEEL][::side]
    for column in (table.heels, *table.levers):
        figure = _column_figure(column, kept, side, style)
        yield figure.doubted("several_conditions") if table.levers[1:] else figure


def _column_figure(column: Column, kept: list[int], side: int, style: NumberStyle) -> Figure:
    factor, numbers = factor_to_field(column.label.key, column.label.unit, style), column.numbers
    values = [round(side * numbers[index] * (factor or 1), 6) + 0 for index in kept]
    first, last = column.cells[kept[0]], column.cells[kept[-1]]
    path, text = f"{CONDITION}.{column.label.key}", f"{first.text} … {last.text}"
    figure = Figure(path, values, column.heading.text, text, column.heading.place)
    if any(cell.overprinted for cell in column.cells):
        return figure.doubted("overprinted")
    return figure if factor else figure.doubted("condition_unit")

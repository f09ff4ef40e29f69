"""Reads labels with their values to the right, as forms and lists of particulars have them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import takewhile

from shiprules.common.shape import ANY
from shiprules.vessel.documents.figures.attribution import attributed, with_subject
from shiprules.vessel.documents.figures.figure import ENGINE, ENGINE_COUNT, POWER, Figure, phrase
from shiprules.vessel.documents.figures.marks import is_label, marks_of, mentions, subject_of, unit_in
from shiprules.vessel.documents.figures.numbers import COUNT, NUMBER, NumberStyle, is_quantity, read_quantity
from shiprules.vessel.documents.figures.periods import REPORT_YEAR, period_figures
from shiprules.vessel.documents.figures.surroundings import engine_above, fuel_title_above, heading_above, subject_above
from shiprules.vessel.documents.figures.values import is_blank, is_numeric, read_value
from shiprules.vessel.documents.formats.cells import Cell, Row
from shiprules.vessel.labels.headings import ANNUAL_REPORT, YEAR, Heading, read_heading, with_and_without_unit
from shiprules.vessel.labels.units import Unit, shape_at
from shiprules.vessel.labels.words import words_of
from shiprules.vessel.read.normalise.spellings import choices_named

_MOST_CELLS = 64
_POWER_IN_TEXT = re.compile(rf"(?:[,;] |\b(?:s?mcr|mco)\W+)((?:{COUNT})?(?:{NUMBER}) ?(?:kw|квт|bhp|л\.с).*)", re.I)
_COUNT_IN_TEXT = re.compile(
    rf"^(?:{COUNT})|\b(?:two|twin|three|four|port|stbd|starboard|два|три)\b(?![- ]stroke)"
    r"|[xх×] ?[2-9]$|\b[2-9] ?(?:sets|шт|[xх×] )",
    re.I,
)


@dataclass(frozen=True, slots=True)
class _Number:
    cell: Cell
    unit: Unit | None


class PairReader:
    def __init__(self, rows: list[Row], style: NumberStyle) -> None:
        self.rows, self.style = rows, style

    def row_figures(self, at: int) -> Iterator[Figure]:
        row, taken = self.rows[at][:_MOST_CELLS], None
        for index, label in enumerate(row[:-1]):
            if label is taken or label.is_number or is_quantity(label.text) or unit_in(label.text):
                continue
            after = row[index + 1 :]
            heading = read_heading(label.text)
            if marks_of(label.text) & {"period_start", "period_end"} or (heading and _is_report_year(heading)):
                yield from period_figures(label.text, after[0])
            elif heading and not is_numeric(heading.path):
                if taken := self._text_after(at, label, after):
                    yield from self._texts(at, label, heading, after[after.index(taken) :])
            else:
                yield from self._numbers(at, label, after)

    def _text_after(self, at: int, label: Cell, after: Row) -> Cell | None:
        """The first value; a second is usually its translation. A dash may stand in a column of units before it."""
        value = after[0]
        if is_blank(value.text) and after[1:] and "unit_column" in marks_of(self._column_title(value)):
            value = after[1]
        return None if is_label(value.text) or self._in_another_block(at, label, value) else value

    def _texts(self, at: int, label: Cell, heading: Heading, values: Row) -> Iterator[Figure]:
        """A choice may be stated in several columns, such as one for the main and one for the auxiliary engines."""
        choices = (shape_at(heading.path) or ANY).choices
        for value in (values[0], *takewhile(lambda x: choices and choices_named(x.text, choices), values[1:])):
            engine = engine_above(self.rows, at, value) if heading.path.startswith(ENGINE) else ""
            yield from self._figures(at, label, f"{label.text} {engine}".strip(), value, None)

    def _column_title(self, cell: Cell) -> str:
        titles = (each.text for row in self.rows[:20] for each in row[:_MOST_CELLS] if each.overlaps(cell))
        return next((title for title in titles if marks_of(title)), "")

    def _in_another_block(self, at: int, label: Cell, value: Cell) -> bool:
        """True if the label's own value is empty, and `value` stands in a column beyond its neighbours' values."""
        for row in self.rows[max(0, at - 2) : at] + self.rows[at + 1 : at + 3]:
            cells = [cell for cell in row[:_MOST_CELLS] if not is_blank(cell.text) and not unit_in(cell.text)]
            own = next((index for index, cell in enumerate(cells) if cell.overlaps(label)), len(cells))
            beyond = [cell for cell in cells[own + 1 :] if "unit_column" not in marks_of(cell.text)]
            between = beyond and label.right <= beyond[0].left and beyond[0].right <= value.left
            if between and any(cell.overlaps(value) and not is_quantity(cell.text) for cell in beyond[1:]):
                return True
        return False

    def _numbers(self, at: int, label: Cell, after: Row) -> Iterator[Figure]:
        text = label.text
        if subject_of(text) == "me" and (words_of(text) <= {"me", "type", "model", "maker", "make", "and"}):
            yield from self._described_engine(at, label, after[0])
        if len(after) > 1 and not is_quantity(after[0].text) and read_heading(f"{text} {after[0].text}"):
            is_qualifier = not unit_in(after[0].text) and not is_blank(after[0].text)
            text, after = (f"{text} {after[0].text}", after[1:]) if is_qualifier else (text, after)
        numbers = _numbers_in(after)
        if not numbers:
            if read_heading(text) and re.search("[0-9]", after[0].text) and not is_label(after[0].text):
                yield from self._figures(at, label, text, after[0], None)
            return
        if not unit_in(after[0].text) and self._in_another_block(at, label, numbers[0].cell):
            return
        columns = [(number, heading_above(self.rows, at, number.cell)) for number in numbers]
        columns = [each for each in columns if "value_column" in marks_of(each[1])] or columns
        found = [x for number, column in columns for x in self._in_column(at, label, text, number, column)]
        if len([x for x in found if x.path == POWER and not x.note]) > 1:
            found = [x.doubted("several_engines") for x in found]
        yield from found
        if not found and not read_heading(text):
            yield from self._unknown_fuel(at, text, numbers[-1].cell)

    def _in_column(self, at: int, label: Cell, text: str, number: _Number, column: str) -> Iterator[Figure]:
        """The column's heading may give the unit, or complete the label: `Summer` under `Draft`, `HFO` under `2024`."""
        unit = number.unit or unit_in(column)
        marks = marks_of(column)
        if "value_column" in marks:
            unit = unit or next(with_and_without_unit(column))[1]
        elif marks & {"summer", "other_draught"} or YEAR.fullmatch(column) or subject_of(column) in ("ae", "machine"):
            is_heading = bool(marks) or not read_heading(text) or "annual" in _path(text) or "engines" in _path(text)
            text = f"{text} {column}" if is_heading else text
        elif "summer" in marks_of(text) or words_of(text) in ({"me"}, {"ae"}):
            text = f"{text} {column}" if is_label(column) or words_of(column) & {"power", "count", "number"} else text
        elif column and not unit_in(column) and subject_of(column) == "me" and not read_heading(text):
            text = f"{text} {column}"
        for figure in self._figures(at, label, text, number.cell, unit):
            yield figure.doubted("other_subject", subject=column) if mentions(column, "other_state") else figure

    def _figures(self, at: int, label: Cell, text: str, value: Cell, unit: Unit | None) -> Iterator[Figure]:
        quantity = read_quantity(value.text)
        any_unit = unit or (quantity.unit if quantity else None)
        if not read_heading(text, any_unit) and not read_heading(f"me {text}", any_unit):
            return
        subject = subject_above(self.rows, at, label)
        if (heading := with_subject(text, any_unit, subject)) is None:
            return
        if ".fuel_t." in heading.path and (titles := fuel_title_above(self.rows, at)):
            if titles[1] and heading.vague and not heading.year:
                heading = replace(heading, doubt=phrase("doubt.other_subject", subject=titles[1]))
            heading = _under_fuel_title(heading, titles[0])
        if unit and heading.unit is None:
            heading = replace(heading, unit=unit)
        for figure in read_value(heading, text, value, self.style):
            shown = replace(figure, label=f"{text} ({unit.name})") if unit else figure
            yield from attributed(shown, heading, subject, self.rows, at)

    def _described_engine(self, at: int, label: Cell, value: Cell) -> Iterator[Figure]:
        """A description such as `2 x Maker 6L20, 1,200 kW at 1,000 rpm`."""
        if is_quantity(value.text) and (quantity := read_quantity(value.text)) and quantity.unit:
            return
        if count := _COUNT_IN_TEXT.search(value.text):
            figure = Figure(ENGINE_COUNT, int(count["count"] or 0) or None, label.text, value.text, value.place)
            yield figure if figure.value else figure.doubted("several_engines")
        if (power := _POWER_IN_TEXT.search(value.text)) and not words_of(value.text) & {"ncr", "csr", "total"}:
            yield from self._figures(at, label, "ME power", value._replace(text=power[1]), None)

    def _unknown_fuel(self, at: int, text: str, value: Cell) -> Iterator[Figure]:
        """An unknown row in a list of fuels burnt means that the known rows are not the whole year's fuel."""
        follows_a_fuel = any(".fuel_t." in _path(row[0].text) for row in self.rows[max(0, at - 1) : at + 2])
        if marks_of(text) or "total" in words_of(text) or not re.search("[1-9]", value.text):
            return
        title, _ = (fuel_title_above(self.rows, at) if follows_a_fuel else None) or ("", None)
        if title or mentions(text, "other_fuel"):
            year = _under_fuel_title(Heading(""), f"{text} {title}").year
            figure = Figure(f"{ANNUAL_REPORT}.fuel_t", None, text, value.text, value.place, year=year)
            yield figure.doubted("unknown_fuel")


def _is_report_year(heading: Heading) -> bool:
    """A bare `Year` beside one value may be the year of build."""
    return heading.path == REPORT_YEAR and not heading.vague


def _path(text: str) -> str:
    heading = read_heading(text)
    return heading.path if heading else ""


def _under_fuel_title(heading: Heading, title: str) -> Heading:
    year, unit = YEAR.search(title), next(with_and_without_unit(title))[1]
    return replace(heading, vague=False, unit=heading.unit or unit, year=heading.year or (year and int(year[0])))


def _numbers_in(cells: Row) -> list[_Number]:
    """The numbers at the start of the cells, each with the unit that stands before them all or after it."""
    numbers: list[_Number] = []
    before = None
    for index, cell in enumerate(cells, 1):
        if is_quantity(cell.text):
            numbers.append(_Number(cell, before))
        elif unit := unit_in(cell.text):
            before = before if numbers else unit
            numbers = [replace(number, unit=number.unit or unit) for number in numbers]
        elif not is_blank(cell.text):
            # Text that may be a unit or a remark on the figure is read with it, so that it raises a doubt.
            is_last = index == len(cells) or not is_quantity(cells[index].text)
            is_remark = cell.text.startswith("(") or (len(cell.text) <= 30 and mentions(cell.text, "remark"))
            if numbers and is_last and is_remark and not read_heading(cell.text):
                last = numbers.pop()
                joined = last.cell._replace(text=f"{last.cell.text} {cell.text}", is_number=False)
                numbers.append(replace(last, cell=joined))
            break
    return numbers

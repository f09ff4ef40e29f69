"""Finds every figure in a document, and tells its ships apart."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from shiprules.vessel.documents.figures.figure import AT_A_DRAUGHT, IDENTITY, Figure
from shiprules.vessel.documents.figures.marks import marks_of, mentions, subject_of
from shiprules.vessel.documents.figures.numbers import NumberStyle, is_quantity
from shiprules.vessel.documents.figures.pairs import PairReader
from shiprules.vessel.documents.figures.splitting import join_wrapped_labels, split_row
from shiprules.vessel.documents.figures.surroundings import titles_above
from shiprules.vessel.documents.figures.tables import Table, ships_in_columns, table_at
from shiprules.vessel.documents.formats.cells import Cell, Row, Sheet
from shiprules.vessel.documents.formats.limits import MAX_SHIPS, Deadline, DocumentRefusedError
from shiprules.vessel.labels.headings import read_heading
from shiprules.vessel.labels.words import words_of

_NAME_IN_TITLE = re.compile(
    r"(?:^|[-–—] |of )(?:M/[VT]|M\.[VT]\.|MV|[Тт]/[Хх]) +[«\"“]?([^«»\"“”]{2,40}?)(?:[»\"”]|$| [-–—] )"
)
_TITLE_ROWS = 4


@dataclass(frozen=True, slots=True)
class Line:
    """The figures of one row of running text."""

    sheet: int
    figures: list[Figure]


@dataclass(slots=True)
class Contents:
    lines: list[Line] = field(default_factory=list)
    listed_ships: list[list[Figure]] = field(default_factory=list)
    """The figures of each row or column of a table of ships."""
    name_in_title: Figure | None = None


def read_contents(sheets: list[Sheet]) -> Contents:
    deadline = Deadline()
    style = NumberStyle.of(cell for sheet in sheets for row in sheet.rows for cell in row)
    has_condition = any(_has_condition(sheet, deadline) for sheet in sheets)
    contents = Contents(name_in_title=next(_names_in(sheets[0].rows[:_TITLE_ROWS]), None) if sheets else None)
    titles = {x.value.casefold() for sheet in sheets for x in _names_in([row for row in sheet.rows if len(row) == 1])}
    for number, sheet in enumerate(sheets):
        rows = _prepared([*_title_row(sheet), *sheet.rows], deadline)
        if len(titles) > 1:
            rows = [_as_labelled_name(row) for row in rows]
        for at, figures in _read_sheet(rows, style, contents.listed_ships, deadline):
            if has_condition and not _among_particulars(sheet.title, rows, at):
                figures = [_not_of_the_hull(figure) for figure in figures]
            contents.lines.append(Line(number, figures))
    _keep_surest_names(contents.lines)
    return contents


def _prepared(rows: list[Row], deadline: Deadline) -> list[Row]:
    """Give each label and value a cell of its own. The cells of a list of ships are whole values already."""
    prepared, end_of_list = [], 0
    for at, row in enumerate(rows):
        deadline.check()
        if at >= end_of_list and (table := table_at(rows, at)) and table.lists_ships:
            end_of_list = table.end
        prepared.append(row if at < end_of_list else split_row(row))
    return join_wrapped_labels([row for row in prepared if row])


def _keep_surest_names(lines: list[Line]) -> None:
    """Beside a `Ship name`, a bare `Vessel` or `Name` names something else."""

    def sureness(figure: Figure) -> tuple[bool, bool]:
        heading = read_heading(figure.label)
        return not (heading and heading.vague), "ship" in words_of(figure.label)

    surest = max((sureness(x) for line in lines for x in line.figures if x.path == "name"), default=None)
    for line in lines:
        line.figures[:] = [x for x in line.figures if x.path != "name" or sureness(x)[0] or sureness(x) == surest]


def _read_sheet(
    rows: list[Row], style: NumberStyle, ships: list[list[Figure]], deadline: Deadline
) -> Iterator[tuple[int, list[Figure]]]:
    """The figures of each row of running text. Ships that are listed in a table are added to `ships`."""
    pairs, at = PairReader(rows, style), 0
    while at < len(rows):
        deadline.check()
        table = table_at(rows, at)
        if table and table.lists_ships and (len(table.rows) > 1 or _has_identity(table)):
            refuse_too_many(len(ships) + len(table.rows))
            ships += filter(None, (list(table.figures(row, style)) for row in table.rows))
            at = table.end
        elif table and len(table.rows) == 1 and read_heading(table.headings[0].text):
            yield at, list(table.own_figures(rows, at, style))
            at = table.end
        elif table:  # Its rows are read with their own labels, as "Summer" is in a table of load lines.
            at += 1
        elif turned := ships_in_columns(rows, at):
            for own in turned[0]:
                deadline.check()
                ships.append(_column_figures(own, style))
            refuse_too_many(len(ships))
            at = turned[1]
        else:
            if figures := list(pairs.row_figures(at)):
                yield at, figures
            at += 1


def _column_figures(rows: list[Row], style: NumberStyle) -> list[Figure]:
    pairs, label = PairReader(rows, style), rows[0][0].text
    figures = [figure for at in range(len(rows)) for figure in pairs.row_figures(at)]
    heading = read_heading(label)
    if heading and heading.path == "name" and not any(figure.path == "name" for figure in figures):
        name = rows[0][-1]
        figures.insert(0, Figure("name", name.text, label, name.text, name.place))
    return figures


def _has_identity(table: Table) -> bool:
    return any(column.heading.path in IDENTITY for column in table.columns)


def refuse_too_many(ships: int) -> None:
    if ships > MAX_SHIPS:
        raise DocumentRefusedError("ships", most=MAX_SHIPS)


def _has_condition(sheet: Sheet, deadline: Deadline) -> bool:
    for row in sheet.rows:
        deadline.check()
        if any(_is_of_a_condition(cell.text.partition(":")[0]) for cell in row[:4]):
            return True
    return _is_of_a_condition(sheet.title)


def _is_of_a_condition(text: str) -> bool:
    return not is_quantity(text) and ("condition_figure" in marks_of(text) or mentions(text, "condition"))


def _among_particulars(sheet_title: str, rows: list[Row], at: int) -> bool:
    for title in (*titles_above(rows, at), sheet_title):
        if _is_of_a_condition(title) or mentions(title, "particulars"):
            return not _is_of_a_condition(title)
    return False


def _not_of_the_hull(figure: Figure) -> Figure:
    """The displacement and draught of a loading condition are not those of the ship."""
    return figure.doubted("condition", beside=True) if figure.path in AT_A_DRAUGHT and not figure.explicit else figure


def _title_row(sheet: Sheet) -> list[Row]:
    """A worksheet's name is the title of what it holds, if it names a subject such as the auxiliary engines."""
    is_title = subject_of(sheet.title) or mentions(sheet.title, "other_draught") or mentions(sheet.title, "other_ship")
    return [[Cell(sheet.title, 0, 1, sheet.title, True)]] if is_title else []


def _as_labelled_name(row: Row) -> Row:
    """In a document with titles for several ships, each title starts a ship as a labelled name does."""
    name = next(_names_in([row]), None) if len(row) == 1 else None
    return [row[0]._replace(text="Ship name"), row[0]._replace(text=name.value)] if name else row


def _names_in(rows: list[Row]) -> Iterator[Figure]:
    for cell in (cell for row in rows for cell in row[:4]):
        if (match := _NAME_IN_TITLE.search(cell.text)) and not mentions(match[1], "title_word"):
            yield Figure("name", match[1].strip(), "", cell.text, cell.place)

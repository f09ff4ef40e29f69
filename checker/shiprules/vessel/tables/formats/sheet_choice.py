"""Chooses the sheet of a workbook that holds the fleet."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from shiprules.common.paths import split_path
from shiprules.common.text import Text
from shiprules.vessel.read.normalise.keys import known_key
from shiprules.vessel.read.phrases import phrase, refusal, shortened
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.cells import RawRow, Unreadable, is_blank
from shiprules.vessel.tables.columns.column_map import ColumnMap
from shiprules.vessel.tables.header import HEADER_WITHIN, Header, find_header, find_own_header

SheetRows = Callable[[], Iterator[RawRow]]

_NAMES_SHIPS = re.compile(r"(?:ship|vessel|imo)s?(?: no\.?| number)?|.*\bname\b.*|судно|название.*", re.IGNORECASE)
_LONGEST_LIST = 500


@dataclass(frozen=True, slots=True)
class ChosenSheet:
    title: str
    header: Header
    notices: tuple[Text, ...] = ()
    rivals: tuple[str, ...] = ()
    """Other sheets of ships. Unless the column map names the sheet, their ships would be lost unnoticed."""


def fleet_sheet(sheets: Mapping[str, SheetRows], column_map: ColumnMap) -> ChosenSheet:
    headers = {title: header for title, rows in sheets.items() if (header := find_header(rows()))}
    chosen = max(
        headers,
        key=lambda title: (headers[title].has_name and headers[title].known > 1, headers[title].known),
        default=None,
    )
    if chosen is None or column_map or not headers[chosen].is_all_paths:
        return _owners_sheet(sheets, column_map)
    headed = [title for title, header in headers.items() if title != chosen and header.known > 1]
    lists = [title for title in headed if _holds_lists(headers[title], sheets[title]())]
    fleets = [
        title
        for title, rows in sheets.items()
        if title not in lists and (title == chosen or title in headed or _continues(rows(), headers[chosen]))
    ]
    notices = (phrase("workbook.lists_skipped", sheets=", ".join(map(shortened, lists))),) if lists else ()
    return ChosenSheet(chosen, headers[chosen], notices, tuple(title for title in fleets if title != chosen))


def _owners_sheet(sheets: Mapping[str, SheetRows], column_map: ColumnMap) -> ChosenSheet:
    """The sheet with the most known headings. One with half as many or fewer, such as contacts, is not a fleet."""
    if column_map.sheet and column_map.sheet not in sheets:
        raise refusal("workbook.no_sheet", name=shortened(column_map.sheet), sheets=", ".join(map(shortened, sheets)))
    headers = {title: header for title, rows in sheets.items() if (header := find_own_header(rows(), column_map))}
    chosen = column_map.sheet or max(headers, key=lambda x: (headers[x].known, len(headers[x].headings)), default="")
    if chosen not in headers:
        raise refusal("table.no_header", rows=HEADER_WITHIN)
    others = [title for title in headers if title != chosen]
    rivals = tuple(
        title
        for title in others
        if (2 * headers[title].known > max(2, headers[chosen].known) and headers[title].names_ships)
        or _continues(sheets[title](), headers[chosen])
    )
    notice = phrase("workbook.others_skipped", name=shortened(chosen), sheets=", ".join(map(shortened, others)))
    return ChosenSheet(chosen, headers[chosen], (notice,) if others else (), rivals)


def _holds_lists(header: Header, rows: Iterator[RawRow]) -> bool:
    """A sheet of drop-down lists names no ships, has no field that holds a figure, and gives each choice once."""
    if any(map(_NAMES_SHIPS.fullmatch, header.headings)):
        return False
    fields = {index: kind for index, heading in enumerate(header.headings) if (kind := _field_kind(heading))}
    if not set(fields.values()) <= {"choice", "boolean"}:
        return False
    below = [cells for _, cells in islice(rows, header.row, _LONGEST_LIST) if not isinstance(cells, Unreadable)]
    columns = ([cells[index] for cells in below if index < len(cells) and cells[index] != ""] for index in fields)
    return all(len(set(column)) == len(column) for column in columns)


def _field_kind(heading: str) -> str | None:
    """None for a heading that is no field's path. A flag counts as a choice."""
    key = known_key(heading, vessel_shape())
    steps = (key,) if key else split_path(heading.casefold())
    shape = vessel_shape().at(steps) if steps else None
    return "choice" if key == "flag" else shape.kind if shape else None


def _continues(rows: Iterator[RawRow], header: Header) -> bool:
    """Whether a sheet with no header starts with a row as wide as the fleet's."""
    filled = (cells for _, cells in islice(rows, HEADER_WITHIN) if not is_blank(cells))
    return header.could_be_a_ship(next(filled, []))

"""Finds a table's header, and joins headings that are written over several rows."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import accumulate, islice

from shiprules.vessel.labels.headings import YEAR, read_heading
from shiprules.vessel.labels.units import read_unit, shape_at
from shiprules.vessel.read.normalise.keys import known_key
from shiprules.vessel.read.phrases import refusal
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.cells import Cells, RawRow, Unreadable, is_blank, text_of
from shiprules.vessel.tables.columns.column_map import ColumnMap, folded
from shiprules.vessel.tables.columns.paths import is_note, path_or_none, starts_with_a_key

HEADER_WITHIN = 50
"""The header must be within this many rows of the top. Rows above it are treated as a title."""
MOST_OWN_COLUMNS = 1000
"""The widest table under its owner's headings, each of which is compared with every known label."""
_NUMBER = re.compile(r"[0-9][0-9., ]*")
_LETTER = re.compile(r"[^\W\d]")
_NAME_HEADINGS = frozenset({"name", "Name", "NAME"})


@dataclass(frozen=True, slots=True)
class Header:
    row: int
    """The number of the header's row or, if it has several, of the last."""
    headings: list[str]
    known: int
    """How many different headings were recognised."""
    groups: list[str] = field(default_factory=list)
    """For an owner's headings, the title that stands above each, such as `Main engine`."""
    written: dict[int, list[str]] = field(default_factory=dict)
    """For an owner's headings, the rows that they were joined from."""
    first_rows: list[Cells] = field(default_factory=list)

    @property
    def has_name(self) -> bool:
        return any(known_key(heading, vessel_shape()) == "name" for heading in self.headings)

    @property
    def has_ships_in_columns(self) -> bool:
        """Whether the known labels run down the first column instead of along the header."""
        labels = {text_of(cells[0]) for cells in self.first_rows}
        return self.known < 2 <= sum(read_heading(label) is not None for label in labels)

    @property
    def names_ships(self) -> bool:
        return any(map(_names_the_ship, self.headings))

    @property
    def is_all_paths(self) -> bool:
        return self.has_name and all(not each or is_note(each) or path_or_none(each) for each in self.headings)

    def labels(self) -> list[str]:
        """What messages and the column map call each column. Equal headings are told apart by their group or place."""
        repeats = Counter(map(folded, self.headings))
        labels = [
            " ".join(f"{group if heading and repeats[folded(heading)] > 1 else ''} {heading}".split())
            for group, heading in zip(self.groups or [""] * len(self.headings), self.headings, strict=True)
        ]
        repeats = Counter(map(folded, labels))
        return [f"{x} [{number}]" if x and repeats[folded(x)] > 1 else x for number, x in enumerate(labels, 1)]

    def could_be_a_ship(self, cells: Cells | Unreadable) -> bool:
        """A title or a row of labels has few cells, or no number; a ship has many, and numbers among them."""
        filled = [] if isinstance(cells, Unreadable) else [cell for cell in cells if cell != ""]
        is_full = len(filled) >= max(3, min(8, len(self.headings) / 2))
        return is_full and any(_NUMBER.fullmatch(str(cell)) for cell in filled)


def find_header(rows: Iterable[RawRow]) -> Header | None:
    """The row in which most headings start with a key of the vessel file."""
    candidates = []
    for number, cells in islice(rows, HEADER_WITHIN):
        if not isinstance(cells, Unreadable):
            headings = list(map(text_of, cells))
            known = {each.casefold().replace(" ", "_") for each in headings if starts_with_a_key(each)}
            candidates += [Header(number, headings, len(known))] if known else []
    return max(candidates, key=lambda header: header.known, default=None)


def find_own_header(rows: Iterable[RawRow], column_map: ColumnMap) -> Header | None:
    """The row with the most headings that are paths, known labels or in the map; if none has any, the most texts."""
    head = {number: cells for number, cells in islice(rows, HEADER_WITHIN) if not isinstance(cells, Unreadable)}
    texts = {number: [text_of(cell) for cell in cells[:MOST_OWN_COLUMNS]] for number, cells in head.items()}
    words = {number: {each for each in row if _LETTER.search(each)} for number, row in texts.items()}
    known = {number: sum(_is_known(each, column_map) for each in row) for number, row in words.items()}
    # A row of paths is the header, even under a row of labels for them.
    paths = find_header(head.items())
    if paths and paths.is_all_paths and any("." in each for each in paths.headings):
        return replace(paths, groups=[""] * len(paths.headings), written={paths.row: paths.headings})
    if not any(words.values()):
        return None
    # A row of ships may hold a known word or two, such as HFO, under headings of which none is known.
    widest = max(words, key=lambda number: len(words[number]))
    best = max(known, key=lambda number: (known[number], len(words[number]) if known[number] < 2 else 0))
    if best > widest and known[best] < 3 and any(map(_is_figure, texts[best])):
        best = widest
    if any(cell != "" for cell in head[best][MOST_OWN_COLUMNS:]):
        raise refusal("table.too_wide", line=best, most=MOST_OWN_COLUMNS)
    written, headings, groups = _joined(best, texts)
    last = max(written)
    first_rows = [cells for number, cells in head.items() if number > last and not is_blank(cells)]
    return Header(last, headings, known[best], groups, {number: texts[number] for number in written}, first_rows)


def _is_known(text: str, column_map: ColumnMap) -> bool:
    return folded(text) in column_map.columns or starts_with_a_key(text) or read_heading(text) is not None


def _is_figure(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text) and not YEAR.fullmatch(text))


def _joined(number: int, texts: dict[int, list[str]]) -> tuple[list[int], list[str], list[str]]:
    """The numbers of the header's rows, its headings with any units from the row below, and their group titles."""
    width = len(texts[number])

    def row(at: int) -> list[str]:
        return texts.get(at, []) + [""] * (width - len(texts.get(at, [])))

    if _holds_subheadings(row(number + 1), row(number)):
        number, width = number + 1, max(width, len(texts[number + 1]))
    above, headings, below = row(number - 1)[:width], row(number), row(number + 1)[:width]
    written, groups = [number], [""] * width
    if sum(map(bool, above[1:])) and not any(map(_is_figure, above)):
        written.append(number - 1)
        spread: Iterator[str] = accumulate(above, lambda left, title: title or left)
        groups = [title if heading else "" for title, heading in zip(spread, headings, strict=True)]
        headings = [heading or title for heading, title in zip(headings, above, strict=True)]
    if _holds_units(below):
        written.append(number + 1)
        headings = list(map(_with_unit, headings, below))
    # A heading that is only a year or a unit says nothing without its group.
    for index, (group, heading) in enumerate(zip(groups, headings, strict=True)):
        if group and (YEAR.fullmatch(heading) or read_unit(heading)) and not read_heading(heading):
            headings[index], groups[index] = f"{group} {heading}", ""
    return written, headings, groups


def _holds_subheadings(row: list[str], above: list[str]) -> bool:
    """Whether the row divides the headings above it: it has no figure, and it has texts where they have none."""
    first = next(index for index, text in enumerate(above) if text)
    if row[first] or any(map(_is_figure, row)):
        return False
    # A row of years divides a heading that is repeated for each of them.
    has_only_years = any(row) and all(YEAR.fullmatch(text) for text in row if text)
    return has_only_years or any(text and not any(above[index : index + 1]) for index, text in enumerate(row))


def _holds_units(row: list[str]) -> bool:
    words = [text for text in row if _LETTER.search(text)]
    units = sum(read_unit(text) is not None for text in words)
    return units > 0 and 2 * units >= len(words) and not any(map(_NUMBER.fullmatch, row))


def _with_unit(heading: str, unit: str) -> str:
    """Under a field that has no unit, such as a name or a date, the row of units holds only a hint."""
    known = read_heading(heading)
    shape = shape_at(known.path if known else heading)
    if not heading or not _LETTER.search(unit) or (shape and not shape.unit):
        return heading
    return f"{heading} ({unit.strip('()[]')})"


def rows_under(header: Header, rows: Iterable[RawRow]) -> Iterator[RawRow]:
    """The rows that hold ships. A second, different header is refused: its ships would be lost or misread."""
    names = _NAME_HEADINGS.union(x for x in header.headings if header.written and _names_the_ship(x))
    for number, cells in rows:
        if is_blank(cells) or cells == header.headings or number == header.row or number in header.written:
            continue
        if cells in header.written.values():
            continue
        # The row just above the header may hold labels for its paths.
        if number != header.row - 1 and not isinstance(cells, Unreadable) and not names.isdisjoint(cells):
            other = find_own_header([(number, cells)], ColumnMap()) if header.written else find_header([(1, cells)])
            if other and other.known > 1:
                if list(map(text_of, cells)) in header.written.values():
                    continue
                raise refusal("table.two_headers", line=number, row=header.row)
        if number > header.row:
            yield number, cells
        elif header.could_be_a_ship(cells):
            raise refusal("table.ship_above_header", line=number, row=header.row)


def _names_the_ship(heading: str) -> bool:
    known = read_heading(heading)
    return known is not None and known.path in ("name", "imo_number")

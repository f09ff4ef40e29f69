"""Finding a table's header, and the vessel-file path that each heading names."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import Steps, join_path, split_path
from shiprules.common.shape import Shape
from shiprules.common.yaml_tree import MAX_DEPTH
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.normalise.keys import known_key, read_key
from shiprules.vessel.read.phrases import InvalidValueError, phrase, refusal, shortened
from shiprules.vessel.schema.fields import MAX_ITEMS
from shiprules.vessel.schema.model import SCHEMA_KEY
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.cells import Cells, RawRow, Unreadable, is_blank

HEADER_WITHIN = 50
"""The header must be within this many rows of the top. Rows above it are treated as a title."""
NOTE_MARK = "#"
"""A column whose heading starts with this is ignored."""
_NUMBER = re.compile(r"[0-9][0-9., ]*")
_NAME_HEADINGS = frozenset({"name", "Name", "NAME"})


@dataclass(frozen=True, slots=True)
class Header:
    row: int
    headings: list[str]
    known: int
    """How many different headings start with a key of the vessel file."""

    @property
    def has_name(self) -> bool:
        return any(known_key(heading, vessel_shape()) == "name" for heading in self.headings)

    def could_be_a_ship(self, cells: Cells | Unreadable) -> bool:
        """A title or a row of labels has few cells, or no number; a ship has many, and numbers among them."""
        filled = [] if isinstance(cells, Unreadable) else [cell for cell in cells if cell != ""]
        is_full = len(filled) >= max(3, min(8, len(self.headings) / 2))
        return is_full and any(_NUMBER.fullmatch(str(cell)) for cell in filled)


def find_header(rows: Iterable[RawRow]) -> Header | None:
    candidates = []
    for number, cells in islice(rows, HEADER_WITHIN):
        if not isinstance(cells, Unreadable):
            headings = [cell.text if isinstance(cell, Unreadable) else str(cell) for cell in cells]
            known = {each.casefold().replace(" ", "_") for each in headings if _starts_with_a_key(each)}
            candidates += [Header(number, headings, len(known))] if known else []
    return max(candidates, key=lambda header: header.known, default=None)


def rows_under(header: Header, rows: Iterable[RawRow]) -> Iterator[RawRow]:
    """The rows that hold ships. A second, different header is refused: its ships would be lost or misread."""
    for number, cells in rows:
        if is_blank(cells) or cells == header.headings or number == header.row:
            continue
        # The row just above the header may hold labels for its paths.
        if number != header.row - 1 and not isinstance(cells, Unreadable) and not _NAME_HEADINGS.isdisjoint(cells):
            other = find_header([(number, cells)])
            if other and other.known > 1:
                raise refusal("table.two_headers", line=number, row=header.row)
        if number > header.row:
            yield number, cells
        elif header.could_be_a_ship(cells):
            raise refusal("table.ship_above_header", line=number, row=header.row)


def _starts_with_a_key(heading: str) -> bool:
    return known_key(heading.partition(".")[0].partition("[")[0], vessel_shape()) is not None


def column_paths(header: Header) -> dict[int, Steps]:
    """The path of each column that is read. A misspelt heading is an error, because its data would be ignored."""
    paths: dict[int, Steps] = {}
    claims = _ColumnsByPath()
    problems: list[Problem] = []
    for index, heading in enumerate(header.headings):
        if heading in ("", SCHEMA_KEY) or heading.startswith(NOTE_MARK) or len(problems) >= MAX_PROBLEMS:
            continue
        try:
            paths[index] = _path(heading)
            claims.add(paths[index], index + 1)
        except InvalidValueError as error:
            problems.append(Problem(shortened(heading), error.cause, error.fix, None, header.row, index + 1))
    if not header.has_name:
        problems.append(Problem("name", phrase("heading.no_name"), line=header.row))
    if problems:
        raise InputError(problems)
    return paths


def _path(heading: str) -> Steps:
    given = split_path(heading)
    if given is None or len(given) > MAX_DEPTH or any(isinstance(x, int) and x >= MAX_ITEMS for x in given):
        raise InvalidValueError(phrase("heading.not_a_path"), phrase("fix.note_column"))
    shape = vessel_shape()
    steps: list[str | int] = []
    for step in given:
        if shape.kind == "any" and steps[0] == "custom" and (len(steps) > 1 or isinstance(step, str)):
            steps.append(step)
        elif shape.kind == "list" and shape.item and isinstance(step, int):
            steps.append(step)
            shape = shape.item
        elif shape.kind in ("object", "map") and isinstance(step, str):
            steps.append(key := _key(step, shape))
            shape = shape.member(key) or shape
        else:
            raise _not_a_field(steps, shape)
    if steps == ["custom"] or (shape.kind in ("object", "map", "list") and not shape.keeps_empty):
        raise _not_a_field(steps, shape)
    return tuple(steps)


def _key(given: str, shape: Shape) -> str:
    try:
        return read_key(given, shape)
    except InvalidValueError as error:
        if shape is not vessel_shape() or error.fix is None:
            raise
        raise InvalidValueError(
            error.cause, phrase("fix.either", one=error.fix, other=phrase("fix.note_column"))
        ) from None


def _not_a_field(steps: list[str | int], shape: Shape) -> InvalidValueError:
    """The error for a heading that stops short of a field. It suggests the first field under the valid part."""
    example = [*steps, "my_field"] if steps == ["custom"] else list(steps)
    while shape.kind in ("object", "map", "list"):
        step: str | int = 0 if shape.kind == "list" else next(iter(shape.members or shape.choices))
        example.append(step)
        shape = shape.at((step,)) or Shape("any")
    return InvalidValueError(phrase("heading.not_a_field", example=join_path(example)))


class _ColumnsByPath:
    """Detects two columns that fill the same path, or that treat one path as both a list and an object."""

    def __init__(self) -> None:
        self._claims: dict[Steps, tuple[type | None, int]] = {}

    def add(self, steps: Steps, column: int) -> None:
        # A list for which empty means "none" may have its own column, as well as columns for its items.
        for length in range(1, len(steps) + 1) if steps[0] == "custom" else (len(steps),):
            holds = type(steps[length]) if length < len(steps) else None
            held, first = self._claims.setdefault(steps[:length], (holds, column))
            if first != column and (holds is None or held is not holds):
                raise InvalidValueError(phrase("heading.duplicate", column=first))

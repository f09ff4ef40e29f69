"""Converts the cells of one table row to a vessel."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import Steps
from shiprules.common.shape import ANY, Shape
from shiprules.vessel.labels.units import Unit
from shiprules.vessel.read.normalise.numbers import Separators
from shiprules.vessel.read.normalise.scalars import (
    TRUTH,
    canonical_spelling,
    read_figure,
    read_scalar,
    refuse_spreadsheet_error,
    says_absent,
)
from shiprules.vessel.read.normalise.validation import read_loosely
from shiprules.vessel.read.phrases import InvalidValueError, phrase, shortened, shown, unexpected
from shiprules.vessel.read.strict import read_strictly
from shiprules.vessel.read.submission import Reading, Submission
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.cells import Cells, Percentage, Unreadable, text_at
from shiprules.vessel.tables.columns.column_map import folded
from shiprules.vessel.tables.columns.matching import Matching
from shiprules.vessel.tables.completing import Completion, path_in_table
from shiprules.vessel.tables.owner_cells import DASHES, read_quantity, says_empty, slashed_date

_CODE = re.compile(r"0[0-9]+")


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    steps: Steps
    path: str
    shape: Shape
    kind: str
    """The kind of the field's shape, or `custom`."""
    key_reading: Reading | None
    """Set if the heading ends in another spelling of a map's key, such as MGO for diesel."""
    is_owners: bool
    """True in a table under its owner's headings, whose cells are read more freely."""
    is_fuel_burnt: bool
    unit: Unit | None
    meanings: dict[str, Any]
    """The column map's values for this field, by the owner's folded word."""
    day_first: bool | None = None
    """Whether 04/12/2011 starts with its day, if the column's other dates show that."""


def columns_of(matching: Matching) -> tuple[Column, ...]:
    columns = []
    for match in matching.matches:
        if not match.is_read:
            continue
        index, steps, path = match.index, match.steps, match.path
        shape, parent = vessel_shape().at(steps) or ANY, vessel_shape().at(steps[:-1]) or ANY
        given = matching.header.headings[index].rpartition(".")[2] if match.status == "path" else steps[-1]
        reading = Reading(path, str(given), str(steps[-1])) if parent.kind == "map" and given != steps[-1] else None
        kind = "custom" if steps[0] == "custom" else shape.kind
        meanings = {folded(word): value for word, value in matching.column_map.values.get(steps, {}).items()}
        columns.append(
            Column(
                index, steps, path, shape, kind, reading, matching.is_owners, match.is_fuel_burnt, match.unit, meanings
            )
        )
    # Columns for empty lists come first, so that a row which also gives items for that list is detected.
    return tuple(sorted(columns, key=lambda column: column.kind != "list"))


@dataclass(frozen=True, slots=True)
class Layout:
    """What a worker process needs to know about a table to read one of its rows."""

    columns: tuple[Column, ...]
    headings: list[str]
    separators: Separators
    widths: frozenset[int] | None
    """The allowed numbers of cells in a CSV row. Any other count means a missing or stray delimiter."""
    name_column: int
    completion: Completion | None
    """None for a table wholly under paths."""

    def name_in(self, cells: Cells) -> str | None:
        """The ship's name, even if its row is unusable."""
        return shortened(text_at(cells, self.name_column)) or None

    def read(self, cells: Cells) -> Submission:
        if self.widths and len(cells) not in self.widths:
            raise InputError([Problem("", phrase("row.width", found=len(cells), expected=len(self.headings)))])
        data, problems, readings = self._nest(cells)
        positions: list[int] = []
        if self.completion:
            data, positions = self.completion.complete(data, cells)
            if "name" not in data and "imo_number" in data:
                data["name"] = f"IMO {data['imo_number'].removeprefix('IMO').strip()}"
        try:
            submission = read_strictly(data) or read_loosely(data)
        except InputError as error:
            found = (replace(each, path=path_in_table(each.path, positions)) for each in error.problems)
            problems += [self._placed(each) for each in found if not _follows_from(each, problems)]
        if problems:
            raise InputError(sorted(problems, key=lambda problem: problem.column or 0))
        submission.readings += tuple(readings)
        return submission

    def _nest(self, cells: Cells) -> tuple[dict[str, Any], list[Problem], list[Reading]]:
        data: dict[str, Any] = {}
        containers: dict[Steps, Any] = {(): data}
        problems = self._without_heading(cells)
        readings: list[Reading] = []
        for column in self.columns:
            if column.index >= len(cells) or (cell := cells[column.index]) == "":
                continue
            try:
                value = cell_value(cell, column, self.separators)
                # Several columns may hold one kind of fuel.
                if column.is_fuel_burnt and column.steps[-1] in containers.get(column.steps[:-1], ()):
                    containers[column.steps[:-1]][column.steps[-1]] += value or 0
                elif value is not None:
                    _place(containers, column.steps, value)
            except InvalidValueError as error:
                problems.append(Problem(column.path, error.cause, error.fix, column=column.index + 1))
                continue
            if column.key_reading and value is not None:
                readings.append(column.key_reading)
            if (
                isinstance(cell, str)
                and cell != value
                and column.kind != "list"
                and (spelling := canonical_spelling(cell, value))
            ):
                readings.append(Reading(column.path, cell, spelling))
        return data, problems, readings

    def _without_heading(self, cells: Cells) -> list[Problem]:
        if self.completion or (len(cells) <= len(self.headings) and "" not in self.headings):
            return []
        return [
            Problem("", phrase("cell.no_heading", found=shown(getattr(cell, "text", cell))), column=index + 1)
            for index, cell in enumerate(cells)
            if cell != "" and (index >= len(self.headings) or not self.headings[index])
        ]

    def _placed(self, problem: Problem) -> Problem:
        """Add a column to the problem: that of its field, or the first column of its list or object."""
        inside = (f"{problem.path}.", f"{problem.path}[")
        indexes = (each.index + 1 for each in self.columns if f"{each.path}.".startswith(inside))
        return replace(problem, column=min(indexes, default=None))


def cell_value(cell: Any, column: Column, separators: Separators) -> Any:
    """The cell's value in canonical form. Cells may also hold `[]`, `true` or `false`, as a vessel file would."""
    kind = column.kind
    if isinstance(cell, Unreadable):
        raise InvalidValueError(cell.cause)
    if column.meanings and (word := folded(cell)) in column.meanings:
        return column.meanings[word]
    if column.is_owners and says_empty(cell, column.shape, is_fuel_burnt=column.is_fuel_burnt):
        return None
    if kind in ("text", "custom", "any", "list"):
        return _untyped_value(cell, column, separators)
    if cell in DASHES:
        return None
    if column.is_owners and kind in ("number", "integer") and not isinstance(cell, Percentage):
        return read_quantity(cell, column.path, column.shape, column.unit, separators)
    if column.day_first is not None and (parts := slashed_date(cell)):
        cell = ".".join(map(str, parts if column.day_first else (parts[1], parts[0], parts[2])))
    if kind == "boolean" and cell in ("0", "1", 0, 1):
        return bool(int(cell))
    return read_scalar(cell, column.shape, Separators() if isinstance(cell, Percentage) else separators)


def _untyped_value(cell: Any, column: Column, separators: Separators) -> Any:
    if isinstance(cell, str):
        if column.path != "name" and says_absent(cell):
            return None
        refuse_spreadsheet_error(cell)
    if column.kind == "list":
        if cell != "[]":
            raise unexpected(cell, phrase("cell.empty_list"))
        return []
    if isinstance(cell, date):
        return str(cell.date() if isinstance(cell, datetime) and cell.time() == time() else cell)
    if not isinstance(cell, str) or column.kind == "text":
        return read_scalar(cell, column.shape, separators)
    if cell.casefold() in TRUTH:
        return TRUTH[cell.casefold()]
    return cell if _CODE.fullmatch(cell) else read_figure(cell, separators)


def _follows_from(problem: Problem, earlier: list[Problem]) -> bool:
    """Whether the problem only results from an invalid cell that has already been reported."""
    return any(f"{each.path}.".startswith((f"{problem.path}.", f"{problem.path}[")) for each in earlier)


def _place(containers: dict[Steps, Any], steps: Steps, value: Any) -> None:
    """Store the value at its path. `containers` has the objects and lists created so far for this row."""
    around, step = steps[:-1], steps[-1]
    if around not in containers:
        containers[around] = {} if isinstance(step, str) else []
        _place(containers, around, containers[around])
    container = containers[around]
    if isinstance(step, int):
        container += [None] * (step + 1 - len(container))
    elif step in container:
        raise InvalidValueError(phrase("cell.list_said_empty"))
    container[step] = value

"""From the cells of one row to a vessel."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import Steps, join_path
from shiprules.common.shape import ANY
from shiprules.vessel.fleets.cells import Cells, Fault
from shiprules.vessel.fleets.header import Header, column_paths
from shiprules.vessel.loose.numbers import Marks
from shiprules.vessel.loose.scalars import TRUTH, read_figure, refuse_spreadsheet_error, says_absent
from shiprules.vessel.loose.validation import read_loosely
from shiprules.vessel.phrases import UnusableError, phrase, shown, unexpected
from shiprules.vessel.shapes import vessel_shape
from shiprules.vessel.submission import Reading, Submission

_CODE = re.compile(r"0[0-9]+")


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    steps: Steps
    path: str
    kind: str
    """Of the field's shape, or `custom`."""
    key_as_given: str | None
    """Where the heading ends in another spelling of a map's key, such as MGO for diesel."""


def columns_of(header: Header) -> tuple[Column, ...]:
    columns = []
    for index, steps in column_paths(header).items():
        kind = "custom" if steps[0] == "custom" else (vessel_shape().at(steps) or ANY).kind
        given = header.headings[index].rpartition(".")[2]
        respelt = (vessel_shape().at(steps[:-1]) or ANY).kind == "map" and given != steps[-1]
        columns.append(Column(index, steps, join_path(steps), kind, given if respelt else None))
    # An empty list is placed before any items, so that a row which gives both is seen to.
    return tuple(sorted(columns, key=lambda column: column.kind != "list"))


@dataclass(frozen=True, slots=True)
class Layout:
    """All that a worker needs to know of a table in order to read one of its rows."""

    columns: tuple[Column, ...]
    headings: list[str]
    marks: Marks
    widths: frozenset[int] | None
    """How many cells a row may have, where a lost or stray delimiter could shift them."""

    def read(self, cells: Cells) -> Submission:
        if self.widths and len(cells) not in self.widths:
            raise InputError([Problem("", phrase("row.width", found=len(cells), expected=len(self.headings)))])
        data, problems, readings = self._nest(cells)
        try:
            submission = read_loosely(data, marks=self.marks)
        except InputError as error:
            blamed = {problem.path for problem in problems}
            problems += [self._placed(problem) for problem in error.problems if problem.path not in blamed]
        if problems:
            raise InputError(problems)
        submission.readings += readings
        return submission

    def _nest(self, cells: Cells) -> tuple[dict[str, Any], list[Problem], tuple[Reading, ...]]:
        data: dict[str, Any] = {}
        problems = self._without_heading(cells)
        readings = []
        for column in self.columns:
            if column.index >= len(cells) or cells[column.index] == "":
                continue
            try:
                if (value := self._value(cells[column.index], column)) is None:
                    continue
                _place(data, column.steps, value)
            except UnusableError as error:
                problems.append(Problem(column.path, error.cause, error.fix, column=column.index + 1))
            if column.key_as_given:
                readings.append(Reading(column.path, column.key_as_given, str(column.steps[-1])))
        return data, problems, tuple(readings)

    def _without_heading(self, cells: Cells) -> list[Problem]:
        if len(cells) <= len(self.headings) and "" not in self.headings:
            return []
        return [
            Problem("", phrase("cell.no_heading", found=shown(getattr(cell, "text", cell))), column=index + 1)
            for index, cell in enumerate(cells)
            if cell != "" and (index >= len(self.headings) or not self.headings[index])
        ]

    def _value(self, cell: Any, column: Column) -> Any:
        """What a cell says that a vessel file would say with its own syntax."""
        if isinstance(cell, Fault):
            raise UnusableError(cell.cause)
        if isinstance(cell, str):
            if column.path != "name" and says_absent(cell):
                return None
            if column.kind in ("text", "custom", "any"):
                refuse_spreadsheet_error(cell)
            if column.kind in ("custom", "any") and cell.casefold() in TRUTH:
                return TRUTH[cell.casefold()]
            if column.kind == "custom" and not _CODE.fullmatch(cell):
                return read_figure(cell, self.marks)
        elif isinstance(cell, date) and column.kind in ("text", "custom"):
            return str(cell.date() if isinstance(cell, datetime) and cell.time() == time() else cell)
        if column.kind == "boolean" and cell in ("0", "1", 0, 1):
            return bool(int(cell))
        if column.kind == "list":
            if cell != "[]":
                raise unexpected(cell, phrase("cell.empty_list"))
            return ()
        return cell

    def _placed(self, problem: Problem) -> Problem:
        """At the column of the field, or else at the first column of the list or object."""
        inside = (f"{problem.path}.", f"{problem.path}[")
        indexes = (each.index + 1 for each in self.columns if f"{each.path}.".startswith(inside))
        return replace(problem, column=min(indexes, default=None))


def _place(data: Any, steps: Steps, value: Any) -> None:
    for position, step in enumerate(steps, 1):
        if isinstance(step, str):
            data.setdefault(step, None)
        elif isinstance(data, tuple):
            raise UnusableError(phrase("cell.list_said_empty"))
        else:
            data += [None] * (step + 1 - len(data))
        if data[step] is None:
            data[step] = value if position == len(steps) else {} if isinstance(steps[position], str) else []
        data = data[step]

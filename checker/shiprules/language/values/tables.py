"""Tables: rows found by keys. A key cell is a value, a list of values, `any`, or a band such as `100 <= x < 140`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import combinations
from math import inf, isfinite
from typing import Any

from shiprules.common.errors import Problem
from shiprules.common.numbers import compare, is_number
from shiprules.common.unknown import Unknown, merge
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.messages import spell
from shiprules.language.syntax.rule_file import TableEntry
from shiprules.language.syntax.scalars import read_text
from shiprules.language.values.errors import EvaluationError

_NUMBER = r"(-?[0-9][0-9_]*(?:\.[0-9]+)?)"
_BAND = re.compile(rf"(?:{_NUMBER} *(<=?) *)?x(?: *([<>]=?) *{_NUMBER})?")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_EXACT: frozenset[Any] = frozenset({str, int, bool})
_MAX_INDEXED = 500
"""Limits the cache of lookups, whose keys may be free text from users."""


@dataclass(frozen=True, slots=True)
class Band:
    low: float = -inf
    high: float = inf
    has_low: bool = False
    has_high: bool = False

    def __contains__(self, value: Any) -> bool:
        return (
            is_number(value)
            and (self.low == -inf or compare(value, self.low) >= (0 if self.has_low else 1))
            and (self.high == inf or compare(self.high, value) >= (0 if self.has_high else 1))
        )

    def starts_before_end_of(self, other: "Band") -> bool:
        return self.low < other.high or (self.low == other.high and self.has_low and other.has_high)


Cell = Band | frozenset[Any] | None
"""What a key cell matches; None is `any`."""


class TableRow(dict[str, Any]):
    __slots__ = ("cells", "place", "table")
    cells: tuple[Cell, ...]
    place: Place
    table: "Table"

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self)


class Table:
    def __init__(self, name: str, entry: TableEntry) -> None:
        self.name, self.entry = name, entry
        self.headings = [*entry.keys, *entry.columns]
        self.rows: list[TableRow] = []
        self.problems: list[Problem] = []
        for cells in entry.rows:
            place = Place(entry.place.file, getattr(cells, "line", entry.place.line))
            try:
                self.rows.append(self._row(cells, place))
            except ValueError as error:
                self.problems.append(place.problem(str(error), path=f"tables.{name}"))
        if len(set(self.headings)) != len(self.headings):
            self.problems.append(entry.place.problem("two columns have the same name", path=f"tables.{name}"))
        self.problems += self._overlaps()
        listed = sum(len(cell) for row in self.rows for cell in row.cells if isinstance(cell, frozenset))
        self.search_cost = len(self.rows) + listed // 4
        self._index: dict[tuple[Any, ...], TableRow | None] = {}
        self._rows_by_first_key: dict[str, list[TableRow]] = {}

    def find(self, *keys: Any) -> Any:
        """The one row for these keys. A key that the row does not test may be unknown."""
        row = self._index.get(keys)
        if row is None and (row := self.match(keys)) is None:
            raise EvaluationError("no_row", table=self.name, keys=spell(list(keys), "en")[:200])
        return row

    def has(self, *keys: Any) -> Any:
        if keys in self._index:
            return self._index[keys] is not None
        row = self.match(keys)
        return row if type(row) is Unknown else row is not None

    def match(self, keys: tuple[Any, ...]) -> Any:
        row = self._search(keys)
        if len(self._index) < _MAX_INDEXED and all(type(key) in _EXACT for key in keys):
            self._index[keys] = row
        return row

    def replace_row(self, index: int, row: TableRow) -> None:
        """For mutation testing. Compiled formulas hold the list of rows, so it is changed in place."""
        self.rows[index] = row
        self._index.clear()
        self._rows_by_first_key.clear()

    def _candidates(self, key: Any) -> list[TableRow]:
        """The rows that may match this first key, which is often a ship type that rules out most of them."""
        if type(key) is not str:
            return self.rows
        if (rows := self._rows_by_first_key.get(key)) is None:
            rows = [row for row in self.rows if (cell := row.cells[0]) is None or key in cell]
            if len(self._rows_by_first_key) < _MAX_INDEXED:
                self._rows_by_first_key[key] = rows
        return rows

    def _search(self, keys: tuple[Any, ...]) -> Any:
        for row in self._candidates(keys[0]):
            depends_on_unknown = False
            for key, cell in zip(keys, row.cells, strict=True):
                if type(key) is Unknown:
                    depends_on_unknown = depends_on_unknown or cell is not None or key.has_error
                elif cell is not None and key not in cell and not _is_listed_within_tolerance(key, cell):
                    break
            else:
                return merge(keys) if depends_on_unknown else row
        return next((key for key in keys if type(key) is Unknown and key.has_error), None)

    def _row(self, cells: Any, place: Place) -> TableRow:
        if not isinstance(cells, list) or len(cells) != len(self.headings):
            raise ValueError(f"expected a row of {len(self.headings)} cells: {', '.join(self.headings)}")
        values = [_value(cell) for cell in cells]
        row = TableRow(zip(self.headings, values, strict=True))
        row.cells = tuple(map(_cell, values[: len(self.entry.keys)]))
        row.place, row.table = place, self
        return row

    def _overlaps(self) -> Iterator[Problem]:
        for earlier, later in combinations(self.rows if self.entry.keys else (), 2):
            if all(map(_share_a_value, earlier.cells, later.cells)):
                cause = f"this row overlaps the one on line {earlier.place.line}"
                yield later.place.problem(cause, "give each edge to one band", f"tables.{self.name}")
                return


def _is_listed_within_tolerance(key: Any, cell: Band | frozenset[Any]) -> bool:
    """Match within the numeric tolerance, so that a computed 0.1 + 0.2 finds the row for 0.3."""
    if type(key) is not float or isinstance(cell, Band):
        return False
    return any(is_number(each) and compare(key, each) == 0 for each in cell)


def _value(cell: Any) -> Any:
    if isinstance(cell, list):
        return [_value(item) for item in cell]
    if isinstance(cell, dict):
        return read_text(cell)
    if isinstance(cell, str):
        return date.fromisoformat(cell) if _DATE.fullmatch(cell) else str(cell)
    if isinstance(cell, float) and not isfinite(cell):
        raise ValueError("a number must be finite")
    return float(cell) if isinstance(cell, float) else cell


def _cell(value: Any) -> Cell:
    if value == "any":
        return None
    if isinstance(value, str) and re.search(r"\bx\b", value) and re.search("[<>]", value):
        return read_band(value)
    values = value if isinstance(value, list) else [value]
    if any(isinstance(each, list) for each in values):
        raise ValueError("a key cell holds a value or a plain list of values")
    return frozenset(values)


def read_band(text: str) -> Band:
    match = _BAND.fullmatch(text)
    if not match or (match[1] and (match[3] or "<")[0] == ">"):
        raise ValueError(f"cannot read the band {text!r}; write it like 100 <= x < 140, x < 90 or x >= 290")
    low, low_sign, sign, bound = match.groups()
    if sign and sign[0] == ">":
        return Band(low=float(bound), has_low=sign == ">=")
    band = Band(float(low) if low else -inf, float(bound) if bound else inf, low_sign == "<=", sign == "<=")
    if not band.starts_before_end_of(band):
        raise ValueError(f"the band {text!r} is empty")
    return band


def _share_a_value(one: Cell, other: Cell) -> bool:
    if one is None or other is None:
        return True
    if isinstance(one, frozenset):
        return any(value in other for value in one)
    if isinstance(other, frozenset):
        return any(value in one for value in other)
    return one.starts_before_end_of(other) and other.starts_before_end_of(one)

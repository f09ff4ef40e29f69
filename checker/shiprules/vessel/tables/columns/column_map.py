"""Reads a column map: a file in which the user says what a table's headings and values mean."""

import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from shiprules.common import wording
from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.paths import Steps, join_path
from shiprules.common.shape import ANY
from shiprules.common.system.files import read_at_most
from shiprules.common.text import printable
from shiprules.common.yaml_tree import line_at, parse_yaml
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.read.decoding import decode
from shiprules.vessel.read.limits import MAX_PROBLEMS, MB
from shiprules.vessel.read.normalise.scalars import read_scalar
from shiprules.vessel.read.phrases import InvalidValueError, refusal, shortened, shown, unexpected
from shiprules.vessel.read.reading import reading_file
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.columns.paths import field_path

ColumnMapSource = str | PathLike[str] | bytes | Mapping[str, Any]
phrase = partial(wording.phrase, "columns")

_KEYS = ("sheet", "columns", "constants", "values")


@dataclass(frozen=True, slots=True)
class Target:
    """What the map says of one column."""

    heading: str
    steps: Steps | None
    """None leaves the column out."""
    unit: Unit | None = None


@dataclass(slots=True)
class ColumnMap:
    sheet: str | None = None
    columns: dict[str, Target] = field(default_factory=dict)
    """By folded heading."""
    constants: dict[Steps, Any] = field(default_factory=dict)
    values: dict[Steps, dict[str, Any]] = field(default_factory=dict)
    """By path, and then by the owner's word as the map spells it."""

    def __bool__(self) -> bool:
        return bool(self.sheet or self.columns or self.constants or self.values)


def folded(text: object) -> str:
    """The form in which a heading or a cell is compared with the map: case and spacing do not matter."""
    written = f"{text:.15g}" if isinstance(text, float) else str(text)
    return " ".join(unicodedata.normalize("NFKC", written).casefold().split())


def read_column_map(source: ColumnMapSource | None) -> ColumnMap:
    """Read a YAML file, its bytes, or a mapping of the same shape. InputError lists every problem."""
    if not isinstance(source, (str, PathLike, bytes)):
        return _MapReader(source).read()
    with reading_file(None if isinstance(source, bytes) else printable(str(source))):
        content = source if isinstance(source, bytes) else read_at_most(Path(source), MB)
        if len(content) > MB:
            raise refusal("limit.map_bytes")
        return _MapReader(parse_yaml(decode(content, None)[0])).read()


class _MapReader:
    def __init__(self, data: Any) -> None:
        self._data, self._map = data, ColumnMap()
        self._problems: list[Problem] = []

    def read(self) -> ColumnMap:
        self._each(self._data, (), self._section)
        if self._problems:
            raise InputError(self._problems[:MAX_PROBLEMS])
        return self._map

    def _each(self, entries: Any, place: tuple[str, ...], read: Callable[[Any, Any], None]) -> None:
        if entries is not None and not isinstance(entries, Mapping):
            self._refuse(place, unexpected(entries, phrase("map.entries" if place else "map.whole")))
            return
        for key, value in (entries or {}).items():
            try:
                read(key, value)
            except InvalidValueError as error:
                self._refuse((*place, str(key)), error)

    def _refuse(self, place: tuple[str, ...], error: InvalidValueError) -> None:
        path = ": ".join(map(shortened, place))
        self._problems.append(Problem(path, error.cause, error.fix, line=line_at(self._data, place)))

    def _section(self, key: Any, entries: Any) -> None:
        if key not in _KEYS:
            raise InvalidValueError(phrase("map.unknown_key"), suggestion(str(key), _KEYS))
        if key == "sheet":
            self._map.sheet = None if entries is None else str(entries)
        else:
            readers = {"columns": self._column, "constants": self._constant, "values": self._values}
            self._each(entries, (key,), readers[key])

    def _column(self, heading: Any, entry: Any) -> None:
        path, unit_name = entry, None
        if isinstance(entry, Mapping) and "path" in entry and set(entry) <= {"path", "unit"}:
            path, unit_name = entry["path"], entry.get("unit")
        if not (path is None or isinstance(path, str)):
            raise unexpected(entry, phrase("map.target"))
        steps = None if path is None else field_path(path)
        unit = None if unit_name is None else read_unit(str(unit_name))
        if steps and unit_name is not None and not (unit and unit.fits(join_path(steps))):
            raise InvalidValueError(phrase("map.unit", found=shown(unit_name), path=join_path(steps)))
        target = Target(str(heading), steps, unit)
        if self._map.columns.setdefault(folded(heading), target) is not target:
            raise InvalidValueError(phrase("map.twice"))

    def _constant(self, path: Any, value: Any) -> None:
        steps = field_path(str(path))
        if (read := _field_value(steps, value)) is not None:
            self._map.constants[steps] = read

    def _values(self, path: Any, words: Any) -> None:
        steps = field_path(str(path))
        meanings = self._map.values.setdefault(steps, {})

        def read(word: Any, value: Any) -> None:
            meanings[word if isinstance(word, str) else folded(word)] = _field_value(steps, value)

        self._each(words, ("values", str(path)), read)


def _field_value(steps: Steps, value: Any) -> Any:
    shape = vessel_shape().at(steps) or ANY
    if shape.kind == "list" and value is not None:
        raise InvalidValueError(phrase("map.list"))
    return None if value is None else read_scalar(value, shape)

"""Converts a validated model to the records that rules read, and collects contradictions between fields."""

import re
from collections.abc import Mapping
from datetime import date
from itertools import chain
from typing import Any

from shiprules.common.errors import Problem
from shiprules.common.record import Record, new_record
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.common.yaml_tree import MAX_DEPTH
from shiprules.vessel.read.limits import MAX_CUSTOM_VALUES, MAX_PROBLEMS
from shiprules.vessel.read.phrases import phrase, unexpected
from shiprules.vessel.schema.fields import MAX_ITEMS, Named, Part, Yearly, distinct
from shiprules.vessel.schema.model import Vessel
from shiprules.vessel.schema.sections.core.cross_checks import CrossCheckedPart
from shiprules.vessel.schema.shapes import vessel_shape

_AS_THEY_ARE = frozenset({str, int, bool, date})
_SURROGATE = re.compile("[\ud800-\udfff]")


def to_records(vessel: Vessel) -> tuple[Record, list[Problem]]:
    """The vessel in canonical form: keys sorted; nulls and empty texts, lists and objects dropped."""
    walk = _Walk(vessel)
    record = walk.part(vessel, "", vessel_shape())
    record.pop("format", None)
    if "imo_number" in record:
        record["imo_number"] = record["imo_number"].removeprefix("IMO ")
    return record, walk.problems


def is_unicode(text: str) -> bool:
    """False for a text with a lone surrogate, which no output could hold."""
    return text.isascii() or not _SURROGATE.search(text)


class _TooLargeError(Exception):
    """Stops the walk through `custom`, which would never end on data that contains itself."""


class _Walk:
    __slots__ = ("custom_values", "problems", "vessel")

    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.custom_values = 0
        self.problems: list[Problem] = []

    def part(self, part: Part, path: str, shape: Shape) -> Record:
        record = Record()
        record.path, record.shape = path, shape
        values, members = part.__dict__, shape.members
        for key in sorted(part.__pydantic_fields_set__):
            value = values[key]
            if (kind := type(value)) is float:
                if members[key].or_zero:
                    self._admit_zero_or_range(value, record.path_of(key), members[key])
            elif value is None or (kind is str and not value):
                continue
            elif kind not in _AS_THEY_ARE:
                member = members[key]
                nest = self.part if member.kind == "object" else self._nested
                value = nest(value, f"{path}.{key}" if path else key, member)
                if not value and isinstance(value, (dict, list)) and not member.keeps_empty:
                    continue
            record[key] = value
        conflicts = part.conflicts()
        if isinstance(part, CrossCheckedPart):
            conflicts = chain(conflicts, part.conflicts_with_core(self.vessel))
        for conflict in conflicts:
            self._refuse(record.path_of(conflict.field), conflict.en, conflict.ru)
        return record

    def _admit_zero_or_range(self, value: float, path: str, shape: Shape) -> None:
        if shape.low and 0 < value < shape.low:
            self._refuse(
                path,
                f"found {value:g}, expected 0, or from {shape.low:g} to {shape.high:g}",
                f"указано {value:g}, допустимо 0 или от {shape.low:g} до {shape.high:g}",
            )

    def _nested(self, value: Any, path: str, shape: Shape) -> Any:
        if shape.kind == "map":
            record = new_record(path, shape)
            record.update((key, value[key]) for key in sorted(value) if value[key] is not None)
            return record
        if shape.kind == "list" and shape.item:
            return self._list(value, path, shape.item, shape.low or 0)
        if path != "custom":
            return value
        try:
            return self._custom(value, path, 2)
        except _TooLargeError as error:
            self.problems += error.args
            return None

    def _list(self, items: list[Any], path: str, item_shape: Shape, least: float) -> list[Any]:
        if 0 < len(items) < least:
            self._refuse(
                path,
                f"found {len(items)} items, expected at least {least}",
                f"элементов: {len(items)}, нужно не менее {least}",
            )
        if item_shape.kind != "object":
            return items
        if items and isinstance(items[0], Yearly):
            items = self._named_by_year(items, path)
        elif len(items) > 1 and isinstance(items[0], Named):
            for conflict in distinct("[{}].name", [item.name for item in items]):
                self._refuse(path + conflict.field, conflict.en, conflict.ru)
        return [self.part(item, f"{path}[{index}]", item_shape) for index, item in enumerate(items)]

    def _named_by_year(self, reports: list[Yearly], path: str) -> list[Yearly]:
        names = [report.name_or_year() for report in reports]
        # Two reports without names can clash only by their years, and that is reported for the years.
        if len(reports) > 1 and any(report.name for report in reports):
            for conflict in distinct("[{}].name", names):
                self._refuse(path + conflict.field, conflict.en, conflict.ru)
        return [
            report if report.name else report.model_copy(update={"name": name})
            for report, name in zip(reports, names, strict=True)
        ]

    def _custom(self, value: Any, path: str, depth: int) -> Any:
        self.custom_values += 1
        if isinstance(value, bool) or (isinstance(value, str) and is_unicode(value)):
            return value
        if isinstance(value, (int, float)) and abs(value) < 1e300:
            return value if isinstance(value, int) and abs(value) < 2**53 else float(value)
        if depth > MAX_DEPTH:
            raise _TooLargeError(Problem(path, phrase("limit.depth", most=MAX_DEPTH)))
        if self.custom_values > MAX_CUSTOM_VALUES:
            raise _TooLargeError(Problem("custom", phrase("limit.values", most=MAX_CUSTOM_VALUES)))
        if isinstance(value, (list, tuple)):
            if len(value) > MAX_ITEMS:
                raise _TooLargeError(Problem(path, phrase("limit.items", count=len(value), most=MAX_ITEMS)))
            return [self._custom(item, f"{path}[{index}]", depth + 1) for index, item in enumerate(value)]
        if isinstance(value, Mapping) and all(isinstance(key, str) and is_unicode(key) for key in value):
            record = new_record(path, ANY)
            for key in sorted(value):
                if value[key] is not None:
                    record[key] = self._custom(value[key], record.path_of(key), depth + 1)
            return record
        if len(self.problems) <= MAX_PROBLEMS:
            self.problems.append(Problem(path, unexpected(value, phrase("custom.value")).cause))
        return None

    def _refuse(self, path: str, en: str, ru: str) -> None:
        self.problems.append(Problem(path, Text(en, ru)))

"""From a validated model to the records that rules read, finding contradictions on the way."""

from collections.abc import Mapping
from math import isfinite
from typing import Any

from shiprules.common.errors import Problem
from shiprules.common.record import Record, new_record
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.common.yaml_tree import MAX_DEPTH
from shiprules.vessel.fields import MAX_ITEMS, Named, Part, distinct
from shiprules.vessel.model import Vessel
from shiprules.vessel.shapes import vessel_shape

_PLAIN = frozenset({"number", "integer", "boolean", "text", "date", "choice"})


def to_records(vessel: Vessel) -> tuple[Record, list[Problem]]:
    """The vessel in canonical form: keys sorted; nulls, empty lists and empty objects dropped."""
    walk = _Walk(vessel)
    record = walk.part(vessel, "", vessel_shape())
    record.pop("format", None)
    return record, walk.problems


class _Walk:
    __slots__ = ("problems", "vessel")

    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.problems: list[Problem] = []

    def part(self, part: Part, path: str, shape: Shape) -> Record:
        record = new_record(path, shape)
        values, members = part.__dict__, shape.members
        for key in sorted(part.__pydantic_fields_set__):
            value = values[key]
            if value is None:
                continue
            member = members[key]
            if member.kind not in _PLAIN:
                value = self._nested(value, record.path_of(key), member)
                if isinstance(value, (dict, list)) and not value and not member.keeps_empty:
                    continue
            elif member.or_zero and member.low and 0 < value < member.low:
                self._refuse(
                    record.path_of(key),
                    f"found {value:g}, expected 0, or from {member.low:g} to {member.high:g}",
                    f"указано {value:g}, допустимо 0 или от {member.low:g} до {member.high:g}",
                )
            record[key] = value
        for conflict in part.conflicts(self.vessel):
            self._refuse(record.path_of(conflict.field), conflict.en, conflict.ru)
        return record

    def _nested(self, value: Any, path: str, shape: Shape) -> Any:
        if shape.kind == "object":
            return self.part(value, path, shape)
        if shape.kind == "map":
            record = new_record(path, shape)
            record.update((key, value[key]) for key in sorted(value) if value[key] is not None)
            return record
        if shape.kind == "list" and shape.item:
            return self._list(value, path, shape.item, shape.low or 0)
        return self._custom(value, path, 2) if path == "custom" else value

    def _list(self, items: list[Any], path: str, item_shape: Shape, least: float) -> list[Any]:
        if 0 < len(items) < least:
            self._refuse(
                path,
                f"found {len(items)} items, expected at least {least}",
                f"элементов: {len(items)}, нужно не менее {least}",
            )
        if item_shape.kind != "object":
            return items
        if len(items) > 1 and isinstance(items[0], Named):
            for conflict in distinct("[{}].name", [item.name for item in items]):
                self._refuse(path + conflict.field, conflict.en, conflict.ru)
        return [self.part(item, f"{path}[{index}]", item_shape) for index, item in enumerate(items)]

    def _custom(self, value: Any, path: str, depth: int) -> Any:
        if isinstance(value, (str, bool)):
            return value
        if isinstance(value, (int, float)) and abs(value) < 1e300 and isfinite(value):
            return value if isinstance(value, int) and abs(value) < 2**53 else float(value)
        if depth > MAX_DEPTH:
            self._refuse(path, f"nested more than {MAX_DEPTH} deep", f"вложенность больше {MAX_DEPTH}")
        elif isinstance(value, list) and len(value) > MAX_ITEMS:
            self._refuse(path, f"more than {MAX_ITEMS} items", f"больше {MAX_ITEMS} элементов")
        elif isinstance(value, list):
            return [self._custom(item, f"{path}[{index}]", depth + 1) for index, item in enumerate(value)]
        elif isinstance(value, Mapping) and all(isinstance(key, str) for key in value):
            record = new_record(path, ANY)
            for key in sorted(value):
                if value[key] is not None:
                    record[key] = self._custom(value[key], record.path_of(key), depth + 1)
            return record
        else:
            self._refuse(
                path,
                "expected a finite number, a text, true, false, an object or a list",
                "допустимы конечное число, текст, true, false, объект или список",
            )
        return None

    def _refuse(self, path: str, en: str, ru: str) -> None:
        self.problems.append(Problem(path, Text(en, ru)))

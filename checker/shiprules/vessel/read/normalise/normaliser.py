"""Converts loosely written data to canonical spelling. Values that cannot be read are dropped and reported."""

import re
from collections.abc import Mapping
from typing import Any

from shiprules.common.errors import Problem
from shiprules.common.paths import Steps, join_path
from shiprules.common.shape import Shape
from shiprules.common.text import Text
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.normalise.keys import read_key
from shiprules.vessel.read.normalise.scalars import canonical_spelling, expected, read_scalar, says_absent
from shiprules.vessel.read.phrases import InvalidValueError, phrase, shown, shown_path, unexpected
from shiprules.vessel.read.submission import Reading
from shiprules.vessel.schema.fields import MAX_ITEMS
from shiprules.vessel.schema.model import FORMAT, SCHEMA_KEY
from shiprules.vessel.schema.shapes import vessel_shape

# A spreadsheet treats an IMO number as a quantity, and may group its digits or add decimals.
_IMO_NUMBER = re.compile(r"(?i)(?:(?:IMO|ИМО)[\s:№#-]*)?([0-9])[\s,.]?([0-9]{3})[\s,.]?([0-9]{3})(?:[.,]0+)?")


class Normaliser:
    def __init__(self) -> None:
        self.problems: list[tuple[Steps, Problem]] = []
        self.readings: list[Reading] = []
        self.given_keys: dict[Steps, str] = {}
        """How each key that was not canonical is spelt in the file."""

    def vessel(self, data: Mapping[Any, Any]) -> dict[str, Any]:
        members = self._object({key: data[key] for key in data if key != SCHEMA_KEY}, vessel_shape(), ())
        if (number := members.get("imo_number")) and says_absent(number):
            del members["imo_number"]
        elif number and (match := _IMO_NUMBER.fullmatch(number)):
            members["imo_number"] = "".join(match.groups())
        return members

    def refuse(self, steps: Steps, cause: Text, fix: Text | None = None) -> None:
        self.problems.append((steps, Problem(shown_path(steps), cause, fix)))

    def _value(self, value: Any, shape: Shape, steps: Steps) -> Any:
        if value is None:
            return None
        try:
            if shape.kind in ("object", "map", "list") or steps == ("custom",):
                return self._container(value, shape, steps)
            read = read_scalar(value, shape)
        except InvalidValueError as error:
            self.refuse(steps, error.cause, error.fix)
            return None
        if isinstance(value, str) and (spelling := canonical_spelling(value, read)):
            self.readings.append(Reading(join_path(steps), value, spelling))
        return read

    def _container(self, value: Any, shape: Shape, steps: Steps) -> Any:
        if isinstance(value, str) and says_absent(value):
            return None
        if shape.kind == "list":
            if not isinstance(value, (list, tuple)):
                raise unexpected(value, expected(shape), phrase("fix.list"))
            return self._list(value, shape, steps)
        if not isinstance(value, Mapping):
            raise unexpected(value, phrase("expected.object"))
        return dict(value) if shape.kind == "any" else self._object(value, shape, steps)

    def _object(self, given: Mapping[Any, Any], shape: Shape, steps: Steps) -> dict[str, Any]:
        members: dict[str, Any] = {}
        spelt: dict[str, str] = {}
        before = len(self.problems)
        for name, value in given.items():
            if len(self.problems) > MAX_PROBLEMS:
                break
            key = name if name in shape.members else self._key(name, shape, steps)
            if key in spelt:
                self.refuse((*steps, name), phrase("key.same", key=key, first=shown(spelt[key])))
            elif key is not None and (member := shape.member(key)):
                spelt[key] = name
                if key != name:
                    self.given_keys[*steps, key] = name
                if (read := self._value(value, member, (*steps, key))) is not None:
                    members[key] = read
        for key, member in shape.members.items():
            if member.required and key not in members:
                if all(place != (*steps, key) for place, _ in self.problems[before:]):
                    self.refuse((*steps, key), phrase("key.required", expected=expected(member)))
                # A placeholder keeps the object valid, so that its contradictions are still found.
                members[key] = join_path((*steps, key))
        return members

    def _key(self, name: Any, shape: Shape, steps: Steps) -> str | None:
        try:
            if not isinstance(name, str):
                raise InvalidValueError(phrase("key.not_text"))
            key = read_key(name, shape)
        except InvalidValueError as error:
            self.refuse((*steps, name if isinstance(name, str) else shown(name).en), error.cause, error.fix)
            return None
        if shape.kind == "map" and key != name:
            self.readings.append(Reading(join_path((*steps, key)), name, key))
        return key

    def _list(self, given: list[Any] | tuple[Any, ...], shape: Shape, steps: Steps) -> list[Any] | None:
        most = int(shape.high or MAX_ITEMS)
        if len(given) > most:
            raise InvalidValueError(phrase("limit.items", count=len(given), most=most))
        item_shape = shape.item or shape
        items = []
        for index, item in enumerate(given):
            before = len(self.problems)
            if before > MAX_PROBLEMS:
                return None
            items.append(self._value(item, item_shape, (*steps, index)))
            if items[-1] is None and len(self.problems) == before:
                self.refuse((*steps, index), phrase("list.gap", expected=expected(item_shape)))
        return None if None in items else items


def later_format(data: Mapping[Any, Any]) -> Any:
    """The format that the data claims, if it is later than this program's."""
    claimed = next((data[key] for key in data if isinstance(key, str) and key.strip().lower() == "format"), None)
    try:
        number = read_scalar(claimed, Shape("number"))
    except InvalidValueError:
        return None
    return claimed if number and number > FORMAT else None

"""A vessel as it was handed in and as it was understood."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from pydantic_core import SchemaSerializer, core_schema

from shiprules.common.numbers import Written
from shiprules.common.paths import Steps, split_path
from shiprules.common.record import Record
from shiprules.common.shape import Shape
from shiprules.common.text import Text
from shiprules.vessel.schema.shapes import vessel_shape

LineAt = Callable[[Steps], int | None]


@dataclass(frozen=True, slots=True)
class Reading:
    """A value that was understood as something other than its spelling."""

    path: str
    given: str
    read: str


@dataclass(slots=True)
class Submission:
    data: Record
    """The validated vessel in canonical form. It is itself a valid vessel mapping."""
    sha256: str
    """Of the canonical form, so every spelling of one vessel has one hash."""
    content: bytes | None = None
    """The file byte for byte; None for a mapping."""
    name: str | None = None
    """The file's name as the user gave it."""
    path: Path | None = None
    encoding: str | None = None
    """The encoding that the user named, if any."""
    readings: tuple[Reading, ...] = ()
    notices: tuple[Text, ...] = ()
    """What the user should know of how the file was read, such as an assumed encoding."""
    line_of: Callable[[str], int | None] | None = None
    """The line of a path in the file, or of the nearest thing around it that the file has."""

    def as_file(self) -> bytes:
        """The file, or else JSON that reads back the same: a declared figure is quoted, to keep its last digit."""
        if self.content is not None:
            return self.content
        declared = [
            item | {"equals": item["equals"].text} if isinstance(item["equals"], Written) else item
            for item in self.data.get("declared", ())
        ]
        return _canonical(self.data | {"declared": declared} if declared else self.data)


def submission_of(record: Record) -> Submission:
    return Submission(record, sha256(_canonical(record)).hexdigest())


def line_of_path(line_at: LineAt, path: str) -> int | None:
    return line_at(split_path(path) or ())


def _canonical(data: dict[str, Any]) -> bytes:
    """Saved results and reports hold the hash of these bytes, so their form may never change."""
    return _serializer().to_json(data, warnings=False)


@cache
def _serializer() -> SchemaSerializer:
    """Told where the objects are, pydantic writes records four times as fast as when it has to find out."""
    return SchemaSerializer(_layout(vessel_shape()))


def _layout(shape: Shape) -> core_schema.CoreSchema:
    if shape.kind == "object":
        fields = {
            key: core_schema.typed_dict_field(_layout(each), required=False) for key, each in shape.members.items()
        }
        return core_schema.typed_dict_schema(fields)
    return (
        core_schema.list_schema(_layout(shape.item))
        if shape.kind == "list" and shape.item
        else core_schema.any_schema()
    )

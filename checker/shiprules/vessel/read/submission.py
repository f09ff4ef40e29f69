"""`Submission`: a validated vessel, together with the file that it came from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from pydantic_core import SchemaSerializer, core_schema

from shiprules.common.numbers import Written
from shiprules.common.paths import Steps, split_path
from shiprules.common.record import Record
from shiprules.common.shape import Shape
from shiprules.common.text import Text
from shiprules.vessel.read.sources import Source
from shiprules.vessel.schema.shapes import vessel_shape

LineAt = Callable[[Steps], int | None]


class Reading(NamedTuple):
    """A value that was normalised, such as `MGO` read as `diesel`."""

    path: str
    given: str
    read: str


@dataclass(slots=True)
class Submission:
    data: Record
    """The validated vessel in canonical form. It is itself a valid vessel mapping."""
    sha256: str
    """The hash of the canonical form, so every spelling of one vessel has the same hash."""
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
    sources: Mapping[str, Source] | None = None
    """For a draft: the source of each figure that has not been edited since it was imported."""
    line_of: Callable[[str], int | None] | None = None
    """Finds the line of a path in the file or, if it is absent, of its nearest existing parent."""

    def as_file(self) -> bytes:
        """The original file or, for a mapping, equivalent JSON.

        Declared figures are quoted to keep their last digit.
        """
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
    """Given the layout in advance, pydantic serialises records four times as fast."""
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

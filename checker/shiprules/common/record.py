"""`Record`: an object of the validated input, as rules read it."""

from typing import Any

from shiprules.common.paths import Steps
from shiprules.common.shape import Shape
from shiprules.common.unknown import Unknown


class Record(dict[str, Any]):
    """An object of the input that knows its own path, and holds only what was given.

    Indexing an absent member gives its default or an `Unknown` that names it. An absent object reads as an empty
    record, so that the fields needed from it are named one by one. `get` and `in` see only what was given.
    """

    __slots__ = ("path", "shape")
    path: str
    shape: Shape

    def __missing__(self, key: str) -> Any:
        member = self.shape.members.get(key) or self.shape.member(key)
        if member is None:
            raise KeyError(key)
        if member.default is not None:
            return member.default
        if member.kind == "object" or _holds_a_default(member):
            return new_record(self.path_of(key), member)
        return Unknown((self.path_of(key),))

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(self.path)

    def note_assumed(self, key: str, value: Any) -> None:
        """Called when a rule assumes `value` for an absent member. Only the subclass that logs inputs acts on it."""

    def path_of(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key


class LoggingRecord(Record):
    """The base of records that note in `log` what is read from them. Each subclass decides what it notes."""

    __slots__ = ("log",)
    log: Any

    @classmethod
    def copy_of(cls, value: Any, log: Any) -> Any:
        """A copy of the data in which every record is of this class and writes to `log`."""
        if isinstance(value, list):
            return [cls.copy_of(item, log) for item in value]
        if not isinstance(value, Record):
            return value
        copy = cls((key, cls.copy_of(member, log)) for key, member in value.items())
        copy.path, copy.shape, copy.log = value.path, value.shape, log
        return copy


def _holds_a_default(shape: Shape) -> bool:
    return any(member.default is not None or _holds_a_default(member) for member in shape.members.values())


def new_record(path: str, shape: Shape) -> Record:
    record = Record()
    record.path = path
    record.shape = shape
    return record


def with_member(data: Any, steps: Steps, value: Any) -> Any:
    """A copy of the records with one value changed. It is not validated, and shares the unchanged parts."""
    if not steps:
        return value
    step = steps[0]
    changed: Any = list(data) if isinstance(data, list) else new_record(data.path, data.shape)
    if isinstance(changed, Record):
        changed.update(data)
    changed[step] = with_member(data[step], steps[1:], value)
    return changed

"""Records which inputs a finding read, and which of them were defaults."""

from dataclasses import dataclass
from typing import Any

from shiprules.common.record import LoggingRecord, Record
from shiprules.common.shape import ANY, Shape
from shiprules.common.unknown import Unknown


@dataclass(frozen=True, slots=True)
class Input:
    path: str
    value: Any
    """A plain value or a list of plain values."""
    shape: Shape
    assumed: bool


class _WatchedRecord(LoggingRecord):
    __slots__ = ()
    log: dict[str, Input]

    def __getitem__(self, key: str) -> Any:
        value = super().__getitem__(key)
        if type(value) is Record:
            return watched(value, self.log)
        if not isinstance(value, (Record, Unknown)) and not (
            isinstance(value, list) and value and isinstance(value[0], Record)
        ):
            self._note(key, value, assumed=key not in self)
        return value

    def note_assumed(self, key: str, value: Any) -> None:
        self._note(key, value, assumed=True)

    def _note(self, key: str, value: Any, *, assumed: bool) -> None:
        if (path := self.path_of(key)) not in self.log:
            self.log[path] = Input(path, value, self.shape.member(key) or ANY, assumed)


def watched(value: Any, log: dict[str, Input]) -> Any:
    """A copy of the data that writes each input to `log` as it is read."""
    return _WatchedRecord.copy_of(value, log)

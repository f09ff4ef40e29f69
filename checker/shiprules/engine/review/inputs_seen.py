"""Which parts of a vessel one finding reads, and what has changed in them since an earlier record.

The record is a tree in the shape of the vessel file. It also notes what the file held that the finding did not read.
An input that a later release starts to read can then be told from one that the submitter has added.
"""

from collections.abc import Iterator
from typing import Any

from typing_extensions import TypedDict

from shiprules.common.numbers import compare, is_number
from shiprules.common.record import LoggingRecord, Record
from shiprules.common.unknown import Unknown
from shiprules.engine.run.reviewed import BasisChange
from shiprules.language.runtime.verdicts import as_json

Reads = dict[str, dict[str, Any]]
"""By a record's path, the keys that were read, each with the value that the rule used."""
_ITEM_LABELS = ("name", "year")


class Seen(TypedDict, total=False):
    """With none of `value`, `fields` and `items`, it stands for something that was given but not read."""

    label: str
    """The name by which an item of a list is found again."""
    value: Any
    fields: dict[str, "Seen"]
    items: list["Seen"]


class _NotingRecord(LoggingRecord):
    """Unlike the list of inputs in a report, this also notes what a rule looked for and did not find."""

    __slots__ = ()
    log: Reads

    def __getitem__(self, key: str) -> Any:
        value = super().__getitem__(key)
        if type(value) is Record:
            value = noting(value, self.log)
        noted = self.log.setdefault(self.path, {})
        if noted.get(key) is None:
            noted[key] = None if isinstance(value, Unknown) else value
        return value

    def get(self, key: str, default: Any = None) -> Any:
        self.log.setdefault(self.path, {}).setdefault(key, super().get(key))
        return super().get(key, default)

    def __contains__(self, key: Any) -> bool:
        return self.get(key) is not None

    def note_assumed(self, key: str, value: Any) -> None:
        self.log.setdefault(self.path, {})[key] = value

    def items(self) -> Any:
        if self.shape.kind != "object":
            self.log.setdefault(self.path, {}).update(dict.fromkeys(self.shape.choices) | dict(super().items()))
        return super().items()


def noting(value: Any, reads: Reads) -> Any:
    """A copy of the data that notes in `reads` what is read from it."""
    return _NotingRecord.copy_of(value, reads)


def seen_in(record: Record, reads: Reads, *, skip: str | None = None) -> Seen:
    read = {key: value for key, value in reads.get(record.path, {}).items() if key != skip}
    fields = {
        key: _seen(record[key] if key in record else read[key], key in read, key in record, reads)
        for key in sorted(record.keys() | read.keys())
    }
    return {"fields": fields} if any(map(_was_read, fields.values())) else {}


def _seen(member: Any, is_read: bool, is_given: bool, reads: Reads) -> Seen:
    if isinstance(member, Record):
        return seen_in(member, reads) or ({} if is_given else {"value": None})
    if not _holds_records(member):
        return {"value": as_json(member)} if is_read else {}
    items = []
    for item, label in zip(member, _labels(member), strict=True):
        # A rule that only looks through the names for one item has not read the others.
        seen = seen_in(item, reads, skip=_label_key(item) if label else None)
        items.append(seen | {"label": label} if label else seen)
    return {"items": items} if is_read or any(map(_was_read, items)) else {}


def _holds_records(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, Record) for item in value)


def _label_key(item: Record) -> str | None:
    return next((key for key in _ITEM_LABELS if key in item), None)


def _labels(items: list[Record]) -> list[str | None]:
    labels = [str(item[key]) if (key := _label_key(item)) else None for item in items]
    return labels if all(labels) and len(set(labels)) == len(labels) else [None] * len(items)


def _was_read(seen: Seen) -> bool:
    return "value" in seen or "fields" in seen or "items" in seen


def input_changes(then: Seen | None, now: Seen | None, given: Any, path: str = "") -> Iterator[BasisChange]:
    """`given` is what the file holds at `path` today. None, on either side, is something neither given nor read."""
    if given is None and now is None:
        return
    if then is not None and not _was_read(then):
        if given is None:
            yield {"what": "item_removed", "path": path, "old": None, "new": None}
        return
    if then is None and (given is None or not now or not _was_read(now)):
        return
    then, now = then or {"value": None}, now or {}
    if "items" in then or _holds_records(given):
        yield from _item_changes(then.get("items", []), now.get("items"), given, path)
    elif "fields" in then or "fields" in now:
        yield from _field_changes(then, now, given if isinstance(given, dict) else {}, path)
    else:
        yield from _value_changes(then["value"], now.get("value") if given is None else as_json(given), path)


def _field_changes(then: Seen, now: Seen, given: dict[str, Any], path: str) -> Iterator[BasisChange]:
    before, after = then.get("fields", {}), now.get("fields", {})
    # When a rule finds a whole object absent, it has found each of its members absent.
    unlisted: Seen | None = {"value": None} if "value" in now else None
    for key in before | after:
        yield from input_changes(
            before.get(key), after.get(key, unlisted), given.get(key), f"{path}.{key}" if path else key
        )


def _item_changes(then: list[Seen], now: list[Seen] | None, given: Any, path: str) -> Iterator[BasisChange]:
    given = given if _holds_records(given) else []
    labels = _labels(given)
    now = now if now and len(now) == len(given) else [{} for _ in given]
    pairs = _paired(then, now, given, labels)
    for index, earlier in enumerate(then):
        if (place := pairs.get(index)) is not None:
            yield from input_changes(earlier, now[place], given[place], f"{path}[{place}]")
        elif _was_read(earlier):
            yield {"what": "item_removed", "path": path, "old": earlier.get("label", index + 1), "new": None}
    for place in sorted(set(range(len(given))).difference(pairs.values())):
        if _was_read(now[place]) or not then:
            yield {"what": "item_added", "path": path, "old": None, "new": labels[place] or place + 1}


def _paired(then: list[Seen], now: list[Seen], given: list[Record], labels: list[str | None]) -> dict[int, int]:
    """For each earlier item, its place in today's list: by its label, else by its contents, else by its order."""
    if all(labels) and all("label" in each for each in then):
        places = {label: place for place, label in enumerate(labels)}
        return {index: places[each["label"]] for index, each in enumerate(then) if each["label"] in places}
    pairs, free = {}, list(range(len(given)))
    read_first = sorted(range(len(then)), key=lambda index: not _was_read(then[index]))
    for index in read_first:
        alike = (place for place in free if not any(input_changes(then[index], now[place], given[place])))
        if _was_read(then[index]) and (place := next(alike, None)) is not None:
            pairs[index] = place
            free.remove(place)
    return pairs | dict(zip((index for index in read_first if index not in pairs), free, strict=False))


def _value_changes(old: Any, new: Any, path: str) -> Iterator[BasisChange]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        # The order of words means nothing, but that of numbers does: they are the points of a curve or a table.
        if not (all(isinstance(each, str) for each in old + new) and sorted(old) == sorted(new)):
            for index, pair in enumerate(zip(old, new, strict=True)):
                yield from _value_changes(pair[0], pair[1], f"{path}[{index}]")
    elif not _same_value(old, new):
        yield {"what": "input", "path": path, "old": old, "new": new}


def _same_value(old: Any, new: Any) -> bool:
    if is_number(old) and is_number(new):
        # A figure that was written in another unit may differ in its last bit.
        return compare(old, new) == 0
    return type(old) is type(new) and bool(old == new)

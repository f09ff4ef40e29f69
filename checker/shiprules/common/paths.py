"""Paths into nested data, written as `machinery.main_engines[0].mcr_kw`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

Steps = tuple[str | int, ...]

_PATH = re.compile(r"[^.\[\]]+(?:\.[^.\[\]]+|\[[0-9]{1,6}\])*")
_STEP = re.compile(r"\[([0-9]+)\]|([^.\[\]]+)")


def split_path(path: str) -> Steps | None:
    """The keys and indexes of a path, or None when it is not written as one."""
    if not _PATH.fullmatch(path):
        return None
    return tuple(int(index) if index else key for index, key in _STEP.findall(path))


def join_path(steps: Iterable[str | int]) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps).removeprefix(".")


def is_within(path: str, outer: str) -> bool:
    return path == outer or path.startswith((f"{outer}.", f"{outer}["))


def value_at(data: Any, steps: Steps) -> Any:
    """The value at a path, or None when it is absent."""
    for step in steps:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) and step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, (dict, Mapping)) else None
    return data


def with_value(data: Any, steps: Steps, value: Any) -> Any:
    """A copy of `data` with `value` at the path. The unchanged parts are shared, not copied."""
    if not steps:
        return value
    step, rest = steps[0], steps[1:]
    if isinstance(step, int):
        items = list(data) if isinstance(data, list) else []
        items += [None] * (step + 1 - len(items))
        items[step] = with_value(items[step], rest, value)
        return items
    members = dict(data) if isinstance(data, Mapping) else {}
    members[step] = with_value(members.get(step), rest, value)
    return members


def leaves(data: Any, steps: Steps = ()) -> Iterator[tuple[Steps, Any]]:
    """Every plain value and empty list in nested data, with its path."""
    if isinstance(data, Mapping):
        for key, member in data.items():
            yield from leaves(member, (*steps, key))
    elif isinstance(data, list) and data:
        for index, item in enumerate(data):
            yield from leaves(item, (*steps, index))
    else:
        yield steps, data

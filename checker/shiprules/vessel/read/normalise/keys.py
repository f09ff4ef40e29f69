"""Matches keys regardless of case and stray spaces, and suggests a fix for an unknown key."""

import re
from collections.abc import Iterator
from functools import cache

from shiprules.common.errors import nearest, suggestion
from shiprules.common.shape import Shape
from shiprules.vessel.read.normalise.spellings import read_choice
from shiprules.vessel.read.phrases import InvalidValueError, phrase
from shiprules.vessel.schema.shapes import vessel_shape

_GAP = re.compile(r"[\s-]+")


def known_key(given: str, shape: Shape) -> str | None:
    """The member of an object that `given` spells."""
    folded = given if given in shape.members else _fold(given)
    return folded if folded in shape.members else None


def read_key(given: str, shape: Shape) -> str:
    """The canonical key in an object or a map."""
    if shape.kind == "map":
        return read_choice(given, shape.choices)
    if key := known_key(given, shape):
        return key
    folded = _fold(given)
    paths_by_key = _paths_by_key().get(folded.rpartition(".")[2])
    if paths_by_key and not nearest(folded, shape.members, cutoff=0.85):
        raise InvalidValueError(phrase("key.unknown"), phrase("fix.elsewhere", paths=", ".join(paths_by_key[:3])))
    raise InvalidValueError(phrase("key.unknown"), suggestion(folded, shape.members) or phrase("fix.see_init"))


def _fold(key: str) -> str:
    return _GAP.sub("_", key.replace("\ufeff", "").replace("\u200b", "").strip()).casefold()


@cache
def _paths_by_key() -> dict[str, list[str]]:
    """For each key, every path in the vessel file at which it is valid."""

    def walk(shape: Shape, path: str) -> Iterator[tuple[str, str]]:
        if shape.kind == "list" and shape.item:
            yield from walk(shape.item, f"{path}[0]")
        for key, member in shape.members.items():
            yield key, f"{path}.{key}"[1:]
            yield from walk(member, f"{path}.{key}")

    paths_by_key: dict[str, list[str]] = {}
    for key, path in walk(vessel_shape(), ""):
        paths_by_key.setdefault(key, []).append(path)
    return paths_by_key

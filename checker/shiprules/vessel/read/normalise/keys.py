"""Keys in another letter case or with stray spaces, and what to say of one that is unknown."""

import re
from collections.abc import Iterator
from functools import cache

from shiprules.common.errors import nearest, suggestion
from shiprules.common.shape import Shape
from shiprules.vessel.read.normalise.spellings import read_choice
from shiprules.vessel.read.phrases import UnusableError, phrase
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
    homes = _homes().get(folded.rpartition(".")[2])
    if homes and not nearest(folded, shape.members, cutoff=0.85):
        raise UnusableError(phrase("key.unknown"), phrase("fix.elsewhere", paths=", ".join(homes[:3])))
    raise UnusableError(phrase("key.unknown"), suggestion(folded, shape.members) or phrase("fix.see_init"))


def _fold(key: str) -> str:
    return _GAP.sub("_", key.replace("\ufeff", "").replace("\u200b", "").strip()).casefold()


@cache
def _homes() -> dict[str, list[str]]:
    """Every path at which each key may stand."""

    def walk(shape: Shape, path: str) -> Iterator[tuple[str, str]]:
        if shape.kind == "list" and shape.item:
            yield from walk(shape.item, f"{path}[0]")
        for key, member in shape.members.items():
            yield key, f"{path}.{key}"[1:]
            yield from walk(member, f"{path}.{key}")

    homes: dict[str, list[str]] = {}
    for key, path in walk(vessel_shape(), ""):
        homes.setdefault(key, []).append(path)
    return homes

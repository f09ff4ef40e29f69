"""Decides whether two values that documents give for one field agree."""

import re

from shiprules.vessel.labels.words import plain_words

ROUNDING = 0.001
"""Two figures agree if they differ by no more than this share, as they do after rounding or a change of units."""
_PREFIX = re.compile(r"^(?:m[/.]?[vts]\.?|т/х)\s+", re.IGNORECASE)
_CYRILLIC = re.compile("[а-я]")


def agree(one: object, other: object) -> bool:
    if isinstance(one, (int, float)) and isinstance(other, (int, float)):
        return abs(one - other) <= ROUNDING * max(abs(one), abs(other))
    if isinstance(one, str) and isinstance(other, str):
        return name_key(one) == name_key(other) or not same_alphabet(one, other)
    return one == other


def name_key(name: str) -> str:
    """`M/V Sea Star` and `SEA STAR` are one name."""
    return "".join(plain_words(_PREFIX.sub("", name)))


def same_alphabet(one: str, other: str) -> bool:
    """A name or a flag in Russian is taken for the translation of one in English, and not for a contradiction."""
    return bool(_CYRILLIC.search(name_key(one))) == bool(_CYRILLIC.search(name_key(other)))

"""The labels of a loading condition's figures, as listed under `conditions` in labels.yaml."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from shiprules.vessel.documents.figures.numbers import NumberStyle
from shiprules.vessel.labels.units import read_unit
from shiprules.vessel.labels.words import plain_words, vocabulary
from shiprules.vessel.schema.shapes import unit_of

_WITH_UNIT = re.compile(r"(.+?) ?(?:[(\[]([^()\[\]]+)[)\]]|, ?(\S+)| (°|deg|m|м|ft|t|т))")


class Label(NamedTuple):
    key: str
    """A field of the loading condition."""
    unit: str = ""
    is_uncorrected: bool = False
    """True for a KG or GM that is not said to be corrected for free surface."""


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label | None:
    text = text.rstrip(":= ")
    if label := _labels().get(_key(text)):
        return label
    match = _WITH_UNIT.fullmatch(text)
    label = _labels().get(_key(match[1])) if match else None
    return label._replace(unit=match[2] or match[3] or match[4]) if match and label else None


def factor_to_field(key: str, unit_text: str, style: NumberStyle) -> float | None:
    """None if the unit is not certain, or is not one that the field can have."""
    if not unit_text:
        return None if style.imperial and unit_of(key) != "°" else 1
    unit = read_unit(unit_text)
    is_certain = unit is not None and unit.converts_to == unit_of(key) and not (unit.if_metric and style.imperial)
    return unit.factor if unit and is_certain else None


@cache
def name_pattern() -> re.Pattern[str]:
    """Matches a label such as `Loading condition No. 2:`, with its number and whatever follows it."""
    labels = "|".join(vocabulary("labels")["conditions"]["name"])
    return re.compile(rf"(?:{labels}) ?(?:no\.? ?|№ ?)?(?P<number>[0-9]+)?(?: ?[:.–—-] ?(?P<rest>.*))?", re.IGNORECASE)


def _key(text: str) -> str:
    return " ".join(sorted(plain_words(text)))


@cache
def _labels() -> dict[str, Label]:
    listed = vocabulary("labels")["conditions"]
    labels = {_key(text): Label(key) for key, texts in listed["fields"].items() for text in texts}
    for key, texts in listed["need_correction"].items():
        labels |= {_key(text): Label(key, is_uncorrected=True) for text in texts}
        labels |= {_key(f"{text} {word}"): Label(key) for text in texts for word in listed["corrected"]}
    return labels

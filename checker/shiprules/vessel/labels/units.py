"""Reads the name of a unit, and converts a figure to the unit of the vessel file."""

from dataclasses import dataclass
from functools import cache, lru_cache

from shiprules.common.paths import split_path
from shiprules.common.shape import Shape
from shiprules.vessel.labels.words import plain_words, vocabulary
from shiprules.vessel.schema.shapes import vessel_shape


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    converts_to: str
    """The vessel file's unit for this kind of quantity, as in `Shape.unit`."""
    factor: float
    imperial: bool = False
    if_metric: bool = False
    """True for a name, such as tons, that means this unit only in a document that is otherwise metric."""

    def convert(self, number: float) -> float:
        return number if self.factor == 1 else float(f"{number * self.factor:.7g}")

    def fits(self, path: str) -> bool:
        if path == "hull.gross_tonnage":  # It has no unit, but people write tonnes after it.
            return self.converts_to == "t" and self.factor == 1
        shape = shape_at(path)
        return shape is not None and shape.unit == self.converts_to


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit | None:
    """The unit that the whole text names, perhaps in two languages, as in `т / t`."""
    whole, *halves = (_units().get("".join(plain_words(x.replace("°", "deg")))) for x in (text, *text.split("/", 1)))
    return whole or (halves[0] if len(set(halves)) == 1 else None)


@lru_cache(maxsize=1024)
def shape_at(path: str) -> Shape | None:
    steps = split_path(path)
    return vessel_shape().at(steps) if steps else None


@cache
def _units() -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    for converts_to, group in vocabulary("units").items():
        for name, entry in group.items():
            unit = Unit(name, converts_to, float(entry["factor"]), "imperial" in entry, "if_metric" in entry)
            units |= {"".join(plain_words(spelling)): unit for spelling in (name, *entry["spellings"])}
    return units

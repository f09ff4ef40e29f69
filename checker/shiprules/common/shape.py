"""`Shape`: the type, label, unit, range and default of a field, as readers, rule checks and forms use them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from shiprules.common.text import Text

Kind = Literal["number", "integer", "boolean", "text", "date", "choice", "object", "list", "map", "any"]


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    kind: Kind
    label: Text | None = None
    help: Text | None = None
    unit: str | None = None
    low: float | None = None
    """The least value of a number, or the least length of a list."""
    high: float | None = None
    above_low: bool = False
    """True if `low` itself is outside the range."""
    or_zero: bool = False
    """True if 0 is allowed as well as the range."""
    default: Any = None
    required: bool = False
    choices: tuple[str, ...] = ()
    """The values of a choice, or the keys of a map."""
    members: Mapping[str, "Shape"] = field(default_factory=dict)
    item: "Shape | None" = None
    """The items of a list, or the values of a map."""
    keeps_empty: bool = False
    """True if an empty list means "there are none". Otherwise an empty list counts as absent."""

    def member(self, key: str) -> "Shape | None":
        if self.kind == "any":
            return ANY
        if self.kind == "map":
            return self.item if key in self.choices else None
        return self.members.get(key)

    def at(self, steps: tuple[str | int, ...]) -> "Shape | None":
        """The shape at a split path, or None when there is no such field."""
        shape: Shape | None = self
        for step in steps:
            if shape is None or shape.kind == "any":
                break
            shape = shape.member(step) if isinstance(step, str) else shape.item if shape.kind == "list" else None
        return shape


ANY = Shape("any")

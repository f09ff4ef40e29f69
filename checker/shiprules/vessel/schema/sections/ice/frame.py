"""One frame or longitudinal of the ice-strengthened side."""

from collections.abc import Iterator
from typing import Literal

from shiprules.vessel.schema.fields import Conflict, Part, field, not_below, number

_FLANGE = "Not read for a flat bar. For a bulb, that of the equivalent angle."
_TRANSVERSE = "For a transverse frame."


class Frame(Part):
    profile: Literal["flat_bar", "bulb", "tee", "angle"] | None = field("Profile")
    web_height_mm: float | None = number("Height of the web", 50, 1500, help="Without the flange.")
    web_thickness_mm: float | None = number("Thickness of the web as built", 6, 80)
    flange_width_mm: float | None = number("Width of the flange", 10, 800, or_zero=True, help=_FLANGE)
    flange_thickness_mm: float | None = number("Thickness of the flange", 6, 80, or_zero=True, help=_FLANGE)
    web_angle_deg: float | None = number("Least angle between web and shell", 30, 90)
    yield_stress_mpa: float | None = number("Yield stress of the frame", 150, 1000)
    corrosion_deduction_mm: float | None = number("Corrosion deduction", 1, 5, default=1)
    end_brackets: bool | None = field("Brackets at the ends", help=_TRANSVERSE)
    one_simple_support: bool | None = field("One end is simply supported", help=_TRANSVERSE)
    load_distributing_stringers: bool | None = field("Load-distributing stringers", default=False, help=_TRANSVERSE)

    def conflicts(self) -> Iterator[Conflict]:
        if self.profile in (None, "flat_bar"):
            return
        yield from not_below("flange_width_mm", self.flange_width_mm, "web_thickness_mm", self.web_thickness_mm)
        if self.flange_thickness_mm == 0:
            yield Conflict(
                "flange_thickness_mm",
                "found 0, expected from 6 to 80: only a flat bar has no flange",
                "указано 0, допустимо от 6 до 80: пояска нет только у полосы",
            )

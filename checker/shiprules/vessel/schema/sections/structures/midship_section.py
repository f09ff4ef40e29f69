"""The midship section: its longitudinal elements, and the bending moments that it must carry."""

from collections.abc import Iterator
from typing import Literal

from shiprules.vessel.schema.fields import Conflict, Part, field, items, not_above, not_below, number

_FLANGE = "Of a tee or an angle; a flat bar has none."
_STILL_WATER = "Permissible at sea, as a magnitude."
_WAVE = "Unfactored, as a magnitude. Needed for a container ship; for others it can only raise the rule's value."
_MOMENTS = (
    "still_water_hogging_knm",
    "still_water_sagging_knm",
    "full_load_sagging_knm",
    "wave_hogging_knm",
    "wave_sagging_knm",
)


class SectionElement(Part):
    name: str | None = field("Name")
    kind: Literal["stiffener", "plate", "corner"] | None = field(
        "Kind of element",
        help=(
            "A longitudinal with its plating, transversely framed plating, or a hard corner. A corner reaches along "
            "each plate for half a spacing, or for 20 thicknesses where the framing is transverse."
        ),
    )
    count: int | None = number("Number of like elements at this height", 1, 1000, default=1)
    z_m: float | None = number(
        "Centroid above the baseline", -2, 60, help="Cut sides and bulkheads into several heights."
    )
    width_mm: float | None = number("Width of the plating", 10, 100_000, help="For a stiffener, the spacing.")
    thickness_mm: float | None = number("Net thickness of the plating", 1, 200)
    yield_mpa: float | None = number("Yield stress of the plating", 150, 1000)
    profile: Literal["flat", "tee", "angle"] | None = field(
        "Profile of the stiffener", help="Enter a bulb as its equivalent angle."
    )
    web_height_mm: float | None = number("Web height, clear of the flange", 10, 3000)
    web_thickness_mm: float | None = number("Net thickness of the web", 1, 200)
    flange_width_mm: float | None = number("Width of the flange", 10, 1000, help=_FLANGE)
    flange_thickness_mm: float | None = number("Net thickness of the flange", 1, 200, help=_FLANGE)
    stiffener_yield_mpa: float | None = number(
        "Yield stress of the stiffener", 150, 1000, help="By default, that of the plating."
    )
    span_mm: float | None = number("Span of the stiffener", 100, 10_000, help="By default, the web frame spacing.")
    panel_short_mm: float | None = number("Short side of a plate's panel", 100, 50_000, help="The frame spacing.")
    panel_long_mm: float | None = number(
        "Long side of a plate's panel", 100, 50_000, help="In full, even if the element is a part of it."
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("panel_short_mm", self.panel_short_mm, "panel_long_mm", self.panel_long_mm)


class MidshipSection(Part):
    rule_length_m: float | None = number("Rule length", 10, 500)
    still_water_hogging_knm: float | None = number(
        "Still-water hogging moment", 20, 5e7, or_zero=True, help=_STILL_WATER
    )
    still_water_sagging_knm: float | None = number(
        "Still-water sagging moment", 20, 5e7, or_zero=True, help=_STILL_WATER
    )
    full_load_sagging_knm: float | None = number(
        "Sagging moment in full load",
        20,
        5e7,
        or_zero=True,
        help="Of a tanker: the greatest in still water with a homogeneous cargo.",
    )
    wave_hogging_knm: float | None = number("Wave hogging moment", 20, 5e7, help=_WAVE)
    wave_sagging_knm: float | None = number("Wave sagging moment", 20, 5e7, help=_WAVE)
    alternate_loading: bool | None = field(
        "Hold left empty in alternate loading",
        default=True,
        help="Of a bulk carrier: the hold in which the section lies.",
    )
    web_frame_spacing_mm: float | None = number("Web frame spacing", 100, 10_000)
    elements: list[SectionElement] | None = items(
        "Longitudinal elements", help="The whole section, both sides, in net scantlings."
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.rule_length_m:
            # A moment this small was probably entered in MN·m.
            for name in _MOMENTS:
                yield from not_below(name, getattr(self, name) or None, "rule_length_m² / 5", self.rule_length_m**2 / 5)
        heights = {element.z_m for element in self.elements or ()}
        if len(heights) == 1 and None not in heights:
            yield Conflict(
                "elements",
                "found every element at one z_m, expected the whole section from bottom to deck",
                "у всех элементов одно значение z_m, а нужно всё сечение от днища до палубы",
            )

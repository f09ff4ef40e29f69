"""The bow form and the scantlings that are checked against a Polar Class."""

from typing import Literal

from shiprules.vessel.schema.fields import Named, Part, field, items, number
from shiprules.vessel.schema.sections.ice.baltic_hull import Framing, apply_current_edition, class_to_check
from shiprules.vessel.schema.sections.ice.frame import Frame

HullArea = Literal[
    "bow",
    "bow_intermediate_icebelt",
    "bow_intermediate_lower",
    "bow_intermediate_bottom",
    "midbody_icebelt",
    "midbody_lower",
    "midbody_bottom",
    "stern_icebelt",
    "stern_lower",
    "stern_bottom",
]


class SubRegion(Named):
    x_over_l: float | None = number(
        "Position x/L", 0, 0.5, help="Distance aft of the stem over the length at the upper ice waterline."
    )
    waterline_angle_deg: float | None = number("Waterline to centreline, α", 0, 90)
    normal_frame_angle_deg: float | None = number(
        "Normal frame angle β′", 0, 89, help="From the vertical, square to the waterline: tan β′ = tan β · cos α."
    )


class InArea(Named):
    area: HullArea | None = field(
        "Hull area", help="For a member that crosses a boundary, give the area with the greater factor."
    )
    framing: Framing | None = field("Framing system", help="Not read in a bottom area.")
    frame_spacing_m: float | None = number("Frame spacing", 0.2, 1.5)


class PolarPlate(InArea):
    frame_span_m: float | None = number(
        "Span of the frames", 0.5, 12, help="Between supports, not reduced for brackets."
    )
    yield_stress_mpa: float | None = number("Yield stress", 150, 1000)
    thickness_mm: float | None = number("Thickness as built", 3, 100)
    protected: bool | None = field("Protected against corrosion and abrasion", help="Needed with thickness_mm.")
    gauged_thickness_mm: float | None = number(
        "Gauged thickness", 3, 100, help="For a ship in service, with thickness_mm or alone."
    )


class PolarFrame(Frame, InArea):
    web_angle_deg: float | None = number("Least angle between web and shell", 30, 90, default=90)
    frame_span_m: float | None = number("Effective span", 0.5, 12)
    rolled: bool | None = field("Rolled profile", default=False, help="For a tee or an angle; a bulb is always rolled.")
    plate_net_thickness_mm: float | None = number(
        "Net thickness of the shell", 3, 100, help="As fitted, less the allowance for corrosion and abrasion."
    )
    plate_yield_stress_mpa: float | None = number("Yield stress of the shell", 150, 1000)
    web_frame_spacing_m: float | None = number("Spacing of the web frames", 0.5, 12, help="For a side longitudinal.")


class PolarHull(Part):
    ice_class: Literal["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"] | None = class_to_check()
    apply_current_edition: bool | None = apply_current_edition()
    icebreaker: bool | None = field(
        "Has the notation Icebreaker", default=False, help="It must be stated when ship_type is icebreaker."
    )
    operates_astern: bool | None = field("Meant to go astern in ice", help="Needed for members in the stern areas.")
    sub_regions: list[SubRegion] | None = items(
        "Sub-regions of the bow",
        help="The middles of four equal parts of the bow at the upper ice waterline. By default ice.bow_sections.",
    )
    plates: list[PolarPlate] | None = items("Shell plates")
    frames: list[PolarFrame] | None = items("Frames and longitudinals")

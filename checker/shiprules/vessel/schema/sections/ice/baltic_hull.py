"""The ice belt and the scantlings that are checked against a Finnish-Swedish ice class."""

from collections.abc import Iterator
from typing import Any, Literal

from shiprules.vessel.schema.fields import Conflict, Named, Part, below, field, items, number

Framing = Literal["transverse", "longitudinal"]

_ENDS_AT_DECK = "For framing that ends at a deck or at the top or bottom of a tank, which may fall 0.25 m short."
_EFFECTIVE = "Effective, with the attached plating and any slant of the web, as the class society calculates it."


def _section_modulus() -> Any:
    return number("Elastic section modulus", 5, 200_000, help=_EFFECTIVE)


def _shear_area() -> Any:
    without_brackets = "Effective area, without brackets."
    return number("Shear area", 1, 3000, help=without_brackets)


def _boundary_factor() -> Any:
    meaning = "For a longitudinal or a stringer. The default is that of a continuous beam with brackets."
    return number("Boundary condition factor", 4, 13.3, default=13.3, help=meaning)


class InRegion(Named):
    region: Literal["bow", "midbody", "stern"] | None = field(
        "Region of the hull", help="Give a fore-foot plate as bow, and a plate of the upper bow ice belt as midbody."
    )


class Zone(InRegion):
    part: Literal["plating", "framing"] | None = field("Strengthened part")
    above_m: float | None = number("Least reach above the upper ice waterline", 0, 30)
    below_m: float | None = number("Least reach below the lower ice waterline", 0, 30)
    ends_at_deck_above: bool | None = field("Ends at a deck above", default=False, help=_ENDS_AT_DECK)
    ends_at_deck_below: bool | None = field("Ends at a deck below", default=False, help=_ENDS_AT_DECK)
    reaches_tank_top: bool | None = field(
        "Reaches the tank top",
        help="For IA Super bow framing, in place of below_m: down to the tank top, or below the top of the floors.",
    )
    fore_foot_strengthened: bool | None = field(
        "The fore foot is strengthened",
        help="For IA Super bow plating: from the stem to five frame spacings aft of where the bow leaves the keel.",
    )


class BalticPlate(InRegion):
    framing: Framing | None = field("Framing system")
    frame_spacing_m: float | None = number("Frame spacing", 0.2, 1.5)
    yield_stress_mpa: float | None = number("Yield stress", 150, 1000)
    thickness_mm: float | None = number("Thickness as built", 3, 100)
    approved_allowance_mm: float | None = number(
        "Allowance for abrasion and corrosion",
        0,
        5,
        default=2,
        help="Less than 2 mm only where the class society has approved a coating.",
    )
    stem_or_blunt_bow: bool | None = field(
        "Plate stem or blunt bow",
        default=False,
        help="A bow is blunt where the waterline angle is at least 30° and the flare angle at least 75°.",
    )
    vertical_support_spacing_m: float | None = number(
        "Spacing of the vertical supports", 0.2, 5, help="For a plate stem or a blunt bow."
    )


class BalticFrame(InRegion):
    framing: Framing | None = field("Framing system")
    frame_spacing_m: float | None = number("Frame spacing", 0.2, 1.5)
    frame_span_m: float | None = number("Span", 0.5, 12)
    yield_stress_mpa: float | None = number("Yield stress", 150, 1000)
    section_modulus_cm3: float | None = _section_modulus()
    shear_area_cm2: float | None = _shear_area()
    supports: Literal["top_wing_tank", "single_deck", "continuous", "two_decks"] | None = field(
        "Supports of a transverse frame",
        help=(
            "In a bulk carrier with top wing tanks; from the tank top to a single deck; continuous over several decks "
            "or stringers; or between two decks only."
        ),
    )
    boundary_factor: float | None = _boundary_factor()
    profile: Literal["flat_bar", "bulb", "tee", "angle"] | None = field("Profile")
    web_height_mm: float | None = number("Height of the web", 50, 1500)
    web_thickness_mm: float | None = number("Thickness of the web as built", 6, 80)
    web_angle_deg: float | None = number("Least angle between web and shell", 30, 90, default=90)
    tripping_support_spacing_m: float | None = number(
        "Greatest distance between supports against tripping", 0.1, 12, help="Give the span if there are none."
    )


class PrimaryMember(InRegion):
    """What a stringer and a web frame have in common."""

    span_m: float | None = number("Span", 0.5, 12)
    yield_stress_mpa: float | None = number("Yield stress", 150, 1000)
    section_modulus_cm3: float | None = _section_modulus()
    distance_to_belt_m: float | None = number(
        "Distance from the stringer to the ice belt",
        0,
        10,
        help="Only if the stringer, or the one that the web frame carries, lies outside the ice belt.",
    )
    distance_to_next_stringer_m: float | None = number(
        "Distance to the next ice stringer", 0.2, 12, help="Needed with distance_to_belt_m."
    )

    def conflicts(self) -> Iterator[Conflict]:
        to_next = self.distance_to_next_stringer_m
        yield from below("distance_to_belt_m", self.distance_to_belt_m, "distance_to_next_stringer_m", to_next)


class Stringer(PrimaryMember):
    shear_area_cm2: float | None = _shear_area()
    boundary_factor: float | None = _boundary_factor()


class WebFrame(PrimaryMember):
    spacing_m: float | None = number("Spacing of the web frames", 0.5, 12)
    web_area_cm2: float | None = number("Effective area of the web", 1, 3000)
    flange_area_cm2: float | None = number("Area of the free flange", 0, 3000)
    shear_force_ratio: float | None = number(
        "Greatest shear force over the ice load",
        0.5,
        1,
        help="From your own calculation. Without it the whole load is taken.",
    )


def class_to_check() -> Any:
    meaning = "By default the ship's ice_class. Give it for a ship that has two classes or seeks another."
    return field("Class to check against", help=meaning)


def apply_current_edition() -> Any:
    meaning = "Holds the ship to the implemented edition even if it was contracted earlier."
    return field("Apply the current edition", default=False, help=meaning)


class BalticHull(Part):
    ice_class: Literal["IA Super", "IA", "IB", "IC"] | None = class_to_check()
    apply_current_edition: bool | None = apply_current_edition()
    zones: list[Zone] | None = items("Extent of the ice strengthening")
    plates: list[BalticPlate] | None = items("Shell plates")
    frames: list[BalticFrame] | None = items("Frames and longitudinals")
    stringers: list[Stringer] | None = items("Ice stringers")
    web_frames: list[WebFrame] | None = items("Web frames")

"""Bow sections, with their ice loads or scantlings, and the ice regimes of POLARIS."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.vessel.schema.fields import Conflict, Named, Part, field, items, number, rising, within
from shiprules.vessel.schema.sections.ice.frame import Frame

PLAN_LEVELS = 3
SPACING_TOLERANCE = 1e-6

IceType = Literal[
    "ice_free",
    "new",
    "grey",
    "grey_white",
    "thin_first_year_1",
    "thin_first_year_2",
    "medium_first_year_1",
    "medium_first_year_2",
    "thick_first_year",
    "second_year",
    "light_multi_year",
    "heavy_multi_year",
]

_PLAN = "Three ascending, equally spaced values."
_GRID = "3 × 3: a row per thickness, a column per speed."


class LoadTable(Part):
    thicknesses_m: list[Annotated[float, within(0.01, 10)]] | None = items(
        "Ice thicknesses of the plan", least=PLAN_LEVELS, most=PLAN_LEVELS, help=_PLAN
    )
    speeds_knots: list[Annotated[float, within(0.1, 40)]] | None = items(
        "Speeds of the plan", least=PLAN_LEVELS, most=PLAN_LEVELS, help=_PLAN
    )
    pressure_mpa: list[list[Annotated[float, within(0.1, 40)]]] | None = items(
        "Ice pressure", least=PLAN_LEVELS, most=PLAN_LEVELS, help=_GRID
    )
    height_m: list[list[Annotated[float, within(0.01, 10)]]] | None = items(
        "Contact height", least=PLAN_LEVELS, most=PLAN_LEVELS, help=_GRID
    )
    force_mn: list[list[Annotated[float, within(0.01, 500)]]] | None = items(
        "Total contact force", least=PLAN_LEVELS, most=PLAN_LEVELS, help=_GRID
    )

    def conflicts(self) -> Iterator[Conflict]:
        for name in ("thicknesses_m", "speeds_knots"):
            levels = getattr(self, name) or []
            yield from rising(name + "[{}]", levels) or _unequal_steps(name, levels)
        for name in ("pressure_mpa", "height_m", "force_mn"):
            for index, row in enumerate(getattr(self, name) or ()):
                if len(row) != PLAN_LEVELS:
                    yield Conflict(
                        f"{name}[{index}]",
                        f"found {len(row)} values, expected {PLAN_LEVELS}, one for each speed",
                        f"значений: {len(row)}, нужно {PLAN_LEVELS}, по одному на каждую скорость",
                    )


def _unequal_steps(name: str, levels: list[float]) -> Iterator[Conflict]:
    if len(levels) == PLAN_LEVELS:
        low, middle, high = levels
        if abs((high - middle) - (middle - low)) > SPACING_TOLERANCE:
            yield Conflict(
                f"{name}[1]",
                f"found {middle:.10g}, expected {(low + high) / 2:.10g}: the three values must be equally spaced",
                f"указано {middle:.10g}, нужно {(low + high) / 2:.10g}: три значения должны идти с равным шагом",
            )


class StrengthPoint(Part):
    height_m: float | None = number("Height of the load", 0.01, 10)
    pressure_mpa: float | None = number("Pressure that the side carries", 0.1, 40)


class BowSection(Named):
    normal_frame_angle_deg: float | None = number(
        "Normal frame angle β′",
        0,
        89,
        help=(
            "From the vertical, square to the waterline: tan β′ = tan β · cos α. "
            "The body-plan angle β in its place overstates the speed."
        ),
    )
    load_table: LoadTable | None = field(
        "Ice loads on a nine-point plan",
        help="From a direct calculation. Without it, speeds are estimated from the ice class and the scantlings.",
    )
    strength_curve: list[StrengthPoint] | None = items(
        "Strength curve", help="With a load table: the lowest curve of plating, frames and webs, heights ascending."
    )
    x_over_l: float | None = number(
        "Position x/L", 0, 0.5, help="Distance aft of the forward perpendicular over the ship's length."
    )
    waterline_angle_deg: float | None = number("Waterline to centreline, α", 0, 90)
    plate_net_thickness_mm: float | None = number(
        "Net thickness of the ice belt", 3, 100, help="Less the allowance for corrosion and abrasion."
    )
    frame_spacing_m: float | None = number("Frame spacing", 0.2, 1.5)
    yield_stress_mpa: float | None = number("Yield stress of the plating", 150, 1000)
    framing: Literal["transverse", "longitudinal"] | None = field("Framing system")
    frame_span_m: float | None = number("Frame span", 0.5, 8, help="Needed for longitudinal framing, and with a frame.")
    frame: Frame | None = field(
        "Frame at this section", help="With the plating and the span, it can show more strength than the class alone."
    )
    frames_match_plating: bool | None = field(
        "Frames are as strong as the plating",
        default=False,
        help="Declares that frames and webs carry corner_force_mn. Not read when the frame is given.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from rising("strength_curve[{}].height_m", [point.height_m for point in self.strength_curve or ()])


class Regime(Named):
    tenths: dict[IceType, Annotated[float, within(0, 10)] | None] | None = field(
        "Concentration of each ice type", help="Each 0 or 1 to 10, at most 10 in all; the rest is ice-free."
    )
    escorted: bool | None = field("Escorted by an icebreaker", default=False)
    speed_knots: float | None = number("Intended speed", 0.1, 40, help="Needed only at elevated risk.")

    def conflicts(self) -> Iterator[Conflict]:
        shares = {ice_type: share for ice_type, share in (self.tenths or {}).items() if share}
        for ice_type, share in shares.items():
            if share < 1:
                yield Conflict(
                    f"tenths.{ice_type}",
                    f"found {share:g}, expected 0, or from 1 to 10: write tenths, not a fraction",
                    f"указано {share:g}, допустимо 0 или от 1 до 10: нужны баллы, а не доли единицы",
                )
        if (total := round(sum(shares.values()), 9)) > 10:
            yield Conflict(
                "tenths",
                f"found {total:.11g} in all, expected at most 10",
                f"в сумме {total:.11g}, допустимо не более 10",
            )

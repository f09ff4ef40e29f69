"""Hull form, propulsion, model tests and escort plans in ice."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.vessel.schema.fields import (
    Conflict,
    Named,
    Part,
    field,
    items,
    not_above,
    not_below,
    number,
    rising,
    within,
)
from shiprules.vessel.schema.sections.core.cross_checks import Core, CrossCheckedPart


class Waterline(CrossCheckedPart):
    draught_m: float | None = number("Draught at the ice waterline", 0.1, 35)
    bow_length_m: float | None = number("Length of the bow", 0.5, 250)
    parallel_length_m: float | None = number("Length of the parallel midbody", 0, 500)
    bow_area_m2: float | None = number("Waterplane area of the bow", 1, 20_000)
    waterline_angle_deg: float | None = number(
        "Waterline angle", 5, 90, help="To the centreline, at a quarter of the breadth."
    )
    stem_angle_deg: float | None = number("Stem angle", 5, 90, help="To the horizontal; not read with a bulbous bow.")
    bow_rake_deg: float | None = number(
        "Rake of the bow", 5, 90, help="Buttock to the horizontal, at a quarter of the breadth."
    )

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        hull = core.hull
        if hull and hull.length_bp_m:
            yield from not_above("bow_length_m", self.bow_length_m, "hull.length_bp_m", hull.length_bp_m)
            yield from not_above("parallel_length_m", self.parallel_length_m, "hull.length_bp_m", hull.length_bp_m)
            if hull.breadth_m:
                rectangle = hull.length_bp_m * hull.breadth_m
                yield from not_above("bow_area_m2", self.bow_area_m2, "hull.length_bp_m × hull.breadth_m", rectangle)


class HullForm(Waterline):
    draught_m: float | None = number("Draught at the upper ice waterline", 0.1, 35, help="By default hull.draught_m.")
    bulbous_bow: bool | None = field("Bulbous bow")
    flare_angle_deg: float | None = number(
        "Mean flare of the bow", 0, 90, help="From the vertical; it enters no verdict."
    )
    lower: Waterline | None = field("Lower ice waterline")

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        yield from super().conflicts_with_core(core)
        lower = self.lower.draught_m if self.lower else None
        if self.draught_m:
            yield from not_above("lower.draught_m", lower, "ice.hull_form.draught_m", self.draught_m)
        elif core.hull:
            yield from not_above("lower.draught_m", lower, "hull.draught_m", core.hull.draught_m)


class Propulsion(CrossCheckedPart):
    drive: Literal["mechanical", "electric", "hydraulic"] | None = field(
        "Drive", help="By default electric on a diesel-electric plant, and mechanical on any other."
    )
    power_kw: float | None = number(
        "Propulsion power",
        50,
        200_000,
        help=(
            "Continuous, to all propellers, after any restriction. By default that of the main engines and any shaft "
            "motor, or of the propulsion motors. It is never taken above energy.propulsion_limit_kw."
        ),
    )
    open_water_speed_knots: float | None = number("Top speed in open water", 3, 45)
    astern_speed_knots: float | None = number("Top speed astern in open water", 1, 45)
    bollard_pull_kn: float | None = number(
        "Bollard pull",
        5,
        20_000,
        help="All propellers, ahead. By default estimated from the power, for up to three propellers.",
    )
    astern_thrust_ratio: float | None = number("Thrust astern over thrust ahead", 0.2, 1, default=0.8)
    open_water_resistance_kn: float | None = number(
        "Open-water resistance at top speed", 1, 10_000, help="For a brash channel."
    )

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        if self.drive == "mechanical" and core.machinery and core.machinery.power_plant == "diesel_electric":
            yield Conflict(
                "drive",
                "found mechanical, but machinery.power_plant is diesel_electric; expected electric or hydraulic",
                "указано mechanical, но machinery.power_plant — diesel_electric; допустимо electric или hydraulic",
            )


class TankReading(Part):
    speed_m_s: float | None = number("Model speed", 0.01, 5)
    total_n: float | None = number("Total resistance in ice", 0, 20_000)
    open_water_n: float | None = number("Resistance in open water", 0, 20_000)

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_below("total_n", self.total_n, "open_water_n", self.open_water_n)


class ModelTest(Named):
    scale: float | None = number("Scale, ship to model", 5, 100)
    model_thickness_m: float | None = number("Thickness of the model ice", 0.001, 0.3)
    concentration_tenths: float | None = number("Concentration", 1, 10)
    astern: bool | None = field("Going astern", default=False)
    ice_density_t_m3: float | None = number("Density of the model ice", 0.7, 0.98)
    water_density_t_m3: float | None = number("Density of the tank water", 0.99, 1.04, default=1.0)
    static_n: float | None = number("Static ice resistance of the model", 0, 20_000, help="As the speed tends to zero.")
    points: list[TankReading] | None = items("Readings, by rising speed", least=2)

    def conflicts(self) -> Iterator[Conflict]:
        yield from rising("points[{}].speed_m_s", [point.speed_m_s for point in self.points or ()])


class Floe(Part):
    length_m: float | None = number("Floe length along the track", 5, 5000)
    width_m: float | None = number("Floe width", 5, 5000)
    static_kn: float | None = number("Ice resistance at rest", 0, 200_000)
    slope_kn_per_knot: float | None = number("Rise of ice resistance with speed", 0, 200_000)
    pack_force_kn: float | None = number("Force of the surrounding ice", 0, 200_000)
    opening_coefficients: list[Annotated[float, within(-10, 10)]] | None = items(
        "Change of resistance with the opening",
        least=3,
        most=3,
        help="c1, c2, c3 of 1 + c1·z + c2·z² + c3·z³, where z is the opening over half the breadth.",
    )
    side_force_ratio: float | None = number("Side force over resistance", 0, 10, help="Shimansky's η2.")
    drag_coefficient: float | None = number("Drag coefficient of the floe", 0, 10)
    ship_added_mass: float | None = number("Added mass ratio, ship", 0, 10)
    floe_added_mass: float | None = number("Added mass ratio, floe", 0, 10)


class Convoy(Named):
    tactic: Literal["one_icebreaker", "two_icebreakers", "sinuous", "independent"] | None = field("Tactic")
    icebreaker_breadth_m: float | None = number("Icebreaker breadth", 5, 60)
    second_breadth_m: float | None = number("Breadth of the second icebreaker", 5, 60)
    clearance_m: float | None = number("Clearance, both sides together", 0, 100, default=0)
    track_spacing_m: float | None = number("Spacing of the icebreakers' centrelines", 0, 500)
    turning_diameter_m: float | None = number("Icebreaker's turning diameter in open water", 50, 3000)
    amplitude_m: float | None = number(
        "Amplitude of the sinuous channel", 1, 1000, help="By default 0.6 of the ship's breadth."
    )
    wavelength_m: float | None = number("Wavelength of the channel", 10, 20_000)
    thickness_m: float | None = number("Ice thickness", 0.01, 10)
    speed_knots: float | None = number("Speed", 0.5, 40)
    power_kw: float | None = number("Main-engine power used", 50, 200_000, help="Give it to get the CO₂ index.")
    auxiliary_power_kw: float | None = number("Auxiliary power used", 0, 60_000)
    f_j: float | None = number("Ice-class correction to power", 0.3, 1, default=1)
    floe: Floe | None = field("Floe to push aside")

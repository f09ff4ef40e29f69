"""The `energy` section: inputs for the energy-efficiency rules."""

from collections.abc import Iterator
from typing import Literal

from shiprules.vessel.schema.choices import Fuel
from shiprules.vessel.schema.fields import Conflict, Named, Part, distinct, field, items, not_above, number, rising
from shiprules.vessel.schema.sections.core.cross_checks import Core, CrossCheckedPart
from shiprules.vessel.schema.sections.energy.annual_reports import AnnualReport


class CurvePoint(Part):
    speed_knots: float | None = number("Speed", 1, 60)
    power_kw: float | None = number("Power of all engines", 10, 400_000)


_TANK_DEFAULT = "Has a default for lng, hfo and diesel."


class FuelTank(Part):
    fuel: Fuel | None = field("Fuel in the tank")
    volume_m3: float | None = number("Tank volume", 0.1, 300_000)
    density_kg_m3: float | None = number("Fuel density", 400, 1100, help=_TANK_DEFAULT)
    filling: float | None = number("Filling ratio", 0.5, 1, help=_TANK_DEFAULT)


class Innovation(Part):
    kind: Literal["propulsion", "auxiliary"] | None = field("Power that it saves")
    power_kw: float | None = number("Verified power saved", 0, 20_000)
    availability: float | None = number("Availability factor", 0, 1)
    demand_kw: float | None = number(
        "Auxiliary power needed to run it",
        0,
        20_000,
        default=0,
        help="For a propulsion device only, such as the blowers of air lubrication.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.demand_kw and self.kind == "auxiliary":
            yield Conflict(
                "demand_kw",
                "expected only when kind is propulsion; for an auxiliary device, subtract it from power_kw",
                "допустимо, только если kind — propulsion; для вспомогательного устройства вычтите её из power_kw",
            )


class Crane(Part):
    count: int | None = number("Number of like cranes", 1, 12, default=1)
    swl_t: float | None = number("Safe working load", 1, 5000)
    reach_m: float | None = number("Reach at that load", 2, 150)


class BoilOff(Part):
    compressor: Literal["none", "low_pressure", "high_pressure"] | None = field(
        "Compressor that feeds boil-off gas to the engines",
        help="Four-stroke engines usually take low pressure, and two-stroke engines high pressure.",
    )
    reliquefied_share: float | None = number(
        "Share of the boil-off that is reliquefied", 0, 1, help="0 if there is no reliquefaction plant."
    )
    rate_pct_day: float | None = number("Design boil-off rate, of the cargo volume", 0.02, 0.5)
    cooling_cop: float | None = number("Coefficient of performance of the cooling plant", 0.1, 0.5, default=0.166)
    compressor_kwh_kg: float | None = number("Energy use of the high-pressure compressor", 0.1, 1, default=0.33)


class CiiFactors(Part):
    f_i: bool | None = field("Ice-class capacity factor", default=False)
    f_m: bool | None = field("Factor for ice classes IA and IA Super", default=False)
    f_c: bool | None = field("Chemical-tanker factor", default=False)
    f_ivse: bool | None = field("Factor for a self-unloading bulk carrier", default=False)


_LOSS = "Fuel bunkered over fuel burnt: 1.02-1.04 for heavy fuel, 1 plus the methane slip for LNG."


class FuelSwitch(Named):
    from_fuel: Fuel | None = field("Present fuel")
    to_fuel: Fuel | None = field("New fuel")
    from_loss_factor: float | None = number("Loss factor of the present fuel", 1, 1.1, default=1, help=_LOSS)
    to_loss_factor: float | None = number("Loss factor of the new fuel", 1, 1.1, default=1, help=_LOSS)
    cii: float | None = number("CII on the present fuel", 0.1, 1000, unit="g/(t·nm)")


class RouteLeg(Named):
    distance_nm: float | None = number("Length of the leg", 0.1, 30_000)
    speed_knots: float | None = number("Speed on the leg", 0.1, 60)
    main_power_kw: float | None = number("Main-engine power used", 10, 400_000)
    auxiliary_power_kw: float | None = number("Auxiliary power used", 0, 60_000)


_LOST_DEADWEIGHT = {"structural_enhancement_t", "side_loaders_t", "roro_ramps_t"}


class Energy(CrossCheckedPart):
    reference_speed_knots: float | None = number(
        "Reference speed",
        3,
        60,
        help="In calm deep water, at the index's capacity and propulsion power, with no overridable limit.",
    )
    speed_power_curve: list[CurvePoint] | None = items(
        "Speed-power curve", least=2, help="In the same condition as the reference speed; speed and power both rise."
    )
    limited_speed_knots: float | None = number("Speed at the limited power", 3, 60)
    eexi_approximations: bool | None = field("Allow EEXI's approximate speed and consumption", default=False)
    auxiliary_power_kw: float | None = number("Auxiliary power from the technical file", 0, 60_000)
    propulsion_limit_kw: float | None = number("Permanent limit on propulsion power", 100, 400_000)
    verified_eedi: float | None = number("Attained EEDI on the IEE certificate", 0.5, 500, unit="g/(t·nm)")
    eexi_main_power_kw: float | None = number(
        "Main-engine power in the EEXI technical file",
        50,
        400_000,
        help="The approved P_ME of all engines. It is used only for a power limit together with a shaft generator.",
    )
    boil_off: BoilOff | None = field("Boil-off gas of an LNG carrier")
    weather_factor: float | None = number("Weather factor from the technical file", 0.5, 1)
    standard_weather_factor: bool | None = field("Take the weather factor from the standard curve", default=False)
    fuel_tanks: list[FuelTank] | None = items("Fuel tanks", help="On a dual-fuel ship: every tank, gas and liquid.")
    innovations: list[Innovation] | None = items("Energy-saving technologies", default=[])
    international_voyages: bool | None = field("International voyages", default=True)
    polar_category: Literal["A", "B", "C", "none"] | None = field("Polar Code category")
    common_structural_rules: bool | None = field("Built to the Common Structural Rules", default=False)
    shuttle_tanker: bool | None = field("Shuttle tanker with redundant propulsion", default=False)
    dp_shuttle_tanker: bool | None = field(
        "Shuttle tanker with dynamic positioning",
        default=False,
        help="For CII: it has dynamic positioning and gear to load crude oil at offshore installations.",
    )
    self_unloading: bool | None = field(
        "Self-unloading bulk carrier", default=False, help="It discharges by its own boom conveyor or pipeline."
    )
    high_speed_craft: bool | None = field("High-speed craft", default=False)
    structural_enhancement_t: float | None = number("Deadweight lost to voluntary strengthening", 0, 10_000, default=0)
    side_loaders_t: float | None = number("Deadweight lost to side loaders", 0, 10_000, default=0)
    roro_ramps_t: float | None = number("Deadweight lost to ro-ro ramps", 0, 10_000, default=0)
    cranes: list[Crane] | None = items("Cranes", default=[])
    cii_factors: CiiFactors | None = field(
        "Correction factors claimed for CII",
        help="A factor may be claimed only if it is in the EEDI or EEXI technical file.",
    )
    annual_reports: list[AnnualReport] | None = items("Annual fuel reports")
    fuel_switches: list[FuelSwitch] | None = items("Fuel switches to compare")
    route_legs: list[RouteLeg] | None = items("Legs of a route")
    alternative_fuel: Fuel | None = field("Fuel to compare the route with")

    def conflicts(self) -> Iterator[Conflict]:
        if curve := self.speed_power_curve:
            yield from rising("speed_power_curve[{}].speed_knots", [point.speed_knots for point in curve])
            yield from rising("speed_power_curve[{}].power_kw", [point.power_kw for point in curve])
        if self.annual_reports:
            yield from distinct("annual_reports[{}].year", [report.year for report in self.annual_reports])
        if limited := self.limited_speed_knots:
            yield from not_above(
                "limited_speed_knots", limited, "energy.reference_speed_knots", self.reference_speed_knots
            )

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        if (lost := _LOST_DEADWEIGHT & self.__pydantic_fields_set__) and core.hull and core.hull.deadweight_t:
            for name in sorted(lost):
                yield from not_above(name, getattr(self, name), "hull.deadweight_t / 4", core.hull.deadweight_t / 4)

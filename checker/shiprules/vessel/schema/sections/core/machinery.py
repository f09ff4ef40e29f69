"""The `machinery` section: engines, propellers and manoeuvring aids."""

from collections.abc import Iterator, Sequence
from typing import Literal

from shiprules.vessel.schema.choices import Fuel
from shiprules.vessel.schema.fields import Conflict, Part, below, field, items, not_above, not_below, number

# No engine burns less than this, in g/kWh. A lower figure is a mistake, or belongs to another fuel.
_LEAST_SFC = {"diesel": 140, "lfo": 140, "hfo": 145, "methanol": 260, "ethanol": 200}
SFC_RANGE = 110, 600


def plausible_sfc(name: str, sfc: float | None, fuel: Fuel | None) -> Sequence[Conflict]:
    least = _LEAST_SFC.get(fuel or "", 0)
    if sfc is None or sfc >= least:
        return ()
    return [
        Conflict(
            name,
            f"found {sfc:g}, expected at least {least} g/kWh on {fuel}",
            f"указано {sfc:g}, для топлива {fuel} допустимо не менее {least} г/(кВт·ч)",
        )
    ]


class GasMode(Part):
    fuel: Fuel | None = field("Gas fuel")
    sfc_g_kwh: float | None = number("Gas consumption", *SFC_RANGE)
    pilot_fuel: Fuel | None = field("Pilot fuel", default="diesel")
    pilot_sfc_g_kwh: float | None = number("Pilot fuel consumption", 0, 50)

    def conflicts(self) -> Iterator[Conflict]:
        yield from plausible_sfc("sfc_g_kwh", self.sfc_g_kwh, self.fuel)


class MainGasMode(GasMode):
    limited_sfc_g_kwh: float | None = number("Gas consumption at the limited power", *SFC_RANGE)
    limited_pilot_sfc_g_kwh: float | None = number("Pilot fuel consumption at the limited power", 0, 50)

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        yield from plausible_sfc("limited_sfc_g_kwh", self.limited_sfc_g_kwh, self.fuel)


class Engine(Part):
    fuel: Fuel | None = field("Fuel")
    sfc_g_kwh: float | None = number(
        "Specific fuel consumption",
        *SFC_RANGE,
        help="At 75 % MCR for a main engine and 50 % for an auxiliary; the liquid mode of a dual-fuel engine.",
    )
    gas_mode: GasMode | None = field("Gas mode of a dual-fuel engine")

    def conflicts(self) -> Iterator[Conflict]:
        yield from plausible_sfc("sfc_g_kwh", self.sfc_g_kwh, self.fuel)


class MainEngine(Engine):
    gas_mode: MainGasMode | None = field("Gas mode of a dual-fuel engine")
    count: int | None = number("Number of like engines", 1, 12, default=1)
    mcr_kw: float | None = number("Rated power (MCR) of one engine", 50, 100_000)
    limited_mcr_kw: float | None = number(
        "Overridable power limit of one engine", 5, 100_000, help="For EEXI: from 0.1 of mcr_kw up to it."
    )
    limited_sfc_g_kwh: float | None = number("Fuel consumption at the limited power", *SFC_RANGE)

    def conflicts(self) -> Iterator[Conflict]:
        yield from plausible_sfc("sfc_g_kwh", self.sfc_g_kwh, self.fuel)
        if self.limited_sfc_g_kwh:
            yield from plausible_sfc("limited_sfc_g_kwh", self.limited_sfc_g_kwh, self.fuel)
        if self.limited_mcr_kw and self.mcr_kw:
            yield from not_above("limited_mcr_kw", self.limited_mcr_kw, "mcr_kw", self.mcr_kw)
            yield from not_below("limited_mcr_kw", self.limited_mcr_kw, "0.1 × mcr_kw", 0.1 * self.mcr_kw)


class ShaftMotor(Part):
    input_kw: float | None = number("Shaft motor, total rated input", 10, 30_000)
    efficiency: float | None = number("Shaft motor efficiency", 0.8, 1)
    generator_efficiency: float | None = number("Generator efficiency", 0.8, 1)


class PropulsionMotors(Part):
    output_kw: float | None = number("Propulsion motors, total rated output", 50, 200_000)
    efficiency: float | None = number(
        "Efficiency from generator to motor output", 0.8, 1, help="0.913 is assumed on an LNG carrier only."
    )


class Propellers(Part):
    count: int | None = number("Number of propellers", 1, 6)
    diameter_m: float | None = number("Propeller diameter", 0.1, 13)
    pitch: Literal["fixed", "controllable"] | None = field("Propeller pitch")


_NONE_IS_ZERO = "0 means none."


class Machinery(Part):
    power_plant: Literal["diesel", "diesel_electric", "steam_turbine", "hybrid"] | None = field(
        "Power plant",
        default="diesel",
        help="Diesel: the engines drive the shaft. An LNG carrier or a cruise ship must state it.",
    )
    main_engines: list[MainEngine] | None = items(
        "Main engines", help="On a diesel-electric LNG carrier, the generator engines."
    )
    auxiliary: Engine | None = field("Auxiliary engines")
    shaft_generator_kw: float | None = number("Shaft generators, total rated output", 0, 30_000, default=0)
    shaft_motor: ShaftMotor | None = field("Shaft motor")
    propulsion_motors: PropulsionMotors | None = field("Propulsion motors")
    propellers: Propellers | None = field("Propellers")
    bow_thruster_kw: float | None = number("Bow thruster power", 0, 30_000, help=_NONE_IS_ZERO)
    stern_thruster_kw: float | None = number("Stern thruster power", 0, 30_000, default=0, help=_NONE_IS_ZERO)
    high_lift_rudder: bool | None = field("High-lift rudder", default=False, help="Schilling, Becker or equal.")
    azimuth_propulsion: bool | None = field("Azimuth main drives", default=False)
    service_speed_knots: float | None = number("Service speed in open water", 3, 60)
    rudder_count: int | None = number("Number of rudders", 0, 8, default=1)

    def conflicts(self) -> Iterator[Conflict]:
        if self.shaft_generator_kw and self.main_engines and all(engine.mcr_kw for engine in self.main_engines):
            mcr = sum((engine.count or 1) * (engine.mcr_kw or 0) for engine in self.main_engines)
            yield from below("shaft_generator_kw", self.shaft_generator_kw, "Σ count × mcr_kw", mcr)
        motors = self.propulsion_motors
        if motors and (motors.output_kw or motors.efficiency) and self.power_plant not in ("diesel_electric", "hybrid"):
            yield Conflict(
                "propulsion_motors",
                "expected only when machinery.power_plant is diesel_electric or hybrid",
                "допустимо, только если machinery.power_plant — diesel_electric или hybrid",
            )

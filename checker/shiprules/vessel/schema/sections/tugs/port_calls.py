"""The `port_calls` section: port calls and the tugs booked for them."""

from collections.abc import Iterator
from typing import Literal

from shiprules.vessel.schema.fields import Conflict, Named, Part, distinct, field, items, not_above, number

_NEVER_ESTIMATED = "Pull and power are never estimated from each other: give the one that the port's table tests."


class Tug(Part):
    name: str | None = field("Tug's name")
    bollard_pull_tf: float | None = number("Bollard pull", 0.5, 200, help=_NEVER_ESTIMATED)
    power_kw: float | None = number("Tug's power", 20, 15_000, help=_NEVER_ESTIMATED)
    escort: bool | None = field(
        "Booked as an escort",
        help=(
            "True: booked as an escort, and registered, approved or shown fit for it as the local rules ask. "
            "False: booked for berthing only."
        ),
    )
    braking_force_kips: float | None = number(
        "Registered braking force",
        1,
        500,
        help=(
            "As registered with the San Francisco Clearing House; 1 kip is 0.4536 tf. It is never estimated from pull."
        ),
    )
    shaft_power_kw: float | None = number(
        "Tug's shaft power",
        20,
        15_000,
        help="For an escort in Puget Sound. If it is left out, 90 % of power_kw counts towards a pass.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("shaft_power_kw", self.shaft_power_kw, "power_kw", self.power_kw)


class EscortZone(Part):
    zone: int = number("Number of the zone", 1, 6, required=True, help="The matrix has the zones 1, 2, 4 and 6.")
    current_knots: float | None = number(
        "Current running with the ship",
        0,
        10,
        help="The predicted current. Give 0 at slack water, or when the ship goes against the current.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.zone in (3, 5):
            yield Conflict(
                "zone",
                f"found {self.zone}, expected 1, 2, 4 or 6; leave out the zones that the matrix does not have",
                f"указано {self.zone}, нужно 1, 2, 4 или 6; не указывайте зоны, которых нет в таблице",
            )


class PortCall(Named):
    port: str | None = field("Port", help="Its name or UN/LOCODE. Case, accents, spaces and punctuation do not matter.")
    terminal: str | None = field("Terminal")
    movement: Literal["arrival", "departure"] | None = field("Arrival or departure")
    tide: Literal["flood", "ebb"] | None = field("Tide")
    berthing_side: Literal["port", "starboard"] | None = field("Ship's side to the quay")
    draught_m: float | None = number("Draught at this call", 0.1, 35, help="Left out, hull.draught_m is taken.")
    wind_knots: float | None = number("Wind speed", 0, 100)
    windage_area_m2: float | None = number(
        "Windage area",
        10,
        30_000,
        help="The side area above water. Forth Ports takes length overall × height above water.",
    )
    pilot_tug_count: int | None = number(
        "Number of tugs that the pilot or the berth sets",
        0,
        10,
        help="Only Hong Kong's rule reads it, and no call there passes without it.",
    )
    tank_contents: Literal["oil", "other", "ballast", "gas_free"] | None = field(
        "Contents of the cargo tanks",
        help=(
            "oil: petroleum oil in bulk, in any amount above residues. other: only other bulk liquid or gas. "
            "ballast: empty and not gas-free, which includes inerted tanks. gas_free: empty and gas-free."
        ),
    )
    oil_cargo_t: float | None = number("Oil carried as cargo", 0, 700_000)
    flashpoint_c: float | None = number("Flashpoint of the last cargo", -200, 400)
    displacement_t: float | None = number(
        "Displacement on this transit",
        0,
        700_000,
        above_low=True,
        help="If it is left out, hull.displacement_t is taken.",
    )
    escort_zones: list[EscortZone] | None = items(
        "Escort zones entered",
        most=4,
        help=(
            "For San Francisco: each zone of the braking force matrix that the transit enters. "
            "If the tugs change from zone to zone, make each stretch a call of its own."
        ),
    )
    rosario_strait: bool | None = field(
        "The transit enters Rosario Strait",
        help="For Puget Sound. The connected waterways east of the strait count too.",
    )
    escort_waiver: bool | None = field(
        "The ship relies on a waiver of the escort",
        default=False,
        help="An exemption, an approved alternative or the authority's leave. A reviewer must then confirm it.",
    )
    tugs: list[Tug] | None = items(
        "Tugs booked",
        most=10,
        keeps_empty=True,
        help="Left out: not yet known, and the finding says what to book. An empty list: none booked.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from distinct("escort_zones[{}].zone", [each and each.zone for each in self.escort_zones or ()])
        if self.oil_cargo_t and self.tank_contents not in (None, "oil"):
            found = f"{self.oil_cargo_t:.10g}"
            yield Conflict(
                "oil_cargo_t",
                f"found {found}, expected 0 because tank_contents is {self.tank_contents}",
                f"указано {found}, но при tank_contents = {self.tank_contents} допустим только 0",
            )

"""The `eu` section: each year's fuel within the scope of FuelEU Maritime and the EU Emissions Trading System."""

from collections.abc import Iterator
from typing import Any, Literal

from shiprules.vessel.schema.choices import EuFuel
from shiprules.vessel.schema.fields import Conflict, Part, Yearly, distinct, field, items, not_above, number

# The origins that Annex II of FuelEU lists for each fuel. Any other fuel is fossil only.
_ORIGINS = {
    "diesel": ("fossil", "rfnbo"),
    "lng": ("fossil", "bio", "rfnbo"),
    "methanol": ("fossil", "bio", "rfnbo"),
    "hydrogen": ("fossil", "rfnbo"),
    "ammonia": ("fossil", "rfnbo"),
    "ethanol": ("bio",),
    "biodiesel": ("bio",),
    "hvo": ("bio",),
}


def _mass(label: str, help: str) -> Any:
    return number(label, 0, 200_000, default=0, help=help)


class FuelBatch(Part):
    fuel: EuFuel = field("Fuel", required=True, help="The grade on the bunker delivery note.")
    origin: Literal["fossil", "bio", "rfnbo"] | None = field(
        "Origin of the fuel",
        help=(
            "If it is left out, biodiesel, HVO and ethanol are biofuels and the others are fossil. "
            "An RFNBO is a renewable fuel of non-biological origin."
        ),
    )
    consumer: Literal["otto_medium", "otto_slow", "diesel_slow", "lean_burn", "boiler", "fuel_cell"] | None = field(
        "What burns the fuel", help="Needed for LNG, because it sets the methane slip. See the monitoring plan."
    )
    certified_g_mj: float | None = number(
        "Certified emissions, E",
        -300,
        100,
        help=(
            "From the proof of sustainability. List a batch that has none, or is made from food or feed crops, "
            "as the worst fossil fuel of its type."
        ),
    )
    combustion_g_mj: float | None = number(
        "Certified emissions in use, e_u", 0, 80, help="From an RFNBO's proof of sustainability."
    )
    intra_t: float | None = _mass(
        "Burnt between two EU ports",
        ("From the EU MRV emissions report. EEA ports count as EU ports where the rule applies there."),
    )
    port_t: float | None = _mass("Burnt within EU ports", "From the EU MRV emissions report.")
    extra_t: float | None = _mass(
        "Burnt between an EU port and a port outside",
        "From the EU MRV emissions report. Give the whole voyage's fuel; the rules halve it.",
    )
    outermost_t: float | None = _mass(
        "Burnt to or from an outermost region",
        ("Between two EU ports, at least one in an outermost region. Give the whole voyage's fuel."),
    )
    exempt_t: float | None = _mass(
        "Burnt on exempted voyages",
        ("On voyages and in ports that a Member State has exempted under FuelEU, Article 2(3)-(6)."),
    )
    ice_t: float | None = _mass("Of the voyages' fuel, burnt in ice", "Count half for each voyage that counts half.")

    def conflicts(self) -> Iterator[Conflict]:
        origins = _ORIGINS.get(self.fuel, ("fossil",))
        if self.origin and self.origin not in origins:
            listed = ", ".join(origins)
            yield Conflict(
                "origin",
                f"found {self.origin}, but FuelEU lists {self.fuel} only as: {listed}. Check the fuel and its origin",
                f"указано {self.origin}, но для {self.fuel} в FuelEU есть только: {listed}. Проверьте топливо и его "
                "происхождение",
            )
        voyages = (self.intra_t or 0) + ((self.extra_t or 0) + (self.outermost_t or 0)) / 2
        yield from not_above("ice_t", self.ice_t, "intra_t + (extra_t + outermost_t) / 2", voyages)


_FROM_TECHNICAL_FILE = "From the verified EEDI or EEXI technical file."
_FROM_DATABASE = "In tonnes of CO₂ equivalent, from the FuelEU database."


class EuReport(Yearly):
    year: int = number("Calendar year", 2000, 2100, required=True)
    fuels: list[FuelBatch] | None = items(
        "Fuels burnt on EU voyages",
        most=30,
        help=(
            "Give each part of a blend, each certified batch and each kind of gas engine as an item of its own. "
            "Leave out voyages between two ports outside the EU."
        ),
    )
    shore_power_kwh: float | None = number("Shore power taken in EU ports", 0, 100_000_000, default=0)
    wind_power_kw: float | None = number(
        "Effective power of wind propulsion", 0, 20_000, default=0, help=_FROM_TECHNICAL_FILE
    )
    propulsion_power_kw: float | None = number(
        "Propulsion power, for the wind reward", 100, 400_000, help=_FROM_TECHNICAL_FILE
    )
    ice_deductions: bool | None = field("The company asks for the ice deductions", default=False)
    distance_nm: float | None = number(
        "Distance within the scope of FuelEU",
        1,
        250_000,
        help="Needed for the deduction for sailing in ice. Count half of each voyage that counts half.",
    )
    ice_distance_nm: float | None = number("Of that distance, sailed in ice", 0, 250_000)
    banked_t: float | None = number("Surplus banked from earlier years", 0, 1_000_000, default=0, help=_FROM_DATABASE)
    borrowed_last_year_t: float | None = number(
        "Borrowed in the year before",
        0,
        100_000,
        help="In tonnes of CO₂ equivalent, without the 10 % surcharge. Give 0 if nothing was borrowed.",
    )
    borrow: bool | None = field("Borrow from next year if that is needed and allowed", default=False)
    pool_transfer_t: float | None = number(
        "Received from a pool (+) or given to it (−)", -1_000_000, 1_000_000, default=0, help=_FROM_DATABASE
    )
    earlier_penalty_years: int | None = number("Years in a row with a penalty, just before this one", 0, 75, default=0)
    surrendered_allowances: int | None = number(
        "Allowances surrendered for this ship",
        0,
        5_000_000,
        help="This ship's share of what the company surrendered in the Union Registry.",
    )
    allowance_price_eur: float | None = number(
        "Price of one allowance", 1, 1000, help="What you paid or expect to pay. Without it no cost is given."
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("ice_distance_nm", self.ice_distance_nm, "distance_nm", self.distance_nm)


class Eu(Part):
    carries_cargo_or_passengers: bool | None = field(
        "Carries cargo or passengers for commercial purposes",
        help="Needed for a tug, an icebreaker, an offshore vessel, a submersible or a ship of another type.",
    )
    annual_reports: list[EuReport] | None = items("Yearly reports for the EU")

    def conflicts(self) -> Iterator[Conflict]:
        yield from distinct("annual_reports[{}].year", [report.year for report in self.annual_reports or ()])

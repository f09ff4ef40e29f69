"""A year's fuel and distance, with the corrections and biofuels claimed for its CII."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.vessel.schema.choices import Fuel
from shiprules.vessel.schema.fields import Conflict, Part, Yearly, field, items, not_above, number, within
from shiprules.vessel.schema.sections.core.machinery import SFC_RANGE, plausible_sfc

TonnesByFuel = dict[Fuel, Annotated[float, within(0, 200_000)] | None]
CorrectionKind = Literal["ice", "safety", "sts", "reefers", "cargo_cooling", "electric_pumps", "boiler", "engine_pumps"]


class Correction(Part):
    kind: CorrectionKind | None = field(
        "Kind of correction",
        help=(
            "ice and safety need fuel_t and distance_nm; sts, boiler and engine_pumps need fuel_t; "
            "reefers, cargo_cooling and electric_pumps need energy_kwh, fuel and sfc_g_kwh."
        ),
    )
    fuel_t: TonnesByFuel | None = field("Fuel claimed, by kind", help="A part of the report's own fuel_t.")
    distance_nm: float | None = number(
        "Distance in the excluded periods", 0, 250_000, help="A part of the report's own distance."
    )
    energy_kwh: float | None = number("Metered electric energy", 0, 200_000_000)
    reefer_days: float | None = number(
        "Container-days of reefers in use",
        0,
        2_000_000,
        help=(
            "At sea and in ports without shore power; used when energy_kwh is absent. "
            "A port call counts as the mean of the reefers on arrival and on departure, times its days."
        ),
    )
    fuel: Fuel | None = field("Fuel of the engines that made the energy")
    sfc_g_kwh: float | None = number(
        "Specific fuel consumption of those engines",
        *SFC_RANGE,
        help="From the technical file. With no such file, give 175 for a two-stroke engine or 200 for a four-stroke.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from plausible_sfc("sfc_g_kwh", self.sfc_g_kwh, self.fuel)


class Biofuel(Part):
    mass_t: float | None = number("Mass of the whole blend", 0, 200_000, above_low=True)
    bio_mass_t: float | None = number("Mass of its biofuel part", 0, 200_000)
    fossil_fuel: Fuel | None = field(
        "Fossil fuel of the blend", help="The rest of the blend, and the fossil equivalent of the biofuel."
    )
    certified: bool | None = field("Has a proof of sustainability from an international scheme", default=False)
    wtw_g_mj: float | None = number("Well-to-wake emissions of the biofuel part", -200, 150)
    lcv_mj_kg: float | None = number("Lower calorific value of the biofuel part", 15, 52)

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("bio_mass_t", self.bio_mass_t, "mass_t", self.mass_t)


class AnnualReport(Yearly):
    distance_nm: float | None = number("Distance over ground", 1, 250_000)
    fuel_t: TonnesByFuel | None = field("Fuel burnt, by kind")
    biofuels: list[Biofuel] | None = items(
        "Biofuels and blends burnt", default=[], help="Do not count them in fuel_t as well."
    )
    corrections: list[Correction] | None = items(
        "CII corrections claimed",
        default=[],
        help="Claims for cargo must leave out the periods claimed for ice or safety.",
    )
    corrections_complete: bool | None = field("Every correction for the year is given", default=False)

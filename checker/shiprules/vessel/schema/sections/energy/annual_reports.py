"""A year's fuel and distance, with the corrections and biofuels claimed for its CII."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.choices import Fuel
from shiprules.vessel.schema.fields import Conflict, Part, Yearly, field, items, not_above, number, within
from shiprules.vessel.schema.sections.core.machinery import SFC_RANGE, plausible_sfc

TonnesByFuel = dict[Fuel, Annotated[float, within(0, 200_000)] | None]
CorrectionKind = Literal["ice", "safety", "sts", "reefers", "cargo_cooling", "electric_pumps", "boiler", "engine_pumps"]


class Correction(Part):
    kind: CorrectionKind | None = field(
        "Kind of correction",
        "Вид поправки",
        help=Text(
            "ice and safety need fuel_t and distance_nm; sts, boiler and engine_pumps need fuel_t; "
            "reefers, cargo_cooling and electric_pumps need energy_kwh, fuel and sfc_g_kwh.",
            "Для ice и safety нужны fuel_t и distance_nm; для sts, boiler и engine_pumps — fuel_t; "
            "для reefers, cargo_cooling и electric_pumps — energy_kwh, fuel и sfc_g_kwh.",
        ),
    )
    fuel_t: TonnesByFuel | None = field(
        "Fuel claimed, by kind",
        "Заявленное топливо по видам",
        help=Text("A part of the report's own fuel_t.", "Часть топлива fuel_t самого отчёта."),
    )
    distance_nm: float | None = number(
        "Distance in the excluded periods",
        "Расстояние за исключаемые периоды",
        0,
        250_000,
        help=Text("A part of the report's own distance.", "Часть расстояния самого отчёта."),
    )
    energy_kwh: float | None = number("Metered electric energy", "Электроэнергия по счётчику", 0, 200_000_000)
    reefer_days: float | None = number(
        "Container-days of reefers in use",
        "Контейнеро-сутки работы рефконтейнеров",
        0,
        2_000_000,
        help=Text(
            "At sea and in ports without shore power; used when energy_kwh is absent. "
            "A port call counts as the mean of the reefers on arrival and on departure, times its days.",
            "В море и в портах без берегового питания; учитываются, если нет energy_kwh. "
            "Для стоянки берут среднее число рефконтейнеров на приход и отход, умноженное на её сутки.",
        ),
    )
    fuel: Fuel | None = field("Fuel of the engines that made the energy", "Топливо двигателей, выработавших энергию")
    sfc_g_kwh: float | None = number(
        "Specific fuel consumption of those engines",
        "Удельный расход топлива этих двигателей",
        *SFC_RANGE,
        help=Text(
            "From the technical file. With no such file, give 175 for a two-stroke engine or 200 for a four-stroke.",
            "По техническому файлу. Если его нет, укажите 175 для двухтактного двигателя или 200 для четырёхтактного.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from plausible_sfc("sfc_g_kwh", self.sfc_g_kwh, self.fuel)


class Biofuel(Part):
    mass_t: float | None = number("Mass of the whole blend", "Масса всей смеси", 0, 200_000, above_low=True)
    bio_mass_t: float | None = number("Mass of its biofuel part", "Масса биокомпонента", 0, 200_000)
    fossil_fuel: Fuel | None = field(
        "Fossil fuel of the blend",
        "Ископаемое топливо смеси",
        help=Text(
            "The rest of the blend, and the fossil equivalent of the biofuel.",
            "Остальная часть смеси и ископаемый аналог биотоплива.",
        ),
    )
    certified: bool | None = field(
        "Has a proof of sustainability from an international scheme",
        "Есть подтверждение устойчивости по международной схеме",
        default=False,
    )
    wtw_g_mj: float | None = number(
        "Well-to-wake emissions of the biofuel part", "Выбросы биокомпонента за жизненный цикл", -200, 150
    )
    lcv_mj_kg: float | None = number(
        "Lower calorific value of the biofuel part", "Низшая теплота сгорания биокомпонента", 15, 52
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("bio_mass_t", self.bio_mass_t, "mass_t", self.mass_t)


class AnnualReport(Yearly):
    distance_nm: float | None = number("Distance over ground", "Пройденное расстояние", 1, 250_000)
    fuel_t: TonnesByFuel | None = field("Fuel burnt, by kind", "Израсходованное топливо по видам")
    biofuels: list[Biofuel] | None = items(
        "Biofuels and blends burnt",
        "Израсходованное биотопливо и смеси",
        default=[],
        help=Text("Do not count them in fuel_t as well.", "Не включайте их ещё и в fuel_t."),
    )
    corrections: list[Correction] | None = items(
        "CII corrections claimed",
        "Заявленные поправки к CII",
        default=[],
        help=Text(
            "Claims for cargo must leave out the periods claimed for ice or safety.",
            "В грузовые поправки не включают периоды, заявленные как ледовые или связанные с безопасностью.",
        ),
    )
    corrections_complete: bool | None = field(
        "Every correction for the year is given", "Указаны все поправки за год", default=False
    )

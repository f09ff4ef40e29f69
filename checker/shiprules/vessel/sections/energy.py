"""What only the energy-efficiency rules need."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Literal

from shiprules.common.text import Text
from shiprules.vessel.choices import Fuel
from shiprules.vessel.fields import Conflict, Named, Part, distinct, field, items, not_above, number, rising, within

if TYPE_CHECKING:
    from shiprules.vessel.model import Vessel


class CurvePoint(Part):
    speed_knots: float | None = number("Speed", "Скорость", 1, 60)
    power_kw: float | None = number("Power of all engines", "Мощность всех двигателей", 10, 400_000)


_TANK_DEFAULT = Text("Has a default for lng, hfo and diesel.", "Для lng, hfo и diesel есть значение по умолчанию.")


class FuelTank(Part):
    fuel: Fuel | None = field("Fuel in the tank", "Топливо в цистерне")
    volume_m3: float | None = number("Tank volume", "Объём цистерны", 0.1, 300_000)
    density_kg_m3: float | None = number("Fuel density", "Плотность топлива", 400, 1100, help=_TANK_DEFAULT)
    filling: float | None = number("Filling ratio", "Коэффициент заполнения", 0.5, 1, help=_TANK_DEFAULT)


class Innovation(Part):
    kind: Literal["propulsion", "auxiliary"] | None = field("Power that it saves", "Вид сберегаемой мощности")
    power_kw: float | None = number("Verified power saved", "Подтверждённая экономия мощности", 0, 20_000)
    availability: float | None = number("Availability factor", "Коэффициент готовности", 0, 1)


class Crane(Part):
    count: int | None = number("Number of like cranes", "Число одинаковых кранов", 1, 12, default=1)
    swl_t: float | None = number("Safe working load", "Грузоподъёмность крана", 1, 5000)
    reach_m: float | None = number("Reach at that load", "Вылет при этой нагрузке", 2, 150)


class AnnualReport(Named):
    year: int | None = number("Calendar year", "Календарный год", 2000, 2100)
    distance_nm: float | None = number("Distance over ground", "Пройденное расстояние", 1, 250_000)
    fuel_t: dict[Fuel, Annotated[float, within(0, 200_000)] | None] | None = field(
        "Fuel burnt, by kind", "Израсходованное топливо по видам"
    )


_LOSS = Text(
    "Fuel bunkered over fuel burnt: 1.02-1.04 for heavy fuel, 1 plus the methane slip for LNG.",
    "Отношение принятого топлива к сожжённому: 1.02–1.04 для тяжёлого, 1 плюс проскок метана для СПГ.",
)


class FuelSwitch(Named):
    from_fuel: Fuel | None = field("Present fuel", "Исходное топливо")
    to_fuel: Fuel | None = field("New fuel", "Новое топливо")
    from_loss_factor: float | None = number(
        "Loss factor of the present fuel", "Коэффициент потерь исходного топлива", 1, 1.1, default=1, help=_LOSS
    )
    to_loss_factor: float | None = number(
        "Loss factor of the new fuel", "Коэффициент потерь нового топлива", 1, 1.1, default=1, help=_LOSS
    )
    cii: float | None = number("CII on the present fuel", "CII на исходном топливе", 0.1, 1000, unit="g/(t·nm)")


class RouteLeg(Named):
    distance_nm: float | None = number("Length of the leg", "Протяжённость участка", 0.1, 30_000)
    speed_knots: float | None = number("Speed on the leg", "Скорость на участке", 0.1, 60)
    main_power_kw: float | None = number("Main-engine power used", "Мощность главных двигателей", 10, 400_000)
    auxiliary_power_kw: float | None = number("Auxiliary power used", "Вспомогательная мощность", 0, 60_000)


_LOST_DEADWEIGHT = {"structural_enhancement_t", "side_loaders_t", "roro_ramps_t"}


class Energy(Part):
    reference_speed_knots: float | None = number(
        "Reference speed",
        "Расчётная скорость",
        3,
        60,
        help=Text(
            "In calm deep water, at the index's capacity and propulsion power, with no overridable limit.",
            "На тихой глубокой воде при расчётных вместимости и мощности, без снимаемого ограничения.",
        ),
    )
    speed_power_curve: list[CurvePoint] | None = items(
        "Speed-power curve",
        "Кривая «скорость — мощность»",
        least=2,
        help=Text(
            "In the same condition as the reference speed; speed and power both rise.",
            "В тех же условиях, что и расчётная скорость; скорость и мощность возрастают.",
        ),
    )
    limited_speed_knots: float | None = number("Speed at the limited power", "Скорость при ограничении мощности", 3, 60)
    eexi_approximations: bool | None = field(
        "Allow EEXI's approximate speed and consumption", "Разрешить приближённые скорость и расход EEXI", default=False
    )
    auxiliary_power_kw: float | None = number(
        "Auxiliary power from the technical file", "Вспомогательная мощность по техническому файлу", 0, 60_000
    )
    propulsion_limit_kw: float | None = number(
        "Permanent limit on propulsion power", "Постоянное ограничение пропульсивной мощности", 100, 400_000
    )
    fuel_tanks: list[FuelTank] | None = items(
        "Fuel tanks",
        "Топливные цистерны",
        help=Text("On a dual-fuel ship: every tank, gas and liquid.", "На двухтопливном судне — все цистерны."),
    )
    innovations: list[Innovation] | None = items(
        "Energy-saving technologies", "Энергосберегающие технологии", default=[]
    )
    international_voyages: bool | None = field("International voyages", "Международные рейсы", default=True)
    polar_category: Literal["A", "B", "C", "none"] | None = field(
        "Polar Code category", "Категория по Полярному кодексу"
    )
    common_structural_rules: bool | None = field(
        "Built to the Common Structural Rules", "Построено по Общим правилам МАКО", default=False
    )
    shuttle_tanker: bool | None = field(
        "Shuttle tanker with redundant propulsion", "Челночный танкер с резервированием движителей", default=False
    )
    high_speed_craft: bool | None = field("High-speed craft", "Высокоскоростное судно", default=False)
    structural_enhancement_t: float | None = number(
        "Deadweight lost to voluntary strengthening", "Потеря дедвейта на добровольное усиление", 0, 10_000, default=0
    )
    side_loaders_t: float | None = number(
        "Deadweight lost to side loaders", "Потеря дедвейта на бортовые погрузчики", 0, 10_000, default=0
    )
    roro_ramps_t: float | None = number(
        "Deadweight lost to ro-ro ramps", "Потеря дедвейта на аппарели", 0, 10_000, default=0
    )
    cranes: list[Crane] | None = items("Cranes", "Грузовые краны", default=[])
    annual_reports: list[AnnualReport] | None = items("Annual fuel reports", "Годовые отчёты о расходе топлива")
    fuel_switches: list[FuelSwitch] | None = items("Fuel switches to compare", "Варианты смены топлива")
    route_legs: list[RouteLeg] | None = items("Legs of a route", "Участки маршрута")
    alternative_fuel: Fuel | None = field("Fuel to compare the route with", "Топливо для сравнения на маршруте")

    def conflicts(self, vessel: "Vessel") -> Iterator[Conflict]:
        if curve := self.speed_power_curve:
            yield from rising("speed_power_curve[{}].speed_knots", [point.speed_knots for point in curve])
            yield from rising("speed_power_curve[{}].power_kw", [point.power_kw for point in curve])
        if self.annual_reports:
            yield from distinct("annual_reports[{}].year", [report.year for report in self.annual_reports])
        if limited := self.limited_speed_knots:
            yield from not_above(
                "limited_speed_knots", limited, "energy.reference_speed_knots", self.reference_speed_knots
            )
        if (lost := _LOST_DEADWEIGHT & self.__pydantic_fields_set__) and vessel.hull and vessel.hull.deadweight_t:
            for name in sorted(lost):
                yield from not_above(name, getattr(self, name), "hull.deadweight_t / 4", vessel.hull.deadweight_t / 4)

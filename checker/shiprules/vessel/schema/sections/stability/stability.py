"""The `stability` section: the loading conditions of a stability booklet, and a tug's towing arrangement."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.common.numbers import compare
from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Conflict, Named, Part, below, field, items, not_below, number, within
from shiprules.vessel.schema.sections.core.cross_checks import Core, CrossCheckedPart
from shiprules.vessel.schema.sections.stability.gz_table import gz_table_conflicts

LEAST_TOWING_ARM_M = 0.5

TowingArrangement = Literal["conventional", "asd_stern", "asd_bow", "tractor_stern", "tractor_bow", "other"]

_ABOVE_BASELINE = Text("Above the baseline.", "От основной плоскости.")


class StabilityCondition(Named, CrossCheckedPart):
    displacement_t: float | None = number("Displacement", "Водоизмещение", 5, 700_000)
    draught_m: float | None = number("Mean moulded draught", "Средняя теоретическая осадка", 0.1, 35)
    kg_m: float | None = number(
        "Height of the centre of gravity",
        "Аппликата центра тяжести",
        0.1,
        60,
        help=Text(
            "KG, above the baseline and corrected for free surface.",
            "От основной плоскости, с поправкой на свободные поверхности.",
        ),
    )
    gm_m: float | None = number(
        "Metacentric height",
        "Метацентрическая высота",
        -2,
        40,
        help=Text("GM, corrected for free surface.", "Исправленная, с поправкой на свободные поверхности."),
    )
    heel_deg: list[Annotated[float, within(0, 90)]] | None = items(
        "Angles of heel",
        "Углы крена",
        least=3,
        help=Text("Rising from 0, best in steps of 5° or less.", "По возрастанию от 0, желательно с шагом до 5°."),
    )
    gz_m: list[Annotated[float, within(-10, 15)]] | None = items(
        "Righting levers",
        "Плечи статической остойчивости",
        least=3,
        help=Text(
            "One for each angle, corrected for free surface, towards the side of any list. The first is not above 0.",
            "По одному на каждый угол, с поправкой на свободные поверхности, в сторону начального крена. "
            "Первое не больше 0.",
        ),
    )
    downflooding_deg: float | None = number(
        "Downflooding angle",
        "Угол заливания",
        1,
        90,
        help=Text(
            "The heel at which an opening that cannot be closed weathertight immerses.",
            "Крен, при котором входит в воду отверстие, не имеющее непроницаемого при воздействии моря закрытия.",
        ),
    )
    deck_edge_deg: float | None = number("Heel at which the deck edge immerses", "Угол входа палубы в воду", 1, 90)
    length_wl_m: float | None = number(
        "Waterline length in this condition",
        "Длина по ватерлинии при этой нагрузке",
        1,
        500,
        help=Text("By default, hull.length_wl_m.", "По умолчанию hull.length_wl_m."),
    )
    block_coefficient: float | None = number(
        "Block coefficient in this condition",
        "Коэффициент общей полноты при этой нагрузке",
        0.2,
        1,
        help=Text(
            "By default it is worked from the displacement. hull.block_coefficient is not used.",
            "По умолчанию вычисляется по водоизмещению. Значение hull.block_coefficient не используется.",
        ),
    )
    windage_area_m2: float | None = number(
        "Windage area",
        "Площадь парусности",
        5,
        30_000,
        help=Text(
            "The side area of the ship and deck cargo above the water.", "Судно и палубный груз выше ватерлинии."
        ),
    )
    windage_lever_m: float | None = number(
        "Windage lever",
        "Плечо парусности",
        0.3,
        60,
        help=Text(
            "From the centre of the windage area down to the centre of the underwater side area, or to half the "
            "draught.",
            "От центра парусности до центра площади подводной части ДП или до середины осадки.",
        ),
    )
    passengers: int | None = number("Number of passengers", "Число пассажиров", 0, 10_000)
    crowd_offset_m: float | None = number(
        "Distance of the crowded passengers from the centreline",
        "Отстояние скопления пассажиров от ДП",
        0.1,
        40,
        help=Text(
            "The centre of all passengers when they crowd to one side at 4 or more to the m². From a crowding moment "
            "in t·m, divide by the passengers' mass in tonnes.",
            "Центр тяжести всех пассажиров, скопившихся у борта с плотностью не менее 4 чел./м². Если известен момент "
            "в т·м, разделите его на массу пассажиров в тоннах.",
        ),
    )
    lateral_area_m2: float | None = number(
        "Underwater lateral area", "Площадь погружённой части ДП", 5, 5000, help=Text("For towing.", "Для буксировки.")
    )
    stern_freeboard_m: float | None = number(
        "Freeboard at the stern", "Надводный борт в корме", 0, 20, help=Text("For towing.", "Для буксировки.")
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from gz_table_conflicts(self.heel_deg, self.gz_m)

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        if core.hull:
            yield from below("draught_m", self.draught_m, "hull.depth_m", core.hull.depth_m)


class Towing(Part):
    bollard_pull_kn: float | None = number(
        "Bollard pull",
        "Тяга на швартовах",
        10,
        5000,
        help=Text(
            "The greatest continuous pull on test. One tonne of pull is 9.81 kN.",
            "Наибольшая длительная тяга по испытаниям. 1 тс равна 9,81 кН.",
        ),
    )
    arrangement: TowingArrangement | None = field(
        "Towing arrangement",
        "Схема буксировки",
        help=Text(
            "The drive, and the end that the tug tows over. ASD is azimuth stern drive.",
            "Тип движителей и оконечность, с которой ведётся буксировка. ASD — кормовые винторулевые колонки.",
        ),
    )
    tow_point_z_m: float | None = number(
        "Height of the tow point", "Аппликата точки буксировки", 0.5, 40, help=_ABOVE_BASELINE
    )
    thruster_z_m: float | None = number(
        "Height of the propeller axis", "Аппликата оси винтов", -3, 10, help=_ABOVE_BASELINE
    )
    tow_point_y_m: float | None = number(
        "Distance of the tow point from the centreline",
        "Отстояние точки буксировки от ДП",
        0,
        10,
        default=0,
        help=Text("Towards the tow.", "В сторону буксируемого объекта."),
    )
    tow_point_from_ap_m: float | None = number(
        "Distance of the tow point from the aft perpendicular",
        "Отстояние точки буксировки от кормового перпендикуляра",
        0,
        200,
    )
    tow_point_to_thruster_m: float | None = number(
        "Distance from the tow point to the thrusters",
        "Расстояние от точки буксировки до движителей",
        0,
        200,
        help=Text("Along the ship. Needed for azimuth and tractor tugs.", "По длине судна. Нужно для ASD и тракторов."),
    )
    approved_thrust_factor: float | None = number(
        "Approved transverse thrust factor",
        "Одобренный коэффициент поперечной тяги",
        0.3,
        1,
        help=Text(
            "As the administration has set it. Used only when the arrangement is “other”.",
            "Устанавливается администрацией. Используется только при схеме «other».",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.thruster_z_m is not None:
            least = self.thruster_z_m + LEAST_TOWING_ARM_M
            yield from not_below("tow_point_z_m", self.tow_point_z_m, f"thruster_z_m + {LEAST_TOWING_ARM_M}", least)


class Stability(Part):
    loading_conditions: list[StabilityCondition] | None = items(
        "Loading conditions",
        "Случаи нагрузки",
        help=Text(
            "One with the name of a condition under escort takes from it the displacement, the GZ table and the "
            "downflooding angle that it leaves out.",
            "Случай, одноимённый со случаем раздела escort, берёт оттуда не указанные здесь водоизмещение, диаграмму "
            "остойчивости и угол заливания.",
        ),
    )
    load_line_length_m: float | None = number("Load line length", "Длина по Правилам о грузовой марке", 5, 500)
    binding: bool | None = field(
        "The criteria bind this ship",
        "Критерии обязательны для судна",
        default=False,
        help=Text(
            "The flag or class applies them whatever the ship's age and length.",
            "Флаг или класс применяет их независимо от возраста и длины судна.",
        ),
    )
    alternative_approved: bool | None = field(
        "The criteria for wide shallow hulls are approved",
        "Одобрены критерии для широких судов с малой высотой борта",
        default=False,
        help=Text(
            "The administration has accepted the alternative of MSC.1/Circ.1281 to a greatest GZ at 25° or more.",
            "Администрация приняла альтернативу из MSC.1/Circ.1281 требованию о максимуме диаграммы не ранее 25°.",
        ),
    )
    approved_wind_pressure_pa: float | None = number(
        "Wind pressure",
        "Давление ветра",
        100,
        1500,
        default=504,
        help=Text(
            "Give it only if the administration has set another.", "Укажите, только если администрация задала иное."
        ),
    )
    bilge: Literal["round", "sharp"] | None = field("Form of the bilge", "Форма скулы", default="round")
    keel_area_m2: float | None = number(
        "Area of bilge keels and bar keel",
        "Площадь скуловых и брускового килей",
        0,
        1000,
        default=0,
        help=Text(
            "All bilge keels, plus the side area of a bar keel.",
            "Сумма площадей всех скуловых килей и боковой проекции брускового киля.",
        ),
    )
    passenger_mass_kg: float | None = number("Mass of one passenger", "Масса одного пассажира", 75, 150, default=75)
    towing: Towing | None = field("Towing", "Буксировка")

    def conflicts(self) -> Iterator[Conflict]:
        height = self.towing.tow_point_z_m if self.towing else None
        draughts = [each.draught_m for each in self.loading_conditions or () if each and each.draught_m]
        if height is not None and draughts and compare(height, max(draughts)) <= 0:
            yield Conflict(
                "towing.tow_point_z_m",
                f"found {height:.10g}, expected more than the deepest draught ({max(draughts):.10g}): "
                "the height is measured from the baseline",
                f"указано {height:.10g}, нужно больше наибольшей осадки ({max(draughts):.10g}): "
                "аппликата отсчитывается от основной плоскости",
            )

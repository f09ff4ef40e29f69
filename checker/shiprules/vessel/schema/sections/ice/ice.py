"""The `ice` section and its ice conditions. Hull strength and propulsion have their own modules."""

from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Named, Part, field, items, number
from shiprules.vessel.schema.sections.ice.baltic_hull import BalticHull
from shiprules.vessel.schema.sections.ice.polar_hull import PolarHull
from shiprules.vessel.schema.sections.ice.propulsion import Convoy, HullForm, ModelTest, Propulsion
from shiprules.vessel.schema.sections.ice.strength import BowSection, Regime

PolarisClass = Literal["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7", "IA Super", "IA", "IB", "IC", "none"]


class Condition(Named):
    kind: Literal["level", "brash_channel", "broken"] | None = field("Kind of ice", "Вид льда")
    thickness_m: float | None = number(
        "Ice thickness",
        "Толщина льда",
        0.01,
        10,
        help=Text("Ice up to this thickness; brash at mid-channel.", "Наибольшая; для ледяной каши — на оси канала."),
    )
    speed_knots: float | None = number("Intended speed", "Планируемая скорость", 0.1, 40)
    astern: bool | None = field("Going astern", "Задний ход", default=False)
    escorted: bool | None = field("Escorted by an icebreaker", "Под проводкой ледокола", default=False)
    concentration_tenths: float | None = number(
        "Concentration", "Сплочённость", 1, 10, default=10, help=Text("Of broken ice.", "Для битого льда.")
    )
    floe_size_m: float | None = number(
        "Size of the largest floes",
        "Поперечник наибольших льдин",
        1,
        10_000,
        help=Text(
            "For broken ice, where it can allow a higher speed. In a brash channel the default is 5 m.",
            "Для битого льда, где может повысить допустимую скорость. Для ледяной каши по умолчанию 5 м.",
        ),
    )
    season: Literal["winter_spring", "summer_autumn"] | None = field("Season", "Сезон", default="winter_spring")
    thrust_loss_pct: float | None = number(
        "Thrust lost in brash",
        "Потеря тяги в ледяной каше",
        1,
        90,
        or_zero=True,
        help=Text("For a brash channel; write 0 for none.", "Для канала с ледяной кашей; если потерь нет, укажите 0."),
    )


class Properties(Part):
    flexural_strength_kpa: float | None = number(
        "Flexural strength of the ice",
        "Прочность льда на изгиб",
        100,
        3000,
        help=Text(
            "Stronger ice is the safe guess. Only the estimate of hull strength has a default, by thickness.",
            "В запас принимайте более прочный лёд. Значение по умолчанию (по толщине) есть лишь в оценке прочности.",
        ),
    )
    crushing_pressure_mpa: float | None = number(
        "Crushing pressure on 1 m²",
        "Давление смятия льда на 1 м²",
        0.5,
        10,
        help=Text(
            "Choose it for the ice, not for the ship's class. By default it follows from the thickness.",
            "Выбирается по льду, а не по классу судна. По умолчанию определяется по толщине льда.",
        ),
    )
    friction: float | None = number("Friction of ice on the hull", "Трение льда о корпус", 0.01, 0.5, default=0.15)
    density_t_m3: float | None = number("Ice density", "Плотность льда", 0.7, 0.95, default=0.9)
    water_density_t_m3: float | None = number("Water density", "Плотность воды", 0.99, 1.04, default=1.025)
    elastic_modulus_mpa: float | None = number(
        "Elastic modulus of ice", "Модуль упругости льда", 500, 10_000, default=2000
    )
    air_temperature_c: float | None = number("Air temperature", "Температура воздуха", -60, 10)


class Ice(Part):
    conditions: list[Condition] | None = items("Ice conditions", "Ледовые условия")
    properties: Properties | None = field("Properties of the ice", "Свойства льда")
    bow_sections: list[BowSection] | None = items(
        "Bow sections",
        "Сечения носовой оконечности",
        help=Text("From stem to shoulder; three or four as a rule.", "От форштевня до скулы; обычно три или четыре."),
    )
    polaris_class: PolarisClass | None = field(
        "Class on the Polar Ship Certificate",
        "Класс по Свидетельству судна полярного плавания",
        help=Text("By default it follows from ice_class.", "По умолчанию определяется по ice_class."),
    )
    regimes: list[Regime] | None = items("POLARIS ice regimes", "Ледовые режимы POLARIS")
    hull_form: HullForm | None = field("Hull form at the ice waterlines", "Форма корпуса по ледовым ватерлиниям")
    propulsion: Propulsion | None = field("Propulsion in ice", "Движительный комплекс во льдах")
    model_tests: list[ModelTest] | None = items("Model tests in broken ice", "Модельные испытания в битом льду")
    convoys: list[Convoy] | None = items("Escort plans", "Варианты ледокольной проводки")
    least_forward_draught_m: float | None = number(
        "Least forward draught in ice",
        "Наименьшая осадка носом во льдах",
        0.1,
        35,
        help=Text(
            "At the forward perpendicular, on the lower ice waterline.",
            "На носовом перпендикуляре, по нижнюю ледовую ватерлинию.",
        ),
    )
    baltic_hull: BalticHull | None = field(
        "Scantlings for a Finnish-Swedish class", "Связи корпуса для финско-шведского класса"
    )
    polar_hull: PolarHull | None = field("Scantlings for a Polar Class", "Связи корпуса для полярного класса")

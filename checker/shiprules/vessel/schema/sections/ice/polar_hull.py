"""The bow form and the scantlings that are checked against a Polar Class."""

from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Named, Part, field, items, number
from shiprules.vessel.schema.sections.ice.baltic_hull import Framing, apply_current_edition, class_to_check
from shiprules.vessel.schema.sections.ice.frame import Frame

HullArea = Literal[
    "bow",
    "bow_intermediate_icebelt",
    "bow_intermediate_lower",
    "bow_intermediate_bottom",
    "midbody_icebelt",
    "midbody_lower",
    "midbody_bottom",
    "stern_icebelt",
    "stern_lower",
    "stern_bottom",
]


class SubRegion(Named):
    x_over_l: float | None = number(
        "Position x/L",
        "Положение x/L",
        0,
        0.5,
        help=Text(
            "Distance aft of the stem over the length at the upper ice waterline.",
            "Отстояние от форштевня в долях длины по верхней ледовой ватерлинии.",
        ),
    )
    waterline_angle_deg: float | None = number("Waterline to centreline, α", "Угол ватерлинии к ДП, α", 0, 90)
    normal_frame_angle_deg: float | None = number(
        "Normal frame angle β′",
        "Угол наклона борта по нормали β′",
        0,
        89,
        help=Text(
            "From the vertical, square to the waterline: tan β′ = tan β · cos α.",
            "От вертикали, по нормали к ватерлинии: tg β′ = tg β · cos α.",
        ),
    )


class InArea(Named):
    area: HullArea | None = field(
        "Hull area",
        "Район корпуса",
        help=Text(
            "For a member that crosses a boundary, give the area with the greater factor.",
            "Для связи, пересекающей границу, укажите район с большим коэффициентом.",
        ),
    )
    framing: Framing | None = field(
        "Framing system", "Система набора", help=Text("Not read in a bottom area.", "Для днища не читается.")
    )
    frame_spacing_m: float | None = number("Frame spacing", "Шпация", 0.2, 1.5)


class PolarPlate(InArea):
    frame_span_m: float | None = number(
        "Span of the frames",
        "Пролёт балок набора",
        0.5,
        12,
        help=Text("Between supports, not reduced for brackets.", "Между опорами, без уменьшения за счёт книц."),
    )
    yield_stress_mpa: float | None = number("Yield stress", "Предел текучести", 150, 1000)
    thickness_mm: float | None = number("Thickness as built", "Построечная толщина", 3, 100)
    protected: bool | None = field(
        "Protected against corrosion and abrasion",
        "Есть защита от коррозии и истирания",
        help=Text("Needed with thickness_mm.", "Нужно вместе с thickness_mm."),
    )
    gauged_thickness_mm: float | None = number(
        "Gauged thickness",
        "Замеренная толщина",
        3,
        100,
        help=Text(
            "For a ship in service, with thickness_mm or alone.",
            "Для судна в эксплуатации, вместе с thickness_mm или отдельно.",
        ),
    )


class PolarFrame(Frame, InArea):
    web_angle_deg: float | None = number(
        "Least angle between web and shell", "Наименьший угол между стенкой и обшивкой", 30, 90, default=90
    )
    frame_span_m: float | None = number("Effective span", "Расчётный пролёт", 0.5, 12)
    rolled: bool | None = field(
        "Rolled profile",
        "Катаный профиль",
        default=False,
        help=Text(
            "For a tee or an angle; a bulb is always rolled.", "Для тавра или уголка; полособульб всегда катаный."
        ),
    )
    plate_net_thickness_mm: float | None = number(
        "Net thickness of the shell",
        "Нетто-толщина обшивки",
        3,
        100,
        help=Text(
            "As fitted, less the allowance for corrosion and abrasion.",
            "Фактическая толщина без надбавки на коррозию и истирание.",
        ),
    )
    plate_yield_stress_mpa: float | None = number("Yield stress of the shell", "Предел текучести обшивки", 150, 1000)
    web_frame_spacing_m: float | None = number(
        "Spacing of the web frames",
        "Расстояние между рамными шпангоутами",
        0.5,
        12,
        help=Text("For a side longitudinal.", "Для продольной балки борта."),
    )


class PolarHull(Part):
    ice_class: Literal["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"] | None = class_to_check()
    apply_current_edition: bool | None = apply_current_edition()
    icebreaker: bool | None = field(
        "Has the notation Icebreaker",
        "Имеет знак Icebreaker",
        default=False,
        help=Text("It must be stated when ship_type is icebreaker.", "Обязательно, если ship_type — icebreaker."),
    )
    operates_astern: bool | None = field(
        "Meant to go astern in ice",
        "Предназначено для движения во льдах кормой вперёд",
        help=Text("Needed for members in the stern areas.", "Нужно для связей в кормовых районах."),
    )
    sub_regions: list[SubRegion] | None = items(
        "Sub-regions of the bow",
        "Участки носового района",
        help=Text(
            "The middles of four equal parts of the bow at the upper ice waterline. By default ice.bow_sections.",
            "Середины четырёх равных участков носа по верхней ледовой ватерлинии. По умолчанию ice.bow_sections.",
        ),
    )
    plates: list[PolarPlate] | None = items("Shell plates", "Листы наружной обшивки")
    frames: list[PolarFrame] | None = items("Frames and longitudinals", "Шпангоуты и продольные балки")

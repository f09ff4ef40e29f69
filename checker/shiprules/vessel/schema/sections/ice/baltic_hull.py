"""The ice belt and the scantlings that are checked against a Finnish-Swedish ice class."""

from collections.abc import Iterator
from typing import Any, Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Conflict, Named, Part, below, field, items, number

Framing = Literal["transverse", "longitudinal"]

_ENDS_AT_DECK = Text(
    "For framing that ends at a deck or at the top or bottom of a tank, which may fall 0.25 m short.",
    "Для набора, доходящего до палубы, крыши или днища цистерны: он может быть короче на 0.25 м.",
)
_EFFECTIVE = Text(
    "Effective, with the attached plating and any slant of the web, as the class society calculates it.",
    "Эффективное значение с присоединённым пояском и с учётом наклона стенки, по правилам класса.",
)


def _section_modulus() -> Any:
    return number("Elastic section modulus", "Упругий момент сопротивления", 5, 200_000, help=_EFFECTIVE)


def _shear_area() -> Any:
    without_brackets = Text("Effective area, without brackets.", "Эффективная площадь без учёта книц.")
    return number("Shear area", "Площадь сдвига", 1, 3000, help=without_brackets)


def _boundary_factor() -> Any:
    meaning = Text(
        "For a longitudinal or a stringer. The default is that of a continuous beam with brackets.",
        "Для продольной балки или стрингера. По умолчанию — как у неразрезной балки с кницами.",
    )
    return number("Boundary condition factor", "Коэффициент закрепления концов", 4, 13.3, default=13.3, help=meaning)


class InRegion(Named):
    region: Literal["bow", "midbody", "stern"] | None = field(
        "Region of the hull",
        "Район корпуса",
        help=Text(
            "Give a fore-foot plate as bow, and a plate of the upper bow ice belt as midbody.",
            "Лист нижней части носа относите к bow, а лист верхнего носового ледового пояса — к midbody.",
        ),
    )


class Zone(InRegion):
    part: Literal["plating", "framing"] | None = field("Strengthened part", "Усиленная конструкция")
    above_m: float | None = number(
        "Least reach above the upper ice waterline", "Наименьшая высота над верхней ледовой ватерлинией", 0, 30
    )
    below_m: float | None = number(
        "Least reach below the lower ice waterline", "Наименьшая глубина под нижней ледовой ватерлинией", 0, 30
    )
    ends_at_deck_above: bool | None = field(
        "Ends at a deck above", "Вверху доходит до палубы", default=False, help=_ENDS_AT_DECK
    )
    ends_at_deck_below: bool | None = field(
        "Ends at a deck below", "Внизу доходит до палубы", default=False, help=_ENDS_AT_DECK
    )
    reaches_tank_top: bool | None = field(
        "Reaches the tank top",
        "Доходит до второго дна",
        help=Text(
            "For IA Super bow framing, in place of below_m: down to the tank top, or below the top of the floors.",
            "Для носового набора IA Super вместо below_m: до второго дна или ниже верхней кромки флоров.",
        ),
    )
    fore_foot_strengthened: bool | None = field(
        "The fore foot is strengthened",
        "Нижняя часть носа усилена",
        help=Text(
            "For IA Super bow plating: from the stem to five frame spacings aft of where the bow leaves the keel.",
            "Для носовой обшивки IA Super: от форштевня до пяти шпаций в корму от начала подъёма киля.",
        ),
    )


class BalticPlate(InRegion):
    framing: Framing | None = field("Framing system", "Система набора")
    frame_spacing_m: float | None = number("Frame spacing", "Шпация", 0.2, 1.5)
    yield_stress_mpa: float | None = number("Yield stress", "Предел текучести", 150, 1000)
    thickness_mm: float | None = number("Thickness as built", "Построечная толщина", 3, 100)
    approved_allowance_mm: float | None = number(
        "Allowance for abrasion and corrosion",
        "Надбавка на истирание и коррозию",
        0,
        5,
        default=2,
        help=Text(
            "Less than 2 mm only where the class society has approved a coating.",
            "Менее 2 мм — только при покрытии, одобренном классификационным обществом.",
        ),
    )
    stem_or_blunt_bow: bool | None = field(
        "Plate stem or blunt bow",
        "Листовой форштевень или тупой нос",
        default=False,
        help=Text(
            "A bow is blunt where the waterline angle is at least 30° and the flare angle at least 75°.",
            "Нос считается тупым там, где угол ватерлинии не менее 30°, а угол наклона борта не менее 75°.",
        ),
    )
    vertical_support_spacing_m: float | None = number(
        "Spacing of the vertical supports",
        "Расстояние между вертикальными опорами",
        0.2,
        5,
        help=Text("For a plate stem or a blunt bow.", "Для листового форштевня или тупого носа."),
    )


class BalticFrame(InRegion):
    framing: Framing | None = field("Framing system", "Система набора")
    frame_spacing_m: float | None = number("Frame spacing", "Шпация", 0.2, 1.5)
    frame_span_m: float | None = number("Span", "Пролёт", 0.5, 12)
    yield_stress_mpa: float | None = number("Yield stress", "Предел текучести", 150, 1000)
    section_modulus_cm3: float | None = _section_modulus()
    shear_area_cm2: float | None = _shear_area()
    supports: Literal["top_wing_tank", "single_deck", "continuous", "two_decks"] | None = field(
        "Supports of a transverse frame",
        "Опоры шпангоута",
        help=Text(
            "In a bulk carrier with top wing tanks; from the tank top to a single deck; continuous over several decks "
            "or stringers; or between two decks only.",
            "На навалочном судне с подпалубными цистернами; от второго дна до единственной палубы; неразрезной на "
            "нескольких палубах или стрингерах; только между двумя палубами.",
        ),
    )
    boundary_factor: float | None = _boundary_factor()
    profile: Literal["flat_bar", "bulb", "tee", "angle"] | None = field("Profile", "Профиль")
    web_height_mm: float | None = number("Height of the web", "Высота стенки", 50, 1500)
    web_thickness_mm: float | None = number("Thickness of the web as built", "Построечная толщина стенки", 6, 80)
    web_angle_deg: float | None = number(
        "Least angle between web and shell", "Наименьший угол между стенкой и обшивкой", 30, 90, default=90
    )
    tripping_support_spacing_m: float | None = number(
        "Greatest distance between supports against tripping",
        "Наибольшее расстояние между подкреплениями от заваливания",
        0.1,
        12,
        help=Text("Give the span if there are none.", "Если подкреплений нет, укажите пролёт."),
    )


class PrimaryMember(InRegion):
    """What a stringer and a web frame have in common."""

    span_m: float | None = number("Span", "Пролёт", 0.5, 12)
    yield_stress_mpa: float | None = number("Yield stress", "Предел текучести", 150, 1000)
    section_modulus_cm3: float | None = _section_modulus()
    distance_to_belt_m: float | None = number(
        "Distance from the stringer to the ice belt",
        "Расстояние от стрингера до ледового пояса",
        0,
        10,
        help=Text(
            "Only if the stringer, or the one that the web frame carries, lies outside the ice belt.",
            "Только если стрингер (для рамного шпангоута — опирающийся на него) лежит вне ледового пояса.",
        ),
    )
    distance_to_next_stringer_m: float | None = number(
        "Distance to the next ice stringer",
        "Расстояние до соседнего ледового стрингера",
        0.2,
        12,
        help=Text("Needed with distance_to_belt_m.", "Нужно вместе с distance_to_belt_m."),
    )

    def conflicts(self) -> Iterator[Conflict]:
        to_next = self.distance_to_next_stringer_m
        yield from below("distance_to_belt_m", self.distance_to_belt_m, "distance_to_next_stringer_m", to_next)


class Stringer(PrimaryMember):
    shear_area_cm2: float | None = _shear_area()
    boundary_factor: float | None = _boundary_factor()


class WebFrame(PrimaryMember):
    spacing_m: float | None = number("Spacing of the web frames", "Расстояние между рамными шпангоутами", 0.5, 12)
    web_area_cm2: float | None = number("Effective area of the web", "Эффективная площадь стенки", 1, 3000)
    flange_area_cm2: float | None = number("Area of the free flange", "Площадь свободного пояска", 0, 3000)
    shear_force_ratio: float | None = number(
        "Greatest shear force over the ice load",
        "Отношение наибольшей перерезывающей силы к ледовой нагрузке",
        0.5,
        1,
        help=Text(
            "From your own calculation. Without it the whole load is taken.",
            "По вашему расчёту. Если не задано, принимается вся нагрузка.",
        ),
    )


def class_to_check() -> Any:
    meaning = Text(
        "By default the ship's ice_class. Give it for a ship that has two classes or seeks another.",
        "По умолчанию ice_class судна. Укажите, если у судна два класса или оно претендует на другой.",
    )
    return field("Class to check against", "Класс, по которому ведётся проверка", help=meaning)


def apply_current_edition() -> Any:
    meaning = Text(
        "Holds the ship to the implemented edition even if it was contracted earlier.",
        "Судно проверяется по реализованной редакции, даже если контракт заключён раньше.",
    )
    return field("Apply the current edition", "Применять действующую редакцию", default=False, help=meaning)


class BalticHull(Part):
    ice_class: Literal["IA Super", "IA", "IB", "IC"] | None = class_to_check()
    apply_current_edition: bool | None = apply_current_edition()
    zones: list[Zone] | None = items("Extent of the ice strengthening", "Протяжённость ледовых усилений")
    plates: list[BalticPlate] | None = items("Shell plates", "Листы наружной обшивки")
    frames: list[BalticFrame] | None = items("Frames and longitudinals", "Шпангоуты и продольные балки")
    stringers: list[Stringer] | None = items("Ice stringers", "Ледовые стрингеры")
    web_frames: list[WebFrame] | None = items("Web frames", "Рамные шпангоуты")

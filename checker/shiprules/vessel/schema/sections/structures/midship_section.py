"""The midship section: its longitudinal elements, and the bending moments that it must carry."""

from collections.abc import Iterator
from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Conflict, Part, field, items, not_above, not_below, number

_FLANGE = Text("Of a tee or an angle; a flat bar has none.", "У тавра или уголка; у полосы пояска нет.")
_STILL_WATER = Text("Permissible at sea, as a magnitude.", "Допускаемый в море, по абсолютной величине.")
_WAVE = Text(
    "Unfactored, as a magnitude. Needed for a container ship; for others it can only raise the rule's value.",
    "Без коэффициентов, по абсолютной величине. Обязателен для контейнеровоза; для других судов может только "
    "увеличить значение по правилам.",
)
_MOMENTS = (
    "still_water_hogging_knm",
    "still_water_sagging_knm",
    "full_load_sagging_knm",
    "wave_hogging_knm",
    "wave_sagging_knm",
)


class SectionElement(Part):
    name: str | None = field("Name", "Наименование")
    kind: Literal["stiffener", "plate", "corner"] | None = field(
        "Kind of element",
        "Вид элемента",
        help=Text(
            "A longitudinal with its plating, transversely framed plating, or a hard corner. A corner reaches along "
            "each plate for half a spacing, or for 20 thicknesses where the framing is transverse.",
            "Продольное ребро с присоединённым пояском, пластина при поперечной системе набора или жёсткий угол. "
            "Угол занимает на каждом листе полшпации, а при поперечной системе набора — 20 толщин.",
        ),
    )
    count: int | None = number(
        "Number of like elements at this height", "Число одинаковых элементов", 1, 1000, default=1
    )
    z_m: float | None = number(
        "Centroid above the baseline",
        "Отстояние центра тяжести от основной плоскости",
        -2,
        60,
        help=Text("Cut sides and bulkheads into several heights.", "Борта и переборки разбейте по высоте на части."),
    )
    width_mm: float | None = number(
        "Width of the plating",
        "Ширина обшивки",
        10,
        100_000,
        help=Text("For a stiffener, the spacing.", "Для ребра — расстояние между рёбрами."),
    )
    thickness_mm: float | None = number("Net thickness of the plating", "Нетто-толщина обшивки", 1, 200)
    yield_mpa: float | None = number("Yield stress of the plating", "Предел текучести обшивки", 150, 1000)
    profile: Literal["flat", "tee", "angle"] | None = field(
        "Profile of the stiffener",
        "Профиль ребра",
        help=Text("Enter a bulb as its equivalent angle.", "Полособульб задайте эквивалентным уголком."),
    )
    web_height_mm: float | None = number("Web height, clear of the flange", "Высота стенки без пояска", 10, 3000)
    web_thickness_mm: float | None = number("Net thickness of the web", "Нетто-толщина стенки", 1, 200)
    flange_width_mm: float | None = number("Width of the flange", "Ширина свободного пояска", 10, 1000, help=_FLANGE)
    flange_thickness_mm: float | None = number(
        "Net thickness of the flange", "Нетто-толщина свободного пояска", 1, 200, help=_FLANGE
    )
    stiffener_yield_mpa: float | None = number(
        "Yield stress of the stiffener",
        "Предел текучести ребра",
        150,
        1000,
        help=Text("By default, that of the plating.", "По умолчанию — как у обшивки."),
    )
    span_mm: float | None = number(
        "Span of the stiffener",
        "Пролёт ребра",
        100,
        10_000,
        help=Text("By default, the web frame spacing.", "По умолчанию — рамная шпация."),
    )
    panel_short_mm: float | None = number(
        "Short side of a plate's panel",
        "Короткая сторона пластины",
        100,
        50_000,
        help=Text("The frame spacing.", "Поперечная шпация."),
    )
    panel_long_mm: float | None = number(
        "Long side of a plate's panel",
        "Длинная сторона пластины",
        100,
        50_000,
        help=Text("In full, even if the element is a part of it.", "Целиком, даже если элемент — лишь её часть."),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("panel_short_mm", self.panel_short_mm, "panel_long_mm", self.panel_long_mm)


class MidshipSection(Part):
    rule_length_m: float | None = number("Rule length", "Расчётная длина судна", 10, 500)
    still_water_hogging_knm: float | None = number(
        "Still-water hogging moment", "Момент на тихой воде при перегибе", 20, 5e7, or_zero=True, help=_STILL_WATER
    )
    still_water_sagging_knm: float | None = number(
        "Still-water sagging moment", "Момент на тихой воде при прогибе", 20, 5e7, or_zero=True, help=_STILL_WATER
    )
    full_load_sagging_knm: float | None = number(
        "Sagging moment in full load",
        "Момент при прогибе в полном грузу",
        20,
        5e7,
        or_zero=True,
        help=Text(
            "Of a tanker: the greatest in still water with a homogeneous cargo.",
            "Для танкера: наибольший на тихой воде с однородным грузом.",
        ),
    )
    wave_hogging_knm: float | None = number("Wave hogging moment", "Волновой момент при перегибе", 20, 5e7, help=_WAVE)
    wave_sagging_knm: float | None = number("Wave sagging moment", "Волновой момент при прогибе", 20, 5e7, help=_WAVE)
    alternate_loading: bool | None = field(
        "Hold left empty in alternate loading",
        "Трюм остаётся пустым при чередующейся загрузке",
        default=True,
        help=Text("Of a bulk carrier: the hold in which the section lies.", "Для балкера: трюм, где лежит сечение."),
    )
    web_frame_spacing_mm: float | None = number("Web frame spacing", "Рамная шпация", 100, 10_000)
    elements: list[SectionElement] | None = items(
        "Longitudinal elements",
        "Продольные связи",
        help=Text("The whole section, both sides, in net scantlings.", "Всё сечение, оба борта, в нетто-размерах."),
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.rule_length_m:
            # A moment this small was probably entered in MN·m.
            for name in _MOMENTS:
                yield from not_below(name, getattr(self, name) or None, "rule_length_m² / 5", self.rule_length_m**2 / 5)
        heights = {element.z_m for element in self.elements or ()}
        if len(heights) == 1 and None not in heights:
            yield Conflict(
                "elements",
                "found every element at one z_m, expected the whole section from bottom to deck",
                "у всех элементов одно значение z_m, а нужно всё сечение от днища до палубы",
            )

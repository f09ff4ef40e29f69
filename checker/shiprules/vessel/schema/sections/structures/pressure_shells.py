"""The `pressure_shells` section: the parts of a pressure hull."""

from collections.abc import Iterator
from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.fields import Conflict, Named, Part, below, field, not_above, not_below, number

_LEAST_AT_TEMPERATURE = Text("The least value at the design temperature.", "Минимум при расчётной температуре.")


class ShellMaterial(Part):
    kind: Literal["carbon_steel", "austenitic_steel", "aluminium", "titanium", "other"] | None = field(
        "Kind of material",
        "Вид материала",
        help=Text(
            "The named kinds are wrought. Low-alloy steel is carbon_steel; a casting is other.",
            "Названные виды — деформируемые. Низколегированная сталь — carbon_steel, отливка — other.",
        ),
    )
    yield_mpa: float | None = number("Yield or proof stress", "Предел текучести", 20, 2000, help=_LEAST_AT_TEMPERATURE)
    tensile_mpa: float | None = number(
        "Tensile strength", "Временное сопротивление", 20, 2500, help=_LEAST_AT_TEMPERATURE
    )
    elastic_modulus_mpa: float | None = number("Elastic modulus", "Модуль продольной упругости", 1000, 250_000)
    allowable_stress_mpa: float | None = number(
        "Tabulated allowable stress",
        "Табличное допускаемое напряжение",
        1,
        2000,
        help=Text(
            "Give it if the standard lists the grade. It can only lower the allowable stress.",
            "Укажите, если марка есть в таблицах стандарта. Может только снизить допускаемое напряжение.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_below("tensile_mpa", self.tensile_mpa, "yield_mpa", self.yield_mpa)


class Rings(Part):
    spacing_mm: float | None = number(
        "Ring spacing",
        "Шаг колец жёсткости",
        10,
        200_000,
        help=Text("The largest, between centres.", "Наибольший, между осями колец."),
    )
    end_bay_mm: float | None = number(
        "End bay",
        "Концевой пролёт",
        10,
        200_000,
        or_zero=True,
        help=Text(
            "The longer clear distance between an end ring and the end of the design length.",
            "Большее из расстояний в свету от крайнего кольца до конца расчётной длины.",
        ),
    )
    width_mm: float | None = number("Thickness of the ring's web", "Толщина стенки кольца", 0.5, 2000)
    height_mm: float | None = number("Height of the ring's web", "Высота стенки кольца", 0.5, 2000)
    flange_width_mm: float | None = number(
        "Width of the ring's flange", "Ширина пояска кольца", 0.5, 2000, or_zero=True, default=0
    )
    flange_thickness_mm: float | None = number(
        "Thickness of the ring's flange", "Толщина пояска кольца", 0.5, 2000, or_zero=True, default=0
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.spacing_mm and self.width_mm and self.spacing_mm <= self.width_mm:
            found, bound = f"{self.spacing_mm:.10g}", f"width_mm ({self.width_mm:.10g})"
            yield Conflict(
                "spacing_mm", f"found {found}, expected more than {bound}", f"указано {found}, нужно больше {bound}"
            )


class StatedBasis(Part):
    allowable_stress_mpa: float | None = number("Stated allowable stress", "Заявленное допускаемое напряжение", 1, 2500)
    stability_factor: float | None = number(
        "Stated safety factor on buckling", "Заявленный коэффициент запаса устойчивости", 1, 10
    )
    ring_effective_width_mm: float | None = number(
        "Stated width of wall acting with a ring", "Заявленная эффективная длина стенки у кольца", 1, 200_000
    )


class PressureShell(Named):
    shape: Literal["cylinder", "cone", "elliptical_head", "hemispherical_head", "flat_cover"] | None = field(
        "Shape", "Форма"
    )
    inner_diameter_mm: float | None = number(
        "Inner diameter",
        "Внутренний диаметр",
        10,
        20_000,
        help=Text(
            "Of a cone, at the large end. Of a flat cover: the bore if welded in, the gasket or bolt circle if bolted.",
            "У конуса — большего основания. У плоской крышки: приварной — в свету, съёмной — по прокладке или болтам.",
        ),
    )
    thickness_mm: float | None = number("Wall thickness as built", "Исполнительная толщина стенки", 0.1, 1000)
    allowance_mm: float | None = number(
        "Sum of allowances",
        "Сумма прибавок к толщине",
        0.05,
        1000,
        or_zero=True,
        help=Text(
            "For corrosion, under-tolerance and thinning in forming. Write 0 if there is none.",
            "На коррозию, минусовый допуск и утонение при изготовлении. Если прибавок нет, укажите 0.",
        ),
    )
    weld_factor: float | None = number(
        "Weld strength factor",
        "Коэффициент прочности сварных швов",
        0.5,
        1,
        help=Text("Of the weakest seam; 1 for a seamless part.", "Для самого слабого шва; 1 для бесшовной детали."),
    )
    length_mm: float | None = number(
        "Design length",
        "Расчётная длина",
        20,
        200_000,
        help=Text(
            "Of a cylinder: between bulkheads or flanges, whatever the rings, plus a third of the depth of each dished "
            "head. Of a cone: along the axis.",
            "У цилиндра — между переборками или фланцами, без учёта колец, плюс треть высоты каждого выпуклого днища. "
            "У конуса — вдоль оси.",
        ),
    )
    small_diameter_mm: float | None = number(
        "Inner diameter at a cone's small end", "Внутренний диаметр меньшего основания конуса", 10, 20_000, or_zero=True
    )
    head_height_mm: float | None = number(
        "Inside depth of an elliptical head", "Внутренняя высота эллиптического днища", 0.5, 20_000
    )
    edge_factor: float | None = number(
        "Edge factor of a flat cover",
        "Коэффициент конструкции плоской крышки",
        0.35,
        0.53,
        default=0.53,
        help=Text(
            "K by the standard's type of edge: 1, 0.53; 2 and 6, 0.50; 3 and 5, 0.45 or 0.41; "
            "4, 7, 8 and 10, 0.41 or 0.38; 9, 0.35 to 0.41; 11, 0.40; 12, 0.41. "
            "None of these holds for a cover that is bent by bolts outside its gasket.",
            "K по типу закрепления в стандарте: 1 — 0.53; 2 и 6 — 0.50; 3 и 5 — 0.45 или 0.41; "
            "4, 7, 8 и 10 — 0.41 или 0.38; 9 — от 0.35 до 0.41; 11 — 0.40; 12 — 0.41. "
            "К крышке, которую изгибают болты за прокладкой, эти значения неприменимы.",
        ),
    )
    openings_mm: float | None = number(
        "Openings in a flat cover",
        "Отверстия в плоской крышке",
        2,
        20_000,
        or_zero=True,
        default=0,
        help=Text(
            "The greatest sum of their widths along one diameter.", "Наибольшая сумма их хорд на одном диаметре."
        ),
    )
    working_depth_m: float | None = number("Working depth", "Рабочая глубина", 0.5, 12_000)
    external_pressure_mpa: float | None = number(
        "External design pressure",
        "Расчётное наружное давление",
        0,
        200,
        help=Text(
            "No factor is added to it. 0, with no working depth, means none.",
            "Принимается без коэффициента. 0 без рабочей глубины означает, что давления нет.",
        ),
    )
    depth_factor: float | None = number(
        "Design depth over working depth", "Отношение расчётной глубины к рабочей", 1, 3, default=1.2
    )
    internal_pressure_mpa: float | None = number(
        "Internal design pressure",
        "Расчётное внутреннее давление",
        0,
        200,
        help=Text("Gauge. Write 0 if there is none.", "Избыточное. Если его нет, укажите 0."),
    )
    material: ShellMaterial | None = field("Material", "Материал")
    rings: Rings | None = field(
        "Stiffening rings",
        "Кольца жёсткости",
        help=Text(
            "On a cylinder only: like rings of the wall's material, with sizes net of corrosion.",
            "Только на цилиндре: одинаковые кольца из материала стенки, размеры за вычетом коррозии.",
        ),
    )
    stated_basis: StatedBasis | None = field(
        "The submission's own safety factors",
        "Собственные коэффициенты запаса заявителя",
        help=Text(
            "They are judged apart, and change no finding under the standard.",
            "Оцениваются отдельно и не влияют на выводы по стандарту.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from below("allowance_mm", self.allowance_mm, "thickness_mm", self.thickness_mm)
        if diameter := self.inner_diameter_mm:
            yield from not_below("length_mm", self.length_mm, "inner_diameter_mm / 50", diameter / 50)
            yield from below("small_diameter_mm", self.small_diameter_mm, "inner_diameter_mm", diameter)
            yield from not_below("head_height_mm", self.head_height_mm, "inner_diameter_mm / 20", diameter / 20)
            yield from not_above("head_height_mm", self.head_height_mm, "inner_diameter_mm", diameter)
            yield from below("openings_mm", self.openings_mm, "inner_diameter_mm", diameter)
        if self.rings and self.rings.model_dump(exclude_none=True):
            yield from not_above("rings.spacing_mm", self.rings.spacing_mm, "length_mm", self.length_mm)
            yield from not_above("rings.end_bay_mm", self.rings.end_bay_mm, "length_mm", self.length_mm)
            if self.shape not in (None, "cylinder"):
                yield Conflict(
                    "rings",
                    f"found rings on the shape {self.shape}, expected them on a cylinder only",
                    f"кольца указаны для формы {self.shape}, а допустимы только для формы cylinder",
                )

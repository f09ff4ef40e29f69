"""The `pressure_shells` section: the parts of a pressure hull."""

from collections.abc import Iterator
from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.choices import SteelGrade
from shiprules.vessel.schema.fields import (
    Conflict,
    Named,
    Part,
    above,
    below,
    field,
    items,
    not_above,
    not_below,
    number,
)
from shiprules.vessel.schema.sections.structures.shell_details import Bolting, ConeJoints, HydraulicTest, Loads, Nozzle

_LEAST_AT_TEMPERATURE = Text("The least value at the design temperature.", "Минимум при расчётной температуре.")
_SHAPES_WITH = {
    "rings": ("cylinder",),
    "joints": ("cone",),
    "nozzles": ("cylinder", "cone", "elliptical_head", "hemispherical_head"),
    "loads": ("cylinder",),
    "bolting": ("flat_cover",),
}


class ShellMaterial(Part):
    grade: SteelGrade | None = field(
        "Steel grade",
        "Марка стали",
        help=Text(
            "Rolled steel from the standard's tables. It takes the place of the kind, the strengths and the modulus, "
            "and needs the design temperature.",
            "Прокат из таблиц стандарта. Заменяет вид материала, прочностные свойства и модуль упругости; "
            "нужна расчётная температура.",
        ),
    )
    form: Literal["plate", "pipe", "forging"] | None = field(
        "Product form",
        "Вид заготовки",
        help=Text(
            "Bar counts as a forging. Enter 09Г2С plate of strength class 265 or 295 as pipe.",
            "Пруток считается поковкой. Лист 09Г2С класса прочности 265 или 295 указывайте как трубу.",
        ),
    )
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
    yield_20_mpa: float | None = number(
        "Yield or proof stress at 20 °C",
        "Предел текучести при 20 °C",
        20,
        2000,
        help=Text(
            "The least value. With a grade, give it if it is below the table's. With none, the hydraulic test needs "
            "it when the design temperature is above 20 °C.",
            "Минимальное значение. Если задана марка, укажите его, когда оно ниже табличного. Без марки оно нужно "
            "для гидравлического испытания при расчётной температуре выше 20 °C.",
        ),
    )
    tensile_20_mpa: float | None = number(
        "Tensile strength at 20 °C",
        "Временное сопротивление при 20 °C",
        20,
        2500,
        help=Text(
            "The least value. With no grade, the hydraulic test needs it when the design temperature is above 20 °C.",
            "Минимальное значение. Без марки нужно для гидравлического испытания при расчётной температуре выше 20 °C.",
        ),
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
        yield from not_below("tensile_20_mpa", self.tensile_20_mpa, "yield_20_mpa", self.yield_20_mpa)
        if self.grade is None:
            return
        for name in ("kind", "yield_mpa", "tensile_mpa"):
            if getattr(self, name) is not None:
                yield Conflict(
                    name,
                    f"found {name} beside a grade, expected either the grade or the material's properties",
                    f"поле {name} указано вместе с маркой; задайте либо марку, либо свойства материала",
                )
        if self.form == "forging":
            yield Conflict(
                "form",
                "found a forging with a grade, but the table of grades is for rolled steel; "
                "give kind, yield_mpa, tensile_mpa and elastic_modulus_mpa in place of the grade",
                "для поковки указана марка, но таблица марок относится к прокату; "
                "задайте вместо марки kind, yield_mpa, tensile_mpa и elastic_modulus_mpa",
            )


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
        yield from above("spacing_mm", self.spacing_mm, "width_mm", self.width_mm)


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
    design_temperature_c: float | None = number(
        "Design temperature",
        "Расчётная температура",
        -270,
        700,
        help=Text(
            "Of the wall. A steel grade and the hydraulic test need it.",
            "Температура стенки. Нужна для марки стали и для гидравлического испытания.",
        ),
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
    joints: ConeJoints | None = field(
        "Joints of a cone",
        "Соединения конической обечайки",
        help=Text(
            "A cone cannot pass without them. The adjoining cylinders must have the cone's allowance and a material "
            "at least as strong.",
            "Без них вывод о соответствии конуса не даётся. У примыкающих цилиндров должны быть та же прибавка "
            "и не менее прочный материал.",
        ),
    )
    nozzles: list[Nozzle] | None = items(
        "Nozzles and holes",
        "Штуцеры и отверстия",
        most=200,
        help=Text(
            "Round openings square to the wall, on any shape but a flat cover.",
            "Круглые отверстия по нормали к стенке в любом элементе, кроме плоской крышки.",
        ),
    )
    loads: Loads | None = field(
        "Axial force, bending and shear",
        "Осевая сила, изгиб и поперечная сила",
        help=Text(
            "On a cylinder only. They act together with the pressure, and do not include its thrust on the ends.",
            "Только для цилиндра. Действуют совместно с давлением и не включают усилие от давления на днища.",
        ),
    )
    bolting: Bolting | None = field(
        "Bolting of a flat cover",
        "Болтовое крепление плоской крышки",
        help=Text(
            "For a cover with bolts outside its gasket. Its inner diameter is then the gasket's mean diameter.",
            "Для крышки с болтами за прокладкой. Внутренним диаметром тогда служит средний диаметр прокладки.",
        ),
    )
    test: HydraulicTest | None = field("Hydraulic test", "Гидравлическое испытание")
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
        if self.rings:
            yield from not_above("rings.spacing_mm", self.rings.spacing_mm, "length_mm", self.length_mm)
            yield from not_above("rings.end_bay_mm", self.rings.end_bay_mm, "length_mm", self.length_mm)
        yield from self._details_on_the_wrong_shape()
        if self.joints:
            yield from self._joint_conflicts(self.joints)
        if self.bolting:
            yield from self._bolting_conflicts(self.bolting)
        for index, nozzle in enumerate(self.nozzles or ()):
            yield from self._offset_conflicts(f"nozzles[{index}].offset_mm", nozzle.offset_mm if nozzle else None)

    def _details_on_the_wrong_shape(self) -> Iterator[Conflict]:
        for name, shapes in _SHAPES_WITH.items():
            detail, allowed = getattr(self, name), ", ".join(shapes)
            is_given = detail.model_dump(exclude_none=True) if isinstance(detail, Part) else detail
            if is_given and self.shape not in (None, *shapes):
                yield Conflict(
                    name,
                    f"found {name} on the shape {self.shape}, expected only on: {allowed}",
                    f"поле {name} указано для формы {self.shape}, а допустимо только для: {allowed}",
                )

    def _joint_conflicts(self, joints: ConeJoints) -> Iterator[Conflict]:
        yield from above("joints.large_wall_mm", joints.large_wall_mm, "allowance_mm", self.allowance_mm)
        yield from above("joints.small_wall_mm", joints.small_wall_mm, "allowance_mm", self.allowance_mm)
        if diameter := self.inner_diameter_mm:
            radius = joints.knuckle_radius_mm
            yield from not_above("joints.knuckle_radius_mm", radius, "inner_diameter_mm / 2", diameter / 2)

    def _bolting_conflicts(self, bolting: Bolting) -> Iterator[Conflict]:
        seal, rim = bolting.seal_thickness_mm, bolting.rim_thickness_mm
        yield from above("bolting.seal_thickness_mm", seal, "allowance_mm", self.allowance_mm)
        yield from not_above("bolting.seal_thickness_mm", seal, "thickness_mm", self.thickness_mm)
        yield from above("bolting.rim_thickness_mm", rim, "allowance_mm", self.allowance_mm)
        if diameter := self.inner_diameter_mm:
            yield from above("bolting.circle_mm", bolting.circle_mm, "inner_diameter_mm", diameter)
            yield from not_above("bolting.circle_mm", bolting.circle_mm, "3 × inner_diameter_mm", 3 * diameter)
            yield from not_below("bolting.step_diameter_mm", bolting.step_diameter_mm, "inner_diameter_mm", diameter)

    def _offset_conflicts(self, path: str, offset: float | None) -> Iterator[Conflict]:
        if self.shape in ("cone", "elliptical_head") and self.inner_diameter_mm:
            yield from not_above(path, offset, "inner_diameter_mm / 2", self.inner_diameter_mm / 2)
        if self.shape == "cone" and self.small_diameter_mm:
            yield from not_below(path, offset, "small_diameter_mm / 2", self.small_diameter_mm / 2)
        elif self.shape == "cone":
            yield from above(path, offset, "small_diameter_mm / 2", self.small_diameter_mm)

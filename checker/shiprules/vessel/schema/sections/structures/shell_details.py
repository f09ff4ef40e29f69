"""What a pressure shell may have besides its wall: cone joints, nozzles, loads, bolting and a hydraulic test."""

from collections.abc import Iterator
from typing import Literal

from shiprules.common.text import Text
from shiprules.vessel.schema.choices import SteelGrade
from shiprules.vessel.schema.fields import Conflict, Named, Part, above, below, field, not_above, number


class ConeJoints(Part):
    large_wall_mm: float | None = number(
        "Wall of the cylinder at the large end", "Толщина стенки цилиндра у большего основания", 0.1, 1000
    )
    small_wall_mm: float | None = number(
        "Wall of the cylinder or neck at the small end",
        "Толщина стенки цилиндра или штуцера у меньшего основания",
        0.1,
        1000,
    )
    knuckle_radius_mm: float | None = number(
        "Knuckle radius",
        "Радиус тороидального перехода",
        1,
        10_000,
        or_zero=True,
        default=0,
        help=Text(
            "Inside, at the large end. The cone's length still runs to where cone and cylinder would meet.",
            "Внутренний, у большего основания. Длина конуса по-прежнему берётся до пересечения конуса с цилиндром.",
        ),
    )


class Nozzle(Named):
    inner_diameter_mm: float | None = number("Bore of the opening", "Внутренний диаметр отверстия", 1, 20_000)
    thickness_mm: float | None = number(
        "Wall of the nozzle",
        "Толщина стенки штуцера",
        0,
        1000,
        help=Text("As built. Write 0 for a bare hole.", "Исполнительная. Для отверстия без штуцера укажите 0."),
    )
    allowance_mm: float | None = number("Allowance of the nozzle", "Прибавка к толщине штуцера", 0, 100)
    clearance_mm: float | None = number(
        "Clear wall round the opening",
        "Расстояние до соседнего элемента",
        0,
        200_000,
        help=Text(
            "Along the wall to the nearest other opening, ring, flange, support or end of the part.",
            "В свету вдоль стенки до ближайшего отверстия, кольца, фланца, опоры или края элемента.",
        ),
    )
    offset_mm: float | None = number(
        "Distance from the part's axis",
        "Расстояние от оси элемента",
        0,
        10_000,
        help=Text(
            "To the centre of the opening. A cone and an elliptical head need it.",
            "До центра отверстия. Нужно для конуса и эллиптического днища.",
        ),
    )
    length_mm: float | None = number("Length outside the wall", "Длина наружной части штуцера", 1, 20_000)
    weld_factor: float | None = number(
        "Weld factor of the nozzle",
        "Коэффициент прочности шва штуцера",
        0.5,
        1,
        help=Text("Of its long seam; 1 for seamless pipe.", "Для продольного шва; 1 для бесшовной трубы."),
    )
    grade: SteelGrade | None = field(
        "Steel grade of the nozzle",
        "Марка стали штуцера",
        help=Text(
            "It is read from the standard's table as pipe, and needs the part's design temperature.",
            "Принимается по таблице стандарта как труба; нужна расчётная температура элемента.",
        ),
    )
    allowable_stress_mpa: float | None = number(
        "Allowable stress of the nozzle",
        "Допускаемое напряжение штуцера",
        1,
        2000,
        help=Text(
            "At the design temperature. It is needed if the nozzle has no grade.",
            "При расчётной температуре. Нужно, если марка стали штуцера не указана.",
        ),
    )
    pad_width_mm: float | None = number(
        "Width of the pad", "Ширина накладного кольца", 1, 2000, or_zero=True, default=0
    )
    pad_thickness_mm: float | None = number(
        "Thickness of the pad",
        "Толщина накладного кольца",
        1,
        2000,
        or_zero=True,
        default=0,
        help=Text("Net of allowances.", "За вычетом прибавок."),
    )
    pad_stress_mpa: float | None = number(
        "Allowable stress of the pad",
        "Допускаемое напряжение накладного кольца",
        1,
        2000,
        help=Text("If it is left out, the nozzle's is taken.", "Если не указано, принимается как у штуцера."),
    )
    inner_length_mm: float | None = number(
        "Length inside the wall", "Длина внутренней части штуцера", 0, 2000, default=0
    )
    inner_allowance_mm: float | None = number(
        "Allowance outside the inner length",
        "Прибавка на наружной поверхности внутренней части",
        0,
        100,
        help=Text("If it is left out, the nozzle's is taken.", "Если не указано, принимается как у штуцера."),
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.thickness_mm != 0:
            yield from above("thickness_mm", self.thickness_mm, "allowance_mm", self.allowance_mm)
            return
        for name in ("pad_width_mm", "pad_thickness_mm", "inner_length_mm"):
            if getattr(self, name):
                yield Conflict(
                    name,
                    f"found {name} on a bare hole, expected it only where thickness_mm is above 0",
                    f"поле {name} указано для отверстия без штуцера, а допустимо только при thickness_mm больше 0",
                )


class Loads(Part):
    compression_kn: float | None = number("Axial compression", "Осевое сжимающее усилие", 0, 1e7, default=0)
    tension_kn: float | None = number("Axial tension", "Осевое растягивающее усилие", 0, 1e7, default=0)
    bending_moment_knm: float | None = number("Bending moment", "Изгибающий момент", 0, 1e8, default=0)
    shear_kn: float | None = number("Shear force", "Поперечное усилие", 0, 1e7, default=0)
    buckling_length_mm: float | None = number(
        "Buckling length",
        "Приведённая длина при продольном изгибе",
        20,
        400_000,
        help=Text(
            "Of the whole strut: its length if the ends are pinned, twice that for a cantilever. It is needed under "
            "compression when the cylinder is ten diameters long or more.",
            "Для всего стержня: его длина при шарнирных концах, удвоенная — для консоли. Нужна при сжатии, "
            "если длина цилиндра не меньше десяти диаметров.",
        ),
    )


class Bolting(Part):
    circle_mm: float | None = number("Bolt circle diameter", "Диаметр болтовой окружности", 10, 60_000)
    load_kn: float | None = number("Load of all bolts in service", "Болтовая нагрузка в рабочих условиях", 0.1, 1e7)
    assembly_load_kn: float | None = number(
        "Load of all bolts at tightening", "Болтовая нагрузка при затяжке", 0.1, 1e7
    )
    seal_thickness_mm: float | None = number("Thickness at the gasket", "Толщина крышки в месте уплотнения", 0.1, 1000)
    rim_thickness_mm: float | None = number("Thickness outside the gasket", "Толщина крышки вне уплотнения", 0.1, 1000)
    step_diameter_mm: float | None = number(
        "Diameter where the rim begins",
        "Диаметр начала утонённой части",
        10,
        60_000,
        help=Text(
            "It is needed if the cover is thinner outside the gasket than at it.",
            "Нужен, если вне уплотнения крышка тоньше, чем в месте уплотнения.",
        ),
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("rim_thickness_mm", self.rim_thickness_mm, "seal_thickness_mm", self.seal_thickness_mm)
        yield from below("step_diameter_mm", self.step_diameter_mm, "circle_mm", self.circle_mm)


class HydraulicTest(Part):
    pressure_mpa: float | None = number(
        "Test pressure",
        "Пробное давление",
        0.01,
        300,
        help=Text(
            "As specified, at this part, with the head of water.",
            "Назначенное, у этого элемента, с учётом столба воды.",
        ),
    )
    side: Literal["internal", "external"] | None = field(
        "Side of the test pressure", "Сторона приложения пробного давления"
    )

"""The `pressure_shells` section: the parts of a pressure hull."""

from collections.abc import Iterator
from typing import Literal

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

_LEAST_AT_TEMPERATURE = "The least value at the design temperature."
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
        help=(
            "Rolled steel from the standard's tables. It takes the place of the kind, the strengths and the modulus, "
            "and needs the design temperature."
        ),
    )
    form: Literal["plate", "pipe", "forging"] | None = field(
        "Product form", help="Bar counts as a forging. Enter 09Г2С plate of strength class 265 or 295 as pipe."
    )
    kind: Literal["carbon_steel", "austenitic_steel", "aluminium", "titanium", "other"] | None = field(
        "Kind of material", help="The named kinds are wrought. Low-alloy steel is carbon_steel; a casting is other."
    )
    yield_mpa: float | None = number("Yield or proof stress", 20, 2000, help=_LEAST_AT_TEMPERATURE)
    tensile_mpa: float | None = number("Tensile strength", 20, 2500, help=_LEAST_AT_TEMPERATURE)
    yield_20_mpa: float | None = number(
        "Yield or proof stress at 20 °C",
        20,
        2000,
        help=(
            "The least value. With a grade, give it if it is below the table's. With none, the hydraulic test needs "
            "it when the design temperature is above 20 °C."
        ),
    )
    tensile_20_mpa: float | None = number(
        "Tensile strength at 20 °C",
        20,
        2500,
        help=(
            "The least value. With no grade, the hydraulic test needs it when the design temperature is above 20 °C."
        ),
    )
    elastic_modulus_mpa: float | None = number("Elastic modulus", 1000, 250_000)
    allowable_stress_mpa: float | None = number(
        "Tabulated allowable stress",
        1,
        2000,
        help="Give it if the standard lists the grade. It can only lower the allowable stress.",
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
    spacing_mm: float | None = number("Ring spacing", 10, 200_000, help="The largest, between centres.")
    end_bay_mm: float | None = number(
        "End bay",
        10,
        200_000,
        or_zero=True,
        help="The longer clear distance between an end ring and the end of the design length.",
    )
    width_mm: float | None = number("Thickness of the ring's web", 0.5, 2000)
    height_mm: float | None = number("Height of the ring's web", 0.5, 2000)
    flange_width_mm: float | None = number("Width of the ring's flange", 0.5, 2000, or_zero=True, default=0)
    flange_thickness_mm: float | None = number("Thickness of the ring's flange", 0.5, 2000, or_zero=True, default=0)

    def conflicts(self) -> Iterator[Conflict]:
        yield from above("spacing_mm", self.spacing_mm, "width_mm", self.width_mm)


class StatedBasis(Part):
    allowable_stress_mpa: float | None = number("Stated allowable stress", 1, 2500)
    stability_factor: float | None = number("Stated safety factor on buckling", 1, 10)
    ring_effective_width_mm: float | None = number("Stated width of wall acting with a ring", 1, 200_000)


class PressureShell(Named):
    shape: Literal["cylinder", "cone", "elliptical_head", "hemispherical_head", "flat_cover"] | None = field("Shape")
    inner_diameter_mm: float | None = number(
        "Inner diameter",
        10,
        20_000,
        help=(
            "Of a cone, at the large end. Of a flat cover: the bore if welded in, the gasket or bolt circle if bolted."
        ),
    )
    thickness_mm: float | None = number("Wall thickness as built", 0.1, 1000)
    allowance_mm: float | None = number(
        "Sum of allowances",
        0.05,
        1000,
        or_zero=True,
        help="For corrosion, under-tolerance and thinning in forming. Write 0 if there is none.",
    )
    weld_factor: float | None = number(
        "Weld strength factor", 0.5, 1, help="Of the weakest seam; 1 for a seamless part."
    )
    length_mm: float | None = number(
        "Design length",
        20,
        200_000,
        help=(
            "Of a cylinder: between bulkheads or flanges, whatever the rings, plus a third of the depth of each dished "
            "head. Of a cone: along the axis."
        ),
    )
    small_diameter_mm: float | None = number("Inner diameter at a cone's small end", 10, 20_000, or_zero=True)
    head_height_mm: float | None = number("Inside depth of an elliptical head", 0.5, 20_000)
    edge_factor: float | None = number(
        "Edge factor of a flat cover",
        0.35,
        0.53,
        default=0.53,
        help=(
            "K by the standard's type of edge: 1, 0.53; 2 and 6, 0.50; 3 and 5, 0.45 or 0.41; "
            "4, 7, 8 and 10, 0.41 or 0.38; 9, 0.35 to 0.41; 11, 0.40; 12, 0.41. "
            "None of these holds for a cover that is bent by bolts outside its gasket."
        ),
    )
    openings_mm: float | None = number(
        "Openings in a flat cover",
        2,
        20_000,
        or_zero=True,
        default=0,
        help="The greatest sum of their widths along one diameter.",
    )
    working_depth_m: float | None = number("Working depth", 0.5, 12_000)
    external_pressure_mpa: float | None = number(
        "External design pressure", 0, 200, help="No factor is added to it. 0, with no working depth, means none."
    )
    depth_factor: float | None = number("Design depth over working depth", 1, 3, default=1.2)
    internal_pressure_mpa: float | None = number(
        "Internal design pressure", 0, 200, help="Gauge. Write 0 if there is none."
    )
    design_temperature_c: float | None = number(
        "Design temperature", -270, 700, help="Of the wall. A steel grade and the hydraulic test need it."
    )
    material: ShellMaterial | None = field("Material")
    rings: Rings | None = field(
        "Stiffening rings", help="On a cylinder only: like rings of the wall's material, with sizes net of corrosion."
    )
    joints: ConeJoints | None = field(
        "Joints of a cone",
        help=(
            "A cone cannot pass without them. The adjoining cylinders must have the cone's allowance and a material "
            "at least as strong."
        ),
    )
    nozzles: list[Nozzle] | None = items(
        "Nozzles and holes", most=200, help="Round openings square to the wall, on any shape but a flat cover."
    )
    loads: Loads | None = field(
        "Axial force, bending and shear",
        help="On a cylinder only. They act together with the pressure, and do not include its thrust on the ends.",
    )
    bolting: Bolting | None = field(
        "Bolting of a flat cover",
        help="For a cover with bolts outside its gasket. Its inner diameter is then the gasket's mean diameter.",
    )
    test: HydraulicTest | None = field("Hydraulic test")
    stated_basis: StatedBasis | None = field(
        "The submission's own safety factors", help="They are judged apart, and change no finding under the standard."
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

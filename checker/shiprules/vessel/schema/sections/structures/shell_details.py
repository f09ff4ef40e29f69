"""What a pressure shell may have besides its wall: cone joints, nozzles, loads, bolting and a hydraulic test."""

from collections.abc import Iterator
from typing import Literal

from shiprules.vessel.schema.choices import SteelGrade
from shiprules.vessel.schema.fields import Conflict, Named, Part, above, below, field, not_above, number


class ConeJoints(Part):
    large_wall_mm: float | None = number("Wall of the cylinder at the large end", 0.1, 1000)
    small_wall_mm: float | None = number("Wall of the cylinder or neck at the small end", 0.1, 1000)
    knuckle_radius_mm: float | None = number(
        "Knuckle radius",
        1,
        10_000,
        or_zero=True,
        default=0,
        help="Inside, at the large end. The cone's length still runs to where cone and cylinder would meet.",
    )


class Nozzle(Named):
    inner_diameter_mm: float | None = number("Bore of the opening", 1, 20_000)
    thickness_mm: float | None = number("Wall of the nozzle", 0, 1000, help="As built. Write 0 for a bare hole.")
    allowance_mm: float | None = number("Allowance of the nozzle", 0, 100)
    clearance_mm: float | None = number(
        "Clear wall round the opening",
        0,
        200_000,
        help="Along the wall to the nearest other opening, ring, flange, support or end of the part.",
    )
    offset_mm: float | None = number(
        "Distance from the part's axis",
        0,
        10_000,
        help="To the centre of the opening. A cone and an elliptical head need it.",
    )
    length_mm: float | None = number("Length outside the wall", 1, 20_000)
    weld_factor: float | None = number(
        "Weld factor of the nozzle", 0.5, 1, help="Of its long seam; 1 for seamless pipe."
    )
    grade: SteelGrade | None = field(
        "Steel grade of the nozzle",
        help="It is read from the standard's table as pipe, and needs the part's design temperature.",
    )
    allowable_stress_mpa: float | None = number(
        "Allowable stress of the nozzle",
        1,
        2000,
        help="At the design temperature. It is needed if the nozzle has no grade.",
    )
    pad_width_mm: float | None = number("Width of the pad", 1, 2000, or_zero=True, default=0)
    pad_thickness_mm: float | None = number(
        "Thickness of the pad", 1, 2000, or_zero=True, default=0, help="Net of allowances."
    )
    pad_stress_mpa: float | None = number(
        "Allowable stress of the pad", 1, 2000, help="If it is left out, the nozzle's is taken."
    )
    inner_length_mm: float | None = number("Length inside the wall", 0, 2000, default=0)
    inner_allowance_mm: float | None = number(
        "Allowance outside the inner length", 0, 100, help="If it is left out, the nozzle's is taken."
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
    compression_kn: float | None = number("Axial compression", 0, 1e7, default=0)
    tension_kn: float | None = number("Axial tension", 0, 1e7, default=0)
    bending_moment_knm: float | None = number("Bending moment", 0, 1e8, default=0)
    shear_kn: float | None = number("Shear force", 0, 1e7, default=0)
    buckling_length_mm: float | None = number(
        "Buckling length",
        20,
        400_000,
        help=(
            "Of the whole strut: its length if the ends are pinned, twice that for a cantilever. It is needed under "
            "compression when the cylinder is ten diameters long or more."
        ),
    )


class Bolting(Part):
    circle_mm: float | None = number("Bolt circle diameter", 10, 60_000)
    load_kn: float | None = number("Load of all bolts in service", 0.1, 1e7)
    assembly_load_kn: float | None = number("Load of all bolts at tightening", 0.1, 1e7)
    seal_thickness_mm: float | None = number("Thickness at the gasket", 0.1, 1000)
    rim_thickness_mm: float | None = number("Thickness outside the gasket", 0.1, 1000)
    step_diameter_mm: float | None = number(
        "Diameter where the rim begins",
        10,
        60_000,
        help="It is needed if the cover is thinner outside the gasket than at it.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from not_above("rim_thickness_mm", self.rim_thickness_mm, "seal_thickness_mm", self.seal_thickness_mm)
        yield from below("step_diameter_mm", self.step_diameter_mm, "circle_mm", self.circle_mm)


class HydraulicTest(Part):
    pressure_mpa: float | None = number(
        "Test pressure", 0.01, 300, help="As specified, at this part, with the head of water."
    )
    side: Literal["internal", "external"] | None = field("Side of the test pressure")

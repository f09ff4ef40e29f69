"""The `stability` section: the loading conditions of a stability booklet, and a tug's towing arrangement."""

from collections.abc import Iterator
from typing import Annotated, Literal

from shiprules.common.numbers import compare
from shiprules.vessel.schema.fields import Conflict, Named, Part, below, field, items, not_below, number, within
from shiprules.vessel.schema.sections.core.cross_checks import Core, CrossCheckedPart
from shiprules.vessel.schema.sections.stability.gz_table import gz_table_conflicts

LEAST_TOWING_ARM_M = 0.5

TowingArrangement = Literal["conventional", "asd_stern", "asd_bow", "tractor_stern", "tractor_bow", "other"]

_ABOVE_BASELINE = "Above the baseline."


class StabilityCondition(Named, CrossCheckedPart):
    displacement_t: float | None = number("Displacement", 5, 700_000)
    draught_m: float | None = number("Mean moulded draught", 0.1, 35)
    kg_m: float | None = number(
        "Height of the centre of gravity", 0.1, 60, help="KG, above the baseline and corrected for free surface."
    )
    gm_m: float | None = number("Metacentric height", -2, 40, help="GM, corrected for free surface.")
    heel_deg: list[Annotated[float, within(0, 90)]] | None = items(
        "Angles of heel", least=3, help="Rising from 0, best in steps of 5° or less."
    )
    gz_m: list[Annotated[float, within(-10, 15)]] | None = items(
        "Righting levers",
        least=3,
        help=(
            "One for each angle, corrected for free surface, towards the side of any list. The first is not above 0."
        ),
    )
    downflooding_deg: float | None = number(
        "Downflooding angle", 1, 90, help="The heel at which an opening that cannot be closed weathertight immerses."
    )
    deck_edge_deg: float | None = number("Heel at which the deck edge immerses", 1, 90)
    length_wl_m: float | None = number(
        "Waterline length in this condition", 1, 500, help="By default, hull.length_wl_m."
    )
    block_coefficient: float | None = number(
        "Block coefficient in this condition",
        0.2,
        1,
        help="By default it is worked from the displacement. hull.block_coefficient is not used.",
    )
    windage_area_m2: float | None = number(
        "Windage area", 5, 30_000, help="The side area of the ship and deck cargo above the water."
    )
    windage_lever_m: float | None = number(
        "Windage lever",
        0.3,
        60,
        help=(
            "From the centre of the windage area down to the centre of the underwater side area, or to half the "
            "draught."
        ),
    )
    passengers: int | None = number("Number of passengers", 0, 10_000)
    crowd_offset_m: float | None = number(
        "Distance of the crowded passengers from the centreline",
        0.1,
        40,
        help=(
            "The centre of all passengers when they crowd to one side at 4 or more to the m². From a crowding moment "
            "in t·m, divide by the passengers' mass in tonnes."
        ),
    )
    lateral_area_m2: float | None = number("Underwater lateral area", 5, 5000, help="For towing.")
    stern_freeboard_m: float | None = number("Freeboard at the stern", 0, 20, help="For towing.")

    def conflicts(self) -> Iterator[Conflict]:
        yield from gz_table_conflicts(self.heel_deg, self.gz_m)

    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        if core.hull:
            yield from below("draught_m", self.draught_m, "hull.depth_m", core.hull.depth_m)


class Towing(Part):
    bollard_pull_kn: float | None = number(
        "Bollard pull", 10, 5000, help="The greatest continuous pull on test. One tonne of pull is 9.81 kN."
    )
    arrangement: TowingArrangement | None = field(
        "Towing arrangement", help="The drive, and the end that the tug tows over. ASD is azimuth stern drive."
    )
    tow_point_z_m: float | None = number("Height of the tow point", 0.5, 40, help=_ABOVE_BASELINE)
    thruster_z_m: float | None = number("Height of the propeller axis", -3, 10, help=_ABOVE_BASELINE)
    tow_point_y_m: float | None = number(
        "Distance of the tow point from the centreline", 0, 10, default=0, help="Towards the tow."
    )
    tow_point_from_ap_m: float | None = number("Distance of the tow point from the aft perpendicular", 0, 200)
    tow_point_to_thruster_m: float | None = number(
        "Distance from the tow point to the thrusters",
        0,
        200,
        help="Along the ship. Needed for azimuth and tractor tugs.",
    )
    approved_thrust_factor: float | None = number(
        "Approved transverse thrust factor",
        0.3,
        1,
        help="As the administration has set it. Used only when the arrangement is “other”.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.thruster_z_m is not None:
            least = self.thruster_z_m + LEAST_TOWING_ARM_M
            yield from not_below("tow_point_z_m", self.tow_point_z_m, f"thruster_z_m + {LEAST_TOWING_ARM_M}", least)


class Stability(Part):
    loading_conditions: list[StabilityCondition] | None = items(
        "Loading conditions",
        help=(
            "One with the name of a condition under escort takes from it the displacement, the GZ table and the "
            "downflooding angle that it leaves out."
        ),
    )
    load_line_length_m: float | None = number("Load line length", 5, 500)
    binding: bool | None = field(
        "The criteria bind this ship",
        default=False,
        help="The flag or class applies them whatever the ship's age and length.",
    )
    alternative_approved: bool | None = field(
        "The criteria for wide shallow hulls are approved",
        default=False,
        help="The administration has accepted the alternative of MSC.1/Circ.1281 to a greatest GZ at 25° or more.",
    )
    approved_wind_pressure_pa: float | None = number(
        "Wind pressure", 100, 1500, default=504, help="Give it only if the administration has set another."
    )
    bilge: Literal["round", "sharp"] | None = field("Form of the bilge", default="round")
    keel_area_m2: float | None = number(
        "Area of bilge keels and bar keel",
        0,
        1000,
        default=0,
        help="All bilge keels, plus the side area of a bar keel.",
    )
    passenger_mass_kg: float | None = number("Mass of one passenger", 75, 150, default=75)
    towing: Towing | None = field("Towing")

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

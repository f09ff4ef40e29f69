"""The `hull` section: main dimensions and weights."""

from collections.abc import Iterator

from shiprules.vessel.schema.fields import Conflict, Part, below, not_above, number


class Hull(Part):
    length_oa_m: float | None = number("Length overall", 1, 500)
    length_bp_m: float | None = number("Length between perpendiculars", 1, 500)
    length_wl_m: float | None = number("Length on the waterline", 1, 500)
    breadth_m: float | None = number("Breadth", 0.1, 125)
    depth_m: float | None = number("Depth", 0.1, 50)
    draught_m: float | None = number("Draught", 0.1, 35, help="At the summer load line.")
    deadweight_t: float | None = number("Deadweight", 0, 700_000, above_low=True)
    displacement_t: float | None = number("Displacement", 0, 700_000, above_low=True)
    lightweight_t: float | None = number("Lightweight", 0, 700_000, above_low=True)
    gross_tonnage: float | None = number("Gross tonnage", 1, 500_000)
    cargo_volume_m3: float | None = number("Cargo volume", 1, 700_000)
    block_coefficient: float | None = number("Block coefficient", 0.3, 1)

    def conflicts(self) -> Iterator[Conflict]:
        if self.length_oa_m:
            yield from not_above("length_bp_m", self.length_bp_m, "hull.length_oa_m", self.length_oa_m)
            yield from not_above("length_wl_m", self.length_wl_m, "hull.length_oa_m", self.length_oa_m)
        if self.depth_m:
            yield from not_above("draught_m", self.draught_m, "hull.depth_m", self.depth_m)
        if self.displacement_t:
            yield from below("deadweight_t", self.deadweight_t, "hull.displacement_t", self.displacement_t)
            yield from below("lightweight_t", self.lightweight_t, "hull.displacement_t", self.displacement_t)

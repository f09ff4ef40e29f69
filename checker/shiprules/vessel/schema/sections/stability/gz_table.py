"""The checks on a table of righting levers, which the `stability` and `escort` sections share."""

from collections.abc import Iterator, Sequence

from shiprules.vessel.schema.fields import Conflict, rising, same_length


def gz_table_conflicts(heel_deg: Sequence[float] | None, gz_m: Sequence[float] | None) -> Iterator[Conflict]:
    yield from same_length(heel_deg=heel_deg, gz_m=gz_m)
    yield from rising("heel_deg[{}]", heel_deg)
    for name, column, en, ru in (("heel_deg[0]", heel_deg, "0", "0"), ("gz_m[0]", gz_m, "at most 0", "не более 0")):
        if column and column[0] > 0:
            yield Conflict(
                name,
                f"found {column[0]:.10g}, expected {en}: the curve starts with the ship upright",
                f"указано {column[0]:.10g}, нужно {ru}: диаграмма начинается с прямого положения",
            )

"""Times the whole ice group on a ship with four bow sections and ten conditions, by scantlings and by load tables."""

from typing import Any

import shiprules
from support.measuring import cpu_seconds
from support.vessels import example

KINDS = ("level", "broken", "brash_channel")
RUNS = 7


def ship(sections: list[dict[str, Any]], thickest: float) -> dict[str, Any]:
    """The IA freighter, which has the inputs of every ice rule, with these sections and ice up to `thickest`."""
    vessel = example("ia_freighter")
    vessel["ice_class"] = "Arc4"
    vessel["ice"]["bow_sections"] = [sections[index % len(sections)] | {"name": f"S{index}"} for index in range(4)]
    vessel["ice"]["conditions"] = [
        {
            "name": f"C{index}",
            "kind": KINDS[index % len(KINDS)],
            "thickness_m": thickest * (index + 1) / 10,
            "speed_knots": 5,
            "concentration_tenths": 6,
            "thrust_loss_pct": 5,
        }
        for index in range(10)
    ]
    return vessel


def report(what: str, vessel: dict[str, Any], target: str, runs: int = RUNS) -> None:
    seconds = cpu_seconds(lambda: shiprules.check(vessel, only=["ice"], as_of="2026-06-01"), runs)
    print(f"ice group, {what}: {seconds:.3f} s of CPU ({target})")


def main() -> None:
    tabulated = example("shuttle_tanker")["ice"]["bow_sections"]
    widest_plan = {"thicknesses_m": [0.01, 5.005, 10], "speeds_knots": [0.1, 20.05, 40]}
    widest = [section | {"load_table": section["load_table"] | widest_plan} for section in tabulated]
    report("scantlings", ship(example("ia_freighter")["ice"]["bow_sections"], 3), "under 0.2 s")
    report("load tables", ship(tabulated, 3), "under 0.2 s")
    report("load tables on the widest plan", ship(widest, 10), "no target", runs=1)


if __name__ == "__main__":
    main()

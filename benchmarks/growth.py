"""Measures how the time and memory of a check, and of its HTML report, grow at ten times the usual size."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import shiprules
from support.measuring import Cost, compile_package, cost_of, cpu_seconds, shiprules_command
from support.vessels import with_loading_conditions, with_members, with_port_calls

AS_OF = "2026-06-01"
USUAL_SIZES: dict[str, tuple[Callable[[int], dict[str, Any]], int]] = {
    "members": (partial(with_members, "ia_scantlings", "baltic_hull"), 30),
    "loading conditions": (with_loading_conditions, 10),
    "port calls": (with_port_calls, 30),
}


def cost_of_report(vessel: dict[str, Any]) -> Cost:
    with TemporaryDirectory() as folder:
        (file := Path(folder, "vessel.json")).write_text(json.dumps(vessel, default=str), encoding="utf-8")
        command = shiprules_command("check", file, "--as-of", AS_OF, "--html", Path(folder, "report.html"))
        return cost_of(command, statuses=(0, 1, 3))


def main() -> None:
    compile_package()
    for what, (vessel_with, count) in USUAL_SIZES.items():
        vessels = vessel_with(count), vessel_with(10 * count)
        short, long = (cpu_seconds(partial(shiprules.check, each, as_of=AS_OF), runs=3) for each in vessels)
        usual, tenfold = map(cost_of_report, vessels)
        print(
            f"{10 * count} {what} against {count} (about 10 or less): the check takes {long / short:.1f} times as long "
            f"({long:.2f} s); its report {tenfold.cpu_seconds / usual.cpu_seconds:.1f} times as long "
            f"({tenfold.cpu_seconds:.1f} s), in {tenfold.megabytes / usual.megabytes:.1f} times the memory"
        )


if __name__ == "__main__":
    main()

"""Times the search for remedies, by comparing text output with JSON output on a vessel with many failures."""

import json
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

HOUSINGS = 100


def thin_housings() -> dict[str, Any]:
    material = {"kind": "aluminium", "yield_mpa": 300, "tensile_mpa": 380, "elastic_modulus_mpa": 70_000}
    shell = {"shape": "cylinder", "inner_diameter_mm": 500, "length_mm": 1300, "thickness_mm": 12, "allowance_mm": 1}
    shell |= {"weld_factor": 1, "internal_pressure_mpa": 0, "material": material}
    shells = [{"name": f"Part {number}", "working_depth_m": 200 + number, **shell} for number in range(HOUSINGS)]
    return {"name": "Thin housings", "pressure_shells": shells}


def cpu_seconds(vessel: Path, output: str) -> float:
    command = [sys.executable, "-m", "shiprules", "check", str(vessel), "--format", output]
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    _, status, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ, file_actions=quiet), 0)
    if os.waitstatus_to_exitcode(status) != 1:
        sys.exit("the vessel was meant to fail")
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    with TemporaryDirectory() as folder:
        vessel = Path(folder) / "housings.json"
        vessel.write_text(json.dumps(thin_housings()), encoding="utf-8")
        text, plain = (min(cpu_seconds(vessel, output) for _ in range(3)) for output in ("text", "json"))
    print(f"{HOUSINGS} failing housings as text: {text:.2f} s, {text / plain:.1f} times JSON's time (at most 3)")


if __name__ == "__main__":
    main()

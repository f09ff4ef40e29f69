"""Times the search for remedies, by comparing text output with JSON output on a vessel with many failures."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from support.measuring import cost_of, shiprules_command

HOUSINGS = 100


def thin_housings() -> dict[str, Any]:
    material = {"kind": "aluminium", "yield_mpa": 300, "tensile_mpa": 380, "elastic_modulus_mpa": 70_000}
    shell = {"shape": "cylinder", "inner_diameter_mm": 500, "length_mm": 1300, "thickness_mm": 12, "allowance_mm": 1}
    shell |= {"weld_factor": 1, "internal_pressure_mpa": 0, "material": material}
    shells = [{"name": f"Part {number}", "working_depth_m": 200 + number, **shell} for number in range(HOUSINGS)]
    return {"name": "Thin housings", "pressure_shells": shells}


def cpu_seconds(vessel: Path, output: str) -> float:
    return cost_of(shiprules_command("check", vessel, "--format", output), statuses=(1,)).cpu_seconds


def main() -> None:
    with TemporaryDirectory() as folder:
        vessel = Path(folder) / "housings.json"
        vessel.write_text(json.dumps(thin_housings()), encoding="utf-8")
        text, plain = (min(cpu_seconds(vessel, output) for _ in range(3)) for output in ("text", "json"))
    print(f"{HOUSINGS} failing housings as text: {text:.2f} s, {text / plain:.1f} times JSON's time (at most 3)")


if __name__ == "__main__":
    main()

"""Processor time to check a midship section in hogging and sagging, after imports."""

from pathlib import Path
from time import process_time
from typing import Any

import yaml

import shiprules

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "midship_section.yaml"


def tanker_of(elements: int) -> dict[str, Any]:
    """A tanker whose section repeats the example's elements, each at a different height."""
    vessel: dict[str, Any] = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    kinds = vessel["midship_section"]["elements"]
    repeated = (kinds[index % len(kinds)] for index in range(elements))
    vessel["midship_section"]["elements"] = [
        {**element, "count": 1, "z_m": element["z_m"] + index / elements} for index, element in enumerate(repeated)
    ]
    return vessel


def seconds_for(elements: int) -> float:
    vessel = tanker_of(elements)
    start = process_time()
    findings = shiprules.check(vessel, only=["girder"]).findings
    seconds = process_time() - start
    assert [finding.limit is not None for finding in findings if finding.rule == "girder.ultimate_strength"] == [
        True,
        True,
    ]
    return seconds


def main() -> None:
    seconds_for(8)
    print(f"hull girder, 300 elements: {seconds_for(300):.2f} s (under 1 s)")
    print(f"hull girder, 5000 elements: {seconds_for(5000):.2f} s (no target)")


if __name__ == "__main__":
    main()

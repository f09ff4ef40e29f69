"""Times the check of 300 ice-class members, and counts the pages of their report."""

from io import BytesIO
from itertools import cycle, islice
from typing import Any

from pypdf import PdfReader

import shiprules
from ice import cpu_seconds, example

MEMBERS = 300
AS_OF = "2026-06-01"
LISTS = ("plates", "frames", "stringers", "web_frames")
SIZES = ("thickness_mm", "section_modulus_cm3", "web_height_mm")
BALTIC_RULES = [
    "ice.forward_draught",
    "ice.belt_extent",
    *(f"ice.baltic_{name}" for name in ("highest_class", "plating", "frames", "stringers", "web_frames")),
]
POLAR_RULES = [f"ice.polar_{name}" for name in ("highest_class", "plating", "frames")]


def submission(name: str, hull_key: str) -> dict[str, Any]:
    """The example ship with its members repeated. Their sizes vary from 0.95 to 1.25 times, so that some fail."""
    vessel = example(name)
    hull = vessel["ice"][hull_key]
    originals = [(key, member) for key in LISTS for member in hull.pop(key, ())]
    for index, (key, member) in enumerate(islice(cycle(originals), MEMBERS)):
        scale = 0.95 + 0.3 * (index * 7 % 31) / 30
        sizes = {size: round(member[size] * scale, 1) for size in SIZES if size in member}
        hull.setdefault(key, []).append(member | sizes | {"name": f"Member {index + 1}"})
    return vessel


def pages(vessel: dict[str, Any], only: list[str] | None) -> int:
    return len(PdfReader(BytesIO(shiprules.report(vessel, only, as_of=AS_OF))).pages)


def measure(what: str, vessel: dict[str, Any], rules: list[str]) -> None:
    seconds = cpu_seconds(lambda: shiprules.check(vessel, as_of=AS_OF), runs=3)
    failed = sum(finding.verdict == "fail" for finding in shiprules.check(vessel, as_of=AS_OF).findings)
    print(f"{MEMBERS} {what} members, {failed} failed: {seconds:.2f} s of CPU (under 2 s)")
    print(f"  report on the scantlings: {pages(vessel, rules)} pages (under 20)")
    print(f"  with the power and speed rules too: {pages(vessel, None)} pages (no target)")


def main() -> None:
    measure("Finnish-Swedish", submission("ia_scantlings", "baltic_hull"), BALTIC_RULES)
    measure("Polar Class", submission("pc6_scantlings", "polar_hull"), POLAR_RULES)


if __name__ == "__main__":
    main()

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


def measure(what: str, vessel: dict[str, Any]) -> None:
    seconds = cpu_seconds(lambda: shiprules.check(vessel, as_of=AS_OF), runs=3)
    failed = sum(finding.verdict == "fail" for finding in shiprules.check(vessel, as_of=AS_OF).findings)
    pages = len(PdfReader(BytesIO(shiprules.report(vessel, as_of=AS_OF))).pages)
    print(f"{MEMBERS} {what} members, {failed} failed: {seconds:.2f} s of CPU (under 2 s), {pages} pages (under 20)")


def main() -> None:
    measure("Finnish-Swedish", submission("ia_scantlings", "baltic_hull"))
    measure("Polar Class", submission("pc6_scantlings", "polar_hull"))


if __name__ == "__main__":
    main()

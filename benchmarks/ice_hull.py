"""Times the check of 300 ice-class members, and counts the pages of their report."""

from io import BytesIO
from typing import Any

from pypdf import PdfReader

import shiprules
from support.measuring import cpu_seconds
from support.vessels import with_members

MEMBERS = 300
AS_OF = "2026-06-01"


def measure(what: str, vessel: dict[str, Any]) -> None:
    seconds = cpu_seconds(lambda: shiprules.check(vessel, as_of=AS_OF), runs=3)
    failed = sum(finding.verdict == "fail" for finding in shiprules.check(vessel, as_of=AS_OF).findings)
    pages = len(PdfReader(BytesIO(shiprules.report(vessel, as_of=AS_OF))).pages)
    print(f"{MEMBERS} {what} members, {failed} failed: {seconds:.2f} s of CPU (under 2 s), {pages} pages (under 20)")


def main() -> None:
    measure("Finnish-Swedish", with_members("ia_scantlings", "baltic_hull", MEMBERS))
    measure("Polar Class", with_members("pc6_scantlings", "polar_hull", MEMBERS))


if __name__ == "__main__":
    main()

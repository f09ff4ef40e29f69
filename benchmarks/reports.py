"""Measures the time and memory that the command takes to write a PDF, from a cold start."""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from support.measuring import Cost, compared, compile_package, cost_of, shiprules_command
from support.vessels import EXAMPLES, with_port_calls

ROUNDS = 15
CALLS = 500
ONE_LINE = [sys.executable, "-c", "import weasyprint; weasyprint.HTML(string='<p>One line</p>').write_pdf()"]


def cost_of_report(vessel: Path) -> Cost:
    with TemporaryDirectory() as folder:
        pdf = Path(folder, "report.pdf")
        cost = cost_of(shiprules_command("check", vessel, "--pdf", pdf), statuses=(0, 1, 3))
        if not pdf.exists():
            sys.exit(f"no PDF was written for {vessel.name}")
    return cost


def cost_of_port_calls(count: int) -> Cost:
    with TemporaryDirectory() as folder:
        (vessel := Path(folder, "calls.json")).write_text(json.dumps(with_port_calls(count)), encoding="utf-8")
        return cost_of_report(vessel)


def main() -> None:
    compile_package()
    ship = EXAMPLES / "bulk_carrier.yaml"
    own, peer, ratio = compared(lambda: cost_of_report(ship).cpu_seconds, lambda: cost_of(ONE_LINE).cpu_seconds, ROUNDS)
    print(f"the bulk carrier's PDF: {own:.1f} s of CPU, {ratio:.2f} times the {peer:.2f} s of one line (at most 3.5)")
    tenth, whole = cost_of_port_calls(CALLS // 10), cost_of_port_calls(CALLS)
    print(f"a PDF of {CALLS} port calls: {whole.cpu_seconds:.1f} s of CPU, {whole.megabytes:.0f} MB (60 s and 1 GB)")
    print(
        f"the same against {CALLS // 10} calls: {whole.cpu_seconds / tenth.cpu_seconds:.1f} times the time, "
        f"{whole.megabytes / tenth.megabytes:.1f} times the memory (about 10 or less)"
    )


if __name__ == "__main__":
    main()

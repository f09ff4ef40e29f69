"""Measures the time and memory that the command takes to write a PDF, from a cold start."""

import json
import os
import sys
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
PORTS = ("Darwin", "Dundee", "Gothenburg", "Hong Kong", "Kobe", "Lulea", "Malta", "Milford Haven", "Surigao", "Riga")
CALLS = 500


def port_calls() -> dict[str, Any]:
    """A vessel with many different port calls, some of which have too few tugs."""
    calls = [
        {
            "name": f"Call {number + 1}",
            "port": port,
            "movement": "departure" if number % 3 else "arrival",
            "tide": "flood",
            "berthing_side": "port",
            "windage_area_m2": 2500 + number,
            "draught_m": 6 + number / 200,
            "wind_knots": 5 + number % 31,
            "tugs": [{"bollard_pull_tf": 30 + number % 37 + tug, "power_kw": 3000} for tug in range(1 + number % 4)],
        }
        for number, port in zip(range(CALLS), cycle(PORTS))
    ]
    return {
        "name": "Liner",
        "ship_type": "container_ship",
        "hull": {"length_oa_m": 180, "breadth_m": 28, "draught_m": 10, "deadweight_t": 25_000, "gross_tonnage": 19_000},
        "machinery": {"bow_thruster_kw": 900, "stern_thruster_kw": 0, "propellers": {"count": 1}},
        "port_calls": calls,
    }


def measure(what: str, target: str, pdf: Path, *arguments: str) -> None:
    command = [sys.executable, "-c", "from shiprules.cli import main; main()", "check", *arguments, "--pdf", str(pdf)]
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = perf_counter()
    _, _, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ, file_actions=quiet), 0)
    seconds = perf_counter() - start
    if not pdf.exists():
        sys.exit(f"{what}: no PDF was written")
    peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{what}: {seconds:.1f} s, {usage.ru_utime + usage.ru_stime:.1f} s of CPU, {peak_mb:.0f} MB ({target})")


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        eedi = (str(EXAMPLES / "dcv36.yaml"), "--only", "energy.eedi", "--edition", "energy.eedi=2012")
        measure("one-ship EEDI report", "under 5 s", folder / "eedi.pdf", *eedi)
        (vessel := folder / "calls.json").write_text(json.dumps(port_calls()), encoding="utf-8")
        measure(f"report of {CALLS} port calls", "under 60 s and 1 GB", folder / "calls.pdf", str(vessel))


if __name__ == "__main__":
    main()

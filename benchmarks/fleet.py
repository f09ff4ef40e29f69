"""`shiprules fleet` on two cores. Usage: python benchmarks/fleet.py [SHIPS [FORMAT]]

The rules that judge a ship run at two sizes. The whole energy group, with its advice, runs on a tenth of the ships.
"""

import csv
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

SHIPS = 100_000
JOBS = 2
JUDGING_RULES = ("energy.eedi", "energy.min_power", "energy.eexi", "energy.cii")
TYPES = ("Oil tanker", "Bulk carrier", "Container ship", "General cargo ship", "Gas carrier", "Chemical tanker")
FASTER = {"Container ship": (2.5, 1.4), "Gas carrier": (1.6, 1.15), "General cargo ship": (1.3, 1.05)}
"""Power and speed against a tanker's. With a tanker's engine, these ships would burn too little to be plausible."""


@dataclass(frozen=True)
class Cost:
    status: int
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak memory of the largest process."""


def main() -> None:
    ships, suffix = int(sys.argv[1]) if sys.argv[1:] else SHIPS, sys.argv[2] if sys.argv[2:] else "jsonl"
    tenth, whole = run_fleet(ships // 10, suffix), run_fleet(ships, suffix)
    what = f"fleet of {ships} ships, CSV to .{suffix} on {JOBS} jobs"
    print(f"{what}: {whole.seconds:.1f} s, CPU {whole.cpu_seconds:.1f} s (60 s for {SHIPS})")
    print(f"{what}, memory of all processes at most: {(JOBS + 1) * whole.megabytes:.0f} MB (500 MB)")
    print(f"{what}, memory against a tenth of it: {whole.megabytes / tenth.megabytes:.2f} times (about 1)")
    print(f"{what}, CPU against a tenth of it: {whole.cpu_seconds / tenth.cpu_seconds:.1f} times (at most 10)")
    advised = run_fleet(ships // 10, suffix, ("energy",))
    what = f"fleet of {ships // 10} ships with the whole energy group"
    print(f"{what}: {advised.seconds:.1f} s, CPU {advised.cpu_seconds:.1f} s, {(JOBS + 1) * advised.megabytes:.0f} MB")


def run_fleet(ships: int, suffix: str, rules: tuple[str, ...] = JUDGING_RULES) -> Cost:
    random = Random(0)
    with TemporaryDirectory() as folder:
        table, out = Path(folder, "fleet.csv"), Path(folder, f"results.{suffix}")
        with table.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(ship(0, random)))
            writer.writeheader()
            writer.writerows(ship(number, random) for number in range(ships))
        cost = cost_of("fleet", table, "--out", out, *(f"--only={rule}" for rule in rules), "--jobs", JOBS)
        if cost.status == 2 or not out.exists():
            sys.exit("the fleet was not checked whole")
        return cost


def cost_of(*arguments: object) -> Cost:
    """Measures one command from a cold start, including its child processes."""
    command = [sys.executable, "-m", "shiprules", *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    megabytes = used.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
    seconds = time.perf_counter() - start
    return Cost(os.waitstatus_to_exitcode(status), seconds, used.ru_utime + used.ru_stime, megabytes)


def ship(number: int, random: Random) -> dict[str, object]:
    """An invented ship with all that EEDI, minimum power, EEXI and one year's CII need."""
    deadweight, year = random.randint(5000, 200_000), random.randint(2010, 2023)
    length, distance = 5.4 * deadweight ** (1 / 3), random.randint(30_000, 80_000)
    ship_type = random.choice(TYPES)
    power, speed = FASTER.get(ship_type, (1, 1))
    mcr = round(power * random.uniform(14, 24) * deadweight**0.56)
    engine, report = "machinery.main_engines[0]", "energy.annual_reports[0]"
    return {
        "name": f"Ship {number}",
        "ship_type": ship_type,
        "dates.contract": f"{year}-{random.randint(1, 12):02}-15",
        "dates.delivery": f"{year + 2}-{random.randint(1, 12):02}-15",
        "hull.length_bp_m": round(length, 1),
        "hull.breadth_m": round(length / 6, 1),
        "hull.draught_m": round(length / 16, 1),
        "hull.deadweight_t": deadweight,
        "hull.displacement_t": round(1.25 * deadweight),
        "hull.gross_tonnage": round(0.6 * deadweight),
        "hull.cargo_volume_m3": round(1.1 * deadweight),
        f"{engine}.mcr_kw": mcr,
        f"{engine}.sfc_g_kwh": round(random.uniform(160, 190), 1),
        f"{engine}.fuel": random.choice(("HFO", "MGO")),
        "machinery.auxiliary.sfc_g_kwh": random.randint(195, 220),
        "machinery.auxiliary.fuel": "MGO",
        "energy.reference_speed_knots": round(speed * random.uniform(12, 17), 1),
        f"{report}.name": "2025",
        f"{report}.year": 2025,
        f"{report}.distance_nm": distance,
        f"{report}.fuel_t.hfo": round(mcr * distance * random.uniform(6e-6, 1e-5)),
    }


if __name__ == "__main__":
    main()

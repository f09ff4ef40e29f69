"""Times one EEDI check from a cold start, compared with a Python process that only defines a pydantic model."""

import compileall
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter

ROUNDS = 15
SHIP = Path(__file__).resolve().parent.parent / "examples" / "bulk_carrier.yaml"
OURS = [
    str(Path(sys.executable).with_name("shiprules")),
    "check",
    str(SHIP),
    "--only",
    "energy.eedi",
    "--format",
    "json",
]
BASELINE = [sys.executable, "-c", "from pydantic import BaseModel\nclass Ship(BaseModel):\n    name: str"]


def seconds(command: list[str]) -> float:
    start = perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return perf_counter() - start


def main() -> None:
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir(SHIP.parent.parent / "checker", quiet=1)
    own, baseline = map(median, zip(*((seconds(OURS), seconds(BASELINE)) for _ in range(ROUNDS)), strict=True))
    print(
        f"cold start: {own:.2f} s, {own / baseline:.2f} times the {baseline:.2f} s of one pydantic model (at most 2.5)"
    )


if __name__ == "__main__":
    main()

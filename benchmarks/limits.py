"""Measures how fast an oversized input is refused, and how reading time and memory grow below the limits."""

import json
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import yaml

from shiprules import InputError, check_fleet
from shiprules.vessel.read.limits import MAX_BYTES, MB
from shiprules.vessel.read.reading import read_vessel
from support.measuring import compared, peak_bytes

ITEMS = 500
ROUNDS = 5


def main() -> None:
    for what, content in over_the_limits().items():
        print(f"refusing {what}: {seconds_to_refuse(partial(read_vessel, content)):.2f} s (under 1 s)")
    with TemporaryDirectory() as folder:
        seconds = seconds_to_refuse(partial(list, check_fleet(oversized_workbook(Path(folder)))))
        print(f"refusing a workbook that unpacks to 600 MB: {seconds:.2f} s (under 1 s)")
    writers: dict[str, Callable[[object], str]] = {"JSON": json.dumps, "YAML": yaml.safe_dump}
    for name, write in writers.items():
        for spelling, distance in (("canonical", 120.5), ("loose", "120,5")):
            usual, tenfold = (write(vessel(items, distance)).encode() for items in (ITEMS, 10 * ITEMS))
            read_vessel(usual)
            # Each side reads as many items in all, so that each pays its share of the rare full garbage collections.
            seconds, _, ratio = compared(
                partial(seconds_to_read, tenfold, 3), partial(seconds_to_read, usual, 30), ROUNDS
            )
            memory = peak_bytes(partial(read_vessel, tenfold)) / peak_bytes(partial(read_vessel, usual))
            print(
                f"reading {spelling} {name}, {10 * ITEMS} items against {ITEMS}: {ratio:.1f} times "
                f"the time ({1000 * seconds:.0f} ms), {memory:.1f} times the memory (about 10)"
            )


def over_the_limits() -> dict[str, bytes]:
    zeros = b"[" + b"0," * (MAX_BYTES // 2 - 100) + b"0]"
    lists = b",".join([b"[" + b"0," * 4999 + b"0]"] * 520)
    aliases = [f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]" for level in range(1, 30)]
    return {
        "2.6 million values in YAML lists of 5,000": b"name: A\ncustom: {a: [" + lists + b"]}",
        "a file of 50 MB": b" " * (50 * MB),
        "JSON nested a million deep": b"[" * 1_000_000,
        "YAML nested a million deep": b"custom: " + b"[" * 1_000_000,
        "a JSON list of 2.6 million items": b'{"name": "A", "port_calls": ' + zeros + b"}",
        "a YAML list of 2.6 million items": b"name: A\nport_calls: " + zeros,
        "300,000 unknown keys": json.dumps({f"key{number}": 0 for number in range(300_000)}).encode(),
        "a YAML alias bomb": "\n".join(["a0: &a0 [1]", *aliases]).encode(),
    }


def oversized_workbook(folder: Path) -> Path:
    path = folder / "vast.xlsx"
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive, archive.open("xl/sheet.xml", "w") as part:
        for _ in range(600):
            part.write(b" " * MB)
    return path


def seconds_to_refuse(read: Callable[[], object]) -> float:
    start = time.process_time()
    try:
        read()
    except InputError:
        return time.process_time() - start
    sys.exit("an input over the limits was accepted")


def vessel(items: int, distance: object) -> dict[str, object]:
    legs = [{"name": f"Leg {number}", "distance_nm": distance, "speed_knots": 12} for number in range(items)]
    return {"name": "A", "energy": {"route_legs": legs}}


def seconds_to_read(content: bytes, runs: int) -> float:
    """The mean of the runs."""
    start = time.process_time()
    for _ in range(runs):
        read_vessel(content)
    return (time.process_time() - start) / runs


if __name__ == "__main__":
    main()

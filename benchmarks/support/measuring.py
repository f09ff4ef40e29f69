"""Measures CPU time and memory, of a function or of a whole command."""

import compileall
import os
import subprocess
import sys
import tracemalloc
from collections.abc import Callable, Container, Sequence
from pathlib import Path
from statistics import median
from time import perf_counter, process_time
from typing import NamedTuple

import shiprules


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak memory of the largest process."""


def shiprules_command(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "shiprules", *map(str, arguments)]


def cost_of(command: Sequence[str], statuses: Container[int] = (0,), out: Path = Path(os.devnull)) -> Cost:
    """Runs a command from a cold start, and counts its child processes too. Any other status ends the benchmark."""
    start = perf_counter()
    with out.open("wb") as stdout, subprocess.Popen(command, stdout=stdout) as process:
        _, status, used = os.wait4(process.pid, 0)
    if (code := os.waitstatus_to_exitcode(status)) not in statuses:
        sys.exit(f"{' '.join(command)} ended with status {code}")
    megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(perf_counter() - start, used.ru_utime + used.ru_stime, megabytes)


def compile_package() -> None:
    """An installed package has its bytecode, and a checkout may not."""
    compileall.compile_dir(Path(shiprules.__file__).parent, quiet=1)


def compared(own: Callable[[], float], peer: Callable[[], float], rounds: int) -> tuple[float, float, float]:
    """The medians of our figure, the peer's and their ratio. They take turns, so that other load affects both alike."""
    pairs = [(own(), peer()) for _ in range(rounds)]
    ours, theirs = zip(*pairs, strict=True)
    return median(ours), median(theirs), median(one / other for one, other in pairs)


def cpu_seconds(work: Callable[[], object], runs: int) -> float:
    """The median, after one run that loads the rules and imports the methods."""
    work()
    times = []
    for _ in range(runs):
        start = process_time()
        work()
        times.append(process_time() - start)
    return median(times)


def peak_bytes(work: Callable[[], object]) -> int:
    """The most memory that Python allocates during the work, beyond what it held before."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak

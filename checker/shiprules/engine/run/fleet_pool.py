"""The process pool that a fleet runs on when the caller supplies no executor."""

import gc
import os
import signal
import sys
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import parent_process
from threading import Thread

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.crashes import CRASHED
from shiprules.common.wording import topic

_OBJECTS_BETWEEN_COLLECTIONS = 20_000
_MOST_WORKERS_ON_WINDOWS = 61
"""`ProcessPoolExecutor` allows no more than this on Windows."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    if sys.platform == "win32":
        jobs = min(jobs, _MOST_WORKERS_ON_WINDOWS)
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield pool
    except BrokenExecutor as error:
        raise InputError([Problem("jobs", topic("fleet")["worker_lost"])]) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ignore Ctrl-C, which the parent handles, and exit if the parent dies."""
    # Each ship makes thousands of short-lived objects, and collecting after every 700 would waste time.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(CRASHED)

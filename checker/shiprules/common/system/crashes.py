"""Gives a crash its own exit status. Python's default of 1 would look like a failed check."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

CRASHED = 70
"""EX_SOFTWARE of sysexits.h."""
INTERRUPTED = 130


@contextmanager
def exiting_on_crash(*expected: type[BaseException]) -> Iterator[None]:
    """Exit with `CRASHED` or `INTERRUPTED` on any exception other than the `expected` ones."""
    passed_on: tuple[type[BaseException], ...] = (SystemExit, *expected)
    try:
        yield
    except passed_on:
        raise
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BaseException as error:
        with suppress(Exception):  # With no memory left, even the message may fail.
            _describe(error)
        sys.exit(CRASHED)


def _describe(error: BaseException) -> None:
    if isinstance(error, MemoryError):
        sys.stderr.write("shiprules: out of memory; the run did not finish\n")
    else:
        sys.excepthook(type(error), error, error.__traceback__)
        sys.stderr.write("shiprules: the run did not finish because of the error above; it is not a verdict\n")


def pin_exit_status(status: int) -> None:
    """Make the process end with `status`, whatever is later passed to C's `exit`. The last call wins.

    OpenBLAS calls `exit(1)` when it cannot get memory, and Python never sees that. `exit` runs its handlers last
    first, so the handler `_exit(status)` has the last word. Windows has no such hook.
    """
    if os.name != "posix":
        return
    with suppress(ImportError, OSError, AttributeError):
        import ctypes

        libc = ctypes.CDLL(None)
        libc["__cxa_atexit"](libc["_exit"], ctypes.c_void_p(status), None)

"""Runs a parser in a process of its own, with limits on time and memory.

A damaged file can make a parser loop, or ask for so much memory that its whole process is aborted.
"""

import os
import subprocess
import sys
from contextlib import suppress


def run_module(module: str, argument: str, content: bytes, seconds: int) -> bytes:
    """The module's standard output. Raises TimeoutError, or MemoryError if the process was aborted."""
    command = [sys.executable, "-P", "-m", module, argument]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        ended = subprocess.run(command, input=content, capture_output=True, timeout=seconds, env=environment)
    except subprocess.TimeoutExpired:
        raise TimeoutError from None
    if ended.returncode == 1:  # Python's status for an error outside the parser, such as a missing library.
        raise RuntimeError(ended.stderr.decode(errors="replace"))
    if ended.returncode:
        raise MemoryError
    return ended.stdout


def limit_this_process(seconds: int, memory_bytes: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (2 * seconds, 2 * seconds))
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))

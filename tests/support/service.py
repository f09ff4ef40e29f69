"""The real `shiprules serve` on a free loopback port, and its processes."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

COMMAND = [sys.executable, "-c", "from shiprules.cli import main; main()", "serve"]
PATIENCE_S = 120


@dataclass
class Service:
    process: subprocess.Popen
    url: str
    client: httpx.Client


@contextmanager
def running_service(*arguments, token="", folder=None, **variables):
    environment = {**os.environ, **variables, "SHIPRULES_TOKEN": token} | ({"TMPDIR": str(folder)} if folder else {})
    command = [*COMMAND, "--port", "0", "--workers", "1", *map(str, arguments)]
    with subprocess.Popen(command, env=environment, cwd=folder, stderr=subprocess.PIPE, text=True) as process:
        try:
            announced = re.search(r"http://\S+", first_line := process.stderr.readline())
            if not announced:
                process.terminate()  # Reading to the end would otherwise wait for as long as it serves.
                raise AssertionError(first_line + process.stderr.read())
            with httpx.Client(base_url=announced[0], timeout=PATIENCE_S, trust_env=False) as client:
                client.get("/healthz").raise_for_status()
                yield Service(process, announced[0], client)
        finally:
            process.terminate()


def children_of(pid):
    return [int(child) for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


def is_running(pid):
    try:
        status = Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False
    return not ("State:\tZ" in status and "Threads:\t1\n" in status)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)

"""Starts the service on a free loopback port."""

import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from os import environ

from shiprules.service.settings import TOKEN_VARIABLE
from support.measuring import shiprules_command


@contextmanager
def running_service() -> Iterator[int]:
    """Gives the port."""
    command = shiprules_command("serve", "--port", 0)
    with subprocess.Popen(command, env={**environ, TOKEN_VARIABLE: ""}, stderr=subprocess.PIPE, text=True) as server:
        try:
            announced = server.stderr and re.search(r":([0-9]+)/", server.stderr.readline())
            if not announced:
                sys.exit("the service did not start")
            yield int(announced[1])
        finally:
            server.terminate()

"""Opens the listening socket and runs uvicorn on it."""

import errno
import os
import socket
from contextlib import suppress

import uvicorn
from fastapi import FastAPI

from shiprules.common.errors import InputError
from shiprules.common.system.crashes import CRASHED
from shiprules.service.http.access import check_protection
from shiprules.service.refusals import worded_problem

_SHUTDOWN_LIMIT_S = 10


def listen(
    host: str, port: int, token: str | None, *, allow_anonymous: bool, or_any_port: bool = False
) -> socket.socket:
    """With `or_any_port`, a free port is used if `port` cannot be."""
    try:
        family, kind, protocol, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
    except (OSError, UnicodeError):
        raise InputError([worded_problem("unknown_host", "--host", host=host)]) from None
    check_protection(str(address[0]), token, allow_anonymous=allow_anonymous)
    # `socket.create_server` leaves the protocol unset, and asyncio then delays each reply by 40 ms (Nagle).
    listener = socket.socket(family, kind, protocol)
    try:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, os.name == "posix")
        listener.bind(address)
        listener.listen()
    except OSError as error:
        listener.close()
        if or_any_port:
            return listen(host, 0, token, allow_anonymous=allow_anonymous)
        reason = "port_taken" if error.errno == errno.EADDRINUSE else "cannot_listen"
        raise InputError([worded_problem(reason, host=host, port=port, cause=error.strerror)]) from None
    return listener


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(app: FastAPI, listener: socket.socket) -> None:
    config = uvicorn.Config(
        app, log_level="warning", access_log=False, server_header=False, timeout_graceful_shutdown=_SHUTDOWN_LIMIT_S
    )
    server = uvicorn.Server(config)
    with suppress(KeyboardInterrupt):
        # Depending on its version, uvicorn ends a failed start with status 0, 1 or 3.
        with suppress(SystemExit):
            server.run([listener])
        if not server.started:
            raise SystemExit(CRASHED)

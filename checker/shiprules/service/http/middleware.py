"""Middleware for the host name, the security headers, a proxy's prefix and a trailing slash."""

from collections.abc import Collection

from fastapi import Request
from fastapi.responses import RedirectResponse
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from shiprules.service.http.access import is_allowed_host
from shiprules.service.http.errors import error_response
from shiprules.service.refusals import RefusalError

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types working"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def serve_under_prefix(app: ASGIApp, prefix: str) -> ASGIApp:
    """Answer with or without `prefix`, which a proxy may have removed, and with or without a final slash.

    Starlette would redirect `/v1/check/` to an absolute address, which lacks a proxy's host, scheme and prefix.
    """

    async def routed(scope: Scope, receive: Receive, send: Send) -> None:
        answer = app
        if scope["type"] == "http":
            scope = {**scope, "root_path": prefix} if prefix else scope
            path = scope["path"].rstrip("/")
            if path not in ("", prefix):
                scope = {**scope, "path": path}
            elif scope["path"] == prefix:
                # The page's links are relative, so its own address must end in a slash.
                query = scope["query_string"].decode("latin-1")
                answer = RedirectResponse(f"{prefix}/?{query}".removesuffix("?"))
        await answer(scope, receive, send)

    return routed


def refuse_other_hosts(app: ASGIApp, allowed: Collection[str]) -> ASGIApp:
    """A web site can point its own name at 127.0.0.1 and then call the service. Its requests carry that name."""

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        answer = app
        if scope["type"] == "http" and not is_allowed_host(Request(scope).headers.get("host", ""), allowed):
            answer = await error_response(Request(scope), RefusalError(400, "other_host"))
        await answer(scope, receive, send)

    return guarded


def add_security_headers(app: ASGIApp) -> ASGIApp:
    async def secured(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await app(scope, receive, send_with_headers)

    return secured

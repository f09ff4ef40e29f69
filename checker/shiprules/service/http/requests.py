"""FastAPI dependencies for the routes: the token check, the size-limited request body and the workers."""

import asyncio
from typing import Annotated

from fastapi import Depends, Request
from starlette.requests import ClientDisconnect

from shiprules.service.http.access import has_valid_token
from shiprules.service.refusals import RefusalError
from shiprules.service.workers.dispatch import Dispatcher
from shiprules.vessel.read.reading import MAX_BYTES

UPLOAD_LIMIT_S = 120


async def require_token(request: Request) -> None:
    token = request.app.state.token
    if token and not has_valid_token(request.headers.get("authorization", ""), token):
        raise RefusalError(401, "unauthorised")


async def _content(request: Request) -> bytes:
    """Reads the body and counts it as it arrives, because a chunked body declares no length."""
    too_large = RefusalError(413, "too_large", {"limit": MAX_BYTES})
    if int(request.headers.get("content-length", 0)) > MAX_BYTES:
        raise too_large
    if request.headers.get("content-type", "").lower().startswith("multipart/"):
        raise RefusalError(422, "multipart")
    content = bytearray()
    try:
        async with asyncio.timeout(UPLOAD_LIMIT_S):
            async for chunk in request.stream():
                content += chunk
                if len(content) > MAX_BYTES:
                    raise too_large
    except (TimeoutError, ClientDisconnect):
        raise RefusalError(408, "unfinished") from None
    return bytes(content)


async def _dispatcher(request: Request) -> Dispatcher:
    dispatcher: Dispatcher = request.app.state.dispatcher
    return dispatcher


Content = Annotated[bytes, Depends(_content)]
Workers = Annotated[Dispatcher, Depends(_dispatcher)]

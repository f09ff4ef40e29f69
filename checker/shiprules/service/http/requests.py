"""FastAPI dependencies for the routes: the token check, the size-limited request body and the workers."""

import asyncio
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from starlette.requests import ClientDisconnect

from shiprules.service.http.access import has_valid_token
from shiprules.service.http.multipart import files_of, parts_of
from shiprules.service.refusals import RefusalError
from shiprules.service.workers.dispatch import Dispatcher
from shiprules.vessel.read.reading import MAX_BYTES

UPLOAD_LIMIT_S = 120


async def require_token(request: Request) -> None:
    token = request.app.state.token
    if token and not has_valid_token(request.headers.get("authorization", ""), token):
        raise RefusalError(401, "unauthorised")


@dataclass(frozen=True, slots=True)
class Upload:
    vessel: bytes
    review: bytes | None = None
    logo: bytes | None = None


async def _content(request: Request) -> bytes:
    if _is_multipart(request):
        raise RefusalError(422, "multipart")
    return await _body(request)


async def _upload(request: Request) -> Upload:
    """A vessel file as the whole body, or a multipart body that may also hold a review file and its logo."""
    if not _is_multipart(request):
        return Upload(await _body(request))
    return Upload(**await request_parts(request, ["vessel"], ["review", "logo"]))


async def request_parts(request: Request, required: list[str], optional: list[str]) -> dict[str, bytes]:
    body, content_type = await _body(request), request.headers.get("content-type", "")
    parts = await asyncio.to_thread(parts_of, body, content_type, [*required, *optional])
    for name in required:
        if name not in parts:
            raise RefusalError(422, "part_missing", {"name": name})
    return parts


async def request_files(request: Request, name: str) -> list[tuple[str, bytes]]:
    """The files of a multipart body, each with its name, or else the whole body under `name`."""
    body = await _body(request)
    if not _is_multipart(request):
        return [(name, body)]
    return await asyncio.to_thread(files_of, body, request.headers["content-type"])


def _is_multipart(request: Request) -> bool:
    return request.headers.get("content-type", "").lower().startswith("multipart/")


async def _body(request: Request) -> bytes:
    """Reads the body and counts it as it arrives, because a chunked body declares no length."""
    too_large = RefusalError(413, "too_large", {"limit": MAX_BYTES})
    if int(request.headers.get("content-length", 0)) > MAX_BYTES:
        raise too_large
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
Uploaded = Annotated[Upload, Depends(_upload)]
Workers = Annotated[Dispatcher, Depends(_dispatcher)]

"""The routes of the page's review. They are not public API. A decision is made through `/v1/decide`."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from shiprules.service.http.requests import Content, Workers, request_parts
from shiprules.service.page import reviewing
from shiprules.service.queries import CheckQuery

router = APIRouter(prefix="/review")


@router.post("/open")
async def open_review(content: Content, workers: Workers) -> Response:
    return Response(await workers.long_job(partial(reviewing.opened, content)), media_type="application/json")


@router.post("/change")
async def change(request: Request, workers: Workers) -> Response:
    parts = await request_parts(request, ["change", "review"], [])
    return Response(await workers.long_job(partial(reviewing.changed, **parts)), media_type="application/yaml")


@router.post("/logo")
async def logo(content: Content, workers: Workers) -> Response:
    return Response(await workers.long_job(partial(reviewing.logo, content)), media_type="application/json")


@router.post("/compare")
async def compare(query: Annotated[CheckQuery, Query()], request: Request, workers: Workers) -> Response:
    parts = await request_parts(request, ["previous", "vessel", "review"], [])
    job = partial(reviewing.changes_since, parts["previous"], parts["vessel"], parts["review"])
    return Response(await workers.long_check(job, parts["vessel"], query), media_type="application/json")

"""The page's private routes for documents and fleet tables."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response

from shiprules.common.text import Language
from shiprules.service.http.requests import Content, Workers, request_files, request_parts
from shiprules.service.page import uploads

_JSON = "application/json"
_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

router = APIRouter()


async def _table(request: Request, name: Annotated[str, Query(max_length=255)] = "table") -> uploads.Table:
    parts = await request_parts(request, ["table"], ["map"])
    return uploads.Table(parts["table"], name, parts.get("map"))


UploadedTable = Annotated[uploads.Table, Depends(_table)]


@router.post("/open")
async def open_files(request: Request, workers: Workers, lang: Language = "en", as_documents: bool = False) -> Response:
    job = partial(uploads.opened, await request_files(request, "document"), lang, as_documents)
    return Response(await workers.long_job(job), media_type=_JSON)


@router.post("/fleet/columns")
async def columns(table: UploadedTable, workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.long_job(partial(uploads.columns, table, lang)), media_type=_JSON)


@router.post("/fleet/vessels")
async def vessels(table: UploadedTable, workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.long_job(partial(uploads.vessels, table, lang)), media_type=_JSON)


@router.post("/fleet/summaries")
async def summaries(content: Content, workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.long_job_with_rules(partial(uploads.summaries, content), lang), media_type=_JSON)


@router.post("/fleet/workbook")
async def workbook(table: UploadedTable, workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.long_job_with_rules(partial(uploads.workbook, table), lang), media_type=_WORKBOOK)

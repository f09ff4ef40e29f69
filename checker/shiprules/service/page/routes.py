"""Serves the page at `/`, and the routes that only the page uses. These routes are not public API."""

from functools import partial
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Response

from shiprules.api import page
from shiprules.common.text import Language
from shiprules.common.wording import topic
from shiprules.service.http.requests import Content, Uploaded, Workers, require_token
from shiprules.service.page import entries, jobs, review_routes, upload_routes
from shiprules.service.page.editable import editable
from shiprules.service.queries import CheckQuery, SubjectQuery
from shiprules.service.refusals import RefusalError

_FOLDER = Path(__file__).with_name("static")
_STATIC = {path.relative_to(_FOLDER).as_posix(): path for path in _FOLDER.rglob("*") if path.is_file()}
# `mimetypes` is not used, because some systems map .js to plain text, which a browser will not run.
_MEDIA = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

unguarded = APIRouter(include_in_schema=False)
guarded = APIRouter(prefix="/page", include_in_schema=False, dependencies=[Depends(require_token)])
guarded.include_router(upload_routes.router)
guarded.include_router(review_routes.router)


@unguarded.api_route("/", methods=["GET", "HEAD"])
def index() -> Response:
    return static("index.html")


@unguarded.get("/page/static/{name:path}")
def static(name: str) -> Response:
    if name not in _STATIC:
        raise RefusalError(404, "no_route")
    return Response(_STATIC[name].read_bytes(), media_type=_MEDIA.get(_STATIC[name].suffix))


@unguarded.get("/page/finding.css")
def finding_styles() -> Response:
    return Response(page.finding_styles(), media_type="text/css")


@unguarded.get("/page/words")
def words(lang: Language = "en") -> dict[str, str]:
    of_review = {f"review.{key}": text for key, text in topic("review").items()}
    shared = {key: text for key, text in topic("report").items() if key.startswith("place.")}
    shared |= {key: text for key, text in topic("fleet").items() if key.startswith("column.")}
    return {key: text(lang) for key, text in (shared | topic("terms") | topic("page") | of_review).items()}


@guarded.get("/setup")
async def setup(workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.describe_rules(jobs.setup, lang), media_type="application/json")


@guarded.get("/examples/{name}")
def example(name: str) -> Response:
    if name not in page.example_files():
        raise RefusalError(404, "no_route")
    return Response(page.example_files()[name], media_type="application/octet-stream")


@guarded.post("/read")
async def read(content: Content, workers: Workers) -> Response:
    return Response(await workers.read(editable, content), media_type="application/json")


@guarded.post("/typed")
async def typed(content: Content, workers: Workers, lang: Language = "en") -> Response:
    return Response(await workers.read(partial(entries.typed, lang), content), media_type="application/json")


@guarded.post("/pasted")
async def pasted(content: Content, workers: Workers) -> Response:
    return Response(await workers.read(entries.pasted, content), media_type="application/json")


@guarded.post("/check")
async def check(query: Annotated[CheckQuery, Query()], upload: Uploaded, workers: Workers) -> Response:
    run = workers.check if upload.review is None else workers.long_check
    job = partial(jobs.outcome, review=upload.review)
    return Response(await run(job, upload.vessel, query), media_type="application/json")


@guarded.post("/working")
async def working(query: Annotated[SubjectQuery, Query()], upload: Uploaded, workers: Workers) -> Response:
    # Charts and remedies are slow, so they go to the reports' workers and never delay the next check.
    html = await workers.report(partial(jobs.working, query.subject, query.width), upload.vessel, query)
    return Response(html, media_type="text/html")

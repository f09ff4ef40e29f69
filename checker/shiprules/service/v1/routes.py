"""The public routes: `/v1/*` and `/healthz`."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from fastapi.responses import JSONResponse

from shiprules.api.rules.schemas import SCHEMA_NAMES, find_schema
from shiprules.common.version import __version__
from shiprules.service.http.requests import Uploaded, Workers, request_files, request_parts, require_token
from shiprules.service.queries import CheckQuery, ImportQuery, LanguageQuery, ReportQuery
from shiprules.service.refusals import RefusalError
from shiprules.service.v1 import jobs
from shiprules.service.v1.openapi import PDF, answers, json_of, takes_decision, takes_documents, takes_vessel

unguarded = APIRouter()
guarded = APIRouter(prefix="/v1", dependencies=[Depends(require_token)])


@guarded.post("/check", **takes_vessel(json_of("Result"), "The result, whatever the verdict."))
async def check(query: Annotated[CheckQuery, Query()], upload: Uploaded, workers: Workers) -> Response:
    """Check a vessel. The result is that of `shiprules check --format json`."""
    run = workers.check if upload.review is None else workers.long_check
    job = partial(jobs.result_json, review=upload.review)
    return Response(await run(job, upload.vessel, query), media_type="application/json")


@guarded.post("/report", **takes_vessel(PDF, "The report, whatever the verdict."))
async def report(query: Annotated[ReportQuery, Query()], upload: Uploaded, workers: Workers) -> Response:
    """Check a vessel and write its PDF report."""
    headers = {"Content-Disposition": 'attachment; filename="report.pdf"'}
    job = partial(jobs.report, review=upload.review, logo=upload.logo, working=query.working)
    return Response(await workers.report(job, upload.vessel, query), media_type="application/pdf", headers=headers)


@guarded.post("/decide", **takes_decision())
async def decide(query: Annotated[CheckQuery, Query()], request: Request, workers: Workers) -> Response:
    """Record a decision on one finding, as `shiprules decide` does. The service keeps nothing."""
    parts = await request_parts(
        request, ["vessel", "rule", "decision", "reason", "by"], ["review", "subject", "reference"]
    )
    vessel, review = parts.pop("vessel"), parts.pop("review", b"")
    job = partial(
        jobs.decided_review, review=review, entry={key: part.decode(errors="replace") for key, part in parts.items()}
    )
    return Response(await workers.long_check(job, vessel, query), media_type="application/yaml")


@guarded.post("/import", **takes_documents())
async def import_documents(query: Annotated[ImportQuery, Query()], request: Request, workers: Workers) -> Response:
    """Draft a vessel file from documents, as `shiprules import --format json` does."""
    job = partial(jobs.drafts_json, await request_files(request, query.name), query.lang, query.encoding)
    return Response(await workers.long_job(job), media_type="application/json")


@guarded.get("/rules", **answers(json_of("Rules"), "Every rule, in the order of a report.", 401, 422, 500, 503))
async def rules(query: Annotated[LanguageQuery, Query()], workers: Workers) -> Response:
    """List the rules and their editions."""
    return Response(await workers.describe_rules(jobs.rules_json, query.lang), media_type="application/json")


@guarded.get("/schemas/{name}", **answers(json_of("Schema"), "A JSON Schema.", 401, 404))
def schema(name: Annotated[str, Path(json_schema_extra={"enum": list(SCHEMA_NAMES)})]) -> Response:
    """The JSON Schema of a vessel file, a rule file, a result or a review file."""
    if name not in SCHEMA_NAMES:
        raise RefusalError(404, "no_schema", {"names": ", ".join(SCHEMA_NAMES)})
    return JSONResponse(find_schema(name))


@unguarded.get("/healthz", **answers(json_of("Health"), "The service is running."))
async def health() -> Response:
    """Answers at once, however busy the workers are."""
    return JSONResponse({"status": "ok", "version": __version__})

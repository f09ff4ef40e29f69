"""The functions that run in a worker process for the public routes."""

import gc
import json

from shiprules.api.checks.vessel import VesselCheck, optional_review
from shiprules.api.documents.importing import import_uploads
from shiprules.api.plans import Plan
from shiprules.api.reports.writing import why_no_pdf
from shiprules.api.review.operations import ReviewedVessel, read_review, review_bytes
from shiprules.api.rules.browsing import list_rules
from shiprules.common.text import Language
from shiprules.common.working import WorkingForm
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.submission import Submission


def rules_json(plan: Plan) -> bytes:
    return json.dumps(list_rules(plan), ensure_ascii=False).encode()


def drafts_json(documents: list[tuple[str, bytes]], lang: Language, encoding: str | None) -> bytes:
    drafts = import_uploads(documents, lang=lang, encoding=encoding)
    return json.dumps(drafts[0] if len(drafts) == 1 else drafts, ensure_ascii=False).encode()


def result_json(submission: Submission, plan: Plan, review: bytes | None = None) -> bytes:
    return VesselCheck(submission, plan, review=optional_review(review)).result.to_json().encode()


def decided_review(submission: Submission, plan: Plan, review: bytes, entry: dict[str, str]) -> bytes:
    before, subject = read_review(review), entry.get("subject") or None
    grounds = (entry["decision"], entry["reason"], entry["by"], entry.get("reference") or None)
    return review_bytes(ReviewedVessel(submission, plan).with_decision(before, entry["rule"], subject, *grounds))


def report(
    submission: Submission,
    plan: Plan,
    review: bytes | None = None,
    logo: bytes | None = None,
    working: WorkingForm = "sheet",
) -> bytes:
    if problem := why_no_pdf():  # The fault is in the server's machine, so the status is 500 and not 422.
        raise RefusalError(500, "no_pdfs", {"cause": problem.wording(plan.options.lang)})
    try:
        read_review = optional_review(review, logo or None)
        return VesselCheck(submission, plan, for_report=True, review=read_review, working=working).report("pdf")
    finally:
        gc.collect()  # The pages refer to each other, and an idle worker would otherwise keep their memory.

"""The functions that run in a worker process for the page's routes."""

import json

from shiprules.api.checks.explaining import explain_as_html
from shiprules.api.page import check_for_page, page_setup
from shiprules.api.plans import Plan
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.submission import Submission


def setup(plan: Plan) -> bytes:
    return json.dumps(page_setup(plan)).encode()


def outcome(submission: Submission, plan: Plan, review: bytes | None = None) -> bytes:
    return json.dumps(check_for_page(submission, plan, review)).encode()


def working(subject: str | None, width_px: int, submission: Submission, plan: Plan) -> bytes:
    if (html := explain_as_html(submission, plan, subject, width_px)) is None:
        raise RefusalError(404, "no_finding")
    return html.encode()

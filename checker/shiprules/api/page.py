"""Operations for the web page: describe its questions and form, read what is typed, and check a vessel for display."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from shiprules.api.checks.vessel import VesselCheck, optional_review
from shiprules.common.system.resources import data_folder
from shiprules.common.text import Language
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.engine.run.plan import Plan
from shiprules.output.page.form import form_of
from shiprules.output.page.pasted import read_pasted as read_pasted
from shiprules.output.page.questions import topics_of
from shiprules.output.page.result import result_for_page
from shiprules.output.page.typed import read_typed as read_typed
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.read.submission import Submission


@cache
def example_files() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(data_folder("examples").glob("*.yaml"))}


def page_setup(plan: Plan) -> dict[str, Any]:
    """What the page needs when it opens: the questions, the form's fields and the examples."""
    topics = topics_of(plan)
    return {
        "topics": topics,
        "form": form_of(plan.catalogue, plan.options.lang),
        "examples": list(_examples(topics, plan.options.lang)),
        "max_bytes": MAX_BYTES,
    }


def _examples(topics: list[dict[str, Any]], lang: Language) -> Iterator[dict[str, str]]:
    """An example that no group gives a title to is listed by the ship's name, under the first group that checks it."""
    titled = {
        file: (group, title) for group, each in built_in_questions().items() for file, title in each.examples.items()
    }
    for file, (group, title) in titled.items():
        if title:
            yield {"file": file, "topic": group, "title": title(lang)}
    for file, content in example_files().items():
        vessel = {} if file in titled else read_vessel(content).data
        if topic := next((topic for topic in topics if topic["section"] in vessel), None):
            yield {"file": file, "topic": topic["name"], "title": vessel["name"]}


def check_for_page(submission: Submission, plan: Plan, review: bytes | None = None) -> dict[str, Any]:
    return result_for_page(VesselCheck(submission, plan, review=optional_review(review)).result, submission, plan)


def finding_styles() -> str:
    """The style sheet for a finding, which the page shares with the reports."""
    from shiprules.output.report.html import style_sheet

    return style_sheet("finding")

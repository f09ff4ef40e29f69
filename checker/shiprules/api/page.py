"""Operations for the web page: describe the form, list the example vessels, and check a vessel for display."""

from functools import cache
from typing import Any

from shiprules.api.checks.vessel import VesselCheck
from shiprules.common.system.resources import data_folder
from shiprules.engine.run.plan import Plan, always_run
from shiprules.output.page.form import form_of
from shiprules.output.page.result import result_for_page
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.read.submission import Submission


@cache
def example_files() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(data_folder("examples").glob("*.yaml"))}


def page_setup(plan: Plan) -> dict[str, Any]:
    """What the page needs when it opens: the rule groups, the form's fields and the examples."""
    catalogue, lang = plan.catalogue, plan.options.lang
    # A group whose rules always run is not offered as a choice.
    groups = [group for group in catalogue.groups.values() if not always_run(catalogue).issuperset(group.rule_ids)]
    sections = {group.section or "custom" for group in groups}
    vessels = {file: read_vessel(content).data for file, content in example_files().items()}
    return {
        "groups": [{"name": group.name, "title": group.title(lang), "section": group.section} for group in groups],
        "form": form_of(catalogue, lang),
        "examples": [{"file": file, "name": data["name"]} for file, data in vessels.items() if sections & data.keys()],
        "max_bytes": MAX_BYTES,
    }


def check_for_page(submission: Submission, plan: Plan) -> dict[str, Any]:
    return result_for_page(VesselCheck(submission, plan).result, submission, plan)


def finding_styles() -> str:
    """The style sheet for a finding, which the page shares with the reports."""
    from shiprules.output.report.html import style_sheet

    return style_sheet("finding")

"""What the workers do for the page."""

import json
from functools import cache
from typing import Any

from shiprules.common.resources import data_folder
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import explain
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan, always_run
from shiprules.engine.run.result import (
    PLAUSIBILITY,
    SEVERITY,
    Finding,
    Result,
    binding_verdict_differs,
    plausibility_finding,
)
from shiprules.language.runtime.verdicts import missing_message
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.figures import finding_figures
from shiprules.service.form import form_of
from shiprules.service.jobs import Ruleset, catalogue_of
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.read.submission import Submission

_ORDER = (*SEVERITY, "info", "not_applicable")


@cache
def examples() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(data_folder("examples").glob("*.yaml"))}


def setup(ruleset: Ruleset, lang: Language) -> bytes:
    catalogue = catalogue_of(ruleset)
    # A group whose rules always run is not offered as a choice.
    groups = [group for group in catalogue.groups.values() if not always_run(catalogue).issuperset(group.rule_ids)]
    sections = {group.section or "custom" for group in groups}
    vessels = {file: read_vessel(content).data for file, content in examples().items()}
    return json.dumps({
        "groups": [{"name": group.name, "title": group.title(lang), "section": group.section} for group in groups],
        "form": form_of(catalogue, lang),
        "examples": [{"file": file, "name": data["name"]} for file, data in vessels.items() if sections & data.keys()],
        "max_bytes": MAX_BYTES,
    }).encode()  # fmt: skip


def outcome(submission: Submission, plan: Plan) -> bytes:
    """The result in words and printed figures, its most pressing findings first."""
    result, lang = evaluate(submission, plan), plan.options.lang
    findings = sorted(
        result.findings, key=lambda finding: (finding.rule != PLAUSIBILITY, _ORDER.index(finding.verdict))
    )
    return json.dumps({
        "vessel": result.vessel["name"],
        "verdict": result.verdict,
        "remarks": _remarks(result, lang),
        "as_of": result.as_of.isoformat(),
        "not_assessed": [_title(name, plan.catalogue, lang) for name in result.not_assessed],
        "notices": [notice(lang) for notice in submission.notices],
        "readings": [
            {"path": each.path, "given": each.given, "read": choice_name(each.read, lang) or each.read}
            for each in submission.readings
        ],
        "findings": [_shown(finding, lang) for finding in findings],
    }).encode()  # fmt: skip


def working(subject: str | None, submission: Submission, plan: Plan) -> bytes:
    """The inputs, steps and charts of one finding of the plan's rule, as HTML."""
    from shiprules.output.report.html import finding_html

    for explanation in explain(submission, plan, subjects=[subject]).explanations:
        if explanation.finding.rule in plan.options.only and explanation.finding.subject == subject:
            return finding_html(explanation, plan.options.lang).encode()
    raise RefusalError(404, "no_finding")


def _remarks(result: Result, lang: Language) -> list[str]:
    """What qualifies the verdict."""
    remarks = []
    if binding_verdict_differs(result):
        binding = result.binding_verdict
        verdict = say("terms", f"verdict.{binding}", lang) if binding else say("text", "none_judged", lang)
        remarks.append(say("text", "binding_verdict", lang, verdict=verdict) + ".")
    if plausibility_finding(result) and result.findings[1:]:
        remarks.append(say("text", "figures_in_doubt", lang))
    return remarks


def _title(name: str, catalogue: Catalogue, lang: Language) -> str:
    return (catalogue.groups.get(name) or catalogue.editions(name)[-1]).title(lang)


def _shown(finding: Finding, lang: Language) -> dict[str, Any]:
    figures = finding_figures(finding, lang)
    # With no sign, the other figure is no limit; the message says what it is.
    limit = figures.limit if finding.comparison else ""
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "title": finding.title,
        "verdict": finding.verdict,
        "actual": figures.actual and f"{figures.actual} {figures.unit}".strip(),
        "limit": limit and f"{limit} {figures.unit}".strip(),
        "margin": figures.margin,
        # The page names missing inputs by their labels.
        "message": finding.message.replace(missing_message(tuple(finding.missing), lang), "").strip(),
        "missing": finding.missing,
        "worked": finding.rule != DECLARED,
    }

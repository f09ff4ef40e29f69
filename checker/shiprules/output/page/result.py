"""A result as the web page shows it: in words and rounded figures, with the most serious findings first."""

from typing import Any

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.parts import structures_of
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.plan import Plan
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
from shiprules.output.formatting.parts import weakest_sentence
from shiprules.output.page.answers import answer_of, sentences_of
from shiprules.output.page.review import decision_for_page, review_for_page
from shiprules.vessel.read.submission import Submission

_ORDER = (*SEVERITY, "info", "not_applicable")


def result_for_page(result: Result, submission: Submission, plan: Plan) -> dict[str, Any]:
    lang = plan.options.lang
    findings = sorted(
        result.findings, key=lambda finding: (finding.rule != PLAUSIBILITY, _ORDER.index(finding.verdict))
    )
    positions = {id(finding): position for position, finding in enumerate(result.findings)}
    return {
        "vessel": result.vessel["name"],
        "verdict": result.verdict,
        "review": review_for_page(result, lang),
        "remarks": _remarks(result, lang)
        + [weakest_sentence(each, lang) for each in structures_of(result, plan.catalogue)],
        "as_of": result.as_of.isoformat(),
        "not_assessed": [_title(name, plan.catalogue, lang) for name in result.not_assessed],
        "notices": [notice(lang) for notice in submission.notices],
        "readings": [
            {"path": each.path, "given": each.given, "read": choice_name(each.read, lang) or each.read}
            for each in submission.readings
        ],
        "findings": [_shown(each, plan.catalogue, lang) | {"position": positions[id(each)]} for each in findings],
    }


def _remarks(result: Result, lang: Language) -> list[str]:
    """Sentences shown beside the verdict: a different binding verdict, or contradictory inputs."""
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


def _shown(finding: Finding, catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    figures = finding_figures(finding, lang)
    # With no sign, the other figure is no limit; the message says what it is.
    limit = figures.limit if finding.comparison else ""
    answer = answer_of(finding, catalogue, lang)
    # The page names missing inputs by their labels.
    message = finding.message.replace(missing_message(tuple(finding.missing), lang), "").strip()
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "title": finding.title,
        "verdict": finding.verdict,
        "outcome": finding.outcome,
        "decision": finding.decision and decision_for_page(finding.decision, lang),
        "actual": figures.actual and f"{figures.actual} {figures.unit}".strip(),
        "limit": limit and f"{limit} {figures.unit}".strip(),
        "margin": figures.margin,
        "message": message,
        "sentences": sentences_of(message, answer),
        "missing": finding.missing,
        "answer": answer,
        "worked": finding.rule != DECLARED,
    }

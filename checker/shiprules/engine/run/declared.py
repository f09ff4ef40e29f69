"""Compares the figures declared in the vessel file with the recomputed ones."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.numbers import Written, compare, figures, is_number, localized
from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.run.plan import Plan, unknown_rule
from shiprules.engine.run.result import Finding
from shiprules.language.syntax.messages import spell
from shiprules.vessel.read.submission import Submission

RULE = "declared"
DEFAULT_TOLERANCE_PCT = 0.1


def declared_findings(submission: Submission, findings: list[Finding], plan: Plan) -> list[Finding]:
    items: list[Record] = submission.data["declared"]
    _refuse_misspelt_rules(items, submission, plan)
    by_subject = {(finding.rule, finding.subject): finding for finding in findings}
    ran = {finding.rule for finding in findings}
    return [
        _compared(item, by_subject.get((item["rule"], item.get("subject"))), plan)
        for item in items
        if item["rule"] in ran
    ]


def _refuse_misspelt_rules(items: list[Record], submission: Submission, plan: Plan) -> None:
    """A misspelt rule id would leave its figure unchecked. An unknown group is allowed, since it may be a pack's."""
    catalogue, line_of = plan.catalogue, submission.line_of
    problems = [
        unknown_rule(item.path_of("rule"), item["rule"], catalogue.rule_ids)
        for item in items
        if item["rule"] not in catalogue.rule_ids
        and ("." not in item["rule"] or item["rule"].partition(".")[0].casefold() in catalogue.groups)
    ]
    if problems:
        raise InputError(
            replace(problem, file=submission.name, line=line_of and line_of(problem.path)) for problem in problems
        )


def declared_subject(item: Record) -> str:
    return " ".join(filter(None, (item["rule"], item.get("subject"), item["value"])))


def _compared(item: Record, source: Finding | None, plan: Plan) -> Finding:
    lang, name, stated = plan.options.lang, item["value"], item["equals"]
    recomputed: Any = _recomputed(source, name) if source else None
    finding = Finding(
        rule=RULE,
        subject=declared_subject(item),
        verdict="review",
        values={"declared": float(stated) if isinstance(stated, float) else stated, "recomputed": recomputed},
        title=say("findings", "declared_title", lang),
        authority="submission",
    )
    agrees = type(stated) is type(recomputed) and stated == recomputed
    if is_number(stated) and is_number(recomputed):
        finding.actual, finding.limit = recomputed, float(stated)
        finding.values["tolerance"] = tolerance = _tolerance(stated, item.get("tolerance_pct"))
        agrees = compare(recomputed, stated) == 0 or compare(abs(recomputed - stated), tolerance) <= 0
    if source and source.edition:
        steps = next(each.steps for each in plan.catalogue.editions(source.rule) if each.edition == source.edition)
        finding.unit = steps[name].unit if name in steps else None
    finding.verdict = "info" if agrees else "review"
    finding.message = _message(stated, recomputed, agrees, lang)
    return finding


def _recomputed(source: Finding, name: str) -> Any:
    if name not in source.values and name in ("actual", "limit", "margin_pct", "verdict"):
        return getattr(source, name)
    return source.values.get(name)


def _spelling(stated: float) -> str:
    return stated.text if isinstance(stated, Written) else repr(stated)


def _tolerance(stated: float, tolerance_pct: float | None) -> float:
    if tolerance_pct is not None:
        return abs(stated) * tolerance_pct / 100
    last_digit = 10.0 ** max(-300, min(300, int(Decimal(_spelling(stated)).as_tuple().exponent)))
    return max(abs(stated) * DEFAULT_TOLERANCE_PCT / 100, last_digit / 2)


def _message(stated: Any, recomputed: Any, agrees: bool, lang: Language) -> str:
    words = [localized(_spelling(stated), lang) if is_number(stated) else spell(stated, lang), spell(recomputed, lang)]
    if is_number(stated) and is_number(recomputed):
        words[1] = localized(figures([stated, recomputed])[1], lang)
    key = "declared_absent" if recomputed is None else "declared_agrees" if agrees else "declared_differs"
    return say("findings", key, lang, declared=words[0], recomputed=words[1])

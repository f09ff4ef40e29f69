"""Results as SARIF 2.1.0, for code-review tools."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from shiprules.common.version import __version__
from shiprules.common.wording import say
from shiprules.engine.checked import Checked
from shiprules.engine.plan import Plan
from shiprules.engine.result import SEVERITY, Finding
from shiprules.output.locating import Locator

# SARIF's kinds `open` and `review` must have the level `none`, which viewers hide. What is undecided has to show.
_KIND_AND_LEVEL = {
    "fail": ("fail", "error"),
    "incomplete": ("fail", "warning"),
    "review": ("fail", "warning"),
    "pass": ("pass", "none"),
    "info": ("informational", "none"),
    "not_applicable": ("notApplicable", "none"),
}


def sarif_json(outcomes: list[Checked], plan: Plan) -> str:
    findings = [finding for outcome in outcomes if outcome.result for finding in outcome.result.findings]
    rules = {finding.rule: _rule(finding) for finding in findings}
    results = [result for outcome in outcomes for result in _results(outcome, plan)]
    rules |= {each["ruleId"]: {"id": each["ruleId"]} for each in results if each["ruleId"] not in rules}
    run = {
        "tool": {"driver": {"name": "shiprules", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": not any(outcome.problems for outcome in outcomes)}],
        "results": results,
        "properties": {
            "as_of": plan.options.as_of.isoformat(),
            "ruleset": dict(plan.ruleset),
            "vessels": [
                {
                    "file": each.file,
                    **each.result.vessel,
                    "verdict": each.result.verdict,
                    "binding_verdict": each.result.binding_verdict,
                    "not_assessed": each.result.not_assessed,
                }
                for each in outcomes
                if each.result
            ],
        },
    }
    document = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    return json.dumps(document, ensure_ascii=False, indent=2)


def _rule(finding: Finding) -> dict[str, Any]:
    full = ". ".join(filter(None, (finding.title, finding.source)))
    return {"id": finding.rule, "shortDescription": {"text": finding.title}, "fullDescription": {"text": full}}


def _results(outcome: Checked, plan: Plan) -> Iterator[dict[str, Any]]:
    lang, catalogue = plan.options.lang, plan.catalogue
    for problem in outcome.problems:
        yield _result("input", "fail", problem.describe(lang), outcome.file, problem.line or 1)
    if outcome.result is None or outcome.submission is None:
        return
    findings = outcome.result.findings
    ran = {finding.rule for finding in findings} & set(catalogue.rule_ids)
    locator = Locator(outcome.submission, {rule: catalogue.editions(rule)[-1].runs_on or "name" for rule in ran})
    for finding in findings:
        verdict = say("terms", f"verdict.{finding.verdict}", lang)
        text = f"{' — '.join(filter(None, (finding.subject, verdict)))}: {finding.message}"
        yield _result(finding.rule, finding.verdict, text, outcome.file, locator.line(finding)) | {
            "properties": finding.to_dict()
        }
    if not any(finding.verdict in SEVERITY for finding in findings):
        yield _result("verdict", "incomplete", say("text", "nothing_judged", lang), outcome.file, 1)


def _result(rule: str, verdict: str, text: str, file: str, line: int) -> dict[str, Any]:
    kind, level = _KIND_AND_LEVEL[verdict]
    path = Path(file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    # Square brackets would make a link of a user's text, and braces a placeholder.
    plain = (
        text.translate({ord("["): r"\[", ord("]"): r"\]", ord("{"): "{{", ord("}"): "}}"})
        if "](" in text or "{" in text
        else text
    )
    return {
        "ruleId": rule,
        "kind": kind,
        "level": level,
        "message": {"text": plain},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": line}}}],
    }

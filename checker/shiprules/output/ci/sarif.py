"""Results as SARIF 2.1.0, for code-review tools."""

import json
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any
from urllib.parse import quote

from shiprules.common.text import Language
from shiprules.common.version import __version__
from shiprules.common.wording import say
from shiprules.engine.run.checked_file import CheckedFile
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Finding, judging_outcomes, open_comments
from shiprules.output.ci.line_numbers import Locator
from shiprules.output.formatting.review import comment_sentence, message_with_decision

# SARIF's kinds `open` and `review` need the level `none`, which viewers hide, so undecided findings are warnings.
_KIND_AND_LEVEL = {
    "fail": ("fail", "error"),
    "incomplete": ("fail", "warning"),
    "review": ("fail", "warning"),
    "pass": ("pass", "none"),
    "info": ("informational", "none"),
    "not_applicable": ("notApplicable", "none"),
}
_LONGEST_DESCRIPTION = 1024
"""GitHub's limit."""


def sarif_json(outcomes: list[CheckedFile], plan: Plan, *, for_github: bool = False) -> str:
    """GitHub shows every result as an alert, and may reject a run that is not marked as successful."""
    lang = plan.options.lang
    findings = [finding for outcome in outcomes if outcome.result for finding in outcome.result.findings]
    rules = {finding.rule: _rule_of(finding, lang) for finding in findings}
    results = [result for outcome in outcomes for result in _results(outcome, plan, _uri(outcome.file, for_github))]
    if for_github:
        results = [result for result in results if result["level"] != "none"]
    for name in ("input", "verdict", "comment"):
        if any(result["ruleId"] == name for result in results):
            rules[name] = _rule(name, *(say("ci", f"{name}.{part}", lang) for part in ("title", "description", "help")))
    run = {
        "tool": {"driver": {"name": "shiprules", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": for_github or not any(outcome.problems for outcome in outcomes)}],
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
                    **({"outcome": each.result.outcome} if each.result.review else {}),
                    "not_assessed": each.result.not_assessed,
                }
                for each in outcomes
                if each.result
            ],
        },
    }
    document = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    return json.dumps(document, ensure_ascii=False, indent=2)


def _rule_of(finding: Finding, lang: Language) -> dict[str, Any]:
    title = finding.title or finding.rule
    description = ". ".join(filter(None, (title, finding.source)))
    advice = [description.rstrip(".") + "."]
    if finding.not_checked:
        advice.append(say("ci", "not_checked", lang, items="; ".join(each.rstrip(".") for each in finding.not_checked)))
    advice.append(say("ci", "declared.help" if finding.rule == DECLARED else "rule.help", lang, rule=finding.rule))
    return _rule(finding.rule, title, description, "\n\n".join(advice))


def _rule(rule_id: str, title: str, description: str, advice: str) -> dict[str, Any]:
    short, full = (
        text if len(text) <= _LONGEST_DESCRIPTION else text[: _LONGEST_DESCRIPTION - 1] + "…"
        for text in (title, description)
    )
    return {
        "id": rule_id,
        "shortDescription": {"text": short},
        "fullDescription": {"text": full},
        "help": {"text": advice},
    }


def _uri(file: str, for_github: bool) -> str:
    path = Path(file)
    # GitHub finds a file by its path within the repository, which is where a job runs.
    if for_github and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")


def _results(outcome: CheckedFile, plan: Plan, uri: str) -> Iterator[dict[str, Any]]:
    """A fingerprint holds no line, figure or wording, so that an alert stays the same alert when the file is edited."""
    seen: Counter[str] = Counter()
    for subject, result in _results_by_subject(outcome, plan, uri):
        digest = sha256(json.dumps([uri, result["ruleId"], subject]).encode()).hexdigest()[:32]
        seen[digest] += 1
        # This is the only key that GitHub reads.
        yield result | {"partialFingerprints": {"primaryLocationLineHash": f"{digest}:{seen[digest]}"}}


def _results_by_subject(outcome: CheckedFile, plan: Plan, uri: str) -> Iterator[tuple[str | None, dict[str, Any]]]:
    lang, catalogue = plan.options.lang, plan.catalogue
    for problem in outcome.problems:
        yield problem.path, _result("input", "fail", problem.describe(lang), uri, problem.line or 1)
    if outcome.result is None or outcome.submission is None:
        return
    findings = outcome.result.findings
    ran = {finding.rule for finding in findings} & set(catalogue.rule_ids)
    locator = Locator(outcome.submission, {rule: catalogue.editions(rule)[-1].runs_on or "name" for rule in ran})
    for finding in findings:
        verdict = say("terms", f"verdict.{finding.verdict}", lang)
        text = f"{' — '.join(filter(None, (finding.subject, verdict)))}: {message_with_decision(finding, lang)}"
        result = _result(finding.rule, finding.outcome, text, uri, locator.line(finding))
        yield finding.subject, result | {"properties": finding.to_dict()}
    for comment in open_comments(outcome.result):
        yield str(comment["number"]), _result("comment", "review", comment_sentence(comment, lang), uri, 1)
    if not judging_outcomes(outcome.result):
        yield None, _result("verdict", "incomplete", say("text", "nothing_judged", lang), uri, 1)


def _result(rule: str, verdict: str, text: str, uri: str, line: int) -> dict[str, Any]:
    kind, level = _KIND_AND_LEVEL[verdict]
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

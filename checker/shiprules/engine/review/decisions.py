"""Recording a reviewer's decision on a finding."""

from dataclasses import replace
from datetime import date
from typing import Any

from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.wording import phrase
from shiprules.engine.review.basis import BasisRecorder, basis_text
from shiprules.engine.review.editing import with_entries_added, with_entry_changed, without_entry
from shiprules.engine.review.outcome import MAY_SETTLE, NEEDS_REFERENCE, reviewed
from shiprules.engine.review.reading import Review, problem
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.plan import Plan, unknown_rule
from shiprules.engine.run.result import Finding, Result
from shiprules.vessel.read.phrases import shown
from shiprules.vessel.read.submission import Submission


def with_decision(review: Review, result: Result, submission: Submission, plan: Plan, entry: dict[str, Any]) -> Review:
    """The review with the decision in it, in the place of any earlier one on that finding.

    `entry` holds the keys of a decision, without its `basis`.
    """
    matching = named_findings(result, plan, entry["rule"], entry.get("subject"))
    standing = reviewed(replace(result, findings=matching), review, submission, plan).findings
    # Two figures may be declared for one value. Their findings then share a name and are decided one after the other.
    finding = next((each for each in standing if each.outcome == "review"), standing[0])
    if problems := _objections(entry, finding):
        raise InputError(problems)
    held_by_others = {
        each.decision["basis"]
        for each in standing
        if each is not finding and each.decision and each.decision["status"] == "in_force"
    }
    written = {
        "rule": finding.rule,
        "subject": finding.subject,
        **{key: entry.get(key) for key in ("decision", "reason", "reference", "by")},
        "date": entry.get("date") or date.today(),
        "basis": basis_text(BasisRecorder(submission, plan).basis_of(finding)),
    }
    earlier = [
        index
        for index, each in enumerate(review.file.decisions)
        if (each.rule, each.subject) == (finding.rule, finding.subject) and each.basis not in held_by_others
    ]
    if not earlier:
        given = {key: value for key, value in written.items() if value is not None or key == "subject"}
        return with_entries_added(review, "decisions", [given])
    for index in earlier:
        review = with_entry_changed(review, "decisions", index, written)
    return review


def without_decision(review: Review, rule: str, subject: str | None, basis: str | None) -> Review:
    """The basis tells apart the decisions on two findings that share a name."""
    for index, each in reversed(list(enumerate(review.file.decisions))):
        if (each.rule, each.subject, each.basis) == (rule, subject, basis):
            review = without_entry(review, "decisions", index)
    return review


def named_findings(result: Result, plan: Plan, rule: str, subject: str | None) -> list[Finding]:
    """The findings of a rule for a subject. The subject may be left out when the rule has only one."""
    if rule != DECLARED and rule not in plan.catalogue.rule_ids:
        raise InputError([unknown_rule("rule", rule, [*plan.catalogue.rule_ids, DECLARED])])
    of_rule = [each for each in result.findings if each.rule == rule]
    if not of_rule:
        raise InputError([problem("rule", "no_finding", rule=rule)])
    subjects = list(dict.fromkeys(each.subject for each in of_rule))
    if subject is None and len(subjects) == 1:
        return of_rule
    if found := [each for each in of_rule if each.subject == subject]:
        return found
    refusal = problem("subject", "no_subject" if subject else "subject_needed", rule=rule, found=shown(subject))
    raise InputError([replace(refusal, fix=suggestion(subject or "", filter(None, subjects)))])


def _objections(entry: dict[str, Any], finding: Finding) -> list[Problem]:
    word = entry.get("decision")
    if not isinstance(word, str) or word not in MAY_SETTLE:
        return [replace(problem("decision", "unknown_word", found=shown(word)), fix=suggestion("", MAY_SETTLE))]
    blank = {key for key in ("reason", "by", "reference") if not str(entry.get(key) or "").strip()}
    problems = [problem(key, "blank") for key in ("reason", "by") if key in blank]
    allowed = [each for each, verdicts in MAY_SETTLE.items() if finding.verdict in verdicts]
    if word not in allowed:
        verdict = phrase("terms", f"verdict.{finding.verdict}")
        problems.append(problem("decision", "cannot_settle", word=word, verdict=verdict, allowed=", ".join(allowed)))
    elif word in NEEDS_REFERENCE and "reference" in blank:
        problems.append(problem("reference", "needs_reference", word=word))
    return problems

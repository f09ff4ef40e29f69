"""Applying a review file to a result. No computed verdict changes."""

from collections import defaultdict
from dataclasses import replace
from typing import Any, cast

from shiprules.common.numbers import figures, is_number
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.review.basis import Basis, BasisRecorder, parse_basis
from shiprules.engine.review.comments import draft_comments
from shiprules.engine.review.model import Decision
from shiprules.engine.review.reading import Review
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import SEVERITY_RANK, Finding, Result
from shiprules.engine.run.reviewed import COUNTS_AS, BasisChange, CommentState, DecisionState, DecisionWord
from shiprules.language.syntax.messages import spell
from shiprules.vessel.read.submission import Submission

MAY_SETTLE: dict[DecisionWord, tuple[str, ...]] = {
    "accepted": ("review",),
    "equivalent": ("review", "fail"),
    "exempt": ("review", "fail", "incomplete"),
    "rejected": tuple(SEVERITY_RANK),
}
NEEDS_REFERENCE: tuple[DecisionWord, ...] = ("equivalent", "exempt")
_CHANGES_WORDED = 6


def reviewed(result: Result, review: Review, submission: Submission, plan: Plan) -> Result:
    """A copy of the result with each decision beside its finding, and with the comments."""
    lang, recorder = plan.options.lang, BasisRecorder(submission, plan)
    entries: dict[tuple[str, str | None], list[Decision]] = defaultdict(list)
    for entry in review.file.decisions:
        entries[entry.rule, entry.subject].append(entry)
    findings, used = [], set()
    for finding in result.findings:
        state = None
        if candidates := entries.get((finding.rule, finding.subject)):
            now = recorder.basis_of(finding)
            judged = [(_judged(entry, now, recorder, lang), entry) for entry in reversed(candidates)]
            state, entry = max(judged, key=lambda pair: _precedence(pair[0]))
            used.add(id(entry))
        findings.append(replace(finding, decision=state))
    comments = comment_states(review)
    return replace(
        result,
        findings=findings,
        review={
            "document": review.file.document.model_dump(),
            "comments": comments,
            "draft_comments": draft_comments(findings, comments, lang),
            "unused_decisions": [
                _unused(each, findings, plan) for each in review.file.decisions if id(each) not in used
            ],
        },
    )


def comment_states(review: Review) -> list[CommentState]:
    states = (cast(CommentState, each.model_dump()) for each in review.file.numbered_comments())
    return sorted(states, key=lambda each: each["number"])


def _precedence(state: DecisionState) -> tuple[bool, bool]:
    """Of several entries for one finding the last one in force holds, but a rejection is never overridden."""
    in_force = state["status"] == "in_force"
    return in_force, in_force and COUNTS_AS[state["decision"]] == "fail"


def _judged(entry: Decision, now: Basis, recorder: BasisRecorder, lang: Language) -> DecisionState:
    then = parse_basis(entry.basis)
    if then is None or (then["rule"], then["subject"]) != (entry.rule, entry.subject):
        return _state(entry, "lapsed", say("review", "no_basis", lang))
    if changes := recorder.changes(then, now):
        return _state(entry, "lapsed", _changes_sentence(changes, lang), changes)
    # The entry may have been edited by hand since `decide` checked it.
    if now["verdict"] not in MAY_SETTLE[entry.decision]:
        return _state(entry, "lapsed", say("review", "may_not_settle", lang))
    if entry.decision in NEEDS_REFERENCE and not entry.reference:
        return _state(entry, "lapsed", say("review", "no_reference", lang))
    return _state(entry, "in_force")


def _unused(entry: Decision, findings: list[Finding], plan: Plan) -> DecisionState:
    lang = plan.options.lang
    if any((each.rule, each.subject) == (entry.rule, entry.subject) for each in findings):
        return _state(entry, "overridden", say("review", "overridden", lang))
    rule = (entry.subject or "").partition(" ")[0] if entry.rule == DECLARED else entry.rule
    if rule in plan.catalogue.rule_ids and rule not in dict(plan.in_order):
        return _state(entry, "not_checked", say("review", "not_checked", lang))
    return _state(entry, "lapsed", say("review", "finding_gone", lang))


def _state(entry: Decision, status: str, message: str = "", changes: list[BasisChange] | None = None) -> DecisionState:
    verdict = {"status": status, "changes": changes or [], "message": message}
    return cast(DecisionState, entry.model_dump(mode="json") | verdict)


def _changes_sentence(changes: list[BasisChange], lang: Language) -> str:
    """Intermediate figures are named only when nothing else explains the lapse."""
    main = [each for each in changes if each["what"] != "figure" or not each["path"].startswith("values.")] or changes
    worded = [_change_words(each, lang) for each in main[:_CHANGES_WORDED]]
    if rest := main[_CHANGES_WORDED:]:
        worded.append(say("review", "more_changes", lang, count=len(rest)))
    return say("review", "changed", lang, changes="; ".join(worded))


def _change_words(change: BasisChange, lang: Language) -> str:
    what, path, values = change["what"], change["path"], [change["old"], change["new"]]
    if what == "verdict":
        old, new = (say("terms", f"verdict.{each}", lang) if each in SEVERITY_RANK else each for each in values)
    elif all(map(is_number, values)):
        old, new = figures(values, 4 if what == "figure" else 12)
    else:
        old, new = (_value_words(each, lang) for each in values)
    if what == "figure" and path in ("actual", "limit"):
        path = say("review", f"figure.{path}", lang)
    key = "removed" if what == "item_removed" and change["old"] is None else what
    return say("review", f"change.{key}", lang, path=path, old=old, new=new)


def _value_words(value: Any, lang: Language) -> str:
    return say("review", "absent", lang) if value is None else spell(value, lang)[:200]

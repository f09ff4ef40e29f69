"""Decisions, comments and the outcome as text."""

from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.run.result import Finding, Result
from shiprules.engine.run.reviewed import CommentState, DecisionState
from shiprules.output.formatting.review import comment_heading, decision_sentences, entry_name, review_tally
from shiprules.output.terminal.lines import badge, finding_name, wrapped


def decision_lines(decision: DecisionState | None, lang: Language) -> list[str]:
    return [_paragraph(each) for each in decision_sentences(decision, lang)] if decision else []


def decision_list(heading: str, decisions: list[DecisionState], lang: Language) -> Iterator[str]:
    if decisions:
        yield f"\n{say('review', heading, lang)}:"
    for decision in decisions:
        yield f"  {printable(entry_name(decision))}"
        yield from decision_lines(decision, lang)


def comment_lines(comment: CommentState, lang: Language) -> Iterator[str]:
    yield f"  {printable(comment_heading(comment, lang))}"
    if comment["text"]:
        yield _paragraph(comment["text"])
    if comment["reply"]:
        yield _paragraph(say("review", "reply", lang, text=comment["reply"]))


def review_lines(result: Result, lang: Language) -> Iterator[str]:
    """What the review holds besides the decisions that stand beside findings."""
    if not (review := result.review):
        return
    yield from decision_list("unused", review["unused_decisions"], lang)
    if review["comments"]:
        yield f"\n{say('review', 'comments', lang)}:"
    for comment in review["comments"]:
        yield from comment_lines(comment, lang)
    if review["draft_comments"]:
        yield f"\n{say('review', 'drafts', lang)}:"
    for draft in review["draft_comments"]:
        yield from (f"  {printable(entry_name(draft))}", _paragraph(draft["text"]))


def outcome_line(result: Result, lang: Language) -> str:
    return say("review", "outcome", lang, outcome=badge(result.outcome, lang), tally=review_tally(result, lang))


def decided_text(findings: list[Finding], result: Result, lang: Language) -> str:
    lines = []
    for finding in findings:
        lines += [f"{badge(finding.verdict, lang)}  {finding_name(finding)}", *decision_lines(finding.decision, lang)]
    return "\n".join([*lines, outcome_line(result, lang)])


def _paragraph(text: str) -> str:
    return wrapped(" ".join(text.split()), 4)

"""Comments to the submitter: drafting, adding, answering and closing them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from shiprules.common.errors import InputError, suggestion
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.review.editing import with_entries_added, with_entry_changed
from shiprules.engine.review.reading import Review, problem
from shiprules.engine.run.result import Finding
from shiprules.engine.run.reviewed import CommentState, DraftComment

_LONGEST_QUOTE = 4000


def draft_comments(findings: list[Finding], comments: list[CommentState], lang: Language) -> list[DraftComment]:
    """One for each finding that waits for the submitter and has no open comment yet."""
    raised = {(each["rule"], each["subject"]) for each in comments if each["status"] == "open"}
    return [
        {"rule": finding.rule, "subject": finding.subject, "text": text}
        for finding in findings
        if (finding.rule, finding.subject) not in raised and (text := _request(finding, lang))
    ]


def _request(finding: Finding, lang: Language) -> str | None:
    """A `review` of any other kind waits for the reviewer."""
    if finding.outcome == "fail" and finding.decision and finding.decision["status"] == "in_force":
        key, detail = "rejected", finding.decision["reason"] or ""
    elif finding.outcome == "incomplete":
        key, detail = "incomplete", ", ".join(finding.missing) or finding.message
    elif finding.outcome == "fail" or (finding.outcome == "review" and finding.authority == "submission"):
        key, detail = finding.outcome, finding.message
    else:
        return None
    return say("review", f"draft.{key}", lang, title=finding.title, detail=detail[:_LONGEST_QUOTE].rstrip("."))


def with_comment(review: Review, text: str, rule: str | None = None, subject: str | None = None) -> Review:
    """The review with one more open comment, under the next number."""
    if not isinstance(text, str) or not text.strip():
        raise InputError([problem("text", "blank")])
    return with_comments(review, [{"rule": rule, "subject": subject, "text": text}])


def with_comments(review: Review, comments: Sequence[Mapping[str, Any]]) -> Review:
    numbers = [each.number for each in review.file.comments]
    # Comments without a number follow on from the highest one written, so writing a higher one would move them.
    first = None if None in numbers else max(filter(None, numbers), default=0) + 1
    entries = [{"number": first and first + count, **each, "status": "open"} for count, each in enumerate(comments)]
    given = [{key: value for key, value in entry.items() if value is not None} for entry in entries]
    return with_entries_added(review, "comments", given)


def with_comment_changed(review: Review, number: int, **changes: Any) -> Review:
    """`changes` may set `text`, `reply` and `status`. None leaves one as it is."""
    numbers = [each.number for each in review.file.numbered_comments()]
    if number not in numbers:
        raise InputError(
            [replace(problem("number", "no_comment", number=number), fix=suggestion("", map(str, numbers)))]
        )
    given = {key: value for key, value in changes.items() if value is not None}
    return with_entry_changed(review, "comments", numbers.index(number), given)

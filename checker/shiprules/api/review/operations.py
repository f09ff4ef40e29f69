"""Each operation takes a review and gives a new one. Only `change_review_file` touches the disk.

`read_review` makes a `Review` from a path, bytes or a mapping. `Review.to_dict` gives it back as JSON data, and
`review_bytes` as a file. A review that was read from a file keeps that file's comments and layout.
"""

from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any

from shiprules.api.checks.vessel import VesselCheck
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.review.comments import with_comment, with_comment_changed
from shiprules.engine.review.decisions import named_findings, with_decision
from shiprules.engine.review.editing import review_bytes
from shiprules.engine.review.outcome import MAY_SETTLE, NEEDS_REFERENCE
from shiprules.engine.review.reading import Review, ReviewSource, read_review
from shiprules.engine.review.storing import change_review_file
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission

__all__ = [
    "MAY_SETTLE",
    "NEEDS_REFERENCE",
    "Review",
    "ReviewedVessel",
    "change_review_file",
    "comments_text",
    "decide",
    "read_review",
    "review_bytes",
    "with_comment",
    "with_comment_changed",
]


def decide(
    vessel: VesselSource,
    rule: str,
    *,
    decision: str,
    reason: str,
    by: str,
    subject: str | None = None,
    reference: str | None = None,
    review: ReviewSource | None = None,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """Record a decision on one finding, and give the whole review as a mapping that `check` and `report` take.

    If `review` is a path, that file is made or updated too. A mapping is not changed. A decision that cannot settle
    the finding raises `InputError`.
    """
    checked = ReviewedVessel(read_vessel(vessel, encoding=encoding), make_plan(only, as_of, editions, rules))

    def change(before: Review) -> Review:
        return checked.with_decision(before, rule, subject, decision, reason, by, reference)

    if isinstance(review, (str, PathLike)):
        return change_review_file(Path(review), change).to_dict()
    return change(read_review({} if review is None else review)).to_dict()


class ReviewedVessel:
    """A vessel that is checked once, so that any number of decisions and comments can be made on its findings."""

    def __init__(self, submission: Submission, plan: Plan) -> None:
        self._submission, self._plan = submission, plan
        self._check = VesselCheck(submission, plan)

    def with_decision(
        self,
        review: Review,
        rule: str,
        subject: str | None,
        decision: str,
        reason: str,
        by: str,
        reference: str | None = None,
    ) -> Review:
        entry = dict(rule=rule, subject=subject, decision=decision, reason=reason, by=by, reference=reference)  # noqa: C408
        return with_decision(review, self._check.result, self._submission, self._plan, entry)

    def with_comment(self, review: Review, text: str, rule: str, subject: str | None) -> Review:
        """A new comment on a finding, which must exist."""
        finding = named_findings(self._check.result, self._plan, rule, subject)[0]
        return with_comment(review, text, finding.rule, finding.subject)

    def with_draft_comments(self, review: Review) -> Review:
        """Every comment that the result offers under `review.draft_comments`, as an open comment."""
        state = self._check.reviewed_result(review).review
        for draft in state["draft_comments"] if state else ():
            review = with_comment(review, draft["text"], draft["rule"], draft["subject"])
        return review

    def decision_text(self, review: Review, rule: str, subject: str | None) -> str:
        """One finding with its decision, and the outcome of the whole review."""
        from shiprules.output.terminal.review import decided_text

        result = self._check.reviewed_result(review)
        return decided_text(named_findings(result, self._plan, rule, subject), result, self._plan.options.lang)


def comments_text(review: Review, plan: Plan) -> str:
    from shiprules.engine.review.outcome import comment_states
    from shiprules.output.terminal.review import comment_lines

    return "\n".join(line for each in comment_states(review) for line in comment_lines(each, plan.options.lang))

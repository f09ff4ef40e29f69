"""Operations on a review's decisions and comments. Each returns a new review; only `change_review_file` writes.

`read_review` makes a `Review` from a path, bytes or a mapping. `Review.to_dict` gives it back as JSON data, and
`review_bytes` as a file. A review that was read from a file keeps that file's comments and layout.
"""

from shiprules.api.checks.vessel import VesselCheck
from shiprules.engine.review.comments import with_comment, with_comment_changed, with_comments
from shiprules.engine.review.decisions import named_findings, with_decision, without_decision
from shiprules.engine.review.editing import review_bytes, with_document
from shiprules.engine.review.logo import logo_address
from shiprules.engine.review.outcome import MAY_SETTLE, NEEDS_REFERENCE
from shiprules.engine.review.reading import Review, read_review
from shiprules.engine.review.storing import change_review_file
from shiprules.engine.run.plan import Plan
from shiprules.vessel.read.submission import Submission

__all__ = [
    "MAY_SETTLE",
    "NEEDS_REFERENCE",
    "Review",
    "ReviewedVessel",
    "attached_review",
    "change_review_file",
    "comments_text",
    "logo_address",
    "read_review",
    "review_bytes",
    "with_comment",
    "with_comment_changed",
    "with_comments",
    "with_document",
    "without_decision",
]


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
        entry = {
            "rule": rule,
            "subject": subject,
            "decision": decision,
            "reason": reason,
            "by": by,
            "reference": reference,
        }
        return with_decision(review, self._check.result, self._submission, self._plan, entry)

    def with_comment(self, review: Review, text: str, rule: str, subject: str | None) -> Review:
        """A new comment on a finding, which must exist."""
        finding = named_findings(self._check.result, self._plan, rule, subject)[0]
        return with_comment(review, text, finding.rule, finding.subject)

    def with_draft_comments(self, review: Review) -> Review:
        """Every comment that the result offers under `review.draft_comments`, as an open comment."""
        state = self._check.reviewed_result(review).review
        return with_comments(review, state["draft_comments"] if state else [])

    def decision_text(self, review: Review, rule: str, subject: str | None) -> str:
        """One finding with its decision, and the outcome of the whole review."""
        from shiprules.output.terminal.review import decided_text

        result = self._check.reviewed_result(review)
        return decided_text(named_findings(result, self._plan, rule, subject), result, self._plan.options.lang)


def attached_review(report: bytes) -> Review | None:
    """The review file with which a PDF report was issued, if it had one."""
    from shiprules.api.reports.reading import read_report

    return read_report(report).review()


def comments_text(review: Review, plan: Plan) -> str:
    from shiprules.engine.review.outcome import comment_states
    from shiprules.output.terminal.review import comment_lines

    return "\n".join(line for each in comment_states(review) for line in comment_lines(each, plan.options.lang))

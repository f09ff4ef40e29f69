"""Worker functions for reviewing on the page. The browser holds the review file and sends it with each request."""

import json
from typing import Annotated, Literal

from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from shiprules.api.checks.changes import Comparison
from shiprules.api.plans import Plan
from shiprules.api.review import operations
from shiprules.api.review.operations import Review, read_review
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.submission import Submission


class _NewComment(BaseModel):
    text: str
    rule: str | None = None
    subject: str | None = None


class _AddComments(BaseModel):
    action: Literal["add_comments"]
    comments: list[_NewComment]

    def apply(self, review: Review) -> Review:
        return operations.with_comments(review, [each.model_dump() for each in self.comments])


class _ChangeComment(BaseModel):
    action: Literal["change_comment"]
    number: int
    text: str | None = None
    reply: str | None = None
    status: str | None = None

    def apply(self, review: Review) -> Review:
        return operations.with_comment_changed(review, **self.model_dump(exclude={"action"}))


class _SetDocument(BaseModel):
    action: Literal["set_document"]
    document: dict[str, str | list[str] | None]

    def apply(self, review: Review) -> Review:
        return operations.with_document(review, self.document)


class _Withdraw(BaseModel):
    action: Literal["withdraw"]
    rule: str
    subject: str | None
    basis: str | None

    def apply(self, review: Review) -> Review:
        return operations.without_decision(review, self.rule, self.subject, self.basis)


_Change = _AddComments | _ChangeComment | _SetDocument | _Withdraw


def opened(content: bytes) -> bytes:
    """A review file, or the one that is attached to a report."""
    review = operations.attached_review(content) if content.startswith(b"%PDF-") else read_review(content)
    if review is None:
        raise RefusalError(422, "no_review_attached")
    document = review.file.document.model_dump()
    return json.dumps({"file": review.text(), "is_json": review.is_json, "document": document}).encode()


def changed(change: bytes, review: bytes) -> bytes:
    try:
        wanted: _Change = TypeAdapter(Annotated[_Change, Field(discriminator="action")]).validate_json(change)
    except ValidationError:
        raise RefusalError(422, "unknown_change") from None
    return operations.review_bytes(wanted.apply(read_review(review)))


def logo(content: bytes) -> bytes:
    """The picture as a report prints it, which is small enough to keep with the draft."""
    if not content:
        raise RefusalError(422, "part_missing", {"name": "logo"})
    return json.dumps(operations.logo_address(read_review({}, logo=content))).encode()


def changes_since(previous: bytes, vessel: bytes, review: bytes, _: Submission, plan: Plan) -> bytes:
    return json.dumps(Comparison(previous, vessel, plan, None, review).for_page()).encode()

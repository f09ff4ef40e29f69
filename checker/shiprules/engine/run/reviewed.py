"""The types of the decisions and comments that a result holds when it is checked with a review file."""

from typing import Any, Literal

from typing_extensions import TypedDict

from shiprules.language.syntax.scalars import Verdict

DecisionWord = Literal["accepted", "equivalent", "exempt", "rejected"]
COUNTS_AS: dict[DecisionWord, Verdict] = {
    "accepted": "pass",
    "equivalent": "pass",
    "exempt": "not_applicable",
    "rejected": "fail",
}


class BasisChange(TypedDict):
    """One way in which a finding is not what the reviewer saw."""

    what: Literal["ship", "input", "item_added", "item_removed", "edition", "verdict", "figure"]
    path: str
    old: Any
    new: Any


class DecisionState(TypedDict):
    """An entry of the review file, and whether it holds."""

    rule: str
    subject: str | None
    decision: DecisionWord
    reason: str | None
    reference: str | None
    by: str | None
    date: str | None
    basis: str | None
    status: Literal["in_force", "lapsed", "not_checked", "overridden"]
    """The last two occur only among the unused decisions."""
    changes: list[BasisChange]
    message: str
    """Why the decision is not in force; empty when it is."""


class CommentState(TypedDict):
    number: int
    rule: str | None
    subject: str | None
    text: str | None
    status: Literal["open", "closed"]
    reply: str | None


class DraftComment(TypedDict):
    """A comment that is offered for a finding on which the submitter has to act."""

    rule: str
    subject: str | None
    text: str


class ReviewState(TypedDict):
    document: dict[str, Any]
    comments: list[CommentState]
    draft_comments: list[DraftComment]
    unused_decisions: list[DecisionState]
    """Entries that stand beside no finding of this result."""

"""What a review file may hold, format 1."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from shiprules.common.numbers import Written, is_number
from shiprules.engine.run.reviewed import DecisionWord

REVIEW_FORMAT = 1
MAX_ENTRIES = 1000
_LARGEST_NUMBER = 10**18


def _as_text(value: object) -> object:
    """YAML reads `revision: 2` and `subject: 2025` as numbers."""
    if isinstance(value, Written):
        return value.text
    if isinstance(value, datetime.date) or (is_number(value) and abs(value) < _LARGEST_NUMBER):  # type: ignore[arg-type]
        return str(value)
    return value


def _as_day(value: object) -> object:
    if isinstance(value, datetime.datetime):
        return value.date()
    return datetime.date.fromisoformat(value) if isinstance(value, str) else value


def _as_word(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _as_count(value: object) -> object:
    return int(value) if isinstance(value, str) and value.isdecimal() else value


def _as_file_name(value: object) -> object:
    if isinstance(value, str) and (any(sign in value for sign in "/\\:") or not value.isprintable()):
        raise PydanticCustomError("not_a_file_name", "")
    return value


Line = Annotated[str, Field(max_length=300), BeforeValidator(_as_text)]
Paragraph = Annotated[str, Field(max_length=10_000), BeforeValidator(_as_text)]
Day = Annotated[datetime.date, BeforeValidator(_as_day)]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, data: Any) -> Any:
        """Null and blank text both mean absent."""
        if not isinstance(data, dict):
            return data
        return {
            key: value
            for key, value in data.items()
            if key not in cls.model_fields or not (value is None or (isinstance(value, str) and not value.strip()))
        }


class Document(Part):
    """What identifies the report."""

    number: Line | None = Field(None, description="The report's document number.")
    revision: Line | None = Field(None, description="The report's revision, such as B.")
    organisation: Line | None = Field(None, description="The organisation that issues the report.")
    reviewer: Line | None = Field(None, description="Who made the review.")
    submitter: Line | None = Field(None, description="Who submitted the vessel file.")
    logo: Annotated[Line, BeforeValidator(_as_file_name)] | None = Field(
        None, description="The name of a PNG or JPEG file in the same folder as the review file."
    )
    examined: list[Line] = Field([], max_length=200, description="The documents that the reviewer examined.")


class Decision(Part):
    """A reviewer's decision on one finding."""

    rule: Line = Field(description="The finding's rule.")
    subject: Paragraph | None = Field(None, description="The finding's subject, if it has one.")
    decision: Annotated[DecisionWord, BeforeValidator(_as_word)]
    reason: Paragraph | None = Field(None, description="Why the reviewer decided so.")
    reference: Paragraph | None = Field(None, description="The evidence. `equivalent` and `exempt` need it.")
    by: Line | None = Field(None, description="Who decided.")
    date: Day | None = Field(None, description="The day of the decision.")
    basis: Annotated[str, BeforeValidator(_as_text)] | None = Field(
        None, description="A record of the finding as the reviewer saw it. `shiprules decide` writes it."
    )


class Comment(Part):
    """A comment to the submitter."""

    number: Annotated[int, Field(ge=1, le=999_999), BeforeValidator(_as_count)] | None = Field(
        None, description="Default: the next number that is free."
    )
    rule: Line | None = Field(None, description="The rule of the finding that the comment is about, if any.")
    subject: Paragraph | None = Field(None, description="That finding's subject.")
    text: Paragraph | None = None
    status: Annotated[Literal["open", "closed"], BeforeValidator(_as_word)] = Field(
        "open", description="The outcome cannot be `pass` while one is open."
    )
    reply: Paragraph | None = Field(None, description="The submitter's answer.")


class ReviewFile(Part):
    """The reviewer's file. Null means absent."""

    format: int = Field(REVIEW_FORMAT, ge=REVIEW_FORMAT, le=REVIEW_FORMAT)
    document: Document = Field(default_factory=Document.model_construct)
    decisions: list[Decision] = Field([], max_length=MAX_ENTRIES)
    comments: list[Comment] = Field([], max_length=MAX_ENTRIES)

    def numbered_comments(self) -> list[Comment]:
        """The comments in the file's order. Those without a number follow on from the highest one given."""
        last = max((comment.number or 0 for comment in self.comments), default=0)
        return [
            comment if comment.number else comment.model_copy(update={"number": (last := last + 1)})
            for comment in self.comments
        ]

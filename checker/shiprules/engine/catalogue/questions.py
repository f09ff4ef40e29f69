"""Reads `rules/<group>/questions.yaml`: the questions that the web page offers, and its help for their fields."""

from collections.abc import Iterator
from functools import cache
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainValidator

from shiprules.common.text import Text
from shiprules.common.wording import built_in_text
from shiprules.common.yaml_tree import parse_yaml
from shiprules.engine.catalogue.catalogue import built_in_tree

Words = Annotated[Text, PlainValidator(lambda entry: built_in_text(entry))]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Question(_Entry):
    ask: Words
    rules: list[str]
    """Rule ids or group names."""
    also: list[str] = []
    """Fields to show from the start, besides those that the rules ask of an empty file."""
    later: list[str] = []
    """Fields that the rules ask of an empty file, but that few users need. They appear when a check misses them."""
    next: list[str] = []
    """The ids of questions to suggest under the answer."""


class Action(_Entry):
    step: str
    """A step whose value is a list of records with a `path` and a `value`."""
    button: Words
    caution: Words
    """What the user must still confirm. It is shown after the change, and added to the vessel's notes."""


class Answer(_Entry):
    """How a rule's finding is shown at the top of the page."""

    figure: str | None = None
    """The step to print large."""
    table: list[str] = []
    """Steps whose values are lists of one length. The first gives the column headings."""
    apply: Action | None = None


class Document(_Entry):
    document: Words
    fields: list[str]


class GroupQuestions(_Entry):
    questions: dict[str, Question] = {}
    answers: dict[str, Answer] = {}
    found_in: list[Document] = []
    first: list[str] = []
    """Fields to show before the others of their object, in this order."""
    whole_numbers: list[str] = []
    """Fields that no document gives to three decimals, so that `82,000` in one can only mean thousands."""
    trade_names: list[str] = []
    """Spellings to offer in every list of choices that the reader accepts them for."""
    examples: dict[str, Words | None] = {}
    """The title of each example file, or None for one that the page does not offer."""

    def texts(self) -> Iterator[Text]:
        yield from (question.ask for question in self.questions.values())
        for action in filter(None, (answer.apply for answer in self.answers.values())):
            yield from (action.button, action.caution)
        yield from (entry.document for entry in self.found_in)
        yield from filter(None, self.examples.values())


@cache
def built_in_questions() -> dict[str, GroupQuestions]:
    """Each group's file, by the name of the group."""
    tree = built_in_tree()
    return {
        file.partition("/")[0]: GroupQuestions.model_validate(parse_yaml((tree.root / file).read_text("utf-8"), file))
        for file in tree.question_files
    }

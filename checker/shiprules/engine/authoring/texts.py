"""Finds the texts that are translated: those of the built-in rules, the vessel fields and the product's wording."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, Literal

from pydantic import BaseModel

from shiprules.common.shape import Shape
from shiprules.common.system.resources import data_folder
from shiprules.common.text import Language, Text
from shiprules.common.translations import MessageId
from shiprules.common.wording import topic
from shiprules.engine.catalogue.catalogue import built_in_tree, open_catalogue
from shiprules.engine.catalogue.folders import EXAMPLES_PREFIX, RuleTree
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.language.checks.names_used import parts_of
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import TableEntry
from shiprules.language.syntax.scalars import read_text
from shiprules.vessel.schema.shapes import vessel_shape

FIELDS_FOLDER = "checker/shiprules/vessel/schema"
_ENGLISH_WORD = re.compile(r"(?<!/)\b[A-Za-z][a-z]{2,}\b")


@dataclass(frozen=True, slots=True)
class SourceText:
    id: MessageId
    file: str
    placeholders: Literal["expressions", "names"] | None
    needs_translation: bool
    """False for a text with no words in it, such as the clause "5.3.1". It may still have a translation."""
    is_inline: bool
    """Its Russian stands beside it, and not in the catalogue."""


def built_in_texts() -> list[SourceText]:
    tree = built_in_tree()
    files = [file for file in tree.files if "/" in file and file.endswith(".yaml")]
    rule_files = [file for file in files if not file.rpartition("/")[2].startswith(EXAMPLES_PREFIX)]
    texts = [text for file in rule_files for text in rule_texts(tree, file)]
    for group in open_catalogue().groups.values():
        texts += _source_text(group.title, tree.shown("groups.yaml"), None, True)
    for name, questions in built_in_questions().items():
        for text in questions.texts():
            texts += _source_text(text, tree.shown(f"{name}/questions.yaml"), None, True)
    for path in sorted(data_folder("wording").glob("*.yaml")):
        for text in topic(path.stem).values():
            texts += _source_text(text, f"wording/{path.name}", "names", True)
    for text in field_texts(vessel_shape()):
        texts += _source_text(text, FIELDS_FOLDER, "names" if "{" in text.en else None, True)
    return texts


def field_texts(shape: Shape) -> Iterator[Text]:
    yield from filter(None, (shape.label, shape.help))
    for inner in filter(None, (*shape.members.values(), shape.item)):
        yield from field_texts(inner)


def rule_texts(tree: RuleTree, file: str) -> Iterator[SourceText]:
    for part in parts_of(tree.load(file)):
        if isinstance(part, Template):
            yield from _source_text(part.text, tree.shown(file), "expressions", has_words(part))
        for text in _texts_in_cells(part.rows) if isinstance(part, TableEntry) else [part]:
            if isinstance(text, Text):
                yield from _source_text(text, tree.shown(file), None, has_words(text))


def has_words(part: Template | Text) -> bool:
    return bool(_ENGLISH_WORD.search(" ".join(part.en.pieces) if isinstance(part, Template) else part.en))


def with_translations(definition: Definition, lang: Language) -> Definition:
    """A copy whose messages hold their translations inline, so that loading it checks their placeholders too."""
    return replace(
        definition, **{each.name: _inlined(getattr(definition, each.name), lang) for each in fields(definition)}
    )


def _inlined(part: Any, lang: Language) -> Any:
    if isinstance(part, Template):
        return Template(Text(part.text.en, part.text(lang)), part.place)
    if isinstance(part, BaseModel) and not isinstance(part, TableEntry):
        copy = part.model_copy()
        copy.__dict__.update(_inlined(part.__dict__, lang))
        return copy
    if type(part) is dict:
        return {key: _inlined(member, lang) for key, member in part.items()}
    return [_inlined(member, lang) for member in part] if type(part) is list else part


def _texts_in_cells(cells: list[Any]) -> Iterator[Text]:
    for cell in cells:
        if isinstance(cell, list):
            yield from _texts_in_cells(cell)
        elif isinstance(cell, dict):
            yield read_text(cell)


def _source_text(
    text: Text, file: str, placeholders: Literal["expressions", "names"] | None, needs_translation: bool
) -> Iterator[SourceText]:
    if isinstance(text.translate, MessageId):
        yield SourceText(text.translate, file, placeholders, needs_translation, text.ru is not None)

"""Sorts clauses into the order in which a reader of the source meets them."""

import re

# A citation that starts with a number or one of these words is in the rule's own source.
_OWN_SOURCE = re.compile(r"\d|(eq\.|table|section|introduction)")
_PLURAL = re.compile(r"\b(article|regulation|section|table|note)s\b")


def reading_order(clause: str, source: str) -> tuple[int, list[str]]:
    """The rule's own source comes first, then other documents, then rows that name no document at all."""
    text = _PLURAL.sub(r"\1", clause.lower())
    # "Section 8" and "chapter 4" sort as their numbers do.
    numbered = re.sub(r"\b(section|chapter|part) (?=\d)", "", text)
    pieces = [piece.zfill(9) if piece.isdigit() else piece for piece in re.split(r"(\d+)", numbered)]
    if text.startswith("introduction"):
        return -2, pieces
    if _OWN_SOURCE.match(clause):
        return -1, pieces
    if clause[0].islower():
        return len(source) + 1, pieces
    # "Articles" is found as "Article", and the guidelines G1 to G5 stay together.
    document = re.sub(r"(s|(?<=^G)\d)?[,;]?$", "", clause.split()[0])
    named = re.search(rf"\b{re.escape(document)}", source)
    return named.start() if named else len(source), pieces


def is_part_of(clause: str, whole: str) -> bool:
    """2.8.2.1 is a part of 2.8.2, 8.3 of section 8, and FSICR 3.1 of FSICR."""
    return re.match(rf"{re.escape(whole.removeprefix('section '))}[ .,(]", clause) is not None

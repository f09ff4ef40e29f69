"""The formulas and sentences that the HTML and plain-text calculation sheets share."""

import re
from typing import Any

from shiprules.common.numbers import is_number, localized
from shiprules.common.text import Language, Text
from shiprules.common.unknown import Unknown
from shiprules.common.wording import say
from shiprules.language.trace.sheet.build import Sheet
from shiprules.language.trace.sheet.line import SheetLine
from shiprules.language.trace.terms import Term
from shiprules.language.values.tables import Band, TableRow
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.formula_text import value_text


def sides_of(line: SheetLine) -> list[Term]:
    """What stands between a step's symbol and its result: the formula, then the same with numbers."""
    formula, numbers = line.formula, line.numbers
    is_bare_cell = bool(line.rows) and line.copies is None and not line.calculates
    adds_nothing = formula is None or formula.kind in ("value", "words") or formula == line.symbol or is_bare_cell
    sides = [formula] if formula and not adds_nothing else []
    if numbers and numbers.kind != "value" and not isinstance(line.value, (Unknown, list)):
        sides.append(numbers)
    return sides


def requirement_sentence(sheet: Sheet, lang: Language) -> str:
    """The rule's own sentence, or one made from its criteria."""
    if sheet.requirement or not sheet.criteria:
        return sheet.requirement(lang) if sheet.requirement else ""
    if sheet.criteria[1:]:
        return say("report", "all_criteria", lang)
    requirement = sheet.criteria[0].comparison.requirement
    return say("report", f"must_be.{requirement.sign}", lang, actual=sheet.criteria[0].label(lang))


def reason_of(line: SheetLine, lang: Language) -> str:
    if line.reason:
        return line.reason(lang)
    return say("report", "numerical", lang) if line.is_numerical and not line.calculates else ""


def doubts_in_words(sheet: Sheet, lang: Language) -> list[str]:
    return [f"{each.label(lang)} ({say('terms', f'standing.{each.standing}', lang)})" for each in sheet.doubts]


def row_in_words(row: TableRow, lang: Language) -> str:
    """The table's name and the keys of the row that was used."""
    entry = row.table.entry
    name = entry.label(lang) if entry.label else row.table.name.replace("_", " ")
    keys = (_key_in_words(row[key], cell, lang) for key, cell in zip(entry.keys, row.cells, strict=False) if cell)
    return ": ".join(filter(None, (name.rstrip("."), "; ".join(keys))))


def _key_in_words(written: Any, cell: object, lang: Language) -> str:
    if isinstance(cell, Band):
        # A band is written about an x, which no sheet defines.
        band = re.sub(r"^(\S+?) *<(=?) *x *", r">\2 \1, ", str(written)).removeprefix("x").strip(" ,")
        return localized(band, lang).replace("<=", "≤").replace(">=", "≥").replace("_", "")
    words = [value_in_words(each, lang) for each in (written if isinstance(written, list) else [written])]
    return ", ".join([*words[:2], "…", words[-1]] if words[4:] else words)


def value_in_words(value: Any, lang: Language, digits: int = 12) -> str:
    return (isinstance(value, str) and choice_name(value, lang)) or value_text(value, lang, digits)


def has_unit(value: Any) -> bool:
    return is_number(value) or (isinstance(value, list) and not any(isinstance(each, Text) for each in value))

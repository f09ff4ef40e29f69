"""A worked step as one line of the report."""

from dataclasses import dataclass

from markupsafe import Markup

from shiprules.common.numbers import is_number
from shiprules.common.text import Language
from shiprules.common.unknown import Unknown
from shiprules.common.wording import unit_name
from shiprules.language.tables import TableRow
from shiprules.language.terms import Term
from shiprules.language.workings import Working
from shiprules.output.formula_html import EXACT_DIGITS, formula_html, symbol_html, value_html


@dataclass(frozen=True, slots=True)
class Citation:
    clause: str
    standing: str | None


@dataclass(frozen=True, slots=True)
class RowUsed:
    table: str
    cells: tuple[tuple[str, Markup], ...]
    citation: Citation


@dataclass(frozen=True, slots=True)
class Line:
    label: str
    symbol: Markup
    sides: tuple[Markup, ...]
    """What stands between the symbol and the result: the formula, then the same with numbers."""
    result: Markup | None
    """None for a definition."""
    unit: str
    is_test: bool
    """It gives yes or no."""
    condition: Markup | None
    variant: tuple[tuple[Markup, Markup], ...]
    rows: tuple[RowUsed, ...]
    citation: Citation


def line_of(working: Working, lang: Language, digits: int) -> Line:
    value, is_known = working.value, not isinstance(working.value, Unknown)
    formula = working.formula
    is_constant = formula is not None and formula.kind == "value"
    result = value_html(value, lang, max(digits, EXACT_DIGITS if is_constant else 0))
    terms = [formula] if formula else []
    if working.substituted and is_known and _adds_to_formula(working.substituted, value):
        terms.append(working.substituted)
    sides = dict.fromkeys(formula_html(term, lang, digits) for term in terms)
    return Line(
        label=working.label(lang) if working.label else "",
        symbol=formula_html(working.symbol, lang),
        sides=tuple(side for side in sides if working.is_definition or side != result),
        result=None if working.is_definition else result,
        unit=unit_name(working.unit, lang) if is_known and (value is not None or working.is_definition) else "",
        is_test=isinstance(value, bool),
        condition=formula_html(working.condition, lang) if working.condition else None,
        variant=tuple((symbol_html(name), value_html(each, lang)) for name, each in working.variant),
        rows=tuple(_row_used(row, lang) for row in working.rows),
        citation=Citation(working.clause(lang) if working.clause else "", working.standing),
    )


def _adds_to_formula(substituted: Term, value: object) -> bool:
    if substituted.kind == "value" or isinstance(value, (list, dict)):
        return False
    return _has_number(substituted)


def _has_number(term: Term) -> bool:
    return is_number(term.value) or any(map(_has_number, term.parts))


def _row_used(row: TableRow, lang: Language) -> RowUsed:
    entry = row.table.entry
    return RowUsed(
        entry.label(lang) if entry.label else row.table.name,
        tuple((heading, value_html(cell, lang, EXACT_DIGITS)) for heading, cell in row.items()),
        Citation(entry.clause(lang) if entry.clause else "", entry.standing),
    )

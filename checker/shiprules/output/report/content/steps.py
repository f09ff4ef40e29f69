"""Formats one evaluated step as a line of the report's full working (`--working full`)."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from shiprules.common.numbers import is_number
from shiprules.common.text import Language
from shiprules.common.unknown import Unknown
from shiprules.common.wording import say, unit_name
from shiprules.language.trace.terms import Term
from shiprules.language.trace.workings import Working
from shiprules.language.values.tables import TableRow
from shiprules.output.formatting.formula_html import EXACT_DIGITS, formula_html, symbol_html, value_html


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
    """None for a definition, and for a table's row, which is shown beneath."""
    unit: str
    is_test: bool
    """It gives yes or no."""
    is_minor: bool
    """It holds no arithmetic, so it can share a row with its neighbours."""
    condition: Markup | None
    variant: tuple[tuple[Markup, Markup], ...]
    rows: tuple[RowUsed, ...]
    citation: Citation


def line_of(working: Working, lang: Language, digits: int) -> Line:
    value, is_known = working.value, not isinstance(working.value, Unknown)
    formula = working.formula
    is_constant = formula is not None and formula.kind == "value"
    result = value_html(value, lang, max(digits, EXACT_DIGITS if is_constant else 0))
    if isinstance(value, list) and value and all(map(_is_bare_record, value)):
        # The members of these records are worked in the lines above.
        result = Markup('<span class="word">({})</span>').format(say("report", "word.records", lang, count=len(value)))
    terms = [formula] if formula else []
    if working.substituted and is_known and _adds_to_formula(working.substituted, value):
        terms.append(working.substituted)
    sides = dict.fromkeys(formula_html(term, lang, digits) for term in terms)
    return Line(
        label=working.label(lang) if working.label else "",
        symbol=formula_html(_abridged(working.symbol), lang),
        sides=tuple(side for side in sides if working.is_definition or side != result),
        result=None if working.is_definition or (working.rows and isinstance(value, TableRow)) else result,
        unit=unit_name(working.unit, lang) if is_known and (value is not None or working.is_definition) else "",
        is_test=isinstance(value, bool),
        is_minor=not working.rows and not working.is_definition and not _calculates(working),
        condition=formula_html(working.condition, lang, flat=True) if working.condition else None,
        variant=tuple((symbol_html(name), value_html(each, lang)) for name, each in working.variant),
        rows=tuple(_row_used(row, lang) for row in working.rows),
        citation=Citation(working.clause(lang) if working.clause else "", working.standing),
    )


def _abridged(symbol: Term) -> Term:
    """A record among a step's arguments is not spelt out: the formula with numbers shows its members."""
    parts = (Term("name", "…") if _is_bare_record(part.value) else part for part in symbol.parts)
    return replace(symbol, parts=tuple(parts))


def _is_bare_record(value: object) -> bool:
    return type(value) is dict and "name" not in value


def _calculates(working: Working) -> bool:
    if not (is_number(working.value) or isinstance(working.value, (Unknown, list))) or working.value == []:
        return False
    formula, substituted = working.formula, working.substituted
    if formula is None or formula.kind in ("value", "name", "symbol"):
        return False
    return not (substituted and substituted.kind == "value" and working.value in (0, 1))


def rows_of(lines: list[Line]) -> list[list[Line]]:
    """A row for each line, except that minor lines in a run under one citation share one."""
    rows: list[list[Line]] = []
    for line in lines:
        last = rows[-1][-1] if rows else None
        if last and last.is_minor and line.is_minor and last.citation == line.citation:
            rows[-1].append(line)
        else:
            rows.append([line])
    return rows


def _adds_to_formula(substituted: Term, value: object) -> bool:
    if isinstance(value, bool):
        return substituted.kind == "operation" and substituted.text in ("<", "<=", ">", ">=")
    return substituted.kind != "value" and not isinstance(value, (list, dict)) and _has_number(substituted)


def _has_number(term: Term) -> bool:
    return is_number(term.value) or any(map(_has_number, term.parts))


def _row_used(row: TableRow, lang: Language) -> RowUsed:
    entry = row.table.entry
    return RowUsed(
        entry.label(lang) if entry.label else row.table.name,
        tuple((heading, value_html(cell, lang, EXACT_DIGITS)) for heading, cell in row.items()),
        Citation(entry.clause(lang) if entry.clause else "", entry.standing),
    )

"""Prints a rule's table in the form that it has in the law."""

from dataclasses import dataclass
from math import inf
from typing import Any

from markupsafe import Markup

from shiprules.common.numbers import is_number
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.language.syntax.rule_file import TableEntry
from shiprules.language.trace.terms import Term
from shiprules.language.values.tables import Band, Table, TableRow
from shiprules.output.formatting.formula_html import EXACT_DIGITS, value_html
from shiprules.output.rule_book.formulas import FormulaPrinter


@dataclass(frozen=True, slots=True)
class PrintedTable:
    number: int
    name: str
    entry: TableEntry
    headings: list[Markup]
    rows: list[list[Markup]]


def printed_table(table: Table, printer: FormulaPrinter) -> PrintedTable:
    headings = [
        printer.html(
            Term("words", value=stated) if (stated := table.entry.headings.get(name)) else printer.column(name)
        )
        for name in table.headings
    ]
    has_ranges = any("interpolate_band" in each.names for step in printer.steps.values() for each in step.expressions())
    rows = [_cells(row, printer.lang, has_ranges) for row in table.rows]
    return PrintedTable(printer.table_number(table.name), table.name, table.entry, headings, rows)


def _cells(row: TableRow, lang: Language, has_ranges: bool) -> list[Markup]:
    values = list(row.values())
    keys = [
        _band(cell, lang) if isinstance(cell, Band) else _words("any", lang) if cell is None else _value(value, lang)
        for cell, value in zip(row.cells, values, strict=False)
    ]
    has_ranges = has_ranges and any(isinstance(cell, Band) for cell in row.cells)
    return [*keys, *(_value(value, lang, has_ranges) for value in values[len(keys) :])]


def _value(value: Any, lang: Language, has_ranges: bool = False) -> Markup:
    if not isinstance(value, list):
        return value_html(value, lang, EXACT_DIGITS)
    is_range = has_ranges and len(value) == 2 and all(map(is_number, value))
    items = (
        Markup("({})").format(_value(each, lang)) if isinstance(each, list) else _value(each, lang) for each in value
    )
    return Markup("–" if is_range else "; ").join(items)


def _band(band: Band, lang: Language) -> Markup:
    edges = []
    if band.low != -inf:
        edges.append(_words("at_least" if band.has_low else "above", lang, _value(band.low, lang)))
    if band.high != inf:
        edges.append(_words("at_most" if band.has_high else "below", lang, _value(band.high, lang)))
    return Markup(", ").join(edges)


def _words(key: str, lang: Language, edge: Markup | None = None) -> Markup:
    return Markup(say("rule_book", f"band.{key}", lang, edge=edge))  # Our own wording around an escaped number.

"""A finding's calculation sheet as plain text."""

from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say, unit_name
from shiprules.engine.analysis.explain import Explanation
from shiprules.language.trace.sheet.build import Sheet
from shiprules.language.trace.sheet.line import SheetLine, member_name
from shiprules.language.trace.sheet.members import MemberTable
from shiprules.output.formatting.figures import comparison_figures, working_digits
from shiprules.output.formatting.formula_text import formula_text, value_text
from shiprules.output.formatting.sheet_lines import (
    doubts_in_words,
    has_unit,
    reason_of,
    requirement_sentence,
    row_in_words,
    sides_of,
    value_in_words,
)
from shiprules.output.terminal.lines import badge, wrapped

_ONE_LINE = 100


def sheet_lines(explanation: Explanation, sheet: Sheet, lang: Language) -> Iterator[str]:
    clause = f"[{sheet.clause(lang)}]" if sheet.clause else ""
    opening = (requirement_sentence(sheet, lang), clause, sheet.applies(lang) if sheet.applies else "")
    if any(opening):
        yield "\n" + wrapped(" ".join(filter(None, opening)))
    yield from _inputs(explanation, sheet, lang)
    digits = working_digits(explanation.comparisons)
    if sheet.lines:
        yield f"\n{say('report', 'working', lang)}"
    rows_named: set[str] = set()
    for line in sheet.main:
        yield from _step(line, sheet, lang, digits)
        yield from _new_rows(line, rows_named, lang)
    if sheet.terms:
        terms = (f"{_name(line, lang)} = {_result(line, lang, digits)}" for line in sheet.terms)
        yield wrapped(f"{say('report', 'terms', lang)}: {'; '.join(terms)}", 2, hanging=4)
    for line in (line for line in sheet.lines if line not in sheet.main):
        yield from _step(line, sheet, lang, digits)
        yield from _new_rows(line, rows_named, lang)
    for table in sheet.member_tables:
        yield from _members(table, lang)
    yield from _conclusion(explanation, sheet, lang)


def _inputs(explanation: Explanation, sheet: Sheet, lang: Language) -> Iterator[str]:
    """The paths are printed, since a reader at a terminal is working on the file."""
    if explanation.inputs:
        yield f"\n{say('text', 'inputs', lang)}"
    for given in sorted(explanation.inputs, key=lambda each: (each.assumed, each.path.partition("[")[0])):
        symbol = sheet.symbol_of_input(given.path, given.value)
        name = f"{formula_text(symbol, lang)} = {given.path}" if symbol else given.path
        value = f"{value_text(given.value, lang, 12)} {unit_name(given.shape.unit, lang)}".rstrip()
        assumed = f" ({say('findings', 'assumed', lang)})" if given.assumed else ""
        yield wrapped(f"{name} = {value}{assumed}", 2, hanging=4)


def _name(line: SheetLine, lang: Language) -> str:
    return formula_text(line.symbol, lang) if line.symbol else line.label(lang)


def _result(line: SheetLine, lang: Language, digits: int) -> str:
    unit = unit_name(line.step.unit, lang) if has_unit(line.value) else ""
    return f"{value_in_words(line.value, lang, digits)} {unit}".rstrip()


def _step(line: SheetLine, sheet: Sheet, lang: Language, digits: int) -> Iterator[str]:
    changes = [f"{formula_text(name, lang)} = {value_in_words(value, lang, digits)}" for name, value in line.variant]
    case = ", ".join(filter(None, (member_name(line.member), *changes)))
    clause = f"[{line.clause(lang)}]" if line.clause else ""
    yield wrapped(f"{line.label(lang)}{f' ({case})' if case else ''}  {clause}".rstrip(), 2, hanging=2)
    if line.is_table:
        for record in line.value:
            cells = (f"{_member(key, sheet, lang)} = {value_in_words(each, lang, 4)}" for key, each in record.items())
            yield wrapped("; ".join(cells), 6, hanging=2)
        return
    terms = filter(None, (line.symbol, *sides_of(line)))
    first, *rest = [*dict.fromkeys(formula_text(term, lang) for term in terms), _result(line, lang, digits)]
    reason = reason_of(line, lang)
    if line.condition and not line.reason:
        reason = f"{say('report', 'since', lang)} {formula_text(line.condition, lang)}"
    if len(whole := " = ".join((first, *rest))) <= _ONE_LINE or len(rest) < 2:
        yield wrapped(f"{whole}: {reason}" if reason else whole, 6, hanging=2)
    else:
        yield wrapped(f"{first} = {rest[0]}", 6, hanging=4)
        yield from (wrapped(f"= {side}", 8, hanging=2) for side in rest[1:])
        yield from [wrapped(reason, 6, hanging=2)] if reason else []


def _new_rows(line: SheetLine, named: set[str], lang: Language) -> Iterator[str]:
    for words in (row_in_words(row, lang) for row in line.rows):
        if words not in named:
            named.add(words)
            yield wrapped(f"▸ {words}", 6, hanging=2)


def _member(key: str, sheet: Sheet, lang: Language) -> str:
    symbol = sheet.symbols.of_member(key)
    return formula_text(symbol, lang) if symbol else key


def _members(table: MemberTable, lang: Language) -> Iterator[str]:
    for place, member in enumerate(table.members):
        lines = filter(None, (row[place] for row in table.rows))
        if cells := "; ".join(f"{_name(line, lang)} = {_result(line, lang, 4)}" for line in lines):
            yield wrapped(f"{member_name(member)}: {cells}", 2, hanging=4)


def _conclusion(explanation: Explanation, sheet: Sheet, lang: Language) -> Iterator[str]:
    finding, message = explanation.finding, sheet.message
    compared = [each for each in sheet.criteria if each.comparison.holds is not None]
    if compared:
        yield f"\n{say('report', 'comparison', lang)}"
    for criterion in compared:
        figures = comparison_figures(criterion.comparison, lang)
        against = say("report", "against", lang, actual=figures.actual, limit=f"{figures.limit} {figures.unit}".strip())
        margin = f"; {say('report', 'margin', lang).lower()} {figures.margin}" if figures.margin else ""
        answer = say("report", "met" if criterion.holds else "not_met", lang)
        yield wrapped(f"{criterion.label(lang)}: {against}{margin}  {answer}".replace("\u00a0", " "), 2, hanging=4)
    yield f"\n{badge(finding.verdict, lang)}  {printable(sheet.headline(lang)) if sheet.headline else ''}".rstrip()
    yield wrapped(" ".join([message.lead, *message.notes]), 2)
    remarks = {
        "to_settle": message.settled_by,
        "pass_rests_on": " ".join(message.conditions),
        "source_doubts": "; ".join(doubts_in_words(sheet, lang)),
    }
    yield from (wrapped(f"{say('report', key, lang)} {words}", 2) for key, words in remarks.items() if words)
    if finding.not_checked:
        yield wrapped(say("text", "not_checked", lang, items="; ".join(finding.not_checked)), 2)

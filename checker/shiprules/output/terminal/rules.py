"""Rules as text: the list of all, and one rule with its formulas, tables and verdicts."""

from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression
from shiprules.language.syntax.rule_file import Row
from shiprules.language.trace.terms import symbolic
from shiprules.language.trace.workings import definitions_of
from shiprules.language.values.tables import Table
from shiprules.output.formatting.formula_text import formula_text, value_text
from shiprules.output.terminal.explanation import citation, working_lines
from shiprules.output.terminal.lines import wrapped


def rule_list_text(catalogue: Catalogue, lang: Language) -> str:
    rows = []
    for rule_id in catalogue.rule_ids:
        editions = catalogue.editions(rule_id)
        authority = say("terms", f"authority.{editions[-1].authority}", lang)
        rows.append(
            [rule_id, ", ".join(each.edition for each in editions), f"{editions[-1].title(lang)} ({authority})"]
        )
    return "\n".join(_aligned(rows))


def rule_text(rule: Rule, lang: Language) -> str:
    return "\n".join(_rule_lines(rule, lang))


def _rule_lines(rule: Rule, lang: Language) -> Iterator[str]:
    definition, vocabulary = rule.definition, rule.vocabulary
    yield printable(f"{definition.id} {definition.edition}: {definition.title(lang)}")
    yield wrapped(f"{definition.source(lang)} ({say('terms', f'authority.{definition.authority}', lang)})")
    yield say("text", "in_force" if definition.in_force_from else "always_in_force", lang, day=definition.in_force_from)
    yield printable(definition.file)
    yield f"\n{say('text', 'verdicts', lang)}"
    yield from (line for row in definition.verdicts for line in _row_lines(row, rule, lang))
    for criterion in definition.require:
        when = (
            f" ({say('text', 'when', lang, condition=_printed(criterion.when, rule, lang))})" if criterion.when else ""
        )
        yield wrapped(say("text", "requirement", lang, test=_printed(criterion.test, rule, lang) + when), 2, hanging=4)
    used = vocabulary.reached_from(vocabulary.judging_expressions())
    yield f"\n{say('text', 'steps', lang)}"
    for name, step in definition.steps.items():
        if name in used and step.label:
            yield from working_lines(definitions_of(name, step, rule), lang)
    for table in (table for name, table in vocabulary.tables.items() if name in used):
        yield from _table_lines(table, lang)
    if definition.not_checked:
        yield "\n" + wrapped(
            say("text", "not_checked", lang, items="; ".join(text(lang) for text in definition.not_checked))
        )


def _printed(expression: Expression, rule: Rule, lang: Language) -> str:
    return formula_text(symbolic(expression.tree, rule.definition.steps), lang)


def _row_lines(row: Row, rule: Rule, lang: Language) -> Iterator[str]:
    when = say("text", "when", lang, condition=_printed(row.when, rule, lang)) if row.when else ""
    needs = ", ".join(_printed(each, rule, lang) for each in row.needs)
    parts = [when, needs and say("text", "needs", lang, needs=needs)]
    if row.verdict:
        parts.append(say("terms", f"verdict.{row.verdict}", lang).upper())
    if any(parts[1:]):
        yield wrapped(": ".join(filter(None, parts)), 2, hanging=4)


def _table_lines(table: Table, lang: Language) -> Iterator[str]:
    entry = table.entry
    label = f": {entry.label(lang)}" if entry.label else ""
    yield "\n" + wrapped(f"{table.name}{label}  {citation(entry.clause, entry.standing, lang)}")
    cells = [[value_text(cell, lang, 12) for cell in row.values()] for row in table.rows]
    yield from (f"  {line}" for line in _aligned([table.headings, *cells]))


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [min(40, max(map(len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        yield printable("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())

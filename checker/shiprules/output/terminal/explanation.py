"""A finding's working as plain text: each step's formula, the same with numbers, result, unit and clause."""

from collections.abc import Iterable, Iterator

from shiprules.common.text import Language, Text, printable
from shiprules.common.wording import say, unit_name
from shiprules.engine.analysis.explain import Explanation
from shiprules.language.trace.workings import Working
from shiprules.output.formatting.formula_text import formula_text, value_text
from shiprules.output.terminal.lines import badge, comparison_text, finding_name, wrapped
from shiprules.output.terminal.sheet import sheet_lines

_ONE_LINE = 100


def explanation_text(explanation: Explanation, lang: Language) -> str:
    return "\n".join(_lines(explanation, lang))


def _lines(explanation: Explanation, lang: Language) -> Iterator[str]:
    finding = explanation.finding
    yield f"{finding_name(finding)}: {printable(finding.title)}"
    if finding.source:
        yield wrapped(finding.source)
    if explanation.sheet:
        yield from sheet_lines(explanation, explanation.sheet, lang)
        return
    if explanation.inputs:
        yield f"\n{say('text', 'inputs', lang)}"
    for given in sorted(explanation.inputs, key=lambda each: (each.assumed, each.path.partition("[")[0])):
        assumed = f" ({say('findings', 'assumed', lang)})" if given.assumed else ""
        value = f"{value_text(given.value, lang, 12)} {unit_name(given.shape.unit, lang)}".rstrip()
        yield wrapped(f"{given.path} = {value}{assumed}", 2, hanging=4)
    if explanation.workings:
        yield f"\n{say('text', 'steps', lang)}"
    yield from working_lines(explanation.workings, lang)
    yield f"\n{badge(finding.verdict, lang)}  {comparison_text(finding, lang)}".rstrip()
    if explanation.decided_by:
        yield wrapped(say("text", "when", lang, condition=formula_text(explanation.decided_by, lang)), 2, hanging=4)
    yield wrapped(finding.message, 2)
    if finding.not_checked:
        yield wrapped(say("text", "not_checked", lang, items="; ".join(finding.not_checked)), 2)


def citation(clause: Text | None, standing: str | None, lang: Language) -> str:
    parts = [clause(lang) if clause else "", say("terms", f"standing.{standing}", lang) if standing else ""]
    return f"[{'; '.join(filter(None, parts))}]" if any(parts) else ""


def working_lines(workings: Iterable[Working], lang: Language) -> Iterator[str]:
    """Consecutive workings of the same step share one heading."""
    previous = ""
    for working in workings:
        variant = ", ".join(f"{name} = {value_text(value, lang)}" for name, value in working.variant)
        label = (working.label(lang) if working.label else working.name) + (f" ({variant})" if variant else "")
        heading = f"{label}  {citation(working.clause, working.standing, lang)}".rstrip()
        if heading != previous:
            yield wrapped(heading, 2, hanging=2)
        previous, is_same_step = heading, heading == previous
        if working.condition:
            yield wrapped(say("text", "when", lang, condition=formula_text(working.condition, lang)), 6, hanging=2)
        elif working.is_definition and is_same_step:
            yield wrapped(say("text", "otherwise", lang), 6)
        for row in working.rows:
            cells = ", ".join(f"{key} = {value_text(cell, lang, 12)}" for key, cell in row.items())
            yield wrapped(f"{row.table.name}: {cells}", 6, hanging=2)
        yield from _equation_lines(working, lang)


def _equation_lines(working: Working, lang: Language) -> Iterator[str]:
    terms = filter(None, (working.symbol, working.formula, working.substituted))
    printed = [formula_text(term, lang) for term in terms]
    if not working.is_definition:
        printed.append(value_text(working.value, lang))
    if working.rows and working.value is working.rows[-1]:
        printed = printed[:2]
    name, *sides = dict.fromkeys(printed)
    if working.formula and working.formula.text in (
        "and",
        "or",
        "not",
        "<",
        "<=",
        ">",
        ">=",
        "==",
        "!=",
        "in",
        "not in",
    ):
        sides = [f"({side})" for side in sides[:-1]] + sides[-1:]
    unit = f" {unit_name(working.unit, lang)}".rstrip()
    unit = f",{unit}" if unit and working.is_definition else unit
    whole = " = ".join((name, *sides)) + unit
    if len(whole) <= _ONE_LINE or len(sides) < 2:
        yield wrapped(whole, 6, hanging=2)
        return
    yield wrapped(f"{name} = {sides[0]}", 6, hanging=4)
    yield from (wrapped(f"= {side}", 8, hanging=2) for side in (*sides[1:-1], sides[-1] + unit))

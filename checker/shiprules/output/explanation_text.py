"""A finding's working as plain text: each step's formula, the same with numbers, result, unit and clause."""

from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say, unit_name
from shiprules.engine.dossier import Explanation
from shiprules.language.workings import Working
from shiprules.output.formula_text import formula_text, value_text


def explanation_text(explanation: Explanation, lang: Language) -> str:
    return "\n".join(map(printable, _lines(explanation, lang)))


def _lines(explanation: Explanation, lang: Language) -> Iterator[str]:
    finding = explanation.finding
    yield " · ".join(filter(None, (finding.rule, finding.edition, finding.subject, finding.title)))
    yield finding.source or ""
    for given in explanation.inputs:
        value = f"{value_text(given.value, lang, 12)} {unit_name(given.shape.unit, lang)}".rstrip()
        yield f"  {given.path} = {value}" + (f" ({say('findings', 'assumed', lang)})" if given.assumed else "")
    for working in explanation.workings:
        yield from _working_lines(working, lang)
    yield f"{finding.verdict}: {finding.message}"


def _working_lines(working: Working, lang: Language) -> Iterator[str]:
    variant = ", ".join(f"{name} = {value_text(value, lang)}" for name, value in working.variant)
    citation = "; ".join(filter(None, (working.clause(lang) if working.clause else None, working.standing)))
    yield f"{working.label(lang) if working.label else working.name}{f' ({variant})' if variant else ''}  [{citation}]"
    if working.condition:
        yield f"    when {formula_text(working.condition, lang)}"
    sides = [formula_text(term, lang) for term in (working.symbol, working.formula, working.substituted) if term]
    if not working.is_definition:
        sides.append(value_text(working.value, lang))
    yield f"    {' = '.join(dict.fromkeys(sides))} {unit_name(working.unit, lang)}".rstrip()

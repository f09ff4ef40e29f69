"""Formulas and values as plain text."""

from typing import Any

from shiprules.common.numbers import figure, list_separator, localized
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.language.syntax.messages import spell
from shiprules.language.trace.terms import Term

WORKING_DIGITS = 6
"""Enough that redoing a printed line on a calculator gives the printed result."""
MAX_LISTED = 12

BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}
SIGNS = {"*": "·", "**": "^", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_COMPARISON, _ATOM = 4, 9


def binding(term: Term) -> int:
    """How tightly a term holds together: one that holds less than its place asks for needs brackets."""
    if term.kind == "operation":
        return BINDING.get(term.text, _COMPARISON)
    if term.kind == "value" and isinstance(term.value, (int, float)) and term.value < 0:
        return BINDING["+"]
    return 0 if term.kind in ("if", "each", "extreme", "solution") else _ATOM


def needs_brackets(operation: Term, index: int) -> bool:
    inner, outer = binding(operation.parts[index]), binding(operation)
    if operation.text == "**" or outer == _COMPARISON:
        return inner <= outer
    return inner < outer or (
        inner == outer and (index > 0 or operation.text == "neg") and not _regroups(operation, index)
    )


def _regroups(operation: Term, index: int) -> bool:
    return operation.text in ("+", "*", "and", "or") and operation.parts[index].kind == "operation"


def value_text(value: Any, lang: Language, digits: int = WORKING_DIGITS) -> str:
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return localized(figure(value, digits), lang).replace("-", "−", value < 0)
    if isinstance(value, list):
        shown = value if len(value) <= MAX_LISTED else [*value[:3], "…", value[-1]]
        return f"[{list_separator(lang).join(value_text(item, lang, digits) for item in shown)}]"
    if isinstance(value, dict) and not hasattr(value, "path") and "name" not in value:
        return f"({', '.join(f'{key} = {value_text(member, lang, digits)}' for key, member in value.items())})"
    return spell(value, lang)


def formula_text(term: Term, lang: Language = "en") -> str:
    if term.kind == "value":
        return value_text(term.value, lang, 12 if term.exact else WORKING_DIGITS)
    if term.kind == "words":
        return f"[{term.value(lang)}]"
    parts = [formula_text(part, lang) for part in term.parts]
    if term.kind == "extreme":
        return f"{say('report', f'word.{term.text}_of', lang)} {list_separator(lang).join(parts)}"
    if term.kind == "item":
        return ": ".join(filter(None, (term.text, parts[0])))
    if term.kind == "solution":
        return say("report", "word.solution", lang, unknown=parts[0], test=parts[1])
    if term.kind == "operation":
        parts = [f"({part})" if needs_brackets(term, index) else part for index, part in enumerate(parts)]
        if len(parts) == 1:
            return ("−" if term.text == "neg" else "not ") + parts[0]
        sign = SIGNS.get(term.text, term.text)
        return (sign if sign in "^:" else f" {sign} ").join(parts)
    head, rest = (parts[0], list_separator(lang).join(parts[1:])) if parts else ("", "")
    if term.kind == "each":
        return f"{head} for {term.text} in {' if '.join(parts[1:])}"
    if term.kind == "if":
        return "{} if {} else {}".format(*parts)
    return {
        "call": f"{'Σ' if head == 'sum' else head}({rest})",
        "index": f"{head}[{rest}]",
        "list": f"[{list_separator(lang).join(parts)}]",
        "member": f"{head}.{term.text}",
        "named": f"{term.text} = {head}",
    }.get(term.kind, term.text)

"""A line of a calculation sheet, typeset."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from shiprules.common.text import Language, Text
from shiprules.common.unknown import Unknown
from shiprules.common.wording import phrase, say, unit_name
from shiprules.language.trace.sheet.line import SheetLine, member_name
from shiprules.output.formatting.formula_html import EXACT_DIGITS, formula_html, text_html, value_html
from shiprules.output.formatting.sheet_lines import has_unit, reason_of, row_in_words, sides_of

_PARAGRAPH = re.compile(r"[0-9]+(\.|$)")


@dataclass(frozen=True, slots=True)
class PrintedStep:
    """Two steps are equal when they are the same sum, whichever clause or member calls for it."""

    label: str
    symbol: Markup
    sides: tuple[Markup, ...]
    result: Markup
    unit: str
    reason: Markup
    case: Markup = field(compare=False)
    """The member, and the changed steps, that this working is for."""
    rows: tuple[str, ...] = field(compare=False)
    clause: str = field(compare=False)
    is_minor: bool = field(compare=False)
    """It holds no arithmetic, so it can share a row with others."""


class Clauses:
    """Most steps of a rule cite one document. Its name is given once, and the steps give only their paragraphs.

    That is not done where some steps already give a paragraph alone, since theirs may be of another document.
    """

    def __init__(self, clauses: Iterable[Text | None], lang: Language) -> None:
        self.lang = lang
        parts = [clause(lang).partition(", ") for clause in clauses if clause]
        documents = Counter(document for document, _, rest in parts if rest[:1].isdigit() and document[0].isalpha())
        self.document = next((document for document, count in documents.most_common(1) if count > 2), "")
        if any(_PARAGRAPH.match(start) for start, _, _ in parts):
            self.document = ""

    def __call__(self, clause: Text | None) -> str:
        text = clause(self.lang) if clause else ""
        rest = text.removeprefix(f"{self.document}, ")
        return rest if self.document and rest[:1].isdigit() else text


def result_html(value: Any, lang: Language, digits: int) -> Markup:
    return value_html(phrase("report", "not_known") if isinstance(value, Unknown) else value, lang, digits)


def printed_step(line: SheetLine, lang: Language, digits: int, clauses: Clauses) -> PrintedStep:
    is_exact = line.numbers is not None and line.numbers.exact
    result = result_html(line.value, lang, max(digits, EXACT_DIGITS if is_exact else 0))
    sides = dict.fromkeys(formula_html(term, lang, digits) for term in sides_of(line))
    reason = text_html(reason_of(line, lang))
    if line.condition and not line.reason:
        since = Markup('{} <span class="formula">{}</span>')
        reason = since.format(say("report", "since", lang), formula_html(line.condition, lang, flat=True))
    changes = (
        Markup('<span class="formula">{}\u00a0= {}</span>').format(formula_html(name, lang), value_html(value, lang))
        for name, value in line.variant
    )
    name = member_name(line.member)
    return PrintedStep(
        label=line.label(lang),
        symbol=formula_html(line.symbol, lang) if line.symbol else Markup(),
        sides=tuple(side for side in sides if side != result),
        result=result,
        unit=unit_name(line.step.unit, lang) if has_unit(line.value) else "",
        reason=reason,
        case=Markup(", ").join([*([Markup("<samp>{}</samp>").format(text_html(name))] if name else []), *changes]),
        rows=tuple(row_in_words(row, lang) for row in line.rows),
        clause=clauses(line.clause),
        is_minor=not line.calculates and len(sides) <= 1 and (line.formula is None or not line.formula.parts),
    )

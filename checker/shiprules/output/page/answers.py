"""The parts of a finding that answer a question: a large figure, a small table, and changes to apply to the form."""

import re
from typing import Any

from shiprules.common.numbers import figure, is_number, localized
from shiprules.common.text import Language
from shiprules.common.wording import unit_name
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.engine.run.result import Finding
from shiprules.output.formatting.choices import choice_name

_WITH_FIGURES = ("pass", "fail", "info")
"""Under any other verdict the figures are in doubt, so none is printed large."""
_WHOLE_FROM = 1000
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-Я])")


def answer_of(finding: Finding, catalogue: Catalogue, lang: Language) -> dict[str, Any] | None:
    file = built_in_questions().get(finding.rule.partition(".")[0])
    answer = file.answers.get(finding.rule) if file else None
    if answer is None or finding.verdict not in _WITH_FIGURES or finding.rule in catalogue.stand_ins:
        return None
    steps = next(each for each in catalogue.editions(finding.rule) if each.edition == finding.edition).steps
    values = finding.values

    def described(name: str) -> dict[str, str]:
        label = steps[name].label
        return {"label": label(lang) if label else name, "unit": unit_name(steps[name].unit, lang)}

    shown: dict[str, Any] = {}
    if answer.figure and (value := values.get(answer.figure)) is not None:
        shown["figure"] = described(answer.figure) | {"text": _large(value, lang)}
    if answer.table and all(isinstance(values.get(name), list) for name in answer.table):
        shown["table"] = [
            described(name) | {"cells": [_plain(cell, lang) for cell in values[name]]} for name in answer.table
        ]
    if answer.apply and (changes := values.get(answer.apply.step)):
        shown["apply"] = {
            "button": answer.apply.button(lang),
            "caution": answer.apply.caution(lang),
            "changes": changes,
        }
    return shown


def sentences_of(message: str, answer: dict[str, Any] | None) -> list[str]:
    """A sentence that says which fields to change by hand is left out if a button makes those changes."""
    paths = [change["path"] for change in (answer or {}).get("apply", {}).get("changes", ())]
    return [each for each in _SENTENCE_END.split(message) if not any(path in each for path in paths)]


def _large(value: Any, lang: Language) -> str:
    if is_number(value) and abs(value) >= _WHOLE_FROM:
        return f"{value:,.0f}".replace(",", "," if lang == "en" else "\u00a0").replace("-", "−")
    return _plain(value, lang)


def _plain(value: Any, lang: Language) -> str:
    if is_number(value):
        return localized(figure(value), lang).replace("-", "−")
    return "—" if value is None else choice_name(str(value), lang) or str(value)

"""Reads values as they were typed or pasted into the form, with the same reader that reads vessel files."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from typing import Any

from shiprules.common.numbers import Written, figure, is_number, localized
from shiprules.common.paths import split_path
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Language
from shiprules.common.wording import say, unit_name
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.output.formatting.choices import choice_name
from shiprules.output.page.questions import generic_path
from shiprules.vessel.read.normalise.numbers import SeparatorEvidence, Separators
from shiprules.vessel.read.normalise.scalars import TRUTH, canonical_spelling, read_scalar
from shiprules.vessel.read.normalise.spellings import choices_named, why_unclear
from shiprules.vessel.read.phrases import InvalidValueError
from shiprules.vessel.schema.shapes import vessel_shape

_AS_THOUSANDS, _AS_DECIMALS = Separators("thousands", "thousands"), Separators("decimal", "decimal")
_DAY_AND_MONTH = re.compile(r"\s*([0-9]{1,2})[-/]([0-9]{1,2})[-/]([0-9]{4})\s*")
_DIGITS = 15

Reading = dict[str, Any]
"""One of: `value`, perhaps with an `echo`; `choices` with the `question` to ask; `problem`."""


def read_typed(entries: Sequence[tuple[str, str]], lang: Language, *, pasted: bool = False) -> list[Reading]:
    """Reads each path and text. For the path of a map, the text is one of its keys."""
    separators = Separators(None, None)
    if pasted:
        evidence = SeparatorEvidence()
        for path, text in entries:
            if _shape_at(path).kind in ("number", "integer"):
                evidence.note(text.strip())
        separators = evidence.separators(Separators())
    return [_reading(path, text, separators, lang) for path, text in entries]


def _shape_at(path: str) -> Shape:
    shape = vessel_shape().at(split_path(path) or ()) or ANY
    if shape.kind == "map":
        return Shape("choice", choices=shape.choices)
    return ANY if shape.kind in ("object", "list") else shape


def _reading(path: str, text: str, separators: Separators, lang: Language) -> Reading:
    shape = _shape_at(path)
    if shape.kind == "any" and text.strip() in ("true", "false"):
        return {"value": TRUTH[text.strip()]}
    try:
        return _taken(text, read_scalar(text, shape, Separators() if shape.kind == "any" else separators), shape, lang)
    except InvalidValueError as error:
        candidates = list(dict.fromkeys(_candidates(path, text, shape)))
        if len(candidates) == 1 and shape.kind != "choice":
            return _taken(text, candidates[0], shape, lang)
        if not candidates:
            return {"problem": _problem(text, shape, error, lang)}
    why = why_unclear(text, shape.choices) if shape.kind == "choice" else None
    return {
        "question": say("page", "which_because" if why else "which", lang, given=text.strip(), why=why and why(lang)),
        "choices": [_taken(text, each, shape, lang) | {"label": _in_words(each, shape, lang)} for each in candidates],
    }


def _candidates(path: str, text: str, shape: Shape) -> Iterator[Any]:
    """Every reading of an ambiguous text that fits the field."""
    if shape.kind == "choice":
        yield from choices_named(text, shape.choices)
    elif shape.kind == "date" and (match := _DAY_AND_MONTH.fullmatch(text)):
        for spelling in (r"\1.\2.\3", r"\2.\1.\3"):
            with suppress(InvalidValueError):
                yield read_scalar(match.expand(spelling), shape)
    else:
        is_whole = any(generic_path(path) in file.whole_numbers for file in built_in_questions().values())
        for separators in (_AS_THOUSANDS,) if is_whole else (_AS_THOUSANDS, _AS_DECIMALS):
            with suppress(InvalidValueError):
                yield read_scalar(text, shape, separators)


def _problem(text: str, shape: Shape, error: InvalidValueError, lang: Language) -> str:
    """If no reading of `82,000` is in range, the range is the fault and not the comma."""
    try:
        read_scalar(text, shape, _AS_THOUSANDS)
    except InvalidValueError as plainer:
        error = plainer
    return error.cause(lang) + (f"; {error.fix(lang)}" if error.fix else "")


def _taken(text: str, value: Any, shape: Shape, lang: Language) -> Reading:
    reading: Reading = {"value": value.isoformat() if isinstance(value, date) else value}
    if is_number(value) and not isinstance(value, Written) and value == int(value) and abs(value) < 10**_DIGITS:
        reading["value"] = int(value)
    if value is not None and canonical_spelling(text, value):
        reading["echo"] = say("page", "read_as", lang, given=text.strip(), read=_in_words(value, shape, lang))
    return reading


def _in_words(value: Any, shape: Shape, lang: Language) -> str:
    if isinstance(value, bool):
        return say("page", "yes" if value else "no", lang)
    if is_number(value):
        return f"{localized(figure(value, _DIGITS), lang)} {unit_name(shape.unit, lang)}".strip()
    if isinstance(value, date):
        from babel.dates import format_date

        return format_date(value, "d MMMM y", locale=lang)
    return choice_name(value, lang) or str(value)

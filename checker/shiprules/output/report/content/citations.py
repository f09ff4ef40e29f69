"""The numbered list of the documents that a draft's figures came from."""

import re
from dataclasses import dataclass

from markupsafe import Markup

from shiprules.common.paths import split_path, value_at
from shiprules.common.shape import ANY
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.language.runtime.inputs_read import Input
from shiprules.output.report.content.inputs import Heading, heading_of, input_cell
from shiprules.vessel.read.sources import Source
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.schema.shapes import vessel_shape

_PLACE_WORD = re.compile(r"\b(page|line|paragraph|table|row)(?= [0-9]+(?:,|$))")


@dataclass(frozen=True, slots=True)
class Citation:
    number: int
    heading: Heading
    value: Markup
    place: str
    source: Source


def citations_of(submission: Submission, lang: Language) -> list[Citation]:
    citations = []
    for number, (path, source) in enumerate((submission.sources or {}).items(), 1):
        steps = split_path(path) or ()
        given = Input(path, value_at(submission.data, steps), vessel_shape().at(steps) or ANY, assumed=False)
        place = _PLACE_WORD.sub(lambda word: say("report", f"place.{word[0]}", lang), source.place)
        citations.append(Citation(number, heading_of(path, lang), input_cell(given, lang).value, place, source))
    return citations

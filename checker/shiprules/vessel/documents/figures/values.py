"""Reads the text beside a known label as the value of its field, or says why it is in doubt."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from shiprules.common.shape import ANY, Shape
from shiprules.vessel.documents.figures.figure import ENGINE_COUNT, POWER, Figure, phrase
from shiprules.vessel.documents.figures.numbers import NumberStyle, Quantity, read_quantity, readings
from shiprules.vessel.documents.formats.cells import Cell
from shiprules.vessel.labels.headings import Heading, read_heading
from shiprules.vessel.labels.units import Unit, shape_at
from shiprules.vessel.labels.words import words_of
from shiprules.vessel.read.normalise.scalars import read_scalar, refuse_spreadsheet_error
from shiprules.vessel.read.normalise.spellings import choices_named
from shiprules.vessel.read.phrases import InvalidValueError
from shiprules.vessel.schema.model import is_imo_number

_BLANK = re.compile(
    r"[-–—_.?:\s]*|n[./]?a\.?|null|nan|tb[acd]|unknown|not applicable|to be \w+|н/д|нет данных", re.IGNORECASE
)
_REVOLUTIONS = re.compile(r"[/@xх×]? ?[0-9][0-9.,]* ?(?:r\.?p\.?m\.?|r/min|min-1|об/мин)", re.IGNORECASE)
_AT_DRAUGHT = re.compile(r"[0-9]+[.,]?[0-9]* ?(?:m|м|ft)\b", re.IGNORECASE)
_TOTALS = ("machinery.shaft_generator_kw", "machinery.bow_thruster_kw", "machinery.stern_thruster_kw")
_LONGEST_NAME = 80
_SAME_IN_ANOTHER_UNIT = 0.02


def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(text))


def is_numeric(path: str) -> bool:
    return (shape_at(path) or ANY).kind in ("number", "integer")


def read_value(heading: Heading, label: str, cell: Cell, style: NumberStyle) -> Iterator[Figure]:
    """Nothing for a blank or a zero, which forms use for unknown. `2 x 1200 kW` gives a count as well as a power."""
    if is_blank(cell.text):
        return
    figure = Figure(heading.path, None, label, cell.text, cell.place, year=heading.year)
    figure = figure.doubted("overprinted") if cell.overprinted or "\ufffd" in cell.text else figure
    if not is_numeric(heading.path):
        if cell.text != "0":
            yield _labelled(_text_value(figure), heading)
    elif (quantity := read_quantity(cell.text)) is None:
        yield _labelled(figure.doubted("not_a_number", beside=not re.search("[0-9]", cell.text)), heading)
    elif re.match("0[0-9]{2}", quantity.number):  # The tail of a number that a comma split in two.
        yield _labelled(figure.doubted("not_a_number"), heading)
    elif readings(quantity.number) != [0]:
        yield from _quantity_value(figure, heading, quantity, cell, style)


def _labelled(figure: Figure, heading: Heading) -> Figure:
    return replace(figure, doubt=heading.doubt, beside=True) if heading.doubt else figure


def _text_value(figure: Figure) -> Figure:
    shape, text = shape_at(figure.path) or ANY, figure.text
    if figure.path == "imo_number":
        digits = re.sub(r"(?i)^(?:imo|имо)\W*(?:no\W*)?|[.,]0+$|[ ,]", "", text)
        return replace(figure, value=digits) if is_imo_number(digits) else figure.doubted("imo_number")
    if shape.kind == "date" and re.fullmatch(r"(?:\w+[ ./-])?[0-9]{4}(?: ?г\.?)?", text):
        return figure.doubted("year_only", beside=True)
    if shape.kind == "text" and (len(text) > _LONGEST_NAME or ":" in text):
        return figure.doubted("not_a_name", beside=True)
    if shape.kind == "text" and figure.path != "hull_number" and not re.search(r"[^\W\d]", text):
        return figure.doubted("not_a_name", beside=True)
    try:
        refuse_spreadsheet_error(text)
        value = read_scalar(re.sub(r'^[«"“]([^«»"“”]+)[»"”]$', r"\1", text), shape)
    except InvalidValueError as error:
        choices = choices_named(text, shape.choices) if shape.choices else ()
        return replace(figure, doubt=error.cause, alternatives=choices)
    return replace(figure, value=value.isoformat() if isinstance(value, date) else value)


def _quantity_value(
    figure: Figure, heading: Heading, quantity: Quantity, cell: Cell, style: NumberStyle
) -> Iterator[Figure]:
    unit, shape = quantity.unit or heading.unit, shape_at(heading.path) or ANY
    rest = _without_other_unit(_REVOLUTIONS.sub(" ", quantity.rest), quantity, unit)
    words = words_of(f"{figure.label} {rest}")
    if re.search(r"[^\s.,;()/]", rest):
        # Words after the figure qualify its label: "7.6 m (summer)", "45,000 t at design draught".
        whole = read_heading(f"{figure.label} {_AT_DRAUGHT.sub(' ', rest) if 'summer' in words else rest}", unit)
        if whole and whole.path == heading.path and words_of(rest):
            heading = replace(heading, doubt=whole.doubt)
        elif words_of(rest) != {"each"} or not quantity.count:
            figure = figure.doubted("qualified", beside=bool(re.search(r"[^\W\d]{3}", rest)))
    figure = _labelled(replace(figure, explicit=bool(words & {"each", "summer", "sdwt", "loadline"})), heading)
    figure = _unit_checked(figure, heading, unit, shape, style)
    times = (quantity.count or 1) if heading.path in _TOTALS else 1
    numbers = [float(cell.text)] if cell.is_number else readings(quantity.number)
    figure = _chosen(figure, [times * (unit.convert(x) if unit else x) for x in numbers], quantity, shape, style)
    if quantity.count and heading.path == POWER and not heading.doubt:
        figure = replace(figure, explicit=True)
        yield replace(figure, path=ENGINE_COUNT, value=quantity.count, note=None, alternatives=())
    elif quantity.count and heading.path not in _TOTALS:
        figure = figure.doubted("qualified")
    yield figure


def _without_other_unit(rest: str, quantity: Quantity, unit: Unit | None) -> str:
    """Remove the same figure in another unit, as in `9,480 kW (12,900 PS)`."""
    other = read_quantity(rest.lstrip(" (/=["))
    if unit and other and other.unit and other.unit != unit and other.unit.converts_to == unit.converts_to:
        for first in map(unit.convert, readings(quantity.number)):
            if any(abs(other.unit.convert(x) - first) <= _SAME_IN_ANOTHER_UNIT * first for x in readings(other.number)):
                return other.rest
    return rest


def _unit_checked(figure: Figure, heading: Heading, unit: Unit | None, shape: Shape, style: NumberStyle) -> Figure:
    if unit is None:
        unknown = shape.unit == "kW" or (style.imperial and shape.unit in ("m", "t", "m³", "g/kWh"))
        return figure.doubted("no_unit", beside=True) if unknown else figure
    if not unit.fits(heading.path):
        return figure.doubted("wrong_unit", beside=True, unit=unit.name)
    if heading.unit and heading.unit.factor != unit.factor:
        return figure.doubted("two_units")
    if unit.if_metric and style.imperial and shape.unit:
        return figure.doubted("which_tons", beside=True)
    if unit.factor == 1:
        return figure
    return replace(figure, note=phrase("note.converted", unit=unit.name, factor=f"{unit.factor:g}", to=shape.unit))


def _chosen(figure: Figure, numbers: list[float], quantity: Quantity, shape: Shape, style: NumberStyle) -> Figure:
    """Choose between the readings of `8,080` by the field's range, and then by the document's other numbers."""
    values, cause = [], phrase("doubt.not_a_number")
    for number in numbers:
        try:
            value = read_scalar(number, shape)
            values.append(int(value) if value == int(value) else value)
        except InvalidValueError as error:
            cause = error.cause
    if not values:
        return replace(figure, doubt=figure.doubt or cause)
    # The decimal reading is never chosen over a possible larger one: "57.000 t" is common beside "189.90 m".
    if len(values) == 1 or quantity.number[-4] in style.thousands_marks:
        return replace(figure, value=values[-1])
    return replace(figure.doubted("separator"), alternatives=tuple(values))

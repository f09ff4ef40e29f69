"""Reads a heading that is written as a vessel-file path."""

from shiprules.common.paths import Steps, join_path, split_path
from shiprules.common.shape import Shape
from shiprules.common.yaml_tree import MAX_DEPTH
from shiprules.vessel.read.normalise.keys import known_key, read_key
from shiprules.vessel.read.phrases import InvalidValueError, phrase
from shiprules.vessel.schema.fields import MAX_ITEMS
from shiprules.vessel.schema.model import SCHEMA_KEY
from shiprules.vessel.schema.shapes import vessel_shape


def is_note(heading: str) -> bool:
    """Whether the heading asks for its column to be left out."""
    return heading == SCHEMA_KEY or heading.startswith("#")


def starts_with_a_key(heading: str) -> bool:
    return known_key(heading.partition(".")[0].partition("[")[0], vessel_shape()) is not None


def path_or_none(heading: str) -> Steps | None:
    try:
        return field_path(heading) if starts_with_a_key(heading) else None
    except InvalidValueError:
        return None


def field_path(heading: str) -> Steps:
    """The field that the text names. Raises InvalidValueError if it is not the path of one value."""
    given = split_path(heading)
    if given is None or len(given) > MAX_DEPTH or any(isinstance(x, int) and x >= MAX_ITEMS for x in given):
        raise InvalidValueError(phrase("heading.not_a_path"), phrase("fix.note_column"))
    shape = vessel_shape()
    steps: list[str | int] = []
    for step in given:
        if shape.kind == "any" and steps[0] == "custom" and (len(steps) > 1 or isinstance(step, str)):
            steps.append(step)
        elif shape.kind == "list" and shape.item and isinstance(step, int):
            steps.append(step)
            shape = shape.item
        elif shape.kind in ("object", "map") and isinstance(step, str):
            steps.append(key := _key(step, shape))
            shape = shape.member(key) or shape
        else:
            raise _not_a_field(steps, shape)
    if steps == ["custom"] or (shape.kind in ("object", "map", "list") and not shape.keeps_empty):
        raise _not_a_field(steps, shape)
    return tuple(steps)


def _key(given: str, shape: Shape) -> str:
    try:
        return read_key(given, shape)
    except InvalidValueError as error:
        if shape is not vessel_shape() or error.fix is None:
            raise
        raise InvalidValueError(
            error.cause, phrase("fix.either", one=error.fix, other=phrase("fix.note_column"))
        ) from None


def _not_a_field(steps: list[str | int], shape: Shape) -> InvalidValueError:
    """The error for a heading that stops short of a field. It suggests the first field under the valid part."""
    example = [*steps, "my_field"] if steps == ["custom"] else list(steps)
    while shape.kind in ("object", "map", "list"):
        step: str | int = 0 if shape.kind == "list" else next(iter(shape.members or shape.choices))
        example.append(step)
        shape = shape.at((step,)) or Shape("any")
    return InvalidValueError(phrase("heading.not_a_field", example=join_path(example)))


class ColumnsByPath:
    """Detects two columns that fill the same path, or that treat one path as both a list and an object."""

    def __init__(self) -> None:
        self._claims: dict[Steps, tuple[type | None, int]] = {}

    def add(self, steps: Steps, column: int) -> None:
        # A list for which empty means "none" may have its own column, as well as columns for its items.
        for length in range(1, len(steps) + 1) if steps[0] == "custom" else (len(steps),):
            holds = type(steps[length]) if length < len(steps) else None
            held, first = self._claims.setdefault(steps[:length], (holds, column))
            if first != column and (holds is None or held is not holds):
                raise InvalidValueError(phrase("heading.duplicate", column=first))

"""How a field of the vessel file is declared: once, with its label, unit, range and default.

Every field is `None` when absent, even one with a default: rules apply the default, so a report can mark it as assumed.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from threading import Lock
from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, GetPydanticSchema
from pydantic_core import core_schema

from shiprules.common.numbers import compare
from shiprules.common.text import Text

MAX_ITEMS = 5000


class Conflict(NamedTuple):
    """A contradiction between fields that are each in range."""

    field: str
    """The path of the field at fault, relative to the part that reports it."""
    en: str
    ru: str


class Part(BaseModel):
    """An object of the vessel file."""

    model_config = ConfigDict(
        extra="forbid", strict=True, allow_inf_nan=False, str_strip_whitespace=True, defer_build=True
    )

    def conflicts(self) -> Iterator[Conflict]:
        """Contradictions between this part's fields. Any field may be None, because it is absent or invalid."""
        yield from ()


_building = Lock()


@cache
def _validator_of(part: type[Part]) -> Callable[[Any], Any]:
    with _building:
        part.model_rebuild()
    return part.__pydantic_validator__.validate_python


BUILT_ON_USE = GetPydanticSchema(
    lambda part, _: core_schema.no_info_plain_validator_function(lambda data: _validator_of(part)(data))
)
"""Marks a part whose validator is built only when a vessel has that part, so that the command starts faster."""


class FieldDetails(NamedTuple):
    """A field's label, unit, range and default. They become part of its `Shape`."""

    label: str | Text
    help: str | Text | None = None
    unit: str | None = None
    low: float | None = None
    high: float | None = None
    above_low: bool = False
    or_zero: bool = False
    default: Any = None
    keeps_empty: bool = False


def field(label: str | Text, *, default: Any = None, help: str | Text | None = None, required: bool = False) -> Any:
    """A text, choice, boolean, date, map or object."""
    return _declare(FieldDetails(label, help, default=default), required=required)


def number(
    label: str | Text,
    low: float,
    high: float,
    *,
    above_low: bool = False,
    or_zero: bool = False,
    default: float | None = None,
    unit: str | None = None,
    help: str | Text | None = None,
    required: bool = False,
) -> Any:
    """A number from `low` to `high`. Its unit comes from the key's suffix, unless `unit` says otherwise."""
    details = FieldDetails(label, help, unit, low, high, above_low, or_zero, default)
    lowest = {"ge": 0} if or_zero else {"gt": low} if above_low else {"ge": low}
    return _declare(details, required=required, le=high, **lowest)


def items(
    label: str | Text,
    *,
    least: int | None = None,
    most: int = MAX_ITEMS,
    default: list[Any] | None = None,
    keeps_empty: bool = False,
    help: str | Text | None = None,
) -> Any:
    """A list. An empty one is absent, unless it `keeps_empty`; any other has from `least` to `most` items."""
    details = FieldDetails(label, help, None, least, most, default=default, keeps_empty=keeps_empty)
    return _declare(details, max_length=most)


def within(low: float, high: float) -> Any:
    """The range of the numbers in a list or map: `list[Annotated[float, within(0, 90)]]`."""
    return Field(ge=low, le=high)


def _declare(details: FieldDetails, *, required: bool = False, **limits: Any) -> Any:
    info = Field(... if required else None, **limits)
    info.metadata.append(details)
    return info


class Named(Part):
    """An item of a list that rules run over. Its name is unique in the list and becomes a finding's subject."""

    name: Annotated[str, Field(pattern=r"\S")] = field("Name", required=True)


class Yearly(Part):
    """A year's report in a list that rules run over. Unless it is given a name, it is named after its year."""

    name: str | None = field("Name", help="If it is left out, the year is the name.")
    year: int | None = number("Calendar year", 2000, 2100)

    def name_or_year(self) -> str | None:
        return self.name or (None if self.year is None else str(self.year))


def not_above(name: str, value: float | None, limit_name: str, limit: float | None) -> Sequence[Conflict]:
    """The conflict, if both are given and `value` is above `limit`."""
    if value is None or limit is None or compare(value, limit) <= 0:
        return ()
    found, bound = f"{value:.10g}", f"{limit_name} ({limit:.10g})"
    return [Conflict(name, f"found {found}, expected at most {bound}", f"указано {found}, допустимо не более {bound}")]


def not_below(name: str, value: float | None, limit_name: str, limit: float | None) -> Sequence[Conflict]:
    """The conflict, if both are given and `value` is below `limit`."""
    if value is None or limit is None or compare(value, limit) >= 0:
        return ()
    found, bound = f"{value:.10g}", f"{limit_name} ({limit:.10g})"
    return [Conflict(name, f"found {found}, expected at least {bound}", f"указано {found}, допустимо не менее {bound}")]


def below(name: str, value: float | None, limit_name: str, limit: float | None) -> Sequence[Conflict]:
    """The conflict, if both are given and `value` is not strictly below `limit`."""
    if value is None or limit is None or value < limit:
        return ()
    found, bound = f"{value:.10g}", f"{limit_name} ({limit:.10g})"
    return [Conflict(name, f"found {found}, expected less than {bound}", f"указано {found}, нужно меньше {bound}")]


def above(name: str, value: float | None, limit_name: str, limit: float | None) -> Sequence[Conflict]:
    """The conflict, if both are given and `value` is not strictly above `limit`."""
    if value is None or limit is None or value > limit:
        return ()
    found, bound = f"{value:.10g}", f"{limit_name} ({limit:.10g})"
    return [Conflict(name, f"found {found}, expected more than {bound}", f"указано {found}, нужно больше {bound}")]


def rising(name: str, values: Sequence[float | None] | None) -> Sequence[Conflict]:
    """A conflict for each value that is not above the one before. `name` holds `{}` where the index goes."""
    given = [(index, value) for index, value in enumerate(values or ()) if value is not None]
    return [
        Conflict(
            name.format(index),
            f"found {value:.10g} after {before:.10g}, expected strictly rising values",
            f"указано {value:.10g} после {before:.10g}, значения должны строго возрастать",
        )
        for (_, before), (index, value) in pairwise(given)
        if value <= before
    ]


def same_length(**columns: Sequence[object] | None) -> Sequence[Conflict]:
    """A conflict for each column of a table whose length is not that of the first one given."""
    lengths = [(name, len(column)) for name, column in columns.items() if column]
    return [
        Conflict(
            name,
            f"found {length} items, expected {expected}, as in {first}",
            f"элементов: {length}, нужно {expected}, как в {first}",
        )
        for first, expected in lengths[:1]
        for name, length in lengths[1:]
        if length != expected
    ]


def distinct(name: str, values: Sequence[object]) -> Sequence[Conflict]:
    """A conflict for each value that an earlier item has. `name` holds `{}` where the index goes."""
    first_at: dict[object, int] = {}
    return [
        Conflict(
            name.format(index),
            f"found {value!r}, as in item {first_at[value]}; expected a different one in each item",
            f"указано {value!r}, как в элементе {first_at[value]}; значения не должны повторяться",
        )
        for index, value in enumerate(values)
        if value is not None and first_at.setdefault(value, index) != index
    ]

"""`Figure`: one thing that a document states about a field, with the place where it does so."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from shiprules.common import wording
from shiprules.common.text import Text

phrase = partial(wording.phrase, "documents")

ENGINE = "machinery.main_engines[0]"
POWER, ENGINE_COUNT = f"{ENGINE}.mcr_kw", f"{ENGINE}.count"
AT_A_DRAUGHT = ("hull.draught_m", "hull.deadweight_t", "hull.displacement_t", "hull.block_coefficient")
CONDITION = "stability.loading_conditions[0]"
IDENTITY = ("name", "imo_number")


@dataclass(frozen=True, slots=True)
class Figure:
    path: str
    value: Any
    """In the field's own unit and spelling. None if the text could not be read as a value."""
    label: str
    text: str
    place: str
    file: str = ""
    doubt: Text | None = None
    alternatives: tuple[Any, ...] = ()
    """The values that the text could mean, if it could mean several."""
    beside: bool = False
    """True if the doubt is that the figure may be of something else, so that it does not contradict a certain one."""
    note: Text | None = None
    year: int | None = None
    condition: str | None = None
    """The name of the loading condition that it belongs to."""
    explicit: bool = False
    """True if the document says that a power is that of one engine, or that a figure is at the summer load line."""

    def doubted(self, reason: str, *, beside: bool = False, **facts: object) -> "Figure":
        """The same figure with a doubt. An earlier doubt is kept."""
        return replace(self, doubt=self.doubt or phrase(f"doubt.{reason}", **facts), beside=beside or self.beside)

"""The base class for a part of the vessel file that must agree with the hull, machinery or dates."""

from collections.abc import Iterator
from typing import Protocol

from shiprules.vessel.schema.fields import Conflict, Part
from shiprules.vessel.schema.sections.core.dates import Dates
from shiprules.vessel.schema.sections.core.hull import Hull
from shiprules.vessel.schema.sections.core.machinery import Machinery


class Core(Protocol):
    """The sections of a vessel that other sections are compared with."""

    dates: Dates | None
    hull: Hull | None
    machinery: Machinery | None


class CrossCheckedPart(Part):
    def conflicts_with_core(self, core: Core) -> Iterator[Conflict]:
        """Contradictions between this part and the core sections. Any field of either may be absent."""
        yield from ()

"""`Vessel`: the top-level model of the vessel file, format 1."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from shiprules.vessel.schema.choices import IceClass, ShipType
from shiprules.vessel.schema.fields import BUILT_ON_USE, Conflict, Part, field, items, number
from shiprules.vessel.schema.sections.core.dates import Dates
from shiprules.vessel.schema.sections.core.declared import Declared
from shiprules.vessel.schema.sections.core.hull import Hull
from shiprules.vessel.schema.sections.core.machinery import Machinery
from shiprules.vessel.schema.sections.energy.energy import Energy
from shiprules.vessel.schema.sections.energy.eu import Eu
from shiprules.vessel.schema.sections.ice.ice import Ice
from shiprules.vessel.schema.sections.stability.stability import Stability
from shiprules.vessel.schema.sections.structures.midship_section import MidshipSection
from shiprules.vessel.schema.sections.structures.pressure_shells import PressureShell
from shiprules.vessel.schema.sections.tugs.escort import Escort
from shiprules.vessel.schema.sections.tugs.port_calls import PortCall

FORMAT = 1
SCHEMA_KEY = "$schema"
"""The key that tells an editor where the JSON Schema is. It is ignored when the vessel is read."""
SOURCES_KEY = "sources"
"""The key under which a draft says where its figures came from. Rules do not see it, and the hash leaves it out."""


class Vessel(Part):
    format: int | None = number("Format of this file", FORMAT, FORMAT, default=FORMAT)
    name: Annotated[str, Field(pattern=r"\S")] = field("Name", required=True)
    imo_number: str | None = field("IMO number", help="Seven digits, the last a check digit.")
    hull_number: str | None = field("Hull number")
    flag: str | None = field("Flag")
    notes: str | None = field("Notes")
    ship_type: ShipType | None = field("Ship type")
    ice_class: IceClass | None = field("Ice class")
    dates: Dates | None = field("Dates")
    hull: Hull | None = field("Hull")
    machinery: Machinery | None = field("Machinery")
    energy: Energy | None = field("Energy efficiency")
    eu: Annotated[Eu, BUILT_ON_USE] | None = field("FuelEU and the EU ETS")
    ice: Annotated[Ice, BUILT_ON_USE] | None = field("Ice navigation")
    escort: Annotated[Escort, BUILT_ON_USE] | None = field("Escort service")
    stability: Annotated[Stability, BUILT_ON_USE] | None = field("Intact stability")
    port_calls: list[Annotated[PortCall, BUILT_ON_USE]] | None = items("Port calls")
    pressure_shells: list[Annotated[PressureShell, BUILT_ON_USE]] | None = items("Pressure shells")
    midship_section: Annotated[MidshipSection, BUILT_ON_USE] | None = field("Midship section")
    declared: list[Annotated[Declared, BUILT_ON_USE]] | None = items("Declared figures")
    custom: dict[Any, Any] | None = field(
        "Data for your own rules", help="Numbers, texts, booleans, and lists of objects that hold the same."
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.imo_number is not None and not is_imo_number(self.imo_number):
            yield Conflict(
                "imo_number",
                f"found {self.imo_number[:40]!r}, expected seven digits of which the last is a valid check digit",
                f"указано {self.imo_number[:40]!r}, нужны семь цифр с верной контрольной цифрой",
            )


def is_imo_number(text: str) -> bool:
    match = re.fullmatch(r"(?:IMO )?([0-9]{6})([0-9])", text)
    return bool(match and sum(int(digit) * (7 - place) for place, digit in enumerate(match[1])) % 10 == int(match[2]))

"""The `dates` section: contract, keel laying and delivery."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated

from pydantic import BeforeValidator, Field

from shiprules.vessel.schema.fields import Conflict, Part, field

EARLIEST, LATEST = date(1900, 1, 1), date(2100, 12, 31)


def _from_iso(value: object) -> object:
    """Accept only YYYY-MM-DD. Pydantic's lax mode would also accept a number of seconds."""
    if isinstance(value, str) and len(value) == 10 and value[4] == value[7] == "-":
        try:
            return date.fromisoformat(value)
        except ValueError:
            return value
    return value


Day = Annotated[date, Field(ge=EARLIEST, le=LATEST), BeforeValidator(_from_iso)]


class Dates(Part):
    contract: Day | None = field("Building contract")
    keel_laid: Day | None = field("Keel laid")
    delivery: Day | None = field(
        "Delivery",
        help="Actual or planned. After a major conversion that makes the ship new, give the conversion's dates.",
    )

    def conflicts(self) -> Iterator[Conflict]:
        delivery = self.delivery
        for name, earlier in (("contract", self.contract), ("keel_laid", self.keel_laid)):
            if earlier and delivery and delivery < earlier:
                yield Conflict(
                    "delivery",
                    f"found {delivery}, expected a date not before dates.{name} ({earlier})",
                    f"указано {delivery}, допустима дата не ранее dates.{name} ({earlier})",
                )

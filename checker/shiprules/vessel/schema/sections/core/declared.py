"""The `declared` section: figures stated by the submitter, to be compared with the recomputed ones."""

from math import isfinite
from typing import Annotated

from pydantic import PlainValidator

from shiprules.vessel.schema.fields import Part, field, number


def _stated(value: object) -> object:
    """Keep the figure exactly as it came: its last digit sets the default tolerance."""
    if isinstance(value, str) or (isinstance(value, (int, float)) and abs(value) < 1e300 and isfinite(value)):
        return value
    raise ValueError("expected a finite number, a text, true or false")


Stated = Annotated[float | str | bool, PlainValidator(_stated, json_schema_input_type=float | str | bool)]


class Declared(Part):
    rule: str = field("Rule", required=True)
    subject: str | None = field("Subject of the finding")
    value: str = field("Name of the value", required=True)
    equals: Stated = field("Stated figure", required=True)
    tolerance_pct: float | None = number(
        "Tolerance", 0, 100, help="By default the greater of 0.1 % and half a unit of the figure's last digit."
    )

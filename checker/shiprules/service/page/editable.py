"""Converts a vessel file for the form. Values stay as written, so that the user can correct a wrong one.

Objects travel as `{"members": [[key, value], ...]}` and numbers as `{"figure": "15.30"}`, because a browser's JSON
reader would reorder keys such as "2024", round long integers and drop the zero of 15.30.
"""

import json
import re
from contextlib import suppress
from decimal import Decimal
from math import isfinite
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.numbers import Written, is_number
from shiprules.service.refusals import worded_problem
from shiprules.vessel.read.decoding import decode
from shiprules.vessel.read.reading import parse_text, read_vessel

_JSON_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")


def editable(content: bytes) -> bytes:
    """Raises `InputError` for a file that the form could not save without loss, such as one with a duplicate key."""
    with suppress(InputError, ArithmeticError):
        tree, _, duplicates = parse_text(decode(content, None)[0])
        if isinstance(tree, dict) and not duplicates:
            return json.dumps(encoded(tree)).encode()
    read_vessel(content)  # Raises an error that says what is wrong, if it can.
    raise InputError([worded_problem("not_editable")])


def encoded(value: Any) -> Any:
    if isinstance(value, dict):
        return {"members": [[key, encoded(member)] for key, member in value.items()]}
    if isinstance(value, list):
        return list(map(encoded, value))
    if isinstance(value, float) and not isfinite(value):
        raise OverflowError
    if is_number(value):
        spelling = value.text if isinstance(value, Written) else repr(value)
        return {"figure": spelling if _JSON_NUMBER.fullmatch(spelling) else str(Decimal(spelling))}
    return value

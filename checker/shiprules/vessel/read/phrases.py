"""Helpers that build the readers' error messages in both languages."""

from collections.abc import Mapping
from datetime import date
from functools import partial

from shiprules.common import wording
from shiprules.common.errors import InputError, Problem
from shiprules.common.numbers import Written
from shiprules.common.paths import Steps, join_path
from shiprules.common.text import Text, printable

_LONGEST_QUOTE = 60
phrase = partial(wording.phrase, "reading")


def refusal(key: str, *, line: int | None = None, column: int | None = None, **facts: object) -> InputError:
    """The error for a file that cannot be read any further."""
    return InputError([Problem("", phrase(key, **facts), line=line, column=column)])


def shortened(text: str) -> str:
    return printable(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def shown_path(steps: Steps) -> str:
    """A path for a message, with its keys shortened and made safe to print."""
    return join_path(shortened(step) if isinstance(step, str) else step for step in steps)


def shown(value: object) -> Text:
    """A value for a message: short, and safe to print."""
    if isinstance(value, str):
        return Text(f'"{shortened(value)}"')
    if isinstance(value, bool):
        return Text(str(value).lower())
    if isinstance(value, Written):
        return Text(shortened(value.text))
    if isinstance(value, int) and abs(value) >= 10**_LONGEST_QUOTE:
        return phrase("found.huge")
    if isinstance(value, (int, float, date)):
        return Text(str(value))
    if value is None:
        return phrase("found.nothing")
    if isinstance(value, (Mapping, list, tuple)):
        return phrase("found.object" if isinstance(value, Mapping) else "found.list")
    return phrase("found.other", type=type(value).__name__)


class InvalidValueError(Exception):
    """One value cannot be read. The caller, which knows the value's path, turns this into a `Problem`."""

    def __init__(self, cause: Text, fix: Text | None = None) -> None:
        self.cause, self.fix = cause, fix


def unexpected(value: object, expected: Text, fix: Text | None = None) -> InvalidValueError:
    return InvalidValueError(phrase("unexpected", found=shown(value), expected=expected), fix)

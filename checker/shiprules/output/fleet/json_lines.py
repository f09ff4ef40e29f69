"""Writes fleet results as JSON Lines: each line is a result, or the errors of an invalid row."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from shiprules.common.system.files import head_of
from shiprules.common.text import Text
from shiprules.engine.run.fleet import FleetRow
from shiprules.engine.run.plan import Plan


def holds_results(path: Path) -> bool:
    """Whether the file holds results. A fleet in JSON Lines does not match: vessels have no `vessel` or `row` key."""
    return bool(re.match(rb'\{(?:"format": ?\d+, ?"vessel":|"row": ?\d+, ?"(?:file|errors)":)', head_of(path)))


def serialise(row: FleetRow) -> bytes:
    # Some readers treat these characters as line breaks, although JSON does not.
    line = row.to_json().replace("\u2028", r"\u2028").replace("\u2029", r"\u2029").replace("\x85", r"\u0085")
    return f"{line}\n".encode()


@contextmanager
def writer(path: Path, plan: Plan, notices: Iterable[Text] = ()) -> Iterator[Callable[[bytes], object]]:
    with path.open("wb") as file:
        yield file.write

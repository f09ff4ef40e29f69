"""JSON Lines: a result, or a row's errors, on each line."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from shiprules.engine.fleet import FleetRow
from shiprules.engine.plan import Plan


def serialise(row: FleetRow) -> bytes:
    # Some readers end a line at these, though JSON does not.
    line = row.to_json().replace("\u2028", r"\u2028").replace("\u2029", r"\u2029").replace("\x85", r"\u0085")
    return f"{line}\n".encode()


@contextmanager
def writer(path: Path, plan: Plan) -> Iterator[Callable[[bytes], object]]:
    with path.open("wb") as file:
        yield file.write

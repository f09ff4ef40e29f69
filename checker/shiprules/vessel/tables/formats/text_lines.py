"""Reads a text file line by line, detecting its encoding."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from shiprules.vessel.read.decoding import choose_encoding
from shiprules.vessel.read.limits import MAX_BYTES, MB
from shiprules.vessel.read.phrases import phrase, refusal
from shiprules.vessel.tables.cells import Unreadable


class TextLines:
    """Can be iterated more than once. An invalid byte becomes a lone surrogate, so only its own row is rejected."""

    def __init__(self, path: Path, encoding: str | None) -> None:
        self._path = path
        with path.open("rb") as file:
            self._encoding, self.notices = choose_encoding(iter(partial(file.read, MB), b""), encoding)

    def __iter__(self) -> Iterator[str | Unreadable]:
        with self._path.open(encoding=self._encoding, errors="surrogateescape") as file:
            pieces = iter(partial(file.readline, MAX_BYTES + 1), "")
            try:
                for line in pieces:
                    if len(line.removesuffix("\n")) <= MAX_BYTES:
                        yield line.strip("\ufeff\x1a")
                    else:
                        next((rest for rest in pieces if rest.endswith("\n")), None)
                        yield Unreadable(phrase("limit.bytes", most=MAX_BYTES // MB))
            except UnicodeError:
                raise refusal("encoding.broken", encoding=self._encoding) from None

"""The limits on one document, and the error for a document that is not read."""

from time import monotonic

from shiprules.vessel.read.limits import MB

MAX_DOCUMENT_BYTES = 20 * MB
MAX_UNPACKED_BYTES = 100 * MB
MAX_PAGES = 100
MAX_CELLS = 200_000
MAX_SHIPS = 5000
MAX_CELL_LENGTH = 500
MAX_SECONDS = 30
MAX_MEMORY_BYTES = 1024 * MB


class DocumentRefusedError(Exception):
    """`key` names the message in wording/documents.yaml, after `refused.`."""

    def __init__(self, key: str, **facts: object) -> None:
        self.key, self.facts = key, facts


class Deadline:
    """The time allowed for finding the figures of one document."""

    def __init__(self) -> None:
        self._end = monotonic() + MAX_SECONDS

    def check(self) -> None:
        if monotonic() > self._end:
            raise DocumentRefusedError("time", most=MAX_SECONDS)

"""The error raised for a request that cannot be served, with its HTTP status and translated message."""

from collections.abc import Mapping

from shiprules.common.errors import Problem
from shiprules.common.wording import phrase

RETRY_AFTER_S = 5
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": str(RETRY_AFTER_S)}}


class RefusalError(Exception):
    """`reason` is a key of wording/service.yaml."""

    def __init__(self, status: int, reason: str, facts: Mapping[str, object] | None = None) -> None:
        super().__init__(status, reason, facts)
        self.status, self.headers = status, _HEADERS.get(status)
        self.problem = worded_problem(reason, **(facts or {}))


def worded_problem(reason: str, path: str = "", /, **facts: object) -> Problem:
    return Problem(path, phrase("service", reason, **facts))

"""Which workers take a request. Quick checks, long checks and reports never wait for one another."""

import os
from collections.abc import Callable
from functools import partial

from shiprules.common.text import Language
from shiprules.service.jobs import CheckQuery, Job, Ruleset, catalogue_of, perform, perform_if_quick
from shiprules.service.settings import Settings
from shiprules.service.workers import WorkerPool

Describer = Callable[[Ruleset, Language], bytes]

QUICK_BYTES = 32 * 1024
QUICK_QUEUE = 1024
REPORT_NICENESS = 5
"""Where cores are short, checks go ahead of reports."""


class Dispatcher:
    def __init__(self, settings: Settings, ruleset: Ruleset) -> None:
        lane = partial(WorkerPool, workers=settings.workers, time_limit_s=settings.time_limit_s)
        self._ruleset = ruleset
        self._described: dict[tuple[Describer, Language], bytes] = {}
        self._quick = lane(partial(_prepare, ruleset), queue=QUICK_QUEUE)
        self._long = lane(partial(_prepare, ruleset), queue=settings.queue)
        self._reports = lane(partial(_prepare, ruleset, REPORT_NICENESS), queue=settings.queue)

    async def check(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        """Only reading a vessel shows whether its check is quick, so a small file goes to a quick worker first."""
        if len(content) <= QUICK_BYTES:
            answer = await self._quick.run(partial(perform_if_quick, job, content, query, self._ruleset))
            if answer is not None:
                return answer
        return await self.long_check(job, content, query)

    async def long_check(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        return await self._long.run(partial(perform, job, content, query, self._ruleset))

    async def report(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        return await self._reports.run(partial(perform, job, content, query, self._ruleset))

    async def read(self, reader: Callable[[bytes], bytes], content: bytes) -> bytes:
        return await (self._quick if len(content) <= QUICK_BYTES else self._long).run(partial(reader, content))

    async def describe(self, describer: Describer, lang: Language) -> bytes:
        """Something said of all the rules. Loading them takes seconds, so the answer is kept."""
        if (describer, lang) not in self._described:
            self._described[describer, lang] = await self._long.run(partial(describer, self._ruleset, lang))
        return self._described[describer, lang]

    def close(self) -> None:
        for lane in (self._quick, self._long, self._reports):
            lane.close()


def _prepare(ruleset: Ruleset, niceness: int = 0) -> None:
    if hasattr(os, "nice"):
        os.nice(niceness)
    catalogue_of(ruleset)

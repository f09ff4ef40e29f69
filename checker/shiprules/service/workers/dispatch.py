"""Sends each request to a worker pool. Quick checks, long checks and reports each have their own pool."""

import gc
import os
from collections.abc import Callable
from functools import partial

from shiprules.common.text import Language
from shiprules.service.queries import CheckQuery
from shiprules.service.settings import Settings
from shiprules.service.workers.jobs import Job, Ruleset, RulesJob, load_rules, run_job, run_job_if_quick, run_rules_job
from shiprules.service.workers.pool import WorkerPool

QUICK_BYTES = 32 * 1024
QUICK_QUEUE = 1024
REPORT_NICENESS = 5
"""Reports run at a lower priority, so that checks go first on a busy machine."""


class Dispatcher:
    def __init__(self, settings: Settings, ruleset: Ruleset) -> None:
        pool = partial(WorkerPool, workers=settings.workers, time_limit_s=settings.time_limit_s)
        self._ruleset = ruleset
        self._cached: dict[tuple[RulesJob, Language], bytes] = {}
        self._quick = pool(partial(_prepare, ruleset), queue=QUICK_QUEUE)
        self._long = pool(partial(_prepare, ruleset), queue=settings.queue)
        self._reports = pool(partial(_prepare, ruleset, REPORT_NICENESS), queue=settings.queue)

    async def check(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        """Only reading a vessel shows whether its check is quick, so a small file goes to a quick worker first."""
        if len(content) <= QUICK_BYTES:
            answer = await self._quick.run(partial(run_job_if_quick, job, content, query, self._ruleset))
            if answer is not None:
                return answer
        return await self.long_check(job, content, query)

    async def long_check(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        return await self._long.run(partial(run_job, job, content, query, self._ruleset))

    async def report(self, job: Job, content: bytes, query: CheckQuery) -> bytes:
        return await self._reports.run(partial(run_job, job, content, query, self._ruleset))

    async def read(self, reader: Callable[[bytes], bytes], content: bytes) -> bytes:
        return await (self._quick if len(content) <= QUICK_BYTES else self._long).run(partial(reader, content))

    async def long_job(self, job: Callable[[], bytes]) -> bytes:
        return await self._long.run(job)

    async def long_job_with_rules(self, job: RulesJob, lang: Language) -> bytes:
        return await self._long.run(partial(run_rules_job, job, lang, self._ruleset))

    async def describe_rules(self, job: RulesJob, lang: Language) -> bytes:
        """Runs a job that depends only on the rules. Loading them takes seconds, so the response is cached."""
        if (job, lang) not in self._cached:
            self._cached[job, lang] = await self.long_job_with_rules(job, lang)
        return self._cached[job, lang]

    def close(self) -> None:
        for pool in (self._quick, self._long, self._reports):
            pool.close()


def _prepare(ruleset: Ruleset, niceness: int = 0) -> None:
    if hasattr(os, "nice"):
        os.nice(niceness)
    # Loading rules makes many objects and little garbage, so frequent collections would only slow the first answers.
    gc.set_threshold(50_000)
    load_rules(ruleset)

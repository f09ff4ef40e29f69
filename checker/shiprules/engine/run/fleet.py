"""Checks every row of a fleet in batches on any executor, keeping their order and using little memory."""

import json
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, TypeVar

from shiprules.common.errors import InputError, Problem, RuleError
from shiprules.common.text import Language, Text
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.fleet_pool import process_pool, usable_cores
from shiprules.engine.run.plan import Options, Plan, make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.limits import MB
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.opening import Fleet, Row

UNUSABLE = "unusable"
BATCH_ROWS = 200
_BATCH_BYTES = MB
_BATCHES_IN_FLIGHT_A_JOB = 3

Finished = TypeVar("Finished")


@dataclass(slots=True, kw_only=True)
class FleetRow:
    """One row's result, or the problems that make the row unusable."""

    row: int
    """The row number that a spreadsheet or editor shows. For a folder or a sequence, the position from 1."""
    file: str | None = None
    """The vessel file's name, when the fleet is a folder."""
    result: Result | None = None
    problems: list[Problem] = field(default_factory=list)
    notices: tuple[Text, ...] = ()
    lang: Language = "en"
    name: str | None = None
    """The ship's name. An unusable row has one if its table or mapping gives it."""

    @property
    def verdict(self) -> str:
        """The result's verdict, or `unusable`."""
        return self.result.verdict if self.result else UNUSABLE

    def to_dict(self) -> dict[str, Any]:
        if self.result:
            return self.result.to_dict()
        errors = [problem.to_dict(self.lang) for problem in self.problems]
        file, name = {"file": self.file} if self.file else {}, {"name": self.name} if self.name else {}
        return {"row": self.row, **file, "errors": errors, **name}

    def to_json(self) -> str:
        return self.result.to_json() if self.result else json.dumps(self.to_dict(), ensure_ascii=False)


RowWriter = Callable[[FleetRow, Submission | None, Plan], Finished]
"""Converts a row to output. It runs in the worker process, so it must be picklable."""


def run_fleet(
    fleet: Fleet,
    plan: Plan,
    finish: RowWriter[Finished],
    *,
    executor: Executor | None = None,
    jobs: int | None = None,
    batch_rows: int = BATCH_ROWS,
) -> Generator[Finished, None, None]:
    """Yield each row's output in order. Without an executor, `jobs` processes are started if there is enough work."""
    jobs = jobs or usable_cores()
    batches = _batches(fleet.rows, batch_rows)
    if executor is None and fleet.total is not None:
        jobs = min(jobs, -(-fleet.total // batch_rows))
    if executor is None and jobs <= 1:
        yield from (_check_row(row, plan, finish) for row in fleet.rows)
        return
    pending: deque[Future[list[Finished]]] = deque()
    with ExitStack() as stack:
        executor = executor or stack.enter_context(process_pool(jobs))
        stack.callback(lambda: [future.cancel() for future in pending])
        for batch in batches:
            pending.append(executor.submit(_check_batch, batch, plan.options, finish))
            if len(pending) >= _BATCHES_IN_FLIGHT_A_JOB * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()


def _batches(rows: Iterable[Row], most: int) -> Iterator[list[Row]]:
    batch: list[Row] = []
    size = 0
    for row in rows:
        batch.append(row)
        size += row.size
        if len(batch) >= most or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _check_batch(rows: list[Row], options: Options, finish: RowWriter[Finished]) -> list[Finished]:
    plan = make_plan(**options.to_dict())
    return [_check_row(row, plan, finish) for row in rows]


def _check_row(row: Row, plan: Plan, finish: RowWriter[Finished]) -> Finished:
    outcome = FleetRow(row=row.number, file=row.file, lang=plan.options.lang, name=row.name)
    try:
        submission = row.reader()
        outcome.result, outcome.notices = evaluate(submission, plan), submission.notices
        outcome.name = outcome.result.vessel["name"]
    except RuleError:
        raise
    except InputError as error:
        outcome.problems = [row.placed(problem) for problem in error.problems]
        return finish(outcome, None, plan)
    return finish(outcome, submission, plan)

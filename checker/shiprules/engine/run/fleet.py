"""Checks every row of a fleet in batches on any executor, keeping their order and using little memory."""

import json
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, TypeVar

from shiprules.common.errors import InputError, Problem, RuleError
from shiprules.common.text import Language, Text
from shiprules.engine.run.evaluate import Evaluation, evaluation_of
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
    if executor is None and fleet.total is not None:
        jobs = min(jobs, -(-fleet.total // batch_rows))
    if executor is None and jobs <= 1:
        yield from _check_rows(fleet.rows, plan, finish, batch_rows)
        return
    pending: deque[Future[list[Finished]]] = deque()
    with ExitStack() as stack:
        executor = executor or stack.enter_context(process_pool(jobs))
        stack.callback(lambda: [future.cancel() for future in pending])
        for batch in _batches(fleet.rows, batch_rows):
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
    return list(_check_rows(rows, make_plan(**options.to_dict()), finish, len(rows)))


def _check_rows(rows: Iterable[Row], plan: Plan, finish: RowWriter[Finished], most: int) -> Iterator[Finished]:
    # A row that does not know its size, such as a vessel file, may be large, so it is not held in memory with others.
    for is_sized, alike in groupby(rows, lambda row: row.size > 0):
        for together in _batches(alike, most if is_sized else 1):
            yield from _check_together(together, plan, finish)


def _check_together(rows: list[Row], plan: Plan, finish: RowWriter[Finished]) -> list[Finished]:
    """Each rule runs on all the ships before the next one starts.

    The rule's code then stays in the processor's cache, which is faster than checking one ship after another.
    """
    checks = [_RowCheck(row, plan) for row in rows]
    evaluations = [check.evaluation for check in checks if check.evaluation]
    for rule_id, group in plan.in_order:
        for evaluation in evaluations:
            evaluation.run_ahead(rule_id, group)
    for check in checks:
        check.conclude()
    return [finish(check.outcome, check.submission, plan) for check in checks]


class _RowCheck:
    """One row while it is being checked. An unusable row has neither a submission nor an evaluation."""

    def __init__(self, row: Row, plan: Plan) -> None:
        self._row = row
        self.outcome = FleetRow(row=row.number, file=row.file, lang=plan.options.lang, name=row.name)
        self.submission: Submission | None = None
        self.evaluation: Evaluation | None = None
        try:
            self.submission = row.reader()
            self.evaluation = evaluation_of(self.submission, plan)
        except InputError as error:
            self._refuse(error)

    def conclude(self) -> None:
        if self.submission is None or self.evaluation is None:
            return
        try:
            result = self.evaluation.result(self.submission)
        except InputError as error:
            self._refuse(error)
        else:
            self.outcome.result, self.outcome.notices = result, self.submission.notices
            self.outcome.name = result.vessel["name"]

    def _refuse(self, error: InputError) -> None:
        """A fault in the rules is not this row's fault, so it stops the whole fleet."""
        if isinstance(error, RuleError):
            raise error
        self.outcome.problems = [self._row.placed(problem) for problem in error.problems]
        self.submission = self.evaluation = None

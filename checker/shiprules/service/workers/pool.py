"""Worker processes with a time limit and a bounded queue.

`ProcessPoolExecutor` is not used because it cannot stop one job, and one dead worker fails all of its pending jobs.
"""

import asyncio
import logging
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from threading import Thread, current_thread, main_thread
from typing import Any, TypeVar, cast

from shiprules.common.errors import InputError
from shiprules.service.refusals import RefusalError

Answer = TypeVar("Answer")

_START_LIMIT_S = 120
_log = logging.getLogger(__name__)


class WorkerPool:
    """Workers that share a queue. Each runs `prepare` when it starts, outside the time limit."""

    def __init__(self, prepare: Callable[[], object], workers: int, queue: int, time_limit_s: float) -> None:
        self._time_limit_s, self._free_slots = time_limit_s, workers + queue
        self._workers = [_Worker(prepare) for _ in range(workers)]
        self._threads = ThreadPoolExecutor(workers)
        # The worker used last has the most in its caches.
        self._idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()
        for worker in self._workers:
            self._idle.put_nowait(worker)

    async def run(self, job: Callable[[], Answer]) -> Answer:
        """Runs a picklable job in a worker. An `InputError` or `RefusalError` that it raises is raised here."""
        if not self._free_slots:
            raise RefusalError(503, "busy")
        self._free_slots -= 1
        try:
            worker = await self._idle.get()
            try:
                answer = await self._answer(worker, job)
            finally:
                self._idle.put_nowait(worker)
        finally:
            self._free_slots += 1
        if isinstance(answer, Exception):
            raise answer
        return cast(Answer, answer)

    async def _answer(self, worker: "_Worker", job: Callable[[], object]) -> object:
        in_thread = asyncio.get_running_loop().run_in_executor
        if not worker.process.is_alive():
            worker.restart()
        try:
            if not worker.ready:
                worker.ready = await asyncio.wait_for(in_thread(self._threads, worker.pipe.recv), _START_LIMIT_S)
            return await asyncio.wait_for(in_thread(self._threads, worker.call, job), self._time_limit_s)
        except TimeoutError:
            refusal = RefusalError(503, "too_slow", {"seconds": self._time_limit_s})
        except (EOFError, OSError):
            refusal = RefusalError(503, "worker_died")
        except asyncio.CancelledError:
            # Otherwise the worker would give this job's answer to the next request.
            worker.stop()
            raise
        _log.warning("Replacing a worker: %s", refusal.problem)
        worker.restart()
        return refusal

    def close(self) -> None:
        for worker in self._workers:
            worker.stop()
        self._threads.shutdown()


class _Worker:
    def __init__(self, prepare: Callable[[], object]) -> None:
        self._prepare = prepare
        self._start()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, worker_end = context.Pipe()
        self.process = context.Process(target=_work, args=(worker_end, self._prepare), daemon=True)
        with _ignoring_interrupts():
            self.process.start()
        worker_end.close()
        self.ready = False

    def call(self, job: Callable[[], object]) -> object:
        pipe = self.pipe  # Keep this pipe even if the worker is restarted while this thread waits.
        pipe.send(job)
        return pipe.recv()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()

    def restart(self) -> None:
        self.stop()
        self._start()


@contextmanager
def _ignoring_interrupts() -> Iterator[None]:
    """Ctrl-C reaches the whole process group. Workers inherit SIG_IGN for SIGINT; the server stops them itself."""
    with ExitStack() as restoring:
        if current_thread() is main_thread():
            restoring.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
        yield


def _work(pipe: "Connection[Any, Any]", prepare: Callable[[], object]) -> None:
    Thread(target=_exit_with_server, daemon=True).start()
    _attempt(prepare)
    with suppress(EOFError, OSError):
        pipe.send(True)
        while True:
            pipe.send(_attempt(pipe.recv()))


def _attempt(job: Callable[[], object]) -> object:
    try:
        return job()
    except (InputError, RefusalError) as error:
        return error
    except Exception:
        _log.exception("A job failed")
        return RefusalError(500, "fault")


def _exit_with_server() -> None:
    """Exits when the server does, even if the server is killed while this worker is running a job."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)

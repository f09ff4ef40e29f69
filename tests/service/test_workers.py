import asyncio
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial

import pytest

from shiprules.engine.run.plan import make_plan
from shiprules.service.refusals import RefusalError
from shiprules.service.v1.jobs import report
from shiprules.service.workers.jobs import Ruleset, is_quick, load_rules
from shiprules.service.workers.pool import WorkerPool
from shiprules.vessel.read.reading import read_vessel
from support.packs import write_pack
from support.service import PATIENCE_S, children_of, is_running, running_service, wait_until

ENDLESS = partial(time.sleep, 3600)


def outcomes(*jobs, queue=9, time_limit_s=PATIENCE_S):
    """What comes of jobs that reach one worker together."""

    async def run():
        with closing(WorkerPool(int, 1, queue, time_limit_s)) as pool:
            return await asyncio.gather(*map(pool.run, jobs), return_exceptions=True)

    # In a thread, since Playwright may have a loop running in this one.
    with ThreadPoolExecutor() as thread:
        return thread.submit(asyncio.run, run()).result()


def test_a_job_beyond_the_queue_is_told_to_retry():
    first, second, third = outcomes(os.getpid, os.getpid, os.getpid, queue=1)
    assert first == second != os.getpid()
    assert (third.status, third.headers) == (503, {"Retry-After": "5"})


def test_a_worker_that_dies_costs_one_request():
    before, lost, after = outcomes(os.getpid, partial(os._exit, 1), os.getpid)
    assert (lost.status, "ended unexpectedly" in lost.problem.message) == (503, True)
    assert isinstance(after, int)
    assert after != before


def test_a_job_over_the_time_limit_is_stopped_and_the_next_is_served():
    before, stopped, after = outcomes(os.getpid, ENDLESS, os.getpid, time_limit_s=1)
    assert (stopped.status, "after 1 s" in stopped.problem.message) == (503, True)
    assert not is_running(before)
    assert isinstance(after, int)


def test_a_fault_in_a_job_is_a_500_and_keeps_the_worker():
    before, fault, after = outcomes(os.getpid, partial(divmod, 1, 0), os.getpid)
    assert (fault.status, after) == (500, before)


@pytest.mark.parametrize(
    ("sections", "only", "quick"),
    [(["energy"], [], True), (["energy", "ice"], [], False), (["energy", "ice"], ["energy.eedi"], True)],
)
def test_a_check_is_quick_unless_a_group_with_searches_will_run(sections, only, quick):
    submission = read_vessel({"name": "A"})
    submission.data.update(dict.fromkeys(sections))
    assert is_quick(submission, make_plan(only)) is quick


def test_a_new_worker_refuses_rules_that_changed_since_the_start(tmp_path):
    rule = "steps: {{a: {{formula: 1}}, b: {{formula: {}}}}}\nrequire: a <= b\n"
    folders = (str(write_pack(tmp_path, rule.format(0))),)
    at_start = Ruleset.read(folders)
    write_pack(tmp_path, rule.format(2))
    with pytest.raises(RefusalError, match="rules_changed"):
        load_rules(at_start)


def test_a_machine_without_pango_is_the_fault_of_the_service_and_not_of_the_request(monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("PATH", "")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(RefusalError, match="Pango") as refused:
        report(read_vessel({"name": "A"}), make_plan())
    assert refused.value.status == 500


def test_checks_are_answered_while_reports_are_stuck_and_idle_deaths_cost_nothing():
    with running_service("--queue", 0) as service, ThreadPoolExecutor() as threads:
        post = partial(service.client.post, json={"name": "A"})
        *_, quick_worker, _, report_worker = children_of(service.process.pid)
        os.kill(quick_worker, signal.SIGKILL)
        os.kill(report_worker, signal.SIGSTOP)
        try:
            reports = [threads.submit(post, "/v1/report") for _ in range(2)]
            wait_until(lambda: any(each.done() for each in reports) and not is_running(quick_worker))
            (refused,) = (each.result() for each in reports if each.done())
            assert (refused.status_code, refused.headers["retry-after"]) == (503, "5")
            assert post("/v1/check").status_code == service.client.get("/healthz").status_code == 200
        finally:
            os.kill(report_worker, signal.SIGKILL)


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_workers_do_not_outlive_the_server(ending):
    with running_service() as service:
        workers = children_of(service.process.pid)
        assert len(workers) >= 3
        # Ctrl-C reaches every process, also a worker that is still starting.
        for pid in [*(workers if ending == signal.SIGINT else ()), service.process.pid]:
            os.kill(pid, ending)
        wait_until(lambda: not any(map(is_running, workers)))
        assert "Traceback" not in service.process.stderr.read()

"""No crash ends with the status of a verdict."""

import multiprocessing
import os
import subprocess
import sys

import pytest

from shiprules.engine.run import fleet_pool
from support import EXAMPLES
from support.cli import EEDI_2012, run

SHIP = EXAMPLES / "rst27.yaml"


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def status_after(preparation, *arguments):
    program = f"{preparation}\nfrom shiprules.__main__ import main\nmain()"
    return subprocess.run([sys.executable, "-c", program, *map(str, arguments)], capture_output=True).returncode


@pytest.mark.parametrize("error", [MemoryError(), RuntimeError("a bug"), EOFError(), RecursionError()], ids=repr)
def test_a_crash_while_writing_a_report_exits_with_70_and_leaves_no_file(tmp_path, monkeypatch, error):
    monkeypatch.setattr("shiprules.output.report.pdf.report_pdf", raising(error))
    ran = run("check", SHIP, *EEDI_2012, "--pdf", tmp_path / "report.pdf")
    assert (ran.exit_code, "did not finish" in ran.stderr, list(tmp_path.iterdir())) == (70, True, [])


def test_running_out_of_memory_inside_a_rule_is_no_finding_for_review():
    from shiprules.language.runtime.frame import Frame

    with pytest.raises(MemoryError):
        Frame.attempt(None, "step", raising(MemoryError()))


@pytest.mark.skipif(multiprocessing.get_all_start_methods()[0] != "fork", reason="the workers must inherit the fault")
@pytest.mark.parametrize(
    ("fault", "status"), [(raising(MemoryError()), 70), (lambda *_: os._exit(1), 2)], ids=["error", "death"]
)
def test_a_crash_in_a_worker_gives_no_verdict_and_no_results(tmp_path, monkeypatch, fault, status):
    monkeypatch.setattr("shiprules.engine.run.fleet.evaluation_of", fault)
    (tmp_path / "ships.csv").write_text("name\n" + "A\n" * 300)
    assert run("fleet", tmp_path / "ships.csv", "--out", tmp_path / "out.csv", "--jobs", 2).exit_code == status
    assert [each.name for each in tmp_path.iterdir()] == ["ships.csv"]


def test_a_library_that_cannot_be_imported_exits_with_70():
    assert status_after("import sys; sys.modules['click'] = None", "--version") == 70


@pytest.mark.skipif(os.name != "posix", reason="Windows has no hook for it")
def test_a_c_library_that_ends_the_process_with_1_exits_with_70():
    ending = "import ctypes, shiprules.cli; shiprules.cli.main = lambda **_: ctypes.CDLL(None).exit(1)"
    assert status_after(ending) == 70


@pytest.mark.parametrize("status", [0, 1, 3])
def test_the_status_of_a_verdict_is_kept(status):
    assert status_after(f"import sys, shiprules.cli; shiprules.cli.main = lambda **_: sys.exit({status})") == status


def test_a_service_that_fails_to_start_exits_with_70():
    assert status_after("import shiprules.service.app as app; app.Dispatcher = None", "serve", "--port", 0) == 70


@pytest.mark.parametrize(("platform", "workers"), [("win32", 61), ("linux", 128)])
def test_windows_gets_at_most_61_workers(monkeypatch, platform, workers):
    class Pool:
        def __init__(self, size, **_):
            self.size = size

        def shutdown(self, **_):
            pass

    with monkeypatch.context() as imitating:
        imitating.setattr(fleet_pool, "ProcessPoolExecutor", Pool)
        imitating.setattr(sys, "platform", platform)
        with fleet_pool.process_pool(128) as pool:
            size = pool.size
    assert size == workers

import subprocess
import sys

from shiprules.api.checks.files import FileChecks
from shiprules.api.plans import plan_from_arguments
from shiprules.vessel.read.reading import read_vessel
from support import ROOT

PASSING = str(ROOT / "examples" / "bulk_carrier.yaml")


def test_an_unreadable_file_does_not_stop_the_files_after_it(tmp_path):
    checks = FileChecks([str(tmp_path / "absent.yaml"), PASSING], plan_from_arguments(as_of="2026-06-01"), {})
    absent, passing = checks.run(read_vessel, None)
    assert (absent.result, len(absent.problems), passing.result.verdict) == (None, 1, "pass")
    assert checks.has_problems


def test_a_run_in_which_no_file_was_read_is_not_a_pass(tmp_path):
    checks = FileChecks([str(tmp_path / "absent.yaml")], plan_from_arguments(), {})
    list(checks.run(read_vessel, None))
    assert checks.verdict == "incomplete"


def test_a_check_to_json_imports_nothing_that_only_other_outputs_need():
    code = (
        "import atexit, sys; from shiprules.cli import main;"
        "atexit.register(lambda: print(*sys.modules, file=sys.stderr)); main()"
    )
    command = [sys.executable, "-c", code, "check", PASSING, "--as-of", "2026-06-01", "--format", "json"]
    loaded = set(subprocess.run(command, capture_output=True, text=True, check=True).stderr.split())
    assert "shiprules.api.checks.vessel" in loaded
    ours = {f"shiprules.{name}" for name in ("engine.analysis", "output.report", "output.terminal", "service")}
    assert not loaded & {*ours, "jinja2", "numpy", "pypdf"}

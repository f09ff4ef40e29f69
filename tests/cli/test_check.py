import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES
from support.cli import EEDI_2012, run
from support.vessels import example, saved

RST27, DCV36 = EXAMPLES / "rst27.yaml", EXAMPLES / "dcv36.yaml"


@pytest.mark.parametrize(("ship", "words", "status"), [(RST27, "14.82 <= 15.87", 0), (DCV36, "17.72 > 16.77", 1)])
def test_the_published_ships_give_their_published_figures(ship, words, status):
    done = run("check", ship, *EEDI_2012)
    assert done.exit_code == status
    assert words in done.stdout
    assert "Not assessed: energy.min_power" in done.stdout


def test_an_undecided_ship_gives_status_3_and_names_what_is_missing():
    done = run("check", RST27)
    assert done.exit_code == 3
    assert "hull.displacement_t" in done.stdout


def test_a_ship_with_nothing_to_judge_is_not_a_pass():
    done = run("check", "-", stdin='{"name": "Empty"}')
    assert done.exit_code == 3
    assert "nothing was judged" in done.stdout


def test_several_files_give_json_lines_and_the_gravest_status(tmp_path):
    undecided = saved(tmp_path, "undecided.json", {"name": "Empty"})
    done = run("check", RST27, undecided, DCV36, *EEDI_2012, "--format", "json")
    assert [json.loads(line)["verdict"] for line in done.stdout.splitlines()] == ["pass", "incomplete", "fail"]
    assert done.exit_code == 1
    assert run("check", RST27, undecided, *EEDI_2012).exit_code == 3


def test_an_unusable_file_costs_only_itself(tmp_path):
    done = run("check", tmp_path / "absent.json", DCV36, *EEDI_2012, "--format", "json")
    assert (done.exit_code, json.loads(done.stdout)["verdict"]) == (2, "fail")
    assert "absent.json" in done.stderr


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--only", "energy.edi"], "did you mean energy.eedi?"),
        (["--edition", "energy.eedi=2013"], "2012, 2022"),
        (["--edition", "2012"], "RULE=EDITION"),
        (["--edition", "energy.eedi=2012", "--edition", "energy.eedi=2022"], "one RULE=EDITION a rule"),
        (["--as-of", "2026-02-30"], "expected a date"),
        (["--rules", "no-such-folder"], "no such folder"),
        (["--html", "no-such-folder/report.html"], "no-such-folder"),
    ],
)
def test_an_unusable_argument_gives_status_2_and_no_output(options, words):
    done = run("check", RST27, *options)
    assert (done.exit_code, done.stdout) == (2, "")
    assert words in done.stderr


def test_a_report_is_never_written_over_an_input_or_another_report(tmp_path):
    ship = saved(tmp_path, "ship.json", example("rst27"))
    before = ship.read_bytes()
    assert run("check", ship, "--html", ship).exit_code == 2
    assert run("check", ship, "--html", tmp_path / "out", "--pdf", tmp_path / "out").exit_code == 2
    assert (ship.read_bytes(), list(tmp_path.iterdir())) == (before, [ship])


def test_several_files_put_their_reports_in_a_folder(tmp_path):
    assert run("check", RST27, DCV36, *EEDI_2012, "--html", tmp_path).exit_code == 1
    assert sorted(path.name for path in tmp_path.iterdir()) == ["dcv36.html", "rst27.html"]


def test_a_name_cannot_drive_the_terminal_or_fake_a_line():
    done = run("check", "-", stdin=json.dumps({"name": "A\x1b[2J\nVerdict: PASS"}))
    assert "\x1b" not in done.stdout
    assert not any(line.startswith("Verdict: PASS") for line in done.stdout.splitlines())


def test_a_failed_finding_shows_what_it_would_take():
    printed = run("check", DCV36, *EEDI_2012).stdout
    # The main engine emits 927,096 g/h, and may emit 16.7675 · 5026 · 11.4 − 88,024: 189.5 · 0.9413 = 178.38.
    assert "at most 178.3 g/kWh, now 189.5" in printed
    assert "reference_speed_knots" not in printed


def test_explain_gives_formula_numbers_result_and_clause():
    text = run("explain", DCV36, "energy.eedi", *EEDI_2012).stdout
    assert "P_ME = 0.75 · (MCR − min(0.75 · G, P_AE)) = 0.75 · (2640 − min(0.75 · 292, 132)) = 1881 kW" in text
    assert "MEPC.212(63), 2.5.1-2.5.2" in text
    assert "machinery.main_engines[0].count = 1 (assumed)" in text


def test_explain_can_pick_one_subject():
    arguments = ["explain", EXAMPLES / "existing_tanker.yaml", "energy.cii", "--as-of", "2026-06-01", "--subject"]
    assert (run(*arguments, "2023").exit_code, run(*arguments, "2025").exit_code) == (0, 1)
    assert run(*arguments, "1999").exit_code == 2


def test_the_installed_command_loads_nothing_heavy_and_prints_utf8_on_any_terminal():
    command = [Path(sys.executable).with_name("shiprules"), "check", RST27, *EEDI_2012, "--format", "json"]
    environment = os.environ | {"PYTHONPROFILEIMPORTTIME": "1", "PYTHONIOENCODING": "ascii"}
    done = subprocess.run(command, capture_output=True, env=environment, check=True)
    assert json.loads(done.stdout)["findings"][0]["unit"] == "g/(t·nm)"
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert "pydantic" in imported
    assert not imported & {"numpy", "scipy", "matplotlib", "weasyprint", "jinja2", "openpyxl", "jsonschema", "rich"}


def test_output_that_cannot_be_written_is_not_taken_for_a_verdict():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([sys.executable, "-m", "shiprules", "check", RST27], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (2, b"")

import os
import subprocess
import sys

import pytest

from support.cli import run

VESSEL = "name: Волга 海\nship_type: tug\n"


@pytest.fixture
def vessel(tmp_path):
    (path := tmp_path / "ship.yaml").write_text(VESSEL, encoding="utf-8")
    return path


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("form", ["text", "json", "sarif", "junit"])
def test_out_holds_what_would_be_printed_and_may_replace_its_own_kind(vessel, form, lang):
    arguments, out = ["check", vessel, "--format", form, "--lang", lang], vessel.with_name("out")
    printed = run(*arguments)
    for _ in range(2):
        written = run(*arguments, "--out", out)
        assert (written.exit_code, written.stdout) == (3, "")
        assert out.read_bytes().decode() == printed.stdout


def test_out_is_utf_8_on_a_console_with_a_western_code_page(vessel):
    out = vessel.with_name("out.txt")
    command = [sys.executable, "-m", "shiprules", "check", vessel, "--out", out]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0", "LC_ALL": "C"}
    assert subprocess.run(command, env=environment | {"PYTHONCOERCECLOCALE": "0"}, check=False).returncode == 3
    assert out.read_bytes().startswith("Волга 海".encode())


@pytest.mark.parametrize("form", ["text", "json", "sarif", "junit"])
@pytest.mark.parametrize("content", [VESSEL, '{"format": 1, "name": "B"}'])
def test_out_does_not_replace_a_vessel_file(vessel, form, content):
    (other := vessel.with_name("other")).write_text(content, encoding="utf-8")
    assert run("check", vessel, "--format", form, "--out", other).exit_code == 2
    assert other.read_text(encoding="utf-8") == content


def test_out_and_a_report_cannot_share_a_name(vessel):
    both = vessel.with_name("both")
    refused = run("check", vessel, "--out", both, "--html", both)
    assert (refused.exit_code, both.exists()) == (2, False)
    assert "give --out another name" in refused.stderr


def test_an_unusable_vessel_file_writes_nothing(vessel):
    vessel.write_text("nme: A")
    assert run("check", vessel, "--out", vessel.with_name("out")).exit_code == 2
    assert list(vessel.parent.iterdir()) == [vessel]

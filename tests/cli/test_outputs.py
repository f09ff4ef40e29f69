"""An output replaces only an empty file or an earlier output of its kind."""

import os
import shutil
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfWriter

from support import AS_OF, EXAMPLES, ROOT
from support.cli import EEDI_2012, run
from support.fleets import workbook_of

SHIP = EXAMPLES / "rst27.yaml"
COMMANDS = {
    ".html": ["check", SHIP, *EEDI_2012, "--html"],
    ".pdf": ["check", SHIP, *EEDI_2012, "--pdf"],
    **{
        suffix: ["fleet", EXAMPLES / "fleet.csv", "--only", "energy.eedi", "--as-of", AS_OF, "--out"]
        for suffix in (".csv", ".jsonl", ".xlsx")
    },
}


def saved_bytes(save):
    save(content := BytesIO())
    return content.getvalue()


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("option", ["--html", "--pdf"])
def test_a_report_does_not_replace_the_first_vessel_file_of_a_shell_pattern(option):
    for name in ("a.yaml", "b.yaml"):
        shutil.copy(SHIP, name)
    ran = run("check", option, "a.yaml", "b.yaml")
    assert (ran.exit_code, ran.stdout, "a.yaml: cannot be written" in ran.stderr) == (2, "", True)
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == dict.fromkeys(
        ("a.yaml", "b.yaml"), SHIP.read_bytes()
    )


@pytest.mark.parametrize(
    ("suffix", "content"),
    [
        (".html", b"<!DOCTYPE html><title>Survey notes</title>"),
        (".pdf", saved_bytes(PdfWriter().write)),
        (".pdf", b"%PDF-1.7 cut short"),
        (".csv", b"name,ship_type\nA,tanker\n"),
        (".jsonl", b'{"format": 1, "name": "A"}\n'),
        (".xlsx", saved_bytes(workbook_of([["name"], ["A"]]).save)),
        (".xlsx", b"not a workbook"),
    ],
    ids=["page", "drawing", "damaged pdf", "fleet table", "fleet lines", "fleet workbook", "no workbook"],
)
def test_a_users_own_file_in_the_same_format_is_kept(suffix, content):
    (theirs := Path(f"theirs{suffix}")).write_bytes(content)
    ran = run(*COMMANDS[suffix], theirs)
    assert (ran.exit_code, "written by shiprules" in ran.stderr, theirs.read_bytes()) == (2, True, content)


@pytest.mark.parametrize("suffix", [".html", ".csv", ".jsonl", ".xlsx"])
def test_an_empty_file_and_then_an_earlier_output_are_replaced(suffix):
    (out := Path(f"out{suffix}")).touch()
    for lang in ("en", "ru", "en"):
        before = out.read_bytes()
        assert run(*COMMANDS[suffix], out, "--lang", lang).exit_code != 2
        assert out.read_bytes() != before


def test_a_pdf_report_of_the_first_release_is_replaced():
    earlier = ROOT / "tests" / "formats" / "format_1" / "report.pdf"
    shutil.copy(earlier, "out.pdf")
    assert run(*COMMANDS[".pdf"], "out.pdf").exit_code != 2
    assert Path("out.pdf").read_bytes() != earlier.read_bytes()


def test_results_that_start_with_a_bad_row_are_replaced():
    Path("bad.csv").write_text("name,hull.breadth_m\nA,wide\n")
    run("fleet", "bad.csv", "--out", "out.jsonl")
    assert run(*COMMANDS[".jsonl"], "out.jsonl").exit_code != 2


def hold_open(monkeypatch, name):
    """As Windows treats a file that Excel has open: once it exists, nothing can be renamed onto it."""
    replace = os.replace

    def refusing(source, target):
        if Path(target).name == name:
            raise PermissionError(13, "The process cannot access the file")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def test_a_result_file_that_is_open_elsewhere_is_refused_before_any_work(monkeypatch):
    Path("out.xlsx").touch()
    hold_open(monkeypatch, "out.xlsx")
    monkeypatch.setattr("shiprules.engine.run.fleet.evaluation_of", lambda *_: pytest.fail("a ship was checked"))
    ran = run(*COMMANDS[".xlsx"], "out.xlsx", "--jobs", "1")
    assert (ran.exit_code, "close it" in ran.stderr) == (2, True)


def test_reports_are_published_last_and_from_an_ordinary_folder(monkeypatch):
    modes = set()

    def write_report(folder, row, *_):
        modes.add(folder.stat().st_mode)
        (folder / f"{row}.pdf").touch()

    monkeypatch.setattr("shiprules.output.fleet.reports.write_report", write_report)
    command = [*COMMANDS[".csv"], "out.csv", "--pdf", "reports", "--jobs", "1"]
    with monkeypatch.context() as opened_during_the_run:
        hold_open(opened_during_the_run, "out.csv")
        ran = run(*command)
    assert (ran.exit_code, "close it" in ran.stderr, list(Path("reports").iterdir())) == (2, True, [])
    assert run(*command).exit_code != 2
    assert len(list(Path("reports").iterdir())) == 5
    assert modes == {Path("reports").stat().st_mode}

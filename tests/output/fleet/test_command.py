import csv
import errno
import json
import signal
import subprocess
import sys
import time

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook
from pypdf import PdfReader

from shiprules.cli import main
from shiprules.output.fleet import workbook
from shiprules.output.fleet.reports import report_name
from support import AS_OF, EXAMPLES

_, HEADER, PASSING, *_ = (EXAMPLES / "fleet.csv").read_text().splitlines()
FAILING = PASSING.replace(",7600,", ",15000,")
LACKING = PASSING.replace(",7600,", ",,")
BAD = PASSING.replace(",7600,", ",much,")
EARLIER = '{"row": 2, "errors": []}\n'
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "x;=1+1"]


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def fleet(rows, out, *options):
        (tmp_path / "ships.csv").write_text("\n".join([HEADER, *rows]), encoding="utf-8")
        arguments = ["fleet", "ships.csv", "--out", out, "--only", "energy.eedi", "--as-of", AS_OF, *options]
        return CliRunner().invoke(main, arguments, catch_exceptions=False)

    return fleet


def named(names):
    return [PASSING.replace("Example Tanker", name) for name in names]


@pytest.mark.parametrize(
    ("rows", "status"),
    [([PASSING], 0), ([PASSING, LACKING], 3), ([LACKING, FAILING], 1), ([FAILING, BAD, PASSING], 2)],
    ids=["pass", "incomplete", "fail", "unusable"],
)
def test_the_status_is_the_worst_of_any_row(run, rows, status):
    ran = run(rows, "out.jsonl")
    assert (ran.exit_code, ran.stdout) == (status, "")


def test_json_lines_hold_a_result_or_the_errors_of_each_row(run, tmp_path):
    ran = run([*named(["A\u2028B"]), BAD, FAILING], "out.jsonl")
    first, second, third = map(json.loads, (tmp_path / "out.jsonl").read_text("utf-8").splitlines())
    assert (first["vessel"]["name"], first["verdict"], third["verdict"]) == ("A\u2028B", "pass", "fail")
    assert (second["row"], second["errors"][0]["column"]) == (3, 12)
    assert "ships.csv:3:12: machinery.main_engines[0].mcr_kw" in ran.stderr


def test_csv_keeps_formulas_as_text_and_numbers_as_numbers(run, tmp_path):
    run([*named(FORMULAS), FAILING, BAD], "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        *texts, failing, bad = csv.DictReader(file)
    assert [line["vessel"] for line in texts] == ["'=1+1", "'+1+1", "'-1+1", "'@SUM(A1)", "x;'=1+1"]
    assert float(failing["margin_pct"]) < 0
    assert "ice" in failing["not_assessed"]
    assert (bad["row"], bad["vessel_verdict"], "much" in bad["message"]) == ("8", "unusable", True)


def test_a_workbook_has_a_summary_and_findings_and_no_formulas(run, tmp_path):
    run([*named([*FORMULAS, "bell\a"]), FAILING, BAD], "out.xlsx")
    book = load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["Summary", "Findings", "Run"]
    *texts, failing, bad = list(book["Summary"].values)[1:]
    assert [line[1] for line in texts] == [*FORMULAS, r"bell\x07"]
    assert (failing[2:4], bad[2]) == (("fail", "energy.eedi"), "unusable")
    assert {cell.data_type for sheet in book for line in sheet for cell in line} <= {"s", "n", "d"}


def test_a_name_that_looks_like_markup_a_link_or_an_error_stays_text_in_a_workbook(run, tmp_path):
    names = ["<r><t>A</t></r>", "<r></is><f>1+1</f><is></r>", "<r>", "http://localhost/", "#REF", "{=1+1}", "007"]
    run(named(names), "out.xlsx")
    cells = [line[1] for line in load_workbook(tmp_path / "out.xlsx")["Summary"].iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [(name, "s", None) for name in names]


def test_a_workbook_that_cannot_be_saved_is_refused_with_the_reason(run, tmp_path, monkeypatch):
    def no_space(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("xlsxwriter.workbook.ZipFile", no_space)
    result = run([PASSING], "out.xlsx")
    assert (result.exit_code, "No space left" in result.stderr) == (2, True)
    assert [each.name for each in tmp_path.iterdir()] == ["ships.csv"]


def test_a_full_sheet_goes_on_in_another(run, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_SHEET_ROWS", 7)
    run([PASSING] * 8, "out.xlsx", "--lang", "ru")
    book = load_workbook(tmp_path / "out.xlsx")
    assert [[line[0] for line in book[name].values] for name in ("Сводка", "Сводка 2")] == [
        ["Строка", 2, 3, 4, 5, 6, 7],
        ["Строка", 8, 9],
    ]


@pytest.mark.parametrize("out", ["ships.csv", "out.txt", "no/out.csv"])
def test_an_output_that_cannot_be_written_is_refused_and_the_input_kept(run, tmp_path, out):
    assert run([PASSING], out).exit_code == 2
    assert [each.name for each in tmp_path.iterdir()] == ["ships.csv"]
    assert (tmp_path / "ships.csv").read_text().endswith(PASSING)


def test_each_usable_ship_gets_a_report_and_old_reports_are_not_mixed_in(run, tmp_path):
    assert run([*named(["../Волга"]), BAD], "out.csv", "--pdf", "reports", "--jobs", "1").exit_code == 2
    (report,) = (tmp_path / "reports").iterdir()
    assert report.name == "000002-Волга.pdf"
    assert "Волга" in PdfReader(report).pages[0].extract_text()
    assert "already holds" in run([PASSING], "out.csv", "--pdf", "reports").stderr


def test_a_report_name_fits_any_file_system():
    assert report_name(7, "CON: a/b\\c") == "000007-CON-a-b-c.pdf"
    assert len(report_name(7, "𝔸" * 999).encode()) < 255


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_stopped_run_leaves_the_earlier_output_and_no_draft(tmp_path, stop):
    (tmp_path / "ships.csv").write_text("\n".join([HEADER, *[PASSING] * 10_000]))
    (tmp_path / "out.jsonl").write_text(EARLIER)
    command = [sys.executable, "-c", "from shiprules.cli import main; main()", "fleet", "ships.csv"]
    with subprocess.Popen([*command, "--out", "out.jsonl"], cwd=tmp_path, stderr=subprocess.PIPE) as running:
        while running.poll() is None and not any(draft.stat().st_size for draft in tmp_path.glob(".*.partial")):
            time.sleep(0.02)
        running.send_signal(stop)
        assert running.communicate()[1].startswith(b"Stopped")
    assert running.returncode == 128 + stop
    assert sorted(each.name for each in tmp_path.iterdir()) == ["out.jsonl", "ships.csv"]
    assert (tmp_path / "out.jsonl").read_text() == EARLIER

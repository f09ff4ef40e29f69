"""Every output puts the plausibility finding first, and shows a binding verdict that differs."""

import csv
import json
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

import shiprules
from shiprules.api.reports import reading as report_reading
from shiprules.api.reports.verifying import verify
from shiprules.engine.run.plan import make_plan
from shiprules.engine.run.result import Finding, Result
from shiprules.engine.run.saved_result import saved_result
from shiprules.service.page.jobs import outcome
from shiprules.vessel.read.reading import read_vessel
from support.cli import run
from support.packs import write_pack

REPORT = Path(__file__).parents[1] / "formats" / "format_1" / "report.pdf"
RULE = "vessel.plausibility"
SOUND = {"name": "A", "hull": {"length_bp_m": 100, "breadth_m": 16}}
SLIPPED = {"name": "A", "hull": {"length_bp_m": 100, "breadth_m": 1.6}}


@pytest.fixture
def pack(tmp_path):
    """An organisation's rule that both vessels fail."""
    return write_pack(tmp_path / "pack", "require: hull.length_bp_m < 50")


@pytest.fixture
def check(tmp_path, pack):
    (tmp_path / "ship.json").write_text(json.dumps(SLIPPED))
    return lambda *options: run("check", tmp_path / "ship.json", "--rules", pack, "--only", "own", *options).stdout


def result_with(*findings):
    listed = [Finding(rule=rule, authority=authority, verdict=verdict) for rule, authority, verdict in findings]
    return Result(vessel={}, as_of=None, ruleset={}, not_assessed=[], findings=listed)


@pytest.mark.parametrize("authority", ["statutory", "class", "standard", "port"])
def test_a_failed_method_does_not_change_the_binding_verdict(authority):
    result = result_with(("a.b", authority, "pass"), ("a.c", "published_method", "fail"))
    assert (result.verdict, result.binding_verdict) == ("fail", "pass")


def test_figures_in_doubt_bind_and_a_declared_figure_does_not():
    assert result_with(("a.b", "class", "pass"), (RULE, "submission", "review")).binding_verdict == "review"
    assert result_with(("a.b", "class", "pass"), ("declared", "submission", "review")).binding_verdict == "pass"


def test_the_binding_verdict_is_null_when_no_binding_rule_judged():
    assert result_with(("a.b", "class", "not_applicable"), ("a.c", "organisation", "pass")).binding_verdict is None


def test_a_result_saved_without_a_binding_verdict_opens_with_one():
    stored = shiprules.check(SLIPPED).to_dict()
    del stored["binding_verdict"]
    assert saved_result(json.dumps(stored).encode()).binding_verdict == "review"


def test_text_puts_it_first_and_qualifies_the_verdict(check):
    text = " ".join(check().split())
    assert text.index(RULE) < text.index("own.rule")
    assert "standards alone: REVIEW" in text
    assert "the other findings may be wrong" in text


def test_json_puts_it_first_and_holds_the_binding_verdict(check):
    result = json.loads(check("--format", "json"))
    assert (result["verdict"], result["binding_verdict"]) == ("fail", "review")
    assert [each["rule"] for each in result["findings"]] == [RULE, "own.rule"]
    assert "rest on figures in doubt" in result["findings"][0]["message"]


def test_sarif_puts_it_first_and_holds_the_binding_verdict(check):
    (sarif,) = json.loads(check("--format", "sarif"))["runs"]
    assert sarif["results"][0]["ruleId"] == RULE
    assert "rest on figures in doubt" in sarif["results"][0]["message"]["text"]
    assert sarif["properties"]["vessels"][0]["binding_verdict"] == "review"


def test_junit_puts_it_first_and_holds_the_binding_verdict(check):
    root = ElementTree.fromstring(check("--format", "junit"))
    assert "rest on figures in doubt" in root.find(".//testcase/error").get("message")
    assert root.find(".//testcase").get("name") == RULE
    assert root.find(".//property[@name='binding_verdict']").get("value") == "review"


def test_the_report_says_both_before_any_other_finding(check, tmp_path):
    check("--html", tmp_path / "report.html")
    head = (tmp_path / "report.html").read_text(encoding="utf-8").partition("<body")[2].partition("A rule")[0]
    assert "rest on figures in doubt" in head
    assert "port rules, and standards:" in head


def test_the_web_page_puts_it_before_a_failure(pack):
    shown = json.loads(outcome(read_vessel(SLIPPED), make_plan(["own"], rules=[pack])))
    assert [each["rule"] for each in shown["findings"]] == [RULE, "own.rule"]
    assert "standards alone" in shown["remarks"][0]
    assert "may be wrong" in shown["remarks"][1]


def test_fleet_tables_put_it_first_and_hold_the_binding_verdict(tmp_path, pack):
    (tmp_path / "fleet.csv").write_text("name,hull.length_bp_m,hull.breadth_m\nA,100,1.6\n")
    for name in ("out.csv", "out.xlsx"):
        run("fleet", tmp_path / "fleet.csv", "--rules", pack, "--out", tmp_path / name, "--jobs", 1)
    first = next(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (first["rule"], first["vessel_verdict"], first["vessel_binding_verdict"]) == (RULE, "fail", "review")
    summary = dict(zip(*openpyxl.load_workbook(tmp_path / "out.xlsx")["Summary"].values, strict=True))
    assert "rest on figures in doubt" in summary["Problems"]
    assert summary["Binding verdict"].lower() == "review"


def test_correcting_a_slip_is_an_improvement():
    difference = shiprules.diff(shiprules.check(SLIPPED), SOUND, only=["energy"])
    assert [each["direction"] for each in difference["findings"] if each["rule"] == RULE] == ["better"]


@pytest.mark.parametrize("is_from_before_the_rule", [True, False])
def test_verify_lists_the_finding_only_for_a_report_from_before_the_rule(monkeypatch, is_from_before_the_rule):
    report = report_reading.read_report(REPORT)
    options = report.options
    stored = shiprules.check(SLIPPED, only=options.only, as_of=options.as_of, editions=options.editions).to_dict()
    stored |= {"findings": stored["findings"][1:], "ruleset": report.result["ruleset"]}
    if is_from_before_the_rule:
        del stored["binding_verdict"]
    attached = report_reading._attachments(REPORT.read_bytes(), REPORT.name)
    attached |= {"result.json": [json.dumps(stored).encode()], options.vessel: [json.dumps(SLIPPED).encode()]}
    monkeypatch.setattr(report_reading, "_attachments", lambda content, name: attached)
    verification = verify(REPORT)
    assert verification.agrees is is_from_before_the_rule, verification.differences
    assert [each.rule for each in verification.added] == [RULE] * is_from_before_the_rule

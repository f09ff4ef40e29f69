import re
from textwrap import dedent

import pytest
from click.testing import CliRunner

import shiprules
from shiprules.cli import main
from shiprules.output.report.html import report_html
from shiprules.output.report.pdf import report_pdf
from shiprules.output.report.sheet import sections
from shiprules.output.terminal.explanation import explanation_text
from support import EXAMPLES
from support.packs import explained_rule
from support.reports import explained_report, pages_of, parsed, text_of, texts, walls

PLATE = """
sheet:
  requirement: The stress must not exceed the allowable stress.
  clause: "3.1"
  applies: The plate is {custom.t} mm thick.
  symbols: {force: F}
steps:
  t: {label: Thickness, symbol: t, unit: mm, detail: true, formula: custom.t}
  is_welded: {label: It is welded, formula: custom.welded}
  width: {formula: 10}
  phi:
    label: Weld factor
    symbol: φ
    clause: "3.4"
    cases:
      - {when: is_welded, formula: 0.8, because: the plate is welded}
      - {formula: 1}
  stress: {label: Stress, symbol: σ, unit: MPa, formula: "custom.force / (width * t * phi) if t > 0 else 0"}
require: stress <= 100
"""
SECTIONS = """
steps:
  part: {hidden: true, formula: "custom.parts[0]"}
  area: {label: Area, symbol: A, formula: 2 * part.t}
  speed: {label: Speed, symbol: V, unit: knots, formula: area + 0.2}
  least: {label: Least speed, symbol: V_s, formula: "min(rework(speed, part=each) for each in custom.parts)"}
verdicts: [{verdict: info, figure: least}]
"""
PARTS = {"parts": [{"name": "Fr 195", "t": 2.85}, {"name": "Fr 210", "t": 2}]}


@pytest.fixture(autouse=True)
def without_charts(request, monkeypatch):
    if "pages" not in request.node.name:
        monkeypatch.setattr(sections, "chart_svg", lambda chart, lang, size: "")


@pytest.fixture
def sheet(tmp_path):
    def printed(rule, lang="en", **custom):
        return parsed(report_html(explained_rule(tmp_path, rule, {"custom": custom}, lang))).find("main")

    return printed


def rows(body, name):
    tables = [each for each in body.iter("table") if name in each.get("class").split()]
    return [[text_of(cell) for cell in row] for table in tables for row in table.iter("tr")]


def test_a_sheet_gives_the_requirement_the_formula_and_its_worded_terms(sheet):
    body = sheet(PLATE, t=5, welded=True, force=3000)
    assert texts(body, "requirement") == [
        "The stress must not exceed the allowable stress. (3.1) The plate is 5 mm thick."
    ]
    assert (texts(body, "over"), texts(body, "under")) == (["F", "3000"], ["10 · t · φ", "10 · 5 · 0.8"])
    assert "φ = 0.8 Weld factor: the plate is welded 3.4" in texts(body, "terms")[0]
    assert texts(body, "comparison") == ["Comparison. σ ≤ 100: 75 (limit ≤ 100 MPa); margin +25.0 % ✓ met"]


def test_tests_unused_branches_and_program_names_are_left_off(sheet):
    text = text_of(sheet(PLATE, t=5, welded=True, force=3000))
    assert not re.search("It is welded|otherwise|custom|width", text)


def test_a_russian_sheet_has_decimal_commas_but_keeps_the_points_of_clauses(sheet):
    body = sheet(PLATE, "ru", t=5.5, welded=True, force=3000)
    assert texts(body, "under")[1] == "10 · 5,5 · 0,8"
    assert "68,18 ≤ 100" in texts(body, "conclusion")[0]
    assert "(3.1)" in texts(body, "requirement")[0]


def test_the_governing_member_is_worked_and_all_members_stand_in_a_table(sheet):
    body = sheet(SECTIONS, **PARTS)
    assert "least of Fr 195: 5.9, Fr 210: 4.2 = 4.2" in text_of(body)
    assert [row[0] for row in rows(body, "steps")] == ["Least speed", "Area (Fr 210)", "Speed (Fr 210)"]
    assert rows(body, "grid")[-2:] == [["Fr 195", "5.7", "5.9"], ["Fr 210", "4", "4.2"]]


def test_a_sum_whose_items_take_different_formulas_shows_each_formula(sheet):
    rule = """
    steps:
      rate: {of: [part], sheet: inline, cases: [{when: part.t > 2, formula: 3 * part.t}, {formula: part.t + 1}]}
      total: {symbol: S, formula: sum(rate(part) for part in custom.parts)}
    verdicts: [{verdict: info, figure: total}]
    """
    assert rows(sheet(rule, **PARTS), "steps")[0][1] == "S = 3 · t + t + 1 = 3 · 2.85 + 2 + 1 = 11.55"


def test_explain_prints_the_same_sheet(tmp_path):
    (explanation,) = explained_rule(tmp_path, SECTIONS, {"custom": PARTS}).explanations
    text = explanation_text(explanation, "en")
    assert "V_s = min(V) = least of Fr 195: 5.9, Fr 210: 4.2 = 4.2" in text
    assert "Fr 195: A = 5.7; V = 5.9 knots" in text


def test_of_like_subjects_the_worst_is_worked_and_all_stand_side_by_side(pack):
    body = parsed(report_html(explained_report(walls(15, 10, 25), pack))).find("main")
    assert [text_of(each) for each in body.iter("h3")] == ["Working for §1.2 Wall 2"]
    assert ["Allowable stress σa, MPa", "160", "160", "150"] in rows(body, "grid")
    assert rows(body, "grid")[-2][1:] == ["2.0 (≤ 2.4) ✓", "2.0 (≤ 1.6) ✗", "2.00 (≤ 3.75) ✓"]


def test_many_subjects_take_a_row_each_and_one_cause_is_said_once(pack):
    page = parsed(report_html(explained_report(walls(*range(13, 73), *[120] * 20, 10), pack)))
    body = page.find("main")
    assert len(rows(body, "subjects")) == 1 + 81
    assert texts(body, "conclusion")[0].count("too thick") == 1
    assert {link.get("href")[1:] for link in page.iter("a")} <= {each.get("id") for each in page.iter()}


def test_a_subject_that_takes_another_formula_is_worked_for_that_formula_only(sheet):
    rule = """
    for_each: {part: custom.parts}
    steps:
      net: {label: Net wall, symbol: t_n, formula: part.t - 1}
      p: {label: Pressure, symbol: p, cases: [{when: part.round, formula: 4 * net}, {formula: 2 * net}]}
    require: p >= 5
    """
    parts = [{"name": name, "t": t, "round": name == "C"} for name, t in zip("ABC", (4, 5, 6), strict=True)]
    worked = [row[1] for row in rows(sheet(rule, parts=parts), "steps")]
    assert worked == ["p = 2 · tn = 2 · 3 = 6", "tn = t − 1 = 4 − 1 = 3", "p = 4 · tn = 4 · 5 = 20"]


def test_several_criteria_stand_in_a_table_with_their_own_labels_and_clauses(sheet):
    rule = """
    require:
      - {test: custom.a >= 0.5, label: Area, clause: "2.2.1"}
      - {test: custom.h <= 15, label: Heel, clause: "2.2.2"}
    """
    assert [(row[0], row[-1]) for row in rows(sheet(rule, a=1, h=16), "comparisons")[1:]] == [
        ("Area: a ≥ 0.5 2.2.1", "✓ met"),
        ("Heel: h ≤ 15 2.2.2", "✗ not met"),
    ]


@pytest.mark.parametrize(("mm", "is_flagged"), [(15, True), (40, False), (10, True), (3, False)])
def test_an_unconfirmed_step_is_flagged_only_where_it_could_change_the_verdict(pack, mm, is_flagged):
    text = text_of(parsed(report_html(explained_report(walls(mm), pack))).find("main"))
    assert ("could change the verdict: Allowable pressure (unconfirmed)" in text) == is_flagged


def test_a_pass_lists_its_conditions_and_a_review_says_what_would_settle_it(sheet, tmp_path):
    rule = """
    require: custom.a <= 5
    verdicts: [{when: custom.a < 0, verdict: review, message: It is negative., settled_by: A test would settle it.}]
    notes: [{when: verdict == "pass", text: The sea is calm.}, {text: A remark.}]
    """
    assert texts(sheet(rule, a=1), "remarks") == ["A remark.", "Conditions of the pass: The sea is calm."]
    assert texts(sheet(rule, a=-1), "remarks")[0] == "To settle it: A test would settle it."
    assert texts(sheet(rule, b=1), "remarks")[0] == "To settle it: Supply: custom.a."
    (finding,) = explained_rule(tmp_path, rule, {"custom": {"a": -1}}).result.findings
    assert finding.message == "It is negative. A test would settle it. A remark."


def test_a_pass_whose_rule_words_no_conditions_names_its_assumed_inputs(pack):
    body = parsed(report_html(explained_report(walls(40), pack)))
    assert "were assumed: custom.pressure." in texts(body, "closing-remarks")[0]


def test_a_value_without_meaning_is_printed_nowhere(tmp_path):
    rule = """
    steps: {top: {label: Top speed, symbol: V_t, formula: 60 * custom.a, shown_when: top < 40}}
    require: custom.v <= top
    verdicts: [{show: met, verdict: review, message: The method does not cover it.}]
    """
    body = parsed(report_html(explained_rule(tmp_path, rule, {"custom": {"a": 7.01, "v": 5}})))
    assert "420" not in text_of(body.find("div")) + text_of(body.find("main"))


def test_a_step_with_no_result_keeps_the_working_that_shows_why(tmp_path):
    rule = """
    steps:
      reach: {label: Reach, symbol: R, detail: true, formula: "round(0.1 * custom.a, 9)"}
      top:
        label: Top speed
        symbol: V_t
        sheet: worked
        shown_when: top > 0
        cases: [{when: reach < 1, formula: 0, because: none is safe}, {formula: reach}]
    require: custom.v <= top
    """
    explained = explained_rule(tmp_path, rule, {"custom": {"a": 7, "v": 5}})
    text = explanation_text(explained.explanations[-1], "en")
    assert "0.1 · 7 = 0.7" in text
    assert "V_t = —: none is safe" in text
    assert "round" not in text


def test_a_sheet_that_names_no_step_is_refused(tmp_path):
    with pytest.raises(shiprules.InputError, match="stres is not the name of a step"):
        explained_rule(tmp_path, PLATE.replace("  symbols:", "  main: [stres]\n  symbols:"))


def test_the_bulk_carrier_takes_four_pages_and_works_the_index_once():
    pages = pages_of(report_pdf(explained_report(EXAMPLES / "bulk_carrier.yaml")))
    assert len(pages) <= 4
    assert " ".join(pages).count("3.206 · 198") == 1
    assert "Worked in §1" in pages[-1]


def test_cii_leads_with_its_letter():
    body = parsed(report_html(explained_report(EXAMPLES / "existing_tanker.yaml", only=["energy.cii"])))
    assert "(CII): 2025 — Rating D" in texts(body, "summary")[0]


def test_the_full_working_is_printed_on_request():
    vessel, logic = str(EXAMPLES / "bulk_carrier.yaml"), "given("
    assert logic not in CliRunner().invoke(main, ["explain", vessel, "energy.min_power"]).output
    assert logic in CliRunner().invoke(main, ["explain", vessel, "energy.min_power", "--working", "full"]).output
    assert b"least_tonnage" in shiprules.report(vessel, ["energy.min_power"], format="html", working="full")
    with pytest.raises(shiprules.InputError, match="choose from sheet, full"):
        shiprules.report(vessel, working="all")


def test_the_columns_of_a_curve_are_printed_as_one_table(tmp_path):
    rule = """
    steps: {lever: {label: Lever, formula: "interpolate(5, load.heel_deg, load.gz_m)"}}
    for_each: {load: stability.loading_conditions}
    verdicts: [{verdict: info, figure: lever}]
    """
    load = {"name": "Arrival", "heel_deg": [0, 10, 20], "gz_m": [0, 0.2, 0.35]}
    html = report_html(explained_rule(tmp_path, dedent(rule), {"stability": {"loading_conditions": [load]}}, "en"))
    assert re.search(r"Angles of heel.*?<td>0</td><td>10</td><td>20</td>.*?<td>0.2</td><td>0.35</td>", html, re.DOTALL)

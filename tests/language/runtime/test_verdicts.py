import pytest

from support.packs import explained_rule, finding_of, findings_of

LIMITED = "require: hull.breadth_m <= 20\n"


def hull(**dimensions):
    return {"hull": {f"{name}_m": value for name, value in dimensions.items()}}


@pytest.mark.parametrize(("breadth", "verdict", "margin"), [(15, "pass", 25), (20, "pass", 0), (21, "fail", -5)])
def test_the_requirement_decides_when_no_row_does(tmp_path, breadth, verdict, margin):
    finding = finding_of(tmp_path, LIMITED, hull(breadth=breadth))
    assert (finding.verdict, finding.actual, finding.limit, finding.unit) == (verdict, breadth, 20, "m")
    assert finding.margin_pct == pytest.approx(margin)


def test_figures_that_differ_never_print_alike(tmp_path):
    assert finding_of(tmp_path, LIMITED, hull(breadth=20.00001)).message == "Breadth: 20.00001 > 20 m."


def test_a_row_that_cannot_be_told_bars_a_pass_and_later_gaps_are_named_too(tmp_path):
    rule = LIMITED + "verdicts: [{when: hull.depth_m > 9, verdict: review, message: Deep}]"
    assert finding_of(tmp_path, rule, hull(breadth=1)).verdict == "incomplete"
    assert finding_of(tmp_path, rule).missing == ["hull.depth_m", "hull.breadth_m"]


def test_absent_data_never_gives_not_applicable(tmp_path):
    rule = "verdicts: [{needs: hull.depth_m}, {verdict: not_applicable, message: Outside}]"
    assert finding_of(tmp_path, rule).verdict == "incomplete"


def test_a_pass_row_cannot_pass_an_unmet_requirement(tmp_path):
    assert finding_of(tmp_path, LIMITED + "verdicts: [{verdict: pass}]", hull(breadth=21)).verdict == "review"


def test_no_pass_when_no_criterion_applies(tmp_path):
    assert finding_of(tmp_path, "require: [{test: 1 < 2, when: false}]").verdict == "review"


@pytest.mark.parametrize(
    "extra", ["verdicts: [{show: 1 / 0}]", "notes: [{text: 'It is {1 / 0}'}]", "notes: [{when: 1 / 0 > 1, text: A}]"]
)
def test_an_error_anywhere_bars_a_pass(tmp_path, extra):
    assert finding_of(tmp_path, LIMITED + extra, hull(breadth=1)).verdict == "review"


def test_the_tightest_of_several_criteria_is_reported(tmp_path):
    finding = finding_of(tmp_path, "require: [hull.breadth_m <= 20, hull.depth_m >= 5]", hull(breadth=10, depth=6))
    assert (finding.verdict, finding.actual, finding.comparison, finding.limit) == ("pass", 6, ">=", 5)


CASES = """
steps:
  spare: {formula: 1}
  size:
    cases:
      - {when: hull.depth_m > 9, review: "Too deep: {hull.depth_m}"}
      - {when: hull.depth_m > 5, formula: hull.breadth_m + hull.draught_m + spare}
      - {formula: hull.breadth_m}
require: size <= hull.length_oa_m
"""


def test_an_unknown_case_names_what_every_branch_lacks_and_leaves_no_value(tmp_path):
    finding = finding_of(tmp_path, CASES, hull(length_oa=50))
    assert (finding.missing, finding.values) == (["hull.depth_m", "hull.breadth_m"], {})


def test_a_review_case_waits_until_nothing_is_missing(tmp_path):
    assert finding_of(tmp_path, CASES, hull(depth=10)).verdict == "incomplete"
    finding = finding_of(tmp_path, CASES, hull(depth=10, length_oa=50))
    assert (finding.verdict, finding.message) == ("review", "Too deep: 10")


def test_values_hold_the_worked_steps_as_each_asks(tmp_path):
    rule = """
    steps:
      shown: {formula: hidden + 1}
      hidden: {formula: 1, detail: true}
      unused: {formula: 2}
      kept: {formula: 3, always: true}
      upper: {formula: "rework(record(shown), hidden=5)", members_as: upper_}
    verdicts: [{needs: [shown, upper], verdict: info, figure: shown}]
    """
    finding = finding_of(tmp_path, rule)
    assert (finding.actual, finding.values) == (2, {"shown": 2, "kept": None, "upper_shown": 6})


ITEMS = """
for_each: {item: custom.items}
where: item.counts
require: item.size <= 2
otherwise: [{verdict: review, message: None counts}]
"""


def test_an_item_whose_selection_is_unknown_is_not_skipped(tmp_path):
    items = [{"name": "a", "counts": True, "size": 3}, {"name": "b", "counts": False}, {"name": "c", "size": 1}]
    findings = findings_of(tmp_path, ITEMS, {"custom": {"items": items}})
    assert [(each.subject, each.verdict) for each in findings] == [("a", "fail"), ("c", "incomplete")]


def test_a_rule_with_no_item_still_answers_when_asked_by_id(tmp_path):
    assert finding_of(tmp_path, ITEMS, {"custom": {"items": [{"counts": False}]}}).message == "None counts"
    assert finding_of(tmp_path, ITEMS).missing == ["custom"]


def test_an_item_that_is_left_out_gets_a_finding_when_a_row_may_fit_it(tmp_path):
    rule = ITEMS + "left_out: [{when: item.size > 2, verdict: review, message: Too large to leave out}]"
    items = [
        {"name": name, "counts": False, **size} for name, size in (("a", {"size": 3}), ("b", {"size": 1}), ("c", {}))
    ]
    findings = findings_of(tmp_path, rule, {"custom": {"items": items}})
    assert [(each.subject, each.verdict) for each in findings] == [
        ("a", "review"),
        ("c", "incomplete"),
        (None, "review"),
    ]


def test_messages_and_notes_follow_the_language(tmp_path):
    rule = """
    steps:
      word: {text: {en: "wide {hull.breadth_m}", ru: "ширина {hull.breadth_m}"}}
    verdicts: [{verdict: review, message: {en: "It is {word}.", ru: "Это {word}."}}]
    notes:
      - {when: verdict == "review", text: {en: See., ru: См.}}
      - {text: "Depth {hull.depth_m}"}
    """
    assert finding_of(tmp_path, rule, hull(breadth=2.5), lang="ru").message == "Это ширина 2,5. См."


def test_an_explanation_lists_inputs_and_charts_leave_no_trace_in_the_finding(tmp_path):
    rule = """
    steps:
      plotted: {formula: "[1, hull.depth_m]"}
    require: hull.breadth_m <= 20 * machinery.rudder_count + assume(hull.draught_m, 1)
    levers: [{vary: hull.breadth_m}]
    charts:
      - {title: T, x: {}, y: {}, series: [{kind: line, x: plotted, y: 2}, {kind: hline, y: hull.length_oa_m}]}
    """
    (explanation,) = explained_rule(tmp_path, rule, hull(breadth=30, depth=4)).explanations
    assert {each.path: each.assumed for each in explanation.inputs} == {
        "hull.breadth_m": False,
        "machinery.rudder_count": True,
        "hull.draught_m": True,
    }
    assert [(series.x, series.y) for series in explanation.charts[0].series] == [([1, 4], [2, 2])]
    assert (explanation.finding.values, explanation.levers) == ({}, ["hull.breadth_m"])

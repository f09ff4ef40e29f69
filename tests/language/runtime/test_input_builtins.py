"""Rules that always run, give no finding, read another rule's steps, or ask about their inputs."""

import pytest

import shiprules
from support.cli import run
from support.packs import finding_of, findings_of, write_pack

HULL = {"hull": {"length_bp_m": 100, "breadth_m": 20, "depth_m": 8, "draught_m": 6}}


def answer(tmp_path, formula, vessel=HULL):
    body = f"""
    steps:
      ratio: {{label: Slenderness, formula: hull.length_bp_m / hull.breadth_m}}
      power_of: {{of: [engine], formula: engine.count * engine.mcr_kw}}
      answer: {{formula: '{formula}'}}
    verdicts: [{{needs: answer, verdict: info}}]
    """
    return finding_of(tmp_path, body, vessel)


def test_a_rule_that_always_runs_comes_before_the_selected_rule(tmp_path):
    pack = write_pack(tmp_path, "always_runs: true\nrequire: hull.breadth_m < 10")
    result = shiprules.check({"name": "A", **HULL}, only=["energy.eedi"], rules=[pack])
    assert [(each.rule, each.verdict) for each in result.findings] == [
        ("own.rule", "fail"),
        ("energy.eedi", "incomplete"),
    ]


@pytest.mark.parametrize(
    ("hull", "verdicts"), [({"breadth_m": 5}, []), ({"breadth_m": 20}, ["pass"]), ({}, ["incomplete"])]
)
def test_where_without_a_list_gives_no_finding_only_when_it_is_false(tmp_path, hull, verdicts):
    findings = findings_of(tmp_path, "where: hull.breadth_m > 10\nrequire: 1 < 2", {"hull": hull})
    assert [each.verdict for each in findings] == verdicts


def test_an_example_that_expects_no_finding_fails_when_there_is_one(tmp_path):
    examples = "as_of: 2026-06-01\nexamples: [{name: quiet, vessel: {name: A}, expect: []}]"
    outcome = run("rules", "test", write_pack(tmp_path, "require: 1 < 2", own__rule__examples=examples))
    assert outcome.exit_code != 0
    assert "expected no finding, found pass" in outcome.output


def test_traced_gives_a_step_with_the_numbers_that_it_read(tmp_path):
    inputs = [
        {"path": "hull.length_bp_m", "value": 100, "unit": "m"},
        {"path": "hull.breadth_m", "value": 20, "unit": "m"},
    ]
    expected = {"name": "ratio", "label": "Slenderness", "value": 5, "inputs": inputs}
    assert answer(tmp_path, "traced(ratio)").values["answer"] == expected


def test_traced_follows_an_item_and_leaves_out_defaults(tmp_path):
    vessel = {"machinery": {"main_engines": [{"mcr_kw": 100}, {"mcr_kw": 200}]}}
    finding = answer(tmp_path, "[each.path for each in traced(power_of(machinery.main_engines[1])).inputs]", vessel)
    assert finding.values["answer"] == ["machinery.main_engines[1].mcr_kw"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('[ratio, with_input(ratio, "hull.breadth_m", 10), ratio]', [5, 10, 5]),
        ('[with_input(each.breadth_m, "hull.breadth_m", 10) for each in [hull]]', [10]),
        ('with_input(ratio, "hull.breadth_m", 200)', None),
        ('with_input(ratio, "hull.draught_m", 9)', None),
        ('with_input(step_of("energy.cii", "breadth"), "hull.breadth_m", 10)', 10),
        ('step_of("escort.towline", "required_strength", towline_load=100)', 250),
        ('step_of("escort.steering_force", "has_claim", rating=record(braking_force_kn=50))', True),
        ('days_between(date("2024-02-01"), date("2024-03-01"))', 29),
        ('from_items([["a", 1]])', {"a": 1}),
    ],
)
def test_a_formula_gives(tmp_path, formula, expected):
    assert answer(tmp_path, formula).values["answer"] == expected


@pytest.mark.parametrize(
    "formula",
    [
        'with_input(ratio, "hull.deadweight_t", 10)',
        'step_of("energy.cii", "no_such_step")',
        'step_of("own.rule", "answer")',
        'step_of("own.rule", "answer", ratio=2)',
        'step_of("escort.towline", "required_strength", no_such_step=100)',
        'with_input(step_of("own.rule", "answer"), "hull.breadth_m", 10)',
        '[with_input(ratio, "hull.breadth_m", each) for each in spaced(10, 20, 2000)]',
    ],
)
def test_a_wrong_or_endless_question_needs_review(tmp_path, formula):
    assert answer(tmp_path, formula).verdict == "review"


def test_another_rules_step_names_the_inputs_that_it_lacks(tmp_path):
    assert answer(tmp_path, 'step_of("energy.cii", "dwt")').missing == ["hull.deadweight_t"]


BULKER = {
    "ship_type": "bulk_carrier",
    "hull": {"deadweight_t": 50000, "gross_tonnage": 30000},
    "energy": {"annual_reports": [{"year": 2025, "distance_nm": 50000, "fuel_t": {"hfo": 5000}}]},
}


def test_findings_with_runs_another_rule_on_a_changed_file_and_leaves_the_file_alone(tmp_path):
    changed = 'findings_with("energy.cii", [["energy.annual_reports[0].distance_nm", 100000]])[0].values.attained'
    finding = answer(tmp_path, f'[{changed}, findings("energy.cii")[0].values.attained]', BULKER)
    assert finding.values["answer"] == pytest.approx([3.114, 6.228])


def test_findings_with_removes_a_field_that_is_set_to_null(tmp_path):
    finding = answer(tmp_path, 'findings_with("energy.cii", [["hull.deadweight_t", null]])[0].missing', BULKER)
    assert finding.values["answer"] == ["hull.deadweight_t"]


@pytest.mark.parametrize("change", ['["hull.nothing", 1]', '["ship_type", 1]', '["hull.depth_m", "a"]', "[1, 1]", "1"])
def test_findings_with_changes_only_numeric_fields(tmp_path, change):
    assert answer(tmp_path, f'findings_with("energy.cii", [{change}])[0].verdict', BULKER).verdict == "review"


def test_grouped_rounds_a_half_upwards_and_sets_the_thousands_apart(tmp_path):
    assert answer(tmp_path, "[grouped(1234566.5), grouped(999.4)]").values["answer"] == ["1,234,567", "999"]

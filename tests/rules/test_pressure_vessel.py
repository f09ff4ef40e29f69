"""A pressure vessel as a whole: which rules run, what they leave out, and which part is the weakest."""

import re

import pytest

import shiprules
from shiprules.common.yaml_tree import parse_yaml
from shiprules.engine.analysis.parts import structures_of
from shiprules.engine.run.plan import make_plan
from support import AS_OF, EXAMPLES
from support.structures import HOUSING, changed, findings

VESSEL = parse_yaml((EXAMPLES / "pressure_vessel.yaml").read_text(encoding="utf-8"))
DETAILS = ["cone_joints", "openings", "combined_loads", "bolted_cover", "test_pressure", "test_strength"]


def with_changes(changes):
    return changed(VESSEL, "pressure_shells", changes)


def structure_of(vessel):
    (structure,) = structures_of(shiprules.check(vessel, as_of=AS_OF), make_plan(["shell"], AS_OF).catalogue)
    return structure


def test_a_rule_that_no_part_gives_inputs_for_is_not_assessed():
    result = shiprules.check(HOUSING, only=["shell"], as_of=AS_OF)
    assert result.verdict == "pass"
    assert [each for each in result.not_assessed if "shell" in each] == [f"shell.{name}" for name in DETAILS]


def test_a_wall_check_does_not_list_as_left_out_what_another_rule_checks_for_that_part():
    shell, _, cone, _ = (" ".join(each.not_checked) for each in findings(VESSEL, "shell.internal_pressure"))
    assert [word in shell for word in ("Openings", "Axial force", "test condition")] == [False, False, False]
    assert [word in cone for word in ("Openings", "Axial force", "Joints")] == [True, True, False]


def test_a_rule_keeps_its_own_omission_that_the_wall_checks_also_list():
    assert "Fatigue and creep" in findings(VESSEL, "shell.openings")[0].not_checked


def test_the_weakest_part_is_not_decided_by_the_margin_of_the_test_pressure():
    structure = structure_of(VESSEL)
    assert (structure.weakest.subject, structure.weakest.rule, structure.is_whole) == ("Shell", "shell.openings", True)


def test_a_part_that_fails_is_the_weakest():
    structure = structure_of(with_changes({"[3].bolting.rim_thickness_mm": 10}))
    assert [part.verdict for part in structure.parts] == ["pass", "pass", "pass", "fail"]
    assert structure.weakest.subject == "Bottom cover"


def test_a_part_with_no_result_leaves_the_weakest_in_doubt():
    structure = structure_of(with_changes({"[1].thickness_mm": None}))
    assert not structure.is_whole
    assert {part.name: part.governing for part in structure.parts}["Top head"] is None


def test_the_report_names_the_weakest_part_and_the_source_of_the_allowable_stress():
    page = shiprules.report(VESSEL, format="html", only=["shell.internal_pressure"], as_of=AS_OF).decode()
    text = " ".join(re.sub(r"<[^>]+>", "", page).split())
    assert "the weakest part is “Bottom cone”" in text
    assert "174.5" in text
    assert "tables A.1 and A.3" in text


@pytest.mark.parametrize(
    ("spelling", "stress"),
    [(20, 140.5), ("Сталь 20", 140.5), ("steel 20K", 140.5), ("09G2S", 174.5), ("ст3сп5", 147), ("St3", 147),
     ("12Kh18N10T", 171.5), ("12H18N10T", 171.5), ("08х17н13м2т", 152.5)],
)  # fmt: skip
def test_a_grade_is_read_in_either_alphabet(spelling, stress):
    finding = findings(with_changes({"[0].material.grade": spelling}), "shell.internal_pressure")[0]
    assert finding.values["allowable_stress"] == stress


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("[0].material.grade", "S355", "give the properties"),
        ("[0].material.grade", "12Х18Н9Т", "give the properties"),
        ("[0].material.yield_mpa", 300, "beside a grade"),
        ("[0].material.form", "forging", "rolled steel"),
        ("[0].joints", {"large_wall_mm": 10}, "only on: cone"),
        ("[3].nozzles", [{"name": "N"}], "only on"),
        ("[0].nozzles[2].pad_width_mm", 50, "bare hole"),
        ("[0].nozzles[0].thickness_mm", 2, "more than allowance_mm"),
        ("[1].nozzles[0].offset_mm", 601, "at most inner_diameter_mm / 2"),
        ("[2].joints.large_wall_mm", 2, "more than allowance_mm"),
        ("[3].bolting.circle_mm", 1400, "at most 3"),
        ("[3].bolting.seal_thickness_mm", 33, "at most thickness_mm"),
        ("[3].bolting.step_diameter_mm", 525, "less than circle_mm"),
    ],
)
def test_an_impossible_detail_is_refused_with_its_path(path, value, words):
    with pytest.raises(shiprules.InputError) as refusal:
        shiprules.check(with_changes({path: value}), as_of=AS_OF)
    assert f"pressure_shells{path}" in str(refusal.value)
    assert words in str(refusal.value)


def test_the_sheet_of_an_opening_is_worked_for_the_side_that_governs():
    vessel = with_changes({"[0].internal_pressure_mpa": 0.3, "[0].external_pressure_mpa": 0.4, "[1].nozzles": None})
    page = shiprules.report(vessel, format="html", only=["shell.openings"], as_of=AS_OF).decode()
    text = " ".join(re.sub(r"<[^>]+>", "", page).split())
    assert "= outside" in text
    assert "= inside" not in text

"""Slips that would turn a failing ship into a passing one. The ships under slips/ are invented."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import shiprules
from shiprules.common.system.resources import data_folder
from support.cli import run

SLIPS = Path(__file__).parent / "slips"
AS_OF = "2026-06-01"
RULE = "vessel.plausibility"


@pytest.mark.parametrize(
    ("file", "only", "suspect", "fields"),
    [
        ("cii-delivery.yaml", "energy.cii", ["report_year"], ["annual_reports[0].year", "dates.delivery"]),
        ("future-year.yaml", "energy.cii", ["report_year"], ["annual_reports[2].year is 2029"]),
        ("tonnage-slip.yaml", None, ["tonnage_plan", "deadweight_tonnage"], ["mean hull.gross_tonnage = 44100 "]),
        ("tonnage-slip-ice.yaml", "ice.permissible_speed", ["displacement_box"], ["mean hull.displacement_t = 19000 "]),
        ("duplicate-name.yaml", None, ["duplicate_name"], ["port_calls[0].tugs", "Tug One"]),
        ("girder-geometry.yaml", None, ["midship_fit"], ["z_m", "hull.depth_m"]),
        ("girder-geometry-breadth.yaml", None, ["length_breadth", "midship_fit"], ["mean hull.breadth_m = 32 "]),
        ("escort-geometry.yaml", None, ["tow_geometry"], ["escort.tow_point_z_m", "escort.thruster_z_m"]),
        ("two-values.yaml", None, ["speed_curve"], ["reference_speed_knots is 16.5", "energy.speed_power_curve"]),
        ("two-values-ice-power.yaml", "ice.min_power", ["power_installed"], ["power_kw = 6000", "mcr_kw = 2400"]),
        ("two-values-polaris.yaml", "ice.polaris", ["ice_classes"], ["ice.polaris_class", "ice_class none"]),
        ("auxiliary-power.yaml", None, ["auxiliary_tonnage"], ["mean energy.auxiliary_power_kw = 2300 "]),
        ("modulus.yaml", None, ["material"], ["material.elastic_modulus_mpa", "aluminium"]),
        ("fuel-in-thousands.json", None, ["fuel_intensity"], ["mean energy.annual_reports[0].fuel_t.hfo = 7650 "]),
    ],
)
def test_a_slip_gets_the_first_finding_which_names_its_fields_and_the_ship_does_not_pass(file, only, suspect, fields):
    result = shiprules.check(SLIPS / file, only=only and [only], as_of=AS_OF)
    finding = result.findings[0]
    assert (finding.rule, finding.subject, finding.verdict, finding.missing) == (RULE, None, "review", [])
    assert finding.values["suspect"] == suspect
    assert [field for field in fields if field not in finding.message] == []
    assert "pass" not in (result.verdict, result.binding_verdict)


def test_the_values_are_the_suspect_checks_and_their_ratios_alone():
    finding = shiprules.check(SLIPS / "girder-geometry-breadth.yaml", only=[RULE]).findings[0]
    assert finding.values == {"suspect": ["length_breadth", "midship_fit"], "length_breadth": pytest.approx(205 / 3.2)}


def test_years_typed_into_date_cells_do_not_exempt_a_new_ship(tmp_path):
    outcome = run("fleet", SLIPS / "placeholder-date.xlsx", "--out", tmp_path / "out.jsonl", "--as-of", AS_OF)
    results = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines()]
    doubts = [each["findings"][0] for each in results if each["findings"][0]["rule"] == RULE]
    assert outcome.exit_code != 0
    assert [each["values"]["suspect"] for each in doubts] == [["build_dates"]]
    assert "1905-" in doubts[0]["message"]


@pytest.mark.parametrize(
    ("fields", "check"),
    [
        ({"ice_class": "none", "energy": {"polar_category": "A"}}, "ice_classes"),
        ({"imo_number": "IMO0000000"}, "imo_placeholder"),
    ],
)
def test_a_claim_that_cannot_be_true_opens_and_needs_review(fields, check):
    finding = shiprules.check({"name": "A", "ship_type": "tanker", **fields}, only=["energy.eedi"]).findings[0]
    assert (finding.verdict, finding.values) == ("review", {"suspect": [check]})


@pytest.mark.parametrize("path", sorted(data_folder("examples").glob("*.yaml")), ids=lambda path: path.name)
def test_no_shipped_example_has_a_finding_or_lists_the_rule_as_not_assessed(path):
    result = shiprules.check(path, only=[RULE], as_of=AS_OF)
    assert result.findings == []
    assert not {"vessel", RULE} & set(result.not_assessed)


def test_no_ship_of_the_example_fleet_has_a_finding(tmp_path):
    run("fleet", data_folder("examples") / "fleet.csv", "--out", tmp_path / "out.jsonl", "--only", RULE, "--jobs", 1)
    lines = (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines()
    assert {len(json.loads(line)["findings"]) for line in lines} == {0}


def test_a_long_section_in_feet_is_explained_within_the_budget():
    elements = [{"name": str(n), "z_m": n * 59 / 5000, "width_mm": 800, "thickness_mm": 12} for n in range(5000)]
    vessel = {"name": "A", "hull": {"depth_m": 18, "breadth_m": 32}, "midship_section": {"elements": elements}}
    assert "hull.depth_m is 18" in shiprules.check(vessel, only=[RULE]).findings[0].message


def test_a_file_with_no_annual_report_reads_no_energy_rule():
    program = (
        "import shiprules; from shiprules.engine.catalogue.catalogue import built_in_tree;"
        f"shiprules.check({str(SLIPS / 'auxiliary-power.yaml')!r}, only=['vessel']);"
        "print(*(file for file in built_in_tree()._loaded if not file.startswith(('vessel/', 'shared/'))))"
    )
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert loaded.split() == ["energy/fuels.yaml"]

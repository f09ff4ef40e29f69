"""An owner's way through the energy and EU rules, from a failing EEXI to a ship that passes."""

import pytest

import shiprules
from shiprules.common.paths import split_path, with_value
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.output.formatting.remedies import remedy_sentence
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF
from support.vessels import example

ENGINE = "machinery.main_engines[0]"


def ship(change=None):
    return example("owners_bulk_carrier", change or {})


def finding_of(vessel, rule_id):
    (finding,) = shiprules.check(vessel, [rule_id], AS_OF).findings
    return finding


def remedies_of(vessel, rule_id):
    explained = explain(read_vessel(vessel), make_plan([rule_id], AS_OF), with_workings=False, with_charts=False)
    return [remedy_sentence(remedy, "en") for each in explained.explanations for remedy in each.remedies]


def problems_of(vessel):
    with pytest.raises(shiprules.InputError) as refusal:
        shiprules.check(vessel)
    return [problem.path for problem in refusal.value.problems]


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"machinery.shaft_generator_kw": 600},
        {f"{ENGINE}.limited_mcr_kw": 9000, f"{ENGINE}.limited_sfc_g_kwh": 174, "energy.limited_speed_knots": 13.7},
    ],
)
def test_the_changes_of_a_power_limit_pass_eexi_and_one_more_kilowatt_does_not(change):
    vessel = ship(change)
    limit = finding_of(vessel, "energy.power_limit")
    for each in limit.values["changes"]:
        vessel = with_value(vessel, split_path(each["path"]), each["value"])
    eexi = finding_of(vessel, "energy.eexi")
    assert (eexi.verdict, eexi.actual) == ("pass", limit.values["attained"])
    assert eexi.values["v_ref"] == limit.values["v_ref"]
    higher = with_value(vessel, split_path(f"{ENGINE}.limited_mcr_kw"), limit.actual + 1)
    assert finding_of(higher, "energy.eexi").verdict != "pass"


def test_the_power_limit_is_the_first_remedy_for_eexi_and_the_speed_is_none():
    remedies = remedies_of(ship(), "energy.eexi")
    assert remedies[0].startswith("Limit the engine to 7,208 kW")
    assert not any("reference_speed_knots" in each or "sfc_g_kwh" in each for each in remedies)


def test_no_limit_is_offered_when_none_is_enough():
    (remedy,) = remedies_of(ship({"energy.auxiliary_power_kw": 6000}), "energy.eexi")
    assert "energy-saving devices" in remedy


def test_a_failed_cii_is_not_told_to_have_burnt_less_fuel():
    remedies = remedies_of(example("existing_tanker"), "energy.cii")
    # The CII of 2025 is 4.6048, and the required CII of 2026 is 0.89 · 5247 · 105,000^-0.61 = 4.0402.
    assert "by 12.3 % from 2025" in remedies[-1]
    assert not any("fuel_t" in each for each in remedies)


def test_a_report_without_a_name_is_the_same_vessel_as_one_named_after_its_year():
    named = ship({"energy.annual_reports[0].name": "2024", "eu.annual_reports[0].name": "2025"})
    assert shiprules.check(ship(), as_of=AS_OF).to_dict() == shiprules.check(named, as_of=AS_OF).to_dict()


def test_a_name_that_is_given_stays_the_subject():
    result = shiprules.check(ship({"energy.annual_reports[0].name": "First year"}), ["energy.cii"], AS_OF)
    assert [finding.subject for finding in result.findings] == ["First year", "2025"]


@pytest.mark.parametrize(
    ("path", "value", "refused"),
    [
        ("energy.annual_reports[0].name", "2025", "energy.annual_reports[1].name"),
        ("energy.annual_reports[0].year", 2025, "energy.annual_reports[1].year"),
        ("eu.annual_reports[0].year", None, None),
        ("eu.annual_reports[0].fuels[0].fuel", None, None),
        ("eu.annual_reports[0].fuels[0].fuel", "B30", None),
        ("eu.annual_reports[0].fuels[0].fuel", "VLSFO", None),
        ("eu.annual_reports[0].fuels[0].origin", "bio", None),
        ("eu.annual_reports[0].fuels[0].ice_t", 1291, None),
        (f"{ENGINE}.fuel", "hvo", None),
    ],
)
def test_an_unusable_report_is_refused_with_its_path(path, value, refused):
    assert problems_of(ship({path: value})) == [refused or path]


@pytest.mark.parametrize(("spelling", "fuel"), [("FAME", "biodiesel"), ("HVO", "hvo"), ("MGO", "diesel")])
def test_the_fuels_of_an_eu_report_are_read_as_the_trade_spells_them(spelling, fuel):
    data = read_vessel(ship({"eu.annual_reports[0].fuels[0].fuel": spelling})).data
    assert data["eu"]["annual_reports"][0]["fuels"][0]["fuel"] == fuel

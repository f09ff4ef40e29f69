"""Properties of the energy rules, over the vessels of their examples."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shiprules
from shiprules.common.paths import join_path, leaves, value_at, with_value
from shiprules.engine.analysis.explain import explain
from shiprules.engine.authoring.examples import examples_of
from shiprules.engine.catalogue.catalogue import built_in_tree
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.schema.shapes import vessel_shape
from support.vessels import example

RULES = ["energy.eedi", "energy.eexi", "energy.min_power"]
JUDGED = [
    each
    for rule_id in RULES
    for each in examples_of(built_in_tree(), rule_id)
    # A verified EEDI stands in for any input of the calculation.
    if each.expect[0].verdict in ("pass", "fail")
    and not value_at(each.vessel, ("energy", "verified_eedi"))
    # These differ only in the table cell that they read.
    and not any(words in each.name for words in ("takes the reduction of phase", "takes its column"))
]
# Without these the rules take a default, another route or no credit.
OPTIONAL = {
    "name", "ice_class", "limited_mcr_kw", "limited_speed_knots", "propulsion_limit_kw", "auxiliary_power_kw",
    "density_kg_m3", "filling", "gross_tonnage", "cargo_volume_m3", "contract", "delivery", "keel_laid", "efficiency",
    "eexi_main_power_kw", "weather_factor",
}  # fmt: skip


def options_of(case):
    return {
        "only": [case.rule_id],
        "as_of": case.as_of,
        "editions": {case.rule_id: case.edition} if case.edition else {},
    }


@pytest.mark.parametrize("rule_id", RULES)
def test_removing_an_input_that_was_used_gives_incomplete_naming_it(rule_id):
    removals = 0
    for case in (each for each in JUDGED if each.rule_id == rule_id):
        explained = explain(
            read_vessel(case.vessel), make_plan(**options_of(case)), with_charts=False, with_remedies=False
        )
        (explanation,) = (each for each in explained.explanations if each.finding.rule == rule_id)
        used = {each.path for each in explanation.inputs}
        for steps, _ in leaves(case.vessel):
            if (path := join_path(steps)) not in used or vessel_shape().at(steps).default is not None:
                continue
            findings = shiprules.check(with_value(case.vessel, steps, None), **options_of(case)).findings
            (finding,) = (each for each in findings if each.rule == rule_id)
            if finding.verdict == "incomplete":
                # With its only field gone, the section itself is what is missing.
                assert path in finding.missing or finding.missing == ["energy"] or steps[-1] in OPTIONAL, case.name
                removals += 1
            else:
                is_approximated = value_at(case.vessel, ("energy", "eexi_approximations"))
                assert steps[-1] in OPTIONAL or is_approximated, (case.name, path)
    assert removals > 10


def eedi(change):
    vessel = example("bulk_carrier", {"energy.reference_speed_knots": 14} | change)
    return shiprules.check(vessel, ["energy.eedi"], "2026-06-01").findings[0]


@pytest.mark.parametrize(
    "path", ["dates", "hull.deadweight_t", "hull.lightweight_t", "machinery.main_engines", "machinery.auxiliary"]
)
def test_removing_a_whole_part_names_a_path_inside_it(path):
    finding = eedi({path: None})
    assert finding.verdict == "incomplete"
    assert all(missing.startswith(path) for missing in finding.missing)


@given(st.floats(140, 300), st.floats(0.1, 100), st.sampled_from(["none", "Ice1", "IA", "Arc5"]))
def test_burning_more_raises_the_index_and_the_strict_index_is_never_lower(sfc, more, ice_class):
    less, greater = (
        eedi({"ice_class": ice_class, "machinery.main_engines[0].sfc_g_kwh": x}) for x in (sfc, sfc + more)
    )
    assert less.actual < greater.actual <= greater.values["attained_strict"]


def tanker_with(report):
    year = {"name": "2025", "year": 2025, "distance_nm": 60000, "fuel_t": {"hfo": 8000}} | report
    hull = {"deadweight_t": 100000, "gross_tonnage": 60000}
    return {"name": "Tanker", "ship_type": "tanker", "hull": hull, "energy": {"annual_reports": [year]}}


def finding_of(rule_id, vessel, **options):
    findings = shiprules.check(vessel, [rule_id], "2026-06-01", **options).findings
    return next(each for each in findings if each.rule == rule_id)


@pytest.mark.parametrize("claim", [{"fuel_t": {"hfo": 8001}}, {"distance_nm": 60000}])
def test_an_overclaimed_report_shows_no_figure(claim):
    corrections = [{"kind": "safety", "fuel_t": {"hfo": 100}, "distance_nm": 100} | claim]
    finding = finding_of("energy.cii", tanker_with({"corrections": corrections}))
    assert (finding.verdict, finding.actual) == ("review", None)
    assert [name for name in finding.values if name.startswith(("attained", "rating"))] == []


@pytest.mark.parametrize(
    "name", ["the curve must reach the higher power", "it stands in for a calculation with a suspect cargo volume"]
)
def test_an_eexi_that_decides_nothing_is_not_reported(name):
    case = next(each for each in examples_of(built_in_tree(), "energy.eexi") if each.name == name)
    assert "attained" not in finding_of("energy.eexi", case.vessel).values


def test_a_biofuel_named_among_the_fossil_fuels_is_sent_to_its_own_list():
    with pytest.raises(shiprules.InputError, match="list it under biofuels"):
        shiprules.check(tanker_with({"fuel_t": {"B30": 8000}}))


@pytest.mark.parametrize(
    ("subject", "co2_t"),
    [
        ("for_each: {report: energy.annual_reports}\nsteps: {}", 9000 * 3.114),
        ("steps: {report: {formula: 'record(year=2025, distance_nm=60000, fuel_t=record(hfo=10))'}}", 10 * 3.114),
    ],
)
def test_a_pack_that_rates_reports_counts_biofuel_as_fossil_and_may_supply_its_own_report(tmp_path, subject, co2_t):
    (folder := tmp_path / "own" / "cii").mkdir(parents=True)
    (folder / "1.yaml").write_text(
        "id: own.cii\nedition: 1\ntitle: CII\nsource: Company manual\nauthority: organisation\nruns_on: energy\n"
        f"uses: [energy/cii_rating]\nrequire: attained <= required\n{subject}\n"
    )
    vessel = tanker_with({"biofuels": [{"mass_t": 1000, "fossil_fuel": "hfo"}]})
    assert finding_of("own.cii", vessel, rules=[tmp_path]).values["co2_t"] == pytest.approx(co2_t)

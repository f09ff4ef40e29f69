import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shiprules
from shiprules.engine.analysis.explain import explain
from shiprules.engine.analysis.remedies import Remedy
from shiprules.engine.analysis.search import Span, nearest_pass
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, EXAMPLES
from support.cli import EEDI_2012, run
from support.vessels import example

POWER = "machinery.main_engines[0].mcr_kw"
DCV36 = ["solve", EXAMPLES / "dcv36.yaml", "energy.eedi", *EEDI_2012]


@given(st.floats(0.1, 900), st.floats(0.1, 900), st.floats(1.003, 3))
def test_even_a_narrow_window_is_found_at_its_nearer_edge_on_the_safe_side(current, low, width):
    high = low * width
    found = nearest_pass(lambda x: "fail" if x < low else "pass" if x <= high else "review", current, Span(0, 3000))
    assert low <= found <= high
    assert found == pytest.approx(max(low, min(current, high)), rel=1.1e-3)


@pytest.mark.parametrize(
    ("passes", "current", "span", "expected"),
    [
        (lambda x: x <= 8 or x >= 11, 10, Span(0, 100), 11),
        (lambda x: x <= 9.5 or x >= 11, 10, Span(0, 100), 9.5),
        (lambda x: x >= 2.5, 1, Span(1, 12, whole=True), 3),
        (lambda x: x <= -7.25, 3, Span(-60, 60), -7.25),
        (lambda x: x >= 1500, 0, Span(0, 30000), 1500),
        (lambda x: x == 0, 5, Span(0, 10), 0),
        (lambda x: x > 100, 10, Span(0, 100), None),
    ],
)
def test_the_nearest_passing_value_in_range(passes, current, span, expected):
    assert nearest_pass(lambda x: "pass" if passes(x) else "fail", current, span) == expected


def test_the_command_prints_path_current_and_value():
    done = run(*DCV36, "--vary", "energy.reference_speed_knots", "--format", "json")
    answer = json.loads(done.stdout)
    assert (done.exit_code, answer["current"], answer["value"]) == (0, 11.4, 12.05)


def test_no_passing_value_gives_null_and_status_1():
    done = run(*DCV36, "--vary", "machinery.shaft_generator_kw", "--format", "json")
    assert (done.exit_code, json.loads(done.stdout)["value"]) == (1, None)


@pytest.mark.parametrize("path", ["hull.deadwieght_t", "name", "hull.breadth_m", "hull..x", "[0]"])
def test_only_a_number_that_is_there_can_be_varied(path):
    done = run(*DCV36, "--vary", path)
    assert done.exit_code == 2
    assert "no number" in done.stderr


def remedies(vessel):
    (explanation,) = explain(read_vessel(vessel), make_plan(["energy.eedi"], AS_OF)).explanations
    return {remedy.path: remedy for remedy in explanation.remedies if isinstance(remedy, Remedy)}


def test_power_is_a_lever_only_with_a_curve_and_warns_of_minimum_power():
    thirsty = {"machinery.main_engines[0].sfc_g_kwh": 170}
    remedy = remedies(example("bulk_carrier", thirsty))[POWER]
    assert shiprules.check(example("bulk_carrier", thirsty | {POWER: remedy.value}), ["energy.eedi"]).verdict == "pass"
    assert (
        shiprules.check(example("bulk_carrier", thirsty | {POWER: remedy.value + 1}), ["energy.eedi"]).verdict == "fail"
    )
    assert [(each.rule, each.verdict) for each in remedy.worsened] == [("energy.min_power", "review")]

    fixed_speed = example("bulk_carrier", thirsty | {"energy.reference_speed_knots": 14})
    assert POWER not in remedies(fixed_speed)
    assert "held fixed" in shiprules.solve(fixed_speed, "energy.eedi", POWER)["caution"]


def test_the_subject_follows_from_the_path_or_must_be_named():
    def solve(path, **options):
        return shiprules.solve(example("existing_tanker"), "energy.cii", path, **{"as_of": AS_OF, **options})

    assert solve("energy.annual_reports[1].distance_nm")["value"] == 55100
    # CII is inversely proportional to distance: 56,800 · 4.6048 / 4.4614.
    assert solve("energy.annual_reports[3].distance_nm")["value"] == pytest.approx(58630, abs=15)
    with pytest.raises(shiprules.InputError, match="several findings"):
        solve("hull.deadweight_t", as_of="2025-01-01")
    with pytest.raises(shiprules.InputError, match="no finding for"):
        solve("hull.deadweight_t", subject="1999")


def test_an_incomplete_finding_says_what_stands_in_the_way():
    answer = shiprules.solve(example("rst27"), "energy.eedi", "hull.deadweight_t")
    assert answer["value"] is None
    assert "hull.breadth_m" in answer["caution"]

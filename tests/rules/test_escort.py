"""Properties of the escort rules that hold for every tug."""

from math import cos, hypot, radians, sin

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shiprules
from shiprules.common.paths import join_path, leaves, with_value
from support import AS_OF, EXAMPLES
from support.escort import TUG, changed

RATING, CONDITION = TUG["escort"]["ratings"][0], TUG["escort"]["loading_conditions"][0]
SMALL = changed({"ratings": [RATING], "loading_conditions": [CONDITION]})
HEIGHTS = ("tow_point_z_m", "thruster_z_m", "lateral_force_z_m")

searches = settings(max_examples=20)
"""Each example searches some 900 drift angles."""


def finding_of(rule, vessel):
    (finding,) = shiprules.check(vessel, only=[f"escort.{rule}"], as_of=AS_OF).findings
    return finding


def ordered(values):
    return st.tuples(values, values).map(sorted)


def modelled_tugs():
    return st.fixed_dictionaries(
        {
            "tow_point_x_m": st.floats(2, 14),
            "tow_point_z_m": st.floats(4, 9),
            "towline_design_force_kn": st.floats(200, 1500),
            "heel_limit_deg": st.none() | st.floats(3, 15),
            "ratings[0].speed_knots": st.floats(4, 12),
            "ratings[0].thrust_kn": st.floats(100, 600),
        }
    ).map(lambda changes: changed(changes, SMALL))


def with_moment(moment, levers):
    condition = {**CONDITION, "heel_deg": [0, 10, 20, 30, 40], "gz_m": [0, *levers]}
    return changed({"ratings": [{"name": "Rated", "heeling_moment_knm": moment}], "loading_conditions": [condition]})


def test_the_example_tug_passes_every_rule():
    result = shiprules.check(EXAMPLES / "escort_tug.yaml", as_of=AS_OF)
    assert [finding.verdict for finding in result.findings] == ["pass"] * 6


@searches
@given(modelled_tugs(), st.sampled_from(["steering_force_kn", "braking_force_kn"]), ordered(st.floats(20, 900)))
def test_a_higher_claim_never_turns_a_fail_into_a_pass(tug, claimed, claims):
    tug = changed({"ratings[0].steering_force_kn": None, "ratings[0].braking_force_kn": None}, tug)
    lower, higher = (finding_of("steering_force", changed({f"ratings[0].{claimed}": each}, tug)) for each in claims)
    assert lower.actual == higher.actual
    assert (lower.verdict, higher.verdict) in {("pass", "pass"), ("pass", "fail"), ("fail", "fail")}


@searches
@given(
    modelled_tugs(), st.sampled_from(["ratings[0].thrust_kn", "towline_design_force_kn"]), ordered(st.floats(200, 900))
)
def test_more_thrust_or_a_higher_winch_setting_never_lowers_a_force(tug, path, forces):
    weak, strong = (finding_of("steering_force", changed({path: each}, tug)).values for each in forces)
    for name in ("steering_force", "braking_force", "greatest_heeling_moment"):
        assert strong[name] >= weak[name] - 1e-6


@searches
@given(modelled_tugs(), st.floats(-8, 12))
def test_the_datum_of_heights_never_matters(tug, shift):
    shifted = changed({name: tug["escort"][name] + shift for name in HEIGHTS}, tug)
    assert finding_of("steering_force", shifted).values == pytest.approx(finding_of("steering_force", tug).values)


@searches
@given(modelled_tugs())
def test_the_reported_state_balances_and_keeps_every_limit(tug):
    """Balanced afresh along and across the ship's course, where the rule works in the tug's axes."""
    escort, values = tug["escort"], finding_of("steering_force", tug).values
    rating = escort["ratings"][0]
    model, drift, angle = rating["model"], radians(values["drift_angle"]), radians(values["towline_angle"])
    lift, drag, yaw = (
        values["reference_force"] * np.interp(values["drift_angle"], model["drift_deg"], model[column])
        for column in ("c_steering", "c_braking", "c_moment")
    )
    pull = values["towline_force"]
    thrust_ahead, thrust_outward = drag - pull * cos(angle), pull * sin(angle) - lift
    thrust_across = thrust_outward * cos(drift) - thrust_ahead * sin(drift)
    turning = thrust_across * escort["thruster_x_m"] - pull * sin(angle + drift) * escort["tow_point_x_m"]

    assert turning + yaw * tug["hull"]["length_wl_m"] == pytest.approx(0, abs=1e-6)
    assert hypot(thrust_ahead, thrust_outward) == pytest.approx(values["thrust"])
    assert values["thrust"] <= rating["thrust_kn"] + 1e-6
    assert pull <= escort["towline_design_force_kn"] + 1e-6
    assert values["heeling_moment"] <= values["moment_limit"] + 1e-5
    assert 0 <= values["towline_angle"] <= 90 + 1e-6


@searches
@given(modelled_tugs(), st.floats(1, 6))
def test_the_result_without_the_heel_limit_is_that_of_a_tug_that_declares_none(tug, limit):
    limited, free = (finding_of("stability", changed({"heel_limit_deg": each}, tug)) for each in (limit, None))
    if limited.values["uncut_criteria_met"] is None:
        assert limited.values["heeling_moment"] == pytest.approx(free.values["heeling_moment"])
        return
    assert limited.values["uncut_criteria_met"] == (free.verdict == "pass")
    for name in ("heeling_moment", "equilibrium_heel", "ratio_ab", "ratio_cd"):
        assert limited.values.get(f"uncut_{name}") == pytest.approx(free.values.get(name))


@given(st.lists(st.floats(0.05, 0.6), min_size=4, max_size=4), ordered(st.floats(100, 6000)))
def test_on_a_concave_curve_a_greater_moment_never_raises_the_reserve(gains, moments):
    levers = np.cumsum(sorted(gains, reverse=True)).tolist()
    light, heavy = (finding_of("stability", with_moment(moment, levers)) for moment in moments)
    assert heavy.values.get("reserve", 0) <= light.values.get("reserve", 0) * (1 + 1e-9)
    assert (light.verdict, heavy.verdict) != ("fail", "pass")


@given(st.lists(st.floats(-0.2, 1.5), min_size=4, max_size=4), st.floats(100, 6000))
def test_stability_passes_exactly_when_the_reserve_is_one_or_more(levers, moment):
    finding = finding_of("stability", with_moment(moment, levers))
    assert finding.verdict == ("pass" if finding.values.get("reserve", 0) >= 1 - 1e-9 else "fail")


@given(ordered(st.floats(300, 6000)), st.floats(200, 2000), st.floats(1.5, 5))
def test_a_stronger_towline_never_gets_a_worse_verdict(strengths, load, factor):
    tug = changed({"towline_design_force_kn": load, "towline_factor": factor})
    weak, strong = (finding_of("towline", changed({"towline_breaking_kn": each}, tug)).verdict for each in strengths)
    order = ["fail", "review", "pass"]
    assert order.index(strong) >= order.index(weak)


def test_the_order_of_ratings_and_loading_conditions_never_matters():
    backwards = changed({name: TUG["escort"][name][::-1] for name in ("ratings", "loading_conditions")})
    forward, backward = (
        {(each.rule, each.subject): each.values for each in shiprules.check(tug, as_of=AS_OF).findings}
        for tug in (TUG, backwards)
    )
    assert forward == backward


def test_a_table_with_a_row_for_every_tenth_of_a_degree_gives_the_same_forces():
    model, angles = RATING["model"], np.linspace(0, 90, 901)
    fine = {name: np.interp(angles, model["drift_deg"], column).tolist() for name, column in model.items()}
    finding = finding_of("steering_force", changed({"ratings[0].model": fine}, SMALL))
    assert finding.values == pytest.approx(finding_of("steering_force", SMALL).values)


def inputs_of(vessel):
    """The path of each field under `hull` and `escort`, taking a column of numbers as one."""
    paths = (steps[:-1] if isinstance(steps[-1], int) else steps for steps, _ in leaves(vessel))
    return [steps for steps in dict.fromkeys(paths) if steps[0] in ("hull", "escort") and steps[-1] != "name"]


@pytest.mark.parametrize("steps", inputs_of(SMALL), ids=join_path)
def test_without_a_needed_input_the_notation_names_it_and_nothing_else(steps):
    path, finding = join_path(steps), finding_of("notation", with_value(SMALL, steps, None))
    if steps[-1] in ("heel_limit_deg", "steering_force_kn", "braking_force_kn", "breadth_m", "depth_m"):
        assert finding.verdict == "pass"
    else:
        named = "escort.ratings[0].trial" if path == "escort.stage" else path
        assert (finding.verdict, finding.missing) == ("incomplete", [named])

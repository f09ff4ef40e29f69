"""What the escort section accepts and refuses."""

import pytest

from shiprules import InputError
from shiprules.vessel.read.reading import read_vessel
from support.escort import changed

RANGES = {
    "lateral_area_m2": (10, 1000),
    "tow_point_z_m": (-10, 25),
    "thruster_z_m": (-10, 25),
    "lateral_force_z_m": (-10, 25),
    "towline_design_force_kn": (200, 5000),
    "towline_breaking_kn": (300, 20_000),
    "towline_factor": (1.5, 5),
    "heel_limit_deg": (1, 15),
    "ratings[0].speed_knots": (4, 16),
    "ratings[0].steering_force_kn": (20, 5000),
    "ratings[0].braking_force_kn": (20, 5000),
    "ratings[0].trial.steering_force_kn": (20, 5000),
    "ratings[0].trial.braking_force_kn": (20, 5000),
    "ratings[0].model.c_steering[1]": (-0.5, 3),
    "ratings[0].model.c_braking[1]": (0, 3),
    "ratings[0].model.c_moment[1]": (-1, 1),
    "ratings[0].thrust_kn": (10, 3000),
    "ratings[0].heeling_moment_knm": (100, 50_000),
    "loading_conditions[0].displacement_t": (50, 15_000),
    "loading_conditions[0].gz_m[1]": (-3, 5),
    "loading_conditions[0].downflooding_deg": (1, 90),
}


def refused(changes):
    with pytest.raises(InputError) as caught:
        read_vessel(changed(changes))
    return [problem.path.removeprefix("escort.") for problem in caught.value.problems]


@pytest.mark.parametrize("path", RANGES)
def test_a_range_holds_its_ends_and_nothing_beyond(path):
    low, high = RANGES[path]
    for end, beyond in ((low, low - 0.01), (high, high + 0.01)):
        read_vessel(changed({path: end}))
        assert refused({path: beyond}) == [path]


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("stage", "provisional"),
        ("tow_point_x_m", 60.1),
        ("thruster_x_m", -60.1),
        ("tow_point_x_m", -11.6),
        ("ratings[1].speed_knots", 8),
        ("ratings[1].name", "8 knots"),
        ("ratings[0].model.drift_deg[0]", -1),
        ("ratings[0].model.drift_deg[6]", 91),
        ("ratings[0].model.drift_deg[2]", 15),
        ("ratings[0].model.c_moment", [0, 0.1, 0.1]),
        ("loading_conditions[0].heel_deg[0]", 1),
        ("loading_conditions[0].heel_deg[3]", 10),
        ("loading_conditions[0].heel_deg[9]", 91),
        ("loading_conditions[0].gz_m[0]", 0.01),
        ("loading_conditions[0].gz_m", [0, 0.2, 0.4]),
    ],
)
def test_a_contradiction_is_refused_at_its_place(path, value):
    assert refused({path: value}) == [path]


@pytest.mark.parametrize(("tow_point", "thrusters"), [(0.1, -0.9), (-11.5, -12.5), (60, 59), (-59, -60)])
def test_the_tow_point_may_stand_exactly_a_metre_from_the_thrusters(tow_point, thrusters):
    vessel = read_vessel(changed({"tow_point_x_m": tow_point, "thruster_x_m": thrusters}))
    assert vessel.data["escort"]["tow_point_x_m"] == tow_point


def test_drift_angles_must_span_ten_degrees():
    read_vessel(changed({"ratings[0].model": {"drift_deg": [6.1, 10, 16.1]}}))
    assert refused({"ratings[0].model": {"drift_deg": [6.1, 10, 16]}}) == ["ratings[0].model.drift_deg[2]"]


def test_a_table_needs_three_points():
    assert refused({"ratings[0].model": {"drift_deg": [0, 45]}}) == ["ratings[0].model.drift_deg"]
    assert refused({"loading_conditions[0]": {"name": "Full", "gz_m": [0, 1]}}) == ["loading_conditions[0].gz_m"]


def test_columns_must_match_even_when_the_angles_are_absent():
    model = {"c_steering": [0, 0.2, 0.4], "c_braking": [0, 0.1, 0.2, 0.3]}
    assert refused({"ratings[0].model": model}) == ["ratings[0].model.c_braking"]

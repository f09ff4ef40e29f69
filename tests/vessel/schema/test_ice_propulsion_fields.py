"""What the fields of ice propulsion accept and refuse."""

import pytest

from shiprules import InputError
from shiprules.vessel.read.reading import read_vessel
from support.freighter import MODEL_TEST, freighter

WATERLINE = {
    "draught_m": (0.1, 35),
    "bow_length_m": (0.5, 250),
    "parallel_length_m": (0, 500),
    "bow_area_m2": (1, 20_000),
    "waterline_angle_deg": (5, 90),
    "stem_angle_deg": (5, 90),
    "bow_rake_deg": (5, 90),
}
PARTS = {
    "hull_form": {**WATERLINE, "flare_angle_deg": (0, 90)},
    "hull_form.lower": WATERLINE,
    "propulsion": {
        "power_kw": (50, 200_000),
        "open_water_speed_knots": (3, 45),
        "astern_speed_knots": (1, 45),
        "bollard_pull_kn": (5, 20_000),
        "astern_thrust_ratio": (0.2, 1),
        "open_water_resistance_kn": (1, 10_000),
    },
    "model_tests[0]": {
        "scale": (5, 100),
        "model_thickness_m": (0.001, 0.3),
        "concentration_tenths": (1, 10),
        "ice_density_t_m3": (0.7, 0.98),
        "water_density_t_m3": (0.99, 1.04),
        "static_n": (0, 20_000),
    },
    "model_tests[0].points[0]": {"speed_m_s": (0.01, 5), "total_n": (0, 20_000), "open_water_n": (0, 20_000)},
    "convoys[0]": {
        "icebreaker_breadth_m": (5, 60),
        "second_breadth_m": (5, 60),
        "clearance_m": (0, 100),
        "track_spacing_m": (0, 500),
        "turning_diameter_m": (50, 3000),
        "amplitude_m": (1, 1000),
        "wavelength_m": (10, 20_000),
        "thickness_m": (0.01, 10),
        "speed_knots": (0.5, 40),
        "power_kw": (50, 200_000),
        "auxiliary_power_kw": (0, 60_000),
        "f_j": (0.3, 1),
    },
    "convoys[0].floe": {
        **dict.fromkeys(["length_m", "width_m"], (5, 5000)),
        **dict.fromkeys(["static_kn", "slope_kn_per_knot", "pack_force_kn"], (0, 200_000)),
        **dict.fromkeys(["side_force_ratio", "drag_coefficient", "ship_added_mass", "floe_added_mass"], (0, 10)),
        "opening_coefficients[2]": (-10, 10),
    },
}
RANGES = {f"ice.{part}.{key}": ends for part, keys in PARTS.items() for key, ends in keys.items()}
# Without these, no field is bound by another.
UNBOUND = {"hull": None, "ice.hull_form": None, "ice.model_tests[0].points": [{}, {}]}


def refused_paths(changes):
    try:
        read_vessel(freighter(changes))
    except InputError as error:
        return [problem.path for problem in error.problems]
    return []


@pytest.mark.parametrize("path", RANGES)
def test_a_number_is_accepted_on_the_ends_of_its_range_and_refused_beyond(path):
    low, high = RANGES[path]
    found = [refused_paths({**UNBOUND, path: value}) for value in (low - 0.0001, low, high, high + 0.0001)]
    assert found == [[path], [], [], [path]]


@pytest.mark.parametrize(
    ("path", "bound", "beyond"),
    [
        ("ice.hull_form.bow_length_m", 134, 134.1),
        ("ice.hull_form.parallel_length_m", 134, 134.1),
        ("ice.hull_form.bow_area_m2", 2814, 2815),
        ("ice.hull_form.lower.bow_length_m", 134, 134.1),
        ("ice.hull_form.lower.parallel_length_m", 134, 134.1),
        ("ice.hull_form.lower.bow_area_m2", 2814, 2815),
        ("ice.hull_form.lower.draught_m", 8, 8.1),
        ("ice.model_tests[0].points[0].total_n", 0.4, 0.39),
        ("ice.model_tests[0].points[1].speed_m_s", 0.41, 0.4),
        ("ice.model_tests[0].points", MODEL_TEST["points"], MODEL_TEST["points"][:1]),
        ("ice.convoys[0].floe.opening_coefficients", [0, 0, 0], [0, 0]),
        ("ice.convoys[0].floe.opening_coefficients", [0, 0, 0], [0, 0, 0, 0]),
    ],
)
def test_a_value_that_contradicts_the_rest_is_refused(path, bound, beyond):
    assert (refused_paths({path: bound}), refused_paths({path: beyond})) == ([], [path])


def test_the_upper_ice_waterline_bounds_the_lower_in_place_of_the_summer_draught():
    assert refused_paths({"ice.hull_form.draught_m": 8.5, "ice.hull_form.lower.draught_m": 8.3}) == []
    assert refused_paths({"ice.hull_form.draught_m": 5}) == ["ice.hull_form.lower.draught_m"]


def test_a_diesel_electric_plant_cannot_have_a_mechanical_drive():
    plant = {"machinery.power_plant": "diesel_electric"}
    assert refused_paths({**plant, "ice.propulsion.drive": "mechanical"}) == ["ice.propulsion.drive"]
    assert refused_paths({**plant, "ice.propulsion.drive": "hydraulic"}) == []

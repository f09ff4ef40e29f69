"""Ranges and contradictions in `pressure_shells` and `midship_section`."""

import pytest

from shiprules import InputError
from shiprules.vessel.read.reading import read_vessel
from support.structures import HOUSING, TANKER, changed

RINGS = {"spacing_mm": 200, "end_bay_mm": 150, "width_mm": 10, "height_mm": 50}
RINGED = changed(HOUSING, "pressure_shells[0].", {"rings": RINGS})


def refused_paths(vessel):
    with pytest.raises(InputError) as refusal:
        read_vessel(vessel)
    return [problem.path for problem in refusal.value.problems]


@pytest.mark.parametrize(
    ("path", "allowed", "refused"),
    [
        ("thickness_mm", 1000, 1001),
        ("allowance_mm", 0, 0.001),
        ("allowance_mm", 17.9, 18),
        ("weld_factor", 1, 90),
        ("small_diameter_mm", 0, 0.4),
        ("small_diameter_mm", 499, 500),
        ("head_height_mm", 25, 24.9),
        ("head_height_mm", 500, 501),
        ("edge_factor", 0.35, 0.34),
        ("openings_mm", 2, 0.04),
        ("openings_mm", 499, 500),
        ("working_depth_m", 0.5, 0),
        ("depth_factor", 1, 0.99),
        ("external_pressure_mpa", 200, 600),
        ("internal_pressure_mpa", 0, -0.1),
        ("material.tensile_mpa", 355, 354),
        ("material.elastic_modulus_mpa", 1000, 206),
        ("rings.spacing_mm", 10.1, 10),
        ("rings.spacing_mm", 1285, 1286),
        ("rings.end_bay_mm", 0, 0.15),
        ("rings.end_bay_mm", 1285, 1286),
        ("rings.flange_width_mm", 0, 0.06),
        ("stated_basis.stability_factor", 1, 0.9),
    ],
)
def test_a_shell_takes_a_value_up_to_its_bound_and_no_further(path, allowed, refused):
    read_vessel(changed(RINGED, "pressure_shells[0].", {path: allowed}))
    assert refused_paths(changed(RINGED, "pressure_shells[0].", {path: refused})) == [f"pressure_shells[0].{path}"]


def test_a_shell_shorter_than_a_fiftieth_of_its_diameter_is_refused():
    wide = changed(HOUSING, "pressure_shells[0].", {"inner_diameter_mm": 5000, "length_mm": 99})
    assert refused_paths(wide) == ["pressure_shells[0].length_mm"]


def test_rings_on_a_head_are_refused_unless_they_are_empty():
    read_vessel(changed(HOUSING, "pressure_shells[1].", {"rings": {"width_mm": None}}))
    assert refused_paths(changed(HOUSING, "pressure_shells[1].", {"rings": RINGS})) == ["pressure_shells[1].rings"]


@pytest.mark.parametrize(
    ("path", "allowed", "refused"),
    [
        ("still_water_hogging_knm", 0, 1500),
        ("still_water_sagging_knm", 8000, 7999),
        ("full_load_sagging_knm", 8000, 7999),
        ("wave_hogging_knm", 8000, 0),
        ("wave_sagging_knm", 8000, 7999),
        ("wave_sagging_knm", 5e7, 2e9),
        ("web_frame_spacing_mm", 100, 3.6),
        ("elements[0].count", 1000, 1.5),
        ("elements[0].z_m", -2, 80),
        ("elements[0].thickness_mm", 1, 0.016),
        ("elements[4].panel_short_mm", 4000, 4001),
    ],
)
def test_a_section_takes_a_value_up_to_its_bound_and_no_further(path, allowed, refused):
    read_vessel(changed(TANKER, "midship_section.", {path: allowed}))
    assert refused_paths(changed(TANKER, "midship_section.", {path: refused})) == [f"midship_section.{path}"]


def test_with_no_rule_length_a_moment_is_held_to_that_of_the_shortest_ship():
    section = {"rule_length_m": None, "still_water_hogging_knm": 19, "still_water_sagging_knm": 20}
    assert refused_paths(changed(TANKER, "midship_section.", section)) == ["midship_section.still_water_hogging_knm"]


def test_a_section_with_no_depth_is_refused():
    level = changed(TANKER, "midship_section.", {"elements": [{"z_m": 3}, {"z_m": 3}]})
    assert refused_paths(level) == ["midship_section.elements"]

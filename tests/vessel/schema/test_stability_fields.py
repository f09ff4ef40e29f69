"""What the stability section refuses, beyond the range of each number."""

import pytest

from shiprules import InputError
from shiprules.vessel.read.reading import read_vessel


def tug(condition, towing):
    loading = {"name": "Departure", "draught_m": 4, "heel_deg": [0, 10, 20], "gz_m": [0, 0.3, 0.5], **condition}
    stability = {"loading_conditions": [loading], "towing": {"tow_point_z_m": 6, "thruster_z_m": 1, **towing}}
    return {"name": "Tug", "hull": {"depth_m": 5}, "stability": stability}


@pytest.mark.parametrize(
    ("condition", "towing", "path"),
    [
        ({"gz_m": [0, 0.3, 0.5, 0.6]}, {}, "loading_conditions[0].gz_m"),
        ({"gz_m": [0.01, 0.3, 0.5]}, {}, "loading_conditions[0].gz_m[0]"),
        ({"heel_deg": [5, 10, 20]}, {}, "loading_conditions[0].heel_deg[0]"),
        ({"heel_deg": [0, 10, 10]}, {}, "loading_conditions[0].heel_deg[2]"),
        ({"draught_m": 5}, {}, "loading_conditions[0].draught_m"),
        ({"draught_m": "deep"}, {}, "loading_conditions[0].draught_m"),
        ({}, {"tow_point_z_m": 4}, "towing.tow_point_z_m"),
        ({}, {"thruster_z_m": 5.51}, "towing.tow_point_z_m"),
    ],
)
def test_a_contradiction_is_refused_at_its_field(condition, towing, path):
    with pytest.raises(InputError) as caught:
        read_vessel(tug(condition, towing))
    assert [problem.path for problem in caught.value.problems] == [f"stability.{path}"]


def test_a_listed_ship_and_a_tow_point_half_a_metre_above_the_thrusters_are_accepted():
    read_vessel(tug({"gz_m": [-0.05, 0.3, 0.5]}, {"thruster_z_m": 5.5}))

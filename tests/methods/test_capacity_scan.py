import pytest

from shiprules.methods.capacity_scan import least_up_to, scan


def along_y(*values):
    return [list(values)] * 3


def scanned(**changes):
    """One row, with a demand and a gate that both equal y, against a capacity of 3."""
    arguments = {
        "xs": [1, 2, 3],
        "ys": [1, 3, 5],
        "rows": [2],
        "columns": [1, 2, 3, 4, 5],
        "demand": along_y(1, 3, 5),
        "extent": along_y(1, 1, 1),
        "least_extent": 0.001,
        "capacity": [[1, 3]],
        "gate": along_y(1, 3, 5),
        "gate_factor": None,
        "gate_power": 2,
    }
    found = scan(**arguments | changes)
    return found["cleared"][0], found["gate"][0], found["exceeded"][0]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        pytest.param({}, (3, 3, 4), id="a demand equal to the capacity is cleared"),
        pytest.param({"capacity": [[1, 9]]}, (5, 5, None), id="all cleared"),
        pytest.param({"capacity": [[1, 0.5]]}, (None, None, 1), id="none cleared"),
        pytest.param({"capacity": [[0.5, 3], [1.5, 1]]}, (2, 2, 3), id="linear between points"),
        pytest.param({"capacity": [[0.5, 4]]}, (2, 2, 5), id="past the end only the product is sure"),
        pytest.param({"capacity": [[2, 2]]}, (2, 2, 5), id="before the start it may be greater"),
        pytest.param({"capacity": [[2, 2]], "least_extent": 2}, (2, 2, 3), id="the extent has a floor"),
        pytest.param({"gate_factor": 1}, (3, 3, 4), id="a gate at its limit is open"),
        pytest.param({"gate_factor": 0.99}, (3, 3, None), id="a gate above its limit is shut"),
        pytest.param({"demand": along_y(1, 4, 1)}, (1, 1, 3), id="the fit alone stops it, and for good"),
        pytest.param({"demand": along_y(2.5, 4, 9)}, (1, 1, 3), id="the bilinear reading alone stops it"),
        pytest.param({"capacity": [[1, 2]], "gate": along_y(1, 1, 5)}, (2, 0.5, 3), id="the smaller gate is given"),
    ],
)
def test_a_row_gives_its_last_cleared_and_first_exceeded_points(changes, expected):
    assert scanned(**changes) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"rows": [2] * 1001, "columns": [3] * 1000}, "at most"),
        ({"rows": []}, "a list of"),
        ({"least_extent": 0}, "above 0"),
        ({"capacity": [[2, 1], [1, 2]]}, "ascend"),
        ({"capacity": []}, "finite"),
    ],
)
def test_a_scan_that_is_too_large_or_ill_formed_is_refused(changes, cause):
    with pytest.raises(ValueError, match=cause):
        scanned(**changes)


def test_the_running_least_skips_gaps_and_includes_its_limit():
    assert least_up_to([1, 2, 3, 4], [None, 5, 7, 2], [0.5, 1, 2, 3.5, 4, 9]) == [None, None, 5, 5, 2, 2]


def test_the_running_least_needs_ascending_xs():
    with pytest.raises(ValueError, match="ascending"):
        least_up_to([2, 1], [1, 1], [2])

import numpy as np
import pytest

from shiprules.methods.response_surface import Mesh, quadratic_fit

XS, YS = [1, 2, 3], [2, 6, 10]
ONES = [[1, 1, 1]] * 3
SPIKE = [[1, 1, 1], [1, 10, 1], [1, 1, 1]]


def test_a_quadratic_is_recovered_exactly():
    table = [[7 + 2 * x - 0.5 * y + 3 * x * x + 0.25 * y * y - x * y for y in YS] for x in XS]
    expected = {"c0": 7, "c1": 2, "c2": -0.5, "c11": 3, "c22": 0.25, "c12": -1, "residual_pct": 0}
    assert quadratic_fit(XS, YS, table) == pytest.approx(expected, abs=1e-9)


def test_the_residual_is_the_worst_miss_relative_to_the_table():
    # Least squares spreads the spike of 9 as 5 at the centre, 2 at each side and -1 at each corner.
    assert quadratic_fit(XS, YS, SPIKE)["residual_pct"] == pytest.approx(200)


def test_a_point_is_read_from_the_fit_and_bilinearly():
    fitted, bilinear = Mesh(XS, YS, np.array([1.5, 2]), np.array([6, 8, 10])).readings(SPIKE)
    assert fitted == pytest.approx(np.array([[5.25, 4.5, 2.25], [6, 5.25, 3]]))
    assert bilinear == pytest.approx(np.array([[5.5, 3.25, 1], [10, 5.5, 1]]))


def test_nothing_is_read_outside_the_plan():
    with pytest.raises(ValueError, match="outside the plan"):
        Mesh(XS, YS, np.array([3.01]), np.array([6.0]))


@pytest.mark.parametrize(
    ("xs", "table", "cause"),
    [
        ([1, 2, 4], ONES, "equally spaced"),
        ([3, 2, 1], ONES, "ascending"),
        ([1, 2], ONES, "3 finite"),
        (XS, ONES[:2], "3 × 3"),
        (XS, [[1, None, 1]] * 3, "finite"),
        (XS, [[1, 0, 1]] * 3, "without zeros"),
    ],
)
def test_a_bad_plan_or_table_is_refused(xs, table, cause):
    with pytest.raises(ValueError, match=cause):
        quadratic_fit(xs, YS, table)

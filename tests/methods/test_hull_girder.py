"""Bending of sections small enough to work by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules.methods.hull_girder import moment_curve, peak_state, plastic_moment

BUCKLING = {"linear": 2.25, "quadratic": 1.25, "compact": 1.25, "transverse": 0.1, "elastic": 0.5, "plasticity": 0.25}
STEEL = {"modulus": 200_000, "buckling": BUCKLING}
BENDING = STEEL | {"sagging": True, "curvature_step": 1e-4, "steps": 30, "stop_ratio": 0.99}
BOTTOM = {"z": 0, "area": 0.01, "yield_stress": 200}
DECK = BOTTOM | {"z": 2}
DECK_PLATE = DECK | {"thickness": 10, "panel_short": 800, "panel_long": 4000}


def test_two_flanges_bend_elastically_and_then_hold_their_yield_moment():
    # I = 0.02 m⁴, so each step adds E·I·Δχ = 400 kN·m, up to 2000 kN × 2 m.
    assert moment_curve([BOTTOM, DECK], [], [], **BENDING) == pytest.approx([min(400 * n, 4000) for n in range(31)])


@pytest.mark.parametrize("sagging", [True, False])
def test_the_stresses_at_the_peak_balance_and_add_up_to_its_moment(sagging):
    section, bending = ([BOTTOM, BOTTOM | {"z": 0.5}], [DECK_PLATE], []), BENDING | {"sagging": sagging}
    peak = peak_state(*section, **bending)
    moment = sum(10 * abs(stress * (z - peak["axis"])) for z, stress in zip((0, 0.5, 2), peak["stresses"], strict=True))
    assert sum(peak["stresses"]) == pytest.approx(0, abs=1e-3)
    assert (peak["stresses"][2] > 0) is sagging
    assert moment == pytest.approx(max(moment_curve(*section, **bending)))


def test_the_curve_ends_at_the_first_moment_below_the_stop_ratio():
    *before, last = moment_curve([BOTTOM], [DECK_PLATE], [], **BENDING)
    assert last < 0.99 * max(before) <= before[-1]


def test_a_square_panel_that_bears_nothing_at_first_still_reaches_its_peak():
    # At yield β = 80 · √0.001 = 2.5298, so σ = 200 · (2.25/β − 1.25/β²) = 138.82 MPa.
    bending = BENDING | {"curvature_step": 2e-6, "steps": 1000}
    moments = moment_curve([BOTTOM], [DECK_PLATE | {"panel_long": 800}], [], **bending)
    assert (moments[1], max(moments)) == pytest.approx((0, 138.82 * 10 * 2), rel=0.002)


@pytest.mark.parametrize(
    ("corners", "changes"),
    [
        ([BOTTOM], {}),
        ([BOTTOM, BOTTOM], {}),
        ([BOTTOM, DECK] * 2501, {}),
        ([BOTTOM, DECK | {"area": 0}], {}),
        ([BOTTOM, DECK | {"z": float("nan")}], {}),
        ([BOTTOM, {"z": 2, "area": 1}], {}),
        ([BOTTOM, DECK], {"steps": 10**9}),
        ([BOTTOM, DECK], {"curvature_step": 0}),
    ],
)
def test_an_unusable_section_or_step_is_refused(corners, changes):
    with pytest.raises(ValueError, match=r"expected|element"):
        moment_curve(corners, [], [], **BENDING | changes)


@given(st.lists(st.tuples(st.floats(-2, 60), st.floats(1, 1e5)), min_size=1, max_size=12))
def test_the_plastic_moment_is_the_least_about_any_element(points):
    least = min(sum(force * abs(z - axis) for z, force in points) for axis, _ in points)
    assert plastic_moment(*zip(*points, strict=True)) == pytest.approx(least)


def test_a_plastic_moment_needs_a_force_for_each_height():
    with pytest.raises(ValueError, match="one positive force"):
        plastic_moment([0, 1], [1])

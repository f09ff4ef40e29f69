"""Crossings of, and areas under, a broken line."""

from itertools import accumulate
from math import inf, nan

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules.methods.curves import area, falls, part, rises, smoothed, values_at

XS, YS = [0, 10, 20, 30, 40], [-1, 3, 1, 3, -1]


@st.composite
def lines(draw):
    steps = draw(st.lists(st.tuples(st.floats(0.1, 20), st.floats(-5, 5)), min_size=2, max_size=12))
    return list(accumulate(width for width, _ in steps)), [height for _, height in steps]


def test_a_part_has_its_ends_and_the_corners_between():
    assert part(XS, YS, 5, 30) == {"x": [5, 10, 20, 30], "y": [1, 3, 1, 3]}


@pytest.mark.parametrize(("low", "high", "expected"), [(0, 40, 60), (5, 15, 22.5), (0, 2.5, -1.25), (7, 7, 0)])
def test_an_area_is_exact_and_signed(low, high, expected):
    assert area(XS, YS, low, high) == pytest.approx(expected)


def test_every_crossing_is_found_in_order():
    assert rises(XS, YS, 2) == [7.5, 25]
    assert falls(XS, YS, 2) == [15, 32.5]


def test_a_level_that_is_never_crossed_gives_nothing():
    assert rises(XS, YS, 4) == falls(XS, YS, 4) == rises(XS, YS, -2) == falls(XS, YS, -2) == []


def test_a_peak_that_touches_the_level_is_a_rise_and_a_fall():
    assert rises(XS, YS, 3) == falls(XS, YS, 3) == [10, 30]


def test_a_trough_that_touches_the_level_is_no_fall():
    assert falls(XS, YS, 1) == [35]


def test_a_line_falls_only_where_it_leaves_a_level_stretch():
    assert falls([0, 1, 2, 3], [0, 1, 1, 0], 1) == [2]


def test_the_tolerance_lifts_a_corner_to_the_level():
    assert rises(XS, YS, 3.01) == []
    assert rises(XS, YS, 3.01, tolerance=0.02) == falls(XS, YS, 3.01, tolerance=0.02) == [10, 30]


@given(lines(), st.floats(0, 1))
def test_areas_add_up(line, share):
    xs, ys = line
    middle = min(xs[0] + share * (xs[-1] - xs[0]), xs[-1])
    halves = area(xs, ys, xs[0], middle) + area(xs, ys, middle, xs[-1])
    assert halves == pytest.approx(area(xs, ys, xs[0], xs[-1]), abs=1e-9)


@given(lines(), st.floats(-5, 5))
def test_crossings_lie_on_the_level_and_account_for_both_ends(line, level):
    xs, ys = line
    up, down = rises(xs, ys, level), falls(xs, ys, level)
    assert np.interp(up + down, xs, ys) == pytest.approx(level, abs=1e-9)
    assert len(up) - len(down) == (ys[-1] >= level) - (ys[0] >= level)


@pytest.mark.parametrize(
    ("method", "arguments", "cause"),
    [
        (area, (XS, YS, -1, 10), "not a part"),
        (area, (XS, YS, 10, 41), "not a part"),
        (part, (XS, YS, 20, 10), "not a part"),
        (part, ([0], [0], 0, 0), "two points"),
        (rises, (XS, YS[1:], 1), "one length"),
        (rises, ([0, 1, 1], [0, 1, 2], 1), "must rise"),
        (rises, (XS, YS, nan), "not finite"),
        (falls, ([0, 1], [0, inf], 1), "not finite"),
        (area, ([0, 1e200], [0, 1e200], 0, 1), "too large"),
        (falls, (XS, YS, 1, -0.1), "negative"),
    ],
)
def test_bad_arguments_are_refused(method, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        method(*arguments)


def test_smoothing_restores_a_parabola_from_uneven_steps():
    xs = [0, 4, 12, 16]
    curve = smoothed(xs, [x * (20 - x) for x in xs])
    assert curve["x"] == [0, 1, 2, 3, 4, 6, 8, 10, 12, 13, 14, 15, 16]
    assert curve["y"] == pytest.approx([x * (20 - x) for x in curve["x"]])


def test_values_are_read_between_the_points_and_never_beyond_them():
    assert values_at([0, 2, 4], [0, 4, 0], [0, 1, 3.5]) == [0, 2, 1]
    with pytest.raises(ValueError, match="not on the line"):
        values_at([0, 2, 4], [0, 4, 0], [4.1])

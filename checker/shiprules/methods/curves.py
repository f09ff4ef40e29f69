"""Areas and crossings of piecewise linear curves. A curve has rising x and is undefined beyond its ends."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from shiprules.common.numbers import RELATIVE_TOLERANCE, compare, without_residue

__all__ = ["area", "falls", "part", "rises", "smoothed", "values_at"]

_LARGEST = 1e100
"""Products and sums of numbers below this stay finite."""

Numbers = Sequence[float]
Array = NDArray[np.float64]


def part(xs: Numbers, ys: Numbers, low: float, high: float) -> dict[str, list[float]]:
    """The points of the curve from `low` to `high`, including both ends, as lists `x` and `y`."""
    x, y = _line(xs, ys, low, high)
    if compare(low, x[0]) < 0 or compare(high, x[-1]) > 0 or low > high:
        raise ValueError(f"{low:g} to {high:g} is not a part of the line, which runs from {x[0]:g} to {x[-1]:g}")
    corners = np.concatenate(([low], x[(low < x) & (x < high)], [high]))
    return {"x": corners.tolist(), "y": np.interp(corners, x, y).tolist()}


def area(xs: Numbers, ys: Numbers, low: float, high: float) -> float:
    """The exact integral from `low` to `high`. Area below the axis is negative."""
    corners = part(xs, ys, low, high)
    x, y = corners["x"], corners["y"]
    return without_residue(float(np.trapezoid(y, x)), float(np.trapezoid(np.abs(y), x)))


def values_at(xs: Numbers, ys: Numbers, points: Numbers) -> list[float]:
    """The curve's y at each of the points."""
    x, y = _line(xs, ys, *points)
    if points and (compare(min(points), x[0]) < 0 or compare(max(points), x[-1]) > 0):
        raise ValueError(f"a point is not on the line, which runs from {x[0]:g} to {x[-1]:g}")
    values: list[float] = np.interp(points, x, y).tolist()
    return values


def smoothed(xs: Numbers, ys: Numbers) -> dict[str, list[float]]:
    """The curve with three more points in each step, at its quarters, as lists `x` and `y`.

    The added points lie on a parabola through the step's ends. Its bend is the mean of the second divided differences
    at those ends, so a curve that was sampled from one parabola is restored exactly.
    """
    x, y = _line(xs, ys)
    if len(x) < 3:
        raise ValueError("smoothing takes three points or more")
    widths, gains = np.diff(x), np.diff(y)
    inner_bends = np.diff(gains / widths) / (x[2:] - x[:-2])
    at_points = np.concatenate((inner_bends[:1], inner_bends, inner_bends[-1:]))
    bends = (at_points[:-1] + at_points[1:]) / 2
    shares = np.arange(4) / 4
    new_x = x[:-1, None] + np.outer(widths, shares)
    new_y = y[:-1, None] + np.outer(gains, shares) + np.outer(bends * widths**2, shares * (shares - 1))
    return {"x": np.append(new_x, x[-1]).tolist(), "y": np.append(new_y, y[-1]).tolist()}


def rises(xs: Numbers, ys: Numbers, level: float, tolerance: float = 0) -> list[float]:
    """Each x at which the curve rises to `level`. A point within `tolerance` below the level counts as reaching it."""
    return _crossings(xs, ys, level, tolerance, upward=True)


def falls(xs: Numbers, ys: Numbers, level: float, tolerance: float = 0) -> list[float]:
    """Each x at which the curve drops below `level`. A point within `tolerance` below the level does not count."""
    return _crossings(xs, ys, level, tolerance, upward=False)


def _crossings(xs: Numbers, ys: Numbers, level: float, tolerance: float, *, upward: bool) -> list[float]:
    x, y = _line(xs, ys, level, tolerance)
    if tolerance < 0:
        raise ValueError("the tolerance must not be negative")
    reached = y >= level - tolerance - RELATIVE_TOLERANCE * abs(level)
    starts = np.flatnonzero((reached[:-1] != upward) & (reached[1:] == upward))
    before, after = y[starts], y[starts + 1]
    # If a point reaches the level only through the tolerance, that point is the crossing.
    share = (np.minimum(level, np.maximum(before, after)) - before) / (after - before)
    crossings: list[float] = (x[starts] + share * (x[starts + 1] - x[starts])).tolist()
    return crossings


def _line(xs: Numbers, ys: Numbers, *others: float) -> tuple[Array, Array]:
    x, y = np.asarray(xs, dtype=float), np.asarray(ys, dtype=float)
    if x.ndim != 1 or x.shape != y.shape or len(x) < 2:
        raise ValueError("a line takes two lists of one length, with two points or more")
    if not np.all(np.abs(np.concatenate((x, y, others))) < _LARGEST):
        raise ValueError("a number is too large or not finite")
    if np.any(np.diff(x) <= 0):
        raise ValueError("the x of a line must rise")
    return x, y

"""Scans a grid to find where a demand stays within a capacity. Every point is tried, so neither need be monotone."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from shiprules.common.numbers import RELATIVE_TOLERANCE
from shiprules.methods.response_surface import Floats, Mesh, Table, finite

__all__ = ["least_up_to", "scan"]

MAX_POINTS = 1_000_000
_SLACK = 1 + RELATIVE_TOLERANCE


def scan(
    *,
    xs: Sequence[float],
    ys: Sequence[float],
    rows: Sequence[float],
    columns: Sequence[float],
    demand: Table,
    extent: Table,
    least_extent: float,
    capacity: Table,
    gate: Table,
    gate_factor: float | None,
    gate_power: float,
) -> dict[str, list[float | None]]:
    """Go along `columns` (values of y) for each of `rows` (values of x).

    `demand`, `extent` and `gate` are tables on the plan `xs` by `ys`. Each is read twice, from its quadratic fit and
    bilinearly. `capacity` is a curve of [extent, capacity] points. In both readings, a *cleared* point has a demand
    within the curve's lower bound; an *exceeded* one has a demand above its upper bound, and a gate of at most
    gate_factor · x^gate_power (any gate, without a factor).

    Gives three lists with an item a row: `cleared`, the last y before the first that is not; `gate`, the smaller
    reading there; and `exceeded`, the first such y. An item is None where there is no such point.
    """
    x, y = finite(rows), finite(columns)
    if x.size * y.size > MAX_POINTS or least_extent <= 0:
        raise ValueError(f"a scan takes at most {MAX_POINTS} points, and a least extent above 0")
    mesh = Mesh(xs, ys, x, y)
    demands, gates = mesh.readings(demand), mesh.readings(gate)
    low, high = _bounds(capacity, np.maximum(mesh.readings(extent), least_extent))
    cleared, exceeded = demands <= low * _SLACK, demands > high * _SLACK
    if gate_factor is not None:
        exceeded &= gates <= (gate_factor * x**gate_power * _SLACK)[:, None]
    cleared, exceeded = cleared[0] & cleared[1], exceeded[0] & exceeded[1]
    last = np.where(cleared.all(axis=1), y.size, cleared.argmin(axis=1)) - 1
    return {
        "cleared": _where(last >= 0, y[last]),
        "gate": _where(last >= 0, gates[:, np.arange(x.size), last].min(axis=0)),
        "exceeded": _where(exceeded.any(axis=1), y[exceeded.argmax(axis=1)]),
    }


def least_up_to(xs: Sequence[float], values: Sequence[float | None], limits: Sequence[float]) -> list[float | None]:
    """For each limit, the least of the values whose x, ascending, is not above it; None where there is none."""
    x = finite(xs)
    if len(values) != x.size or (np.diff(x) < -RELATIVE_TOLERANCE).any():
        raise ValueError("expected ascending xs, and a value for each")
    running = np.minimum.accumulate([np.inf, *(np.inf if value is None else value for value in values)])
    least = running[np.searchsorted(x, np.add(limits, RELATIVE_TOLERANCE))]
    return _where(np.isfinite(least), least)


def _bounds(curve: Table, extents: Floats) -> tuple[Floats, Floats]:
    """The lower and upper bounds of the capacity at each extent.

    Between the curve's points both are its linear interpolation. Beyond its ends, the only assumption is that a greater
    extent neither raises the capacity nor lowers capacity × extent.
    """
    knots, capacities = finite(curve, (len(curve), 2)).T
    if (np.diff(knots) <= 0).any():
        raise ValueError("the points of a capacity curve must ascend")
    level = np.interp(extents, knots, capacities)
    return level * np.minimum(1, knots[-1] / extents), level * np.maximum(1, knots[0] / extents)


def _where(exists: NDArray[np.bool_], values: Floats) -> list[float | None]:
    return [value if there else None for there, value in zip(exists.tolist(), values.tolist(), strict=True)]

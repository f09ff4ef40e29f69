"""Fits and interpolates a quantity tabulated on a 3 × 3 grid of equally spaced x (rows) and y (columns)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["quadratic_fit"]

Floats = NDArray[np.float64]
Table = Sequence[Sequence[float]]

_LEVELS = np.array([-1.0, 0.0, 1.0])
_DEGREES = np.arange(3)
_POWERS = _LEVELS[:, None] ** _DEGREES
# Of the nine products xⁱ·yʲ, a quadratic keeps those with i + j ≤ 2.
_TERMS = np.add.outer(_DEGREES, _DEGREES) <= 2
_LEAST_SQUARES = np.linalg.pinv(np.kron(_POWERS, _POWERS)[:, _TERMS.ravel()])


def quadratic_fit(xs: Sequence[float], ys: Sequence[float], table: Table) -> dict[str, float]:
    """The least-squares c0 + c1·x + c2·y + c11·x² + c22·y² + c12·x·y, and its worst residual in per cent."""
    values = finite(table, (3, 3))
    if not values.all():
        raise ValueError("a residual in per cent needs a table without zeros")
    coded = _coded_fit(values)
    c = _decoding(xs).T @ coded @ _decoding(ys)
    residual = np.abs((_POWERS @ coded @ _POWERS.T - values) / values).max()
    fit = {"c0": c[0, 0], "c1": c[1, 0], "c2": c[0, 1], "c11": c[2, 0], "c22": c[0, 2], "c12": c[1, 1]}
    return {name: float(value) for name, value in (fit | {"residual_pct": 100 * residual}).items()}


class Mesh:
    """The points `rows` × `columns` inside the grid.

    Both interpolations are separable, so each is two matrix products.
    """

    def __init__(self, xs: Sequence[float], ys: Sequence[float], rows: Floats, columns: Floats) -> None:
        self._rows, self._columns = _weights(xs, rows), _weights(ys, columns).transpose(0, 2, 1)

    def readings(self, table: Table) -> Floats:
        """Values indexed by method, row and column.

        Method 0 is the quadratic fit and method 1 is bilinear interpolation.
        """
        values = finite(table, (3, 3))
        both: Floats = self._rows @ np.array([_coded_fit(values), values]) @ self._columns
        return both


def finite(numbers: ArrayLike, shape: tuple[int, ...] | None = None) -> Floats:
    """The numbers as a finite array of that shape, by default a non-empty list. Raises ValueError otherwise."""
    array = np.asarray(numbers, dtype=np.float64)
    if array.shape != (shape or (max(array.size, 1),)) or not np.isfinite(array).all():
        raise ValueError(f"expected {' × '.join(map(str, shape)) if shape else 'a list of'} finite numbers")
    return array


def _coded_fit(values: Floats) -> Floats:
    """The coefficient of uⁱ·vʲ at [i, j], where u and v run from -1 to 1 over the plan."""
    coefficients = np.zeros((3, 3))
    coefficients[_TERMS] = _LEAST_SQUARES @ values.ravel()
    return coefficients


def _centre_and_step(levels: Sequence[float]) -> tuple[float, float]:
    low, middle, high = finite(levels, (3,)).tolist()
    if not low < middle < high or abs(low + high - 2 * middle) > 1e-5:
        raise ValueError("a plan needs three ascending, equally spaced levels")
    return middle, (high - low) / 2


def _decoding(levels: Sequence[float]) -> Floats:
    """Row i holds the i-th power of the coded variable as a polynomial in the natural one."""
    centre, step = _centre_and_step(levels)
    a, b = -centre / step, 1 / step
    return np.array([[1, 0, 0], [a, b, 0], [a * a, 2 * a * b, b * b]])


def _weights(levels: Sequence[float], points: Floats) -> Floats:
    """For each point, the powers of its coded value, and its linear share of each level."""
    centre, step = _centre_and_step(levels)
    if points.min() < levels[0] - 1e-9 or points.max() > levels[2] + 1e-9:
        raise ValueError("a point lies outside the plan")
    coded = (points - centre) / step
    powers = [np.ones_like(coded), coded, coded * coded]
    return np.array([powers, [np.interp(points, levels, unit) for unit in np.eye(3)]]).transpose(0, 2, 1)

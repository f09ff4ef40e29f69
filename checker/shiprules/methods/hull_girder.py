"""The plastic moment and the moment-curvature curve of a hull girder section made of point elements."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache

import numpy as np

from shiprules.methods.load_shortening import Array, Buckling, Corners, Plates, Rows, Stiffeners, column

__all__ = ["moment_curve", "peak_state", "plastic_moment"]

MAX_ELEMENTS = 5000
MAX_STEPS = 2000
_KN_PER_MN = 1000

# Step sizes and tolerance in the search for the neutral axis, as fractions of the section's depth.
_FIRST_STRIDE, _LONGEST_STRIDE, _TOLERANCE = 1e-3, 1e-2, 1e-8

_FrozenRows = tuple[tuple[tuple[str, float], ...], ...]


def plastic_moment(heights: Sequence[float], forces: Sequence[float]) -> float:
    """The least sum of force times distance from an axis, which then lies at the weighted median of the heights."""
    z, force = np.array(heights, dtype=float), np.array(forces, dtype=float)
    if z.ndim != 1 or z.shape != force.shape or not z.size or not np.isfinite([z, force]).all() or (force <= 0).any():
        raise ValueError("expected one positive force for each height")
    order = np.argsort(z)
    axis = z[order][np.searchsorted(np.cumsum(force[order]), force.sum() / 2)]
    return float((force * np.abs(z - axis)).sum())


def moment_curve(
    corners: Rows,
    plates: Rows,
    stiffeners: Rows,
    *,
    sagging: bool,
    modulus: float,
    buckling: Mapping[str, float],
    curvature_step: float,
    steps: int,
    stop_ratio: float,
) -> list[float]:
    """The moment in kN·m at each multiple of `curvature_step` (1/m) from zero, by the incremental-iterative method.

    Every element has its height `z` in m, its `area` in m² and what its class in `load_shortening` reads, and
    `buckling` has the members of `Buckling`. The curve ends after `steps` steps, or once the moment has fallen below
    `stop_ratio` of its peak.
    """
    options = _options(sagging, modulus, buckling, curvature_step, steps, stop_ratio)
    return [moment for _, moment in _bending(_frozen(corners, plates, stiffeners), *options)]


def peak_state(
    corners: Rows,
    plates: Rows,
    stiffeners: Rows,
    *,
    sagging: bool,
    modulus: float,
    buckling: Mapping[str, float],
    curvature_step: float,
    steps: int,
    stop_ratio: float,
) -> dict[str, float | list[float]]:
    """The section at the peak of `moment_curve`: its `curvature`, the height of its `axis`, and its `stresses`.

    The stresses are in MPa, positive in compression, in the order of the corners, the plates and the stiffeners.
    """
    options = _options(sagging, modulus, buckling, curvature_step, steps, stop_ratio)
    states = _bending(_frozen(corners, plates, stiffeners), *options)
    step, (axis, _) = max(enumerate(states), key=lambda each: each[1][1])
    section = _Section((corners, plates, stiffeners), sagging, modulus, Buckling(**buckling))
    stresses = section.stresses(step * curvature_step, axis).tolist()
    return {"curvature": step * curvature_step, "axis": axis if sagging else -axis, "stresses": stresses}


def _frozen(*kinds: Rows) -> tuple[_FrozenRows, ...]:
    if not 2 <= sum(map(len, kinds)) <= MAX_ELEMENTS:
        raise ValueError(f"expected from 2 to {MAX_ELEMENTS} elements")
    return tuple(tuple(tuple(row.items()) for row in rows) for rows in kinds)


def _options(
    sagging: bool, modulus: float, buckling: Mapping[str, float], curvature_step: float, steps: int, stop_ratio: float
) -> tuple[bool, float, Buckling, float, int, float]:
    if not (1 <= steps <= MAX_STEPS and 0 <= stop_ratio <= 1 and 0 < modulus < np.inf and 0 < curvature_step < np.inf):
        raise ValueError(f"expected 1 to {MAX_STEPS} steps, a stop ratio from 0 to 1, and a positive modulus and step")
    return sagging, modulus, Buckling(**buckling), curvature_step, int(steps), stop_ratio


# A report bends the same section again for its chart, and for every load that it tries as a remedy.
@lru_cache(maxsize=2)
def _bending(
    kinds: tuple[_FrozenRows, ...],
    sagging: bool,
    modulus: float,
    buckling: Buckling,
    curvature_step: float,
    steps: int,
    stop_ratio: float,
) -> tuple[tuple[float, float], ...]:
    """The neutral axis and the moment at each step."""
    section = _Section([[dict(row) for row in rows] for rows in kinds], sagging, modulus, buckling)
    axes, moments = [float(np.average(section.z, weights=section.area))], [0.0]
    for step in range(1, steps + 1):
        axis, moment = section.bend(step * curvature_step, axes[-1])
        axes.append(axis)
        moments.append(moment)
        if moment < stop_ratio * max(moments):
            break
    return tuple(zip(axes, moments, strict=True))


class _Section:
    """For hogging the section is flipped, so that elements above the neutral axis are always in compression."""

    def __init__(self, kinds: Sequence[Rows], sagging: bool, modulus: float, buckling: Buckling) -> None:
        elements = [row for rows in kinds for row in rows]
        self.z = column(elements, "z", positive=False) * (1 if sagging else -1)
        self.area = column(elements, "area")
        self.bottom, self.top = float(self.z.min()), float(self.z.max())
        if self.bottom == self.top:
            raise ValueError("the elements are all at one height")
        heights = np.split(self.z, np.cumsum([len(rows) for rows in kinds])[:-1])
        self.groups = [
            (kind(rows, modulus, buckling), z)
            for kind, rows, z in zip((Corners, Plates, Stiffeners), kinds, heights, strict=True)
            if rows
        ]

    def stresses(self, curvature: float, axis: float) -> Array:
        return np.concatenate([group.stress(curvature * (z - axis)) for group, z in self.groups])

    def bend(self, curvature: float, last_axis: float) -> tuple[float, float]:
        """The neutral axis and the moment at this curvature."""

        @cache
        def forces(axis: float) -> Array:
            return self.area * self.stresses(curvature, axis)

        axis = self._nearest_balance(lambda axis: float(forces(axis).sum()), last_axis)
        return axis, _KN_PER_MN * float((forces(axis) * (self.z - axis)).sum())

    def _nearest_balance(self, excess: Callable[[float], float], start: float) -> float:
        """Walk from `start` the way the excess of compression points, until it changes sign.

        A buckled section can balance at several heights, and a search over the whole depth would jump between them.
        """
        from scipy.optimize import brentq

        depth, direction = self.top - self.bottom, float(np.sign(excess(start)))
        near, stride = start, _FIRST_STRIDE * depth
        while direction and (far := min(max(near + direction * stride, self.bottom), self.top)) != near:
            if direction * excess(far) <= 0:
                return float(brentq(excess, near, far, xtol=_TOLERANCE * depth))
            near, stride = far, min(2 * stride, _LONGEST_STRIDE * depth)
        return near

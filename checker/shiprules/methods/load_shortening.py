"""Stress against strain for the elements of a hull girder, in mm and MPa, in the forms of IACS UR S11A, Annex 3.

Each class holds the elements of one kind as arrays, so that one call gives the stress in all of them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Rows = Sequence[Mapping[str, float]]

# The curves divide by the strain, so it is kept above this value, at which the stress is negligible.
_LEAST_RELATIVE_STRAIN = 1e-12


@dataclass(frozen=True, slots=True)
class Buckling:
    """The coefficients of the curves, which the rule gives."""

    linear: float
    quadratic: float
    compact: float
    transverse: float
    elastic: float
    plasticity: float

    def buckled_share(self, beta: Array) -> Array:
        return self.linear / beta - self.quadratic / beta**2

    def effective_share(self, beta: Array) -> Array:
        """The share of a plate's width that still bears load, at the slenderness `beta`."""
        return np.where(beta > self.compact, self.buckled_share(beta), 1)

    def corrected(self, stress: Array, yield_stress: Array, relative: Array) -> Array:
        """An elastic buckling stress with the Johnson-Ostenfeld correction for plasticity."""
        ratio = stress / (yield_stress * relative)
        plastic = 1 - self.plasticity / np.maximum(ratio, self.elastic)
        return yield_stress * np.where(ratio <= self.elastic, ratio, plastic)


def column(rows: Rows, name: str, *, positive: bool = True) -> Array:
    """The named member of every row, as an array."""
    if any(name not in row for row in rows):
        raise ValueError(f"an element has no {name}")
    values = np.array([row[name] for row in rows], dtype=float)
    if not np.isfinite(values).all() or (positive and (values <= 0).any()):
        raise ValueError(f"{name} must be a {'positive' if positive else 'finite'} number in every element")
    return values


class Corners:
    """Hard corners, which yield and never buckle. Any element in tension behaves in the same way."""

    def __init__(self, rows: Rows, modulus: float, buckling: Buckling) -> None:
        self.modulus, self.buckling = modulus, buckling
        self.yield_stress = column(rows, "yield_stress")

    def stress(self, strain: Array) -> Array:
        """Shortening and compression are positive."""
        relative = np.maximum(np.abs(strain) * self.modulus / self.yield_stress, _LEAST_RELATIVE_STRAIN)
        return np.minimum(relative, 1) * np.where(strain > 0, self._strength(relative), -self.yield_stress)

    def _strength(self, relative: Array) -> Array:
        """The compressive stress over the edge function Φ, at a strain of `relative` times that at yield."""
        return self.yield_stress


class Plates(Corners):
    """Transversely framed plating."""

    def __init__(self, rows: Rows, modulus: float, buckling: Buckling) -> None:
        super().__init__(rows, modulus, buckling)
        short = column(rows, "panel_short")
        self.aspect = short / column(rows, "panel_long")
        self.slenderness = short / column(rows, "thickness") * np.sqrt(self.yield_stress / modulus)

    def _strength(self, relative: Array) -> Array:
        beta = self.slenderness * np.sqrt(relative)
        across = self.buckling.transverse * (1 + 1 / beta**2) ** 2
        share = self.aspect * self.buckling.buckled_share(beta) + (1 - self.aspect) * across
        return self.yield_stress * np.clip(share, 0, 1)


class Stiffeners(Corners):
    """Longitudinals with their plating, which fail as a column, by tripping or in the web, whichever is weakest."""

    def __init__(self, rows: Rows, modulus: float, buckling: Buckling) -> None:
        super().__init__(rows, modulus, buckling)
        self.plate_yield, self.stiffener_yield = column(rows, "plate_yield"), column(rows, "stiffener_yield")
        self.torsional_stress = column(rows, "torsional_stress")
        self.flat_bar_stress = column(rows, "flat_bar_stress", positive=False)
        self.span = column(rows, "span")
        width, self.thickness = column(rows, "width"), column(rows, "thickness")
        web_height, web_thickness = column(rows, "web_height"), column(rows, "web_thickness")
        flange_thickness = column(rows, "flange_thickness", positive=False)

        self.plate_area, self.web_area = width * self.thickness, web_height * web_thickness
        self.flange_area = column(rows, "flange_area", positive=False)
        self.stiffener_area = self.web_area + self.flange_area
        self.plate_slenderness = width / self.thickness * np.sqrt(self.plate_yield / modulus)
        self.web_slenderness = web_height / web_thickness * np.sqrt(self.stiffener_yield / modulus)

        # Moments of the stiffener's area about the plate's outer face.
        self.height = self.thickness + web_height + flange_thickness
        web_arm, flange_arm = self.thickness + web_height / 2, self.height - flange_thickness / 2
        self.first_moment = self.web_area * web_arm + self.flange_area * flange_arm
        self.second_moment = self.web_area * (web_arm**2 + web_height**2 / 12)
        self.second_moment += self.flange_area * (flange_arm**2 + flange_thickness**2 / 12)

    def _strength(self, relative: Array) -> Array:
        beta = self.plate_slenderness * np.sqrt(relative)
        effective_plate = self.buckling.effective_share(beta) * self.plate_area
        as_column = self._column_force(relative, beta, self.stiffener_area + effective_plate)
        tripping = self.buckling.corrected(self.torsional_stress, self.stiffener_yield, relative) * self.stiffener_area
        in_stiffener = np.minimum(tripping, self._web_force(relative)) + self.plate_yield * effective_plate
        return np.minimum(as_column, in_stiffener) / (self.plate_area + self.stiffener_area)

    def _column_force(self, relative: Array, beta: Array, effective_area: Array) -> Array:
        strip = self.plate_area / np.maximum(beta, 1)
        area = strip + self.stiffener_area
        centroid = (strip * self.thickness / 2 + self.first_moment) / area
        inertia = strip * self.thickness**2 / 3 + self.second_moment - area * centroid**2
        of_plate, of_stiffener = strip * centroid, self.stiffener_area * (self.height - centroid)
        yield_stress = (self.plate_yield * of_plate + self.stiffener_yield * of_stiffener) / (of_plate + of_stiffener)
        euler = np.pi**2 * self.modulus * inertia / (effective_area * self.span**2)
        return self.buckling.corrected(euler, yield_stress, relative) * effective_area

    def _web_force(self, relative: Array) -> Array:
        effective_web = self.buckling.effective_share(self.web_slenderness * np.sqrt(relative)) * self.web_area
        flanged = self.stiffener_yield * (effective_web + self.flange_area)
        flat = self.buckling.corrected(self.flat_bar_stress, self.stiffener_yield, relative) * self.web_area
        return np.where(self.flange_area > 0, flanged, flat)

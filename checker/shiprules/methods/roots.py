"""Finds where a function first falls to zero."""

from collections.abc import Callable

__all__ = ["positive_until"]


def positive_until(function: Callable[[float], float], low: float, high: float) -> float:
    """The least x from `low` to `high` at which the function is zero or less; `high` when there is none.

    The function may have one turning point in the range, as a parabola has. A dip below zero between two positive ends
    is then found however narrow it is, which a scan cannot promise.
    """
    from scipy.optimize import brentq, minimize_scalar

    if not low < high:
        raise ValueError("`low` must be less than `high`")
    if function(low) <= 0:
        return low
    end = high
    if function(high) >= 0:
        end = float(minimize_scalar(function, bounds=(low, high), method="bounded").x)
        if function(end) > 0:
            return high
    return float(brentq(function, low, end))

"""Finds where a function first falls to zero, or a test first changes its answer."""

from collections.abc import Callable
from itertools import pairwise

__all__ = ["edge", "positive_until"]

_MOST_STEPS = 1000
_MOST_BISECTIONS = 60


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


def edge(test: Callable[[float], bool], start: float, end: float, steps: int, tolerance: float) -> float | None:
    """The x nearest to the first change in the test's answer at which the test holds; null if it never changes.

    The search goes from `start` towards `end`, in either direction, in equal steps. It then bisects the step in which
    the answer changed until that is no wider than `tolerance`.
    """
    if not 1 <= steps <= _MOST_STEPS or tolerance <= 0:
        raise ValueError(f"`steps` must be from 1 to {_MOST_STEPS}, and `tolerance` above 0")
    at_start = test(start)
    points = [start + (end - start) * index / steps for index in range(int(steps) + 1)]
    changed = next((pair for pair in pairwise(points) if test(pair[1]) != at_start), None)
    if changed is None:
        return None
    holds, fails = changed if at_start else reversed(changed)
    for _ in range(_MOST_BISECTIONS):
        if abs(holds - fails) <= tolerance:
            break
        middle = (holds + fails) / 2
        holds, fails = (middle, fails) if test(middle) else (holds, middle)
    return holds

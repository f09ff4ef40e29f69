"""The nearest value of one number at which a verdict becomes `pass`.

A verdict need not be monotone: a thicker wall passes, and a still thicker one leaves the method's range. So the search
steps outward on both sides in growing strides, and looks between any two neighbours whose verdicts differ.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from heapq import merge
from math import exp

SIGNIFICANT_DIGITS = 4
_FIRST_STRIDE, _GROWTH, _LONGEST_STRIDE = 0.02, 1.6, 0.5
_MOST_STRIDES = 60


@dataclass(frozen=True, slots=True)
class Span:
    low: float
    high: float
    whole: bool = False

    def rounded(self, value: float) -> float:
        value = round(value) if self.whole else float(f"{value:.{SIGNIFICANT_DIGITS}g}")
        return max(self.low, min(value, self.high))


def nearest_pass(verdict_at: Callable[[float], str], current: float, span: Span) -> float | None:
    """The passing value nearest to `current`. Only rounded values are tried, so the answer is known to pass."""
    verdict_at = cache(verdict_at)
    if verdict_at(current) == "pass":
        return current
    best: float | None = None
    strides = merge(*(_strides(current, end, span) for end in (span.low, span.high)), key=lambda s: abs(s[0] - current))
    for near, far in strides:
        if best is not None and abs(near - current) >= abs(best - current):
            break
        found = _first_pass(verdict_at, near, far, span, current)
        if found is not None and (best is None or abs(found - current) < abs(best - current)):
            best = found
    return best


def _strides(current: float, end: float, span: Span) -> Iterator[tuple[float, float]]:
    """Consecutive intervals from `current` to `end`.

    They grow by ratio for positive values, otherwise by difference.
    """
    sign, near, stride, distance = 1 if end > current else -1, current, _FIRST_STRIDE, 0.0
    by_ratio = current > 0 and end >= 0
    scale = abs(current) or min(1.0, (span.high - span.low) / 100)
    for count in range(1, _MOST_STRIDES + 1):
        distance += min(stride, _LONGEST_STRIDE)
        stride *= _GROWTH
        far = span.rounded(current * exp(sign * distance) if by_ratio else current + sign * scale * (exp(distance) - 1))
        far = end if count == _MOST_STRIDES or (by_ratio and far < current / 1e4) else far
        if sign * (far - near) > 0:
            yield near, far
            near = far
        if near == end:
            return


def _first_pass(
    verdict_at: Callable[[float], str], near: float, far: float, span: Span, current: float
) -> float | None:
    if verdict_at(near) == verdict_at(far):
        return None
    middle = span.rounded((near + far) / 2)
    if not min(near, far) < middle < max(near, far) or abs(far - near) < 1e-7 * (abs(current) or 1):
        return far if verdict_at(far) == "pass" else None
    found = _first_pass(verdict_at, near, middle, span, current)
    return _first_pass(verdict_at, middle, far, span, current) if found is None else found

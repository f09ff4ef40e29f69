"""Ordinary differential equations, integrated until a variable reaches a limit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from math import isfinite
from typing import Any

__all__ = ["run_until"]

# Each integrator with its limit on evaluations. The first handles stiff systems but can stall where a rate jumps.
_ATTEMPTS = (("LSODA", 8_000), ("RK45", 22_000))
_SAMPLES_A_STEP = 8


class _StalledError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class _Limit:
    """An event for scipy's integrator."""

    index: int
    value: float
    terminal: bool = True

    def __call__(self, time: float, state: Any) -> float:
        return float(state[self.index]) - self.value


def run_until(
    rates: Callable[..., Sequence[float]], start: Mapping[str, float], limits: Mapping[str, float], duration: float
) -> dict[str, Any]:
    """Integrate from `start` until a variable reaches its limit, from either side, or `duration` has passed.

    `rates` takes the variables in the order of `start` and gives their time derivatives. The result holds `reached`
    (that variable's name, or None), `time`, and each variable's `final` and `least` value.
    """
    import numpy as np

    names = list(start)
    if not duration > 0 or not limits.keys() <= start.keys():
        raise ValueError("expected a positive duration, and limits on variables of the start")
    events = [_Limit(names.index(name), value) for name, value in limits.items()]
    runs = (_integrated(rates, list(start.values()), events, duration, *attempt) for attempt in _ATTEMPTS)
    run = next((each for each in runs if each and each.success and np.isfinite(each.y).all()), None)
    if run is None:
        raise ValueError("the integration did not finish within its limit on evaluations")
    # A variable's minimum may lie between two steps of the integrator.
    states = run.sol(np.linspace(run.t[:-1], run.t[1:], _SAMPLES_A_STEP + 1).ravel())
    return {
        "reached": next((name for name, times in zip(limits, run.t_events or (), strict=True) if len(times)), None),
        "time": float(run.t[-1]),
        "final": dict(zip(names, run.y[:, -1].tolist(), strict=True)),
        "least": dict(zip(names, states.min(axis=1).tolist(), strict=True)),
    }


def _integrated(
    rates: Callable[..., Sequence[float]],
    start: list[float],
    events: list[_Limit],
    duration: float,
    method: Any,
    most: int,
) -> Any:
    from scipy.integrate import solve_ivp

    evaluations = count(1)

    def derivatives(time: float, state: Any) -> Sequence[float]:
        if next(evaluations) > most:
            raise _StalledError
        values = rates(*state.tolist())
        if len(values) != len(start) or not all(map(isfinite, values)):
            raise ValueError("expected one rate for each variable, and each finite")
        return values

    try:
        return solve_ivp(
            derivatives, (0, duration), start, method, events=events, dense_output=True, rtol=1e-7, atol=1e-8
        )
    except _StalledError:
        return None

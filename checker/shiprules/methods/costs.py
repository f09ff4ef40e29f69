"""The budget cost of calling each numerical method, in addition to the cost of reading its arguments."""

from collections.abc import Callable, Mapping
from functools import cache
from inspect import Signature, signature
from typing import Any

_ANY_CALL = 200


def _cost_of_bending(given: Mapping[str, Any]) -> float:
    elements = sum(len(given[kind]) for kind in ("corners", "plates", "stiffeners"))
    return float(min(given["steps"], 2000) * (500 + elements / 2))


_COSTS: dict[str, Callable[[Mapping[str, Any]], float]] = {
    "capacity_scan.scan": lambda given: 1000 + len(given["rows"]) * len(given["columns"]) / 4,
    "hull_girder.moment_curve": _cost_of_bending,
    "hull_girder.peak_state": _cost_of_bending,
    "matching.assign": lambda given: 500 + min(len(given["allowed"]), 200) ** 3 / 30,
    "motion.run_until": lambda given: 2000,
}


def cost_of(method: Callable[..., Any], arguments: list[Any], keywords: dict[str, Any]) -> int:
    cost = _COSTS.get(f"{method.__module__.rpartition('.')[2]}.{method.__name__}")
    if cost is None:
        return _ANY_CALL
    return max(_ANY_CALL, int(cost(_signature(method).bind(*arguments, **keywords).arguments)))


@cache
def _signature(method: Callable[..., Any]) -> Signature:
    return signature(method)

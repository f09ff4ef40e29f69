"""The whole EEDI check of a mapping, beside GoRules ZEN on the bare tanker formula."""

import json
import random
from collections.abc import Callable
from statistics import median
from time import perf_counter
from typing import Any

import zen

import shiprules

SHIPS, ROUNDS = 1000, 31

STEPS = {
    "p_me": "0.75 * mcr",
    "p_ae": "mcr < 10000 ? 0.05 * mcr : 0.025 * mcr + 250",
    "attained": "($.p_me * 3.114 * sfc_me + $.p_ae * 3.206 * sfc_ae) / (dwt * speed)",
    "required": "0.8 * 1218.8 / dwt ^ 0.488",
}


def particulars() -> list[dict[str, float]]:
    chance = random.Random(1)
    return [
        {
            "dwt": (dwt := round(chance.uniform(20_000, 300_000))),
            "mcr": round(chance.uniform(14, 24) * dwt**0.56),
            "sfc_me": round(chance.uniform(160, 185), 1),
            "sfc_ae": round(chance.uniform(190, 220), 1),
            "speed": round(chance.uniform(13, 16), 1),
        }
        for _ in range(SHIPS)
    ]


def tanker(number: int, ship: dict[str, float]) -> dict[str, Any]:
    return {
        "name": f"Tanker {number}",
        "ship_type": "tanker",
        "dates": {"contract": "2021-03-01", "delivery": "2023-06-01"},
        "hull": {"deadweight_t": ship["dwt"]},
        "machinery": {
            "main_engines": [{"mcr_kw": ship["mcr"], "sfc_g_kwh": ship["sfc_me"], "fuel": "hfo"}],
            "auxiliary": {"sfc_g_kwh": ship["sfc_ae"], "fuel": "diesel"},
        },
        "energy": {"reference_speed_knots": ship["speed"]},
    }


def zen_decision() -> Any:
    expressions = [{"id": key, "key": key, "value": value} for key, value in STEPS.items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "eedi", "name": "eedi", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "1", "sourceId": "in", "targetId": "eedi"},
            {"id": "2", "sourceId": "eedi", "targetId": "out"},
        ],
    }
    return zen.ZenEngine().create_decision(json.dumps(graph))


def microseconds_each(work: Callable[[Any], Any], items: list[Any]) -> float:
    start = perf_counter()
    for item in items:
        work(item)
    return (perf_counter() - start) / len(items) * 1e6


def main() -> None:
    ships, decision = particulars(), zen_decision()
    vessels = [tanker(number, ship) for number, ship in enumerate(ships)]

    def check(vessel: dict[str, Any]) -> shiprules.Result:
        return shiprules.check(vessel, only=["energy.eedi"])

    for ship, vessel in zip(ships, vessels, strict=True):
        ours, theirs = check(vessel).findings[0].values, decision.evaluate(ship)["result"]
        if any(abs(ours[key] / theirs[key] - 1) > 1e-6 for key in STEPS):
            raise SystemExit(f"the two disagree on {ship}")
    # Rounds alternate, so that a busy moment falls on both.
    rounds = [(microseconds_each(check, vessels), microseconds_each(decision.evaluate, ships)) for _ in range(ROUNDS)]
    own, peer = map(median, zip(*rounds, strict=True))
    ratio = median(ours / theirs for ours, theirs in rounds)
    print(f"EEDI check of a mapping: {own:.0f} µs a vessel, {ratio:.2f} times the {peer:.0f} µs of ZEN (at most 1)")


if __name__ == "__main__":
    main()

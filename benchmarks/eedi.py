"""Times the whole EEDI check of a mapping, compared with GoRules ZEN and OpenFisca on the tanker formula alone."""

import random
from collections.abc import Callable, Sequence
from statistics import median
from time import process_time
from typing import Any

import shiprules
from support.eedi_peers import Numbers, OpenFisca, zen_decision
from support.measuring import compared

SHIPS, ROUNDS = 1000, 15
CARBON = {"hfo": 3.114, "lfo": 3.151, "diesel": 3.206}
REDUCTION_BY_CONTRACT_YEAR = {2013: 0.0, 2016: 0.1, 2018: 0.1, 2020: 0.2, 2021: 0.2, 2023: 0.2, 2025: 0.3, 2026: 0.3}


def tanker(number: int) -> tuple[dict[str, Any], Numbers]:
    """An invented ship as a vessel mapping, and as the numbers that the peers take."""
    chance = random.Random(number)
    dwt, engines = round(chance.uniform(20_000, 300_000)), chance.choice([1, 1, 2])
    year, fuel = chance.choice(list(REDUCTION_BY_CONTRACT_YEAR)), chance.choice(list(CARBON))
    mcr = round(chance.uniform(14, 24) * dwt**0.56 / engines)
    sfc_me, sfc_ae, speed = (round(chance.uniform(*ends), 1) for ends in ((160, 185), (190, 220), (13, 16)))
    vessel = {
        "name": f"Tanker {number}",
        "ship_type": "tanker",
        "dates": {"contract": f"{year}-03-01", "delivery": f"{year + 2}-{chance.randint(1, 12):02}-01"},
        "hull": {"deadweight_t": dwt},
        "machinery": {
            "main_engines": [{"count": engines, "mcr_kw": mcr, "sfc_g_kwh": sfc_me, "fuel": fuel}],
            "auxiliary": {"sfc_g_kwh": sfc_ae, "fuel": "diesel"},
        },
        "energy": {"reference_speed_knots": speed},
    }
    numbers = {"dwt": dwt, "mcr": engines * mcr, "c_f": CARBON[fuel], "sfc_me": sfc_me, "sfc_ae": sfc_ae}
    return vessel, numbers | {"speed": speed, "reduction": REDUCTION_BY_CONTRACT_YEAR[year]}


def check(vessel: dict[str, Any]) -> shiprules.Result:
    return shiprules.check(vessel, only=["energy.eedi"])


def microseconds_each(work: Callable[[Any], Any], items: Sequence[Any]) -> float:
    start = process_time()
    for item in items:
        work(item)
    return (process_time() - start) / len(items) * 1e6


def main() -> None:
    vessels, ships = map(list, zip(*map(tanker, range(SHIPS)), strict=True))
    decision, openfisca = zen_decision(), OpenFisca()
    arrays = openfisca.simulate(ships)
    for index, (vessel, ship) in enumerate(zip(vessels, ships, strict=True)):
        ours, zen = check(vessel).findings[0].values, decision.evaluate(ship)["result"]
        # OpenFisca works in single precision.
        if any(abs(ours[key] / theirs - 1) > 1e-5 for key in arrays for theirs in (zen[key], arrays[key][index])):
            raise SystemExit(f"the engines disagree on {vessel}")

    own, peer, ratio = compared(
        lambda: microseconds_each(check, vessels), lambda: microseconds_each(decision.evaluate, ships), ROUNDS
    )
    print(f"EEDI check of a mapping: {own:.0f} µs a vessel, {ratio:.2f} times the {peer:.0f} µs of ZEN (at most 1)")
    singly = median(microseconds_each(openfisca.simulate, [[ship] for ship in ships]) for _ in range(3))
    at_once = median(microseconds_each(openfisca.simulate, [ships]) / SHIPS for _ in range(ROUNDS))
    print(f"OpenFisca: {singly:.0f} µs a vessel one by one, {at_once:.1f} µs with all in one simulation")


if __name__ == "__main__":
    main()

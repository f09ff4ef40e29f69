"""The example vessels, and invented ones of any size."""

from itertools import cycle, islice
from pathlib import Path
from typing import Any

import yaml

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
_MEMBER_LISTS = ("plates", "frames", "stringers", "web_frames")
_SIZES = ("thickness_mm", "section_modulus_cm3", "web_height_mm")
_PORTS = ("Darwin", "Dundee", "Gothenburg", "Hong Kong", "Kobe", "Lulea", "Malta", "Milford Haven", "Surigao", "Riga")


def example(name: str) -> dict[str, Any]:
    vessel: dict[str, Any] = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    return vessel


def with_members(name: str, hull_key: str, count: int) -> dict[str, Any]:
    """The example ship with its members repeated. Their sizes vary from 0.95 to 1.25 times, so that some fail."""
    vessel = example(name)
    hull = vessel["ice"][hull_key]
    originals = [(key, member) for key in _MEMBER_LISTS for member in hull.pop(key, ())]
    for index, (key, member) in enumerate(islice(cycle(originals), count)):
        scale = 0.95 + 0.3 * (index * 7 % 31) / 30
        sizes = {size: round(member[size] * scale, 1) for size in _SIZES if size in member}
        hull.setdefault(key, []).append(member | sizes | {"name": f"Member {index + 1}"})
    return vessel


def with_loading_conditions(count: int) -> dict[str, Any]:
    """The ferry with its conditions repeated, each a tonne lighter than the one before."""
    vessel = example("ferry")
    repeated = islice(cycle(vessel["stability"]["loading_conditions"]), count)
    vessel["stability"]["loading_conditions"] = [
        each | {"name": f"Condition {index + 1}", "displacement_t": each["displacement_t"] - index}
        for index, each in enumerate(repeated)
    ]
    return vessel


def with_port_calls(count: int) -> dict[str, Any]:
    """A vessel with many different port calls, some of which have too few tugs."""
    calls = [
        {
            "name": f"Call {number + 1}",
            "port": port,
            "movement": "departure" if number % 3 else "arrival",
            "tide": "flood",
            "berthing_side": "port",
            "windage_area_m2": 2500 + number,
            "draught_m": 6 + number / 200,
            "wind_knots": 5 + number % 31,
            "tugs": [{"bollard_pull_tf": 30 + number % 37 + tug, "power_kw": 3000} for tug in range(1 + number % 4)],
        }
        for number, port in zip(range(count), cycle(_PORTS))
    ]
    return {
        "name": "Liner",
        "ship_type": "container_ship",
        "hull": {"length_oa_m": 180, "breadth_m": 28, "draught_m": 10, "deadweight_t": 25_000, "gross_tonnage": 19_000},
        "machinery": {"bow_thruster_kw": 900, "stern_thruster_kw": 0, "propellers": {"count": 1}},
        "port_calls": calls,
    }

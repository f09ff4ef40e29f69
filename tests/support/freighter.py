"""The example freighter, with a model test and a floe added so that every field of ice propulsion is read."""

import yaml

from shiprules.common.paths import split_path, with_value
from support import EXAMPLES

MODEL_TEST = {
    "name": "Tank",
    "scale": 50,
    "model_thickness_m": 0.01,
    "concentration_tenths": 10,
    "ice_density_t_m3": 0.92,
    "static_n": 0.5,
    "points": [
        {"speed_m_s": 0.4, "total_n": 1.6, "open_water_n": 0.4},
        {"speed_m_s": 0.8, "total_n": 4, "open_water_n": 1.4},
    ],
}
FLOE = {
    "length_m": 100,
    "width_m": 40,
    "static_kn": 600,
    "slope_kn_per_knot": 50,
    "pack_force_kn": 100,
    "opening_coefficients": [-0.8, 0, 0],
    "side_force_ratio": 1.5,
    "drag_coefficient": 1.2,
    "ship_added_mass": 0.1,
    "floe_added_mass": 0.2,
}

FREIGHTER = yaml.safe_load((EXAMPLES / "ia_freighter.yaml").read_text(encoding="utf-8"))
FREIGHTER["ice"]["model_tests"] = [MODEL_TEST]
FREIGHTER["ice"]["conditions"].append({"name": "Broken ice", "kind": "broken", "thickness_m": 0.5, "speed_knots": 5})
FREIGHTER["ice"]["convoys"][0] |= {"thickness_m": 0.5, "speed_knots": 5, "floe": FLOE}


def freighter(changes):
    """The freighter with these paths set; None removes one."""
    vessel = FREIGHTER
    for path, value in changes.items():
        vessel = with_value(vessel, split_path(path), value)
    return vessel

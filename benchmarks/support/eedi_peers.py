"""The four-step tanker EEDI formula in two general rule engines. Both get prepared numbers, including the phase."""

import json
from collections.abc import Callable
from typing import Any

import numpy as np
import zen
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

Numbers = dict[str, float]

INPUTS = ("dwt", "mcr", "c_f", "sfc_me", "sfc_ae", "speed", "reduction")
ZEN_STEPS = {
    "p_me": "0.75 * mcr",
    "p_ae": "mcr < 10000 ? 0.05 * mcr : 0.025 * mcr + 250",
    "attained": "($.p_me * c_f * sfc_me + $.p_ae * 3.206 * sfc_ae) / (dwt * speed)",
    "required": "(1 - reduction) * 1218.8 / dwt ^ 0.488",
}
OPENFISCA_STEPS: dict[str, Callable[[Callable[[str], Any]], Any]] = {
    "p_me": lambda v: 0.75 * v("mcr"),
    "p_ae": lambda v: np.where(v("mcr") < 10000, 0.05 * v("mcr"), 0.025 * v("mcr") + 250),
    "attained": lambda v: (
        (v("p_me") * v("c_f") * v("sfc_me") + v("p_ae") * 3.206 * v("sfc_ae")) / v("dwt") / v("speed")
    ),
    "required": lambda v: (1 - v("reduction")) * 1218.8 / v("dwt") ** 0.488,
}
YEAR = "2026"


def zen_decision() -> Any:
    """Returns a ZEN decision whose `evaluate` method takes one ship."""
    expressions = [{"id": key, "key": key, "value": value} for key, value in ZEN_STEPS.items()]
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


class OpenFisca:
    def __init__(self) -> None:
        ship = build_entity("ship", "ships", "A ship", is_person=True)
        self._system = TaxBenefitSystem([ship])
        for name in (*INPUTS, *OPENFISCA_STEPS):
            members = {"value_type": float, "entity": ship, "definition_period": DateUnit.YEAR}
            if name in OPENFISCA_STEPS:
                members["formula"] = _formula(name)
            self._system.add_variable(type(name, (Variable,), members))

    def simulate(self, ships: list[Numbers]) -> dict[str, Any]:
        """An array for each step, from one simulation of all the ships."""
        simulation = SimulationBuilder().build_default_simulation(self._system, len(ships))
        for name in INPUTS:
            simulation.set_input(name, YEAR, np.array([ship[name] for ship in ships]))
        return {name: simulation.calculate(name, YEAR) for name in OPENFISCA_STEPS}


def _formula(name: str) -> Callable[[Any, Any], Any]:
    return lambda ships, period: OPENFISCA_STEPS[name](lambda other: ships(other, period))

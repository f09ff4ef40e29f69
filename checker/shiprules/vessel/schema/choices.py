"""The closed lists of values that several sections share."""

from typing import Literal

ShipType = Literal[
    "bulk_carrier", "gas_carrier", "tanker", "chemical_tanker", "container_ship", "general_cargo",
    "refrigerated_cargo", "combination_carrier", "lng_carrier", "vehicle_carrier", "roro_cargo", "roro_passenger",
    "cruise_passenger", "passenger", "livestock_carrier", "tug", "icebreaker", "offshore", "fishing", "submersible",
    "other",
]  # fmt: skip

IceClass = Literal[
    "none", "Ice1", "Ice2", "Ice3", "Arc4", "Arc5", "Arc6", "Arc7", "Arc8", "Arc9",
    "Icebreaker6", "Icebreaker7", "Icebreaker8", "Icebreaker9", "IC", "IB", "IA", "IA Super",
    "PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7",
]  # fmt: skip

Fuel = Literal["diesel", "lfo", "hfo", "propane", "butane", "ethane", "lng", "methanol", "ethanol"]
EuFuel = Literal[Fuel, "biodiesel", "hvo", "hydrogen", "ammonia"]

SteelGrade = Literal[
    "Ст3", "09Г2С", "16ГС", "20", "20К", "10", "12Х18Н10Т", "12Х18Н12Т", "10Х17Н13М2Т", "10Х17Н13М3Т",
    "08Х18Н10Т", "08Х18Н12Т", "08Х17Н13М2Т", "08Х17Н15М3Т",
]  # fmt: skip

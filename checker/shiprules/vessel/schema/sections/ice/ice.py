"""The `ice` section and its ice conditions. Hull strength and propulsion have their own modules."""

from typing import Literal

from shiprules.vessel.schema.fields import Named, Part, field, items, number
from shiprules.vessel.schema.sections.ice.baltic_hull import BalticHull
from shiprules.vessel.schema.sections.ice.polar_hull import PolarHull
from shiprules.vessel.schema.sections.ice.propulsion import Convoy, HullForm, ModelTest, Propulsion
from shiprules.vessel.schema.sections.ice.strength import BowSection, Regime

PolarisClass = Literal["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7", "IA Super", "IA", "IB", "IC", "none"]


class Condition(Named):
    kind: Literal["level", "brash_channel", "broken"] | None = field("Kind of ice")
    thickness_m: float | None = number(
        "Ice thickness", 0.01, 10, help="Ice up to this thickness; brash at mid-channel."
    )
    speed_knots: float | None = number("Intended speed", 0.1, 40)
    astern: bool | None = field("Going astern", default=False)
    escorted: bool | None = field("Escorted by an icebreaker", default=False)
    concentration_tenths: float | None = number("Concentration", 1, 10, default=10, help="Of broken ice.")
    floe_size_m: float | None = number(
        "Size of the largest floes",
        1,
        10_000,
        help="For broken ice, where it can allow a higher speed. In a brash channel the default is 5 m.",
    )
    season: Literal["winter_spring", "summer_autumn"] | None = field("Season", default="winter_spring")
    thrust_loss_pct: float | None = number(
        "Thrust lost in brash", 1, 90, or_zero=True, help="For a brash channel; write 0 for none."
    )


class Properties(Part):
    flexural_strength_kpa: float | None = number(
        "Flexural strength of the ice",
        100,
        3000,
        help="Stronger ice is the safe guess. Only the estimate of hull strength has a default, by thickness.",
    )
    crushing_pressure_mpa: float | None = number(
        "Crushing pressure on 1 m²",
        0.5,
        10,
        help="Choose it for the ice, not for the ship's class. By default it follows from the thickness.",
    )
    friction: float | None = number("Friction of ice on the hull", 0.01, 0.5, default=0.15)
    density_t_m3: float | None = number("Ice density", 0.7, 0.95, default=0.9)
    water_density_t_m3: float | None = number("Water density", 0.99, 1.04, default=1.025)
    elastic_modulus_mpa: float | None = number("Elastic modulus of ice", 500, 10_000, default=2000)
    air_temperature_c: float | None = number("Air temperature", -60, 10)


class Ice(Part):
    conditions: list[Condition] | None = items("Ice conditions")
    properties: Properties | None = field("Properties of the ice")
    bow_sections: list[BowSection] | None = items(
        "Bow sections", help="From stem to shoulder; three or four as a rule."
    )
    polaris_class: PolarisClass | None = field(
        "Class on the Polar Ship Certificate", help="By default it follows from ice_class."
    )
    regimes: list[Regime] | None = items("POLARIS ice regimes")
    hull_form: HullForm | None = field("Hull form at the ice waterlines")
    propulsion: Propulsion | None = field("Propulsion in ice")
    model_tests: list[ModelTest] | None = items("Model tests in broken ice")
    convoys: list[Convoy] | None = items("Escort plans")
    least_forward_draught_m: float | None = number(
        "Least forward draught in ice", 0.1, 35, help="At the forward perpendicular, on the lower ice waterline."
    )
    baltic_hull: BalticHull | None = field("Scantlings for a Finnish-Swedish class")
    polar_hull: PolarHull | None = field("Scantlings for a Polar Class")

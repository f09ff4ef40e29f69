# The attained index by the 2022 guidelines, for EEDI and EEXI.
uses: [energy/index, energy/boil_off, energy/dual_fuel, energy/factors_2022, energy/reference_lines_2022]

steps:
  p_shaft:
    label: Auxiliary power made by the main engines
    symbol: P_shaft
    unit: kW
    formula: min(0.75 * 0.75 * shaft_generator, p_ae)
  p_me_unlimited:
    label: Main-engine power of a diesel plant
    symbol: P_ME,0
    unit: kW
    detail: true
    formula: 0.75 * mcr - p_shaft
  has_shaft_machine_or_limit:
    label: Shaft generator, shaft motor or permanent limit
    hidden: true
    formula: shaft_generator > 0 or given(machinery.shaft_motor) or given(energy.propulsion_limit_kw)
  plant_has_no_method:
    label: The guidelines have no method for the plant
    hidden: true
    formula: plant == "hybrid" or (plant == "steam_turbine" and kind == "cruise_passenger")
  shaft_machine_has_no_method:
    label: A shaft machine or a permanent limit is given on a plant other than diesel
    hidden: true
    formula: plant != "diesel" and has_shaft_machine_or_limit

verdict_lists:
  other_plants:
    - when: plant_has_no_method
      verdict: review
      message: >-
        The guidelines give no method for this power plant on this type of ship. The Administration must agree one.

  shaft_machines:
    - when: shaft_machine_has_no_method
      verdict: review
      message: >-
        The method takes a shaft generator, a shaft motor or a propulsion limit on a diesel plant only. The
        Administration must agree a method for this plant.

not_checked:
  - text: Ammonia, hydrogen, and two different gas fuels on one ship
    clause: MEPC.364(79), 2.2.1
  - Hybrid propulsion

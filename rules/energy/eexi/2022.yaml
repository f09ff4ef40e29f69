id: energy.eexi
edition: 2022
in_force_from: 2022-11-01
title: Energy Efficiency Existing Ship Index (EEXI)
source: MARPOL Annex VI, regulations 19, 23 and 25; guidelines MEPC.350(78)
clause: MEPC.350(78), 2.2
standing: corroborated
uses: [energy/verified_eedi, energy/clauses_eexi]

sheet:
  requirement: The attained EEXI must not exceed the required EEXI.
  clause: Annex VI, regulation 25
  applies: It applies to a ship of this type of {least_tonnage} gross tonnage or more on international voyages.

tables:
  reductions:
    label: Reduction from the full size up, %
    clause: Annex VI, regulation 25, table 3 (table number unconfirmed)
    keys: [type, size]
    columns: [y]
    headings:
      type: Ship type
      size: "Deadweight, t (cruise ships: gross tonnage)"
      y: Reduction factor Y, %
    rows:
      - [[bulk_carrier, tanker],       x < 200000,           20]
      - [[bulk_carrier, tanker],       x >= 200000,          15]
      - [gas_carrier,                  x < 15000,            20]
      - [gas_carrier,                  x >= 15000,           30]
      - [container_ship,               x < 40000,            20]
      - [container_ship,               40000 <= x < 80000,   30]
      - [container_ship,               80000 <= x < 120000,  35]
      - [container_ship,               120000 <= x < 200000, 45]
      - [container_ship,               x >= 200000,          50]
      - [general_cargo,                any,                  30]
      - [refrigerated_cargo,           any,                  15]
      - [combination_carrier,          any,                  20]
      - [lng_carrier,                  any,                  30]
      - [vehicle_carrier,              any,                  15]
      - [[roro_cargo, roro_passenger], any,                  5]
      - [cruise_passenger,             any,                  30]

steps:
  has_amended_roro_line:
    label: The amended ro-ro line applies
    hidden: true
    formula: true
  full_reduction:
    label: Reduction from the full size up
    symbol: Y_full
    unit: "%"
    clause: Annex VI, regulation 25, table 3 (table number unconfirmed)
    detail: true
    formula: reductions[kind, size].y
  reduction_pct:
    replaces: true
    symbol: Y
    clause: Annex VI, regulation 25, table 3 (table number unconfirmed)
  is_diesel_cruise:
    label: Cruise ship with a diesel plant
    hidden: true
    formula: kind == "cruise_passenger" and plant == "diesel"
  has_required:
    label: There is a required value
    clause: Annex VI, regulation 25, table 3 (table number unconfirmed)
    detail: true
    formula: not is_diesel_cruise and size >= line.lower
  why_none_is_required:
    cases:
      - when: is_diesel_cruise
        text: for a cruise ship with a diesel plant
      - text: under a size of {line.lower}
  index_name: {text: EEXI}
  engines_can_be_chosen: {replaces: true, formula: false}
  limit_is_enough:
    hidden: true
    formula: step_of("energy.power_limit", "failed_trials") == []
  other_lines:
    hidden: true
    formula: "[]"

verdicts:
  - when: not has_reference_line
    verdict: not_applicable
    message: "{type_not_covered}"
  - include: exemptions
  - include: plants
  - include: other_plants
  - include: certificate
  - include: unworkable_plants
  - include: shaft_machines
  - include: two_gases
  - include: unworkable_limits
  - include: attained_value
  - include: dual_fuel
  - include: certificate_against_calculation
  - include: requirement

levers:
  - when: limit_is_enough
    advice: >-
      {step_of("energy.power_limit", "answer")} The finding “Engine power limit that meets EEXI” gives the assumptions
      behind this figure.
  - advice: >-
      To pass at the present power, the index must fall by {ceil(1000 * (1 - required / attained_strict)) / 10} %, for
      example with energy-saving devices or a fuel with less carbon.

not_checked:
  - text: Speeds from trials at another draught
    clause: MEPC.350(78), 2.2.3

not_checked_when:
  - when: any(given(engine.limited_mcr_kw) for engine in machinery.main_engines)
    text: An overridable limit together with a shaft motor, a permanent limit or a diesel-electric plant
    clause: MEPC.350(78), 2.2.1
  - when: ship_type in ["lng_carrier", "gas_carrier"]
    text: The deduction for excess boil-off gas
    clause: MEPC.350(78)

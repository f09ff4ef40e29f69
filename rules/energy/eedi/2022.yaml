id: energy.eedi
edition: 2022
in_force_from: 2022-04-01
source: MARPOL Annex VI, regulations 19, 22 and 24 (MEPC.328(76)); guidelines MEPC.364(79) with MEPC.410(84)
clause: MEPC.364(79), 2.1-2.2
standing: corroborated
uses:
  - energy/index_2022
  - energy/required_eedi
  - energy/weather
  - energy/clauses_2022
  - energy/container_reduction
  - energy/reduction_factors

sheet:
  clause: Annex VI, regulation 24.1

steps:
  phase_1_timetable:
    replaces: true
    standing: text
    formula: '"late" if kind != "passenger" and line.added_later else "usual"'
  phase_3_timetable:
    extends: true
    cases:
      - when: kind in ["container_ship", "general_cargo", "lng_carrier", "cruise_passenger"]
        formula: '"early"'
      - when: kind == "gas_carrier" and dwt >= 15000
        formula: '"early"'
  has_later_line:
    label: The line of a type added later applies
    standing: text
    hidden: true
    formula: phase >= 1
  has_amended_roro_line:
    label: The amended ro-ro line applies
    clause: MEPC.301(72)
    standing: text
    hidden: true
    formula: phase >= 2

verdicts:
  - include: covered_types
  - include: exemptions
  - include: plants
  - include: other_plants
  - include: new_ships
  - when: phase == 0 and (kind == "lng_carrier" or is_electric_cruise)
    verdict: not_applicable
    message: LNG carriers and diesel-electric cruise ships are covered from phase 1, and this ship is in phase 0.
  - include: unworkable_plants
  - include: shaft_machines
  - include: two_gases
  - include: attained_value
  - include: weather
  - include: dual_fuel
  - include: requirement

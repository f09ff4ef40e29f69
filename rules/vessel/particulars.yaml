# The particulars that the checks compare. Each is read only after its `has_` step has said that the file gives it.
uses: [shared/main_engines]

steps:
  ship_group:
    label: Group of ship types
    detail: true
    cases:
      - when: not given(ship_type)
        formula: 4
      - when: ship_type in ["bulk_carrier", "combination_carrier", "tanker", "chemical_tanker"]
        formula: 1
      - when: ship_type in ["gas_carrier", "lng_carrier", "container_ship", "general_cargo", "refrigerated_cargo"]
        formula: 2
      - when: ship_type in ["vehicle_carrier", "roro_cargo", "roro_passenger", "cruise_passenger"]
        formula: 3
      - formula: 4
  has_length:
    hidden: true
    formula: given(hull.length_bp_m) or given(hull.length_wl_m) or given(hull.length_oa_m)
  length:
    label: Length
    symbol: L
    unit: m
    detail: true
    cases:
      - {when: given(hull.length_bp_m), formula: hull.length_bp_m}
      - {when: given(hull.length_wl_m), formula: hull.length_wl_m}
      - formula: hull.length_oa_m
  stated_lengths:
    hidden: true
    formula: >-
      ([hull.length_oa_m] if given(hull.length_oa_m) else [])
      + ([hull.length_bp_m] if given(hull.length_bp_m) else [])
      + ([hull.length_wl_m] if given(hull.length_wl_m) else [])
      + ([midship_section.rule_length_m] if given(midship_section) and given(midship_section.rule_length_m) else [])
  has_size:
    hidden: true
    formula: given(hull.gross_tonnage) or (given(hull.deadweight_t) and ship_group <= 2)
  size:
    label: Size
    symbol: S
    detail: true
    cases:
      - when: not given(hull.gross_tonnage)
        formula: hull.deadweight_t
      - when: given(hull.deadweight_t) and ship_group <= 2
        formula: max(hull.deadweight_t, hull.gross_tonnage)
      - formula: hull.gross_tonnage
  has_mcr:
    hidden: true
    formula: given(machinery.main_engines) and known(mcr)
  has_electric_drive:
    hidden: true
    formula: given(machinery.power_plant) and machinery.power_plant in ["diesel_electric", "hybrid"]
  has_rated_power:
    hidden: true
    formula: given(machinery.propulsion_motors.output_kw) if has_electric_drive else has_mcr
  rated_power:
    label: Rated propulsion power
    symbol: P_rated
    unit: kW
    detail: true
    formula: machinery.propulsion_motors.output_kw if has_electric_drive else mcr
  power:
    label: Propulsion power after any permanent limit
    symbol: P
    unit: kW
    detail: true
    formula: min(rated_power, energy.propulsion_limit_kw) if given(energy.propulsion_limit_kw) else rated_power

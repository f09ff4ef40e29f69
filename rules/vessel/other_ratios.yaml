# Weights, measures and equipment against the main particulars.
uses: [vessel/particulars, vessel/ranges]

steps:
  displacement_box:
    of: [loading]
    label: Displacement over 1.025 × length × breadth × draught
    formula: loading.displacement_t / (1.025 * length * hull.breadth_m * hull.draught_m)
  weights_sum:
    label: Deadweight plus lightweight over displacement
    detail: true
    formula: (hull.deadweight_t + hull.lightweight_t) / hull.displacement_t
  lightweight_deadweight:
    label: Lightweight over deadweight
    detail: true
    formula: hull.lightweight_t / hull.deadweight_t
  # A ship encloses at most 1 / 0.22 m³ for each unit of gross tonnage.
  volume_tonnage:
    label: Cargo volume over gross tonnage
    detail: true
    formula: hull.cargo_volume_m3 / hull.gross_tonnage
  odd_displacements:
    hidden: true
    formula: >-
      [traced(displacement_box(loading)) for loading in [each
      for each in [hull] + (escort.loading_conditions if given(escort.loading_conditions) else [])
      if given(each.displacement_t) and is_unusual("displacement_box", displacement_box(each))][:1]]
  odd_weights:
    hidden: true
    formula: >-
      (odd_displacements if (given(hull.displacement_t) or given(escort))
      and given(hull.breadth_m) and given(hull.draught_m) and has_length else [])
      + ([traced(weights_sum)] if given(hull.lightweight_t) and given(hull.deadweight_t) and given(hull.displacement_t)
      and is_unusual("weights_sum", weights_sum) else [])
      + ([traced(lightweight_deadweight)] if given(hull.lightweight_t) and given(hull.deadweight_t) and ship_group <= 2
      and is_unusual("lightweight_deadweight", lightweight_deadweight) else [])
      + ([traced(volume_tonnage)] if given(hull.cargo_volume_m3) and given(hull.gross_tonnage)
      and is_unusual("volume_tonnage", volume_tonnage) else [])

  lengths:
    label: The greatest length given over the least
    detail: true
    formula: max(stated_lengths) / min(stated_lengths)
  draughts:
    of: [waterline]
    label: A draught in service over the summer draught
    formula: waterline.draught_m / hull.draught_m
  propeller_draught:
    label: Propeller diameter over draught
    detail: true
    formula: machinery.propellers.diameter_m / hull.draught_m
  odd_draughts:
    hidden: true
    formula: >-
      [traced(draughts(waterline)) for waterline in [each
      for each in [ice.hull_form] + (port_calls if given(port_calls) else [])
      if given(each.draught_m) and is_unusual("draughts", draughts(each))][:1]]
  odd_measures:
    hidden: true
    formula: >-
      ([traced(lengths)] if has_length and len(stated_lengths) > 1 and is_unusual("lengths", lengths) else [])
      + (odd_draughts if given(hull.draught_m) and (given(ice) or given(port_calls)) else [])
      + ([traced(propeller_draught)] if given(hull.draught_m) and given(machinery.propellers)
      and given(machinery.propellers.diameter_m) and is_unusual("propeller_draught", propeller_draught) else [])

  power_installed:
    of: [consumer]
    label: Power delivered over power installed
    cases:
      - when: consumer == "motors"
        formula: machinery.propulsion_motors.output_kw / mcr
      - when: given(machinery.shaft_motor.input_kw)
        formula: ice.propulsion.power_kw / (rated_power + machinery.shaft_motor.input_kw)
      - formula: ice.propulsion.power_kw / rated_power
  auxiliary_tonnage:
    label: Auxiliary power over gross tonnage
    detail: true
    formula: energy.auxiliary_power_kw / hull.gross_tonnage
  windage_length:
    of: [call]
    label: Windage area over length in metres
    formula: call.windage_area_m2 / length
  tug_pull:
    of: [tug]
    label: A tug's pull in tonnes for each 100 kW
    formula: 100 * tug.bollard_pull_tf / tug.power_kw
  odd_drive:
    hidden: true
    cases:
      - when: machinery.power_plant == "hybrid" or not has_rated_power
        formula: "[]"
      - when: has_electric_drive and has_mcr and is_unusual("power_installed", power_installed("motors"))
        formula: '[traced(power_installed("motors"))]'
      - when: given(ice.propulsion.power_kw) and is_unusual("power_installed", power_installed("ice"))
        formula: '[traced(power_installed("ice"))]'
      - formula: "[]"
  odd_calls:
    hidden: true
    formula: >-
      [traced(windage_length(call)) for call in [each for each in port_calls
      if given(each.windage_area_m2) and has_length and is_unusual("windage_length", windage_length(each))][:1]]
      + [traced(tug_pull(tug)) for tug in [each for call in port_calls if given(call.tugs) for each in call.tugs
      if given(each.bollard_pull_tf) and given(each.power_kw) and is_unusual("tug_pull", tug_pull(each))][:1]]
  odd_equipment:
    hidden: true
    formula: >-
      (odd_drive if given(ice) or has_electric_drive else [])
      + ([traced(auxiliary_tonnage)] if given(energy.auxiliary_power_kw) and given(hull.gross_tonnage)
      and given(ship_type) and ship_type in ["passenger", "roro_passenger", "cruise_passenger"]
      and is_unusual("auxiliary_tonnage", auxiliary_tonnage) else [])
      + (odd_calls if given(port_calls) else [])

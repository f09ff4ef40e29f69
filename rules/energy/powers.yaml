# The powers in the attained index. Each edition adds `p_shaft` and `p_me_unlimited`.
uses: [energy/ship, shared/main_engines]
expects:
  p_me_unlimited: the main engine power before any power limit, kW

steps:
  shaft_generator:
    label: Rated output of shaft generators
    symbol: G
    unit: kW
    detail: true
    formula: machinery.shaft_generator_kw
  motor_efficiency:
    label: Efficiency from generator to motor output
    symbol: η
    detail: true
    cases:
      - when: kind == "lng_carrier"
        clause: MEPC.411(84), 4.3.11
        standing: text
        formula: assume(machinery.propulsion_motors.efficiency, 0.913)
      - formula: machinery.propulsion_motors.efficiency
  is_electric_cruise:
    label: Diesel-electric cruise ship
    hidden: true
    formula: plant == "diesel_electric" and kind == "cruise_passenger"
  is_steam_lng_carrier:
    label: LNG carrier with steam turbines
    hidden: true
    formula: kind == "lng_carrier" and plant == "steam_turbine"
  has_permanent_limit:
    label: Propulsion power is permanently limited
    hidden: true
    formula: given(energy.propulsion_limit_kw) and energy.propulsion_limit_kw < mcr
  shaft_motor_is_combined:
    label: There is a shaft motor together with a shaft generator or a permanent limit
    hidden: true
    formula: given(machinery.shaft_motor) and (shaft_generator > 0 or given(energy.propulsion_limit_kw))
  p_pti:
    label: Power taken by shaft or propulsion motors
    symbol: P_PTI
    unit: kW
    cases:
      - when: is_electric_cruise
        formula: 0.75 * machinery.propulsion_motors.output_kw / motor_efficiency
      - when: given(machinery.shaft_motor)
        formula: 0.75 * machinery.shaft_motor.input_kw / machinery.shaft_motor.generator_efficiency
      - formula: 0
        because: there is none
  total_power:
    label: Total propulsion power
    symbol: S
    unit: kW
    detail: true
    sheet: inline
    cases:
      - when: kind == "lng_carrier" and plant == "diesel_electric"
        formula: machinery.propulsion_motors.output_kw
      - formula: mcr + p_pti / 0.75
  p_ae_estimate:
    label: Auxiliary power by formula
    symbol: P_AE,0
    unit: kW
    detail: true
    cases:
      - when: total_power < 10000
        formula: 0.05 * total_power
      - formula: 0.025 * total_power + 250
  p_ae:
    label: Auxiliary power
    symbol: P_AE
    unit: kW
    cases:
      # From the electric power table. A steam plant's own generators can make it 0.
      - when: kind in ["passenger", "cruise_passenger", "roro_passenger"] or is_steam_lng_carrier
        formula: energy.auxiliary_power_kw
        because: from the electric power table
      # An LNG carrier must state it, since its reliquefaction plant and compressors add to the formula's value.
      - when: kind == "lng_carrier" or given(energy.auxiliary_power_kw)
        formula: max(p_ae_estimate, energy.auxiliary_power_kw)
      - formula: p_ae_estimate
  p_me:
    label: Main-engine power
    symbol: P_ME
    unit: kW
    cases:
      - when: is_electric_cruise
        formula: 0
        because: the propulsion motors of a diesel-electric cruise ship count in its place
      - when: plant == "diesel_electric"
        formula: 0.83 * machinery.propulsion_motors.output_kw / motor_efficiency
        because: a diesel-electric plant
      - when: plant == "steam_turbine"
        formula: 0.83 * mcr
        because: a steam turbine plant
      - when: has_permanent_limit
        formula: 0.75 * energy.propulsion_limit_kw
        because: the power is permanently limited
      - formula: p_me_unlimited
  p_propulsion:
    label: Power at which the speed is taken
    symbol: P_prop
    unit: kW
    cases:
      - when: is_electric_cruise
        formula: 0.75 * machinery.propulsion_motors.output_kw
      - when: plant == "diesel_electric"
        formula: 0.83 * machinery.propulsion_motors.output_kw
      - when: given(machinery.shaft_motor)
        formula: p_me + 0.75 * machinery.shaft_motor.input_kw * machinery.shaft_motor.efficiency
      - formula: p_me
  p_eff:
    label: Propulsion power saved by innovations
    symbol: P_eff
    unit: kW
    cases:
      - when: given(energy.innovations)
        formula: sum(each.availability * each.power_kw for each in energy.innovations if each.kind == "propulsion")
      - formula: 0
        because: none is claimed
  p_ae_eff:
    label: Auxiliary power saved by innovations
    symbol: P_AEeff
    unit: kW
    cases:
      - when: given(energy.innovations)
        formula: sum(each.availability * each.power_kw for each in energy.innovations if each.kind == "auxiliary")
      - formula: 0
        because: none is claimed

verdict_lists:
  unworkable_plants:
    - when: shaft_motor_is_combined
      verdict: review
      message: >-
        The method takes no shaft motor together with a shaft generator or a propulsion limit. Give only the one that is
        in normal use at sea.

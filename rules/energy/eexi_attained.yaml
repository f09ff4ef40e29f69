# Where the attained EEXI departs from the attained EEDI: the speed, the approximations and the power limit.
uses: [energy/eexi_power_limit]

tables:
  averages:
    label: Average speed A·DWT^C, knots, and power D·DWT^F, kW, of the type
    keys: [type]
    columns: [A, C, D, F]
    headings:
      type: Ship type
    rows:
      - [bulk_carrier,        10.6585, 0.02706,  23.7510, 0.54087]
      - [gas_carrier,          7.4462, 0.07604,  21.4704, 0.59522]
      - [tanker,               8.1358, 0.05383,  22.8415, 0.55826]
      - [container_ship,       3.2395, 0.18294,   0.5042, 1.03046]
      - [general_cargo,        2.4538, 0.18832,   0.8816, 0.92050]
      - [refrigerated_cargo,   1.0600, 0.31518,   0.0272, 1.38634]
      - [combination_carrier,  8.1391, 0.05378,  22.8536, 0.55820]
      - [lng_carrier,         11.0536, 0.05030,  20.7096, 0.63477]
      - [vehicle_carrier,     16.6773, 0.01802, 262.7693, 0.39973]
      - [roro_cargo,           8.0793, 0.09123,  37.7708, 0.63450]
      - [roro_passenger,       4.1140, 0.19863,   9.1338, 0.91116]

steps:
  auxiliary_rate:
    extends: true
    cases:
      - when: energy.eexi_approximations and not given(machinery.auxiliary.sfc_g_kwh)
        clause: MEPC.350(78), 2.2.4-2.2.5
        formula: 3.114 * 215
        because: the approximation, since no consumption is given
  main_rate:
    extends: true
    cases:
      - when: energy.eexi_approximations and not given(engine.sfc_g_kwh) and not given(engine.limited_sfc_g_kwh)
        clause: MEPC.350(78), 2.2.4-2.2.5
        formula: 3.114 * 190
        because: the approximation, since no consumption is given
  consumption_is_approximated:
    label: A fuel consumption is approximated
    hidden: true
    formula: >-
      any(not (given(engine.sfc_g_kwh) or given(engine.limited_sfc_g_kwh) or given(engine.gas_mode) and gas_is_primary)
      for engine in listed_engines)
      or not (given(machinery.auxiliary.sfc_g_kwh) or given(machinery.auxiliary.gas_mode) and gas_is_primary)

  average_speed:
    label: Average speed of the type
    symbol: V_avg
    unit: knots
    formula: averages[kind].A * (min(dwt, 80000) if kind == "container_ship" else dwt) ** averages[kind].C
  average_power:
    label: Average power of the type
    symbol: MCR_avg
    unit: kW
    formula: averages[kind].D * (min(dwt, 95000) if kind == "container_ship" else dwt) ** averages[kind].F
  speed_source:
    extends: true
    cases:
      - when: has_limit and given(energy.limited_speed_knots)
        formula: '"given"'
      - when: has_limit and given(energy.speed_power_curve)
        formula: '"curve"'
      - when: has_limit and given(energy.reference_speed_knots)
        formula: '"scaled"'
      - when: >-
          not (given(energy.reference_speed_knots) or given(energy.speed_power_curve))
          and energy.eexi_approximations and plant == "diesel" and kind != "cruise_passenger"
        formula: '"approximated"'
  v_ref:
    extends: true
    cases:
      - when: speed_source == "given" and has_limit
        formula: energy.limited_speed_knots
        because: as given for the limited power
      - when: speed_source == "scaled"
        formula: energy.reference_speed_knots * (p_me / p_me_no_limit) ** (1 / 3)
        because: scaled to the limited power
      - when: speed_source == "approximated"
        formula: (average_speed - min(0.05 * average_speed, 1)) * (p_propulsion / (0.75 * average_power)) ** (1 / 3)
  roro_speed:
    replaces: true
    formula: rework(v_ref, has_limit=false) if has_limit else v_ref
  f_c:
    extends: true
    cases:
      - when: kind == "vehicle_carrier" and dwt / gt < 0.35
        clause: MEPC.350(78), 2.2.7
        formula: (dwt / gt / 0.35) ** -0.8

notes:
  - when: verdict == "pass" and worked(speed_source) and speed_source == "scaled"
    text: The file gives no speed at the limited power, so it is scaled from the reference speed.
  - when: worked(speed_source) and speed_source == "approximated"
    text: The file gives no speed, so it is approximated from the ship's type, size and power.
  - when: worked(attained) and energy.eexi_approximations and consumption_is_approximated
    text: Where the file gives no fuel consumption, 190 g/kWh is taken for a main engine and 215 for an auxiliary.

# Where the attained EEXI departs from the attained EEDI: the overridable power limit, and the approximations.
uses: [energy/index_2022]

tables:
  averages:
    label:
      en: Average speed A·DWT^C, knots, and power D·DWT^F, kW, of the type
      ru: Средние для типа скорость A·DWT^C, уз, и мощность D·DWT^F, кВт
    keys: [type]
    columns: [A, C, D, F]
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
  unlimited_load:
    label: {en: Share of MCR that counts with no limit, ru: Доля мощности без ограничения}
    symbol: k
    detail: true
    formula: 0.83 if plant == "steam_turbine" else 0.75
  is_limited:
    of: [engine]
    label: {en: The engine's limit lowers its power, ru: Ограничение снижает мощность двигателя}
    formula: given(engine.limited_mcr_kw) and 0.83 * engine.limited_mcr_kw < unlimited_load * engine.mcr_kw
  has_limit:
    label: {en: An overridable limit counts, ru: Учитывается снимаемое ограничение мощности}
    detail: true
    formula: any(is_limited(engine) for engine in listed_engines)
  engine_power:
    of: [engine]
    label: {en: Power of like engines, ru: Мощность одинаковых двигателей}
    symbol: P
    unit: kW
    cases:
      - when: is_limited(engine)
        formula: engine.count * 0.83 * engine.limited_mcr_kw
      - formula: engine.count * unlimited_load * engine.mcr_kw
  p_me:
    extends: true
    cases:
      - when: has_limit
        formula: sum(engine_power(engine) for engine in machinery.main_engines)
  share:
    extends: true
    cases:
      - when: has_limit
        formula: engine_power(engine) / p_me
  auxiliary_rate:
    extends: true
    cases:
      - when: energy.eexi_approximations and not given(machinery.auxiliary.sfc_g_kwh)
        formula: 3.114 * 215
  main_rate:
    extends: true
    cases:
      - when: energy.eexi_approximations and not given(engine.sfc_g_kwh) and not given(engine.limited_sfc_g_kwh)
        formula: 3.114 * 190
      - when: is_limited(engine)
        formula: fuels[engine.fuel].c_f * engine.limited_sfc_g_kwh

  average_speed:
    label: {en: Average speed of the type, ru: Средняя скорость для типа}
    symbol: V_avg
    unit: knots
    formula: averages[kind].A * (min(dwt, 80000) if kind == "container_ship" else dwt) ** averages[kind].C
  average_power:
    label: {en: Average power of the type, ru: Средняя мощность для типа}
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
      - when: speed_source == "scaled"
        standing: unconfirmed
        formula: energy.reference_speed_knots * (p_me / rework(p_me, has_limit=false)) ** (1 / 3)
      - when: speed_source == "approximated"
        formula: (average_speed - min(0.05 * average_speed, 1)) * (p_propulsion / (0.75 * average_power)) ** (1 / 3)
  roro_speed:
    replaces: true
    formula: rework(v_ref, has_limit=false) if has_limit else v_ref
  f_c:
    extends: true
    cases:
      - when: kind == "vehicle_carrier" and dwt / gt < 0.35
        formula: (dwt / gt / 0.35) ** -0.8

verdict_lists:
  unworkable_limits:
    - when: has_limit and (has_shaft_machine_or_limit or is_dual_fuel or plant == "diesel_electric")
      verdict: review
      message:
        en: >-
          The method takes no overridable power limit together with a shaft generator, a shaft motor, a permanent limit,
          a gas mode or a diesel-electric plant. The verifier must work this case.
        ru: >-
          Методика не учитывает снимаемое ограничение мощности вместе с валогенератором, валомотором, постоянным
          ограничением, газовым режимом или электродвижением. Этот случай рассчитывает проверяющая организация.

levers:
  - vary: "[engine.limited_mcr_kw for engine in listed_engines if is_limited(engine)]"
    when: speed_source == "curve"
  - vary: "[engine.limited_sfc_g_kwh for engine in listed_engines if is_limited(engine)]"

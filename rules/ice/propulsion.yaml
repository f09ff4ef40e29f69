# The net thrust that the engine output gives. A user of `net_thrust` defines `speed` and `astern`.
clause: FSICR 3.2.2
standing: text
uses: [ice/engine_output]
expects:
  astern: {meaning: whether the ship goes astern, optional: true}
  speed: {meaning: "the speed, knots", optional: true}

sheet:
  symbols: {astern_thrust_ratio: k_ast}

tables:
  propeller_factors:
    label: {en: Factor K_e by number of propellers, ru: Коэффициент K_e по числу винтов}
    clause: {en: "FSICR 3.2.2, table 3-1", ru: "FSICR 3.2.2, таблица 3-1"}
    keys: [propellers]
    columns: [controllable, fixed]
    rows:
      - [1, 2.03, 2.26]
      - [2, 1.44, 1.60]
      - [3, 1.18, 1.31]

steps:
  propeller_diameter:
    label: {en: Propeller diameter, ru: Диаметр гребного винта}
    symbol: D_p
    unit: m
    clause: {en: input, ru: исходные данные}
    standing: project
    detail: true
    formula: machinery.propellers.diameter_m
  fixed_pitch_on_engine:
    label: {en: Fixed pitch on a mechanical drive, ru: Винт фиксированного шага с механической передачей}
    detail: true
    formula: drive == "mechanical" and machinery.propellers.pitch == "fixed"
  k_e:
    label: {en: Propeller factor, ru: Коэффициент пропульсивной установки}
    symbol: K_e
    clause: {en: "FSICR 3.2.2, table 3-1", ru: "FSICR 3.2.2, таблица 3-1"}
    cases:
      - when: fixed_pitch_on_engine
        formula: propeller_factors[machinery.propellers.count].fixed
      - formula: propeller_factors[machinery.propellers.count].controllable

  pull_ahead:
    label: {en: Bollard pull ahead, ru: Тяга на швартовах на переднем ходу}
    symbol: T_0
    unit: kN
    clause: {en: input, ru: исходные данные}
    standing: project
    detail: true
    cases:
      - when: given(ice.propulsion.bollard_pull_kn)
        formula: ice.propulsion.bollard_pull_kn
      - when: given(machinery.propellers.count) and machinery.propellers.count not in propeller_factors
        formula: missing(ice.propulsion.bollard_pull_kn)
      - formula: 1.25 * (power_kw * propeller_diameter / k_e) ** (2 / 3)
        clause: {en: estimate from FSICR 3.2.2, ru: оценка по FSICR 3.2.2}
        standing: corroborated
  bollard_pull_kn:
    label: {en: Bollard pull in the direction of travel, ru: Тяга на швартовах в направлении движения}
    symbol: T_b
    unit: kN
    clause: {en: input, ru: исходные данные}
    standing: project
    cases:
      - when: astern
        formula: pull_ahead * ice.propulsion.astern_thrust_ratio
        clause: {en: Gramuzov, ru: Грамузов}
        standing: paper
      - formula: pull_ahead
  top_speed:
    label: {en: Top speed in open water, ru: Полная скорость на чистой воде}
    symbol: V_ow
    unit: knots
    clause: {en: input, ru: исходные данные}
    standing: project
    detail: true
    formula: ice.propulsion.astern_speed_knots if astern else ice.propulsion.open_water_speed_knots
  net_thrust:
    label: {en: Thrust left after open-water resistance, ru: Тяга за вычетом сопротивления чистой воды}
    symbol: T_net
    unit: kN
    clause: {en: Riska (1997), ru: Риска (1997)}
    standing: corroborated
    detail: true
    formula: bollard_pull_kn * (1 - speed / top_speed / 3 - 2 * (speed / top_speed) ** 2 / 3)

notes:
  - when: worked(machinery_output) and verdict == "pass" and engines_drive_shaft
    text:
      en: The power is taken from the rating of the main engines, which are assumed to drive the shaft mechanically.
      ru: Мощность принята по номиналу главных двигателей; передача на вал принята механической.
  - when: >
      worked(machinery_output) and verdict == "pass" and not engines_drive_shaft and not given(ice.propulsion.power_kw)
    text:
      en: The power is assumed to be the rated output of the propulsion motors.
      ru: Мощность принята по номиналу гребных электродвигателей.
  - when: worked(machinery_output) and verdict == "pass" and not given(energy.propulsion_limit_kw)
    text:
      en: It is assumed that the power has no permanent limit.
      ru: Принято, что постоянного ограничения мощности нет.
  - when: worked(pull_ahead) and not given(ice.propulsion.bollard_pull_kn)
    text:
      en: The bollard pull is estimated from the power at {round(pull_ahead, 0)} kN.
      ru: "Тяга на швартовах оценена по мощности: {round(pull_ahead, 0)} кН."

levers:
  - {vary: ice.propulsion.power_kw, when: worked(power_kw) and given(ice.propulsion.power_kw)}
  - {vary: "[engine.mcr_kw for engine in machinery.main_engines]", when: worked(mcr)}
  - {vary: energy.propulsion_limit_kw, when: worked(power_kw) and given(energy.propulsion_limit_kw)}
  - vary: machinery.propulsion_motors.output_kw
    when: worked(power_kw) and drive != "mechanical" and not given(ice.propulsion.power_kw)

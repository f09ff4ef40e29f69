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
    label: Factors by number of propellers
    clause: FSICR 3.2.2, table 3-1
    keys: [propellers]
    columns: [controllable, fixed]
    rows:
      - [1, 2.03, 2.26]
      - [2, 1.44, 1.60]
      - [3, 1.18, 1.31]

steps:
  propeller_diameter:
    label: Propeller diameter
    symbol: D_p
    unit: m
    clause: input
    standing: project
    detail: true
    formula: machinery.propellers.diameter_m
  fixed_pitch_on_engine:
    label: Fixed pitch on a mechanical drive
    detail: true
    formula: drive == "mechanical" and machinery.propellers.pitch == "fixed"
  k_e:
    label: {en: Propeller factor, context: ice/propulsion}
    symbol: K_e
    clause: FSICR 3.2.2, table 3-1
    cases:
      - when: fixed_pitch_on_engine
        formula: propeller_factors[machinery.propellers.count].fixed
      - formula: propeller_factors[machinery.propellers.count].controllable

  pull_ahead:
    label: Bollard pull ahead
    symbol: T_0
    unit: kN
    clause: input
    standing: project
    detail: true
    cases:
      - when: given(ice.propulsion.bollard_pull_kn)
        formula: ice.propulsion.bollard_pull_kn
      - when: given(machinery.propellers.count) and machinery.propellers.count not in propeller_factors
        formula: missing(ice.propulsion.bollard_pull_kn)
      - formula: 1.25 * (power_kw * propeller_diameter / k_e) ** (2 / 3)
        clause: estimate from FSICR 3.2.2
        standing: corroborated
  bollard_pull_kn:
    label: Bollard pull in the direction of travel
    symbol: T_b
    unit: kN
    clause: input
    standing: project
    cases:
      - when: astern
        formula: pull_ahead * ice.propulsion.astern_thrust_ratio
        clause: Gramuzov
        standing: paper
      - formula: pull_ahead
  top_speed:
    label: Top speed in open water
    symbol: V_ow
    unit: knots
    clause: input
    standing: project
    detail: true
    formula: ice.propulsion.astern_speed_knots if astern else ice.propulsion.open_water_speed_knots
  net_thrust:
    label: Thrust left after open-water resistance
    symbol: T_net
    unit: kN
    clause: Riska (1997)
    standing: corroborated
    detail: true
    formula: bollard_pull_kn * (1 - speed / top_speed / 3 - 2 * (speed / top_speed) ** 2 / 3)

notes:
  - when: worked(machinery_output) and verdict == "pass" and engines_drive_shaft
    text: The power is taken from the rating of the main engines, which are assumed to drive the shaft mechanically.
  - when: >
      worked(machinery_output) and verdict == "pass" and not engines_drive_shaft and not given(ice.propulsion.power_kw)
    text: The power is assumed to be the rated output of the propulsion motors.
  - when: worked(machinery_output) and verdict == "pass" and not given(energy.propulsion_limit_kw)
    text: It is assumed that the power has no permanent limit.
  - when: worked(pull_ahead) and not given(ice.propulsion.bollard_pull_kn)
    text: The bollard pull is estimated from the power at {round(pull_ahead, 0)} kN.

levers:
  - {vary: ice.propulsion.power_kw, when: worked(power_kw) and given(ice.propulsion.power_kw)}
  - {vary: "[engine.mcr_kw for engine in machinery.main_engines]", when: worked(mcr)}
  - {vary: energy.propulsion_limit_kw, when: worked(power_kw) and given(energy.propulsion_limit_kw)}
  - vary: machinery.propulsion_motors.output_kw
    when: worked(power_kw) and drive != "mechanical" and not given(ice.propulsion.power_kw)

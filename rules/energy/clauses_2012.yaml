# Where each shared step stands in the 2012 texts.
uses: [energy/index, energy/required_eedi, energy/weather]

steps:
  attained: {replaces: true, clause: "MEPC.212(63), 2"}
  propulsion_emission: {replaces: true, clause: "MEPC.212(63), 2"}
  auxiliary_emission: {replaces: true, clause: "MEPC.212(63), 2"}
  c_eff: {replaces: true, clause: "MEPC.212(63), 2"}
  main_rate: {replaces: true, clause: "MEPC.212(63), 2.1, 2.7"}
  auxiliary_rate: {replaces: true, clause: "MEPC.212(63), 2.1, 2.7"}
  c_me: {replaces: true, clause: "MEPC.212(63), 2.1, 2.7"}
  c_ae: {replaces: true, clause: "MEPC.212(63), 2.1, 2.7"}
  v_ref: {replaces: true, clause: "MEPC.212(63), 2.2"}
  speed_source: {replaces: true, clause: "MEPC.212(63), 2.2"}
  curve_speed: {replaces: true, clause: "MEPC.212(63), 2.2"}
  capacity: {replaces: true, clause: "MEPC.212(63), 2.3.1-2.3.3"}
  dwt: {replaces: true, clause: "MEPC.212(63), 2.4"}
  length: {replaces: true, clause: "MEPC.212(63), 2.13"}
  mcr: {replaces: true, clause: "MEPC.212(63), 2.5.1"}
  p_me: {replaces: true, clause: "MEPC.212(63), 2.5.1"}
  shaft_generator: {replaces: true, clause: "MEPC.212(63), 2.5.2"}
  p_pti: {replaces: true, clause: "MEPC.212(63), 2.5.3"}
  p_propulsion: {replaces: true, clause: "MEPC.212(63), 2.5.3"}
  p_eff: {replaces: true, clause: "MEPC.212(63), 2.5.4, 2.10"}
  p_ae_eff: {replaces: true, clause: "MEPC.212(63), 2.5.5, 2.10"}
  p_ae: {replaces: true, clause: "MEPC.212(63), 2.5.6"}
  total_power: {replaces: true, clause: "MEPC.212(63), 2.5.6"}
  p_ae_estimate:
    replaces: true
    clause: MEPC.212(63), 2.5.6.1-2.5.6.2 (number unconfirmed)
  f_j: {replaces: true, clause: "MEPC.212(63), 2.8"}
  f_i: {replaces: true, clause: "MEPC.212(63), 2.11"}
  cargo_ratio: {replaces: true, clause: "MEPC.212(63), 2.12"}
  f_c_chemical: {replaces: true, clause: "MEPC.212(63), 2.12.1"}
  f_w: {replaces: true, clause: "MEPC.212(63), 2.9"}
  least_tonnage: {replaces: true, clause: "Annex VI, regulation 19.1"}
  required: {replaces: true, clause: "Annex VI, regulation 21.1"}
  full_reduction:
    replaces: true
    clause: Annex VI, regulation 21, table 1
  reduction_pct:
    replaces: true
    clause: Annex VI, regulation 21, table 1
  least_size:
    replaces: true
    clause: Annex VI, regulation 21, table 1
  has_required:
    replaces: true
    clause: Annex VI, regulation 21, table 1
  line:
    replaces: true
    clause: Annex VI, regulation 21.3, table 2
  line_a:
    replaces: true
    clause: Annex VI, regulation 21.3, table 2
  line_b:
    replaces: true
    clause: Annex VI, regulation 21.3, table 2
  reference_line:
    replaces: true
    clause: Annex VI, regulation 21.3, table 2

not_checked:
  - text: Whether the ship fits two types, so that the lower required value governs
    clause: Annex VI, regulation 21.4

# Where EEXI has a paragraph of its own. Its other steps keep those of EEDI.
uses: [energy/eexi_attained, energy/clauses_index_2022]

steps:
  attained: {replaces: true, clause: "MEPC.350(78), 2.1"}
  propulsion_emission: {replaces: true, clause: "MEPC.350(78), 2.1"}
  auxiliary_emission: {replaces: true, clause: "MEPC.350(78), 2.1"}
  c_eff: {replaces: true, clause: "MEPC.350(78), 2.1"}
  p_shaft: {replaces: true, clause: "MEPC.350(78), 2.1"}
  is_limited: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  has_limit: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  engine_power: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  p_limited: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  limited_mcr: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  p_me_least: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  p_me_greatest: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  p_me_strict: {replaces: true, clause: "MEPC.350(78), 2.2.1"}
  p_ae: {replaces: true, clause: "MEPC.350(78), 2.2.2"}
  v_ref: {replaces: true, clause: "MEPC.350(78), 2.2.3"}
  speed_source: {replaces: true, clause: "MEPC.350(78), 2.2.3"}
  curve_speed: {replaces: true, clause: "MEPC.350(78), 2.2.3"}
  average_speed:
    replaces: true
    clause: MEPC.350(78), 2.2.3 and appendix
  average_power:
    replaces: true
    clause: MEPC.350(78), 2.2.3 and appendix
  main_rate: {replaces: true, clause: "MEPC.350(78), 2.2.4"}
  auxiliary_rate: {replaces: true, clause: "MEPC.350(78), 2.2.4"}
  limited_gas_rate: {replaces: true, clause: "MEPC.350(78), 2.2.4"}
  c_me: {replaces: true, clause: "MEPC.350(78), 2.2.4"}
  c_ae: {replaces: true, clause: "MEPC.350(78), 2.2.4"}
  roro_speed: {replaces: true, clause: "MEPC.350(78), 2.2.6"}
  length_froude: {replaces: true, clause: "MEPC.350(78), 2.2.6"}
  roro_form: {replaces: true, clause: "MEPC.350(78), 2.2.6"}
  required:
    replaces: true
    clause: Annex VI, regulation 25.1 (number unconfirmed)
  line:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  line_a:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  line_b:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  reference_line:
    replaces: true
    clause: Annex VI, regulations 25.2 (number unconfirmed) and 24.3

# Where each step of the attained index stands in the 2022 guidelines, for EEDI and EEXI.
uses: [energy/index_2022]

steps:
  attained: {replaces: true, clause: "MEPC.364(79), 2.1"}
  propulsion_emission: {replaces: true, clause: "MEPC.364(79), 2.1"}
  auxiliary_emission: {replaces: true, clause: "MEPC.364(79), 2.1"}
  c_eff: {replaces: true, clause: "MEPC.364(79), 2.1"}
  main_rate: {replaces: true, clause: "MEPC.364(79), 2.2.1, 2.2.7"}
  auxiliary_rate: {replaces: true, clause: "MEPC.364(79), 2.2.1, 2.2.7"}
  c_me: {replaces: true, clause: "MEPC.364(79), 2.2.1, 2.2.7"}
  c_ae: {replaces: true, clause: "MEPC.364(79), 2.2.1, 2.2.7"}
  v_ref: {replaces: true, clause: "MEPC.364(79), 2.2.2"}
  speed_source: {replaces: true, clause: "MEPC.364(79), 2.2.2"}
  curve_speed: {replaces: true, clause: "MEPC.364(79), 2.2.2"}
  capacity: {replaces: true, clause: "MEPC.364(79), 2.2.3.1-2.2.3.3"}
  dwt: {replaces: true, clause: "MEPC.364(79), 2.2.4"}
  length: {replaces: true, clause: "MEPC.364(79), 2.2.13"}
  mcr: {replaces: true, clause: "MEPC.364(79), 2.2.5.1"}
  p_me: {replaces: true, clause: "MEPC.364(79), 2.2.5.1"}
  shaft_generator: {replaces: true, clause: "MEPC.364(79), 2.2.5.2"}
  p_pti: {replaces: true, clause: "MEPC.364(79), 2.2.5.3"}
  p_propulsion: {replaces: true, clause: "MEPC.364(79), 2.2.5.3"}
  p_eff: {replaces: true, clause: "MEPC.364(79), 2.2.5.4, 2.2.10"}
  p_ae_eff: {replaces: true, clause: "MEPC.364(79), 2.2.5.5, 2.2.10"}
  p_ae: {replaces: true, clause: "MEPC.364(79), 2.2.5.6"}
  total_power: {replaces: true, clause: "MEPC.364(79), 2.2.5.6"}
  p_ae_estimate:
    replaces: true
    clause: MEPC.364(79), 2.2.5.6.1-2.2.5.6.2 (number unconfirmed)
  f_j: {replaces: true, clause: "MEPC.364(79), 2.2.8"}
  f_j_shuttle: {replaces: true, clause: "MEPC.364(79), 2.2.8.2"}
  f_i: {replaces: true, clause: "MEPC.364(79), 2.2.11"}
  f_i_vse: {replaces: true, clause: "MEPC.364(79), 2.2.11.2"}
  f_i_csr: {replaces: true, clause: "MEPC.364(79), 2.2.11.3"}
  cargo_ratio: {replaces: true, clause: "MEPC.364(79), 2.2.12"}
  f_c_chemical: {replaces: true, clause: "MEPC.364(79), 2.2.12.1"}
  p_shaft: {replaces: true, clause: "MEPC.364(79), 2.1, 2.2.5.2"}
  p_me_unlimited: {replaces: true, clause: "MEPC.364(79), 2.2.5.1-2.2.5.2"}
  tank_mass: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  gas_energy: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  stored_energy: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  p_me_gas: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  p_gas: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  gas_availability: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  f_dfgas: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  gas_rate: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  gas_is_primary: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  mixed_rate: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  counted_rate: {replaces: true, clause: "MEPC.364(79), 2.2.1"}
  draught: {replaces: true, clause: "MEPC.364(79), 2.2.15"}
  breadth: {replaces: true, clause: "MEPC.364(79), 2.2.16"}
  volume: {replaces: true, clause: "MEPC.364(79), 2.2.17"}
  f_j_ice: {replaces: true, clause: "MEPC.364(79), 2.2.8.1"}
  roro_speed: {replaces: true, clause: "MEPC.364(79), 2.2.8.3"}
  length_froude: {replaces: true, clause: "MEPC.364(79), 2.2.8.3"}
  roro_form: {replaces: true, clause: "MEPC.364(79), 2.2.8.3"}
  volume_froude: {replaces: true, clause: "MEPC.364(79), 2.2.8.4"}
  f_j_type: {replaces: true, clause: "MEPC.364(79), 2.2.8.3-2.2.8.4"}
  f_class: {replaces: true, clause: "MEPC.364(79), 2.2.11.1"}
  f_i_ice: {replaces: true, clause: "MEPC.364(79), 2.2.11.1"}
  f_c: {replaces: true, clause: "MEPC.364(79), 2.2.12"}
  f_cranes: {replaces: true, clause: "MEPC.364(79), 2.2.14"}
  f_l: {replaces: true, clause: "MEPC.364(79), 2.2.14"}
  f_m:
    replaces: true
    clause: MEPC.364(79), 2.2.19 (number unconfirmed)
  least_tonnage: {replaces: true, clause: "Annex VI, regulation 19.1"}

not_checked:
  - text: Whether the ship fits two types, so that the lower required value governs
    clause: Annex VI, regulation 24.4

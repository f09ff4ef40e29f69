id: energy.eedi
edition: 2012
in_force_from: 2013-01-01
source: MARPOL Annex VI, regulations 19-21 (MEPC.203(62)); guidelines MEPC.212(63)
clause: MEPC.212(63), section 2
# As applied in the paper "Assessment of the energy efficiency of river-sea cargo ships".
standing: paper
uses: [energy/index, energy/required_eedi, energy/weather, energy/clauses_2012]

tables:
  ice_power:
    label: Ice-class power factor; a cell [k, e] is k·Lᵉ
    clause: MEPC.212(63), 2.8.1
    keys: [type]
    columns: [base, IC, IB, IA, IA_Super]
    headings:
      type: Ship type
      base: Base value
    rows:
      - [tanker,        [0.308, 1.920],  [0.70, 0.06], [0.45, 0.13], [0.27, 0.21], [0.15, 0.30]]
      - [bulk_carrier,  [0.639, 1.754],  [0.87, 0.02], [0.73, 0.04], [0.58, 0.07], [0.47, 0.09]]
      - [general_cargo, [0.0227, 2.483], [0.67, 0.07], [0.56, 0.09], [0.43, 0.12], [0.31, 0.16]]
  ice_capacity:
    label: Ice-class capacity factor; a cell [k, e] is k·Lᵉ
    clause: MEPC.212(63), 2.11.1
    keys: [type]
    columns: [base, IC, IB, IA, IA_Super]
    headings:
      type: Ship type
      base: Base value
    rows:
      - [tanker,         [0.00138, 3.331], [1.27, -0.04], [1.47, -0.06], [1.71, -0.08], [2.10, -0.11]]
      - [bulk_carrier,   [0.00403, 3.123], [1.27, -0.04], [1.47, -0.06], [1.71, -0.08], [2.10, -0.11]]
      - [general_cargo,  [0.0377, 2.625],  [1.28, -0.04], [1.51, -0.06], [1.77, -0.08], [2.18, -0.11]]
      - [container_ship, [0.1033, 2.329],  [1.27, -0.04], [1.47, -0.06], [1.71, -0.08], [2.10, -0.11]]
      - [gas_carrier,    [0.0474, 2.590],  [1.25, -0.04], [1.60, -0.08], [2.10, -0.12], [1.25, 0]]

steps:
  kind:
    extends: true
    cases:
      - {when: ship_type == "lng_carrier", formula: '"gas_carrier"'}
  may_have_other_plant:
    replaces: true
    standing: text
    formula: false
  has_later_line:
    label: The line of a type added later applies
    standing: text
    hidden: true
    formula: false
  capacity:
    extends: true
    cases:
      - {when: kind == "roro_passenger", clause: "MEPC.212(63), 2.3.2", standing: unconfirmed, formula: gt}

  p_shaft:
    label: Auxiliary power made by the main engines
    symbol: P_shaft
    clause: MEPC.212(63), 2
    unit: kW
    formula: 0
  p_me_unlimited:
    label: Main-engine power of a diesel plant
    symbol: P_ME,0
    clause: MEPC.212(63), 2.5.1-2.5.2
    unit: kW
    detail: true
    formula: 0.75 * (mcr - min(0.75 * shaft_generator, p_ae))

  ice_cell_is_unconfirmed:
    label: The ice coefficient is unconfirmed
    standing: project
    hidden: true
    formula: kind == "bulk_carrier" or ice_column == "IA_Super"
  ice_is_doubtful:
    replaces: true
    standing: project
    formula: stated_ice_class != "none" and (ice_columns[stated_ice_class].doubtful or ice_cell_is_unconfirmed)
  f_j_from_table:
    label: Power factor from the ice table
    symbol: f_j,table
    clause: MEPC.212(63), 2.8.1
    detail: true
    formula: min(1, max(ice_term(ice_power[kind].base, length) / p_me, ice_term(ice_power[kind][ice_column], length)))
  f_j_ice:
    label: Ice-class power factor
    symbol: f_j,ice
    clause: MEPC.212(63), 2.8.1
    detail: true
    cases:
      - {when: not has_ice_credit or kind not in ice_power, formula: 1}
      - {when: ice_cell_is_unconfirmed, standing: unconfirmed, formula: f_j_from_table}
      - formula: f_j_from_table
  f_i_from_table:
    label: Capacity factor from the ice table
    symbol: f_i,table
    clause: MEPC.212(63), 2.11.1
    detail: true
    formula: >-
      max(1, min(ice_term(ice_capacity[kind].base, length) / capacity,
      ice_term(ice_capacity[kind][ice_column], length)))
  f_i_ice:
    label: Ice-class capacity factor
    symbol: f_i,ice
    clause: MEPC.212(63), 2.11.1
    detail: true
    cases:
      - {when: not has_ice_credit or kind not in ice_capacity, formula: 1}
      - {when: ice_cell_is_unconfirmed, standing: unconfirmed, formula: f_i_from_table}
      - formula: f_i_from_table
  f_c:
    label: Cubic-capacity factor
    symbol: f_c
    clause: MEPC.212(63), 2.12
    cases:
      - when: ship_type == "chemical_tanker"
        formula: f_c_chemical
      - when: ship_type == "lng_carrier"
        clause: MEPC.212(63), 2.12.2
        standing: unconfirmed
        formula: cargo_ratio ** -0.56
      - formula: 1

  # That these factors date from 2012 is not confirmed.
  f_j_shuttle: {replaces: true, clause: "MEPC.212(63), 2.8.2", standing: unconfirmed}
  f_i_csr: {replaces: true, clause: "MEPC.212(63), 2.11.3", standing: unconfirmed}
  f_i_vse: {replaces: true, clause: "MEPC.212(63), 2.11.2", standing: unconfirmed}

  # The factors that came after this edition.
  f_j_type:
    label: Power factor of the ship's type
    symbol: f_j,type
    detail: true
    formula: 1
  f_l:
    label: Cargo-gear factor
    symbol: f_l
    formula: 1
  f_m:
    label: Factor for ice classes IA and IA Super
    symbol: f_m
    formula: 1
  gear_is_doubtful:
    label: Credit is taken for side loaders or ramps
    hidden: true
    formula: false

verdicts:
  - include: covered_types
  - include: exemptions
  - include: plants
  - include: new_ships
  - include: unworkable_plants
  - when: is_dual_fuel
    verdict: review
    message: This edition has no method for dual-fuel engines. Use the 2022 edition.
  - include: attained_value
  - include: weather
  - include: requirement

notes:
  - text: The 2012 text is superseded; the amendments of 2014-2019 are not applied.

# The correction factors of the 2022 guidelines, for EEDI and EEXI.
uses: [energy/factors, energy/ice_capacity_2022, shared/constants]
expects:
  mcr: the total rated power of the main engines, kW
  v_ref: the reference speed, knots

tables:
  ice_power:
    label: Ice-class power factor; a cell [k, e] is k·DWTᵉ
    clause: MEPC.364(79), 2.2.8.1
    keys: [type]
    columns: [base, IC, IB, IA, IA_Super]
    headings:
      type: Ship type
      base: Base value
    rows:
      - [tanker,             [17.444, 0.5766], [0.8741, 0.0079], [0.7783, 0.0145], [0.4541, 0.0524], [0.2488, 0.0903]]
      - [bulk_carrier,       [17.207, 0.5705], [0.8573, 0.0087], [0.8075, 0.0071], [0.3918, 0.0556], [0.2515, 0.0851]]
      - [general_cargo,      [1.974, 0.7987],  [0.4966, 0.0583], [0.3256, 0.0922], [0.1574, 0.1440], [0.1381, 0.1435]]
      - [refrigerated_cargo, [5.598, 0.696],   [0.8918, 0.0079], [0.7670, 0.0159], [0.6325, 0.0278], [0.5254, 0.0357]]
  roro_exponents:
    label: Exponents of the ro-ro factor
    clause: MEPC.364(79), 2.2.8.3
    keys: [type]
    columns: [alpha, beta]
    headings:
      type: Ship type
    rows:
      - [roro_cargo,     2,   0.5]
      - [roro_passenger, 2.5, 0.75]

steps:
  f_j_ice:
    label: Ice-class power factor
    symbol: f_j,ice
    detail: true
    cases:
      - when: has_ice_credit and kind in ice_power
        formula: min(1, max(ice_term(ice_power[kind].base, dwt) / mcr, ice_term(ice_power[kind][ice_column], dwt)))
      - formula: 1
        because: no ice credit for this ship

  volume_froude:
    label: Froude number by volume
    symbol: Fn_∇
    detail: true
    formula: min(0.6, 0.5144 * v_ref / sqrt(gravity * volume ** (1 / 3)))
  roro_speed:
    label: Speed in the ro-ro factor
    symbol: V_F
    unit: knots
    detail: true
    formula: v_ref
  length_froude:
    label: Froude number by length
    symbol: Fn_L
    detail: true
    formula: 0.5144 * roro_speed / sqrt(gravity * length)
  roro_form:
    label: Form term of a ro-ro ship
    symbol: F
    detail: true
    formula: (length / breadth) ** roro_exponents[kind].beta * (breadth / draught) ** 0.75 * length / volume ** (1 / 3)
  f_j_type:
    label: Power factor of the ship's type
    symbol: f_j,type
    detail: true
    cases:
      - when: kind == "general_cargo"
        clause: MEPC.364(79), 2.2.8.4
        formula: min(1, 0.174 / (volume_froude ** 2.3 * c_b ** 0.3))
      - when: kind in roro_exponents
        formula: min(1, 1 / (length_froude ** roro_exponents[kind].alpha * roro_form))
      - formula: 1
        because: none for this ship type

  f_c:
    label: Cubic-capacity factor
    symbol: f_c
    cases:
      - when: ship_type == "chemical_tanker"
        formula: f_c_chemical
        because: a chemical tanker
      - when: kind == "bulk_carrier" and given(hull.cargo_volume_m3) and cargo_ratio < 0.55
        clause: MEPC.364(79), 2.2.12.4
        formula: cargo_ratio ** -0.15
      - when: kind == "roro_passenger" and dwt / gt < 0.25
        clause: MEPC.364(79), 2.2.12.3
        formula: (dwt / gt / 0.25) ** -0.8
      - formula: 1
        because: none for this ship

  f_cranes:
    label: Crane factor
    symbol: f_cranes
    detail: true
    formula: 1 + sum(crane.count * (0.0519 * crane.swl_t * crane.reach_m + 32.11) for crane in energy.cranes) / dwt
  gear_is_doubtful:
    label: Credit is taken for side loaders or ramps
    standing: project
    hidden: true
    formula: kind == "general_cargo" and energy.side_loaders_t + energy.roro_ramps_t > 0
  f_l:
    label: Cargo-gear factor
    symbol: f_l
    cases:
      - when: gear_is_doubtful and not strict
        standing: unconfirmed
        formula: f_cranes * (1 + energy.side_loaders_t / dwt) * (1 + energy.roro_ramps_t / dwt)
      - when: kind == "general_cargo"
        formula: f_cranes
      - formula: 1
        because: not a general cargo ship

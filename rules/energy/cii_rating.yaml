# The rating of one annual report, before any correction or credit for biofuel.
standing: text
uses: [energy/ship, energy/fuels]
expects:
  report: the annual report that is being rated

tables:
  cii_lines:
    label: Reference line and rating boundaries
    clause: G2 MEPC.353(78); G4 MEPC.354(78)
    keys: [type, capacity]
    columns: [a, c, d1, d2, d3, d4]
    headings:
      type: Ship type
      capacity: Capacity
    rows:
      - [bulk_carrier,        any,                 4745,     0.622,  0.86, 0.94, 1.06, 1.18]
      - [gas_carrier,         x < 65000,           8104,     0.639,  0.85, 0.95, 1.06, 1.25]
      - [gas_carrier,         x >= 65000,          14405e7,  2.071,  0.81, 0.91, 1.12, 1.44]
      - [tanker,              any,                 5247,     0.610,  0.82, 0.93, 1.08, 1.28]
      - [container_ship,      any,                 1984,     0.489,  0.83, 0.94, 1.07, 1.19]
      - [general_cargo,       x < 20000,           588,      0.3885, 0.83, 0.94, 1.06, 1.19]
      - [general_cargo,       x >= 20000,          31948,    0.792,  0.83, 0.94, 1.06, 1.19]
      - [refrigerated_cargo,  any,                 4600,     0.557,  0.78, 0.91, 1.07, 1.20]
      - [combination_carrier, any,                 5119,     0.622,  0.87, 0.96, 1.06, 1.14]
      - [lng_carrier,         x < 65000,           14779e10, 2.673,  0.78, 0.92, 1.10, 1.37]  # a differs from the next
      - [lng_carrier,         65000 <= x < 100000, 14479e10, 2.673,  0.78, 0.92, 1.10, 1.37]
      - [lng_carrier,         x >= 100000,         9.827,    0,      0.89, 0.98, 1.06, 1.13]
      - [vehicle_carrier,     x < 30000,           330,      0.329,  0.86, 0.94, 1.06, 1.16]
      - [vehicle_carrier,     x >= 30000,          3627,     0.590,  0.86, 0.94, 1.06, 1.16]
      - [roro_cargo,          any,                 1967,     0.485,  0.76, 0.89, 1.08, 1.27]
      - [roro_passenger,      any,                 2023,     0.460,  0.76, 0.92, 1.14, 1.30]
      - [cruise_passenger,    any,                 930,      0.383,  0.87, 0.95, 1.06, 1.16]
  cii_reductions:
    label: Reduction against 2019, %
    clause: G3 MEPC.338(76), MEPC.400(83)
    keys: [year]
    columns: [z]
    headings:
      year: Year
      z: Reduction factor Z, %
    rows:
      - [2019, 0]
      - [2020, 1]
      - [2021, 2]
      - [2022, 3]
      - [2023, 5]
      - [2024, 7]
      - [2025, 9]
      - [2026, 11]
      - [2027, 13.625]
      - [2028, 16.25]
      - [2029, 18.875]
      - [2030, 21.5]

steps:
  reported_year:
    label: Year
    detail: true
    formula: report.year
  fuel_co2:
    of: [tonnes_by_fuel]
    label: CO₂ from fuel
    symbol: M_fuel
    unit: t
    clause: G1 MEPC.352(78)
    formula: sum(burnt_t * fuels[fuel].c_f for fuel, burnt_t in items(tonnes_by_fuel))
  blends:
    hidden: true
    # A pack may supply a `report` of its own that has no such member.
    formula: '[blend for name, member in items(report) if name == "biofuels" for blend in member]'
  blend_co2:
    of: [blend]
    label: CO₂ from a biofuel or blend
    symbol: M_blend
    unit: t
    clause: MEPC.1/Circ.905
    standing: corroborated
    formula: blend.mass_t * fuels[blend.fossil_fuel].c_f
  co2_t:
    label: CO₂ emitted
    symbol: M
    unit: t
    clause: G1 MEPC.352(78)
    cases:
      - when: blends == []
        formula: sum(burnt_t * fuels[fuel].c_f for fuel, burnt_t in items(report.fuel_t))
      - when: given(report.fuel_t)
        formula: fuel_co2(report.fuel_t) + sum(blend_co2(blend) for blend in blends)
      - formula: sum(blend_co2(blend) for blend in blends)
  capacity:
    label: Capacity
    symbol: Capacity
    clause: G1 MEPC.352(78)
    formula: gt if kind in ["vehicle_carrier", "roro_cargo", "roro_passenger", "cruise_passenger"] else dwt
  attained:
    label: Attained CII
    symbol: CII
    unit: g/(t·nm)
    clause: G1 MEPC.352(78)
    formula: co2_t * 10 ** 6 / (capacity * report.distance_nm)
  line:
    label: Row of the ship's type and size
    clause: G2 MEPC.353(78)
    detail: true
    formula: cii_lines[kind, capacity]
  line_a:
    label: Coefficient of the reference line
    symbol: a
    clause: G2 MEPC.353(78)
    detail: true
    sheet: inline
    formula: 4196 if kind == "roro_passenger" and energy.high_speed_craft else line.a
  line_b:
    label: Size in the reference line
    symbol: b
    clause: G2 MEPC.353(78)
    detail: true
    sheet: inline
    cases:
      - {when: kind == "bulk_carrier", formula: "min(capacity, 279000)"}
      - {when: kind == "lng_carrier", formula: "max(capacity, 65000)"}
      - {when: kind == "vehicle_carrier", formula: "min(capacity, 57700)"}
      - formula: capacity
  reference_line:
    label: Reference line
    symbol: CII_ref
    unit: g/(t·nm)
    clause: G2 MEPC.353(78)
    formula: line_a * line_b ** -line.c
  reduction_pct:
    label: Reduction factor
    symbol: Z
    unit: "%"
    clause: G3 MEPC.338(76), MEPC.400(83)
    cases:
      - {when: reported_year < 2023, standing: corroborated, formula: "cii_reductions[reported_year].z"}
      - formula: cii_reductions[reported_year].z
  required:
    label: Required CII
    symbol: CII_req
    unit: g/(t·nm)
    clause: G3 MEPC.338(76)
    formula: (1 - reduction_pct / 100) * reference_line
  boundary_ab:
    label: Boundary between A and B
    symbol: CII_AB
    unit: g/(t·nm)
    clause: G4 MEPC.354(78)
    formula: required * line.d1
  boundary_bc:
    label: Boundary between B and C
    symbol: CII_BC
    unit: g/(t·nm)
    clause: G4 MEPC.354(78)
    formula: required * line.d2
  boundary_cd:
    label: Boundary between C and D
    symbol: CII_CD
    unit: g/(t·nm)
    clause: G4 MEPC.354(78)
    formula: required * line.d3
  boundary_de:
    label: Boundary between D and E
    symbol: CII_DE
    unit: g/(t·nm)
    clause: G4 MEPC.354(78)
    formula: required * line.d4
  rating:
    label: Rating
    clause: G4 MEPC.354(78)
    # A value exactly on a boundary takes the worse letter.
    needs: [attained, boundary_ab, boundary_bc, boundary_cd, boundary_de]
    cases:
      - {when: attained < boundary_ab, formula: '"A"'}
      - {when: attained < boundary_bc, formula: '"B"'}
      - {when: attained < boundary_cd, formula: '"C"'}
      - {when: attained < boundary_de, formula: '"D"'}
      - formula: '"E"'
  is_likely_slip:
    label: The figures show a likely slip of units
    standing: project
    detail: true
    formula: attained < 0.4 * required

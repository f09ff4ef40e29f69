# The ice-class capacity factors of the 2022 guidelines, for EEDI, EEXI and CII.
uses: [energy/ice_credit]

sheet:
  symbols: {c_b: "C_b,ref"}

tables:
  ice_capacity:
    label: Ice-class capacity factors
    clause: MEPC.364(79), 2.2.11.1
    standing: corroborated
    keys: [column]
    columns: [constant, tonnes, f_m]
    headings:
      column: Finnish-Swedish class
      constant: Constant term
      tonnes: Term divided by DWT, t
    rows:
      - [IC,       1.0041,  58.5, 1]
      - [IB,       1.0067,  62.7, 1]
      - [IA,       1.0099,  95.1, 1.05]
      - [IA_Super, 1.0151, 228.7, 1.05]
  usual_fullness:
    label: Reference block coefficient
    clause: MEPC.364(79), 2.2.11.1
    standing: corroborated
    keys: [type, dwt]
    columns: [c_b]
    headings:
      type: Ship type
      dwt: Deadweight, t
    rows:
      - [bulk_carrier,  x < 10000,          0.78]
      - [bulk_carrier,  10000 <= x < 25000, 0.80]
      - [bulk_carrier,  25000 <= x < 55000, 0.82]
      - [bulk_carrier,  x >= 55000,         0.86]
      - [tanker,        x < 25000,          0.78]
      - [tanker,        25000 <= x < 55000, 0.80]
      - [tanker,        x >= 55000,         0.83]
      - [general_cargo, any,                0.80]

steps:
  f_class:
    label: Ice-strengthening factor
    symbol: f_class
    detail: true
    formula: ice_capacity[ice_column].constant + ice_capacity[ice_column].tonnes / dwt
  f_i_ice:
    label: Ice-class capacity factor
    symbol: f_i,ice
    detail: true
    cases:
      - when: not has_ice_credit or kind in ["passenger", "cruise_passenger"]
        formula: 1
        because: no ice credit for this ship
      - when: kind in ["bulk_carrier", "tanker", "general_cargo"]
        formula: f_class * max(1, usual_fullness[kind, dwt].c_b / c_b)
      - formula: f_class
  f_m:
    label: Factor for ice classes IA and IA Super
    symbol: f_m
    cases:
      - when: has_ice_credit
        formula: ice_capacity[ice_column].f_m
      - formula: 1
        because: no ice credit for this ship

# The angle to which waves roll the ship to windward.
uses: [stability/condition]
clause: "2.3.4"
standing: corroborated
expects:
  fullness: the block coefficient that follows from the displacement

tables:
  x1_table:
    label: Factor X1 by the ratio of breadth to draught
    columns: [ratio, factor]
    rows:
      - [2.4, 1.00]
      - [2.5, 0.98]
      - [2.6, 0.96]
      - [2.7, 0.95]
      - [2.8, 0.93]
      - [2.9, 0.91]
      - [3.0, 0.90]
      - [3.1, 0.88]
      - [3.2, 0.86]
      - [3.4, 0.82]
      - [3.5, 0.80]
  x2_table:
    label: Factor X2 by the block coefficient
    columns: [block_coefficient, factor]
    rows:
      - [0.45, 0.75]
      - [0.50, 0.82]
      - [0.55, 0.89]
      - [0.60, 0.95]
      - [0.65, 0.97]
      - [0.70, 1.00]
  k_table:
    label: Factor k by the keel area, in % of length times breadth
    columns: [keel_share, factor]
    rows:
      - [0,   1.00]
      - [1.0, 0.98]
      - [1.5, 0.95]
      - [2.0, 0.88]
      - [2.5, 0.79]
      - [3.0, 0.74]
      - [3.5, 0.72]
      - [4.0, 0.70]
  s_table:
    label: Factor s by the roll period in seconds
    columns: [period, factor]
    rows:
      - [6,  0.100]
      - [7,  0.098]
      - [8,  0.093]
      - [12, 0.065]
      - [14, 0.053]
      - [16, 0.044]
      - [18, 0.038]
      - [20, 0.035]

steps:
  # Each table is interpolated linearly, and keeps its end values beyond its ends.
  factor_at:
    of: [value, curve]
    hidden: true
    sheet: inline
    cases:
      - {when: "value <= curve.x[0]", formula: "curve.y[0]"}
      - {when: "value >= curve.x[-1]", formula: "curve.y[-1]"}
      - formula: interpolate(value, curve.x, curve.y)
  x1_curve:
    hidden: true
    sheet: omit
    formula: record(x=[row.ratio for row in x1_table], y=[row.factor for row in x1_table])
  x2_curve:
    hidden: true
    sheet: omit
    formula: record(x=[row.block_coefficient for row in x2_table], y=[row.factor for row in x2_table])
  k_curve:
    hidden: true
    sheet: omit
    formula: record(x=[row.keel_share for row in k_table], y=[row.factor for row in k_table])
  s_curve:
    hidden: true
    sheet: omit
    formula: record(x=[row.period for row in s_table], y=[row.factor for row in s_table])

  breadth_to_draught:
    label: Ratio of breadth to draught
    symbol: β
    detail: true
    formula: hull.breadth_m / condition.draught_m
  x1:
    label: Factor for the ratio of breadth to draught
    symbol: X_1
    formula: factor_at(breadth_to_draught, x1_curve)
    because: &from_table from the Code's table
  block_coefficient:
    label: Block coefficient
    symbol: C_B
    detail: true
    formula: condition.block_coefficient if given(condition.block_coefficient) else fullness
  x2:
    label: Factor for the block coefficient
    symbol: X_2
    formula: factor_at(block_coefficient, x2_curve)
    because: *from_table
  keel_share:
    label: Keel area as a share of length times breadth
    symbol: a_k
    unit: "%"
    detail: true
    formula: 100 * stability.keel_area_m2 / (waterline_length * hull.breadth_m)
  k:
    label: Factor for the bilge and the keels
    symbol: k
    cases:
      - {when: stability.bilge == "sharp", formula: 0.7, because: the bilge is sharp}
      - formula: factor_at(keel_share, k_curve)
        because: *from_table
  roll_coefficient:
    label: Coefficient of the roll period
    symbol: C
    detail: true
    formula: 0.373 + 0.023 * breadth_to_draught - 0.043 * waterline_length / 100
  roll_period:
    label: Roll period
    symbol: T
    unit: s
    formula: 2 * roll_coefficient * hull.breadth_m / sqrt(gm)
  s:
    label: Factor for the roll period
    symbol: s
    formula: factor_at(roll_period, s_curve)
    because: *from_table
  r:
    label: Factor for the height of the centre of gravity
    symbol: r
    formula: 0.73 + 0.6 * (kg - condition.draught_m) / condition.draught_m
  roll_angle:
    label: Angle of roll to windward
    symbol: φ_1
    unit: "°"
    formula: 109 * k * x1 * x2 * sqrt(r * s)

  in_data_range:
    label: The ship is like those from which the roll formula was derived
    clause: "2.3.5"
    formula: breadth_to_draught < 3.5 and -0.3 <= kg / condition.draught_m - 1 <= 0.5 and roll_period < 20

sheet:
  symbols: {keel_area_m2: A_k}

notes:
  - when: worked(in_data_range) and not in_data_range
    text: >-
      B/d, KG/d or the roll period lies outside the data behind the roll formula (2.3.5). The formula is still used, and
      the owner may find the roll angle by model tests instead.
  - when: verdict == "pass" and not (given(stability.bilge) and (stability.bilge == "sharp" or given(stability.keel_area_m2)))
    text: Unless stated otherwise, the bilge is taken as round and without keels.
  - when: verdict == "pass" and not given(condition.block_coefficient)
    text: The block coefficient is worked from the displacement.

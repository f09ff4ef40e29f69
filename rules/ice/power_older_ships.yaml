# The simpler formulas for ships laid down before 1 September 2003. The user defines `h_m` and `h_f`.
clause: FSICR 3.2.4
standing: text
uses: [ice/ship_form]
expects:
  h_f: thickness of brash displaced by the bow, m
  h_m: thickness of brash at mid-channel, m

tables:
  bulb_factors:
    label: Factors of the consolidated layer
    keys: [bulbous_bow]
    columns: [k1, k2]
    rows:
      - [false, 1.84, 3.52]
      - [true,  2.89, 6.67]
  pitch_factors:
    label: Factor f1 by propeller
    clause: FSICR Annex II
    keys: [pitch]
    columns: [f1]
    rows:
      - [fixed,        1.0]
      - [controllable, 0.9]
  displacement_factors:
    label: f4 and P0 by ice class and displacement
    clause: FSICR Annex II
    keys: [class, displacement]
    columns: [f4, p0]
    rows:
      - [IB, x < 30000,  0.22, 370]
      - [IC, x < 30000,  0.18, 0]
      - [IB, x >= 30000, 0.13, 3070]
      - [IC, x >= 30000, 0.11, 2100]

steps:
  # Classes IA Super and IA, at one waterline.
  k1:
    label: Bow factor, static part
    symbol: k_1
    detail: true
    formula: bulb_factors[ice.hull_form.bulbous_bow].k1
  k2:
    label: Bow factor, speed part
    symbol: k_2
    detail: true
    formula: bulb_factors[ice.hull_form.bulbous_bow].k2
  older_crust:
    label: Consolidated layer
    symbol: R_crust
    unit: N
    detail: true
    cases:
      - when: ice_class == "IA Super"
        formula: >
          10.3 * breadth * length / (2 * draught / breadth + 1)
          + k1 * (45.8 * breadth + 2.94 * length + 5.8 * breadth * length) + k2 * (1530 + 170 * breadth)
          + 400 * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
      - formula: 0
        because: only IA Super has this layer
  older_r_ch:
    label: Resistance in the brash channel at 5 knots
    symbol: R_CH
    unit: kN
    clause: FSICR 3.2.4, formula 3.3
    detail: true
    formula: >
      (older_crust + 460 * (h_f + h_m) ** 2 * (breadth + 0.658 * h_f) + 18.7 * length * h_f ** 2
      + 825 * slenderness * breadth / 4) / 1000
  older_resistance:
    label: Resistance and its terms
    detail: true
    formula: record(slenderness, r_ch_kn=older_r_ch)

  # Classes IB and IC.
  annex_displacement:
    label: Displacement, up to 80,000 t
    symbol: Δ
    unit: t
    clause: FSICR Annex II
    detail: true
    formula: min(hull.displacement_t, 80000)
  f1:
    label: Propeller factor
    symbol: f_1
    clause: FSICR Annex II
    formula: pitch_factors[machinery.propellers.pitch].f1
  f2:
    label: Stem factor
    symbol: f_2
    clause: FSICR Annex II
    formula: min(1.1, phi_1 / 200 + 0.675)
  f3:
    label: Breadth factor
    symbol: f_3
    clause: FSICR Annex II
    formula: max(1, 1.2 * breadth / annex_displacement ** (1 / 3))
  f4:
    label: Power for each tonne of displacement
    symbol: f_4
    clause: FSICR Annex II
    formula: displacement_factors[ice_class, annex_displacement].f4
  p0:
    label: Base power
    symbol: P_0
    unit: kW
    clause: FSICR Annex II
    formula: displacement_factors[ice_class, annex_displacement].p0
  annex_floor:
    label: Least power under Annex II
    symbol: P_floor,II
    unit: kW
    clause: FSICR Annex II
    detail: true
    formula: 740
  annex_ii_kw:
    label: Power required by Annex II
    symbol: P_II
    unit: kW
    clause: FSICR Annex II
    formula: max(annex_floor, max(0.85, f1 * f2) * f3 * (f4 * annex_displacement + p0))

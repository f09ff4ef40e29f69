# The simpler formulas for ships laid down before 1 September 2003. The user defines `h_m` and `h_f`.
clause: FSICR 3.2.4
standing: text
uses: [ice/ship_form]
expects:
  h_f: thickness of brash displaced by the bow, m
  h_m: thickness of brash at mid-channel, m

tables:
  bulb_factors:
    label: {en: Factors of the consolidated layer, ru: Коэффициенты для смёрзшегося слоя}
    keys: [bulbous_bow]
    columns: [k1, k2]
    rows:
      - [false, 1.84, 3.52]
      - [true,  2.89, 6.67]
  pitch_factors:
    label: {en: Factor f1 by propeller, ru: Коэффициент f1 по типу винта}
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    keys: [pitch]
    columns: [f1]
    rows:
      - [fixed,        1.0]
      - [controllable, 0.9]
  displacement_factors:
    label: {en: f4 and P0 by ice class and displacement, ru: f4 и P0 по ледовому классу и водоизмещению}
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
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
    label: {en: "Bow factor, static part", ru: "Коэффициент формы носа, статическая составляющая"}
    symbol: k_1
    detail: true
    formula: bulb_factors[ice.hull_form.bulbous_bow].k1
  k2:
    label: {en: "Bow factor, speed part", ru: "Коэффициент формы носа, скоростная составляющая"}
    symbol: k_2
    detail: true
    formula: bulb_factors[ice.hull_form.bulbous_bow].k2
  older_crust:
    label: {en: Consolidated layer, ru: Смёрзшийся слой}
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
        because:
          en: "only IA Super has this layer"
          ru: "слой учитывается только для IA Super"
  older_r_ch:
    label: {en: Resistance in the brash channel at 5 knots, ru: Сопротивление в канале с ледяной кашей на 5 уз}
    symbol: R_CH
    unit: kN
    clause: {en: "FSICR 3.2.4, formula 3.3", ru: "FSICR 3.2.4, формула 3.3"}
    detail: true
    formula: >
      (older_crust + 460 * (h_f + h_m) ** 2 * (breadth + 0.658 * h_f) + 18.7 * length * h_f ** 2
      + 825 * slenderness * breadth / 4) / 1000
  older_resistance:
    label: {en: Resistance and its terms, ru: Сопротивление и его составляющие}
    detail: true
    formula: record(slenderness, r_ch_kn=older_r_ch)

  # Classes IB and IC.
  annex_displacement:
    label: {en: "Displacement, up to 80,000 t", ru: "Водоизмещение, не более 80 000 т"}
    symbol: Δ
    unit: t
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    detail: true
    formula: min(hull.displacement_t, 80000)
  f1:
    label: {en: Propeller factor, ru: Коэффициент типа винта}
    symbol: f_1
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: pitch_factors[machinery.propellers.pitch].f1
  f2:
    label: {en: Stem factor, ru: Коэффициент наклона форштевня}
    symbol: f_2
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: min(1.1, phi_1 / 200 + 0.675)
  f3:
    label: {en: Breadth factor, ru: Коэффициент ширины}
    symbol: f_3
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: max(1, 1.2 * breadth / annex_displacement ** (1 / 3))
  f4:
    label: {en: Power for each tonne of displacement, ru: Мощность на тонну водоизмещения}
    symbol: f_4
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: displacement_factors[ice_class, annex_displacement].f4
  p0:
    label: {en: Base power, ru: Базовая мощность}
    symbol: P_0
    unit: kW
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: displacement_factors[ice_class, annex_displacement].p0
  annex_floor:
    label: {en: Least power under Annex II, ru: Наименьшая мощность по приложению II}
    symbol: P_floor,II
    unit: kW
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    detail: true
    formula: 740
  annex_ii_kw:
    label: {en: Power required by Annex II, ru: Требуемая мощность по приложению II}
    symbol: P_II
    unit: kW
    clause: {en: FSICR Annex II, ru: "FSICR, приложение II"}
    formula: max(annex_floor, max(0.85, f1 * f2) * f3 * (f4 * annex_displacement + p0))

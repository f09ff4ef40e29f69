# Resistance in the brash channel at one waterline, from the form of the bow. The user defines `h_m` and `h_f`.
clause: FSICR 3.2.2
standing: text
uses: [ice/ship_form]
expects:
  h_f: thickness of brash displaced by the bow, m
  h_m: thickness of brash at mid-channel, m

steps:
  psi_deg:
    label: {en: Slope of the bow surface, ru: Угол наклона поверхности носовой оконечности}
    symbol: ψ
    unit: °
    cases:
      - when: phi_2 == 90
        formula: 90
      - formula: atan(tan(phi_2) / sin(alpha))
  c_mu:
    label: {en: Friction and slope factor, ru: Коэффициент трения и наклона}
    symbol: C_μ
    formula: max(0.45, 0.15 * cos(phi_2) + sin(psi_deg) * sin(alpha))
  c_psi:
    label: {en: Bow slope factor, ru: Коэффициент наклона носовой оконечности}
    symbol: C_ψ
    formula: max(0, 0.047 * psi_deg - 2.115)
  c1_n:
    label: {en: "Consolidated layer, static part", ru: "Смёрзшийся слой, статическая составляющая"}
    symbol: C_1
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          23 * breadth * parallel_length / (2 * draught / breadth + 1)
          + (1 + 0.021 * phi_1) * (45.8 * breadth + 14.7 * bow_length + 29 * breadth * bow_length)
      - formula: 0
        because:
          en: "only IA Super has this layer"
          ru: "слой учитывается только для IA Super"
  c2_n:
    label: {en: "Consolidated layer, speed part", ru: "Смёрзшийся слой, скоростная составляющая"}
    symbol: C_2
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          (1 + 0.063 * phi_1) * (1530 + 170 * breadth)
          + 400 * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
      - formula: 0
        because:
          en: "only IA Super has this layer"
          ru: "слой учитывается только для IA Super"
  bow_term:
    label: {en: Brash against the bow, ru: Давление ледяной каши на носовую оконечность}
    symbol: R_bow
    unit: N
    detail: true
    formula: 845 * c_mu * (h_f + h_m) ** 2 * (breadth + c_psi * h_f)
  midbody_term:
    label: {en: Friction of brash on the parallel midbody, ru: Трение ледяной каши о цилиндрическую вставку}
    symbol: R_par
    unit: N
    detail: true
    formula: 42 * parallel_length * h_f ** 2
  area_term:
    label: {en: Term of the bow's waterplane, ru: Составляющая от площади носовой части ватерлинии}
    symbol: R_wf
    unit: N
    detail: true
    formula: 825 * slenderness * bow_area / length
  r_ch_kn:
    label: {en: Resistance in the brash channel at 5 knots, ru: Сопротивление в канале с ледяной кашей на 5 уз}
    symbol: R_CH
    unit: kN
    formula: (c1_n + c2_n + bow_term + midbody_term + area_term) / 1000
  resistance:
    label: {en: Resistance and its terms, ru: Сопротивление и его составляющие}
    detail: true
    formula: record(psi_deg, c_mu, c_psi, slenderness, c1_n, c2_n, r_ch_kn)

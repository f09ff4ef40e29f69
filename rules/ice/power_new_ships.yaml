# Resistance in the brash channel at one waterline, from the form of the bow. The user defines `h_m` and `h_f`.
clause: FSICR 3.2.2
standing: text
uses: [ice/ship_form]
expects:
  h_f: thickness of brash displaced by the bow, m
  h_m: thickness of brash at mid-channel, m

steps:
  psi_deg:
    label: Slope of the bow surface
    symbol: ψ
    unit: °
    cases:
      - when: phi_2 == 90
        formula: 90
      - formula: atan(tan(phi_2) / sin(alpha))
  c_mu:
    label: Friction and slope factor
    symbol: C_μ
    formula: max(0.45, 0.15 * cos(phi_2) + sin(psi_deg) * sin(alpha))
  c_psi:
    label: Bow slope factor
    symbol: C_ψ
    formula: max(0, 0.047 * psi_deg - 2.115)
  c1_n:
    label: Consolidated layer, static part
    symbol: C_1
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          23 * breadth * parallel_length / (2 * draught / breadth + 1)
          + (1 + 0.021 * phi_1) * (45.8 * breadth + 14.7 * bow_length + 29 * breadth * bow_length)
      - formula: 0
        because: only IA Super has this layer
  c2_n:
    label: Consolidated layer, speed part
    symbol: C_2
    unit: N
    cases:
      - when: ice_class == "IA Super"
        formula: >
          (1 + 0.063 * phi_1) * (1530 + 170 * breadth)
          + 400 * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
      - formula: 0
        because: only IA Super has this layer
  bow_term:
    label: Brash against the bow
    symbol: R_bow
    unit: N
    detail: true
    formula: 845 * c_mu * (h_f + h_m) ** 2 * (breadth + c_psi * h_f)
  midbody_term:
    label: Friction of brash on the parallel midbody
    symbol: R_par
    unit: N
    detail: true
    formula: 42 * parallel_length * h_f ** 2
  area_term:
    label: Term of the bow's waterplane
    symbol: R_wf
    unit: N
    detail: true
    formula: 825 * slenderness * bow_area / length
  r_ch_kn:
    label: Resistance in the brash channel at 5 knots
    symbol: R_CH
    unit: kN
    formula: (c1_n + c2_n + bow_term + midbody_term + area_term) / 1000
  resistance:
    label: Resistance and its terms
    detail: true
    formula: record(psi_deg, c_mu, c_psi, slenderness, c1_n, c2_n, r_ch_kn)

# Elastic buckling under external pressure. Each rule supplies stability_factor.
uses: [shell/strength]
standing: corroborated
expects:
  stability_factor: safety factor on buckling

steps:
  elastic_modulus:
    label: {en: Elastic modulus, ru: Модуль продольной упругости}
    symbol: E
    unit: MPa
    clause: {en: sections 5-8, ru: разделы 5–8}
    detail: true
    formula: shell.material.elastic_modulus_mpa

  # A tube of diameter d and length l. Its rings make it k times as stiff; a smooth one has k = 1.
  length_factor:
    of: [d, l, k]
    label: {en: Factor for a long tube, ru: Коэффициент длинной обечайки}
    symbol: B
    clause: "5.3"
    formula: min(1, 9.45 * (d / l) * sqrt(d / (100 * k * net_thickness)))
  tube_pressure:
    of: [d, l, k, factor]
    label: {en: Allowable buckling pressure of a tube, ru: Давление по устойчивости обечайки}
    symbol: P_E
    unit: MPa
    clause: "5.3"
    formula: >-
      2.08e-5 * elastic_modulus / (stability_factor * k * factor) * (d / l) * (100 * k * net_thickness / d) ** 2.5

  b_1:
    label: {en: Length factor of the smooth wall, ru: Коэффициент длины гладкой стенки}
    symbol: B_1
    clause: "5.3"
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        formula: length_factor(diameter, bay_length, 1)
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: length_factor(effective_diameter, effective_length, 1)
      - formula: length_factor(diameter, length, 1)
  elastic_pressure:
    label: {en: Allowable pressure by elastic buckling, ru: Допускаемое давление из условия упругой устойчивости}
    symbol: "[p]_E"
    unit: MPa
    clause: {en: sections 5-8, ru: разделы 5–8}
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        standing: paper
        formula: tube_pressure(diameter, length, stiffness_factor, b_2)
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: tube_pressure(diameter, length, 1, b_1)
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: tube_pressure(effective_diameter, effective_length, 1, b_1)
      - clause: "6.3"
        formula: 2.6e-5 * elastic_modulus / stability_factor * (100 * net_thickness / (k_e * crown_radius)) ** 2

  # Rings
  b_2:
    label: {en: Length factor of the ringed shell, ru: Коэффициент длины подкреплённой обечайки}
    symbol: B_2
    clause: "5.4"
    standing: paper
    formula: length_factor(diameter, length, stiffness_factor)
  bay_elastic_pressure:
    label: {en: Allowable pressure between rings by buckling, ru: Допускаемое давление между кольцами по устойчивости}
    symbol: "[p]_E2"
    unit: MPa
    clause: "5.4"
    formula: tube_pressure(diameter, bay_length, 1, b_1)

  # Dished heads
  head_parameter:
    label: {en: Shape parameter of the head, ru: Параметр формы днища}
    symbol: x
    clause: "6.3"
    detail: true
    formula: 10 * (net_thickness / diameter) * (diameter / (2 * head_height) - 2 * head_height / diameter)
  k_e:
    label: {en: Factor on the crown radius, ru: Коэффициент приведения радиуса кривизны}
    symbol: K_e
    clause: "6.3"
    formula: (1 + (2.4 + 8 * head_parameter) * head_parameter) / (1 + (3 + 10 * head_parameter) * head_parameter)

  # Cones
  effective_length:
    label: {en: Effective length of the cone, ru: Эффективная длина конической обечайки}
    symbol: l_E
    unit: mm
    clause: "8.3"
    formula: (diameter - small_diameter) / (2 * sin(half_angle))

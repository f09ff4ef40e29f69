# Elastic buckling under external pressure. Each rule supplies stability_factor.
uses: [shell/strength, shell/readings]
standing: corroborated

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
    of: [d, l, k, b]
    label: {en: Allowable buckling pressure of a tube, ru: Давление по устойчивости обечайки}
    symbol: P_E
    unit: MPa
    clause: "5.3"
    formula: 2.08e-5 * elastic_modulus / (stability_factor * k * b) * (d / l) * (100 * k * net_thickness / d) ** 2.5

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
      - formula: length_factor(diameter, shell.length_mm, 1)
  elastic_pressure:
    label: {en: Allowable pressure by elastic buckling, ru: Допускаемое давление из условия упругой устойчивости}
    symbol: "[p]_E"
    unit: MPa
    clause: {en: sections 5-8, ru: разделы 5–8}
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        standing: paper
        formula: tube_pressure(diameter, shell.length_mm, stiffness_factor, b_2)
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: tube_pressure(diameter, shell.length_mm, 1, b_1)
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: tube_pressure(effective_diameter, effective_length, 1, b_1)
      - clause: "6"
        formula: 2.6e-5 * elastic_modulus / stability_factor * (100 * net_thickness / (k_e * crown_radius)) ** 2

  # Rings
  ring_centroid:
    label: {en: Ring's centroid above the wall, ru: Отстояние центра тяжести кольца от стенки}
    symbol: y
    unit: mm
    clause: "5.4"
    standing: paper
    detail: true
    formula: >-
      (shell.rings.width_mm * shell.rings.height_mm ** 2 / 2
      + shell.rings.flange_width_mm * shell.rings.flange_thickness_mm
      * (shell.rings.height_mm + shell.rings.flange_thickness_mm / 2)) / ring_area
  ring_eccentricity:
    label: {en: Ring's centroid from the middle of the wall, ru: Эксцентриситет кольца}
    symbol: e
    unit: mm
    clause: "5.4"
    standing: paper
    formula: ring_centroid + net_thickness / 2
  ring_inertia:
    label: {en: Ring's own moment of inertia, ru: Собственный момент инерции кольца}
    symbol: I_k
    unit: mm⁴
    clause: "5.4"
    standing: paper
    formula: >-
      shell.rings.width_mm * shell.rings.height_mm ** 3 / 3
      + shell.rings.flange_width_mm
      * ((shell.rings.height_mm + shell.rings.flange_thickness_mm) ** 3 - shell.rings.height_mm ** 3) / 3
      - ring_area * ring_centroid ** 2
  acting_width:
    label: {en: Wall that could act with a lone ring, ru: "Длина стенки, работающая с одиночным кольцом"}
    symbol: l_0
    unit: mm
    clause: "5.4"
    standing: paper
    detail: true
    formula: shell.rings.width_mm + ring_width_factor * sqrt(diameter * net_thickness)
  effective_width:
    label: {en: Wall acting with each ring, ru: Эффективная длина стенки у кольца}
    symbol: l_e
    unit: mm
    clause: "5.4"
    standing: paper
    formula: min(ring_spacing, acting_width)
  effective_inertia:
    label: {en: Inertia of a ring with its wall, ru: Эффективный момент инерции кольца со стенкой}
    symbol: I
    unit: mm⁴
    clause: "5.4"
    standing: paper
    formula: >-
      ring_inertia + ring_spacing * net_thickness ** 3 / 10.9
      + ring_eccentricity ** 2 * ring_area * effective_width * net_thickness
      / (ring_area + effective_width * net_thickness)
  stiffness_factor:
    label: {en: Stiffness factor of the ringed shell, ru: Коэффициент жёсткости подкреплённой обечайки}
    symbol: k
    clause: "5.4"
    standing: paper
    formula: sqrt(10.9 * effective_inertia / (ring_spacing * net_thickness ** 3))
  b_2:
    label: {en: Length factor of the ringed shell, ru: Коэффициент длины подкреплённой обечайки}
    symbol: B_2
    clause: "5.4"
    standing: paper
    formula: length_factor(diameter, shell.length_mm, stiffness_factor)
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
    clause: "6"
    detail: true
    formula: 10 * (net_thickness / diameter) * (diameter / (2 * head_height) - 2 * head_height / diameter)
  k_e:
    label: {en: Factor on the crown radius, ru: Коэффициент приведения радиуса кривизны}
    symbol: K_e
    clause: "6"
    formula: (1 + (2.4 + 8 * head_parameter) * head_parameter) / (1 + (3 + 10 * head_parameter) * head_parameter)

  # Cones
  effective_length:
    label: {en: Effective length of the cone, ru: Эффективная длина конической обечайки}
    symbol: l_E
    unit: mm
    clause: "8.3"
    formula: (diameter - shell.small_diameter_mm) / (2 * sin(half_angle))

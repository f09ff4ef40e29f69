# Elastic buckling, and the external pressure that a wall bears by strength and buckling together.
uses: [shell/strength, shell/grades]
standing: corroborated
expects:
  stability_factor: safety factor on buckling

steps:
  # A rule that takes pressure from either side replaces this.
  is_under_external_pressure:
    hidden: true
    formula: "true"
  elastic_modulus:
    label: Elastic modulus
    symbol: E
    unit: MPa
    clause: sections 5-8
    detail: true
    cases:
      - when: not given(shell.material.grade)
        formula: shell.material.elastic_modulus_mpa
      - when: given(shell.material.elastic_modulus_mpa)
        formula: min(table_modulus, shell.material.elastic_modulus_mpa)
      - formula: table_modulus

  # A tube of diameter d, length l and net wall t. Its rings make it k times as stiff; a smooth one has k = 1.
  length_factor_of:
    of: [d, l, k, t]
    label: Factor for a long tube of any wall
    clause: "5.3"
    sheet: inline
    formula: min(1, 9.45 * (d / l) * sqrt(d / (100 * k * t)))
  tube_pressure_of:
    of: [d, l, k, factor, t]
    label: Buckling pressure of a tube of any wall
    clause: "5.3"
    sheet: inline
    formula: 2.08e-5 * elastic_modulus / (stability_factor * k * factor) * (d / l) * (100 * k * t / d) ** 2.5
  length_factor:
    of: [d, l, k]
    label: Factor for a long tube
    symbol: B
    clause: "5.3"
    sheet: inline
    formula: length_factor_of(d, l, k, net_thickness)
  tube_pressure:
    of: [d, l, k, factor]
    label: Allowable buckling pressure of a tube
    symbol: P_E
    unit: MPa
    clause: "5.3"
    sheet: inline
    formula: tube_pressure_of(d, l, k, factor, net_thickness)

  b_1:
    label: Length factor of the smooth wall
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
    label: Allowable pressure by elastic buckling
    symbol: "[p]_E"
    unit: MPa
    clause: sections 5-8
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
    label: Length factor of the ringed shell
    symbol: B_2
    clause: "5.4"
    standing: paper
    formula: length_factor(diameter, length, stiffness_factor)
  bay_elastic_pressure:
    label: Allowable pressure between rings by buckling
    symbol: "[p]_E2"
    unit: MPa
    clause: "5.4"
    formula: tube_pressure(diameter, bay_length, 1, b_1)

  # Dished heads
  head_parameter:
    label: Shape parameter of the head
    symbol: x
    clause: "6.3"
    detail: true
    formula: 10 * (net_thickness / diameter) * (diameter / (2 * head_height) - 2 * head_height / diameter)
  k_e:
    label: Factor on the crown radius
    symbol: K_e
    clause: "6.3"
    formula: (1 + (2.4 + 8 * head_parameter) * head_parameter) / (1 + (3 + 10 * head_parameter) * head_parameter)

  # Cones
  effective_length:
    label: Effective length of the cone
    symbol: l_E
    unit: mm
    clause: "8.3"
    formula: (diameter - small_diameter) / (2 * sin(half_angle))

  # Strength and buckling together
  combined:
    of: [p_s, p_e]
    label: Strength and buckling together
    symbol: P
    unit: MPa
    clause: sections 5-8
    sheet: inline
    formula: p_s / sqrt(1 + (p_s / p_e) ** 2)
  overall_pressure:
    label: Allowable pressure on the shell as a whole
    symbol: "[p]_1"
    unit: MPa
    clause: "5.4"
    standing: paper
    formula: combined(strength_pressure, elastic_pressure)
  bay_pressure:
    label: Allowable pressure between rings
    symbol: "[p]_2"
    unit: MPa
    clause: "5.4"
    formula: combined(bay_strength_pressure, bay_elastic_pressure)
  allowable_outside:
    label: Allowable external pressure
    symbol: "[p]_e"
    unit: MPa
    clause: sections 5-8
    detail: true
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        formula: min(overall_pressure, bay_pressure)
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        formula: strength_pressure
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: combined(strength_pressure, elastic_pressure)
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: combined(strength_pressure, elastic_pressure)
      - clause: "6.3"
        formula: combined(strength_pressure, elastic_pressure)

verdict_lists:
  buckling_inputs:
    - when: is_under_external_pressure and shell.shape != "flat_cover"
      needs: shell.design_temperature_c if given(shell.material.grade) else shell.material.elastic_modulus_mpa
    - when: is_under_external_pressure and shell.shape == "cylinder"
      needs: shell.length_mm

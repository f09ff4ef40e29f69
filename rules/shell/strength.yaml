# The pressure that each shape bears by strength alone, from either side.
uses: [shell/rings, shell/cones]
standing: corroborated
expects:
  allowable_stress: allowable stress, MPa
  weld_factor: weld strength factor

steps:
  strength_pressure:
    label: Allowable pressure by strength
    symbol: "[p]_s"
    unit: MPa
    clause: sections 5-8
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        standing: paper
        formula: >-
          2 * allowable_stress * weld_factor * (net_thickness + ring_area / ring_spacing) / (diameter + net_thickness)
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: smooth_wall_pressure
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: >-
          2 * allowable_stress * weld_factor * net_thickness / (design_diameter / cos(half_angle) + net_thickness)
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        formula: k_p * allowable_stress * weld_factor * (net_thickness / (cover_factor * k_0 * diameter)) ** 2
      - clause: "6.3"
        formula: 2 * allowable_stress * weld_factor * net_thickness / (crown_radius + net_thickness / 2)
  allowable_inside:
    label: Allowable internal pressure
    symbol: "[p]_i"
    unit: MPa
    clause: sections 5-8
    detail: true
    cases:
      - when: given(shell.rings)
        clause: "5.4"
        formula: min(strength_pressure, bay_strength_pressure)
      - formula: strength_pressure

  # Cylinders
  smooth_wall_pressure:
    label: Strength of a cylinder with no rings
    symbol: "[p]_0"
    unit: MPa
    clause: "5.3"
    detail: true
    formula: 2 * allowable_stress * weld_factor * net_thickness / (diameter + net_thickness)
  bay_strength_pressure:
    label: Allowable pressure between rings by strength
    symbol: "[p]_s2"
    unit: MPa
    clause: "5.4"
    formula: smooth_wall_pressure * (2 + bay_slenderness ** 2) / (1 + bay_slenderness ** 2)

  # Dished heads
  crown_radius:
    label: Radius at the crown
    symbol: R
    unit: mm
    clause: "6.3"
    formula: diameter ** 2 / (4 * head_height)

  # Flat covers
  cover_factor:
    label: Edge factor of the cover
    symbol: K
    clause: "7.2"
    detail: true
    sheet: inline
    formula: k_6 if is_bent_by_bolts else shell.edge_factor
  bolt_load_ratio:
    label: Bolt load over the thrust of the pressure
    symbol: ψ
    clause: "7.3"
    formula: 1000 * shell.bolting.load_kn / (0.785 * shell.internal_pressure_mpa * diameter ** 2)
  k_6:
    label: Edge factor of a bolted cover
    symbol: K_6
    clause: "7.3"
    formula: >-
      0.41 * sqrt((1 + 3 * max(1, bolt_load_ratio) * (shell.bolting.circle_mm / diameter - 1))
      / (shell.bolting.circle_mm / diameter))
  k_0:
    label: Weakening by openings
    symbol: K_0
    clause: "7.2"
    formula: sqrt(1 + opening_ratio + opening_ratio ** 2)
  k_p:
    label: Correction for a thick cover
    symbol: K_p
    clause: "7.2"
    formula: min(1, 2.2 / (1 + sqrt(1 + (6 * net_thickness / diameter) ** 2)))

verdict_lists:
  bolt_inputs:
    - when: is_bent_by_bolts
      needs: [shell.bolting.circle_mm, shell.bolting.load_kn]

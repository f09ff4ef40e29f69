# The diameters that stand for a cone in the formulas of a cylinder: one for strength, and one for buckling.
uses: [shell/wall, shell/readings]
clause: "8.3"
standing: corroborated

steps:
  has_knuckle:
    hidden: true
    formula: given(shell.joints) and shell.joints.knuckle_radius_mm > 0
  transition_length:
    label: Length of the transition at the large end
    symbol: a_1
    unit: mm
    detail: true
    formula: 0.7 * sqrt(diameter * net_thickness / cos(half_angle))
  design_diameter:
    label: Design diameter of the cone
    symbol: D_k
    unit: mm
    cases:
      - when: has_knuckle
        formula: >-
          max(small_diameter, diameter - 2 * shell.joints.knuckle_radius_mm * (1 - cos(half_angle))
          - 1.4 * transition_length * sin(half_angle))
      - formula: max(small_diameter, diameter - 1.4 * transition_length * sin(half_angle))

  # The calculator that was compared prints 0.3 tan α, but computes 0.3 √tan α.
  cone_factor:
    label: Factor in the cone's effective diameter
    symbol: q
    detail: true
    cases:
      - when: lenient
        standing: unconfirmed
        formula: 0.31 * max(tan(half_angle), sqrt(tan(half_angle)))
      - formula: 0.3 * min(tan(half_angle), sqrt(tan(half_angle)))
        because: the safer of the two forms in use
  diameter_sum:
    label: Sum of the cone's end diameters
    symbol: D_Σ
    unit: mm
    detail: true
    formula: diameter + small_diameter
  effective_diameter:
    replaces: true
    formula: >-
      max(diameter_sum / (2 * cos(half_angle)),
      diameter / cos(half_angle) - cone_factor * diameter_sum * sqrt(diameter_sum / (100 * net_thickness)))

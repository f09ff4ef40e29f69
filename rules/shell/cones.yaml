# The diameters that stand for a cone in the formulas of a cylinder: one for strength, and one for buckling.
uses: [shell/wall, shell/readings]
clause: "8.3"
standing: corroborated

steps:
  has_knuckle:
    hidden: true
    formula: given(shell.joints) and shell.joints.knuckle_radius_mm > 0
  transition_length:
    label: {en: Length of the transition at the large end, ru: Расчётная длина переходной части}
    symbol: a_1
    unit: mm
    detail: true
    formula: 0.7 * sqrt(diameter * net_thickness / cos(half_angle))
  design_diameter:
    label: {en: Design diameter of the cone, ru: Расчётный диаметр конической обечайки}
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
    label: {en: Factor in the cone's effective diameter, ru: Коэффициент в эффективном диаметре конуса}
    symbol: q
    detail: true
    cases:
      - when: lenient
        standing: unconfirmed
        formula: 0.31 * max(tan(half_angle), sqrt(tan(half_angle)))
      - formula: 0.3 * min(tan(half_angle), sqrt(tan(half_angle)))
        because: {en: the safer of the two forms in use, ru: более осторожная из двух встречающихся форм}
  diameter_sum:
    label: {en: Sum of the cone's end diameters, ru: Сумма диаметров оснований конуса}
    symbol: D_Σ
    unit: mm
    detail: true
    formula: diameter + small_diameter
  effective_diameter:
    replaces: true
    formula: >-
      max(diameter_sum / (2 * cos(half_angle)),
      diameter / cos(half_angle) - cone_factor * diameter_sum * sqrt(diameter_sum / (100 * net_thickness)))

# Three points of the standard are known only within bounds. Every step takes the cautious bound, and
# allowable_pressure_upper works the rule again with the lenient one.
standing: project
clause: {en: safety factors, ru: коэффициенты запаса}

steps:
  lenient:
    label: {en: Lenient reading of the standard, ru: Мягкое прочтение стандарта}
    detail: true
    formula: "false"
  tensile_factor:
    label: {en: Safety factor on tensile strength, ru: Коэффициент запаса по временному сопротивлению}
    symbol: n_B
    standing: unconfirmed
    detail: true
    cases:
      - when: shell.material.kind == "carbon_steel"
        standing: corroborated
        formula: 2.4
      - when: lenient
        formula: 2.4
      - formula: 3.5
  ring_width_factor:
    label: {en: Factor on the wall acting with a ring, ru: Коэффициент эффективной длины стенки}
    symbol: m
    clause: "5.4"
    detail: true
    cases:
      - when: lenient
        standing: unconfirmed
        formula: 1.1
      - standing: paper
        formula: 1.0
  effective_diameter:
    label: {en: Effective diameter of the cone, ru: Эффективный диаметр конической обечайки}
    symbol: D_E
    unit: mm
    clause: "8.3"
    standing: corroborated
    cases:
      - when: lenient
        formula: (diameter + small_diameter) / (2 * cos(half_angle))
      - formula: diameter / cos(half_angle)

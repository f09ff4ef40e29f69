# The estimate route, from ordinary scantlings. The bow load of IACS UR I2 is Popov's glancing collision with speed and
# ice strength folded into class factors; here they are unfolded again:
#   CF_C = P₀^0.36 · v^1.28     CF_D = P₀^0.389     CF_F = σ·H²
# Three departures all lower the speed: fa is not capped at 0.60, b is not capped by the span, and K for b < s/2 keeps
# the line load of b = s/2. Used through ice/hull_strength.
clause: I2.3.2.1
standing: corroborated

tables:
  class_pressures:
    label: {en: Crushing pressure behind each CF_D, ru: "Давление смятия, заложенное в CF_D"}
    columns: [polar_class, pressure, ice]
    rows:
      - [PC1, 6.02, {en: any ice, ru: любой лёд}]
      - [PC2, 4.21, {en: moderate multi-year ice, ru: умеренный многолетний лёд}]
      - [PC3, 2.98, {en: second-year ice, ru: двухлетний лёд}]
      - [PC4, 2.46, {en: thick first-year ice, ru: толстый однолетний лёд}]
      - [PC5, 2.00, {en: medium first-year ice, ru: однолетний лёд средней толщины}]
      - [PC6, 1.50, {en: medium first-year ice in summer, ru: однолетний лёд средней толщины летом}]
      - [PC7, 1.31, {en: thin first-year ice in summer, ru: тонкий однолетний лёд летом}]

steps:
  within_validity:
    label: {en: The bow form is within the estimate's range, ru: Форма носа в области применимости оценки}
    clause: {en: this project's reading, ru: принято в проекте}
    standing: project
    detail: true
    formula: section.x_over_l <= 0.25 and 5 <= section.waterline_angle_deg <= 75 and 10 <= frame_angle <= 70

  crushing_pressure:
    label: {en: Crushing pressure on 1 m², ru: Давление смятия льда на 1 м²}
    symbol: P_0
    unit: MPa
    detail: true
    formula: ice.properties.crushing_pressure_mpa
  patch_factor:
    label: {en: Factor of the load patch, ru: Коэффициент размеров пятна нагрузки}
    symbol: CF_D
    detail: true
    formula: crushing_pressure ** 0.389
  displacement_kt:
    label: {en: Displacement in thousands of tonnes, ru: Водоизмещение в тысячах тонн}
    symbol: D
    detail: true
    formula: max(5, hull.displacement_t / 1000)
  shape_coefficient:
    label: {en: Shape coefficient, ru: Коэффициент формы}
    symbol: fa
    formula: (0.097 - 0.68 * (section.x_over_l - 0.15) ** 2) * section.waterline_angle_deg / sqrt(frame_angle)
  aspect_ratio:
    label: {en: Aspect ratio of the load patch, ru: Отношение сторон пятна нагрузки}
    symbol: AR
    formula: max(1.3, 7.46 * sin(frame_angle))
  patch_pressure:
    of: [F]
    label: {en: Pressure on the load patch, ru: Давление в пятне нагрузки}
    symbol: p
    unit: MPa
    formula: F ** 0.22 * patch_factor ** 2 * aspect_ratio ** 0.3
  patch_height:
    of: [F]
    label: {en: Height of the load patch, ru: Высота пятна нагрузки}
    symbol: b
    unit: m
    formula: F ** 0.39 / (patch_factor * aspect_ratio ** 0.65)

  spacing:
    label: {en: Frame spacing, ru: Шпация}
    symbol: s
    unit: m
    clause: I2.4.2
    detail: true
    formula: section.frame_spacing_m
  peak_factor:
    label: {en: Peak pressure factor, ru: Коэффициент пикового давления}
    symbol: PPF
    clause: I2.4.2
    detail: true
    cases:
      - when: section.framing == "transverse"
        formula: max(1.2, 1.8 - spacing)
      - formula: max(1.5, 2.2 - 1.2 * spacing)
  loaded_share:
    of: [b]
    label: {en: Loaded share of the frame spacing, ru: Нагруженная доля шпации}
    symbol: r
    clause: I2.4.2
    formula: min(1, b / spacing)
  panel_factor:
    of: [b]
    label: {en: Factor for the loaded part of the panel, ru: Коэффициент нагруженной части пластины}
    symbol: K
    clause: I2.4.2
    cases:
      - when: section.framing == "longitudinal"
        formula: sqrt(2 * loaded_share(b) - loaded_share(b) ** 2) / (1 + spacing / (2 * section.frame_span_m))
      - when: b >= spacing / 2
        formula: 1 / (1 + spacing / (2 * b))
      - standing: project
        formula: sqrt(b / (2 * spacing))
  plating_needed:
    of: [F]
    label: {en: Net plating needed for a force, ru: "Нетто-толщина обшивки, требуемая при усилии"}
    symbol: t
    unit: mm
    clause: I2.4.2
    formula: >-
      500 * spacing * sqrt(peak_factor * patch_pressure(F) / section.yield_stress_mpa)
      * panel_factor(patch_height(F))
  plating_force:
    label: {en: Force that the plating carries, ru: "Усилие, выдерживаемое обшивкой"}
    symbol: F_c
    unit: MN
    clause: I2.4.2
    detail: true
    formula: exp(solve(plating_needed(exp(ln_F)) >= section.plate_net_thickness_mm, ln_F, -40, 40))
  crushing_speed:
    label: {en: Speed at which crushing reaches that force, ru: "Скорость, при которой смятие льда даёт это усилие"}
    symbol: V_c
    unit: knots
    detail: true
    formula: >-
      (plating_force / (shape_coefficient * crushing_pressure ** 0.36 * displacement_kt ** 0.64)) ** (1 / 1.28) / knot

  estimate_speed:
    of: [h]
    label: {en: Permissible speed by the estimate, ru: Допустимая скорость по оценке}
    symbol: V_p,est
    unit: knots
    clause: {en: this project's reading, ru: принято в проекте}
    standing: project
    cases:
      - when: within_validity
        formula: min(top_speed_knots, max(crushing_speed, breaking_speed(plating_force, h)))
      - formula: 0
  estimate_overload:
    of: [h]
    label: {en: Overload speed by the estimate, ru: Скорость перегрузки по оценке}
    symbol: V_o,est
    unit: knots
    cases:
      - when: within_validity
        formula: crushing_speed if breaking_force(h) > plating_force else null
      - formula: null

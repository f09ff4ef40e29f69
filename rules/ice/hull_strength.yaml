# One bow section against ice: what its two routes (hull_table, hull_estimate) share. The using rule sets `section`.
#
# The bow crushes the edge of the ice, harder at higher speed, until the sheet breaks in bending. A section is shown
# safe up to its permissible speed, and shown overloaded from its overload speed; between them nothing is shown.
source:
  en: >-
    Platonov, Tryaskin, Moroz, RS Research Bulletin 76 (2024), pp. 52-62; without a load table, IACS UR I2 solved
    for speed
  ru: >-
    Платонов, Тряскин, Мороз, Научно-технический сборник РС № 76 (2024), с. 52–62; без таблицы нагрузок —
    УТ МАКО I2, решённое относительно скорости
authority: published_method
clause: {en: this project's reading, ru: принято в проекте}
standing: project
uses: [shared/constants, ice/hull_scope, ice/hull_table, ice/hull_estimate]

steps:
  route:
    label: {en: Source of the ice loads, ru: Источник ледовых нагрузок}
    formula: '"table" if given(section.load_table) else "estimate"'
  estimated:
    hidden: true
    formula: "[each for each in ice.bow_sections if not given(each.load_table)]"
  tabulated:
    hidden: true
    formula: "[each for each in ice.bow_sections if given(each.load_table)]"
  outside_validity:
    hidden: true
    formula: "[each for each in estimated if not rework(within_validity, section=each)]"
  # Names every absent input of every section at once.
  sections_given:
    hidden: true
    needs:
      - ice.properties.flexural_strength_kpa
      - "[each.normal_frame_angle_deg for each in ice.bow_sections]"
      - >-
        [[each.load_table.thicknesses_m, each.load_table.speeds_knots, each.load_table.pressure_mpa,
          each.load_table.height_m, each.load_table.force_mn,
          [[point.height_m, point.pressure_mpa] for point in each.strength_curve]] for each in tabulated]
      - >-
        [[each.x_over_l, each.waterline_angle_deg, each.plate_net_thickness_mm, each.frame_spacing_m,
          each.yield_stress_mpa, ice.properties.crushing_pressure_mpa, hull.displacement_t] for each in estimated]
      - '[each.frame_span_m for each in estimated if each.framing == "longitudinal"]'
    formula: true

  flexural_strength:
    label: {en: Flexural strength of the ice, ru: Прочность льда на изгиб}
    symbol: σ
    unit: MPa
    detail: true
    formula: ice.properties.flexural_strength_kpa / 1000
  frame_angle:
    label: {en: Normal frame angle, ru: Угол наклона борта по нормали}
    symbol: β′
    unit: "°"
    detail: true
    formula: section.normal_frame_angle_deg
  breaking_factor:
    label: {en: Force that breaks ice of 1 m in bending, ru: "Усилие, ломающее изгибом лёд толщиной 1 м"}
    symbol: k
    unit: MPa
    detail: true
    cases:
      # So steep a side never bends the sheet: the force has no bound.
      - when: frame_angle < 10
        formula: null
      - when: route == "table"
        clause: {en: "eq. 12, 14", ru: "формулы 12, 14"}
        standing: paper
        formula: 1.33 * flexural_strength / sin(frame_angle)
      - clause: I2.3.2.1
        standing: corroborated
        formula: 1.2 * flexural_strength / sin(frame_angle)
  breaking_force:
    of: [h]
    label: {en: Static force that breaks the sheet, ru: "Статическое усилие, ломающее ледяной покров"}
    symbol: F_b
    unit: MN
    clause: {en: "eq. 12, 14; I2.3.2.1", ru: "формулы 12, 14; I2.3.2.1"}
    standing: paper
    formula: breaking_factor * h ** 2
  # Both sources take F_b as static, but a sheet that is hit fast holds more. For a pass it is raised by Lindqvist's
  # factor 1 + 1.4 v / √(g·h), here solved for the speed.
  breaking_speed:
    of: [F, h]
    label: {en: Speed up to which the ice breaks first, ru: "Скорость, до которой лёд ломается раньше корпуса"}
    symbol: V_b
    unit: knots
    clause: {en: Lindqvist's (1989) speed factor, ru: скоростной множитель Линдквиста (1989)}
    formula: max(0, (F / (breaking_factor * h ** 2) - 1) * sqrt(gravity * h) / 1.4) / knot

  top_speed_knots:
    label: {en: Highest speed that the method covers, ru: "Наибольшая скорость, охваченная методом"}
    symbol: V_top
    unit: knots
    cases:
      - when: route == "table"
        formula: section.load_table.speeds_knots[2]
      # The highest speed behind the class factors of UR I2.
      - formula: 11
  # The least of the speeds that exist.
  least_of:
    of: [speeds]
    symbol: least
    hidden: true
    formula: min(present(speeds)) if len(present(speeds)) > 0 else null

  validity_range:
    text:
      en: the range of the estimate (x/L up to 0.25, α from 5° to 75°, β′ from 10° to 70°)
      ru: области применимости оценки (x/L до 0.25, α от 5° до 75°, β′ от 10° до 70°)
  estimate_caveat:
    text:
      en: >-
        Without a load table, the limit is the onset of permanent set in the plating, not first yield, and frames are
        not checked.
      ru: >-
        Без таблицы нагрузок пределом служит начало остаточного прогиба обшивки, а не фибровая текучесть; набор не
        проверяется.
  pressure_of_class:
    of: [row]
    text:
      en: "{row.pressure} MPa for {row.ice} ({row.polar_class})"
      ru: "{row.pressure} МПа — {row.ice} ({row.polar_class})"

notes:
  - when: len(estimated) > 0 and not given(ice.properties.crushing_pressure_mpa)
    text:
      en: >-
        Choose the crushing pressure for the ice, not for the ship's class. The class factors of UR I2 imply
        {[pressure_of_class(row) for row in class_pressures]}.
      ru: >-
        Давление смятия выбирается по льду, а не по классу судна. Коэффициентам классов УТ I2 отвечают:
        {[pressure_of_class(row) for row in class_pressures]}.

not_checked:
  - en: The hull aft of the bow, the rudder and the propeller
    ru: Корпус в корму от носовой оконечности, руль и гребной винт
  - en: Whether the ship has the power to reach the speed
    ru: Достаточность мощности для достижения скорости

id: ice.safe_envelope
edition: 2024
title: {en: Safe speeds and ice thicknesses, ru: Безопасные скорости и толщины льда}
clause: {en: this project's reading, ru: принято в проекте}
standing: project
uses: [ice/hull_strength, ice/hull_corner, ice/hull_passport]
runs_on: ice.bow_sections
# Each section, then the ship. While an input is missing there is only the ship's finding, which names it.
for_each: {section: "ice.bow_sections + [null] if known(sections_given) else [null]"}

steps:
  scanned_to:
    hidden: true
    formula: thickest
  row_speeds:
    label: {en: Permissible speed at each thickness tried, ru: Допустимая скорость при каждой проверяемой толщине}
    symbol: V_i
    unit: knots
    detail: true
    formula: >-
      [row_speed(h, V_c, F, V_o)
       for h, V_c, F, V_o in zip(scan_thicknesses, scan.cleared, scan.gate, scan.exceeded)]
  first_restricted:
    label: {en: Thinnest ice that restricts the speed, ru: "Наименьшая толщина льда, ограничивающая скорость"}
    symbol: H_r
    unit: m
    detail: true
    cases:
      - when: route == "table"
        formula: first(h for h, v in zip(scan_thicknesses, row_speeds) if v < top_speed_knots)
      - formula: solve(estimate_speed(h) < top_speed_knots, h, 0.01, 10, scan=1)
  safe_speed_knots:
    label: {en: Permissible speed in the thickest ice, ru: Допустимая скорость в самом толстом льду}
    symbol: V_s
    unit: knots
    cases:
      - when: route == "table"
        formula: min(row_speeds)
      - when: within_validity
        formula: min(top_speed_knots, crushing_speed)
      - formula: 0
  safe_thickness_m:
    label: {en: Thickest ice that allows the top speed, ru: "Наибольшая толщина льда, не ограничивающая скорость"}
    symbol: H_s
    unit: m
    cases:
      - when: first_restricted == null
        formula: thickest if route == "table" else 10
      - when: route == "table"
        formula: max([0] + [h for h in scan_thicknesses if h < first_restricted])
      - formula: (ceil(100 * first_restricted) - 1) / 100

  plating_check:
    label: {en: "Check: plating needed for that force", ru: "Проверка: толщина обшивки, требуемая при этом усилии"}
    symbol: t_c
    unit: mm
    clause: I2.4.2
    standing: corroborated
    detail: true
    formula: plating_needed(plating_force)

  # Each section's own finding shows how these are worked.
  section_results:
    hidden: true
    formula: >-
      [rework(record(safe_speed_knots, safe_thickness_m, top_speed_knots, corner_speed_knots, corner_thickness_m,
                     name=each.name), section=each)
       for each in ice.bow_sections]
  ship_safe_speed:
    label: {en: Ship's permissible speed in the thickest ice, ru: Допустимая скорость судна в самом толстом льду}
    symbol: V_s
    unit: knots
    detail: true
    formula: min(each.safe_speed_knots for each in section_results)
  ship_safe_thickness:
    label: {en: Thickest ice that allows the ship's top speed, ru: "Толщина льда, не ограничивающая скорость судна"}
    symbol: H_s
    unit: m
    detail: true
    formula: min(each.safe_thickness_m for each in section_results)
  ship_top_speed:
    label: {en: Highest speed covered at every section, ru: "Наибольшая скорость, охваченная для всех сечений"}
    symbol: V_top
    unit: knots
    detail: true
    formula: min(each.top_speed_knots for each in section_results)
  all_have_corners:
    hidden: true
    formula: all(each.corner_speed_knots != null for each in section_results)
  ship_corner_speed:
    label: {en: Safe speed as the paper defines it, ru: Безопасная скорость в определении статьи}
    symbol: V*
    unit: knots
    detail: true
    formula: min(each.corner_speed_knots for each in section_results) if all_have_corners else null
  ship_corner_thickness:
    label: {en: Safe thickness as the paper defines it, ru: Безопасная толщина в определении статьи}
    symbol: H*
    unit: m
    detail: true
    formula: min(each.corner_thickness_m for each in section_results) if all_have_corners else null
  ship:
    label: {en: Least over the sections, ru: Наименьшие значения по сечениям}
    members_as: ""
    formula: >-
      record(safe_speed_knots=ship_safe_speed, safe_thickness_m=ship_safe_thickness, top_speed_knots=ship_top_speed,
             corner_speed_knots=ship_corner_speed, corner_thickness_m=ship_corner_thickness)

  top_speed_words:
    of: [v, h]
    cases:
      - when: h > 0
        text:
          en: "{v} knots is permissible in ice up to {h} m."
          ru: Скорость {v} уз допустима во льду толщиной до {h} м.
      # The sections may have different plans, so the ship's finding names them and quotes no plan's figure.
      - when: section == null
        text:
          en: >-
            There is no ice in which the top speed is shown safe at
            {[each.name for each in section_results if each.safe_thickness_m == 0]}.
          ru: >-
            Наибольшая скорость не подтверждена ни при какой толщине льда для сечений:
            {[each.name for each in section_results if each.safe_thickness_m == 0]}.
      - text:
          en: There is no ice in which {v} knots is shown safe.
          ru: Скорость {v} уз не подтверждена ни при какой толщине льда.
  safe_speed_words:
    of: [v, plan_end]
    cases:
      - when: plan_end == null
        text:
          en: "{v} knots is permissible at any thickness."
          ru: Скорость {v} уз допустима при любой толщине льда.
      - when: v > 0
        text:
          en: "{v} knots is permissible up to {plan_end} m, where the plan ends."
          ru: Скорость {v} уз допустима до толщины {plan_end} м, которой ограничен план.
      - when: section == null
        text:
          en: >-
            No speed is shown safe in the thickest ice of the plan at
            {[each.name for each in section_results if each.safe_speed_knots == 0]}.
          ru: >-
            При наибольшей толщине льда в плане не подтверждена ни одна скорость для сечений:
            {[each.name for each in section_results if each.safe_speed_knots == 0]}.
      - text:
          en: No speed is shown safe at {plan_end} m, where the plan ends.
          ru: При толщине {plan_end} м, которой ограничен план, не подтверждена ни одна скорость.
  summary:
    of: [top, h, v, plan_end]
    cases:
      - when: v < top
        text: "{top_speed_words(top, h)} {safe_speed_words(v, plan_end)}"
      - text: "{safe_speed_words(v, plan_end)}"

verdicts:
  - when: section == null
    needs: sections_given
  - when: section == null and known(sections_given)
    needs: [ship, curve]
  - when: section == null and len(outside_validity) > 0
    verdict: review
    message:
      en: >-
        No speed is shown safe for the ship: the bow form at {outside_validity} is outside {validity_range}. A load
        table and a strength curve there would settle it.
      ru: >-
        Для судна не подтверждена ни одна скорость: форма носа вне {validity_range}. Вопрос решат таблица нагрузок и
        кривая прочности для сечений: {outside_validity}.
  - when: section == null
    verdict: info
    figure: ship_safe_speed
    message: >-
      {summary(ship_top_speed, ship_safe_thickness, ship_safe_speed, curve_end if len(tabulated) > 0 else null)}

  - needs: [top_speed_knots, safe_speed_knots, safe_thickness_m, corner_pressure_mpa, corner_height_m, corner_force_mn,
            corner_thickness_m]
  - when: route == "table"
    needs: [pressure_fit, height_fit, force_fit, corner_inside_plan]
    verdict: info
    figure: safe_speed_knots
    message:
      en: >-
        {summary(top_speed_knots, safe_thickness_m, safe_speed_knots, thickest)}
        The regression misses the table by up to {round(pressure_fit.residual_pct)} % in pressure,
        {round(height_fit.residual_pct)} % in height and {round(force_fit.residual_pct)} % in force.
      ru: >-
        {summary(top_speed_knots, safe_thickness_m, safe_speed_knots, thickest)}
        Регрессия отклоняется от таблицы до {round(pressure_fit.residual_pct)} % по давлению,
        {round(height_fit.residual_pct)} % по высоте и {round(force_fit.residual_pct)} % по усилию.
  - when: within_validity
    show: plating_check
    verdict: info
    figure: safe_speed_knots
    message: "{summary(top_speed_knots, safe_thickness_m, safe_speed_knots, null)}"
  - verdict: review
    message:
      en: >-
        No speed is shown safe: x/L = {section.x_over_l}, α = {section.waterline_angle_deg}° and β′ = {frame_angle}°
        lie outside {validity_range}. A load table and a strength curve for this section would settle it.
      ru: >-
        Не подтверждена ни одна скорость: сочетание x/L = {section.x_over_l}, α = {section.waterline_angle_deg}° и
        β′ = {frame_angle}° лежит вне {validity_range}. Вопрос решат таблица нагрузок и кривая прочности сечения.

notes:
  - when: worked(ship) and all_have_corners
    text:
      en: >-
        As the paper defines them, the safe speed is {ship_corner_speed} knots and the safe thickness
        {ship_corner_thickness} m; these two are not limits.
      ru: >-
        В определении статьи безопасная скорость равна {ship_corner_speed} уз, безопасная толщина —
        {ship_corner_thickness} м; эти две величины не являются допускаемыми.
  - when: worked(plating_force) or (worked(ship) and len(estimated) > 0)
    text: "{estimate_caveat}"

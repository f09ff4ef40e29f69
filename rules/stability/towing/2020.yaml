id: stability.towing
edition: 2020
title: {en: Stability of a tug while towing, ru: Остойчивость буксира при буксировке}
source:
  en: IMO 2008 IS Code, part B (recommendatory), 2.8.2, 2.8.4.2, 2.8.4.3 and 2.8.6.2, added by MSC.415(97)
  ru: Кодекс ОНС 2008 года, часть B (рекомендательная), 2.8.2, 2.8.4.2, 2.8.4.3 и 2.8.6.2 в редакции MSC.415(97)
clause: "2.8.4.2"
standing: corroborated
uses: [stability/verdicts, stability/fullness, stability/towing_levers]
runs_on: stability.towing

sheet:
  requirement:
    en: >-
      Against the tug's own thrust, area A must be at least area B. Dragged sideways by the tow, the tug must come to
      rest before it floods. Its stern must have enough freeboard.
    ru: >-
      При действии собственной тяги площадь A должна быть не меньше площади B. При рывке буксируемого судна равновесие
      должно наступать до угла заливания. Надводный борт в корме должен быть достаточным.
  clause: {en: "part B, 2.8.4.2, 2.8.4.3 and 2.8.6.2", ru: "часть B, 2.8.4.2, 2.8.4.3 и 2.8.6.2"}
  main: [self_lever_at_rest, tow_lever_at_rest, ratio_ab]
  columns: [self_tripping_heel, limit_angle, area_a, area_b]

steps:
  in_effect_from:
    replaces: true
    hidden: true
    formula: date("2020-01-01")
  is_existing_ship: {replaces: true, clause: MSC.415(97)}

  # Each lever is the straight lines between its values at every whole degree and every angle of the table.
  lever_heels:
    hidden: true
    formula: sorted(heels + [heel for heel in grid(0, table_end, 1) if heel not in heels])
  gz_at_lever_heels:
    hidden: true
    formula: curves.values_at(heels, gz, lever_heels)
  self_levers:
    hidden: true
    formula: "[self_lever_at(heel) for heel in lever_heels]"
  tow_levers:
    hidden: true
    formula: "[tow_lever_at(heel) for heel in lever_heels]"
  gz_less_self:
    hidden: true
    formula: "[righting - heeling for righting, heeling in zip(gz_at_lever_heels, self_levers)]"
  gz_less_tow:
    hidden: true
    formula: "[righting - heeling for righting, heeling in zip(gz_at_lever_heels, tow_levers)]"

  self_tripping_heel:
    label: {en: Heel under the tug's own thrust, ru: Крен от собственной тяги}
    symbol: φ_e
    unit: "°"
    sheet: value
    formula: first_intercept(lever_heels, gz_less_self, 0)
    because: {en: where GZ first reaches the self-tripping lever, ru: первое пересечение с плечом от собственной тяги}
  tow_tripping_heel:
    label: {en: Heel when dragged by the tow, ru: Крен от рывка буксируемого судна}
    symbol: φ_t
    unit: "°"
    clause: "2.8.4.3"
    sheet: value
    formula: first_intercept(lever_heels, gz_less_tow, 0)
    because: {en: where GZ first reaches the tow-tripping lever, ru: первое пересечение с плечом от рывка}
  # The sheet works each lever at its intercept, where a checker can compare it with the GZ table.
  self_lever_at_rest:
    label: {en: Self-tripping lever at its intercept, ru: Плечо от собственной тяги в точке равновесия}
    symbol: l_s
    unit: m
    clause: "2.8.2.1"
    detail: true
    formula: self_lever_at(self_tripping_heel)
  tow_lever_at_rest:
    label: {en: Tow-tripping lever at its intercept, ru: Плечо от рывка в точке равновесия}
    symbol: l_t
    unit: m
    clause: "2.8.2.2"
    detail: true
    formula: tow_lever_at(tow_tripping_heel)
  has_areas:
    hidden: true
    formula: self_tripping_heel != null
  falling_heel:
    label: {en: Heel at which GZ falls below the self-tripping lever, ru: Угол второго пересечения с плечом от тяги}
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: second_intercept(lever_heels, gz_less_self, 0)
  table_ends_area:
    hidden: true
    formula: falling_heel == null and table_end < flooding_angle
  limit_angle:
    label: {en: Heel at which area A ends, ru: "Угол крена, ограничивающий площадь A"}
    symbol: φ_2
    unit: "°"
    cases:
      - {when: table_ends_area, formula: table_end, because: {en: the table ends there, ru: здесь кончается таблица}}
      - when: falling_heel == null
        formula: flooding_angle
        because: {en: the tug floods there, ru: здесь начинается заливание}
      - formula: min(flooding_angle, falling_heel)
  lever_integral:
    of: [start, end]
    label: {en: Integral of the self-tripping lever, ru: Интеграл плеча от собственной тяги}
    symbol: ∫l_s
    unit: m·°
    sheet: value
    formula: curves.area(lever_heels, self_levers, start, end)
    because: {en: by trapezoids of 1°, ru: по правилу трапеций с шагом 1°}
  area_a:
    label: {en: "Area A, above the self-tripping lever", ru: Площадь A над плечом от собственной тяги}
    symbol: A
    unit: m·rad
    cases:
      - when: limit_angle <= self_tripping_heel
        formula: 0
        because: {en: the area would end before it starts, ru: предельный угол не больше угла первого пересечения}
      - formula: radians(gz_integral(self_tripping_heel, limit_angle) - lever_integral(self_tripping_heel, limit_angle))
  area_b:
    label: {en: "Area B, below the self-tripping lever", ru: Площадь B под плечом от собственной тяги}
    symbol: B
    unit: m·rad
    formula: radians(lever_integral(0, self_tripping_heel) - gz_integral(0, self_tripping_heel))
  ratio_ab:
    label: {en: Ratio of A to B, ru: Отношение A к B}
    symbol: r_AB
    cases:
      - when: has_areas
        formula: area_a / area_b
      - formula: 0
        because:
          en: GZ never reaches the self-tripping lever, which is {self_tripping_lever} m when upright
          ru: диаграмма не достигает плеча от собственной тяги, равного {self_tripping_lever} м без крена
  required_freeboard:
    label: {en: Least freeboard at the stern, ru: Наименьший допустимый надводный борт в корме}
    symbol: f_min
    unit: m
    clause: "2.8.6.2"
    formula: 0.005 * stability.load_line_length_m

  # With no tow-tripping heel to compare, the finding shows the two levers where they come nearest.
  nearest_heel:
    label: {en: Heel at which GZ comes nearest to the tow-tripping lever, ru: Угол наибольшего сближения с плечом от рывка}
    symbol: φ_n
    unit: "°"
    clause: "2.8.4.3"
    detail: true
    sheet: value
    formula: first(heel for heel, gap in zip(lever_heels, gz_less_tow) if gap == greatest_gap)
  greatest_gap: {hidden: true, formula: max(gz_less_tow)}
  nearest_gz:
    label: {en: GZ where it comes nearest to the tow-tripping lever, ru: Плечо остойчивости при наибольшем сближении}
    symbol: GZ_n
    unit: m
    clause: "2.8.4.3"
    detail: true
    formula: interpolate(nearest_heel, heels, gz)

  box_length: {hidden: true, formula: hull.length_bp_m}
  needed_heel: {hidden: true, formula: 30}
  reach: {hidden: true, formula: "min(40, flooding_angle)"}
  other_ratios:
    hidden: true
    formula: >-
      [0 if tow_tripping_heel == null else flooding_angle / tow_tripping_heel,
      condition.stern_freeboard_m / required_freeboard]
  ratios:
    hidden: true
    formula: "[ratio_ab] + other_ratios"
  is_cut_short:
    hidden: true
    formula: has_areas and table_ends_area and ratio_ab < 1
  misses:
    hidden: true
    formula: min(other_ratios) < 1 or (ratio_ab < 1 and not is_cut_short)

  self_tripping_result:
    cases:
      - when: has_areas
        text:
          en: Under its own thrust the tug heels {self_tripping_heel}°, and A/B is {ratio_ab} (at least 1).
          ru: Крен от собственной тяги равен {self_tripping_heel}°, A/B = {ratio_ab} (не менее 1).
      - text:
          en: Up to {table_end}°, GZ never reaches the self-tripping lever.
          ru: До {table_end}° плечо остойчивости не достигает плеча от собственной тяги.
  tow_tripping_result:
    cases:
      - when: tow_tripping_heel != null
        text:
          en: Dragged by the tow it heels {tow_tripping_heel}° (at most the flooding angle, {flooding_angle}°).
          ru: Крен от рывка равен {tow_tripping_heel}° (не более угла заливания {flooding_angle}°).
      - text:
          en: Up to {table_end}°, GZ never reaches the tow-tripping lever.
          ru: До {table_end}° плечо остойчивости не достигает плеча от рывка.
  results:
    text:
      en: >-
        {self_tripping_result} {tow_tripping_result} The freeboard at the stern is {condition.stern_freeboard_m} m (at
        least {required_freeboard}).
      ru: >-
        {self_tripping_result} {tow_tripping_result} Надводный борт в корме {condition.stern_freeboard_m} м (не менее
        {required_freeboard}).

require:
  - {test: ratio_ab >= 1, clause: "2.8.4.2"}
  - {when: tow_tripping_heel != null, test: tow_tripping_heel <= flooding_angle, clause: "2.8.4.3"}
  - {when: tow_tripping_heel == null, test: nearest_gz >= tow_lever_at(nearest_heel), clause: "2.8.4.3"}
  - {test: condition.stern_freeboard_m >= required_freeboard, clause: "2.8.6.2"}

verdict_lists:
  inputs:
    - needs:
        - table_heels
        - table_gz
        - flooding_angle
        - self_tripping_lever
        - tow_tripping_lever
        - condition.stern_freeboard_m
        - required_freeboard
        - fullness
  figures:
    - {when: has_areas, show: self_lever_at_rest}
    - {when: tow_tripping_heel != null, show: tow_lever_at_rest}
  doubts:
    - include: doubt_of_fullness
    - when: towing.tow_point_z_m < hull.depth_m
      verdict: review
      message:
        en: The tow point, at {towing.tow_point_z_m} m, is below the deck. {results}
        ru: Точка буксировки на высоте {towing.tow_point_z_m} м находится ниже палубы. {results}
      settled_by:
        en: Check that the height of the tow point is measured from the baseline.
        ru: Проверьте, что аппликата точки буксировки отсчитана от основной плоскости.
    - when: given(ship_type) and ship_type == "tug" and towing.bollard_pull_kn < 0.15 * displacement
      verdict: review
      message:
        en: A bollard pull of {towing.bollard_pull_kn} kN is very small for a tug of {displacement} t. {results}
        ru: Тяга {towing.bollard_pull_kn} кН слишком мала для буксира водоизмещением {displacement} т. {results}
      settled_by:
        en: Check that the bollard pull is in kN and not in tonnes.
        ru: Проверьте, что тяга на швартовах указана в кН, а не в тоннах.

notes:
  - when: worked(met)
    condition: true
    text:
      en: The result holds only for the one tow point given, {towing.tow_point_y_m} m from the centreline.
      ru: Результат действителен только для заданной точки буксировки, отстоящей от ДП на {towing.tow_point_y_m} м.
  - when: verdict == "pass" and not given(ship_type)
    text:
      en: No ship type is given, so the bollard pull is not compared with the size of a tug.
      ru: Тип судна не указан, поэтому тяга на швартовах не сопоставлена с размерами буксира.

not_checked:
  - {en: "Escorting, which escort.stability judges", ru: "Эскортирование, которое проверяет правило escort.stability"}

levers:
  - vary: stability.towing.bollard_pull_kn
  - vary: stability.towing.tow_point_z_m
  - vary: condition.stern_freeboard_m
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg)}

charts:
  - title: {en: "Towing: {condition.name}", ru: "Буксировка: {condition.name}"}
    when: has_table
    x: {label: {en: Heel, ru: Угол крена}, unit: "°", low: 0}
    y: {label: {en: Lever, ru: Плечо}, unit: m}
    series:
      - kind: band
        when: worked(area_a) and area_a > 0
        label: {en: "A = {area_a} m·rad", ru: "A = {area_a} м·рад"}
        x: curves.part(lever_heels, self_levers, self_tripping_heel, limit_angle).x
        y: curves.part(lever_heels, gz_at_lever_heels, self_tripping_heel, limit_angle).y
        low: curves.part(lever_heels, self_levers, self_tripping_heel, limit_angle).y
      - kind: band
        when: worked(area_b)
        label: {en: "B = {area_b} m·rad", ru: "B = {area_b} м·рад"}
        style: hatched
        x: curves.part(lever_heels, self_levers, 0, self_tripping_heel).x
        y: curves.part(lever_heels, self_levers, 0, self_tripping_heel).y
        low: curves.part(lever_heels, gz_at_lever_heels, 0, self_tripping_heel).y
      - {kind: line, label: {en: Righting lever GZ, ru: Плечо остойчивости}, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - {kind: line, label: {en: Self-tripping lever, ru: Кренящее плечо от собственной тяги}, x: lever_heels, y: self_levers}
      - kind: line
        label: {en: Tow-tripping lever, ru: Кренящее плечо от рывка буксируемого судна}
        style: dashed
        x: lever_heels
        y: tow_levers
      - kind: points
        when: has_areas
        label: {en: "Self-tripping, {self_tripping_heel}°", ru: "Крен от тяги, {self_tripping_heel}°"}
        x: self_tripping_heel
        y: interpolate(self_tripping_heel, heels, gz)
        tone: verdict
      - kind: points
        when: tow_tripping_heel != null
        label: {en: "Tow-tripping, {tow_tripping_heel}°", ru: "Крен от рывка, {tow_tripping_heel}°"}
        x: tow_tripping_heel
        y: interpolate(tow_tripping_heel, heels, gz)
      - kind: vline
        label: {en: "Flooding, {flooding_angle}°", ru: "Заливание, {flooding_angle}°"}
        style: dotted
        x: flooding_angle

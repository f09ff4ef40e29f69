# Single round openings square to the wall. The steps work one opening under the pressure of one side, and the last
# ones repeat them for every opening and side.
id: shell.openings
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34233.3-2017, with the safety factors of GOST 34233.1-2017
  ru: ГОСТ 34233.3-2017 с коэффициентами запаса по ГОСТ 34233.1-2017
title: {en: Reinforcement of openings, ru: Укрепление отверстий}
uses: [shell/utilisation]
clause: {en: section 5, ru: раздел 5}
standing: corroborated
where: given(shell.nozzles)
otherwise:
  - verdict: incomplete
    missing: "[each.nozzles for each in pressure_shells]"

sheet:
  requirement:
    en: The design pressure must not exceed the allowable pressure of the wall at any opening, or that of its nozzle.
    ru: Расчётное давление не должно превышать допускаемого ни для стенки у каждого отверстия, ни для его штуцера.
  clause: {en: section 5, ru: раздел 5}
  headline: {en: "{governing.governing_opening} governs", ru: "Определяющее отверстие: {governing.governing_opening}"}
  main: [utilisation]
  subjects: each
  columns: [opening_diameter, reinforcing_width, reinforcing_area, weakening_factor, opening_pressure, nozzle_pressure,
    opening_utilisation]
  symbols:
    {nozzles.inner_diameter_mm: d, nozzles.thickness_mm: s_1, nozzles.allowance_mm: c_s, offset_mm: x,
     nozzles.length_mm: l_1, nozzles.weld_factor: φ_1, nozzles.allowable_stress_mpa: "[σ]_1d", pad_width_mm: l_2,
     pad_thickness_mm: s_2, pad_stress_mpa: "[σ]_2", inner_length_mm: l_3, inner_allowance_mm: c_s1}

steps:
  nozzle:
    hidden: true
    formula: shell.nozzles[0]
  loaded_side:
    label: {en: Pressure from, ru: Давление действует}
    detail: true
    formula: '"internal" if pressure_inside > 0 else "external"'
  is_under_external_pressure:
    replaces: true
    formula: pressure_outside > 0
  is_bare:
    hidden: true
    formula: nozzle.thickness_mm == 0
  weld_factor:
    extends: true
    cases:
      - when: lenient
        standing: project
        formula: 1

  # The wall at the opening
  local_diameter:
    label: {en: Design diameter of the wall at the opening, ru: Расчётный диаметр укрепляемого элемента}
    symbol: D_p
    unit: mm
    detail: true
    cases:
      - when: shell.shape == "cone"
        formula: 2 * nozzle.offset_mm / cos(half_angle)
      - when: shell.shape == "elliptical_head"
        formula: >-
          diameter ** 2 / (2 * head_height)
          * sqrt(1 - 4 * (diameter ** 2 - 4 * head_height ** 2) * nozzle.offset_mm ** 2 / diameter ** 4)
      - formula: diameter
  curvature_factor:
    label: {en: Factor for the shape of the wall, ru: Коэффициент формы стенки}
    symbol: K_1
    detail: true
    cases:
      - when: shell.shape in ["cylinder", "cone"]
        formula: 1
        because: {en: the wall is a cylinder or a cone, ru: стенка цилиндрическая или коническая}
      - formula: 2
        because: {en: the wall is a dished head, ru: стенка является выпуклым днищем}
  opening_diameter:
    label: {en: Design diameter of the opening, ru: Расчётный диаметр отверстия}
    symbol: d_p
    unit: mm
    detail: true
    formula: nozzle.inner_diameter_mm + 2 * nozzle.allowance_mm
  reinforcing_width:
    label: {en: Width of wall that reinforces, ru: Расчётная ширина зоны укрепления}
    symbol: l_p
    unit: mm
    detail: true
    formula: sqrt(local_diameter * net_thickness)

  # The nozzle and its pad
  nozzle_wall:
    label: {en: Wall of the nozzle less its allowance, ru: Толщина стенки штуцера без прибавки}
    symbol: t_1
    unit: mm
    detail: true
    formula: nozzle.thickness_mm - nozzle.allowance_mm
  nozzle_weld_factor:
    label: {en: Weld factor of the nozzle, ru: Коэффициент прочности шва штуцера}
    symbol: φ_1
    detail: true
    formula: 1 if loaded_side == "external" else nozzle.weld_factor
  nozzle_grade_stress:
    label: {en: Allowable stress of the nozzle's grade, ru: Допускаемое напряжение для марки штуцера}
    symbol: "[σ]_1T"
    unit: MPa
    clause: {en: "GOST 34233.1, tables A.1 and A.3", ru: "ГОСТ 34233.1, таблицы А.1 и А.3"}
    detail: true
    sheet: value
    formula: table_stress(grade_stresses[nozzle.grade, nozzle.thickness_mm, "pipe"])
    because:
      en: "{nozzle.grade} pipe at {table_temperature} °C"
      ru: "труба из стали {nozzle.grade} при {table_temperature} °C"
  nozzle_material_stress:
    hidden: true
    cases:
      - when: not given(nozzle.grade)
        formula: nozzle.allowable_stress_mpa
      - when: given(nozzle.allowable_stress_mpa)
        formula: min(nozzle_grade_stress, nozzle.allowable_stress_mpa)
      - formula: nozzle_grade_stress
  nozzle_stress:
    label: {en: Allowable stress of the nozzle, ru: Допускаемое напряжение штуцера}
    symbol: "[σ]_1"
    unit: MPa
    detail: true
    cases:
      - when: lenient
        standing: project
        formula: nozzle_material_stress
      - formula: min(nozzle_material_stress, allowable_stress)
  nozzle_stress_ratio:
    label: {en: Strength of the nozzle against the wall's, ru: Отношение допускаемых напряжений штуцера и стенки}
    symbol: χ_1
    detail: true
    formula: min(1, nozzle_stress / allowable_stress)
  pad_stress_ratio:
    label: {en: Strength of the pad against the wall's, ru: Отношение допускаемых напряжений кольца и стенки}
    symbol: χ_2
    detail: true
    cases:
      - when: given(nozzle.pad_stress_mpa)
        formula: min(1, nozzle.pad_stress_mpa / allowable_stress)
      - formula: nozzle_stress_ratio
        because: {en: the pad is taken to be as strong as the nozzle, ru: кольцо принято равнопрочным штуцеру}
  outer_length:
    label: {en: Length of nozzle that reinforces outside, ru: Расчётная длина внешней части штуцера}
    symbol: l_1p
    unit: mm
    detail: true
    cases:
      - when: is_bare
        formula: 0
        because: &bare {en: the hole has no nozzle, ru: отверстие без штуцера}
      - formula: min(nozzle.length_mm, 1.25 * sqrt(opening_diameter * nozzle_wall))
  pad_width:
    label: {en: Width of pad that reinforces, ru: Расчётная ширина накладного кольца}
    symbol: l_2p
    unit: mm
    detail: true
    formula: min(nozzle.pad_width_mm, sqrt(local_diameter * (nozzle.pad_thickness_mm + net_thickness)))
  inner_wall:
    label: {en: Net wall of the nozzle's inner length, ru: Толщина внутренней части штуцера без прибавок}
    symbol: t_3
    unit: mm
    detail: true
    formula: >-
      max(0, nozzle_wall - (nozzle.inner_allowance_mm if given(nozzle.inner_allowance_mm) else nozzle.allowance_mm))
  inner_length:
    label: {en: Length of nozzle that reinforces inside, ru: Расчётная длина внутренней части штуцера}
    symbol: l_3p
    unit: mm
    detail: true
    formula: min(nozzle.inner_length_mm, 0.5 * sqrt(opening_diameter * inner_wall))
  outer_area:
    hidden: true
    formula: outer_length * nozzle_wall * nozzle_stress_ratio
  pad_area:
    hidden: true
    formula: pad_width * nozzle.pad_thickness_mm * pad_stress_ratio
  inner_area:
    hidden: true
    formula: inner_length * inner_wall * nozzle_stress_ratio
  reinforcing_area:
    label: {en: Area that reinforces the opening, ru: Площадь укрепляющего сечения}
    symbol: A
    unit: mm²
    detail: true
    # The cases leave the terms that are zero off the sheet.
    cases:
      - when: is_bare
        formula: 0
        because: *bare
      - when: has_pad and has_inner_length
        formula: outer_area + pad_area + inner_area
      - when: has_pad
        formula: outer_area + pad_area
      - when: has_inner_length
        formula: outer_area + inner_area
      - formula: outer_area
  has_pad:
    hidden: true
    formula: nozzle.pad_width_mm * nozzle.pad_thickness_mm != 0
  has_inner_length:
    hidden: true
    formula: nozzle.inner_length_mm != 0

  # Allowable pressures
  span_of_hole:
    hidden: true
    formula: reinforcing_width + (opening_diameter - 0.4 * reinforcing_width) / 2
  weakening_factor:
    label: {en: Weakening of the wall by the opening, ru: Коэффициент понижения прочности}
    symbol: V
    detail: true
    cases:
      - when: is_bare
        formula: min(1, reinforcing_width / span_of_hole)
      - formula: >-
          min(1, (reinforcing_width + reinforcing_area / net_thickness) / (span_of_hole
          + curvature_factor * (opening_diameter / local_diameter) * (weld_factor / nozzle_weld_factor) * outer_length))
  opening_strength:
    label: {en: Allowable pressure at the opening by strength, ru: Допускаемое давление у отверстия по прочности}
    symbol: "[p]_os"
    unit: MPa
    detail: true
    formula: >-
      2 * curvature_factor * weld_factor * allowable_stress * net_thickness * weakening_factor
      / (local_diameter + net_thickness * weakening_factor)
  opening_pressure:
    label: {en: Allowable pressure of the wall at the opening, ru: Допускаемое давление для стенки у отверстия}
    symbol: "[p]_o"
    unit: MPa
    detail: true
    cases:
      - when: loaded_side == "internal"
        formula: opening_strength
      - when: given(shell.rings)
        formula: combined(opening_strength, least_elastic_pressure)
      - formula: combined(opening_strength, elastic_pressure)
  least_elastic_pressure:
    label: {en: Lesser of the two buckling pressures, ru: Меньшее из двух давлений по устойчивости}
    symbol: "[p]_Em"
    unit: MPa
    detail: true
    formula: min(elastic_pressure, bay_elastic_pressure)
  nozzle_strength:
    label: {en: Allowable pressure of the nozzle by strength, ru: Допускаемое давление для штуцера по прочности}
    symbol: "[p]_ns"
    unit: MPa
    detail: true
    formula: 2 * nozzle_stress * nozzle_weld_factor * nozzle_wall / (opening_diameter + nozzle_wall)
  nozzle_length_factor:
    label: {en: Length factor of the nozzle, ru: Коэффициент длины штуцера}
    symbol: B_n
    detail: true
    formula: length_factor_of(opening_diameter, nozzle.length_mm, 1, nozzle_wall)
  nozzle_buckling:
    label: {en: Allowable pressure of the nozzle by buckling, ru: Допускаемое давление для штуцера по устойчивости}
    symbol: "[p]_nE"
    unit: MPa
    detail: true
    formula: tube_pressure_of(opening_diameter, nozzle.length_mm, 1, nozzle_length_factor, nozzle_wall)
  nozzle_pressure:
    label: {en: Allowable pressure of the nozzle, ru: Допускаемое давление для штуцера}
    symbol: "[p]_n"
    unit: MPa
    detail: true
    cases:
      - when: is_bare
        formula: "null"
      - when: loaded_side == "internal"
        formula: nozzle_strength
      - formula: combined(nozzle_strength, nozzle_buckling)
  opening_utilisation:
    label: {en: Utilisation of the opening, ru: Коэффициент использования отверстия}
    symbol: U_o
    detail: true
    cases:
      - when: is_bare
        formula: design_pressure / opening_pressure
      - formula: design_pressure / min(opening_pressure, nozzle_pressure)

  # The same check as a balance of areas, which is reported and decides nothing.
  has_areas:
    hidden: true
    formula: >-
      loaded_side == "internal" and design_pressure < 2 * curvature_factor * weld_factor * allowable_stress
      and (is_bare or design_pressure < 2 * nozzle_weld_factor * nozzle_stress)
  needed_wall:
    label: {en: Net wall that the pressure needs, ru: Расчётная толщина стенки}
    symbol: s_p
    unit: mm
    detail: true
    formula: >-
      design_pressure * local_diameter / (2 * curvature_factor * weld_factor * allowable_stress - design_pressure)
  needed_nozzle_wall:
    label: {en: Net wall that the nozzle needs, ru: Расчётная толщина стенки штуцера}
    symbol: s_1p
    unit: mm
    detail: true
    formula: design_pressure * opening_diameter / (2 * nozzle_weld_factor * nozzle_stress - design_pressure)
  required_area:
    label: {en: Area of reinforcement required, ru: Требуемая площадь укрепления}
    symbol: A_r
    unit: mm²
    detail: true
    formula: (opening_diameter - 0.4 * reinforcing_width) * needed_wall / 2 if has_areas else null
  available_area:
    label: {en: Area of reinforcement available, ru: Располагаемая площадь укрепления}
    symbol: A_a
    unit: mm²
    detail: true
    cases:
      - when: not has_areas
        formula: "null"
      - formula: >-
          reinforcing_area - (0 if is_bare else outer_length * needed_nozzle_wall * nozzle_stress_ratio)
          + reinforcing_width * (net_thickness - needed_wall)

  # Every opening, and each side that has a pressure
  inputs_of_opening:
    hidden: true
    formula: >-
      [nozzle.inner_diameter_mm, nozzle.thickness_mm, nozzle.allowance_mm, nozzle.clearance_mm,
      shell.shape in ["cone", "elliptical_head"] and nozzle.offset_mm >= 0,
      given(nozzle.grade) and shell.design_temperature_c != null,
      is_bare or [nozzle.length_mm, given(nozzle.grade) or nozzle.allowable_stress_mpa != null,
      pressure_inside == 0 or nozzle.weld_factor != null] != null]
  widest_opening:
    label: {en: Widest opening that the method covers, ru: "Наибольший диаметр отверстия, охваченный методом"}
    unit: mm
    hidden: true
    cases:
      - when: shell.shape == "cylinder"
        formula: diameter
      - when: shell.shape == "cone"
        formula: 2 * nozzle.offset_mm
      - formula: 0.6 * diameter
  out_of_range_because:
    cases:
      - when: thickness_ratio > 0.1
        text: {en: the wall is thicker than 0.1 of the diameter, ru: стенка толще 0.1 диаметра}
      - when: nozzle.inner_diameter_mm > widest_opening
        text: {en: "it is wider than {widest_opening} mm", ru: "диаметр больше {widest_opening} мм"}
      - when: nozzle.pad_thickness_mm > 2 * thickness
        standing: project
        text: {en: the pad is more than twice as thick as the wall, ru: накладное кольцо более чем вдвое толще стенки}
      - when: shell.shape == "elliptical_head" and nozzle.offset_mm + nozzle.inner_diameter_mm / 2 > 0.4 * diameter
        standing: project
        text:
          en: it reaches beyond the middle 0.8 of the head's diameter
          ru: отверстие выходит за пределы центральных 0.8 диаметра днища
      - when: given(nozzle.grade) and nozzle.thickness_mm > 160
        standing: project
        text: {en: the table of grades ends at a wall of 160 mm, ru: таблица марок ограничена толщиной 160 мм}
      - formula: "null"
  covered_openings:
    hidden: true
    sheet: omit
    formula: "[each for each in shell.nozzles if rework(out_of_range_because, nozzle=each) == null]"
  uncovered_openings:
    hidden: true
    formula: >-
      [rework(range_of_opening_in_words, nozzle=each) for each in shell.nozzles
      if rework(out_of_range_because, nozzle=each) != null]
  range_of_opening_in_words:
    text: "{nozzle.name} ({out_of_range_because})"
  crowded_openings:
    hidden: true
    formula: >-
      [rework(clearance_in_words, nozzle=each) for each in covered_openings
      if each.clearance_mm < 2 * rework(reinforcing_width, nozzle=each)]
  clearance_in_words:
    text:
      en: "{nozzle.name} (has {nozzle.clearance_mm} mm, needs {2 * reinforcing_width} mm)"
      ru: "{nozzle.name} (есть {nozzle.clearance_mm} мм, нужно {2 * reinforcing_width} мм)"
  loaded_sides:
    hidden: true
    formula: (["internal"] if pressure_inside != 0 else []) + (["external"] if pressure_outside != 0 else [])
  utilisation_of:
    of: [opening]
    hidden: true
    formula: max(rework(opening_utilisation, nozzle=opening, loaded_side=each) for each in loaded_sides)
  worst_opening:
    hidden: true
    sheet: omit
    formula: where_greatest(utilisation_of(each) for each in covered_openings)
  worst_side:
    hidden: true
    sheet: omit
    formula: >-
      where_greatest(rework(opening_utilisation, nozzle=worst_opening, loaded_side=each) for each in loaded_sides)
  utilisation:
    label: {en: Greatest utilisation of an opening, ru: Наибольший коэффициент использования отверстия}
    symbol: U
    cases:
      - when: worst_side == loaded_side
        formula: max(rework(opening_utilisation, nozzle=each) for each in covered_openings)
      - formula: max(rework(opening_utilisation, nozzle=each, loaded_side=worst_side) for each in covered_openings)
  other_side_utilisation:
    label: {en: Greatest utilisation under the pressure of the other side, ru: То же под давлением с другой стороны}
    symbol: U_2
    detail: true
    sheet: value
    formula: >-
      max(rework(opening_utilisation, nozzle=each, loaded_side=side) for each in covered_openings
      for side in loaded_sides if side != worst_side)
  governing:
    label: {en: The governing opening, ru: Определяющее отверстие}
    members_as: ""
    formula: >-
      rework(record(design_pressure, local_diameter, opening_diameter, reinforcing_width, outer_length, pad_width,
      inner_length, weakening_factor, opening_pressure, nozzle_pressure, required_area, available_area,
      governing_opening=nozzle.name, side=loaded_side), nozzle=worst_opening, loaded_side=worst_side)
  design_pressure:
    replaces: true
    detail: true
  weak_openings:
    hidden: true
    formula: "[each.name for each in covered_openings if utilisation_of(each) > 1]"

verdicts:
  - needs: [pressure_inside, pressure_outside]
  - when: pressure_inside == 0 and pressure_outside == 0
    verdict: not_applicable
    message: {en: The part bears no pressure., ru: Элемент не нагружен давлением.}
  - needs: "[rework(inputs_of_opening, nozzle=each) for each in shell.nozzles]"
  - include: buckling_inputs
  - include: part_and_material
  - when: len(covered_openings) == 0
    verdict: review
    message: &uncovered
      en: The method for single openings does not cover every opening of this part.
      ru: Метод расчёта одиночных отверстий охватывает не все отверстия этого элемента.
    settled_by: &another_method
      en: The openings named need a calculation by another method, such as finite elements.
      ru: Для названных отверстий нужен расчёт другим методом, например методом конечных элементов.
  - needs: [met, utilisation_lower, governing, allowable_stress]
  - when: len(loaded_sides) == 2
    needs: other_side_utilisation
  - when: given(shell.rings) and utilisation_lower > 1
    verdict: review
    message:
      en: The utilisation is {utilisation}, but the method does not count the strength of the rings.
      ru: Коэффициент использования равен {utilisation}, но метод не учитывает прочность колец жёсткости.
    settled_by:
      en: Reinforce the openings named, or submit a calculation that counts the rings.
      ru: Укрепите названные отверстия или представьте расчёт с учётом колец жёсткости.
  - include: utilisation_verdicts
  - when: len(uncovered_openings) != 0
    verdict: review
    message: *uncovered
    settled_by: *another_method
  - when: len(crowded_openings) != 0
    verdict: review
    message:
      en: Each opening is strong enough alone, but not all have enough clear wall round them to be taken singly.
      ru: Каждое отверстие по отдельности укреплено достаточно, но не все можно считать одиночными.
    settled_by:
      en: Move the openings named, or submit a calculation of them together with their neighbours.
      ru: Сместите названные отверстия или представьте их расчёт с учётом соседних элементов.

notes:
  - when: worked(utilisation) and len(weak_openings) != 0
    text:
      en: 'These openings have a utilisation above 1: {join(weak_openings, ", ")}.'
      ru: 'Коэффициент использования больше 1 у отверстий: {join(weak_openings, ", ")}.'
  - when: worked(covered_openings) and len(uncovered_openings) != 0
    text:
      en: 'These openings are outside the range of the method: {join(uncovered_openings, "; ")}.'
      ru: 'Отверстия вне области применения метода: {join(uncovered_openings, "; ")}.'
  - when: worked(utilisation) and len(crowded_openings) != 0
    text:
      en: 'These openings have too little clear wall round them: {join(crowded_openings, "; ")}.'
      ru: 'Слишком близко к соседним элементам расположены отверстия: {join(crowded_openings, "; ")}.'
  - when: reading_decides
    text:
      en: >-
        The lenient reading takes no seam to cross the opening, and lets a nozzle be stronger than the wall: check
        both on the drawing and in the standard.
      ru: >-
        При мягком прочтении считается, что шов не пересекает отверстие, а штуцер может быть прочнее стенки: проверьте
        это по чертежу и стандарту.
  - when: verdict == "pass"
    text:
      en: >-
        Each opening must be round and square to the wall. Unless they are given, a pad was taken to be as strong as
        its nozzle, and an inner length to have the nozzle's allowance on its outer face.
      ru: >-
        Каждое отверстие должно быть круглым и расположенным по нормали к стенке. Если не указано иное, накладное
        кольцо принято равнопрочным штуцеру, а прибавка снаружи внутренней части — равной прибавке штуцера.
  - when: verdict == "pass" and any(given(each.grade) for each in shell.nozzles)
    text:
      en: A nozzle with a grade was taken to be pipe with the properties in the standard's tables.
      ru: Штуцер с указанной маркой принят трубой со свойствами по таблицам стандарта.

not_checked:
  - {en: Oblique and grouped nozzles, ru: Наклонные штуцеры и группы отверстий}
  - {en: Pipe loads on nozzles, ru: Нагрузки на штуцеры от трубопроводов}
  - {en: Weld sizes, ru: Размеры сварных швов}
  - {en: "Flanges, bolts and seals", ru: "Фланцы, болты и уплотнения"}
  - {en: Fatigue and creep, ru: Усталость и ползучесть}

levers:
  - vary: shell.thickness_mm
  - when: worst_opening.thickness_mm != 0
    vary: worst_opening.thickness_mm
  - when: worst_opening.pad_width_mm != 0
    vary: worst_opening.pad_thickness_mm

charts:
  - title: {en: Utilisation of each opening, ru: Коэффициент использования отверстий}
    when: worked(utilisation) and len(covered_openings) > 2
    x: {label: {en: Opening, ru: Отверстие}}
    y: {label: {en: Share of the limit, ru: Доля от предела}, low: 0}
    series:
      - kind: bars
        x: "[each.name for each in covered_openings]"
        y: "[utilisation_of(each) for each in covered_openings]"
        tone: '["pass" if utilisation_of(each) <= 1 else "fail" for each in covered_openings]'
      - {kind: hline, label: {en: Limit, ru: Предел}, y: 1}

id: ice.attainable_speed
edition: 2024
authority: published_method
title: {en: Attainable speed in ice, ru: Достижимая скорость во льдах}
source:
  en: >-
    Rodionov (level ice) and Karulina, Karulin (brash channel), RS Research Bulletin 76 (2024);
    Gramuzov et al. (broken ice), 2022, doi 10.37890/jwt.vi73.311
  ru: >-
    Родионов (ровный лёд) и Карулина, Карулин (ледяная каша), Научно-технический сборник РС № 76 (2024);
    Грамузов и др. (битый лёд), 2022, doi 10.37890/jwt.vi73.311
clause: {en: this project's reading, ru: принято в проекте}
standing: project
uses:
  - shared/constants
  - ice/ship_form
  - ice/properties
  - ice/propulsion
  - ice/validity
  - ice/level_ice
  - ice/jeong
  - ice/keinonen
  - ice/brash_channel
  - ice/broken_ice
  - ice/speed_charts
runs_on: ice.propulsion
shared_fields: [power_kw, drive]
for_each: {condition: ice.conditions}

sheet:
  requirement:
    en: The intended speed must not exceed the least speed that the methods show the ship can make in this ice.
    ru: Планируемая скорость не должна превышать наименьшую из достижимых в этом льду по принятым методикам.
  main: [speed_low_knots, speed_high_knots]
  columns: [speed_high_knots]

tables:
  validity:
    label: {en: Range of validity, ru: Область применимости}
    keys: [parameter]
    columns: [label, low, high]
    rows:
      - [level_thickness, {en: ice thickness h,   ru: толщина льда h}, 0,  1.5]
      - [brash_thickness, {en: brash thickness h, ru: толщина каши h}, 0,  3]
      - [length,          {en: length L,          ru: длина L},        65, 250]
      - [breadth,         {en: breadth B,         ru: ширина B},       11, 40]
      - [draught,         {en: draught T,         ru: осадка T},       4,  15]

steps:
  knot: {replaces: true, sheet: omit}
  thickness:
    label: {en: Ice thickness, ru: Толщина льда}
    symbol: h
    unit: m
    clause: {en: input, ru: исходные данные}
    detail: true
    formula: condition.thickness_m
  speed:
    label: {en: Intended speed, ru: Планируемая скорость}
    symbol: V
    unit: knots
    clause: {en: input, ru: исходные данные}
    detail: true
    formula: condition.speed_knots
  velocity:
    label: {en: The same speed in m/s, ru: Та же скорость в м/с}
    symbol: v
    unit: m/s
    detail: true
    formula: speed * knot
  astern:
    hidden: true
    formula: condition.astern

  deciding_speeds:
    label: {en: Speeds that decide, ru: Определяющие скорости}
    symbol: V_j
    unit: knots
    detail: true
    sheet: inline
    cases:
      - when: condition.kind == "level" and bow_bends_ice
        formula: "[speed_lindqvist_knots, speed_riska_knots]"
      - when: condition.kind == "level" and steep_bow
        formula: "[steep_bow_low_speed, speed_raked_knots]"
      - when: condition.kind == "level"
        formula: "[speed_riska_knots]"
      - when: condition.kind == "brash_channel"
        formula: "[speed_no_crust_knots, speed_karulina_knots, speed_fsicr_knots]"
      - when: test == null
        formula: "[speed_zuev_knots]"
      - when: speed_tested_knots == null
        formula: "[min(tested_to_knots, top_speed), top_speed]"
      - formula: "[speed_tested_knots]"
  speed_low_knots:
    label: {en: Least attainable speed, ru: Наименьшая достижимая скорость}
    symbol: V_low
    unit: knots
    formula: min(deciding_speeds)
  speed_high_knots:
    label: {en: Greatest attainable speed, ru: Наибольшая достижимая скорость}
    symbol: V_high
    unit: knots
    formula: max(deciding_speeds)
  riska_bracket:
    replaces: true
    formula: >
      [rework([steep_bow_low_speed, speed_raked_knots], thickness=h) for h in chart_thicknesses if steep_bow]
  out_of_range:
    label: {en: Outside the range of validity, ru: Вне области применимости}
    detail: true
    cases:
      - when: condition.kind == "level"
        formula: outside(record(length, breadth, draught, level_thickness=thickness))
      - when: condition.kind == "brash_channel"
        formula: outside(record(length, breadth, draught, brash_thickness=thickness))
      - formula: "[]"
  thickest_in_range:
    hidden: true
    formula: validity["level_thickness" if condition.kind == "level" else "brash_thickness"].high
  fails_in_thinner_ice:
    hidden: true
    formula: >
      len(out_of_range) > 0 and thickness > thickest_in_range
      and (condition.kind == "brash_channel" or (not condition.escorted and (bow_bends_ice or steep_bow)))
      and rework(len(out_of_range) == 0 and speed > speed_high_knots, thickness=thickest_in_range)
  stem_of_60_decides:
    hidden: true
    formula: condition.kind == "level" and steep_bow and steep_bow_low_speed < speed_heavy_knots

  # An estimate is stated to a tenth of a knot, unless that would hide which side of it the intended speed is on.
  stated:
    of: [U]
    hidden: true
    formula: round(U, 1) if abs(U - speed) >= 0.1 else U
  estimate:
    cases:
      - when: speed_high_knots == 0
        text:
          en: The intended speed is {speed} knots; by the estimate the ship cannot move.
          ru: Планируемая скорость {speed} уз; по оценке судно двигаться не может.
      - when: stated(speed_low_knots) == stated(speed_high_knots)
        text:
          en: The intended speed is {speed} knots; the attainable speed is estimated at {stated(speed_low_knots)} knots.
          ru: Планируемая скорость {speed} уз; оценка достижимой скорости — {stated(speed_low_knots)} уз.
      - text:
          en: >
            The intended speed is {speed} knots;
            the attainable speed is estimated at {stated(speed_low_knots)} to {stated(speed_high_knots)} knots.
          ru: >
            Планируемая скорость {speed} уз;
            оценка достижимой скорости — от {stated(speed_low_knots)} до {stated(speed_high_knots)} уз.
  trials_would_settle:
    text:
      en: Ice-tank tests or full-scale trials in this ice would settle it.
      ru: Вопрос решат испытания в ледовом бассейне или натурные испытания в таком льду.

require: speed <= speed_low_knots

verdicts:
  - when: astern and condition.kind != "broken"
    verdict: review
    message:
      en: The methods for level ice and brash describe a bow, and say nothing of going astern.
      ru: Методики для ровного льда и ледяной каши не описывают движение кормой вперёд.
    settled_by: "{trials_would_settle}"
  - needs: [thickness, net_thrust, breadth]
  - when: not given(condition.kind)
    verdict: incomplete
    missing: condition.kind
  - include: level_ice
  - include: brash_channel
  - include: broken_ice
  - show: [met, speed_high_knots]
  - when: len(out_of_range) > 0
    verdict: review
    message:
      en: "{estimate} The methods do not hold here: {out_of_range}."
      ru: "{estimate} Методики здесь неприменимы: {out_of_range}."
    settled_by: "{trials_would_settle}"
  - when: condition.kind == "level" and not bow_bends_ice and not steep_bow
    verdict: review
    message:
      en: "{estimate} {lindqvist_left_out} Riska's alone does not decide."
      ru: "{estimate} {lindqvist_left_out} Одной методики Риски для вывода недостаточно."
    settled_by: "{trials_would_settle}"
  - when: condition.kind == "broken" and test == null
    verdict: review
    message:
      en: "{estimate} That is Zuev's estimate, and in broken ice only a model test decides."
      ru: "{estimate} Это оценка по Зуеву, а в битом льду вывод делается только по модельному испытанию."
    settled_by:
      en: >-
        A test under ice.model_tests in this direction, at {condition.concentration_tenths} tenths and scaled to
        {thickness} m would settle it.
      ru: >-
        Вопрос решит испытание (ice.model_tests) с тем же направлением хода при сплочённости
        {condition.concentration_tenths} балл. и толщине льда {thickness} м в пересчёте на натуру.
  # This project's guard: the two parts of a reading scale by different densities, and their sum can fall below zero.
  - when: condition.kind == "broken" and known(met) and met and min(test_resistances) < 0
    verdict: review
    message:
      en: >-
        {estimate} That rests on a reading which scales to a negative ice resistance, {min(test_resistances)}
        kN.
      ru: >-
        {estimate} Оценка опирается на замер, который в пересчёте даёт отрицательное ледовое сопротивление,
        {min(test_resistances)} кН.
    settled_by:
      en: "Check the test's static_n, its forces and its densities."
      ru: "Проверьте в испытании static_n, силы и плотности."
  - when: met
    verdict: pass
    message: "{estimate}"
  - when: speed <= speed_high_knots and condition.kind == "broken"
    verdict: review
    message:
      en: >-
        {estimate} The model test ends at {tested_to_knots} knots with thrust to spare, and is not extrapolated.
      ru: "{estimate} Испытание заканчивается на {tested_to_knots} уз с запасом тяги и не экстраполируется."
    settled_by:
      en: "Readings up to the intended speed would settle it."
      ru: "Вопрос решат замеры вплоть до планируемой скорости."
  - when: speed <= speed_high_knots and condition.kind == "level" and steep_bow
    verdict: review
    message:
      en: "{estimate} For this bow the estimate is too wide to tell whether the ship can make it."
      ru: "{estimate} Для такого носа оценка слишком широка, чтобы сделать вывод."
    settled_by: "{trials_would_settle}"
  - when: speed <= speed_high_knots
    verdict: review
    message:
      en: "{estimate} The methods disagree on whether the ship can make it."
      ru: "{estimate} Методики расходятся в том, достижима ли планируемая скорость."
    settled_by: "{trials_would_settle}"
  - when: condition.escorted and condition.kind != "brash_channel"
    verdict: review
    message:
      en: "{estimate} The calculation ignores the icebreaker."
      ru: "{estimate} Расчёт не учитывает ледокол."
    settled_by:
      en: "Stating the ice in its track as a condition of its own, or trials under escort, would settle it."
      ru: >-
        Вопрос решит проверка для льда в канале за ледоколом, заданного отдельным условием, или испытания под
        проводкой.
  - verdict: fail
    message: "{estimate}"

notes:
  - when: worked(out_of_range) and verdict == "review" and fails_in_thinner_ice
    text:
      en: >
        Do not plan on this speed: the ship cannot make it even in {thickest_in_range} m, the thickest ice that the
        methods cover.
      ru: >
        Не планируйте эту скорость: она недостижима даже при толщине {thickest_in_range} м, наибольшей для этих методик.
  - when: worked(bow_bends_ice) and not bow_bends_ice and not steep_bow and len(out_of_range) > 0
    text: "{lindqvist_left_out}"
  - when: worked(speed_low_knots) and known(speed_low_knots) and stem_of_60_decides
    text:
      en: >
        {lindqvist_left_out} Riska's method gives {stated(speed_riska_knots)} knots. The low figure is Lindqvist's for
        a stem of 60°, since a steeper stem is not taken to do better. The high one is what an icebreaking stem of 30°
        would make.
      ru: >
        {lindqvist_left_out} Методика Риски даёт {stated(speed_riska_knots)} уз. Нижняя оценка получена по Линдквисту
        для форштевня 60°, так как более крутой форштевень не считается лучшим. Верхняя получена для ледокольного
        форштевня с наклоном 30°.
  - when: worked(speed_heavy_knots) and known(steep_bow_low_speed) and not stem_of_60_decides
    text:
      en: >
        {lindqvist_left_out} Riska's method gives {stated(speed_riska_knots)} knots. The low figure adds 35 % to its
        resistance, and the high one is what an icebreaking stem of 30° would make.
      ru: >
        {lindqvist_left_out} Методика Риски даёт {stated(speed_riska_knots)} уз. Нижняя оценка получена при
        сопротивлении, увеличенном на 35 %, а верхняя — для ледокольного форштевня с наклоном 30°.
  - when: worked(speed_low_knots) and known(speed_low_knots)
    text:
      en: >
        This is an early-design estimate for the upper ice waterline, with no snow, ridges or ice pressure.
        It says nothing of whether the hull is strong enough for this speed.
      ru: >
        Это оценка для ранней стадии проектирования по верхней ледовой ватерлинии, без снега, торосов и сжатия.
        О прочности корпуса на этой скорости она не говорит.
  - when: verdict == "pass" and worked(draught) and not given(ice.hull_form.draught_m)
    text:
      en: The upper ice waterline is assumed to be at the ship's draught of {draught} m.
      ru: Верхняя ледовая ватерлиния принята по осадке судна, {draught} м.
  - when: verdict == "pass" and not given(condition.astern)
    text: {en: The ship is assumed to go ahead., ru: Принят передний ход.}
  - when: verdict == "pass" and condition.kind == "broken" and not given(condition.concentration_tenths)
    text:
      en: The concentration is assumed to be {condition.concentration_tenths} tenths.
      ru: Принята сплочённость {condition.concentration_tenths} баллов.
  - when: verdict == "pass" and condition.kind == "broken" and not given(test.water_density_t_m3)
    text:
      en: The density of the tank water is assumed to be {test.water_density_t_m3} t/m³.
      ru: Принята плотность воды в бассейне {test.water_density_t_m3} т/м³.
  - when: worked(speed_low_knots) and astern and not given(ice.propulsion.astern_thrust_ratio)
    text:
      en: Thrust astern is assumed to be {ice.propulsion.astern_thrust_ratio} of that ahead.
      ru: Тяга заднего хода принята равной {ice.propulsion.astern_thrust_ratio} тяги переднего.

not_checked:
  - {en: "Snow, ridges and ice under pressure", ru: "Снежный покров, торосы и сжатие льда"}
  - {en: Any waterline but the upper ice waterline, ru: "Ватерлинии, кроме верхней ледовой"}
  - {en: Whether the hull is strong enough at this speed, ru: Прочность корпуса на этой скорости}

levers:
  - vary: condition.speed_knots
  - vary: condition.thickness_m
    when: condition.kind != "broken"

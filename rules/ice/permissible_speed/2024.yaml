id: ice.permissible_speed
edition: 2024
title: {en: Permissible speed in ice by hull strength, ru: Допустимая скорость во льдах по прочности корпуса}
clause: {en: this project's reading, ru: принято в проекте}
standing: project
uses: [ice/hull_strength]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

steps:
  # The steps of one section are worked again with each section in this place.
  section:
    label: {en: Bow section, ru: Сечение}
    detail: true
    formula: ice.bow_sections[0]
  # Broken ice and brash are taken as a sheet of the same thickness, and an escort earns nothing.
  thickness:
    label: {en: Ice thickness, ru: Толщина льда}
    symbol: H
    unit: m
    detail: true
    formula: condition.thickness_m
  speed:
    label: {en: Intended speed, ru: Планируемая скорость}
    symbol: V
    unit: knots
    detail: true
    formula: condition.speed_knots

  scanned_to:
    label: {en: Thickness held to the plan, ru: Толщина в границах плана}
    symbol: H′
    unit: m
    detail: true
    formula: clamp(thickness, thinnest, thickest)
  worst_row:
    label: {en: "h, V_c, F and V_o where the speed is least", ru: "h, V_c, F и V_o там, где скорость наименьшая"}
    detail: true
    formula: >-
      where_least(row_speed(h, V_c, F, V_o)
        for h, V_c, F, V_o in zip(scan_thicknesses, scan.cleared, scan.gate, scan.exceeded))
  section_speed:
    label: {en: Permissible speed of the section, ru: Допустимая скорость для сечения}
    symbol: V_p
    unit: knots
    detail: true
    cases:
      - when: route == "estimate"
        formula: estimate_speed(thickness)
      - when: thickness > thickest
        formula: 0
      - formula: row_speed(worst_row[0], worst_row[1], worst_row[2], worst_row[3])
  section_overload:
    label: {en: Overload speed of the section, ru: Скорость перегрузки для сечения}
    symbol: V_o
    unit: knots
    detail: true
    cases:
      - when: route == "estimate"
        formula: estimate_overload(thickness)
      - when: thickness < thinnest
        formula: null
      - formula: least_of(scan.exceeded)

  permissible_speed_knots:
    label: {en: Permissible speed, ru: Допустимая скорость}
    symbol: V_perm
    unit: knots
    formula: min(rework(section_speed, section=each) for each in ice.bow_sections)
  overload_speed_knots:
    label: {en: Speed from which the hull is overloaded, ru: "Скорость, с которой корпус перегружен"}
    symbol: V_over
    unit: knots
    formula: least_of([rework(section_overload, section=each) for each in ice.bow_sections])
  governing_section:
    label: {en: Governing section, ru: Определяющее сечение}
    formula: where_least(rework(section_speed, section=each) for each in ice.bow_sections).name
  overloaded:
    label: {en: A level sheet overloads the hull, ru: Ровный лёд перегружает корпус}
    detail: true
    formula: overload_speed_knots != null and speed >= overload_speed_knots

  frames_undeclared:
    hidden: true
    formula: "[each for each in estimated if not each.frames_match_plating]"
  too_thick_for:
    hidden: true
    formula: "[each for each in tabulated if thickness > rework(thickest, section=each)]"
  too_fast_for:
    hidden: true
    formula: "[each for each in ice.bow_sections if speed > rework(top_speed_knots, section=each)]"
  not_shown_safe:
    cases:
      - when: permissible_speed_knots > 0
        text:
          en: >-
            {speed} knots in ice of {thickness} m is above the {permissible_speed_knots} knots shown safe at section
            {governing_section}.
          ru: >-
            Скорость {speed} уз во льду толщиной {thickness} м выше допустимой для сечения {governing_section}
            ({permissible_speed_knots} уз).
      - text:
          en: No speed is shown safe in ice of {thickness} m at section {governing_section}.
          ru: Во льду толщиной {thickness} м для сечения {governing_section} не подтверждена ни одна скорость.
  how_to_settle:
    text:
      en: >-
        A direct calculation of the ice load and the side's strength at this thickness and speed, or the ship's Ice
        Certificate, would settle it.
      ru: >-
        Вопрос решит прямой расчёт ледовой нагрузки и прочности борта при этих толщине и скорости или Ледовое
        свидетельство судна.

require: speed <= permissible_speed_knots

verdicts:
  - needs: [condition.kind, condition.thickness_m, condition.speed_knots, sections_given]
  - when: condition.astern
    verdict: review
    message:
      en: >-
        The sections describe the bow and say nothing of going astern. The ship's Ice Certificate, or a calculation of
        the stern, rudder and propeller, would settle it.
      ru: >-
        Сечения описывают носовую оконечность и неприменимы к заднему ходу. Вопрос решит Ледовое свидетельство судна
        или расчёт кормы, руля и гребного винта.
  - needs: [met, overload_speed_knots, governing_section]
  - when: met and len(frames_undeclared) > 0
    verdict: review
    message:
      en: >-
        The plating allows {permissible_speed_knots} knots, but the frames at {frames_undeclared} are not declared to be
        as strong. Show that frames and webs carry the plating's load
        ({[rework(plating_force, section=each) for each in frames_undeclared]} MN), then set frames_match_plating.
      ru: >-
        Обшивка допускает {permissible_speed_knots} уз, но равнопрочность набора не подтверждена (сечения:
        {frames_undeclared}). Покажите, что основной и рамный набор выдерживают предельное для обшивки усилие
        ({[rework(plating_force, section=each) for each in frames_undeclared]} МН), и укажите frames_match_plating.
  - when: met
    verdict: pass
    message:
      en: >-
        {speed} knots in ice of {thickness} m is within the permissible {permissible_speed_knots} knots; section
        {governing_section} governs.
      ru: >-
        Скорость {speed} уз во льду толщиной {thickness} м не превышает допустимую ({permissible_speed_knots} уз);
        определяющее сечение — {governing_section}.
  - when: overloaded and condition.kind == "level"
    verdict: fail
    message:
      en: "{not_shown_safe} From {overload_speed_knots} knots the bow is overloaded before the ice breaks."
      ru: "{not_shown_safe} Начиная с {overload_speed_knots} уз борт перегружается раньше, чем ломается лёд."
  - when: overloaded
    verdict: review
    message:
      en: >-
        {not_shown_safe} A sheet would overload the bow from {overload_speed_knots} knots, but this is not level ice,
        and a sheet overstates its load. Loads calculated or measured in such ice, or the ship's Ice Certificate, would
        settle it.
      ru: >-
        {not_shown_safe} Сплошной лёд перегрузил бы борт начиная с {overload_speed_knots} уз, но для битого льда и
        ледяной каши такая нагрузка завышена. Вопрос решат расчёт или измерение нагрузок в таком льду либо Ледовое
        свидетельство судна.
  - when: overload_speed_knots != null
    verdict: review
    message:
      en: >-
        {not_shown_safe} Overload is shown only from {overload_speed_knots} knots, and between the two speeds the method
        shows neither. {how_to_settle}
      ru: >-
        {not_shown_safe} Перегрузка установлена лишь начиная с {overload_speed_knots} уз; между этими скоростями метод
        ответа не даёт. {how_to_settle}
  - when: len(outside_validity + too_thick_for + too_fast_for) > 0
    verdict: review
    message:
      en: "{not_shown_safe} The case lies outside the method, so no overload is shown either. {how_to_settle}"
      ru: "{not_shown_safe} Случай вне области метода, поэтому не установлена и перегрузка. {how_to_settle}"
  - verdict: review
    message:
      en: >-
        {not_shown_safe} No overload is shown either: the ice may break first, or the data leave the load too near the
        strength to tell. {how_to_settle}
      ru: >-
        {not_shown_safe} Перегрузка также не установлена: лёд может сломаться раньше, либо данных мало, чтобы сравнить
        нагрузку с прочностью. {how_to_settle}

notes:
  - when: worked(overloaded) and len(too_thick_for) > 0
    text:
      en: The ice is thicker than the plan of the load table at {too_thick_for}; a wider plan is needed.
      ru: "Толщина льда выходит за план таблицы нагрузок (сечения: {too_thick_for}); нужен более широкий план."
  - when: worked(overloaded) and len(too_fast_for) > 0
    text:
      en: >-
        The speed is above the plan of the load table, or the range of the estimate, at {too_fast_for}
        ({[rework(top_speed_knots, section=each) for each in too_fast_for]} knots).
      ru: >-
        Скорость выходит за план таблицы нагрузок или за пределы оценки (сечения: {too_fast_for};
        {[rework(top_speed_knots, section=each) for each in too_fast_for]} уз).
  - when: worked(overloaded) and len(outside_validity) > 0
    text:
      en: The bow form at {outside_validity} is outside {validity_range}; a load table is needed there.
      ru: "Форма носа вне {validity_range}; нужна таблица нагрузок для сечений: {outside_validity}."
  - when: worked(permissible_speed_knots) and len(estimated) > 0
    text: "{estimate_caveat}"

levers:
  - vary: condition.speed_knots
  - vary: condition.thickness_m
  - vary: "[each.plate_net_thickness_mm for each in estimated]"
  - vary: "[each.frame_spacing_m for each in estimated]"

id: ice.permissible_speed
edition: 2024
title: {en: Permissible speed in ice by hull strength, ru: Допустимая скорость во льдах по прочности корпуса}
clause: {en: this project's reading, ru: принято в проекте}
standing: project
uses: [ice/hull_strength]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

sheet:
  requirement:
    en: The intended speed must not exceed the speed that is shown safe at every bow section.
    ru: Планируемая скорость не должна превышать скорость, безопасную для каждого носового сечения.
  main: [permissible_speed_knots, shown_overload]
  columns: [class_thickness_m, limit_force, sheet_energy, section_speed]

steps:
  # The steps of one section are worked again with each section in this place.
  section:
    label: {en: Bow section, ru: Сечение}
    detail: true
    sheet: omit
    formula: ice.bow_sections[0]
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
  sheet_thickness: {replaces: true, formula: thickness}
  ice_kind: {replaces: true, formula: condition.kind}
  ice_tenths: {replaces: true, formula: condition.concentration_tenths}
  floe_size:
    replaces: true
    cases:
      # About the mass of the largest block of FSICR 6.3.
      - when: condition.kind == "brash_channel"
        formula: assume(condition.floe_size_m, 5)
      - when: condition.kind == "broken" and given(condition.floe_size_m)
        formula: condition.floe_size_m
      - formula: null
  # An escort earns nothing but the greater thickness of an RS class.
  class_thickness_m:
    label: {en: Thickest ice that the class is meant for, ru: "Наибольшая толщина льда, на которую рассчитан класс"}
    symbol: H_class
    unit: m
    sheet: value
    formula: class_ice_limit(condition.kind, condition.escorted, condition.season) if given(ice_class) else null
  beyond_class:
    hidden: true
    formula: class_thickness_m != null and thickness > class_thickness_m

  # A load table is read for broken ice and brash as for a sheet of the same thickness, which overstates the load.
  scanned_to:
    label: {en: Thickness held to the plan, ru: Толщина в границах плана}
    symbol: H′
    unit: m
    detail: true
    formula: clamp(thickness, thinnest, thickest)
  worst_row:
    label: {en: "h, V_c, F and V_o where the speed is least", ru: "h, V_c, F и V_o там, где скорость наименьшая"}
    detail: true
    sheet: omit
    formula: >-
      where_least(row_speed(h, V_c, F, V_o)
        for h, V_c, F, V_o in zip(scan_thicknesses, scan.cleared, scan.gate, scan.exceeded))
  section_speed:
    label: {en: Speed shown safe at the section, ru: Безопасная скорость для сечения}
    symbol: V_p
    unit: knots
    detail: true
    sheet: worked
    shown_when: section_speed > 0
    cases:
      - when: route == "estimate"
        formula: estimated_speed
      - when: thickness > thickest
        formula: 0
        because:
          en: "none, since the ice is thicker than the load table covers"
          ru: "нет, так как лёд толще, чем охватывает таблица нагрузок"
      - formula: row_speed(worst_row[0], worst_row[1], worst_row[2], worst_row[3])
  section_overload:
    label: {en: Overload speed of the section, ru: Скорость перегрузки для сечения}
    symbol: V_o
    unit: knots
    detail: true
    cases:
      - when: route == "estimate"
        formula: estimated_overload
      - when: thickness < thinnest or condition.kind != "level"
        formula: null
      - formula: first_overloaded
        because:
          en: >-
            the first speed at which the pressure exceeds the strength while the ice holds, both by the regression and
            by interpolation in the load table
          ru: >-
            первая скорость, при которой давление выше прочности, а лёд ещё не ломается, и по регрессии, и по
            интерполяции в таблице нагрузок
  first_overloaded:
    hidden: true
    sheet: omit
    formula: least_of(scan.exceeded)

  permissible_speed_knots:
    label: {en: Permissible speed, ru: Допустимая скорость}
    symbol: V_perm
    unit: knots
    sheet: worked
    shown_when: permissible_speed_knots > 0
    cases:
      - when: beyond_class
        formula: 0
        because:
          en: none, since the ice is thicker than the class is meant for
          ru: нет, так как лёд толще, чем допускает класс
      - formula: min(rework(section_speed, section=each) for each in ice.bow_sections)
  overload_speed_knots:
    label: {en: Speed from which the hull is overloaded, ru: "Скорость, с которой корпус перегружен"}
    symbol: V_over
    unit: knots
    formula: least_of([rework(section_overload, section=each) for each in ice.bow_sections])
  # The overload speed is worked on the sheet only where it bears on the verdict.
  shown_overload:
    label: {en: Speed from which the hull is overloaded, ru: "Скорость, с которой корпус перегружен"}
    symbol: V_over
    unit: knots
    detail: true
    formula: min(rework(section_overload, section=each) for each in overloaded_sections)
  overloaded_sections:
    hidden: true
    sheet: omit
    formula: "[each for each in ice.bow_sections if rework(section_overload, section=each) != null]"
  governing:
    hidden: true
    formula: where_least(rework(section_speed, section=each) for each in ice.bow_sections)
  governing_section:
    label: {en: Governing section, ru: Определяющее сечение}
    formula: governing.name
  overloaded:
    label: {en: The ice overloads the hull, ru: Лёд перегружает корпус}
    detail: true
    formula: overload_speed_knots != null and speed >= overload_speed_knots

  is_judged:
    hidden: true
    formula: worked(governing_section) and known([governing_section, met, sections_given])
  is_estimated:
    hidden: true
    formula: is_judged and len(estimated) > 0
  # The hull's strength, and not the class's thickness, is what withholds the pass.
  is_short:
    hidden: true
    formula: is_judged and not met and not beyond_class
  too_thick_for:
    hidden: true
    formula: "[each for each in tabulated if thickness > rework(thickest, section=each)]"
  too_fast_for:
    hidden: true
    formula: "[each for each in tabulated if speed > rework(top_speed_knots, section=each)]"
  breaking_first_at:
    hidden: true
    formula: >-
      [each for each in estimated
       if rework(within_validity and speed > estimated_speed and rework(not ice_holds, for_overload=true),
                 section=each)]
  without_frames:
    hidden: true
    formula: >-
      [each for each in estimated
       if not given(each.frame) and rework(within_validity and speed > estimated_speed, section=each)]
  ceiling:
    hidden: true
    formula: rework(service_speed, section=estimated[0])

  the_ice:
    cases:
      - when: condition.kind == "level"
        text: {en: "level ice of {thickness} m", ru: "ровном льду толщиной {thickness} м"}
      - when: condition.kind == "broken"
        text: {en: "broken ice of {thickness} m", ru: "битом льду толщиной {thickness} м"}
      - text: {en: "brash ice of {thickness} m", ru: "ледяной каше толщиной {thickness} м"}
  comparison:
    cases:
      - when: beyond_class
        text:
          en: >-
            no speed is permissible in {the_ice}: ice class {ice_class} is meant for at most {class_thickness_m} m
          ru: >-
            в {the_ice} не допускается никакая скорость: ледовый класс {ice_class} рассчитан не более чем на
            {class_thickness_m} м
      - when: permissible_speed_knots == 0
        text:
          en: no speed is shown safe in {the_ice} at section {governing_section}
          ru: в {the_ice} для сечения {governing_section} не подтверждена ни одна скорость
      - when: met
        text:
          en: >-
            {speed} knots ahead in {the_ice} is within the {permissible_speed_knots} knots shown safe at section
            {governing_section}
          ru: >-
            скорость {speed} уз передним ходом в {the_ice} не превышает безопасную для сечения {governing_section}
            ({permissible_speed_knots} уз)
      - text:
          en: >-
            {speed} knots in {the_ice} is above the {permissible_speed_knots} knots shown safe at section
            {governing_section}
          ru: >-
            скорость {speed} уз в {the_ice} выше безопасной для сечения {governing_section}
            ({permissible_speed_knots} уз)
  finding:
    text:
      en: >-
        Judged by {rework(basis_words, section=governing)}, {comparison}. This is about the hull's strength, not the
        speed that the ship can reach.
      ru: >-
        По {rework(basis_words, section=governing)}, {comparison}. Речь идёт о прочности корпуса, а не о скорости,
        которую судно способно развить.
  how_to_settle:
    text:
      en: The ship's Ice Certificate, or a direct calculation of the ice load and the side's strength, would settle it.
      ru: Вопрос решит Ледовое свидетельство судна или прямой расчёт ледовой нагрузки и прочности борта.

require: speed <= permissible_speed_knots

verdicts:
  - needs: [condition.kind, condition.thickness_m, condition.speed_knots, sections_given]
  - when: condition.astern
    verdict: review
    message:
      en: "The sections describe the bow and say nothing of going astern."
      ru: "Сечения описывают носовую оконечность и неприменимы к заднему ходу."
    settled_by:
      en: "The ship's Ice Certificate, or a calculation of the stern, rudder and propeller, would settle it."
      ru: "Вопрос решит Ледовое свидетельство судна или расчёт кормы, руля и гребного винта."
  - needs: [class_thickness_m, met, overload_speed_knots, governing_section]
  - when: met and too_few_sections
    verdict: review
    message: "{finding}"
    settled_by: "{sections_caveat}"
  - when: met
    verdict: pass
    message: "{finding}"
  - when: overload_speed_knots != null
    show: shown_overload
  - when: overloaded
    verdict: fail
    message:
      en: "{finding} From {overload_speed_knots} knots the bow is overloaded before the ice gives way."
      ru: "{finding} Начиная с {overload_speed_knots} уз борт перегружается раньше, чем поддаётся лёд."
  - when: beyond_class
    verdict: review
    message: "{finding}"
    settled_by:
      en: "The ship's Ice Certificate or Polar Water Operational Manual would settle it."
      ru: "Вопрос решат Ледовое свидетельство судна или Наставление по эксплуатации в полярных водах."
  - when: overload_speed_knots != null
    verdict: review
    message:
      en: "{finding} Overload is shown only from {overload_speed_knots} knots."
      ru: "{finding} Перегрузка установлена лишь начиная с {overload_speed_knots} уз."
    settled_by: "{how_to_settle}"
  - verdict: review
    message:
      en: "{finding} No overload is shown either."
      ru: "{finding} Перегрузка также не установлена."
    settled_by: "{how_to_settle}"

notes:
  # Why there is no pass, and what could show more.
  - when: is_short and len(too_thick_for) > 0
    text:
      en: The ice is thicker than the plan of the load table at {too_thick_for}; a wider plan is needed.
      ru: "Толщина льда выходит за план таблицы нагрузок (сечения: {too_thick_for}); нужен более широкий план."
  - when: is_short and len(too_fast_for) > 0
    text:
      en: The speed is above the plan of the load table at {too_fast_for}; a wider plan is needed.
      ru: "Скорость выходит за план таблицы нагрузок (сечения: {too_fast_for}); нужен более широкий план."
  - when: is_short and len(tabulated) > 0 and condition.kind != "level"
    text:
      en: The load table is for level ice, which overstates the load of this ice, so it cannot show an overload.
      ru: Таблица нагрузок относится к ровному льду и завышает нагрузку в таком льду, поэтому перегрузки не показывает.
  - when: >-
      is_short and given(governing.load_table) and condition.kind == "level" and overload_speed_knots == null
      and len(too_thick_for + too_fast_for) == 0
    text:
      en: The ice may break first, or the table leaves the load too near the strength to tell.
      ru: Лёд может сломаться раньше, либо нагрузка по таблице слишком близка к прочности, чтобы сделать вывод.
  - when: is_short and len(outside_validity) > 0
    text:
      en: At {outside_validity} the side is outside {validity_range}; a load table is needed there.
      ru: "Борт вне {validity_range}; нужна таблица нагрузок для сечений: {outside_validity}."
  - when: is_short and is_estimated and speed > ceiling
    text:
      en: However strong the hull, the estimate allows at most {ceiling} knots to this class in such ice.
      ru: При любой прочности корпуса оценка допускает для этого класса в таком льду не более {ceiling} уз.
  - when: is_short and not overloaded and condition.kind == "level" and len(breaking_first_at) > 0
    text:
      en: At {breaking_first_at} the ice may break first, but a sheet that is hit fast holds more, so that is not sure.
      ru: >-
        Лёд может сломаться раньше (сечения: {breaking_first_at}), но при быстром ударе он прочнее, и полагаться на это
        нельзя.
  - when: is_short and is_estimated and condition.kind == "broken" and floe_size == null
    text:
      en: The floes are taken as a sheet. In ice of up to 6 tenths, giving floe_size_m could show more.
      ru: Льдины приняты за сплошной лёд. При сплочённости до 6 баллов указание floe_size_m может подтвердить больше.
  - when: is_short and is_estimated and speed <= ceiling and len(without_frames) > 0
    text:
      en: Giving the plating and the frame at {without_frames} could show more.
      ru: "Данные об обшивке и балке набора (frame) могут подтвердить больше для сечений: {without_frames}."
  - when: is_judged and len(without_power) > 0
    text: "{power_caveat}"
  - when: is_judged and not met and len(without_polar_class) > 0
    text: "{class_caveat}"
  - when: is_short and too_few_sections
    text:
      en: A pass would also need at least three sections from stem to shoulder.
      ru: Для положительного вывода нужны также не менее трёх сечений от форштевня до скулы.

  # What the figures rest on.
  - when: is_judged and condition.kind == "brash_channel"
    text:
      en: Check the channel's frozen edge as level ice.
      ru: Смёрзшуюся кромку канала следует проверить как ровный лёд.
  - when: is_estimated and condition.kind == "brash_channel" and not given(condition.floe_size_m)
    text: {en: "Assumed size of the blocks: {floe_size} m.", ru: "Принят поперечник обломков {floe_size} м."}
  - when: is_estimated and condition.kind == "broken" and not given(condition.concentration_tenths)
    text: {en: "Assumed concentration: {ice_tenths} tenths.", ru: "Принята сплочённость {ice_tenths} баллов."}
  - when: is_estimated and not given(ice.properties.flexural_strength_kpa)
    text:
      en: "Assumed flexural strength: {usual_flexural_strength} MPa."
      ru: Принята прочность льда на изгиб {usual_flexural_strength} МПа.
  - when: is_estimated and not given(ice.properties.crushing_pressure_mpa)
    text:
      en: "Assumed crushing pressure: {pressure_of_class(usual_ice_row)}."
      ru: "Принято давление смятия {pressure_of_class(usual_ice_row)}."
  - when: is_estimated and given(ice.properties.crushing_pressure_mpa) and crushing_pressure > ice.properties.crushing_pressure_mpa
    text:
      en: >-
        For the speed shown safe, the given crushing pressure of {ice.properties.crushing_pressure_mpa} MPa was raised
        to {crushing_pressure} MPa, which is usual at this thickness.
      ru: >-
        Для безопасной скорости заданное давление смятия {ice.properties.crushing_pressure_mpa} МПа повышено до
        {crushing_pressure} МПа, обычного при такой толщине.
  - when: verdict == "pass" and any(not given(each.frame.corrosion_deduction_mm) for each in with_frames)
    text:
      en: Where a frame gives no corrosion deduction, 1 mm is assumed; class may set more.
      ru: Если вычет на коррозию балки не указан, принят 1 мм; класс может назначить больше.
  - when: >-
      verdict == "pass"
      and any(each.framing == "transverse" and not given(each.frame.load_distributing_stringers) for each in with_frames)
    text:
      en: Frames are assumed to have no load-distributing stringers unless the file says so.
      ru: Если в файле не указано иное, принято, что разносящих стрингеров нет.
  - when: verdict == "pass" and any(not given(each.plate_net_thickness_mm) for each in estimated)
    text:
      en: Where no plating is given, it is assumed to meet the class.
      ru: Если обшивка не указана, принято, что она отвечает классу.
  - when: verdict == "pass" and any(not given(each.frame) and not each.frames_match_plating for each in estimated)
    text:
      en: Where no frame is given, it is assumed to meet the class.
      ru: Если балка набора не указана, принято, что она отвечает классу.
  - when: verdict == "pass" and any(not given(each.frame_span_m) for each in estimated)
    text:
      en: Where no frame span is given, the whole height of the load is put on the frame.
      ru: Если пролёт не указан, к балке приложена нагрузка по всей её высоте.
  - when: >-
      verdict == "pass" and given(ice_class) and (ice_class, false) in rs_thicknesses
      and not (given(condition.escorted) and given(condition.season))
    text:
      en: Where the file does not say otherwise, the ship is taken to be without an escort, in winter or spring.
      ru: Если в файле не указано иное, принято плавание без проводки в зимне-весенний период.
  - when: verdict == "pass" and not given(ice_class)
    text:
      en: No ice_class is given, so the thickness was not held to that of a class.
      ru: Ледовый класс не указан, поэтому толщина льда с пределом класса не сравнивалась.
  - when: is_estimated
    text: "{estimate_caveat}"

levers:
  - vary: condition.speed_knots
  - vary: condition.thickness_m
  - vary: "[each.plate_net_thickness_mm for each in estimated if given(each.plate_net_thickness_mm)]"
  - vary: "[each.frame_spacing_m for each in with_frames]"

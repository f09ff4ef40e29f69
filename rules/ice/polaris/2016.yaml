id: ice.polaris
edition: 2016
authority: statutory
title: {en: POLARIS risk index, ru: Индекс риска POLARIS}
source:
  en: IMO MSC.1/Circ.1519 (6 June 2016), appendix; interim guidance under the Polar Code
  ru: Циркуляр ИМО MSC.1/Circ.1519 (6 июня 2016 г.), добавление; временное руководство к Полярному кодексу
clause: {en: table 1.3, ru: таблица 1.3}
standing: corroborated
uses: [ice/hull_scope]
runs_on: ice.regimes
for_each: {regime: ice.regimes}

tables:
  # Decayed ice (table 1.4) must be confirmed on board, and is not used.
  risk_values:
    label: {en: Risk index values, ru: Значения индекса риска}
    keys: [polaris_row]
    columns: [ice_free, new, grey, grey_white, thin_first_year_1, thin_first_year_2, medium_first_year_1,
              medium_first_year_2, thick_first_year, second_year, light_multi_year, heavy_multi_year]
    rows:
      - [PC1,      3, 3, 3,  3,  2,  2,  2,  2,  2,  2,  1,  1]
      - [PC2,      3, 3, 3,  3,  2,  2,  2,  2,  2,  1,  1,  0]
      - [PC3,      3, 3, 3,  3,  2,  2,  2,  2,  2,  1,  0, -1]
      - [PC4,      3, 3, 3,  3,  2,  2,  2,  2,  1,  0, -1, -2]
      - [PC5,      3, 3, 3,  3,  2,  2,  1,  1,  0, -1, -2, -2]
      - [PC6,      3, 2, 2,  2,  2,  1,  1,  0, -1, -2, -3, -3]
      - [PC7,      3, 2, 2,  2,  1,  1,  0, -1, -2, -3, -3, -3]
      - [IA Super, 3, 2, 2,  2,  2,  1,  0, -1, -2, -3, -4, -4]
      - [IA,       3, 2, 2,  2,  1,  0, -1, -2, -3, -4, -5, -5]
      - [IB,       3, 2, 2,  1,  0, -1, -2, -3, -4, -5, -6, -6]
      - [IC,       3, 2, 1,  0, -1, -2, -3, -4, -5, -6, -7, -8]
      - [none,     3, 1, 0, -1, -2, -3, -4, -5, -6, -7, -8, -8]
  speed_limits:
    label: {en: Speed limits at elevated risk, ru: Ограничения скорости при повышенном риске}
    clause: {en: table 1.2, ru: таблица 1.2}
    keys: [polaris_row]
    columns: [knots]
    rows:
      - [PC1,             11]
      - [PC2,             8]
      - [[PC3, PC4, PC5], 5]
      - [[PC6, PC7],      3]
  # The circular has no RS rows, but accepts classes equated to the Finnish-Swedish ones. A Polar Class for a stronger
  # RS ship is for the flag State to assign, so IA Super is only a floor.
  rs_classes:
    label: {en: RS classes as rows of POLARIS, ru: Классы РС как строки POLARIS}
    clause:
      en: introduction, IV.1; Canada's SOR/2017-286, schedule 2
      ru: введение, IV.1; SOR/2017-286 (Канада), приложение 2
    keys: [rs_class]
    columns: [polaris_row, is_floor]
    rows:
      - [Ice1, none, false]
      - [Ice2, IC,   false]
      - [Ice3, IB,   false]
      - [Arc4, IA,   false]
      - [[Arc5, Arc6, Arc7, Arc8, Arc9, Icebreaker6, Icebreaker7, Icebreaker8, Icebreaker9], IA Super, true]

steps:
  polaris_class:
    label: {en: Row of POLARIS, ru: Строка таблицы POLARIS}
    cases:
      - when: given(ice.polaris_class)
        formula: ice.polaris_class
      - when: ice_class in rs_classes
        formula: rs_classes[ice_class].polaris_row
      - formula: ice_class
  on_floor_row:
    label: {en: The row may understate the class, ru: Строка может занижать класс}
    clause: {en: "Polar Code, part I-B, 4", ru: "Полярный кодекс, часть I-B, 4"}
    standing: project
    detail: true
    formula: not given(ice.polaris_class) and ice_class in rs_classes and rs_classes[ice_class].is_floor
  open_water:
    label: {en: Ice-free remainder, ru: Остаток чистой воды}
    symbol: C_0
    unit: tenths
    detail: true
    formula: 10 - sum(tenths for ice_type, tenths in items(regime.tenths))
  rio_independent:
    label: {en: Risk index outcome without an escort, ru: Итоговый индекс риска без проводки}
    symbol: RIO_0
    formula: >-
      sum(tenths * risk_values[polaris_class][ice_type] for ice_type, tenths in items(regime.tenths))
      + open_water * risk_values[polaris_class].ice_free
  rio:
    label: {en: Risk index outcome, ru: Итоговый индекс риска}
    symbol: RIO
    cases:
      - when: regime.escorted
        clause: "1.6.4"
        formula: round(rio_independent + 10, 9)
      - formula: round(rio_independent, 9)
  level:
    label: {en: Level of risk, ru: Уровень риска}
    clause: {en: table 1.1, ru: таблица 1.1}
    cases:
      # Only the Polar Classes, which are the rows of table 1.2, have an elevated level.
      - when: polaris_class in speed_limits and -10 <= rio < 0
        formula: '"elevated"'
      - when: rio >= 0
        formula: '"normal"'
      - formula: '"special"'
  speed_limit_knots:
    label: {en: Speed limit, ru: Ограничение скорости}
    symbol: V_lim
    unit: knots
    clause: {en: table 1.2, ru: таблица 1.2}
    formula: speed_limits[polaris_class].knots if level == "elevated" else null
  outcome:
    cases:
      - when: polaris_class == "none"
        text:
          en: RIO is {rio} for a ship without ice strengthening
          ru: RIO = {rio} для судна без ледовых усилений
      - text:
          en: RIO is {rio} for class {polaris_class}
          ru: RIO = {rio} для класса {polaris_class}

require:
  - {when: level == "elevated", test: regime.speed_knots <= speed_limit_knots}
  - {when: level != "elevated", test: rio >= 0}

verdicts:
  - needs: [polaris_class, level, speed_limit_knots, met]
  - when: level == "normal"
    verdict: pass
    message:
      en: "{outcome}: normal operation."
      ru: "{outcome}: обычная эксплуатация."
  - when: level == "elevated" and met
    verdict: review
    message:
      en: >-
        {outcome}: elevated risk. {regime.speed_knots} knots is within the limit of {speed_limit_knots} knots, but a
        voyage plan should avoid such ice. Added measures set out in the Polar Water Operational Manual, such as more
        watchkeeping or icebreaker support, would settle it.
      ru: >-
        {outcome}: повышенный риск. Скорость {regime.speed_knots} уз не превышает {speed_limit_knots} уз, но при
        планировании рейса такого льда следует избегать. Вопрос решат дополнительные меры по Наставлению по
        эксплуатации в полярных водах, например усиленная вахта или ледокольная поддержка.
  - when: level == "elevated"
    verdict: fail
    message:
      en: "{outcome}: elevated risk, and {regime.speed_knots} knots is above the limit of {speed_limit_knots} knots."
      ru: "{outcome}: повышенный риск, а скорость {regime.speed_knots} уз выше предельной ({speed_limit_knots} уз)."
  - when: on_floor_row
    verdict: review
    message:
      en: >-
        {outcome}, which calls for special consideration. But POLARIS has no row for {ice_class}, and this one is only
        a floor. Give the class on the Polar Ship Certificate as ice.polaris_class to settle it.
      ru: >-
        {outcome}, что требует особого рассмотрения. Но строки для {ice_class} в POLARIS нет, а принятая даёт лишь
        нижнюю оценку. Укажите в ice.polaris_class класс по Свидетельству судна полярного плавания.
  # The circular calls itself decision support (1.4); a fail here is this project's reading.
  - verdict: fail
    message:
      en: "{outcome}: operation is subject to special consideration, which this check reads as a fail."
      ru: "{outcome}: эксплуатация требует особого рассмотрения, что в этой проверке считается несоответствием."

notes:
  - when: verdict == "incomplete" and level == "elevated"
    text:
      en: "{outcome}: elevated risk, at which the speed is limited to {speed_limit_knots} knots."
      ru: "{outcome}: повышенный риск, при котором скорость ограничена {speed_limit_knots} уз."
  - when: worked(rio) and regime.escorted
    text:
      en: The 10 added for the escort is an average for voyage planning, not for use under way.
      ru: Надбавка 10 за проводку — среднее значение для планирования рейса; в плавании она не применяется.

levers:
  - {vary: regime.speed_knots, when: level == "elevated"}

not_checked:
  - en: Decayed ice (table 1.4), which must be confirmed on board
    ru: Разрушенный лёд (таблица 1.4), наличие которого подтверждается на борту

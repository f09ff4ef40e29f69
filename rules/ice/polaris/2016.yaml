id: ice.polaris
edition: 2016
authority: statutory
title: {en: POLARIS risk index, ru: Индекс риска POLARIS}
source:
  en: IMO MSC.1/Circ.1519 (6 June 2016), appendix; interim guidance under the Polar Code
  ru: Циркуляр ИМО MSC.1/Circ.1519 (6 июня 2016 г.), добавление; временное руководство к Полярному кодексу
clause: {en: table 1.3, ru: таблица 1.3}
standing: corroborated
uses: [ice/hull_scope, ice/polaris_outcome]
runs_on: ice.regimes
for_each: {regime: ice.regimes}

sheet:
  requirement:
    en: >-
      The risk index outcome, the sum of each ice type's tenths times its risk index value, must be at least 0 for
      normal operation.
    ru: >-
      Для обычной эксплуатации итоговый индекс риска — сумма произведений сплочённости каждого вида льда на его
      индекс риска — должен быть не меньше 0.
  clause: {en: table 1.1, ru: таблица 1.1}
  main: [rio]
  columns: [rio]
  symbols: {speed_knots: V}

steps:
  on_floor_row:
    label: {en: The row may understate the class, ru: Строка может занижать класс}
    clause: {en: "Polar Code, part I-B, 4", ru: "Полярный кодекс, часть I-B, 4"}
    standing: project
    detail: true
    formula: not given(ice.polaris_class) and ice_class in rs_classes and rs_classes[ice_class].is_floor
  rio_independent:
    label: {en: Risk index outcome without an escort, ru: Итоговый индекс риска без проводки}
    symbol: RIO_0
    formula: risk_outcome(items(regime.tenths))
  rio:
    label: {en: Risk index outcome, ru: Итоговый индекс риска}
    symbol: RIO
    formula: with_escort(rio_independent, regime.escorted)
  level:
    label: {en: Level of risk, ru: Уровень риска}
    clause: {en: table 1.1, ru: таблица 1.1}
    formula: risk_level(rio)
  speed_limit_knots:
    label: {en: Speed limit, ru: Ограничение скорости}
    symbol: V_lim
    unit: knots
    clause: {en: table 1.2, ru: таблица 1.2}
    formula: speed_limits[polaris_class].knots if level == "elevated" else null
  listed_tenths:
    hidden: true
    formula: sum(tenths for ice_type, tenths in items(regime.tenths))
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
        {outcome}: elevated risk. {regime.speed_knots} knots is within the limit of {speed_limit_knots} knots,
        but a voyage plan should avoid such ice.
      ru: >-
        {outcome}: повышенный риск. Скорость {regime.speed_knots} уз не превышает {speed_limit_knots} уз, но при
        планировании рейса такого льда следует избегать.
    settled_by:
      en: >-
        Added measures set out in the Polar Water Operational Manual, such as more watchkeeping or icebreaker
        support, would settle it.
      ru: >-
        Вопрос решат дополнительные меры по Наставлению по эксплуатации в полярных водах, например усиленная
        вахта или ледокольная поддержка.
  - when: level == "elevated"
    verdict: fail
    message:
      en: "{outcome}: elevated risk, and {regime.speed_knots} knots is above the limit of {speed_limit_knots} knots."
      ru: "{outcome}: повышенный риск, а скорость {regime.speed_knots} уз выше предельной ({speed_limit_knots} уз)."
  - when: on_floor_row
    verdict: review
    message:
      en: >-
        {outcome}, which calls for special consideration. But POLARIS has no row for {ice_class}, and this one
        is only a floor.
      ru: >-
        {outcome}, что требует особого рассмотрения. Но строки для {ice_class} в POLARIS нет, а принятая даёт
        лишь нижнюю оценку.
    settled_by:
      en: "Give the class on the Polar Ship Certificate as ice.polaris_class to settle it."
      ru: "Укажите в ice.polaris_class класс по Свидетельству судна полярного плавания."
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
  - when: verdict == "pass" and listed_tenths < 10
    text:
      en: The regime lists {listed_tenths} tenths, and the rest is taken as ice-free.
      ru: Сумма указанных баллов равна {listed_tenths}; остальная площадь принята свободной ото льда.
  - when: verdict == "pass" and not given(ice.polaris_class)
    text:
      en: The row was taken from ice_class, since ice.polaris_class is not given.
      ru: Строка выбрана по ice_class, так как ice.polaris_class не указан.
  - when: worked(rio) and regime.escorted
    text:
      en: The 10 added for the escort is an average for voyage planning, not for use under way.
      ru: Надбавка 10 за проводку — среднее значение для планирования рейса; в плавании она не применяется.

levers:
  - {vary: regime.speed_knots, when: level == "elevated"}

not_checked:
  - en: Decayed ice (table 1.4), which must be confirmed on board
    ru: Разрушенный лёд (таблица 1.4), наличие которого подтверждается на борту

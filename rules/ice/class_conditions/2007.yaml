# The Register's thicknesses come from secondary accounts of its class descriptions; the text of its Rules and the clause
# number are unconfirmed. A figure marked unconfirmed can withhold a pass, but never causes a fail.
#
# A Finnish-Swedish or Polar thickness is a basis of design, not a prohibition, so a fail there needs POLARIS to agree.
id: ice.class_conditions
edition: 2007
authority: class
title: {en: Ice conditions of the ice class, ru: Условия плавания по ледовому классу}
source:
  en: >-
    RS Rules for the Classification and Construction of Sea-Going Ships, part I, 2.2.3, class names in use from 2007;
    Finnish-Swedish Ice Class Rules (FSICR), 3.2.2 and 4.2.1; IACS UR I1, Polar Class descriptions
  ru: >-
    Правила классификации и постройки морских судов РС, часть I, 2.2.3, обозначения классов с 2007 г.; Финско-шведские
    правила ледовых классов (FSICR), 3.2.2 и 4.2.1; УТ МАКО I1, описания полярных классов
clause: {en: "RS Rules, part I, 2.2.3", ru: "Правила РС, часть I, 2.2.3"}
standing: corroborated
uses: [ice/hull_scope, ice/class_ice, ice/polaris_outcome]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

sheet:
  requirement:
    en: The ice must be no thicker than the ship's class is meant for.
    ru: Толщина льда не должна превышать ту, на которую рассчитан класс судна.
  main: [thickness_limit_m, deciding_rio]
  symbols: {thickness_m: H, speed_knots: V}

tables:
  lower_thicknesses:
    label: {en: "Lower thicknesses that are also quoted, m", ru: "Меньшие толщины, также приводимые в источниках, м"}
    standing: unconfirmed
    keys: [rs_class, escorted, season]
    columns: [limit]
    rows:
      - [Ice1, true,  any,           0.35]
      - [Ice2, true,  any,           0.50]
      - [Ice3, true,  any,           0.65]
      - [Arc8, false, summer_autumn, 3.0]
  # The WMO meanings of open (6) and close (8) ice.
  concentrations:
    label: {en: "Greatest concentration without an escort, tenths", ru: "Наибольшая сплочённость без проводки, баллы"}
    keys: [rs_class]
    columns: [tenths]
    rows:
      - [[Ice1, Ice2, Ice3, Arc4, Arc5, Arc6], 6]
      - [[Arc7, Arc8],                         8]
      - [Arc9,                                 10]
  speeds:
    label: {en: "Reference speeds, knots", ru: "Ориентировочные скорости, уз"}
    standing: unconfirmed
    keys: [rs_class]
    columns: [independent, escorted]
    rows:
      - [[Ice1, Ice2, Ice3],       5,  3]
      - [[Arc4, Arc5, Arc6, Arc7], 6,  6]
      - [Arc8,                     10, 10]
      - [Arc9,                     12, 12]

steps:
  thickness_limit_m:
    label: {en: Greatest thickness for the class, ru: Наибольшая толщина льда для класса}
    symbol: H_lim
    unit: m
    clause: {en: description of the class, ru: описание класса}
    formula: class_ice_limit(condition.kind, condition.escorted, condition.season)
  has_rs_description:
    hidden: true
    formula: ice_class in concentrations
  undisputed_thickness:
    label: {en: Thickness that no account disputes, ru: "Толщина, по которой источники не расходятся"}
    symbol: H_0
    unit: m
    standing: unconfirmed
    detail: true
    cases:
      - when: (ice_class, condition.escorted, condition.season) in lower_thicknesses
        formula: lower_thicknesses[ice_class, condition.escorted, condition.season].limit
      - formula: thickness_limit_m
  reference_speed_knots:
    label: {en: Reference speed for the class, ru: Ориентировочная скорость для класса}
    symbol: V_ref
    unit: knots
    standing: unconfirmed
    cases:
      - when: has_rs_description
        formula: speeds[ice_class].escorted if condition.escorted else speeds[ice_class].independent
      - formula: null
  concentration:
    label: {en: Concentration of the ice, ru: Сплочённость льда}
    symbol: C
    unit: tenths
    detail: true
    formula: 10 if condition.kind == "level" else condition.concentration_tenths
  # Class descriptions say little of concentration, so the condition is also read as a regime of one ice type.
  rio:
    label: {en: POLARIS risk index outcome, ru: Итоговый индекс риска POLARIS}
    symbol: RIO
    clause: {en: this project's reading, ru: принято в проекте}
    standing: project
    cases:
      - when: condition.kind == "brash_channel"
        formula: null
      - formula: >-
          with_escort(risk_outcome([[ice_types[condition.thickness_m].ice_type, concentration]]), condition.escorted)
  # The sheet works the RIO only where it can bear on the verdict.
  deciding_rio:
    label: {en: POLARIS risk index outcome, ru: Итоговый индекс риска POLARIS}
    symbol: RIO
    clause: {en: this project's reading, ru: принято в проекте}
    standing: project
    detail: true
    formula: rio
  polaris_class: {replaces: true, detail: true}

  disputed:
    label: {en: Thicker than the undisputed figure, ru: Толщина выше бесспорного значения}
    standing: unconfirmed
    detail: true
    formula: condition.thickness_m > undisputed_thickness
  too_fast:
    label: {en: Faster than the reference speed, ru: Скорость выше ориентировочной}
    standing: unconfirmed
    detail: true
    formula: condition.speed_knots > reference_speed_knots
  # A class that is meant for close ice cannot steer round floes, so level ice of the same thickness is within it.
  too_close:
    label: {en: Closer ice than the class meets alone, ru: Сплочённость выше допускаемой без проводки}
    clause: {en: this project's reading, ru: принято в проекте}
    standing: project
    detail: true
    formula: not condition.escorted and concentrations[ice_class].tenths == 6 and concentration > 6 and rio < 0
  the_class:
    cases:
      - when: ice_class == "none"
        text: {en: a ship with no ice class, ru: судна без ледового класса}
      - text: {en: "class {ice_class}", ru: "класса {ice_class}"}
  over_limit:
    text:
      en: Ice of {condition.thickness_m} m is thicker than the {thickness_limit_m} m that {the_class} is meant for
      ru: Толщина льда {condition.thickness_m} м превышает {thickness_limit_m} м для {the_class}
  within_limit:
    text:
      en: Ice of {condition.thickness_m} m is within the {thickness_limit_m} m that {the_class} is meant for
      ru: Толщина льда {condition.thickness_m} м не превышает {thickness_limit_m} м для {the_class}
  arctic_ice:
    cases:
      - when: ice_class == "Arc7" and condition.escorted and condition.season == "summer_autumn"
        text: {en: ice up to second-year, ru: лёд не старше двухлетнего}
      - text: {en: first-year ice, ru: однолетний лёд}

require: condition.thickness_m <= thickness_limit_m

verdicts:
  - when: given(ice_class) and ice_class in icebreaker_thicknesses
    verdict: not_applicable
    message:
      en: The class descriptions that this rule reads do not cover icebreakers such as {ice_class}.
      ru: Описания классов, на которых основана проверка, не охватывают ледоколы, в том числе {ice_class}.
  - when: given(ice_class) and ice_class not in baltic_thicknesses and condition.kind == "brash_channel"
    verdict: not_applicable
    message:
      en: Only the Finnish-Swedish classes set a thickness for a brash channel.
      ru: Толщину ледяной каши в канале устанавливают только финско-шведские классы.
  - needs: [ice_class, condition.kind, condition.thickness_m, condition.speed_knots]
  - needs: [met, reference_speed_knots, rio]
  - when: rio != null and (rio < 0 or not met)
    show: deciding_rio
  - when: >-
      not met and has_rs_description
      and condition.season not in rs_thicknesses[ice_class, condition.escorted].unconfirmed
    verdict: fail
    message: "{over_limit}."
  - when: not met and has_rs_description
    verdict: review
    message:
      en: >-
        No limit is confirmed for class {ice_class} under escort in this season, and {condition.thickness_m} m
        is more than the {thickness_limit_m} m that it is known to allow.
      ru: >-
        Предел для класса {ice_class} под проводкой в этот сезон не подтверждён, а {condition.thickness_m} м
        больше заведомо допускаемых {thickness_limit_m} м.
    settled_by:
      en: "The RS Rules or the Ice Certificate would settle it."
      ru: "Вопрос решат Правила РС или Ледовое свидетельство."
  - when: not met and rio != null and risk_level(rio) == "special"
    verdict: fail
    message:
      en: "{over_limit}, and POLARIS calls for special consideration of such ice (RIO {rio})."
      ru: "{over_limit}, и по POLARIS плавание в таком льду требует особого рассмотрения (RIO = {rio})."
  - when: not met
    verdict: review
    message:
      en: "{over_limit}. That figure is a basis of design, not a prohibition."
      ru: "{over_limit}. Эта величина — расчётная, а не запрет."
    settled_by:
      en: "The ship's Ice Certificate or Polar Water Operational Manual would settle it."
      ru: "Вопрос решат Ледовое свидетельство судна или Наставление по эксплуатации в полярных водах."
  - when: (has_rs_description and (disputed or too_fast or too_close)) or condition.astern
    verdict: review
    message:
      en: "{within_limit}, but the class alone does not clear this condition."
      ru: "{within_limit}, но одного класса для этих условий недостаточно."
    settled_by:
      en: "The Ice Certificate would settle it."
      ru: "Вопрос решит Ледовое свидетельство."
  - verdict: pass
    message:
      en: "{within_limit}, going ahead. The speed is a matter for ice.permissible_speed."
      ru: "{within_limit} на переднем ходу. Скорость проверяется правилом ice.permissible_speed."

notes:
  - when: verdict == "pass" and rio != null and rio < 0
    text:
      en: POLARIS gives this ice an RIO of {rio}, and in polar waters ice.polaris governs.
      ru: По POLARIS для такого льда RIO = {rio}; в полярных водах определяющим является правило ice.polaris.
  - when: verdict == "pass" and has_rs_description and not (given(condition.escorted) and given(condition.season))
    text:
      en: Where the file does not say otherwise, the ship is taken to be without an escort, in winter or spring.
      ru: Если в файле не указано иное, принято плавание без проводки в зимне-весенний период.
  - when: worked(disputed) and disputed
    text:
      en: Some accounts of the class give only {undisputed_thickness} m.
      ru: В части источников для класса указано лишь {undisputed_thickness} м.
  - when: worked(disputed) and too_fast
    text:
      en: "{condition.speed_knots} knots is above the reference speed of {reference_speed_knots} knots."
      ru: Скорость {condition.speed_knots} уз выше ориентировочной ({reference_speed_knots} уз).
  - when: verdict == "review" and condition.astern
    text:
      en: The class description does not cover going astern.
      ru: Описание класса не охватывает задний ход.
  - when: worked(disputed) and too_close
    text:
      en: >-
        Without an escort the class covers up to {concentrations[ice_class].tenths} tenths, and this ice counts as
        {concentration} with a POLARIS RIO of {rio}.
      ru: >-
        Без проводки класс допускает сплочённость до {concentrations[ice_class].tenths} баллов, а здесь она равна
        {concentration} при RIO = {rio} по POLARIS.
  - when: worked(thickness_limit_m) and ice_class in ["Ice1", "Ice2", "Ice3"]
    text:
      en: The class is meant for small floes in non-Arctic seas.
      ru: Класс рассчитан на мелкобитый лёд неарктических морей.
  - when: worked(thickness_limit_m) and ice_class in ["Arc4", "Arc5", "Arc6", "Arc7"]
    text:
      en: The class is meant for {arctic_ice}.
      ru: Класс рассчитан на {arctic_ice}.
  - when: worked(thickness_limit_m) and has_rs_description
    text:
      en: These figures are guidance by class; the ship's own Ice Certificate may allow more.
      ru: Это ориентировочные значения для класса; Ледовое свидетельство судна может допускать больше.

levers:
  - vary: condition.thickness_m

not_checked:
  - en: The age of the ice, the size of the floes and the sea area
    ru: Возраст льда, размеры льдин и район плавания

# Thicknesses come from secondary accounts of the class descriptions; the text of the Rules and the clause number are
# unconfirmed. A figure marked unconfirmed can withhold a pass, but never causes a fail.
id: ice.class_conditions
edition: 2007
authority: class
title: {en: Ice conditions of the RS ice class, ru: Условия плавания по ледовому классу РС}
source:
  en: RS Rules for the Classification and Construction of Sea-Going Ships, part I, class names in use from 2007
  ru: Правила классификации и постройки морских судов РС, часть I, обозначения классов с 2007 г.
clause: "2.2.3"
standing: corroborated
uses: [ice/hull_scope]
runs_on: ice.conditions
for_each: {condition: ice.conditions}

tables:
  # Where no limit is confirmed, the cell holds one that the class has anyway.
  thicknesses:
    label: {en: "Greatest ice thickness, m", ru: "Наибольшая толщина льда, м"}
    keys: [rs_class, escorted, season]
    columns: [limit, confirmed]
    rows:
      - [Ice1, any,   any,           0.40, true]
      - [Ice2, any,   any,           0.55, true]
      - [Ice3, any,   any,           0.70, true]
      - [Arc4, false, winter_spring, 0.6,  true]
      - [Arc4, false, summer_autumn, 0.8,  true]
      - [Arc4, true,  winter_spring, 0.7,  true]
      - [Arc4, true,  summer_autumn, 1.0,  true]
      - [Arc5, false, winter_spring, 0.8,  true]
      - [Arc5, false, summer_autumn, 1.0,  true]
      - [Arc5, true,  winter_spring, 0.9,  true]
      - [Arc5, true,  summer_autumn, 1.2,  true]
      - [Arc6, false, winter_spring, 1.1,  true]
      - [Arc6, false, summer_autumn, 1.3,  true]
      - [Arc6, true,  winter_spring, 1.2,  true]
      - [Arc6, true,  summer_autumn, 1.7,  true]
      - [Arc7, false, winter_spring, 1.4,  true]
      - [Arc7, false, summer_autumn, 1.7,  true]
      - [Arc7, true,  winter_spring, 2.0,  true]
      - [Arc7, true,  summer_autumn, 3.2,  true]
      - [Arc8, false, winter_spring, 2.1,  true]
      - [Arc8, false, summer_autumn, 3.1,  true]
      - [Arc8, true,  winter_spring, 3.4,  true]
      - [Arc8, true,  summer_autumn, 3.4,  false]
      - [Arc9, false, winter_spring, 3.5,  true]
      - [Arc9, false, summer_autumn, 4.0,  true]
      - [Arc9, true,  winter_spring, 3.5,  false]
      - [Arc9, true,  summer_autumn, 4.0,  false]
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
    formula: thicknesses[ice_class, condition.escorted, condition.season].limit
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
    formula: speeds[ice_class].escorted if condition.escorted else speeds[ice_class].independent
  concentration:
    label: {en: Concentration of the ice, ru: Сплочённость льда}
    symbol: C
    unit: tenths
    detail: true
    formula: 10 if condition.kind == "level" else condition.concentration_tenths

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
  too_close:
    label: {en: Closer ice than the class meets alone, ru: Сплочённость выше допускаемой без проводки}
    detail: true
    formula: not condition.escorted and concentration > concentrations[ice_class].tenths
  within_limit:
    text:
      en: Ice of {condition.thickness_m} m is within the {thickness_limit_m} m of class {ice_class}
      ru: Толщина льда {condition.thickness_m} м не превышает {thickness_limit_m} м для класса {ice_class}
  arctic_ice:
    cases:
      - when: ice_class == "Arc7" and condition.escorted and condition.season == "summer_autumn"
        text: {en: ice up to second-year, ru: лёд не старше двухлетнего}
      - text: {en: first-year ice, ru: однолетний лёд}
  outside_rule:
    cases:
      - when: given(condition.kind) and condition.kind == "brash_channel"
        text:
          en: The RS class descriptions set no limit for a brash channel.
          ru: Описания классов РС не устанавливают предела для канала с ледяной кашей.
      - text:
          en: The RS class descriptions cover Ice1 to Ice3 and Arc4 to Arc9, not {ice_class}.
          ru: Описания классов РС охватывают Ice1–Ice3 и Arc4–Arc9, но не {ice_class}.

require: condition.thickness_m <= thickness_limit_m

verdicts:
  - when: >-
      condition.kind == "brash_channel"
      or (given(ice_class) and ice_class != "none" and ice_class not in concentrations)
    verdict: not_applicable
    message: "{outside_rule}"
  - needs: [ice_class, condition.kind, condition.thickness_m, condition.speed_knots]
  - when: ice_class == "none"
    verdict: review
    message:
      en: >-
        The ship has no ice class, so no class description says what ice it may meet. An Ice Certificate, or the class
        society's written conditions, would settle it.
      ru: >-
        У судна нет ледового класса, поэтому допускаемые ледовые условия классом не определены. Вопрос решат Ледовое
        свидетельство или письменные условия классификационного общества.
  - needs: [met, reference_speed_knots]
  - when: not met and thicknesses[ice_class, condition.escorted, condition.season].confirmed
    verdict: fail
    message:
      en: Ice of {condition.thickness_m} m is thicker than the {thickness_limit_m} m of class {ice_class}.
      ru: Толщина льда {condition.thickness_m} м превышает {thickness_limit_m} м для класса {ice_class}.
  - when: not met
    verdict: review
    message:
      en: >-
        No limit is confirmed for class {ice_class} under escort in this season, and {condition.thickness_m} m is more
        than the {thickness_limit_m} m that it is known to allow. The RS Rules or the Ice Certificate would settle it.
      ru: >-
        Предел для класса {ice_class} под проводкой в этот сезон не подтверждён, а {condition.thickness_m} м больше
        заведомо допускаемых {thickness_limit_m} м. Вопрос решат Правила РС или Ледовое свидетельство.
  - when: disputed or too_fast or condition.astern or too_close
    verdict: review
    message:
      en: "{within_limit}, but the class alone does not clear this condition; the Ice Certificate would settle it."
      ru: "{within_limit}, но одного класса для этих условий недостаточно; вопрос решит Ледовое свидетельство."
  - verdict: pass
    message: "{within_limit}."

notes:
  - when: worked(disputed) and disputed
    text:
      en: Some accounts of the class give only {undisputed_thickness} m.
      ru: В части источников для класса указано лишь {undisputed_thickness} м.
  - when: worked(disputed) and too_fast
    text:
      en: "{condition.speed_knots} knots is above the reference speed of {reference_speed_knots} knots."
      ru: Скорость {condition.speed_knots} уз выше ориентировочной ({reference_speed_knots} уз).
  - when: worked(disputed) and condition.astern
    text:
      en: The class description does not cover going astern.
      ru: Описание класса не охватывает задний ход.
  - when: worked(disputed) and too_close
    text:
      en: >-
        Without an escort the class covers up to {concentrations[ice_class].tenths} tenths, and this ice counts as
        {concentration}.
      ru: >-
        Без проводки класс допускает сплочённость до {concentrations[ice_class].tenths} баллов, а здесь она равна
        {concentration}.
  - when: worked(thickness_limit_m) and ice_class in ["Ice1", "Ice2", "Ice3"]
    text:
      en: The class is meant for small floes in non-Arctic seas.
      ru: Класс рассчитан на мелкобитый лёд неарктических морей.
  - when: worked(thickness_limit_m) and ice_class in ["Arc4", "Arc5", "Arc6", "Arc7"]
    text:
      en: The class is meant for {arctic_ice}.
      ru: Класс рассчитан на {arctic_ice}.
  - when: worked(thickness_limit_m)
    text:
      en: These figures are guidance by class; the ship's own Ice Certificate may allow more.
      ru: Это ориентировочные значения для класса; Ледовое свидетельство судна может допускать больше.

levers:
  - vary: condition.thickness_m

not_checked:
  - en: The age of the ice, the size of the floes and the sea area
    ru: Возраст льда, размеры льдин и район плавания

id: escort.towline
edition: lr-2022
authority: class
title: {en: Strength of the escort towline, ru: Прочность эскортного буксирного каната}
source:
  en: Lloyd's Register, Rules for the Classification of Ships, July 2022, Pt 4 Ch 3
  ru: Регистр Ллойда, Правила классификации судов, июль 2022 г., часть 4, глава 3
clause: "9.2.1-9.2.2"
standing: text
runs_on: escort

sheet:
  requirement:
    en: The towline's breaking strength must be at least 2.5 times the greatest load on it.
    ru: Разрывное усилие каната должно быть не менее чем в 2,5 раза больше наибольшей нагрузки на него.
  clause: "9.2.1-9.2.2"
  main: [required_strength, safety_factor]
  symbols: {towline_design_force_kn: T_max, towline_breaking_kn: T_br, towline_factor: k_class}

steps:
  rule_factor:
    label: {en: Factor on the design towline force, ru: Коэффициент запаса к расчётному усилию в канате}
    symbol: k
    detail: true
    formula: 2.5
  rated:
    label: {en: Escort ratings, ru: Режимы эскортирования}
    detail: true
    standing: project
    formula: escort.ratings if given(escort.ratings) else []
  claimed_forces:
    label: {en: Claimed forces, ru: Заявленные силы}
    symbol: F_claim
    unit: kN
    detail: true
    standing: project
    formula: >-
      [rating.steering_force_kn for rating in rated if given(rating.steering_force_kn)]
      + [rating.braking_force_kn for rating in rated if given(rating.braking_force_kn)]
  trial_forces:
    label: {en: Forces measured on trials, ru: "Силы, измеренные на натурных испытаниях"}
    symbol: F_trial
    unit: kN
    detail: true
    standing: project
    formula: >-
      [rating.trial.steering_force_kn for rating in rated if given(rating.trial.steering_force_kn)]
      + [rating.trial.braking_force_kn for rating in rated if given(rating.trial.braking_force_kn)]
  rated_force:
    label: {en: Greatest claimed or measured force, ru: Наибольшая заявленная или измеренная сила}
    symbol: F_max
    unit: kN
    standing: project
    cases:
      - {when: len(claimed_forces + trial_forces) > 0, formula: max(claimed_forces + trial_forces)}
      - formula: "null"
  # A force that was claimed or measured is one that the line carries, whatever the winch is set to.
  towline_load:
    label: {en: Greatest load on the towline, ru: Наибольшая нагрузка на канат}
    symbol: T
    unit: kN
    standing: project
    cases:
      - when: rated_force == null
        formula: escort.towline_design_force_kn
        because: {en: no rating states a force, ru: силы в режимах не указаны}
        clause: "9.2.2"
        standing: text
      - formula: max(escort.towline_design_force_kn, rated_force)
  required_strength:
    label: {en: Required breaking strength, ru: Требуемое разрывное усилие}
    symbol: T_req
    unit: kN
    formula: max(rule_factor, escort.towline_factor) * towline_load
  safety_factor:
    label: {en: Factor of safety, ru: Фактический коэффициент запаса}
    symbol: n
    formula: escort.towline_breaking_kn / towline_load

require: escort.towline_breaking_kn >= required_strength

verdicts:
  - needs: [required_strength, safety_factor]
  - when: not met and safety_factor >= escort.towline_factor
    verdict: review
    message:
      en: >-
        The towline's factor of safety is {safety_factor}: below {rule_factor}, but not below the declared
        {escort.towline_factor}.
      ru: >-
        Коэффициент запаса каната равен {safety_factor}: это меньше {rule_factor}, но не меньше заявленного
        {escort.towline_factor}.
    settled_by:
      en: Confirm that factor in the rules of the tug's class society.
      ru: Подтвердите его по правилам классификационного общества буксира.

notes:
  - when: verdict != "incomplete" and rated_force == null
    text:
      en: >-
        No rating states a force, so the design force of {towline_load} kN was taken as declared and compared with no
        escort force.
      ru: >-
        Ни в одном режиме силы не указаны, поэтому расчётное усилие {towline_load} кН принято как заявлено и с
        эскортными силами не сравнивалось.
  - when: rated_force != null and rated_force <= escort.towline_design_force_kn
    text:
      en: The design force of {towline_load} kN covers the greatest claimed or trial force, {rated_force} kN.
      ru: Расчётное усилие {towline_load} кН не меньше наибольшей заявленной или измеренной силы, {rated_force} кН.
  - when: towline_load > escort.towline_design_force_kn
    text:
      en: The load is taken as {towline_load} kN, since a claimed or trial force exceeds the design towline force.
      ru: "Нагрузка принята равной {towline_load} кН: заявленная или измеренная сила больше расчётного усилия в канате."
  - when: verdict == "pass" and not given(escort.towline_factor)
    text:
      en: No factor is given for the tug's class society, so the default of {rule_factor} is used.
      ru: Коэффициент запаса по правилам класса буксира не задан, поэтому по умолчанию принят {rule_factor}.

not_checked:
  - {en: Construction of the winch and the towing fittings, ru: Конструкция лебёдки и буксирного устройства}
  - {en: Quick release of the towline, ru: Устройство быстрой отдачи каната}

levers:
  - vary: escort.towline_breaking_kn

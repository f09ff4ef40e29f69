id: energy.min_power
edition: 2015
in_force_from: 2015-11-16
authority: statutory
title: {en: Minimum propulsion power, ru: Минимальная пропульсивная мощность}
source:
  en: MARPOL Annex VI, regulation 24.5; level 1 lines of MEPC.262(68), kept in MEPC.1/Circ.850/Rev.3
  ru: МАРПОЛ, Приложение VI, правило 24.5; линии уровня 1 по MEPC.262(68), сохранённые в MEPC.1/Circ.850/Rev.3
clause: {en: "MEPC.262(68), level 1", ru: "MEPC.262(68), уровень 1"}
standing: text
uses: [energy/scope, energy/phase, shared/main_engines]
runs_on: energy

sheet:
  requirement:
    en: "The installed propulsion power must be at least that of the minimum-power line."
    ru: "Установленная пропульсивная мощность должна быть не меньше, чем по линии минимальной мощности."
  clause: {en: "Annex VI, regulation 24.5", ru: "Приложение VI, правило 24.5"}
  applies:
    en: "It applies to a new bulk carrier, tanker or combination carrier of {least_deadweight} t deadweight or more."
    ru: "Требование относится к новым навалочным, наливным и комбинированным судам дедвейтом от {least_deadweight} т."
  main: [installed_kw, minimum_kw]
  symbols: {count: n, mcr_kw: MCR_i, propulsion_limit_kw: P_lim}

tables:
  power_lines:
    label: {en: "Minimum power a·DWT + b, kW", ru: "Минимальная мощность a·DWT + b, кВт"}
    keys: [type, dwt]
    columns: [a, b]
    headings:
      type: {en: Ship type, ru: Тип судна}
      dwt: {en: "Deadweight, t", ru: "Дедвейт, т"}
    rows:
      - [bulk_carrier,                  x < 145000,  0.0763, 3374.3]
      - [bulk_carrier,                  x >= 145000, 0.0490, 7329.0]
      - [[tanker, combination_carrier], any,         0.0652, 5960.2]

steps:
  least_deadweight:
    label: {en: Least deadweight with a line, ru: "Наименьший дедвейт, для которого есть линия"}
    unit: t
    standing: unconfirmed
    detail: true
    formula: 20000
  minimum_kw:
    label: {en: Minimum power, ru: Минимальная мощность}
    symbol: P_min
    unit: kW
    formula: power_lines[kind, dwt].a * dwt + power_lines[kind, dwt].b
  installed_kw:
    label: {en: Installed power, ru: Установленная мощность}
    symbol: P_inst
    unit: kW
    formula: min(mcr, energy.propulsion_limit_kw) if given(energy.propulsion_limit_kw) else mcr
  charted_sizes:
    hidden: true
    formula: spaced(least_deadweight, 2 * dwt, 40)

require: installed_kw >= minimum_kw

verdicts:
  - when: kind not in ["bulk_carrier", "tanker", "combination_carrier"]
    verdict: not_applicable
    message:
      en: There is a minimum-power line for bulk carriers, tankers and combination carriers only.
      ru: Линия минимальной мощности есть только для навалочных, наливных и комбинированных судов.
  - when: dwt < least_deadweight
    verdict: not_applicable
    message:
      en: There is no minimum-power line under {least_deadweight} t deadweight.
      ru: Для дедвейта менее {least_deadweight} т линии минимальной мощности нет.
  - include: exemptions
  - include: plants
  - include: new_ships
  - needs: met
  - when: machinery.azimuth_propulsion
    verdict: review
    message:
      en: >-
        The guidelines exclude pod propulsion, so the Administration must decide. The ship has {installed_kw} kW; the
        line gives {minimum_kw} kW.
      ru: >-
        Руководство не охватывает винторулевые колонки, решение принимает Администрация. На судне {installed_kw} кВт,
        по линии нужно {minimum_kw} кВт.
  - when: not met
    verdict: review
    message:
      en: >-
        The installed {installed_kw} kW is under the line's {minimum_kw} kW. A level 2 assessment, or the earlier lines
        for a contract before 2015-11-16, may still prove the power.
      ru: >-
        Установленная мощность {installed_kw} кВт меньше {minimum_kw} кВт по линии. Достаточность мощности может
        подтвердить оценка уровня 2 или, для контракта до 2015-11-16, прежние линии.

notes:
  - when: verdict == "pass" and not given(machinery.azimuth_propulsion)
    text: {en: The ship is assumed to have no pod propulsion., ru: "Принято, что на судне нет винторулевых колонок."}
  - when: verdict == "pass" and not given(energy.propulsion_limit_kw)
    text:
      en: The propulsion power is assumed to have no permanent limit.
      ru: Принято, что постоянного ограничения пропульсивной мощности нет.
  - when: verdict == "pass" and not (given(machinery.power_plant) and given(energy.international_voyages))
    text:
      en: Where the file is silent, the pass assumes a diesel plant and international voyages.
      ru: Если в файле не указано иное, приняты дизельная установка и международные рейсы.

not_checked:
  - {en: The level 2 assessment in wind and waves, ru: Оценка уровня 2 с учётом ветра и волнения}

charts:
  - title: {en: Minimum power against deadweight, ru: Минимальная мощность в зависимости от дедвейта}
    when: worked(met)
    x: {label: {en: Deadweight, ru: Дедвейт}, unit: t}
    y: {label: {en: Power, ru: Мощность}, unit: kW, low: 0}
    series:
      - kind: line
        label: {en: Level 1 line, ru: Линия уровня 1}
        x: charted_sizes
        y: "[rework(minimum_kw, dwt=each) for each in charted_sizes]"
        style: bold
      - {kind: points, label: {en: Installed, ru: Установленная}, x: dwt, y: installed_kw, tone: verdict}

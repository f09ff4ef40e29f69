id: energy.eexi
edition: 2022
in_force_from: 2022-11-01
title:
  en: Energy Efficiency Existing Ship Index (EEXI)
  ru: Коэффициент энергоэффективности существующего судна (EEXI)
source:
  en: MARPOL Annex VI, regulations 19, 23 and 25; guidelines MEPC.350(78)
  ru: МАРПОЛ, Приложение VI, правила 19, 23 и 25; Руководство MEPC.350(78)
clause: MEPC.350(78), 2.2
standing: corroborated
uses: [energy/verified_eedi, energy/clauses_eexi]

sheet:
  requirement:
    en: "The attained EEXI must not exceed the required EEXI."
    ru: "Достигнутый EEXI не должен превышать требуемый."
  clause: {en: "Annex VI, regulation 25", ru: "Приложение VI, правило 25"}
  applies:
    en: "It applies to a ship of this type of {least_tonnage} gross tonnage or more on international voyages."
    ru: "Требование относится к судам этого типа валовой вместимостью от {least_tonnage} в международных рейсах."

tables:
  reductions:
    label: {en: "Reduction from the full size up, %", ru: "Снижение для судов полного размера, %"}
    clause:
      en: Annex VI, regulation 25, table 3 (table number unconfirmed)
      ru: Приложение VI, правило 25, таблица 3 (номер таблицы не подтверждён)
    keys: [type, size]
    columns: [y]
    headings:
      type: {en: Ship type, ru: Тип судна}
      size: {en: "Deadweight, t (cruise ships: gross tonnage)", ru: "Дедвейт, т (круизные суда: вместимость)"}
      y: {en: "Reduction factor Y, %", ru: "Коэффициент снижения Y, %"}
    rows:
      - [[bulk_carrier, tanker],       x < 200000,           20]
      - [[bulk_carrier, tanker],       x >= 200000,          15]
      - [gas_carrier,                  x < 15000,            20]
      - [gas_carrier,                  x >= 15000,           30]
      - [container_ship,               x < 40000,            20]
      - [container_ship,               40000 <= x < 80000,   30]
      - [container_ship,               80000 <= x < 120000,  35]
      - [container_ship,               120000 <= x < 200000, 45]
      - [container_ship,               x >= 200000,          50]
      - [general_cargo,                any,                  30]
      - [refrigerated_cargo,           any,                  15]
      - [combination_carrier,          any,                  20]
      - [lng_carrier,                  any,                  30]
      - [vehicle_carrier,              any,                  15]
      - [[roro_cargo, roro_passenger], any,                  5]
      - [cruise_passenger,             any,                  30]

steps:
  has_amended_roro_line:
    label: {en: The amended ro-ro line applies, ru: Действует изменённая линия для судов ро-ро}
    hidden: true
    formula: true
  full_reduction:
    label: {en: Reduction from the full size up, ru: Снижение для судов полного размера}
    symbol: Y_full
    unit: "%"
    clause:
      en: Annex VI, regulation 25, table 3 (table number unconfirmed)
      ru: Приложение VI, правило 25, таблица 3 (номер таблицы не подтверждён)
    detail: true
    formula: reductions[kind, size].y
  reduction_pct:
    replaces: true
    symbol: Y
    clause:
      en: Annex VI, regulation 25, table 3 (table number unconfirmed)
      ru: Приложение VI, правило 25, таблица 3 (номер таблицы не подтверждён)
  is_diesel_cruise:
    label: {en: Cruise ship with a diesel plant, ru: Круизное судно с дизельной установкой}
    hidden: true
    formula: kind == "cruise_passenger" and plant == "diesel"
  has_required:
    label: {en: There is a required value, ru: Требуемое значение установлено}
    clause:
      en: Annex VI, regulation 25, table 3 (table number unconfirmed)
      ru: Приложение VI, правило 25, таблица 3 (номер таблицы не подтверждён)
    detail: true
    formula: not is_diesel_cruise and size >= line.lower
  why_none_is_required:
    cases:
      - when: is_diesel_cruise
        text: {en: for a cruise ship with a diesel plant, ru: для круизного судна с дизельной установкой}
      - text: {en: "under a size of {line.lower}", ru: "для размера менее {line.lower}"}
  index_name: {text: EEXI}
  engines_can_be_chosen: {replaces: true, formula: false}
  limit_is_enough:
    hidden: true
    formula: step_of("energy.power_limit", "failed_trials") == []
  other_lines:
    hidden: true
    formula: "[]"

verdicts:
  - when: not has_reference_line
    verdict: not_applicable
    message: "{type_not_covered}"
  - include: exemptions
  - include: plants
  - include: other_plants
  - include: certificate
  - include: unworkable_plants
  - include: shaft_machines
  - include: two_gases
  - include: unworkable_limits
  - include: attained_value
  - include: dual_fuel
  - include: certificate_against_calculation
  - include: requirement

levers:
  - when: limit_is_enough
    advice:
      en: >-
        {step_of("energy.power_limit", "answer")} The finding of energy.power_limit gives the assumptions behind this
        figure.
      ru: >-
        {step_of("energy.power_limit", "answer")} Допущения, на которых основано это значение, приведены в выводе
        energy.power_limit.
  - advice:
      en: >-
        To pass at the present power, the index must fall by {ceil(1000 * (1 - required / attained_strict)) / 10} %, for
        example with energy-saving devices or a fuel with less carbon.
      ru: >-
        Чтобы сохранить нынешнюю мощность, индекс нужно снизить на {ceil(1000 * (1 - required / attained_strict)) / 10} %,
        например энергосберегающими устройствами или топливом с меньшим содержанием углерода.

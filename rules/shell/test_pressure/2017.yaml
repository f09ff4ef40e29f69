# The least pressure of the hydraulic test. The standard is for steel; this project holds other metals to it too.
id: shell.test_pressure
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source:
  en: GOST 34347-2017, with the allowable stresses of GOST 34233.1-2017
  ru: ГОСТ 34347-2017 с допускаемыми напряжениями по ГОСТ 34233.1-2017
title: {en: Pressure of the hydraulic test, ru: Пробное давление гидравлического испытания}
uses: [shell/hydraulic_test]
clause: {en: "GOST 34347, 7.11.3", ru: "ГОСТ 34347, 7.11.3"}
standing: text

sheet:
  requirement:
    en: >-
      The test pressure must be at least 1.25 times the design pressure, raised by the ratio of the allowable stress
      at 20 °C to that at the design temperature.
    ru: >-
      Пробное давление должно быть не менее 1.25 расчётного, умноженного на отношение допускаемых напряжений
      при 20 °C и при расчётной температуре.
  clause: {en: "GOST 34347, 7.11.3", ru: "ГОСТ 34347, 7.11.3"}
  main: [required_test_pressure]
  columns: [design_pressure, service_stress, stress_20, stress_ratio]

steps:
  design_pressure:
    replaces: true
    cases:
      - when: pressure_outside == 0 or (loaded_side == "internal" and pressure_inside != 0)
        formula: pressure_inside
      - clause: {en: "GOST 34347, 7.11.3, note 5", ru: "ГОСТ 34347, 7.11.3, примечание 5"}
        formula: max(pressure_outside, 0.1)
  least_test_pressure:
    label: {en: Test pressure with no allowance for temperature, ru: Пробное давление без учёта температуры}
    symbol: p_t0
    unit: MPa
    sheet: inline
    formula: 1.25 * design_pressure
  required_test_pressure:
    label: {en: Required test pressure, ru: Требуемое пробное давление}
    symbol: p_tr
    unit: MPa
    clause: {en: "GOST 34347, 7.11.3, formula (4)", ru: "ГОСТ 34347, 7.11.3, формула (4)"}
    formula: least_test_pressure * stress_ratio

require: test_pressure >= required_test_pressure

verdicts:
  - include: test_inputs
  - include: material_inputs
  - when: design_pressure == 0
    verdict: not_applicable
    message: {en: The part bears no pressure., ru: Элемент не нагружен давлением.}
  - include: material_range
  - needs: [met, allowable_stress]
  - when: not met and test_pressure >= least_test_pressure
    verdict: review
    message:
      en: >-
        The test pressure, {test_pressure} MPa, is at least 1.25 times the design pressure, but below the
        {required_test_pressure} MPa that this part's own ratio of allowable stresses asks for.
      ru: >-
        Пробное давление {test_pressure} МПа не ниже 1.25 расчётного, но меньше {required_test_pressure} МПа,
        которые следуют из отношения допускаемых напряжений этого элемента.
    settled_by:
      en: >-
        Raise the test pressure, or show that a lower ratio applies: note 1 takes the least among all the vessel's
        parts, and note 3 allows the ratio of the elastic moduli under external pressure.
      ru: >-
        Повысьте пробное давление или обоснуйте меньшее отношение: по примечанию 1 берётся наименьшее среди элементов
        сосуда, а примечание 3 допускает при наружном давлении отношение модулей упругости.

notes:
  - when: verdict == "pass"
    text:
      en: The test pressure was taken to be the one at this part, with the head of water.
      ru: Пробное давление принято как давление у этого элемента с учётом столба воды.

levers:
  - vary: shell.test.pressure_mpa

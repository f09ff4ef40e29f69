# shell.internal_pressure, the same in both editions.
title: {en: Wall under internal pressure, ru: Стенка под внутренним давлением}
uses: [shell/strength, shell/standard]
clause: {en: sections 5-8, ru: разделы 5–8}
standing: corroborated

sheet:
  columns: [design_pressure, allowable_stress, required_thickness]

steps:
  design_pressure:
    label: {en: Internal design pressure, ru: Расчётное внутреннее давление}
    symbol: p
    unit: MPa
    formula: shell.internal_pressure_mpa
  weld_factor:
    label: {en: Weld strength factor, ru: Коэффициент прочности сварных швов}
    symbol: φ
    detail: true
    formula: shell.weld_factor
  allowable_pressure:
    label: {en: Allowable internal pressure, ru: Допускаемое внутреннее давление}
    symbol: "[p]"
    unit: MPa
    formula: allowable_inside
  is_bent_by_bolts:
    replaces: true
    formula: given(shell.bolting)

verdicts:
  - when: not given(shell.internal_pressure_mpa)
    verdict: incomplete
    missing: shell.internal_pressure_mpa
    message:
      en: Give internal_pressure_mpa, as 0 if the part bears no internal pressure.
      ru: Укажите internal_pressure_mpa; если внутреннего давления нет, задайте 0.
  - when: design_pressure == 0
    verdict: not_applicable
    message: {en: The part bears no internal pressure., ru: Элемент не нагружен внутренним давлением.}
  - include: bolt_inputs
  - include: material_and_range
  - include: comparison

levers:
  - when: can_pass
    vary: shell.internal_pressure_mpa

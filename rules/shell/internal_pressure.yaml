# shell.internal_pressure, the same in both editions.
title: Wall under internal pressure
uses: [shell/strength, shell/standard]
clause: sections 5-8
standing: corroborated

sheet:
  columns: [design_pressure, allowable_stress, required_thickness]

steps:
  design_pressure:
    label: Internal design pressure
    symbol: p
    unit: MPa
    formula: shell.internal_pressure_mpa
  weld_factor:
    label: Weld strength factor
    symbol: φ
    detail: true
    formula: shell.weld_factor
  allowable_pressure:
    label: Allowable internal pressure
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
    message: Give internal_pressure_mpa, as 0 if the part bears no internal pressure.
  - when: design_pressure == 0
    verdict: not_applicable
    message: The part bears no internal pressure.
  - include: bolt_inputs
  - include: material_and_range
  - include: comparison

levers:
  - when: can_pass
    vary: shell.internal_pressure_mpa

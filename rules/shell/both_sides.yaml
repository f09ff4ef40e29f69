# What the rules for joints, openings, loads, bolted covers and the test share: a part with a pressure on either side.
uses: [shell/sea_pressure, shell/buckling, shell/materials]
needs_subject: true
clause: {en: sections 5-8, ru: разделы 5–8}
standing: corroborated
expects:
  loaded_side: the side whose pressure is being worked, "internal" or "external"

steps:
  is_wall_check:
    replaces: true
    formula: "false"
  pressure_inside:
    label: {en: Internal design pressure, ru: Расчётное внутреннее давление}
    symbol: p_i
    unit: MPa
    detail: true
    formula: shell.internal_pressure_mpa
  is_under_external_pressure:
    replaces: true
    formula: loaded_side == "external"
  design_pressure:
    label: {en: Design pressure, ru: Расчётное давление}
    symbol: p
    unit: MPa
    formula: pressure_outside if loaded_side == "external" else pressure_inside
  weld_factor:
    label: {en: Weld strength factor, ru: Коэффициент прочности сварных швов}
    symbol: φ
    detail: true
    cases:
      - when: loaded_side == "external" and shell.shape != "flat_cover"
        formula: 1
        because: {en: the seams of a curved wall are in compression, ru: швы криволинейной стенки работают на сжатие}
      - formula: shell.weld_factor
  allowable_pressure:
    label: {en: Allowable pressure, ru: Допускаемое давление}
    symbol: "[p]"
    unit: MPa
    formula: allowable_outside if loaded_side == "external" else allowable_inside

verdict_lists:
  part_and_material:
    - include: material_inputs
    - include: sizes_and_range
    - include: material_range

notes:
  - when: >-
      verdict == "incomplete" and known(shell.name) and not (given(shell.internal_pressure_mpa)
      and (given(shell.working_depth_m) or given(shell.external_pressure_mpa)))
    text:
      en: For a side that bears no pressure, give internal_pressure_mpa or external_pressure_mpa as 0.
      ru: Если с какой-либо стороны давления нет, задайте internal_pressure_mpa или external_pressure_mpa равным 0.

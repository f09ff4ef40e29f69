# What the rules for joints, openings, loads, bolted covers and the test share: a part with a pressure on either side.
uses: [shell/sea_pressure, shell/buckling, shell/materials]
needs_subject: true
clause: sections 5-8
standing: corroborated
expects:
  loaded_side: the side whose pressure is being worked, "internal" or "external"

steps:
  is_wall_check:
    replaces: true
    formula: "false"
  pressure_inside:
    label: Internal design pressure
    symbol: p_i
    unit: MPa
    detail: true
    formula: shell.internal_pressure_mpa
  is_under_external_pressure:
    replaces: true
    formula: loaded_side == "external"
  design_pressure:
    label: Design pressure
    symbol: p
    unit: MPa
    formula: pressure_outside if loaded_side == "external" else pressure_inside
  weld_factor:
    label: Weld strength factor
    symbol: φ
    detail: true
    cases:
      - when: loaded_side == "external" and shell.shape != "flat_cover"
        formula: 1
        because: the seams of a curved wall are in compression
      - formula: shell.weld_factor
  allowable_pressure:
    label: Allowable pressure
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
    text: For a side that bears no pressure, give internal_pressure_mpa or external_pressure_mpa as 0.

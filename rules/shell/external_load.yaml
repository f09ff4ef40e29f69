# The wall under external pressure, whoever sets the safety factors.
uses: [shell/sea_pressure, shell/buckling, shell/chart]
expects:
  allowable_stress: allowable stress, MPa
clause: sections 5-8
standing: corroborated

sheet:
  columns: [design_pressure, allowable_stress, strength_pressure, elastic_pressure, required_thickness,
    max_working_depth]

steps:
  design_pressure:
    label: External design pressure
    symbol: p
    unit: MPa
    formula: pressure_outside
  weld_factor:
    label: Weld strength factor
    symbol: φ
    detail: true
    cases:
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        formula: shell.weld_factor
      - formula: 1
        because: the seams of a curved wall are in compression

  allowable_pressure:
    label: Allowable external pressure
    symbol: "[p]"
    unit: MPa
    formula: allowable_outside

  max_design_depth:
    label: Greatest design depth
    symbol: h_d
    unit: m
    clause: &depth_clause Medovnik and Anosov
    standing: paper
    formula: allowable_pressure / pressure_gradient
  max_working_depth:
    label: Greatest working depth
    symbol: h_w
    unit: m
    clause: *depth_clause
    standing: paper
    shown_when: given(shell.working_depth_m)
    formula: max_design_depth / shell.depth_factor
  chart_depth_scale:
    replaces: true
    formula: 1 / (pressure_gradient * shell.depth_factor)

verdict_lists:
  external_load:
    - when: not given(shell.working_depth_m) and not given(shell.external_pressure_mpa)
      verdict: incomplete
      missing: shell.working_depth_m
      message: >-
        Give working_depth_m or external_pressure_mpa. If the part bears no external pressure, give the latter as 0.
    - when: design_pressure == 0
      verdict: not_applicable
      message: The part bears no external pressure.
    - include: buckling_inputs

notes:
  - when: worked(max_working_depth) and given(shell.working_depth_m)
    text: The allowable pressure stands for a working depth of {floor(max_working_depth)} m.

# The standard's verdicts on a wall, for pressure from either side.
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa

uses: [shell/materials, shell/chart]
clause: safety factors
standing: corroborated

steps:
  allowable_pressure_upper:
    label: Allowable pressure on the lenient reading
    symbol: "[p]_max"
    unit: MPa
    standing: project
    formula: rework(allowable_pressure, lenient=true)
  between_readings:
    label: The verdict depends on the reading
    standing: project
    detail: true
    formula: allowable_pressure < design_pressure <= allowable_pressure_upper
  reading_decides:
    replaces: true
    formula: worked(between_readings) and between_readings
  can_pass:
    hidden: true
    formula: shell.shape != "cone" or given(shell.joints)
  chart_lenient_curve:
    replaces: true
    formula: "[rework(chart_pressure(wall), lenient=true, grade_thickness=wall) for wall in chart_walls]"

verdict_lists:
  material_and_range:
    - include: material_inputs
    - include: sizes_and_range
    - include: material_range
  comparison:
    - needs: [met, allowable_pressure_upper, required_thickness]
    - when: design_pressure > allowable_pressure_upper
      verdict: fail
    - when: between_readings
      verdict: review
      message: >-
        The design pressure, {design_pressure} MPa, lies between what a cautious reading of the standard allows,
        {allowable_pressure} MPa, and what a lenient one does, {allowable_pressure_upper} MPa.
      settled_by: Settle the doubtful point as noted, or strengthen the part until it passes on the cautious reading.
    - when: not can_pass
      verdict: review
      message: >-
        The wall is adequate: {design_pressure} ≤ {allowable_pressure} MPa. The standard also demands a check of the
        cone's joints.
      settled_by: Give the walls of the adjoining cylinders under joints, and they will be checked.

notes:
  - when: verdict == "fail" and worked(allowable_pressure_upper) and allowable_pressure_upper > allowable_pressure
    text: Even a lenient reading of the standard allows only {allowable_pressure_upper} MPa.
  - when: verdict == "pass" and shell.shape == "cone"
    text: This pass is for the wall alone, and the cone's joints have a finding of their own.
  - when: reading_decides and not can_pass
    text: The cone's joints also remain to be checked.
  - when: verdict == "pass" and is_bent_by_bolts
    text: This pass is for the middle of the cover, and its seal and rim have a finding of their own.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not is_bent_by_bolts
    text: >-
      This pass does not hold for a cover that is bent by bolts outside its gasket. Such a cover can need an edge factor
      above 0.53. Section 7.3 is checked only under internal pressure, for a cover that gives its bolting.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not given(shell.openings_mm)
    text: No openings are given, so the cover was taken to have none.
  - when: >-
      worked(allowable_pressure) and shell.shape == "flat_cover" and not (given(shell.edge_factor) or is_bent_by_bolts)
    text: No edge factor is given, so {shell.edge_factor} was taken, the most severe in the standard's table.

levers:
  - when: can_pass
    vary: shell.thickness_mm
    otherwise: A cone cannot pass until its joints are given. The finding gives the wall that it needs.
  - when: given(shell.rings)
    vary: shell.rings.spacing_mm

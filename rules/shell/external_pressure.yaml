# shell.external_pressure, the same in both editions.
title: Wall under external pressure
uses: [shell/standard, shell/external_load]
clause: safety factors
standing: project

steps:
  elastic_modulus:
    replaces: true
    detail: false

  # The submission's own factors are drawn for comparison, and reach no verdict.
  chart_stated_pressure:
    of: [wall]
    label: Allowable pressure with the stated factors
    formula: >-
      rework(chart_pressure(wall), allowable_stress=shell.stated_basis.allowable_stress_mpa,
      stability_factor=shell.stated_basis.stability_factor)
  chart_stated_curve:
    replaces: true
    cases:
      - when: given(shell.stated_basis.ring_effective_width_mm)
        formula: >-
          [rework(chart_stated_pressure(wall), acting_width=shell.stated_basis.ring_effective_width_mm)
          for wall in chart_walls]
      - when: given(shell.stated_basis)
        formula: "[chart_stated_pressure(wall) for wall in chart_walls]"
      - formula: "null"

verdicts:
  - include: external_load
  - include: material_and_range
  - show: max_working_depth
  - include: comparison

notes:
  - when: reading_decides and given(shell.rings)
    text: Look up the standard's factor on the wall that acts with a ring (1.0 to 1.1).
  - when: reading_decides and shell.shape == "cone" and rework(effective_diameter, lenient=true) < effective_diameter
    text: >-
      Look up the standard's formula for the effective diameter of a cone, which gives between
      {rework(effective_diameter, lenient=true)} and {effective_diameter} mm.

levers:
  - when: given(shell.working_depth_m) and can_pass
    vary: shell.working_depth_m
  - when: given(shell.external_pressure_mpa) and can_pass
    vary: shell.external_pressure_mpa

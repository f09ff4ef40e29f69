# A cylinder under axial force, bending and shear together with its pressure. The standard's formulas give N and N·mm,
# so each is divided by 1000 or 1000000.
id: shell.combined_loads
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.2-2017, with the safety factors of GOST 34233.1-2017
title: Cylinder under axial force, bending and shear
uses: [shell/utilisation]
clause: "5.3"
standing: corroborated
where: given(shell.loads)
otherwise:
  - verdict: incomplete
    missing: "[each.loads for each in pressure_shells]"

sheet:
  requirement: The cylinder must not buckle under all its loads together, and must bear its axial tension.
  clause: "5.3"
  main: [utilisation, stability_sum, tension_sum]
  columns: [allowable_stress, allowable_force, allowable_moment, allowable_shear, allowable_tension, stability_sum,
    tension_sum]
  symbols: {compression_kn: F, tension_kn: F_t, shear_kn: Q, bending_moment_knm: M, buckling_length_mm: l_b,
    weld_factor: φ_t}

steps:
  loaded_side:
    hidden: true
    formula: '"external"'
  section_area:
    label: Sectional area of the wall
    symbol: S
    unit: mm²
    detail: true
    formula: pi * (diameter + net_thickness) * net_thickness
  wall_parameter:
    label: Thickness parameter
    symbol: u
    detail: true
    formula: (100 * net_thickness / diameter) ** 2.5

  force_strength:
    label: Allowable force by strength
    symbol: "[F]_s"
    unit: kN
    formula: allowable_stress * section_area / 1000
  # One module of the calculator that was compared has 31e-6. That would not agree with the formula for the moment.
  local_buckling_force:
    label: Allowable force by local buckling
    symbol: "[F]_E1"
    unit: kN
    detail: true
    formula: 310e-6 * elastic_modulus / stability_factor * diameter ** 2 * wall_parameter / 1000
  strut_buckling_force:
    label: Allowable force by buckling as a strut
    symbol: "[F]_E2"
    unit: kN
    detail: true
    formula: >-
      section_area * elastic_modulus / stability_factor
      * (pi * (diameter + net_thickness) / (2.83 * shell.loads.buckling_length_mm)) ** 2 / 1000
  force_elastic:
    label: Allowable force by buckling
    symbol: "[F]_E"
    unit: kN
    cases:
      - when: given(shell.loads.buckling_length_mm)
        formula: min(local_buckling_force, strut_buckling_force)
      - formula: local_buckling_force
  allowable_force:
    label: Allowable axial compression
    symbol: "[F]"
    unit: kN
    formula: combined(force_strength, force_elastic)
  allowable_tension:
    label: Allowable axial tension
    symbol: "[F]_t"
    unit: kN
    formula: shell.weld_factor * force_strength

  moment_strength:
    label: Allowable moment by strength
    symbol: "[M]_s"
    unit: kN·m
    formula: allowable_stress * section_area * diameter / 4 / 1000000
  moment_elastic:
    label: Allowable moment by buckling
    symbol: "[M]_E"
    unit: kN·m
    formula: 89e-6 * elastic_modulus / stability_factor * diameter ** 3 * wall_parameter / 1000000
  allowable_moment:
    label: Allowable bending moment
    symbol: "[M]"
    unit: kN·m
    formula: combined(moment_strength, moment_elastic)

  shear_strength:
    label: Allowable shear by strength
    symbol: "[Q]_s"
    unit: kN
    formula: allowable_stress * pi * diameter * net_thickness / 4 / 1000
  shear_length:
    hidden: true
    formula: bay_length if lenient and given(shell.rings) else length
  shear_elastic:
    label: Allowable shear by buckling
    symbol: "[Q]_E"
    unit: kN
    formula: >-
      2.4 * elastic_modulus * net_thickness ** 2 / stability_factor
      * (0.18 + 3.3 * diameter * net_thickness / shear_length ** 2) / 1000
  allowable_shear:
    label: Allowable shear force
    symbol: "[Q]"
    unit: kN
    formula: combined(shear_strength, shear_elastic)

  load_shares:
    hidden: true
    formula: >-
      shell.loads.compression_kn / allowable_force + shell.loads.bending_moment_knm / allowable_moment
      + (shell.loads.shear_kn / allowable_shear) ** 2
  stability_sum:
    label: Sum of the shares of the buckling loads
    symbol: U_s
    cases:
      - when: pressure_outside == 0
        formula: load_shares
        because: there is no external pressure
      - formula: pressure_outside / allowable_pressure + load_shares
  utilisation:
    label: Utilisation
    symbol: U
    formula: max(stability_sum, shell.loads.tension_kn / allowable_tension)
  tension_sum:
    label: Sum of the shares of the loads that stretch the wall
    symbol: U_t
    standing: project
    formula: >-
      (shell.loads.tension_kn + pressure_inside * pi * diameter ** 2 / 4 / 1000) / allowable_tension
      + shell.loads.bending_moment_knm / (shell.weld_factor * moment_strength)

verdicts:
  - needs: [pressure_inside, pressure_outside, shell.weld_factor]
  - when: shell.loads.compression_kn > 0 and length >= 10 * diameter
    needs: shell.loads.buckling_length_mm
  - include: buckling_inputs
  - include: part_and_material
  - needs: tension_sum
  - include: utilisation_verdicts
  - when: tension_sum > 1
    verdict: review
    message: >-
      The standard's conditions are met, but the axial tension, the thrust of the internal pressure and the bending
      together come to {tension_sum} times the allowable stress of the girth seam.
    settled_by: Thicken the wall, or submit a check of the axial stress under the loads that really act together.

notes:
  - when: reading_decides and given(shell.rings)
    text: Look up how much wall acts with a ring, and whether the rings shorten the length that buckles in shear.
  - when: verdict == "pass"
    text: The loads were taken to act together, and any that is not given was taken as 0.
  - when: verdict == "pass" and shell.loads.compression_kn != 0 and not given(shell.loads.buckling_length_mm)
    text: No buckling length is given, so the cylinder was taken not to be part of a longer strut.

not_checked:
  - Local loads from supports
  - Out-of-roundness
  - Fatigue and creep

levers:
  - vary: shell.thickness_mm

# The joints of a cone with the cylinders at its two ends.
id: shell.cone_joints
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.2-2017 and GOST 34347-2017
title: Joints of a cone
uses: [shell/both_sides]
clause: section 8
standing: corroborated
where: given(shell.joints)
otherwise:
  - verdict: incomplete
    missing: "[each.joints for each in pressure_shells]"

sheet:
  requirement: >-
    The greater design pressure must not exceed the allowable pressure of the joint at either end of the cone.
  clause: section 8
  main: [allowable_pressure, large_end_pressure, small_end_pressure]
  columns: [design_pressure, allowable_stress, half_angle, beta_large, large_end_pressure, beta_small,
    small_end_pressure]
  symbols: {large_wall_mm: s_2, small_wall_mm: s_3}

steps:
  # The joints are worked alike whichever side the pressure is on.
  loaded_side:
    hidden: true
    formula: '"internal"'
  design_pressure:
    replaces: true
    formula: max(pressure_inside, pressure_outside)
  weld_factor:
    extends: true
    cases:
      - when: lenient
        standing: project
        formula: 1
  shape_factor:
    of: [bore, cone_wall, other_wall]
    label: Shape factor of a joint
    symbol: β
    formula: >-
      0.4 * sqrt(bore / other_wall) * tan(half_angle)
      / (1 + sqrt(cone_wall / other_wall * (1 + (cone_wall / other_wall) ** 2) / (2 * cos(half_angle)))) - 0.25

  large_net_wall:
    label: Net wall at the large end
    symbol: t_2
    unit: mm
    detail: true
    formula: min(net_thickness, shell.joints.large_wall_mm - allowance)
  knuckle_relief:
    label: Relief given by the knuckle
    symbol: k_r
    detail: true
    formula: >-
      1 + 0.028 * half_angle * shell.joints.knuckle_radius_mm / sqrt(diameter * large_net_wall)
      / (1 + 1 / sqrt(cos(half_angle)))
  beta_large:
    label: Shape factor at the large end
    symbol: β_2
    cases:
      - when: has_knuckle
        formula: max(0.5, shape_factor(diameter, large_net_wall, large_net_wall) / knuckle_relief)
      - formula: max(0.5, shape_factor(diameter, net_thickness, large_net_wall))
  large_end_pressure:
    label: Allowable pressure at the large end
    symbol: "[p]_2"
    unit: MPa
    formula: 2 * allowable_stress * weld_factor * large_net_wall / (diameter * beta_large + large_net_wall)

  small_net_wall:
    label: Net wall at the small end
    symbol: t_3
    unit: mm
    detail: true
    formula: shell.joints.small_wall_mm - allowance
  beta_small:
    label: Shape factor at the small end
    symbol: β_3
    cases:
      - when: net_thickness >= small_net_wall
        formula: max(1, shape_factor(small_diameter, net_thickness, small_net_wall) + 0.75)
      - formula: >-
          max(1, 0.4 * sqrt(small_diameter / small_net_wall) * tan(half_angle)
          / (sqrt((net_thickness / small_net_wall) ** 3 / cos(half_angle))
          + sqrt((1 + (net_thickness / small_net_wall) ** 2) / 2)) + 0.5)
  small_end_pressure:
    label: Allowable pressure at the small end
    symbol: "[p]_3"
    unit: MPa
    formula: 2 * allowable_stress * weld_factor * small_net_wall / (small_diameter * beta_small + small_net_wall)

  allowable_pressure:
    replaces: true
    label: Allowable pressure of the joints
    cases:
      - when: small_diameter == 0
        formula: large_end_pressure
        because: the cone ends in a point
      - formula: min(large_end_pressure, small_end_pressure)
  allowable_pressure_upper:
    label: Allowable pressure on the lenient reading
    symbol: "[p]_max"
    unit: MPa
    standing: project
    cases:
      - when: has_knuckle
        formula: rework(allowable_pressure, lenient=true)
      - formula: >-
          max(rework(allowable_pressure, lenient=true),
          rework(allowable_pressure, lenient=true, large_net_wall=shell.joints.large_wall_mm - allowance))
  lacks_knuckle_outside:
    hidden: true
    formula: not has_knuckle and pressure_outside > 0 and half_angle > 30
  lacks_knuckle_inside:
    hidden: true
    formula: not has_knuckle and pressure_inside > 0.05 and half_angle > 22.5
  reading_decides:
    replaces: true
    formula: worked(allowable_pressure_upper) and allowable_pressure < design_pressure <= allowable_pressure_upper

verdicts:
  - needs: [pressure_inside, pressure_outside]
  - when: pressure_inside == 0 and pressure_outside == 0
    verdict: not_applicable
    message: The part bears no pressure.
  - needs: shell.joints.large_wall_mm
  - when: shell.small_diameter_mm > 0
    needs: shell.joints.small_wall_mm
  - include: part_and_material
  - when: shell.joints.knuckle_radius_mm >= 0.3 * diameter
    verdict: review
    message: >-
      The knuckle is outside the range of the standard's formulas: its radius must be below 0.3 of the diameter.
    settled_by: It needs a calculation by another method, such as finite elements.
  - needs: [met, allowable_pressure_upper]
  - when: design_pressure > allowable_pressure_upper
    verdict: fail
  - when: reading_decides
    verdict: review
    message: >-
      The design pressure, {design_pressure} MPa, lies between what a cautious reading of the standard allows,
      {allowable_pressure} MPa, and what a lenient one does, {allowable_pressure_upper} MPa.
    settled_by: >-
      Check in the standard whether the weld factor applies to this joint and whether a cylinder thicker than the cone
      counts in full, or strengthen the joint.
  - when: lacks_knuckle_outside
    verdict: review
    message: >-
      The joints are strong enough, but GOST 34347, 3.2.9 does not allow a steel cone under external pressure to have no
      knuckle if its half angle is above 30°. This one has {half_angle}°.
    settled_by: Add a knuckle, or have the approving authority confirm that this clause does not cover the vessel.
  - when: lacks_knuckle_inside
    verdict: review
    message: >-
      The joints are strong enough, but GOST 34347, 3.2.9 allows a cone under internal pressure to have no knuckle only
      after a stress analysis if its half angle is above 22.5°. This one has {half_angle}°.
    settled_by: Add a knuckle, or submit a stress analysis of the joint.

notes:
  - when: worked(allowable_pressure_upper) and not met and (lacks_knuckle_outside or lacks_knuckle_inside)
    text: At this half angle GOST 34347, 3.2.9 also calls for a knuckle, so thicker walls alone will not pass.
  - when: verdict == "pass"
    text: The adjoining cylinders must have the cone's allowance and a material at least as strong.
  - when: verdict != "incomplete" and worked(allowable_pressure) and not given(shell.joints.knuckle_radius_mm)
    text: No knuckle radius is given, so the cone was taken to have no knuckle.

not_checked:
  - text: Rings at the joints
    clause: section 8
  - text: Axial force on the cone
    clause: section 8
  - text: The stress analysis that a steep cone with no knuckle needs
    clause: GOST 34347, 3.2.9
  - Weld sizes
  - Fatigue and creep

levers:
  - vary: shell.thickness_mm
  - vary: shell.joints.large_wall_mm
  - when: shell.small_diameter_mm > 0
    vary: shell.joints.small_wall_mm

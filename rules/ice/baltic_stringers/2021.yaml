id: ice.baltic_stringers
edition: 2021
title: Ice stringers for a Finnish-Swedish ice class
clause: FSICR 4.5
standing: text
uses: [ice/shared/scantlings/baltic_primary]
runs_on: ice.baltic_hull.stringers
for_each: {member: ice.baltic_hull.stringers}

steps:
  members: {hidden: true, formula: ice.baltic_hull.stringers}
  # What can be set closer for a stringer is its supports, so its span is the spacing that is searched.
  spacing:
    label: Span
    symbol: l
    unit: m
    detail: true
    formula: member.span_m
  closer_spacings: {replaces: true, formula: "grid(0.5, spacing, 0.05)"}
  passing_spacing_m:
    replaces: true
    label: Greatest span at which it would pass
    symbol: l_pass
  spacing_words:
    replaces: true
    text: a span of {passing_spacing_m} m
  load_length: {hidden: true, formula: spacing}
  distribution_factor:
    label: Factor for the spread of the load to the frames
    symbol: f
    detail: true
    cases:
      - when: is_outside_belt
        formula: 0.8
        because: the stringer lies outside the ice belt
      - formula: 0.9
        because: the stringer lies within the ice belt
  required_modulus_cm3:
    label: Required section modulus
    symbol: Z_req
    unit: cm³
    formula: >-
      distribution_factor * 1.8 * line_load_mn_m * spacing ** 2 * belt_factor
      / (member.boundary_factor * member.yield_stress_mpa) * 10 ** 6
  required_area_cm2:
    label: Required shear area
    symbol: A_req
    unit: cm²
    formula: >-
      sqrt(3) * distribution_factor * 1.8 * 1.2 * line_load_mn_m * spacing * belt_factor
      / (2 * member.yield_stress_mpa) * 10 ** 4
  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / member.section_modulus_cm3}
  area_ratio: {hidden: true, formula: required_area_cm2 / member.shear_area_cm2}
  utilisation:
    label: Utilisation
    symbol: η
    formula: max(modulus_ratio, area_ratio)
  criteria:
    hidden: true
    formula: >-
      [criterion("modulus", modulus_ratio, required_modulus_cm3), criterion("area", area_ratio, required_area_cm2)]

verdicts:
  - include: class_family
  - include: figures
  - include: passing_spacing
  - include: shortfall

notes:
  - when: worked(utilisation) and not given(member.boundary_factor)
    condition: true
    text: The member is assumed to be a continuous beam with brackets (m = 13.3).

levers:
  - {vary: member.section_modulus_cm3, when: modulus_ratio > 1}
  - {vary: member.shear_area_cm2, when: area_ratio > 1}

sheet:
  requirement: Each ice stringer must have the required section modulus and shear area.
  clause: FSICR 4.5
  main: [utilisation, required_modulus_cm3, required_area_cm2]
  columns: [line_load_mn_m, required_modulus_cm3, required_area_cm2, governing_name, passing_spacing_m]

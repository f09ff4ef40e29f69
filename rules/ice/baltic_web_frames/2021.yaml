id: ice.baltic_web_frames
edition: 2021
title: Web frames for a Finnish-Swedish ice class
clause: FSICR 4.6
standing: text
uses: [ice/shared/scantlings/baltic_primary]
runs_on: ice.baltic_hull.web_frames
for_each: {member: ice.baltic_hull.web_frames}

tables:
  section_factors:
    label: Factors α and γ by the ratio of flange area to web area
    clause: FSICR 4.6, table 4-8
    columns: [flange_ratio, alpha, gamma]
    rows:
      - [0.0, 1.50, 0.00]
      - [0.2, 1.23, 0.44]
      - [0.4, 1.16, 0.62]
      - [0.6, 1.11, 0.71]
      - [0.8, 1.09, 0.76]
      - [1.0, 1.07, 0.80]
      - [1.2, 1.06, 0.83]
      - [1.4, 1.05, 0.85]
      - [1.6, 1.05, 0.87]
      - [1.8, 1.04, 0.88]
      - [2.0, 1.04, 0.89]

steps:
  members: {hidden: true, formula: ice.baltic_hull.web_frames}
  spacing:
    label: Spacing of the web frames
    symbol: S
    unit: m
    detail: true
    formula: member.spacing_m
  closer_spacings: {replaces: true, formula: "grid(0.5, spacing, 0.05)"}
  passing_spacing_m: {replaces: true, symbol: S_pass}
  load_length:
    label: Length of the load
    symbol: l_a
    unit: m
    clause: FSICR 4.2.2
    detail: true
    formula: 2 * spacing
  force_mn:
    label: Ice load on the web frame
    symbol: F
    unit: MN
    formula: 1.8 * line_load_mn_m * spacing * belt_factor
  flange_ratio:
    label: Flange area over web area
    symbol: ρ
    detail: true
    formula: member.flange_area_cm2 / member.web_area_cm2
  tabulated_ratios: {hidden: true, formula: "[row.flange_ratio for row in section_factors]"}
  is_beyond_table: {hidden: true, formula: flange_ratio > max(tabulated_ratios)}
  alpha:
    label: Factor for the shear area
    symbol: α
    clause: FSICR 4.6, table 4-8
    standing: project
    sheet: value
    because: interpolated linearly at A_f/A_w = {flange_ratio}
    formula: interpolate(flange_ratio, tabulated_ratios, [row.alpha for row in section_factors])
  gamma:
    label: Factor for the section modulus
    symbol: γ
    clause: FSICR 4.6, table 4-8
    standing: project
    sheet: value
    because: interpolated linearly at A_f/A_w = {flange_ratio}
    formula: interpolate(flange_ratio, tabulated_ratios, [row.gamma for row in section_factors])
  shear_share:
    label: Greatest shear force over the ice load
    symbol: k_Q
    detail: true
    cases:
      - {when: given(member.shear_force_ratio), formula: member.shear_force_ratio}
      - formula: 1
        because: the shear force is not given, so the whole load is taken
  required_area_cm2:
    label: Required shear area
    symbol: A_req
    unit: cm²
    formula: sqrt(3) * alpha * 1.1 * shear_share * force_mn / member.yield_stress_mpa * 10 ** 4
  shear_use:
    label: Share of the section that shear takes
    symbol: u
    detail: true
    formula: gamma * required_area_cm2 / (member.flange_area_cm2 + member.web_area_cm2)
  required_modulus_cm3:
    label: Required section modulus
    symbol: Z_req
    unit: cm³
    cases:
      - when: shear_use >= 1
        formula: null
        because: shear alone uses up the section
      - formula: 0.193 * force_mn * member.span_m / (member.yield_stress_mpa * sqrt(1 - shear_use ** 2)) * 10 ** 6
  has_modulus: {hidden: true, formula: required_modulus_cm3 != null}
  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / member.section_modulus_cm3}
  area_ratio: {hidden: true, formula: required_area_cm2 / member.web_area_cm2}
  utilisation:
    label: Utilisation
    symbol: η
    cases:
      - {when: has_modulus, formula: "max(modulus_ratio, area_ratio)"}
      - formula: area_ratio
  criteria:
    hidden: true
    formula: >-
      ([criterion("modulus", modulus_ratio, required_modulus_cm3)] if has_modulus else [])
      + [criterion("area", area_ratio, required_area_cm2)]
  # The greatest shear force lies between half the load and the whole of it.
  shear_force_decides:
    hidden: true
    formula: not given(member.shear_force_ratio) and not meets and rework(meets, shear_share=0.5)
  is_covered: {replaces: true, formula: not is_beyond_table and not shear_force_decides}

verdicts:
  - include: class_family
  - needs: [force_mn, flange_ratio, member.span_m, member.yield_stress_mpa, member.section_modulus_cm3]
  - when: is_beyond_table
    verdict: review
    message: The flange has {flange_ratio} times the area of the web, and table 4-8 ends at 2.
    settled_by: Check the web frame by a direct calculation, and record the decision.
  - include: figures
  - when: shear_force_decides
    verdict: incomplete
    missing: member.shear_force_ratio
    message: The web frame fails if the whole ice load acts as shear at one end, and passes if half of it does.
    settled_by: Give shear_force_ratio, the greatest calculated shear force over the ice load.
  - include: passing_spacing
  - include: shortfall

levers:
  - {vary: member.section_modulus_cm3, when: worked(utilisation) and has_modulus and modulus_ratio > 1}
  - {vary: member.web_area_cm2, when: worked(utilisation) and area_ratio > 1}

sheet:
  requirement: Each web frame must have the required section modulus and shear area.
  clause: FSICR 4.6
  main: [utilisation, required_modulus_cm3, required_area_cm2]
  columns: [force_mn, required_modulus_cm3, required_area_cm2, governing_name, passing_spacing_m]
  symbols: {web_area_cm2: A_w, flange_area_cm2: A_f}

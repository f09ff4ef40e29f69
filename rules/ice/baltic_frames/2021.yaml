id: ice.baltic_frames
edition: 2021
title: Frames for a Finnish-Swedish ice class
clause: FSICR 4.4
standing: text
uses: [ice/shared/scantlings/baltic_pressure]
runs_on: ice.baltic_hull.frames
for_each: {member: ice.baltic_hull.frames}

tables:
  support_factors:
    label: Factor m_0 for the supports of a transverse frame
    clause: FSICR 4.4, table 4-7
    keys: [supports]
    columns: [m_0]
    rows:
      - [top_wing_tank, 7]
      - [single_deck,   6]
      - [continuous,    5.7]
      - [two_decks,     5]
  tripping_regions:
    label: Regions in which even a short frame needs supports against tripping
    keys: [baltic_class]
    columns: [regions]
    rows:
      - [IA Super, [bow, midbody, stern]]
      - [IA,       [bow, midbody]]
      - [[IB, IC], [bow]]

steps:
  members: {hidden: true, formula: ice.baltic_hull.frames}
  is_transverse: {hidden: true, formula: member.framing == "transverse"}
  spacing:
    label: Frame spacing
    symbol: s
    unit: m
    detail: true
    formula: member.frame_spacing_m
  span:
    label: Span
    symbol: l
    unit: m
    detail: true
    formula: member.frame_span_m
  load_length:
    label: Length of the load
    symbol: l_a
    unit: m
    clause: FSICR 4.2.2
    detail: true
    formula: spacing if is_transverse else span
  moment_factor:
    label: Bending moment factor of a transverse frame
    symbol: m_t
    detail: true
    formula: 7 * support_factors[member.supports].m_0 / (7 - 5 * load_height / span)
  load_share:
    label: Share of the load that one longitudinal takes
    symbol: f_4
    detail: true
    formula: baltic_longitudinal_share(load_height, spacing)
  required_modulus_cm3:
    label: Required section modulus
    symbol: Z_req
    unit: cm³
    cases:
      - when: is_transverse
        formula: >-
          pressure_mpa * spacing * load_height * span / (moment_factor * member.yield_stress_mpa) * 10 ** 6
      - formula: >-
          load_share * pressure_mpa * load_height * span ** 2
          / (member.boundary_factor * member.yield_stress_mpa) * 10 ** 6
  required_area_cm2:
    label: Required shear area
    symbol: A_req
    unit: cm²
    cases:
      - when: is_transverse
        formula: sqrt(3) * 1.2 * pressure_mpa * load_height * spacing / (2 * member.yield_stress_mpa) * 10 ** 4
      - formula: >-
          sqrt(3) * load_share * 2.16 * pressure_mpa * load_height * span
          / (2 * member.yield_stress_mpa) * 10 ** 4

  slenderness_limit:
    label: Slenderness factor of the web
    symbol: C
    detail: true
    cases:
      - {when: member.profile == "flat_bar", formula: 282, because: the frame is a flat bar}
      - {formula: 805, because: the frame has a flange or a bulb}
  plating_pressure:
    label: Design ice pressure on the plating
    symbol: p_s
    unit: MPa
    clause: FSICR 4.2.2
    detail: true
    formula: baltic_pressure(size_factor, region_factor, baltic_plate_load_length(member.framing, spacing))
  plating_net:
    label: Net plating required in the frame's steel
    symbol: t_net
    unit: mm
    clause: FSICR 4.3.2
    detail: true
    formula: baltic_net_plating(member.framing, spacing, load_height, plating_pressure, member.yield_stress_mpa)
  required_web_mm:
    label: Required web thickness
    symbol: t_w,req
    unit: mm
    formula: max(member.web_height_mm * sqrt(member.yield_stress_mpa) / slenderness_limit, plating_net / 2, 9)

  tripping_limit:
    label: Greatest allowed distance between supports against tripping
    symbol: l_t,max
    unit: m
    detail: true
    formula: 1.3
  can_trip:
    hidden: true
    formula: >-
      (member.profile in ["bulb", "angle"] or member.web_angle_deg < 90) and span > tripping_limit
      and (span > 4 or member.region in tripping_regions[checked_class].regions)

  modulus_ratio: {hidden: true, formula: required_modulus_cm3 / member.section_modulus_cm3}
  area_ratio: {hidden: true, formula: required_area_cm2 / member.shear_area_cm2}
  web_ratio: {hidden: true, formula: required_web_mm / member.web_thickness_mm}
  tripping_ratio: {hidden: true, formula: member.tripping_support_spacing_m / tripping_limit}
  utilisation:
    label: Utilisation
    symbol: η
    cases:
      - when: can_trip
        formula: max(modulus_ratio, area_ratio, web_ratio, tripping_ratio)
        because: the frame needs supports against tripping
      - formula: max(modulus_ratio, area_ratio, web_ratio)
  criteria:
    hidden: true
    formula: >-
      [criterion("modulus", modulus_ratio, required_modulus_cm3), criterion("area", area_ratio, required_area_cm2),
       criterion("web", web_ratio, required_web_mm)]
      + ([criterion("tripping", tripping_ratio, tripping_limit)] if can_trip else [])

verdicts:
  - include: class_family
  - include: figures
  - include: passing_spacing
  - include: shortfall

notes:
  - when: worked(utilisation) and not is_transverse and not given(member.boundary_factor)
    condition: true
    text: The member is assumed to be a continuous beam with brackets (m = 13.3).
  - when: verdict == "pass" and not can_trip and not given(member.web_angle_deg)
    text: The web is assumed to stand square to the shell.

levers:
  - {vary: member.section_modulus_cm3, when: modulus_ratio > 1}
  - {vary: member.shear_area_cm2, when: area_ratio > 1}
  - {vary: member.web_thickness_mm, when: web_ratio > 1}
  - {vary: member.tripping_support_spacing_m, when: can_trip and tripping_ratio > 1}

not_checked:
  - text: The ends of the frames, their brackets and their welds
    clause: FSICR 4.4.2.2, 4.4.2.3, 4.4.4.1
  - text: >-
      The relief for a transverse frame with less than 15 % of its span in the strengthened zone; leave such a frame out
    clause: FSICR 4.4

sheet:
  requirement: >-
    Each frame must have the required section modulus, shear area and web thickness, and be supported against tripping.
  clause: FSICR 4.4
  main: [utilisation, required_modulus_cm3, required_area_cm2, required_web_mm]
  columns: [required_modulus_cm3, required_area_cm2, required_web_mm, governing_name, passing_spacing_m]
  symbols: {web_height_mm: h_w, web_thickness_mm: t_w, tripping_support_spacing_m: l_t, m_0: m_0}

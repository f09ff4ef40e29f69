id: ice.baltic_plating
edition: 2021
title: Shell plating for a Finnish-Swedish ice class
clause: FSICR 4.3.2
standing: text
uses: [ice/shared/scantlings/baltic_pressure]
runs_on: ice.baltic_hull.plates
for_each: {member: ice.baltic_hull.plates}

steps:
  members: {hidden: true, formula: ice.baltic_hull.plates}
  spacing:
    label: Frame spacing
    symbol: s
    unit: m
    detail: true
    formula: member.frame_spacing_m
  load_length:
    label: Length of the load
    symbol: l_a
    unit: m
    clause: FSICR 4.2.2
    detail: true
    cases:
      - when: member.stem_or_blunt_bow
        clause: FSICR 4.7
        formula: member.vertical_support_spacing_m
      - formula: baltic_plate_load_length(member.framing, spacing)
  required_net_mm:
    label: Required net thickness
    symbol: t_net
    unit: mm
    cases:
      - when: member.stem_or_blunt_bow
        clause: FSICR 4.7
        formula: baltic_transverse_plating(spacing, load_height, pressure_mpa, member.yield_stress_mpa)
        because: a plate stem or a blunt bow takes the whole pressure
      - formula: baltic_net_plating(member.framing, spacing, load_height, pressure_mpa, member.yield_stress_mpa)
  required_thickness_mm:
    label: Required thickness
    symbol: t_req
    unit: mm
    formula: required_net_mm + member.approved_allowance_mm
  stem_spacing_limit:
    label: Greatest spacing at a plate stem or a blunt bow
    symbol: s_max
    unit: m
    clause: FSICR 4.7
    detail: true
    formula: 0.6
  thickness_ratio: {hidden: true, formula: required_thickness_mm / member.thickness_mm}
  spacing_ratio: {hidden: true, formula: spacing / stem_spacing_limit}
  utilisation:
    label: Utilisation
    symbol: η
    cases:
      - {when: member.stem_or_blunt_bow, formula: "max(thickness_ratio, spacing_ratio)"}
      - formula: thickness_ratio
  criteria:
    hidden: true
    formula: >-
      [criterion("thickness", thickness_ratio, required_thickness_mm)]
      + ([criterion("spacing", spacing_ratio, stem_spacing_limit)] if member.stem_or_blunt_bow else [])

require:
  - member.thickness_mm >= required_thickness_mm
  - {test: spacing <= stem_spacing_limit, when: member.stem_or_blunt_bow, clause: FSICR 4.7}

verdicts:
  - include: class_family
  - include: figures
  - include: passing_spacing
  - include: shortfall

notes:
  - when: verdict == "pass" and member.approved_allowance_mm < 2
    text: An allowance of less than 2 mm needs a coating that the class society has approved.
  - when: verdict == "pass" and member.region == "bow" and not given(member.stem_or_blunt_bow)
    text: The plate is assumed not to be part of a plate stem or a blunt bow.

levers:
  - vary: member.thickness_mm

sheet:
  requirement: Each shell plate in the ice belt must be at least as thick as the design ice pressure requires.
  clause: FSICR 4.3.2
  main: [required_thickness_mm, required_net_mm]
  columns: [pressure_mpa, utilisation, governing_name, passing_spacing_m]
  symbols: {thickness_mm: t, approved_allowance_mm: t_c, vertical_support_spacing_m: l_v}

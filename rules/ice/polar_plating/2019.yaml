id: ice.polar_plating
edition: 2019
title: Shell plating for a Polar Class
clause: UR I2.4.2
standing: text
uses: [ice/shared/scantlings/polar_patch, ice/polar_plate]
runs_on: ice.polar_hull.plates
for_each: {member: ice.polar_hull.plates}

tables:
  wear_allowances:
    label: Allowances by area and protection
    clause: UR I2 table 6
    keys: [area, protected]
    columns: [PC1_to_PC3, PC4_and_PC5, PC6_and_PC7]
    rows:
      - [[bow, bow_intermediate_icebelt], true,  3.5, 2.5, 2.0]
      - [[bow, bow_intermediate_icebelt], false, 7.0, 5.0, 4.0]
      - [[bow_intermediate_lower, midbody_icebelt, stern_icebelt], true,  2.5, 2.0, 2.0]
      - [[bow_intermediate_lower, midbody_icebelt, stern_icebelt], false, 5.0, 4.0, 3.0]
      - [[bow_intermediate_bottom, midbody_lower, midbody_bottom, stern_lower, stern_bottom], true,  2.0, 2.0, 2.0]
      - [[bow_intermediate_bottom, midbody_lower, midbody_bottom, stern_lower, stern_bottom], false, 4.0, 3.0, 2.5]

steps:
  members: {hidden: true, formula: ice.polar_hull.plates}
  peak_factor:
    label: Peak pressure factor
    symbol: PPF_p
    clause: UR I2 table 3
    formula: polar_plate_peak_factor(effective_framing, spacing)
  panel_factor:
    label: Factor for the shape of the panel
    symbol: K
    detail: true
    cases:
      - when: effective_framing == "transverse"
        formula: polar_transverse_panel(spacing, min(patch_height_m, member.frame_span_m - spacing / 4))
      - formula: polar_longitudinal_panel(spacing, member.frame_span_m, polar_loaded_share(spacing, patch_height_m))
  area_pressure:
    label: Pressure in this hull area
    symbol: p
    unit: MPa
    detail: true
    formula: area_factor * pressure_mpa
  required_net_mm:
    label: Required net thickness
    symbol: t_net
    unit: mm
    formula: polar_net_plating(spacing, peak_factor, area_pressure, member.yield_stress_mpa, panel_factor)
  wear_allowance:
    label: Allowance for corrosion and abrasion
    symbol: t_s
    unit: mm
    clause: UR I2 table 6
    detail: true
    cases:
      - when: checked_class in ["PC1", "PC2", "PC3"]
        formula: wear_allowances[member.area, member.protected].PC1_to_PC3
      - when: checked_class in ["PC4", "PC5"]
        formula: wear_allowances[member.area, member.protected].PC4_and_PC5
      - formula: wear_allowances[member.area, member.protected].PC6_and_PC7
  required_thickness_mm:
    label: Required thickness
    symbol: t_req
    unit: mm
    clause: UR I2.4
    formula: required_net_mm + wear_allowance
  renewal_thickness_mm:
    label: Thickness below which the plate must be renewed
    symbol: t_ren
    unit: mm
    clause: UR I2.11.4
    formula: required_net_mm + 0.5
  is_gauged: {hidden: true, formula: given(member.gauged_thickness_mm)}
  checks_as_built: {hidden: true, formula: given(member.thickness_mm) or not is_gauged}
  as_built_ratio: {hidden: true, formula: required_thickness_mm / member.thickness_mm}
  gauged_ratio: {hidden: true, formula: renewal_thickness_mm / member.gauged_thickness_mm}
  utilisation:
    label: Utilisation
    symbol: η
    clause: UR I2.4, I2.11
    cases:
      - {when: checks_as_built and is_gauged, formula: "max(as_built_ratio, gauged_ratio)"}
      - {when: is_gauged, formula: gauged_ratio}
      - formula: as_built_ratio
  criteria:
    hidden: true
    formula: >-
      ([criterion("as_built", as_built_ratio, required_thickness_mm)] if checks_as_built else [])
      + ([criterion("gauged", gauged_ratio, renewal_thickness_mm)] if is_gauged else [])

verdicts:
  - include: class_family
  - include: unstrengthened
  - needs: [effective_framing, spacing, member.frame_span_m, member.yield_stress_mpa]
  - {when: checks_as_built, needs: [member.thickness_mm, member.protected]}
  - include: bow_form
  - include: figures
  - include: sub_regions
  - include: passing_spacing
  - include: shortfall
  - include: stern_loads

notes:
  - when: verdict == "pass" and not is_gauged
    text: The plate is judged as built, because no gauged thickness is given.
  - when: verdict == "pass" and checks_as_built and member.protected
    text: The protection against corrosion and abrasion must be effective and kept so.

levers:
  - {vary: member.thickness_mm, when: given(member.thickness_mm)}

not_checked:
  - text: Framing at 20° to 70° to the waterline; give such a plate once with each framing, and it is safe if both pass
    clause: UR I2.4

sheet:
  requirement: Each shell plate must be at least as thick as the design ice load requires, with an allowance for wear.
  clause: UR I2.4, I2.11
  main: [utilisation, required_thickness_mm, renewal_thickness_mm, required_net_mm]
  columns:
    [area_factor, required_thickness_mm, renewal_thickness_mm, governing_name, passing_spacing_m, local_shape,
     local_aspect_ratio, local_force, local_line_load, local_pressure]
  symbols: {thickness_mm: t, gauged_thickness_mm: t_g}

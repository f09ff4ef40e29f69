# Single round openings square to the wall. The steps work one opening under the pressure of one side, and the last
# ones repeat them for every opening and side.
id: shell.openings
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34233.3-2017, with the safety factors of GOST 34233.1-2017
title: Reinforcement of openings
uses: [shell/utilisation]
clause: GOST 34233.3, section 5
standing: corroborated
where: given(shell.nozzles)
otherwise:
  - verdict: incomplete
    missing: "[each.nozzles for each in pressure_shells]"

sheet:
  requirement: >-
    The design pressure must not exceed the allowable pressure of the wall at any opening, or that of its nozzle.
  clause: section 5
  headline: "{governing.governing_opening} governs"
  main: [utilisation]
  subjects: each
  columns: [opening_diameter, reinforcing_width, reinforcing_area, weakening_factor, opening_pressure, nozzle_pressure,
    opening_utilisation]
  symbols:
    {nozzles.inner_diameter_mm: d, nozzles.thickness_mm: s_1, nozzles.allowance_mm: c_s, offset_mm: x,
     nozzles.length_mm: l_1, nozzles.weld_factor: φ_1, nozzles.allowable_stress_mpa: "[σ]_1d", pad_width_mm: l_2,
     pad_thickness_mm: s_2, pad_stress_mpa: "[σ]_2", inner_length_mm: l_3, inner_allowance_mm: c_s1}

steps:
  nozzle:
    hidden: true
    formula: shell.nozzles[0]
  loaded_side:
    label: Pressure from
    detail: true
    formula: '"internal" if pressure_inside > 0 else "external"'
  is_under_external_pressure:
    replaces: true
    formula: pressure_outside > 0
  is_bare:
    hidden: true
    formula: nozzle.thickness_mm == 0
  weld_factor:
    extends: true
    cases:
      - when: lenient
        standing: project
        formula: 1

  # The wall at the opening
  local_diameter:
    label: Design diameter of the wall at the opening
    symbol: D_p
    unit: mm
    detail: true
    cases:
      - when: shell.shape == "cone"
        formula: 2 * nozzle.offset_mm / cos(half_angle)
      - when: shell.shape == "elliptical_head"
        formula: >-
          diameter ** 2 / (2 * head_height)
          * sqrt(1 - 4 * (diameter ** 2 - 4 * head_height ** 2) * nozzle.offset_mm ** 2 / diameter ** 4)
      - formula: diameter
  curvature_factor:
    label: Factor for the shape of the wall
    symbol: K_1
    detail: true
    cases:
      - when: shell.shape in ["cylinder", "cone"]
        formula: 1
        because: the wall is a cylinder or a cone
      - formula: 2
        because: the wall is a dished head
  opening_diameter:
    label: Design diameter of the opening
    symbol: d_p
    unit: mm
    detail: true
    formula: nozzle.inner_diameter_mm + 2 * nozzle.allowance_mm
  reinforcing_width:
    label: Width of wall that reinforces
    symbol: l_p
    unit: mm
    detail: true
    formula: sqrt(local_diameter * net_thickness)

  # The nozzle and its pad
  nozzle_wall:
    label: Wall of the nozzle less its allowance
    symbol: t_1
    unit: mm
    detail: true
    formula: nozzle.thickness_mm - nozzle.allowance_mm
  nozzle_weld_factor:
    label: Weld factor of the nozzle
    symbol: φ_1
    detail: true
    formula: 1 if loaded_side == "external" else nozzle.weld_factor
  nozzle_grade_stress:
    label: Allowable stress of the nozzle's grade
    symbol: "[σ]_1T"
    unit: MPa
    clause: GOST 34233.1, tables A.1 and A.3
    detail: true
    sheet: value
    formula: table_stress(grade_stresses[nozzle.grade, nozzle.thickness_mm, "pipe"])
    because: "{nozzle.grade} pipe at {table_temperature} °C"
  nozzle_material_stress:
    hidden: true
    cases:
      - when: not given(nozzle.grade)
        formula: nozzle.allowable_stress_mpa
      - when: given(nozzle.allowable_stress_mpa)
        formula: min(nozzle_grade_stress, nozzle.allowable_stress_mpa)
      - formula: nozzle_grade_stress
  nozzle_stress:
    label: Allowable stress of the nozzle
    symbol: "[σ]_1"
    unit: MPa
    detail: true
    cases:
      - when: lenient
        standing: project
        formula: nozzle_material_stress
      - formula: min(nozzle_material_stress, allowable_stress)
  nozzle_stress_ratio:
    label: Strength of the nozzle against the wall's
    symbol: χ_1
    detail: true
    formula: min(1, nozzle_stress / allowable_stress)
  pad_stress_ratio:
    label: Strength of the pad against the wall's
    symbol: χ_2
    detail: true
    cases:
      - when: given(nozzle.pad_stress_mpa)
        formula: min(1, nozzle.pad_stress_mpa / allowable_stress)
      - formula: nozzle_stress_ratio
        because: the pad is taken to be as strong as the nozzle
  outer_length:
    label: Length of nozzle that reinforces outside
    symbol: l_1p
    unit: mm
    detail: true
    cases:
      - when: is_bare
        formula: 0
        because: &bare the hole has no nozzle
      - formula: min(nozzle.length_mm, 1.25 * sqrt(opening_diameter * nozzle_wall))
  pad_width:
    label: Width of pad that reinforces
    symbol: l_2p
    unit: mm
    detail: true
    formula: min(nozzle.pad_width_mm, sqrt(local_diameter * (nozzle.pad_thickness_mm + net_thickness)))
  inner_wall:
    label: Net wall of the nozzle's inner length
    symbol: t_3
    unit: mm
    detail: true
    formula: >-
      max(0, nozzle_wall - (nozzle.inner_allowance_mm if given(nozzle.inner_allowance_mm) else nozzle.allowance_mm))
  inner_length:
    label: Length of nozzle that reinforces inside
    symbol: l_3p
    unit: mm
    detail: true
    formula: min(nozzle.inner_length_mm, 0.5 * sqrt(opening_diameter * inner_wall))
  outer_area:
    hidden: true
    formula: outer_length * nozzle_wall * nozzle_stress_ratio
  pad_area:
    hidden: true
    formula: pad_width * nozzle.pad_thickness_mm * pad_stress_ratio
  inner_area:
    hidden: true
    formula: inner_length * inner_wall * nozzle_stress_ratio
  reinforcing_area:
    label: Area that reinforces the opening
    symbol: A
    unit: mm²
    detail: true
    # The cases leave the terms that are zero off the sheet.
    cases:
      - when: is_bare
        formula: 0
        because: *bare
      - when: has_pad and has_inner_length
        formula: outer_area + pad_area + inner_area
      - when: has_pad
        formula: outer_area + pad_area
      - when: has_inner_length
        formula: outer_area + inner_area
      - formula: outer_area
  has_pad:
    hidden: true
    formula: nozzle.pad_width_mm * nozzle.pad_thickness_mm != 0
  has_inner_length:
    hidden: true
    formula: nozzle.inner_length_mm != 0

  # Allowable pressures
  span_of_hole:
    hidden: true
    formula: reinforcing_width + (opening_diameter - 0.4 * reinforcing_width) / 2
  weakening_factor:
    label: Weakening of the wall by the opening
    symbol: V
    detail: true
    cases:
      - when: is_bare
        formula: min(1, reinforcing_width / span_of_hole)
      - formula: >-
          min(1, (reinforcing_width + reinforcing_area / net_thickness) / (span_of_hole
          + curvature_factor * (opening_diameter / local_diameter) * (weld_factor / nozzle_weld_factor) * outer_length))
  opening_strength:
    label: Allowable pressure at the opening by strength
    symbol: "[p]_os"
    unit: MPa
    detail: true
    formula: >-
      2 * curvature_factor * weld_factor * allowable_stress * net_thickness * weakening_factor
      / (local_diameter + net_thickness * weakening_factor)
  opening_pressure:
    label: Allowable pressure of the wall at the opening
    symbol: "[p]_o"
    unit: MPa
    detail: true
    cases:
      - when: loaded_side == "internal"
        formula: opening_strength
      - when: given(shell.rings)
        formula: combined(opening_strength, least_elastic_pressure)
      - formula: combined(opening_strength, elastic_pressure)
  least_elastic_pressure:
    label: Lesser of the two buckling pressures
    symbol: "[p]_Em"
    unit: MPa
    detail: true
    formula: min(elastic_pressure, bay_elastic_pressure)
  nozzle_strength:
    label: Allowable pressure of the nozzle by strength
    symbol: "[p]_ns"
    unit: MPa
    detail: true
    formula: 2 * nozzle_stress * nozzle_weld_factor * nozzle_wall / (opening_diameter + nozzle_wall)
  nozzle_length_factor:
    label: Length factor of the nozzle
    symbol: B_n
    detail: true
    formula: length_factor_of(opening_diameter, nozzle.length_mm, 1, nozzle_wall)
  nozzle_buckling:
    label: Allowable pressure of the nozzle by buckling
    symbol: "[p]_nE"
    unit: MPa
    detail: true
    formula: tube_pressure_of(opening_diameter, nozzle.length_mm, 1, nozzle_length_factor, nozzle_wall)
  nozzle_pressure:
    label: Allowable pressure of the nozzle
    symbol: "[p]_n"
    unit: MPa
    detail: true
    cases:
      - when: is_bare
        formula: "null"
      - when: loaded_side == "internal"
        formula: nozzle_strength
      - formula: combined(nozzle_strength, nozzle_buckling)
  opening_utilisation:
    label: Utilisation of the opening
    symbol: U_o
    detail: true
    cases:
      - when: is_bare
        formula: design_pressure / opening_pressure
      - formula: design_pressure / min(opening_pressure, nozzle_pressure)

  # The same check as a balance of areas, which is reported and decides nothing.
  has_areas:
    hidden: true
    formula: >-
      loaded_side == "internal" and design_pressure < 2 * curvature_factor * weld_factor * allowable_stress
      and (is_bare or design_pressure < 2 * nozzle_weld_factor * nozzle_stress)
  needed_wall:
    label: Net wall that the pressure needs
    symbol: s_p
    unit: mm
    detail: true
    formula: >-
      design_pressure * local_diameter / (2 * curvature_factor * weld_factor * allowable_stress - design_pressure)
  needed_nozzle_wall:
    label: Net wall that the nozzle needs
    symbol: s_1p
    unit: mm
    detail: true
    formula: design_pressure * opening_diameter / (2 * nozzle_weld_factor * nozzle_stress - design_pressure)
  required_area:
    label: Area of reinforcement required
    symbol: A_r
    unit: mm²
    detail: true
    formula: (opening_diameter - 0.4 * reinforcing_width) * needed_wall / 2 if has_areas else null
  available_area:
    label: Area of reinforcement available
    symbol: A_a
    unit: mm²
    detail: true
    cases:
      - when: not has_areas
        formula: "null"
      - formula: >-
          reinforcing_area - (0 if is_bare else outer_length * needed_nozzle_wall * nozzle_stress_ratio)
          + reinforcing_width * (net_thickness - needed_wall)

  # Every opening, and each side that has a pressure
  inputs_of_opening:
    hidden: true
    formula: >-
      [nozzle.inner_diameter_mm, nozzle.thickness_mm, nozzle.allowance_mm, nozzle.clearance_mm,
      shell.shape in ["cone", "elliptical_head"] and nozzle.offset_mm >= 0,
      given(nozzle.grade) and shell.design_temperature_c != null,
      is_bare or [nozzle.length_mm, given(nozzle.grade) or nozzle.allowable_stress_mpa != null,
      pressure_inside == 0 or nozzle.weld_factor != null] != null]
  widest_opening:
    label: Widest opening that the method covers
    unit: mm
    hidden: true
    cases:
      - when: shell.shape == "cylinder"
        formula: diameter
      - when: shell.shape == "cone"
        formula: 2 * nozzle.offset_mm
      - formula: 0.6 * diameter
  out_of_range_because:
    cases:
      - when: thickness_ratio > 0.1
        text: the wall is thicker than 0.1 of the diameter
      - when: nozzle.inner_diameter_mm > widest_opening
        text: it is wider than {widest_opening} mm
      - when: nozzle.pad_thickness_mm > 2 * thickness
        standing: project
        text: the pad is more than twice as thick as the wall
      - when: shell.shape == "elliptical_head" and nozzle.offset_mm + nozzle.inner_diameter_mm / 2 > 0.4 * diameter
        standing: project
        text: it reaches beyond the middle 0.8 of the head's diameter
      - when: given(nozzle.grade) and nozzle.thickness_mm > 160
        standing: project
        text: the table of grades ends at a wall of 160 mm
      - formula: "null"
  covered_openings:
    hidden: true
    sheet: omit
    formula: "[each for each in shell.nozzles if rework(out_of_range_because, nozzle=each) == null]"
  uncovered_openings:
    hidden: true
    formula: >-
      [rework(range_of_opening_in_words, nozzle=each) for each in shell.nozzles
      if rework(out_of_range_because, nozzle=each) != null]
  range_of_opening_in_words:
    text: "{nozzle.name} ({out_of_range_because})"
  crowded_openings:
    hidden: true
    formula: >-
      [rework(clearance_in_words, nozzle=each) for each in covered_openings
      if each.clearance_mm < 2 * rework(reinforcing_width, nozzle=each)]
  clearance_in_words:
    text: "{nozzle.name} (has {nozzle.clearance_mm} mm, needs {2 * reinforcing_width} mm)"
  loaded_sides:
    hidden: true
    formula: (["internal"] if pressure_inside != 0 else []) + (["external"] if pressure_outside != 0 else [])
  utilisation_of:
    of: [opening]
    hidden: true
    formula: max(rework(opening_utilisation, nozzle=opening, loaded_side=each) for each in loaded_sides)
  worst_opening:
    hidden: true
    sheet: omit
    formula: where_greatest(utilisation_of(each) for each in covered_openings)
  worst_side:
    hidden: true
    sheet: omit
    formula: >-
      where_greatest(rework(opening_utilisation, nozzle=worst_opening, loaded_side=each) for each in loaded_sides)
  utilisation:
    label: Greatest utilisation of an opening
    symbol: U
    cases:
      - when: worst_side == loaded_side
        formula: max(rework(opening_utilisation, nozzle=each) for each in covered_openings)
      - formula: max(rework(opening_utilisation, nozzle=each, loaded_side=worst_side) for each in covered_openings)
  other_side_utilisation:
    label: Greatest utilisation under the pressure of the other side
    symbol: U_2
    detail: true
    sheet: value
    formula: >-
      max(rework(opening_utilisation, nozzle=each, loaded_side=side) for each in covered_openings
      for side in loaded_sides if side != worst_side)
  governing:
    label: The governing opening
    members_as: ""
    formula: >-
      rework(record(design_pressure, local_diameter, opening_diameter, reinforcing_width, outer_length, pad_width,
      inner_length, weakening_factor, opening_pressure, nozzle_pressure, required_area, available_area,
      governing_opening=nozzle.name, side=loaded_side), nozzle=worst_opening, loaded_side=worst_side)
  design_pressure:
    replaces: true
    detail: true
  weak_openings:
    hidden: true
    formula: "[each.name for each in covered_openings if utilisation_of(each) > 1]"

verdicts:
  - needs: [pressure_inside, pressure_outside]
  - when: pressure_inside == 0 and pressure_outside == 0
    verdict: not_applicable
    message: The part bears no pressure.
  - needs: "[rework(inputs_of_opening, nozzle=each) for each in shell.nozzles]"
  - include: buckling_inputs
  - include: part_and_material
  - when: len(covered_openings) == 0
    verdict: review
    message: &uncovered The method for single openings does not cover every opening of this part.
    settled_by: &another_method The openings named need a calculation by another method, such as finite elements.
  - needs: [met, utilisation_lower, governing, allowable_stress]
  - when: len(loaded_sides) == 2
    needs: other_side_utilisation
  - when: given(shell.rings) and utilisation_lower > 1
    verdict: review
    message: The utilisation is {utilisation}, but the method does not count the strength of the rings.
    settled_by: Reinforce the openings named, or submit a calculation that counts the rings.
  - include: utilisation_verdicts
  - when: len(uncovered_openings) != 0
    verdict: review
    message: *uncovered
    settled_by: *another_method
  - when: len(crowded_openings) != 0
    verdict: review
    message: Each opening is strong enough alone, but not all have enough clear wall round them to be taken singly.
    settled_by: Move the openings named, or submit a calculation of them together with their neighbours.

notes:
  - when: worked(utilisation) and len(weak_openings) != 0
    text: 'These openings have a utilisation above 1: {join(weak_openings, ", ")}.'
  - when: worked(covered_openings) and len(uncovered_openings) != 0
    text: 'These openings are outside the range of the method: {join(uncovered_openings, "; ")}.'
  - when: worked(utilisation) and len(crowded_openings) != 0
    text: 'These openings have too little clear wall round them: {join(crowded_openings, "; ")}.'
  - when: reading_decides
    text: >-
      The lenient reading takes no seam to cross the opening, and lets a nozzle be stronger than the wall: check both on
      the drawing and in the standard.
  - when: verdict == "pass"
    text: >-
      Each opening must be round and square to the wall. Unless they are given, a pad was taken to be as strong as its
      nozzle, and an inner length to have the nozzle's allowance on its outer face.
  - when: verdict == "pass" and any(given(each.grade) for each in shell.nozzles)
    text: A nozzle with a grade was taken to be pipe with the properties in the standard's tables.

not_checked:
  - text: Oblique and grouped nozzles
    clause: GOST 34233.3, section 5
  - The strength that rings add at an opening
  - Pipe loads on nozzles
  - Weld sizes
  - Flanges, bolts and seals
  - Fatigue and creep

levers:
  - vary: shell.thickness_mm
  - when: worst_opening.thickness_mm != 0
    vary: worst_opening.thickness_mm
  - when: worst_opening.pad_width_mm != 0
    vary: worst_opening.pad_thickness_mm

charts:
  - title: Utilisation of each opening
    when: worked(utilisation) and len(covered_openings) > 2
    x: {label: Opening}
    y: {label: Share of the limit, low: 0}
    series:
      - kind: bars
        x: "[each.name for each in covered_openings]"
        y: "[utilisation_of(each) for each in covered_openings]"
        tone: '["pass" if utilisation_of(each) <= 1 else "fail" for each in covered_openings]'
      - {kind: hline, label: Limit, y: 1}

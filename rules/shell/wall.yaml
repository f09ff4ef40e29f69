# What every shell rule starts and ends with: the part's sizes, the range of the formulas, and the comparison.
# The two editions number their sections alike, but the number 5.4 is unconfirmed.
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa
  weld_factor: weld strength factor

governing_date: dates.contract
runs_on: pressure_shells
for_each: {shell: pressure_shells}
clause: sections 5-8
standing: corroborated

sheet:
  requirement: The design pressure must not exceed the allowable pressure of the wall.
  main: [allowable_pressure]
  symbols:
    {rings.end_bay_mm: b_0, openings_mm: d, edge_factor: K, working_depth_m: h_0, depth_factor: n_h,
     external_pressure_mpa: p_e0, design_temperature_c: T, material.yield_20_mpa: R_e20, material.tensile_20_mpa: R_m20,
     material.allowable_stress_mpa: "[σ]_d", material.elastic_modulus_mpa: E_d, yield_20: R_20, knuckle_radius_mm: r,
     circle_mm: D_b, load_kn: P, ring_effective_width_mm: l_d}

steps:
  is_wall_check:
    hidden: true
    formula: "true"
  # True in a rule that takes account of the bending that bolts put on a flat cover.
  is_bent_by_bolts:
    hidden: true
    formula: "false"
  diameter:
    label: Inner diameter
    symbol: D
    unit: mm
    detail: true
    formula: shell.inner_diameter_mm
  thickness:
    label: Wall thickness as built
    symbol: s
    unit: mm
    detail: true
    formula: shell.thickness_mm
  # It picks the row of the table of grades. It does not read `thickness`, so that a rework of the wall keeps an
  # allowable stress that an outer rework has set.
  grade_thickness:
    hidden: true
    formula: shell.thickness_mm
  allowance:
    label: Sum of allowances
    symbol: c
    unit: mm
    detail: true
    formula: shell.allowance_mm
  net_thickness:
    label: Wall less allowances
    symbol: t
    unit: mm
    formula: thickness - allowance
  thickness_ratio:
    label: Relative thickness
    symbol: t/D
    formula: net_thickness / diameter
  length:
    label: Design length
    symbol: L
    unit: mm
    detail: true
    formula: shell.length_mm
  small_diameter:
    label: Inner diameter at the cone's small end
    symbol: D_1
    unit: mm
    clause: "8.3"
    detail: true
    formula: shell.small_diameter_mm
  head_height:
    label: Inside depth of the head
    symbol: H
    unit: mm
    clause: "6.3"
    detail: true
    cases:
      - when: shell.shape == "hemispherical_head"
        formula: diameter / 2
        because: the head is a hemisphere
      - formula: shell.head_height_mm
  half_angle:
    label: Half the cone's apex angle
    symbol: α
    unit: "°"
    clause: "8.3"
    formula: atan((diameter - small_diameter) / (2 * length))
  opening_ratio:
    label: Share of the diameter that openings take
    symbol: δ
    clause: "7.2"
    detail: true
    formula: shell.openings_mm / diameter

  in_range:
    label: The formulas apply
    detail: true
    cases:
      - when: shell.shape == "cylinder" and diameter >= 200
        clause: "5.3"
        formula: thickness_ratio <= 0.1
      - when: shell.shape == "cylinder"
        clause: "5.3"
        formula: thickness_ratio <= 0.3
      - when: shell.shape == "cone"
        clause: "8.3"
        formula: 0.001 <= thickness * cos(half_angle) / diameter <= 0.05 and half_angle <= 70
      - when: shell.shape == "flat_cover"
        clause: "7.2"
        standing: project  # the limit on thickness
        formula: thickness_ratio <= 0.3 and opening_ratio <= 0.7
      - clause: "6.3"
        formula: 0.002 <= thickness_ratio <= 0.1 and 0.2 <= head_height / diameter <= 0.5
  range_in_words:
    cases:
      - when: shell.shape == "cylinder"
        text: t/D = {thickness_ratio}, where the limit is {0.1 if diameter >= 200 else 0.3}
      - when: shell.shape == "cone"
        text: s·cos α/D = {thickness * cos(half_angle) / diameter} (0.001 to 0.05), α = {half_angle}° (up to 70°)
      - when: shell.shape == "flat_cover"
        text: t/D = {thickness_ratio} (up to 0.3), d/D = {opening_ratio} (up to 0.7)
      - text: t/D = {thickness_ratio} (0.002 to 0.1), H/D = {head_height / diameter} (0.2 to 0.5)

  # The allowable pressure rises with the wall, so the search needs no scan.
  least_net_thickness:
    label: Least net wall that bears the load
    symbol: t_min
    unit: mm
    standing: project
    detail: true
    sheet: omit
    formula: solve(design_pressure <= allowable_pressure, net_thickness, 0.0001, 0.3 * diameter, scan=1)
  required_thickness:
    label: Required wall thickness
    symbol: s_req
    unit: mm
    standing: project
    sheet: value
    cases:
      - when: least_net_thickness == null
        formula: "null"
      - formula: least_net_thickness + allowance
        because: found by trial as the wall whose allowable pressure equals the design pressure
  weakens_when_thicker:
    hidden: true
    formula: >-
      given(shell.material.grade)
      and rework(allowable_pressure, grade_thickness=required_thickness) < allowable_pressure

require: design_pressure <= allowable_pressure

verdict_lists:
  # Inputs are asked for by name, so that no pressure is worked outside the range of its formula.
  sizes_and_range:
    - needs: [shell.shape, net_thickness, thickness_ratio, weld_factor]
    - when: shell.shape == "cone"
      needs: [shell.small_diameter_mm, shell.length_mm]
    - when: shell.shape == "elliptical_head"
      needs: shell.head_height_mm
    - when: given(shell.rings)
      needs: [shell.rings.spacing_mm, shell.rings.end_bay_mm, shell.rings.width_mm, shell.rings.height_mm]
    - when: not in_range
      verdict: review
      message: "The part is outside the range of the standard's formulas: {range_in_words}."
      settled_by: It needs a calculation by another method, such as finite elements.

notes:
  - when: worked(required_thickness) and not met and required_thickness != null and not weakens_when_thicker
    text: A wall of {ceil(100 * required_thickness) / 100} mm would bear the load.
  - when: worked(required_thickness) and not met and required_thickness != null and weakens_when_thicker
    text: >-
      The wall must be thicker than {ceil(100 * required_thickness) / 100} mm, because the grade has a lower allowable
      stress at that thickness.
  - when: >-
      worked(required_thickness) and not met and required_thickness != null
      and not rework(in_range, thickness=required_thickness)
    text: That wall is outside the range of the formulas, so the figure is only a guide.
  - when: worked(required_thickness) and required_thickness == null
    text: No net wall up to 0.3 of the diameter would bear the load.

# The other shell rules check some of these, for a part that gives their inputs, and have lists of their own.
not_checked_when:
  - when: is_wall_check and not given(shell.nozzles)
    text: Openings in shells and heads, which shell.openings checks if the nozzles are given
    clause: GOST 34233.3, section 5
  - when: is_wall_check and given(shell.shape) and shell.shape == "cone" and not given(shell.joints)
    text: Joints of a cone, which shell.cone_joints checks if they are given
    clause: section 8
  - when: is_wall_check and not (given(shell.shape) and shell.shape == "cone")
    text: Joints other than those of a cone
  - when: is_wall_check and given(shell.shape) and shell.shape == "flat_cover" and not given(shell.bolting)
    text: >-
      The bending that bolts put on a cover, which shell.internal_pressure and shell.bolted_cover check under internal
      pressure if the bolting is given
    clause: "7.3"
  - when: is_wall_check
    text: Flanges, bolts and seals
  - when: is_wall_check
    text: The least thickness of a flat cover, which is that of its shell
    clause: "7.2"
  - when: is_wall_check
    text: Tripping of rings
    clause: "5.4"
  - when: is_wall_check
    text: Out-of-roundness
  - when: is_wall_check
    text: Fatigue and creep
  - when: is_wall_check and not given(shell.loads)
    text: Axial force and bending, which shell.combined_loads checks on a cylinder if the loads are given
    clause: "5.3"
  - when: is_wall_check and not given(shell.test)
    text: The test condition, which shell.test_pressure and shell.test_strength check if the test is given
    clause: GOST 34347, 7.11.3
  - when: given(shell.material.grade) or given(shell.design_temperature_c)
    text: Brittle fracture, and whether the material is allowed at its temperature
  - when: is_wall_check and given(shell.shape) and shell.shape in ["elliptical_head", "hemispherical_head"]
    text: The straight flange of a head
    clause: "6.3"
  - when: is_wall_check and given(shell.shape) and shell.shape in ["elliptical_head", "hemispherical_head"]
    text: Torispherical heads
    clause: "6.3"

not_checked:
  - "Class rules for submersibles: meeting this pressure-vessel standard is not class approval"

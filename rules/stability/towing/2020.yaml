id: stability.towing
edition: 2020
title: Stability of a tug while towing
source: IMO 2008 IS Code, part B (recommendatory), 2.8.2, 2.8.4.2, 2.8.4.3 and 2.8.6.2, added by MSC.415(97)
clause: "2.8.4.2"
standing: corroborated
uses: [stability/verdicts, stability/fullness, stability/towing_levers]
runs_on: stability.towing

sheet:
  requirement: >-
    Against the tug's own thrust, area A must be at least area B. Dragged sideways by the tow, the tug must come to rest
    before it floods. Its stern must have enough freeboard.
  clause: part B, 2.8.4.2, 2.8.4.3 and 2.8.6.2
  main: [self_lever_at_rest, tow_lever_at_rest, ratio_ab]
  columns: [self_tripping_heel, limit_angle, area_a, area_b]

steps:
  in_effect_from:
    replaces: true
    hidden: true
    formula: date("2020-01-01")
  is_existing_ship: {replaces: true, clause: MSC.415(97)}

  # Each lever is the straight lines between its values at every whole degree and every angle of the table.
  lever_heels:
    hidden: true
    formula: sorted(heels + [heel for heel in grid(0, table_end, 1) if heel not in heels])
  gz_at_lever_heels:
    hidden: true
    formula: curves.values_at(heels, gz, lever_heels)
  self_levers:
    hidden: true
    formula: "[self_lever_at(heel) for heel in lever_heels]"
  tow_levers:
    hidden: true
    formula: "[tow_lever_at(heel) for heel in lever_heels]"
  gz_less_self:
    hidden: true
    formula: "[righting - heeling for righting, heeling in zip(gz_at_lever_heels, self_levers)]"
  gz_less_tow:
    hidden: true
    formula: "[righting - heeling for righting, heeling in zip(gz_at_lever_heels, tow_levers)]"

  self_tripping_heel:
    label: Heel under the tug's own thrust
    symbol: φ_e
    unit: "°"
    sheet: value
    formula: first_intercept(lever_heels, gz_less_self, 0)
    because: where GZ first reaches the self-tripping lever
  tow_tripping_heel:
    label: Heel when dragged by the tow
    symbol: φ_t
    unit: "°"
    clause: "2.8.4.3"
    sheet: value
    formula: first_intercept(lever_heels, gz_less_tow, 0)
    because: where GZ first reaches the tow-tripping lever
  # The sheet works each lever at its intercept, where a checker can compare it with the GZ table.
  self_lever_at_rest:
    label: Self-tripping lever at its intercept
    symbol: l_s
    unit: m
    clause: "2.8.2.1"
    detail: true
    formula: self_lever_at(self_tripping_heel)
  tow_lever_at_rest:
    label: Tow-tripping lever at its intercept
    symbol: l_t
    unit: m
    clause: "2.8.2.2"
    detail: true
    formula: tow_lever_at(tow_tripping_heel)
  has_areas:
    hidden: true
    formula: self_tripping_heel != null
  falling_heel:
    label: Heel at which GZ falls below the self-tripping lever
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: second_intercept(lever_heels, gz_less_self, 0)
  table_ends_area:
    hidden: true
    formula: falling_heel == null and table_end < flooding_angle
  limit_angle:
    label: Heel at which area A ends
    symbol: φ_2
    unit: "°"
    cases:
      - {when: table_ends_area, formula: table_end, because: the table ends there}
      - when: falling_heel == null
        formula: flooding_angle
        because: the tug floods there
      - formula: min(flooding_angle, falling_heel)
  lever_integral:
    of: [start, end]
    label: Integral of the self-tripping lever
    symbol: ∫l_s
    unit: m·°
    sheet: value
    formula: curves.area(lever_heels, self_levers, start, end)
    because: by trapezoids of 1°
  area_a:
    label: Area A, above the self-tripping lever
    symbol: A
    unit: m·rad
    cases:
      - when: limit_angle <= self_tripping_heel
        formula: 0
        because: the area would end before it starts
      - formula: radians(gz_integral(self_tripping_heel, limit_angle) - lever_integral(self_tripping_heel, limit_angle))
  area_b:
    label: Area B, below the self-tripping lever
    symbol: B
    unit: m·rad
    formula: radians(lever_integral(0, self_tripping_heel) - gz_integral(0, self_tripping_heel))
  ratio_ab:
    label: Ratio of A to B
    symbol: r_AB
    cases:
      - when: has_areas
        formula: area_a / area_b
      - formula: 0
        because: GZ never reaches the self-tripping lever, which is {self_tripping_lever} m when upright
  required_freeboard:
    label: Least freeboard at the stern
    symbol: f_min
    unit: m
    clause: "2.8.6.2"
    formula: 0.005 * stability.load_line_length_m

  # With no tow-tripping heel to compare, the finding shows the two levers where they come nearest.
  nearest_heel:
    label: Heel at which GZ comes nearest to the tow-tripping lever
    symbol: φ_n
    unit: "°"
    clause: "2.8.4.3"
    detail: true
    sheet: value
    formula: first(heel for heel, gap in zip(lever_heels, gz_less_tow) if gap == greatest_gap)
  greatest_gap: {hidden: true, formula: max(gz_less_tow)}
  nearest_gz:
    label: GZ where it comes nearest to the tow-tripping lever
    symbol: GZ_n
    unit: m
    clause: "2.8.4.3"
    detail: true
    formula: interpolate(nearest_heel, heels, gz)

  box_length: {hidden: true, formula: hull.length_bp_m}
  needed_heel: {hidden: true, formula: 30}
  reach: {hidden: true, formula: "min(40, flooding_angle)"}
  other_ratios:
    hidden: true
    formula: >-
      [0 if tow_tripping_heel == null else flooding_angle / tow_tripping_heel,
      condition.stern_freeboard_m / required_freeboard]
  ratios:
    hidden: true
    formula: "[ratio_ab] + other_ratios"
  is_cut_short:
    hidden: true
    formula: has_areas and table_ends_area and ratio_ab < 1
  misses:
    hidden: true
    formula: min(other_ratios) < 1 or (ratio_ab < 1 and not is_cut_short)

  self_tripping_result:
    cases:
      - when: has_areas
        text: Under its own thrust the tug heels {self_tripping_heel}°, and A/B is {ratio_ab} (at least 1).
      - text: Up to {table_end}°, GZ never reaches the self-tripping lever.
  tow_tripping_result:
    cases:
      - when: tow_tripping_heel != null
        text: Dragged by the tow it heels {tow_tripping_heel}° (at most the flooding angle, {flooding_angle}°).
      - text: Up to {table_end}°, GZ never reaches the tow-tripping lever.
  results:
    text: >-
      {self_tripping_result} {tow_tripping_result} The freeboard at the stern is {condition.stern_freeboard_m} m (at
      least {required_freeboard}).

require:
  - {test: ratio_ab >= 1, clause: "2.8.4.2"}
  - {when: tow_tripping_heel != null, test: tow_tripping_heel <= flooding_angle, clause: "2.8.4.3"}
  - {when: tow_tripping_heel == null, test: nearest_gz >= tow_lever_at(nearest_heel), clause: "2.8.4.3"}
  - {test: condition.stern_freeboard_m >= required_freeboard, clause: "2.8.6.2"}

verdict_lists:
  inputs:
    - needs:
        - table_heels
        - table_gz
        - flooding_angle
        - self_tripping_lever
        - tow_tripping_lever
        - condition.stern_freeboard_m
        - required_freeboard
        - fullness
  figures:
    - {when: has_areas, show: self_lever_at_rest}
    - {when: tow_tripping_heel != null, show: tow_lever_at_rest}
  doubts:
    - include: doubt_of_fullness
    - when: towing.tow_point_z_m < hull.depth_m
      verdict: review
      message: The tow point, at {towing.tow_point_z_m} m, is below the deck. {results}
      settled_by: Check that the height of the tow point is measured from the baseline.
    - when: given(ship_type) and ship_type == "tug" and towing.bollard_pull_kn < 0.15 * displacement
      verdict: review
      message: A bollard pull of {towing.bollard_pull_kn} kN is very small for a tug of {displacement} t. {results}
      settled_by: Check that the bollard pull is in kN and not in tonnes.

notes:
  - when: worked(met)
    condition: true
    text: The result holds only for the one tow point given, {towing.tow_point_y_m} m from the centreline.
  - when: verdict == "pass" and not given(ship_type)
    text: No ship type is given, so the bollard pull is not compared with the size of a tug.

not_checked:
  - text: Any towing point but the one given
    clause: "2.8.2"
  - text: Escorting, which escort.stability judges
    clause: "2.8.3, 2.8.4.4"

levers:
  - vary: stability.towing.bollard_pull_kn
  - vary: stability.towing.tow_point_z_m
  - vary: condition.stern_freeboard_m
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg)}

charts:
  - title: "Towing: {condition.name}"
    when: has_table
    x: {label: Heel, unit: "°", low: 0}
    y: {label: Lever, unit: m}
    series:
      - kind: band
        when: worked(area_a) and area_a > 0
        label: A = {area_a} m·rad
        x: curves.part(lever_heels, self_levers, self_tripping_heel, limit_angle).x
        y: curves.part(lever_heels, gz_at_lever_heels, self_tripping_heel, limit_angle).y
        low: curves.part(lever_heels, self_levers, self_tripping_heel, limit_angle).y
      - kind: band
        when: worked(area_b)
        label: B = {area_b} m·rad
        style: hatched
        x: curves.part(lever_heels, self_levers, 0, self_tripping_heel).x
        y: curves.part(lever_heels, self_levers, 0, self_tripping_heel).y
        low: curves.part(lever_heels, gz_at_lever_heels, 0, self_tripping_heel).y
      - {kind: line, label: Righting lever GZ, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - {kind: line, label: Self-tripping lever, x: lever_heels, y: self_levers}
      - kind: line
        label: Tow-tripping lever
        style: dashed
        x: lever_heels
        y: tow_levers
      - kind: points
        when: has_areas
        label: Self-tripping, {self_tripping_heel}°
        x: self_tripping_heel
        y: interpolate(self_tripping_heel, heels, gz)
        tone: verdict
      - kind: points
        when: tow_tripping_heel != null
        label: Tow-tripping, {tow_tripping_heel}°
        x: tow_tripping_heel
        y: interpolate(tow_tripping_heel, heels, gz)
      - kind: vline
        label: Flooding, {flooding_angle}°
        style: dotted
        x: flooding_angle

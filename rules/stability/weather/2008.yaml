# A steady beam wind heels the ship. Waves roll it to windward from there, and then a gust strikes.
id: stability.weather
edition: 2008
title: Severe wind and rolling (weather criterion)
source: IMO 2008 IS Code (MSC.267(85)), part A, 2.3
clause: "2.3"
standing: corroborated
uses: [stability/verdicts, stability/fullness, stability/roll]

sheet:
  requirement: >-
    A steady beam wind must not heel the ship beyond its limit, and area b, which resists a gust, must be at least area
    a, which the roll to windward builds up.
  clause: part A, 2.3
  main: [steady_lever, roll_angle, ratio_ba]
  columns: [steady_lever, gust_lever, roll_period, roll_angle, limit_angle, area_a, area_b]
  symbols: {approved_wind_pressure_pa: P, windage_area_m2: A, windage_lever_m: Z, deck_edge_deg: φ_d}

steps:
  steady_lever:
    label: Heeling lever of the steady wind
    symbol: l_w1
    unit: m
    clause: "2.3.2"
    formula: >-
      stability.approved_wind_pressure_pa * condition.windage_area_m2 * condition.windage_lever_m
      / (1000 * gravity * displacement)
  gust_lever:
    label: Heeling lever of the gust
    symbol: l_w2
    unit: m
    clause: "2.3.2"
    formula: 1.5 * steady_lever
  steady_heel:
    label: Heel in the steady wind
    symbol: φ_0
    unit: "°"
    sheet: value
    formula: first_intercept(heels, gz, steady_lever)
    because: where GZ first reaches the steady wind's lever
  heel_limit:
    label: Greatest heel allowed in the steady wind
    symbol: φ_0,max
    unit: "°"
    clause: "2.3.1.2"
    formula: min(16, 0.8 * condition.deck_edge_deg)
  gust_heel:
    label: Heel at which GZ reaches the gust lever
    symbol: φ_g
    unit: "°"
    sheet: value
    formula: first_intercept(heels, gz, gust_lever)
  has_areas:
    hidden: true
    formula: gust_heel != null
  falling_heel:
    label: Heel at which GZ falls below the gust lever
    symbol: φ_c
    unit: "°"
    detail: true
    sheet: value
    formula: second_intercept(heels, gz, gust_lever)
  greatest_angle: {hidden: true, formula: 50}
  table_ends_area:
    hidden: true
    formula: falling_heel == null and table_end < min(greatest_angle, flooding_angle)
  limit_angle:
    label: Heel at which area b ends
    symbol: φ_2
    unit: "°"
    cases:
      - {when: table_ends_area, formula: table_end, because: the table ends there}
      - {when: falling_heel == null, formula: "min(greatest_angle, flooding_angle)"}
      - formula: min(greatest_angle, flooding_angle, falling_heel)
  windward_heel:
    label: Heel at the end of the roll to windward
    symbol: φ_w
    unit: "°"
    detail: true
    formula: steady_heel - roll_angle

  # To windward the table is mirrored point by point, in a way that carries over any list.
  both_heels:
    hidden: true
    formula: "[-heel for heel in reversed(heels[1:])] + heels"
  both_gz:
    hidden: true
    formula: "[2 * gz[0] * cos(heel) - lever for heel, lever in reversed(zip(heels, gz)[1:])] + gz"
  mirrored_integral:
    of: [start, end]
    label: Integral of GZ
    symbol: ∫GZ
    unit: m·°
    sheet: value
    formula: curves.area(both_heels, both_gz, start, end)
    because: by trapezoids, with GZ mirrored to windward
  area_a:
    label: Area a, below the gust lever
    symbol: a
    unit: m·rad
    formula: radians(gust_lever * (gust_heel - windward_heel) - mirrored_integral(windward_heel, gust_heel))
  area_b:
    label: Area b, above the gust lever
    symbol: b
    unit: m·rad
    cases:
      - when: limit_angle <= gust_heel
        formula: 0
        because: the area would end before it starts
      - formula: radians(gz_integral(gust_heel, limit_angle) - gust_lever * (limit_angle - gust_heel))
  ratio_ba:
    label: Ratio of area b to area a
    symbol: K_w
    formula: area_b / area_a

  box_length:
    hidden: true
    formula: min(waterline_length, hull.length_bp_m) if given(hull.length_bp_m) else waterline_length
  needed_heel:
    hidden: true
    formula: max(30, -windward_heel) if has_areas else 30
  reach:
    hidden: true
    formula: max(limit_angle, -windward_heel) if has_areas else null
  is_workable:
    replaces: true
    hidden: true
    formula: gm > 0 and table_end >= needed_heel and (not has_areas or area_a > 0)
  ratios:
    hidden: true
    formula: "[ratio_ba, heel_limit / steady_heel] if has_areas else [0]"
  is_cut_short:
    hidden: true
    formula: has_areas and table_ends_area and ratio_ba < 1
  misses:
    hidden: true
    formula: not has_areas or steady_heel > heel_limit or (ratio_ba < 1 and not is_cut_short)

  results:
    cases:
      - when: has_areas
        text: >-
          The steady wind heels the ship {steady_heel}° (at most {heel_limit}°), and after a roll of {roll_angle}° the
          ratio b/a is {ratio_ba} (at least 1).
      - text: Up to {table_end}°, GZ never reaches the gust lever of {gust_lever} m.

require:
  - {when: steady_heel != null, test: steady_heel <= heel_limit, clause: "2.3.1.2"}
  - {when: has_areas, test: ratio_ba >= 1}
  - {when: not has_areas, test: greatest_gz >= gust_lever}

verdict_lists:
  inputs:
    - needs: [table_heels, table_gz, flooding_angle, gm, kg, steady_lever, heel_limit, fullness]
    - when: gm <= 0
      verdict: review
      message: GM is {gm} m, so the ship has no roll period and the criterion cannot be worked.
      settled_by: Load the ship so that GM is positive, and check the condition again.
  figures:
    - needs: [roll_angle, in_data_range, steady_heel]
    - when: has_areas and area_a <= 0
      verdict: review
      message: Area a is not positive, so the ratio b/a has no meaning.
      settled_by: Check the signs of the righting levers at small angles.
  doubts:
    - include: doubt_of_fullness
    - when: condition.windage_lever_m <= condition.draught_m / 2
      verdict: review
      message: The windage lever of {condition.windage_lever_m} m is no more than half the draught. {results}
      settled_by: Measure the windage lever from half the draught, and not from the waterline.

notes:
  - when: worked(met) and given(stability.approved_wind_pressure_pa)
    condition: true
    text: The wind pressure of {stability.approved_wind_pressure_pa} Pa is taken as set by the administration.
  - when: verdict == "pass" and not given(stability.approved_wind_pressure_pa)
    text: The wind pressure is the Code's {stability.approved_wind_pressure_pa} Pa.
  - when: verdict == "pass" and not given(condition.length_wl_m)
    text: The hull's waterline length is used for this condition.

levers:
  - vary: condition.windage_area_m2
  - {vary: condition.downflooding_deg, when: given(condition.downflooding_deg) and flooding_angle < greatest_angle}
  - {vary: stability.keel_area_m2, when: given(stability.keel_area_m2) and stability.bilge == "round"}

charts:
  - title: "Wind and rolling: {condition.name}"
    when: has_table
    x: {label: "Heel, negative to windward", unit: "°"}
    y: {label: Lever, unit: m}
    series:
      - kind: band
        when: worked(ratio_ba)
        label: a = {area_a} m·rad
        style: hatched
        x: curves.part(both_heels, both_gz, windward_heel, gust_heel).x
        y: gust_lever
        low: curves.part(both_heels, both_gz, windward_heel, gust_heel).y
      - kind: band
        when: worked(area_b) and limit_angle > gust_heel
        label: b = {area_b} m·rad
        x: curves.part(heels, gz, gust_heel, limit_angle).x
        y: curves.part(heels, gz, gust_heel, limit_angle).y
        low: gust_lever
      - kind: line
        label: Righting lever GZ
        style: bold
        x: curves.part(both_heels, both_gz, min(0, windward_heel) if worked(ratio_ba) else 0, table_end).x
        y: curves.part(both_heels, both_gz, min(0, windward_heel) if worked(ratio_ba) else 0, table_end).y
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: Steady wind, {steady_lever} m
        style: dashed
        y: steady_lever
      - {kind: hline, label: "Gust, {gust_lever} m", y: gust_lever}
      - kind: points
        when: steady_heel != null
        label: Steady heel, {steady_heel}°
        x: steady_heel
        y: steady_lever
        tone: verdict
      - {kind: points, when: has_areas, x: gust_heel, y: gust_lever}
      - kind: vline
        label: Flooding, {flooding_angle}°
        style: dotted
        x: flooding_angle

not_checked:
  - text: Model tests in place of the roll formula
    clause: "2.3.5"

id: ice.attainable_speed
edition: 2024
authority: published_method
title: Attainable speed in ice
source: >-
  Rodionov (level ice) and Karulina, Karulin (brash channel), RS Research Bulletin 76 (2024); Gramuzov et al. (broken
  ice), 2022, doi 10.37890/jwt.vi73.311
clause: this project's reading
standing: project
uses:
  - shared/constants
  - ice/ship_form
  - ice/properties
  - ice/propulsion
  - ice/validity
  - ice/level_ice
  - ice/jeong
  - ice/keinonen
  - ice/brash_channel
  - ice/broken_ice
  - ice/speed_charts
runs_on: ice.propulsion
shared_fields: [power_kw, drive]
for_each: {condition: ice.conditions}

sheet:
  requirement: The intended speed must not exceed the least speed that the methods show the ship can make in this ice.
  main: [speed_low_knots, speed_high_knots]
  columns: [speed_high_knots]

tables:
  validity:
    label: Range of validity
    keys: [parameter]
    columns: [label, low, high]
    rows:
      - [level_thickness, {en: ice thickness h}, 0,  1.5]
      - [brash_thickness, {en: brash thickness h}, 0,  3]
      - [length,          {en: length L},        65, 250]
      - [breadth,         {en: breadth B},       11, 40]
      - [draught,         {en: draught T},       4,  15]

steps:
  knot: {replaces: true, sheet: omit}
  thickness:
    label: Ice thickness
    symbol: h
    unit: m
    clause: input
    detail: true
    formula: condition.thickness_m
  speed:
    label: Intended speed
    symbol: V
    unit: knots
    clause: input
    detail: true
    formula: condition.speed_knots
  velocity:
    label: The same speed in m/s
    symbol: v
    unit: m/s
    detail: true
    formula: speed * knot
  astern:
    hidden: true
    formula: condition.astern

  deciding_speeds:
    label: Speeds that decide
    symbol: V_j
    unit: knots
    detail: true
    sheet: inline
    cases:
      - when: condition.kind == "level" and bow_bends_ice
        formula: "[speed_lindqvist_knots, speed_riska_knots]"
      - when: condition.kind == "level" and steep_bow
        formula: "[steep_bow_low_speed, speed_raked_knots]"
      - when: condition.kind == "level"
        formula: "[speed_riska_knots]"
      - when: condition.kind == "brash_channel"
        formula: "[speed_no_crust_knots, speed_karulina_knots, speed_fsicr_knots]"
      - when: test == null
        formula: "[speed_zuev_knots]"
      - when: speed_tested_knots == null
        formula: "[min(tested_to_knots, top_speed), top_speed]"
      - formula: "[speed_tested_knots]"
  speed_low_knots:
    label: Least attainable speed
    symbol: V_low
    unit: knots
    sheet: worked
    shown_when: speed_low_knots > 0
    cases:
      - when: min(deciding_speeds) == 0
        formula: min(deciding_speeds)
        because: by the lowest estimate the ship cannot move
      - formula: min(deciding_speeds)
  speed_high_knots:
    label: Greatest attainable speed
    symbol: V_high
    unit: knots
    shown_when: speed_high_knots > 0
    formula: max(deciding_speeds)
  riska_bracket:
    replaces: true
    formula: >
      [rework([steep_bow_low_speed, speed_raked_knots], thickness=h) for h in chart_thicknesses if steep_bow]
  out_of_range:
    label: Outside the range of validity
    detail: true
    cases:
      - when: condition.kind == "level"
        formula: outside(record(length, breadth, draught, level_thickness=thickness))
      - when: condition.kind == "brash_channel"
        formula: outside(record(length, breadth, draught, brash_thickness=thickness))
      - formula: "[]"
  thickest_in_range:
    hidden: true
    formula: validity["level_thickness" if condition.kind == "level" else "brash_thickness"].high
  fails_in_thinner_ice:
    hidden: true
    formula: >
      len(out_of_range) > 0 and thickness > thickest_in_range
      and (condition.kind == "brash_channel" or (not condition.escorted and (bow_bends_ice or steep_bow)))
      and rework(len(out_of_range) == 0 and speed > speed_high_knots, thickness=thickest_in_range)
  is_stuck:
    hidden: true
    formula: known(speed_high_knots) and speed_high_knots == 0
  stem_of_60_decides:
    hidden: true
    formula: condition.kind == "level" and steep_bow and steep_bow_low_speed < speed_heavy_knots

  # An estimate is stated to a tenth of a knot, unless that would hide which side of it the intended speed is on.
  stated:
    of: [U]
    hidden: true
    formula: round(U, 1) if abs(U - speed) >= 0.1 else U
  estimate:
    cases:
      - when: speed_high_knots == 0
        text: The intended speed is {speed} knots; by the estimate the ship cannot move.
      - when: stated(speed_low_knots) == stated(speed_high_knots)
        text: The intended speed is {speed} knots; the attainable speed is estimated at {stated(speed_low_knots)} knots.
      - text: >-
          The intended speed is {speed} knots; the attainable speed is estimated at {stated(speed_low_knots)} to
          {stated(speed_high_knots)} knots.
  trials_would_settle:
    text: Ice-tank tests or full-scale trials in this ice would settle it.

require: speed <= speed_low_knots

verdicts:
  - when: astern and condition.kind != "broken"
    verdict: review
    message: The methods for level ice and brash describe a bow, and say nothing of going astern.
    settled_by: "{trials_would_settle}"
  - needs: [thickness, net_thrust, breadth]
  - when: not given(condition.kind)
    verdict: incomplete
    missing: condition.kind
  - include: level_ice
  - include: brash_channel
  - include: broken_ice
  - show: [met, speed_high_knots]
  - when: len(out_of_range) > 0
    verdict: review
    message: "{estimate} The methods do not hold here: {out_of_range}."
    settled_by: "{trials_would_settle}"
  - when: condition.kind == "level" and not bow_bends_ice and not steep_bow
    verdict: review
    message: "{estimate} {lindqvist_left_out} Riska's alone does not decide."
    settled_by: "{trials_would_settle}"
  - when: condition.kind == "broken" and test == null
    verdict: review
    message: "{estimate} That is Zuev's estimate, and in broken ice only a model test decides."
    settled_by: >-
      A test under ice.model_tests in this direction, at {condition.concentration_tenths} tenths and scaled to
      {thickness} m would settle it.
  # This project's guard: the two parts of a reading scale by different densities, and their sum can fall below zero.
  - when: condition.kind == "broken" and known(met) and met and min(test_resistances) < 0
    verdict: review
    message: "{estimate} That rests on a reading which scales to a negative ice resistance, {min(test_resistances)} kN."
    settled_by: Check the test's static_n, its forces and its densities.
  - when: met
    verdict: pass
    message: "{estimate}"
  - when: speed <= speed_high_knots and condition.kind == "broken"
    verdict: review
    message: "{estimate} The model test ends at {tested_to_knots} knots with thrust to spare, and is not extrapolated."
    settled_by: Readings up to the intended speed would settle it.
  - when: speed <= speed_high_knots and condition.kind == "level" and steep_bow
    verdict: review
    message: "{estimate} For this bow the estimate is too wide to tell whether the ship can make it."
    settled_by: "{trials_would_settle}"
  - when: speed <= speed_high_knots
    verdict: review
    message: "{estimate} The methods disagree on whether the ship can make it."
    settled_by: "{trials_would_settle}"
  - when: condition.escorted and condition.kind != "brash_channel"
    verdict: review
    message: "{estimate} The calculation ignores the icebreaker."
    settled_by: Stating the ice in its track as a condition of its own, or trials under escort, would settle it.
  - verdict: fail
    message: "{estimate}"

notes:
  - when: worked(out_of_range) and verdict == "review" and fails_in_thinner_ice
    text: >-
      Do not plan on this speed: the ship cannot make it even in {thickest_in_range} m, the thickest ice that the
      methods cover.
  - when: worked(bow_bends_ice) and not bow_bends_ice and not steep_bow and len(out_of_range) > 0
    text: "{lindqvist_left_out}"
  - when: worked(speed_heavy_knots) and known(steep_bow_low_speed) and is_stuck
    text: "{lindqvist_left_out}"
  - when: worked(speed_low_knots) and known(speed_low_knots) and stem_of_60_decides and not is_stuck
    text: >-
      {lindqvist_left_out} Riska's method gives {stated(speed_riska_knots)} knots. The low figure is Lindqvist's for a
      stem of 60°, since a steeper stem is not taken to do better. The high one is what an icebreaking stem of 30° would
      make.
  - when: worked(speed_heavy_knots) and known(steep_bow_low_speed) and not stem_of_60_decides and not is_stuck
    text: >-
      {lindqvist_left_out} Riska's method gives {stated(speed_riska_knots)} knots. The low figure adds 35 % to its
      resistance, and the high one is what an icebreaking stem of 30° would make.
  - when: worked(speed_low_knots) and known(speed_low_knots)
    text: >-
      This is an early-design estimate for the upper ice waterline, with no snow, ridges or ice pressure. It says
      nothing of whether the hull is strong enough for this speed.
  - when: verdict == "pass" and worked(draught) and not given(ice.hull_form.draught_m)
    text: The upper ice waterline is assumed to be at the ship's draught of {draught} m.
  - when: verdict == "pass" and not given(condition.astern)
    text: The ship is assumed to go ahead.
  - when: verdict == "pass" and condition.kind == "broken" and not given(condition.concentration_tenths)
    text: The concentration is assumed to be {condition.concentration_tenths} tenths.
  - when: verdict == "pass" and condition.kind == "broken" and not given(test.water_density_t_m3)
    text: The density of the tank water is assumed to be {test.water_density_t_m3} t/m³.
  - when: worked(speed_low_knots) and astern and not given(ice.propulsion.astern_thrust_ratio)
    text: Thrust astern is assumed to be {ice.propulsion.astern_thrust_ratio} of that ahead.

not_checked:
  - Snow, ridges and ice under pressure
  - Any waterline but the upper ice waterline
  - Hull strength at this speed, which ice.permissible_speed checks
  - text: The methods of Ionov, Kashtelyan and Maksutov, and those for trimarans
    clause: Rodionov 2.1, 2.5, 2.7, 2.8

levers:
  - vary: condition.speed_knots
  - vary: condition.thickness_m
    when: condition.kind != "broken"

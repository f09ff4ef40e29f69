# The verdicts that the four checks share. Each criterion is also written as a ratio that must be 1 or more.
#
# Straight lines overstate a hollow curve and understate a peak, by several per cent at steps of 10°. So each check is
# worked on the table as given and on a smoothed table, and it passes or fails only if the two agree.
uses: [stability/gz_curve]
authority: statutory
clause: reading of the GZ table
standing: project
runs_on: stability
expects:
  ratios: each criterion as a ratio that must be 1 or more
  misses: a criterion is not met, and a longer table could not change that
  is_cut_short: a criterion is not met, but the table ends before the angle up to which it may be counted
  needed_heel: the angle that the table must reach, °
  reach: the greatest angle at which the steps of the table matter, °, or null if there is none
  results: the criteria in words, each with its result

steps:
  reserve:
    label: Least ratio of a result to its limit
    symbol: K
    sheet: value
    formula: min(ratios) if ratios != [] else null
  is_workable:
    hidden: true
    formula: table_end >= needed_heel
  meets_criteria:
    hidden: true
    formula: is_workable and all(ratio >= 1 for ratio in ratios)
  smooth_is_workable:
    hidden: true
    formula: rework(is_workable, heels=smooth_table.x, gz=smooth_table.y)
  smooth_reserve:
    label: The same on a smooth curve through the points
    symbol: K_s
    sheet: value
    formula: rework(reserve, heels=smooth_table.x, gz=smooth_table.y) if smooth_is_workable else null
  both_tables_miss:
    hidden: true
    formula: misses and smooth_is_workable and rework(misses, heels=smooth_table.x, gz=smooth_table.y)
  both_tables_meet:
    hidden: true
    formula: meets_criteria and rework(meets_criteria, heels=smooth_table.x, gz=smooth_table.y)
  widest_step:
    label: Widest step in the part of the table that is used
    unit: "°"
    sheet: value
    formula: widest_step_below(reach)

  in_effect_from:
    hidden: true
    formula: date("2010-07-01")
  is_existing_ship:
    label: The keel was laid before the criteria took effect
    detail: true
    clause: MSC.267(85)
    standing: text
    formula: given(dates.keel_laid) and dates.keel_laid < in_effect_from
  ship_length:
    hidden: true
    cases:
      - {when: given(stability.load_line_length_m), formula: stability.load_line_length_m}
      - {when: given(hull.length_oa_m), formula: hull.length_oa_m}
      - formula: null
  is_small_ship:
    label: The ship is shorter than the 24 m that the Code covers
    detail: true
    clause: introduction, 1.2
    standing: text
    formula: ship_length != null and ship_length < 24

verdict_lists:
  inputs: []
  figures: []
  doubts: []

verdicts:
  - include: inputs
  - when: not has_table
    verdict: incomplete
    missing: [condition.heel_deg, condition.gz_m]
    message: One column of the GZ table comes from the escort section, and the two columns differ in length.
  - when: table_end < needed_heel
    verdict: incomplete
    missing: condition.gz_m
    message: The GZ table ends at {table_end}°, and the criteria need it to {needed_heel}°.
    settled_by: &longer_table Extend the GZ table to greater angles of heel.
  - include: figures
  - needs: [met, reserve, smooth_reserve, curve_gm]
  - when: reach != null
    needs: widest_step

  - when: both_tables_miss and is_small_ship and not stability.binding
    verdict: review
    message: >-
      The criteria are not met. {results} The Code covers ships of 24 m and more, and this one is {ship_length} m long.
    settled_by: &ask_if_binding >-
      Ask the flag or class whether these criteria apply, and set stability.binding to true if they do.
  - when: both_tables_miss and is_existing_ship and not stability.binding
    verdict: review
    message: The criteria are not met. {results} The keel was laid before they took effect on {in_effect_from}.
    settled_by: *ask_if_binding
  - when: both_tables_miss
    verdict: fail
    message: The criteria are not met. {results}
  - when: is_cut_short
    verdict: incomplete
    missing: condition.gz_m
    message: The GZ table ends at {table_end}°, which is too early to show that the criteria are met. {results}
    settled_by: *longer_table
  - when: not both_tables_meet
    verdict: review
    message: The result depends on how the curve runs between the points of the GZ table. {results}
    settled_by: Give the GZ table in finer steps.
  - when: widest_step > 10
    verdict: review
    message: The GZ table has a step of {widest_step}°, which is too coarse to rely on. {results}
    settled_by: &five_degree_steps Give a point of the GZ table every 5° or less.
  - when: widest_step_below(20) > 5 and any(ratio < 1.1 for ratio in ratios)
    verdict: review
    message: The margin is under 10 %, which steps of {widest_step_below(20)}° below 20° cannot confirm. {results}
    settled_by: *five_degree_steps
  - when: given(condition.gm_m) and curve_gm > 1.25 * gm + 0.3
    verdict: review
    message: The GZ table starts as if GM were {curve_gm} m, but GM is given as {gm} m. {results}
    settled_by: Check that the table holds GZ and not KN, in metres, and for this loading condition.
  - include: doubts
  - verdict: pass
    message: "{results}"

notes:
  - when: worked(both_tables_meet) and not both_tables_meet and smooth_reserve != null
    text: >-
      The least ratio of a result to its limit is {reserve} on straight lines and {smooth_reserve} on a smooth curve.
  - when: verdict == "fail" and reach != null and widest_step > 5
    text: The GZ table has steps of {widest_step}°, and a finer table may change this result.
  - when: verdict != "not_applicable" and takes_from_escort
    text: Figures that this condition leaves out are taken from the escort condition of the same name.

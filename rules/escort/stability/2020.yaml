id: escort.stability
edition: 2020
authority: statutory
title: Stability of a tug while escorting
source: IMO 2008 IS Code, part B (recommendatory), 2.8.1, 2.8.3 and 2.8.4.4, added by MSC.415(97)
clause: "2.8.4.4"
standing: corroborated
uses: [escort/heeling_moment, escort/without_heel_limit, escort/gz_chart]
runs_on: escort
for_each:
  # With neither list in the file, the one finding asks for both.
  condition: >-
    escort.loading_conditions if given(escort.loading_conditions) or given(escort.ratings)
    else missing([escort.loading_conditions, escort.ratings])

sheet:
  requirement: >-
    Under the greatest escort heeling moment, area A must be at least 1.25 times B, area C at least 1.4 times D, and the
    heel at most 15°.
  clause: part B, 2.8.4.4
  main: [heeling_lever, ratio_ab, ratio_cd]
  columns:
    - heeling_moment
    - heeling_lever
    - area_a
    - area_b
    - area_c
    - area_d
    - uncut_heeling_moment
    - uncut_ratio_ab
    - uncut_ratio_cd
    - uncut_equilibrium_heel

steps:
  least_ratio_ab:
    label: Least ratio of A to B
    symbol: k_AB
    detail: true
    formula: 1.25
    sheet: inline
  least_ratio_cd:
    label: Least ratio of C to D
    symbol: k_CD
    detail: true
    formula: 1.40
    sheet: inline
  greatest_heel:
    label: Greatest equilibrium heel
    symbol: φ_max
    unit: "°"
    detail: true
    formula: 15
    sheet: inline
  end_of_a:
    label: Heel at which areas A and B end
    symbol: φ_A
    unit: "°"
    detail: true
    formula: 20
    sheet: inline

  heeling_lever:
    label: Heeling lever, constant with heel
    symbol: l
    unit: m
    clause: "2.8.3"
    formula: heeling_moment / (gravity * condition.displacement_t)
  equilibrium_heel:
    label: Heel at which GZ first reaches the heeling lever
    symbol: φ_e
    unit: "°"
    formula: first(heel for heel in curves.rises(condition.heel_deg, condition.gz_m, heeling_lever, tolerance=1e-9))
    sheet: value
  second_intercept:
    label: Heel at which GZ falls below the heeling lever
    symbol: φ_c
    unit: "°"
    detail: true
    formula: first(heel for heel in curves.falls(condition.heel_deg, condition.gz_m, heeling_lever, tolerance=1e-9))
    sheet: value
  end_of_c: {hidden: true, formula: 40}
  limit_angle:
    label: Heel at which areas C and D end
    symbol: φ_d
    unit: "°"
    cases:
      - {when: second_intercept == null, formula: "min(end_of_c, condition.downflooding_deg)"}
      - formula: min(end_of_c, condition.downflooding_deg, second_intercept)
  has_areas:
    label: The equilibrium heel is below 20°
    detail: true
    formula: equilibrium_heel != null and equilibrium_heel < end_of_a

  gz_integral:
    of: [start, end]
    label: Integral of GZ
    symbol: ∫GZ
    unit: m·°
    sheet: value
    formula: curves.area(condition.heel_deg, condition.gz_m, start, end)
    because: by trapezoids
  # A and C are the whole areas under GZ, not the parts above the heeling lever.
  area_a:
    label: Area under GZ from the equilibrium heel to 20°
    symbol: A
    unit: m·rad
    formula: radians(gz_integral(equilibrium_heel, end_of_a))
  area_b:
    label: Area under the heeling lever from the equilibrium heel to 20°
    symbol: B
    unit: m·rad
    formula: heeling_lever * radians(end_of_a - equilibrium_heel)
  area_c:
    label: Area under GZ from upright to the limit angle
    symbol: C
    unit: m·rad
    formula: radians(gz_integral(0, limit_angle))
  area_d:
    label: Area under the heeling lever from upright to the limit angle
    symbol: D
    unit: m·rad
    formula: heeling_lever * radians(limit_angle)
  ratio_ab:
    label: Ratio of A to B
    symbol: r_AB
    formula: area_a / area_b
  ratio_cd:
    label: Ratio of C to D
    symbol: r_CD
    formula: area_c / area_d
  reserve:
    label: Reserve on the tightest criterion
    symbol: K
    formula: min(ratio_ab / least_ratio_ab, ratio_cd / least_ratio_cd, greatest_heel / equilibrium_heel)
  falls_short:
    label: A criterion is not met
    detail: true
    formula: not has_areas or reserve < 1

  is_existing_ship:
    label: The keel was laid before the section took effect
    detail: true
    clause: "2.8.1"
    standing: text
    formula: given(dates.keel_laid) and dates.keel_laid < date("2020-01-01")
  is_small_ship:
    label: The tug is shorter than the 24 m that the Code covers
    detail: true
    clause: introduction, 1.2
    standing: text
    formula: given(hull.length_oa_m) and hull.length_oa_m < 24
  has_dimensions:
    hidden: true
    formula: given(hull.length_wl_m) and given(hull.breadth_m) and given(hull.depth_m)
  box_displacement:
    label: Displacement of a box of the hull's length, breadth and depth
    symbol: Δ_box
    unit: t
    detail: true
    clause: check of units
    standing: project
    formula: sea_water_density * hull.length_wl_m * hull.breadth_m * hull.depth_m
  widest_step:
    label: Widest step in the part of the curve that is used
    unit: "°"
    detail: true
    clause: quality of the curve
    standing: project
    formula: max(after - before for before, after in pairs(condition.heel_deg) if before < max(end_of_a, limit_angle))

  criteria:
    cases:
      - when: equilibrium_heel == null
        text: GZ never reaches the heeling lever of {heeling_lever} m, so the tug finds no equilibrium.
      - when: not has_areas
        text: The equilibrium heel is {equilibrium_heel}° (at most {greatest_heel}°), which leaves no area A.
      - text: >-
          A/B is {ratio_ab} (at least {least_ratio_ab}), C/D is {ratio_cd} (at least {least_ratio_cd}) and the
          equilibrium heel is {equilibrium_heel}° (at most {greatest_heel}°).
  top_speed:
    cases:
      - when: all(given(rating.speed_knots) for rating in escort.ratings)
        text: the highest rated speed, {max(rating.speed_knots for rating in escort.ratings)} knots
      - text: the highest rated speed

require:
  - {when: has_areas, test: ratio_ab >= least_ratio_ab}
  - {when: has_areas, test: ratio_cd >= least_ratio_cd}
  - equilibrium_heel <= greatest_heel

verdicts:
  - needs: [heeling_lever, condition.heel_deg, condition.gz_m, condition.downflooding_deg]
  - when: condition.heel_deg[-1] < end_of_a
    verdict: incomplete
    missing: condition.gz_m
    message: The GZ curve ends at {condition.heel_deg[-1]}°; it is needed to {end_of_a}° at least.
  - when: heeling_moment < 1
    verdict: review
    message: The model test gives no working drift angle, and so no heeling moment to judge.
    settled_by: Check the coefficients and the GZ curve, or submit the moment.
  - when: has_areas and condition.heel_deg[-1] < limit_angle
    verdict: incomplete
    missing: condition.gz_m
    message: The GZ curve ends at {condition.heel_deg[-1]}°; area C needs it to {limit_angle}°.
  - when: equilibrium_heel != null
    needs: met
  - include: without_heel_limit
  - when: falls_short and is_small_ship
    verdict: review
    message: >-
      The criteria are not met. {criteria} The Code covers ships of 24 m and more, and this tug is {hull.length_oa_m} m
      long.
    settled_by: Ask its flag administration or class society whether the criteria apply.
  - when: falls_short and is_existing_ship
    verdict: review
    message: >-
      The criteria are not met. {criteria} The keel was laid before 2020, so they bind the tug only if it was converted
      for towing after 1 January 2020.
    settled_by: Confirm whether the tug was converted for towing after that date.
  - when: falls_short
    verdict: fail
    message: The criteria are not met. {criteria}
  - when: condition.downflooding_deg < end_of_a
    verdict: review
    message: >-
      The tug floods at {condition.downflooding_deg}°, so area A counts stability that it does not have. {criteria}
    settled_by: Protect the opening, or ask the administration to accept it.
  - when: widest_step > 10
    verdict: review
    message: The GZ curve has a step of {widest_step}°, which is too coarse. {criteria}
    settled_by: Give a point every 10° or less.
  - when: len(short_tables) > 0
    verdict: review
    message: >-
      The model test stops short of 90° of drift ({short_tables}), so it may miss the greatest heeling moment.
      {criteria}
    settled_by: Extend the table or submit that moment.
  - when: len(doubtful_moments) > 0
    verdict: review
    message: >-
      The submitted heeling moment ({doubtful_moments}) is less than the steering force on an arm of {least_arm} m.
      {criteria}
    settled_by: Check that it is in kN·m, not t·m.
  - when: has_dimensions and condition.displacement_t > box_displacement
    verdict: review
    message: >-
      The displacement of {condition.displacement_t} t is more than the {box_displacement} t that a box of the hull's
      length, breadth and depth displaces. {criteria}
    settled_by: Check that it is in tonnes, not kN.
  - verdict: pass
    message: "{criteria}"

notes:
  - when: verdict != "incomplete"
    condition: true
    text: The result holds only up to {top_speed}.
  - when: verdict == "pass" and not has_dimensions
    text: The displacement is taken as declared, since the hull's waterline length, breadth or depth is not given.
  - when: >-
      verdict == "pass"
      and any(given(rating.heeling_moment_knm) and stated_steering(rating) == 0 for rating in escort.ratings)
    text: A submitted heeling moment is taken as declared, since its rating states no steering force to compare it with.

not_checked:
  - text: The general criteria, which stability.general checks
    clause: IS Code, part A, 2.2
  - text: The towing criteria, which stability.towing checks
    clause: "2.8.4.2, 2.8.4.3"
  - text: Freeboard at the stern, which stability.towing checks
    clause: "2.8.6.2"
  - text: Any submitted heeling moment, which is taken as given
    clause: "2.8.3"
  - The GZ curve, which is taken as given

# Each value tried repeats the search over drift angles, so the tug's geometry is left to `shiprules solve`.
levers:
  - {vary: escort.heel_limit_deg, when: given(escort.heel_limit_deg) and len(modelled) > 0}
  - {vary: condition.downflooding_deg, when: has_areas and limit_angle == condition.downflooding_deg}

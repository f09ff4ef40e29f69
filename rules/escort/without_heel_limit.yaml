# The criteria of escort.stability worked a second time, with the heeling moment not cut to the declared heel limit.
# They do not decide the verdict. They show how much a pass depends on the master keeping that limit.
uses: [escort/heeling_moment]
clause: "2.8.4.4"
standing: project
expects:
  condition: the loading condition that is being checked
  criteria: the stability criteria, each with its result
  equilibrium_heel: heel at which GZ first reaches the heeling lever, °
  falls_short: a criterion is not met
  greatest_heel: greatest equilibrium heel, °
  has_areas: the equilibrium heel is below 20°
  limit_angle: heel at which areas C and D end, °
  ratio_ab: ratio of A to B
  ratio_cd: ratio of C to D

steps:
  uncut_heeling_moment:
    label: Heeling moment without the heel limit
    symbol: M_H,0
    unit: kN·m
    clause: "2.8.3"
    formula: max(submitted_moments + [free_moment(rating) for rating in modelled])
  limit_lowers_moment:
    label: The declared heel limit lowers the heeling moment
    clause: "2.8.3"
    detail: true
    formula: any(is_cut(rating) for rating in modelled) and uncut_heeling_moment > heeling_moment
  uncut_equilibrium_heel:
    label: Equilibrium heel without the heel limit
    symbol: φ_e,0
    unit: "°"
    formula: rework(equilibrium_heel, heeling_moment=uncut_heeling_moment)
    sheet: value
  uncut_has_areas:
    hidden: true
    formula: rework(has_areas, heeling_moment=uncut_heeling_moment)
  # A greater lever can pass over a dip in the curve, so area C may end later than it does within the limit.
  uncut_curve_is_short:
    hidden: true
    formula: uncut_has_areas and condition.heel_deg[-1] < rework(limit_angle, heeling_moment=uncut_heeling_moment)
  uncut_ratio_ab:
    label: Ratio of A to B without the heel limit
    symbol: r_AB,0
    formula: rework(ratio_ab, heeling_moment=uncut_heeling_moment)
    sheet: value
  uncut_ratio_cd:
    label: Ratio of C to D without the heel limit
    symbol: r_CD,0
    formula: rework(ratio_cd, heeling_moment=uncut_heeling_moment)
    sheet: value
  uncut_criteria_met:
    label: The criteria are met without the heel limit
    always: true
    formula: not rework(falls_short, heeling_moment=uncut_heeling_moment)

  uncut_outcome:
    cases:
      - when: uncut_curve_is_short
        text: and the GZ curve is too short to check the criteria.
      - when: uncut_criteria_met
        text: and the criteria are met. {rework(criteria, heeling_moment=uncut_heeling_moment)}
      - text: and the criteria are not met. {rework(criteria, heeling_moment=uncut_heeling_moment)}

verdict_lists:
  without_heel_limit:
    - when: limit_lowers_moment
      needs: uncut_equilibrium_heel
    - when: limit_lowers_moment and not uncut_curve_is_short and uncut_has_areas
      needs: [uncut_ratio_ab, uncut_ratio_cd]
    - when: limit_lowers_moment and not uncut_curve_is_short
      needs: uncut_criteria_met

notes:
  - when: worked(uncut_equilibrium_heel) and heeling_moment not in submitted_moments
    text: The declared heel limit sets the equilibrium heel, so that angle shows no margin against {greatest_heel}°.
  - when: worked(uncut_equilibrium_heel)
    text: >-
      Without the heel limit the heeling moment is {uncut_heeling_moment} kN·m instead of {heeling_moment} kN·m,
      {uncut_outcome}
  - when: >-
      worked(uncut_equilibrium_heel)
      and any(rating.model.drift_deg[-1] < 90 and not given(rating.heeling_moment_knm) for rating in modelled)
    text: A model test stops short of 90° of drift, so the moment without the limit may be greater still.

id: escort.steering_force
edition: 2013
title: Steering and braking force of an escort tug
# The paper scales the model and balances the forces. It does not say how the greatest force is found.
clause: search over drift angles
standing: project
uses: [escort/paper, escort/model_tests, escort/equilibrium]
runs_on: escort
for_each: {rating: escort.ratings}

sheet:
  requirement: The tug must be able to hold each steering or braking force that is claimed for it at this speed.
  main: [steering_force, braking_force, towline_force]
  columns:
    - drift_angle
    - steering_force
    - towline_angle
    - towline_force
    - thrust
    - heeling_moment
    - moment_limit
    - hull_lift
    - heeling_angle
    - greatest_heeling_moment
  symbols:
    trial.steering_force_kn: FS_trial
    trial.braking_force_kn: FB_trial
    steering_force_kn: FS_claim
    braking_force_kn: FB_claim
    towline_design_force_kn: T_max

steps:
  evidence:
    label: What the rating rests on
    clause: introduction
    standing: paper
    cases:
      - {when: given(rating.trial), formula: '"trial"'}
      - {when: given(rating.model), formula: '"model"'}
      - formula: missing([rating.model, rating.trial])
  credited:
    of: [measured]
    label: Trial force, up to the winch setting
    symbol: F_trial
    unit: kN
    clause: &trials full-scale trials
    cases:
      - when: given(escort.towline_design_force_kn)
        formula: min(measured, escort.towline_design_force_kn)
      - formula: measured

  moment_limit:
    label: Heeling moment that every loading condition bears
    symbol: M_lim
    unit: kN·m
    formula: min(righting_moment(load) for load in escort.loading_conditions)
  usable:
    of: [beta]
    label: The angle can be held within the heel limit
    formula: reachable(beta) and heeling(beta) <= moment_limit
  angles:
    label: Drift angles tried
    unit: "°"
    detail: true
    needs: model_is_whole(rating)
    formula: grid(rating.model.drift_deg[0], rating.model.drift_deg[-1], 0.1)
  taut_angle:
    label: First angle at which the towline pulls
    symbol: β_0
    unit: "°"
    detail: true
    formula: first(beta for beta in angles if towline_y(beta) >= 0)
  # The tug swings out through every angle in turn, so it cannot work beyond one that it cannot hold.
  barred_angle:
    label: First angle from there that is not usable
    symbol: β_1
    unit: "°"
    detail: true
    formula: first(beta for beta in angles if taut_angle != null and beta >= taut_angle and not usable(beta))
  run:
    label: Working range of drift angles
    unit: "°"
    detail: true
    cases:
      - {when: taut_angle == null, formula: "[]"}
      - when: barred_angle == null
        formula: "[beta for beta in angles if beta >= taut_angle]"
      - formula: "[beta for beta in angles if taut_angle <= beta < barred_angle]"

  drift_angle:
    label: Drift angle of the greatest steering force
    symbol: β_S
    unit: "°"
    formula: where_greatest(steering(beta, least_pull(beta)) for beta in run)
    sheet: value
    because: &tried the best of the usable angles in steps of 0.1°
  steering_force:
    label: Steering force
    symbol: FS_max
    unit: kN
    cases:
      - {when: evidence == "trial", formula: credited(rating.trial.steering_force_kn), clause: *trials}
      - {when: drift_angle == null, formula: 0, because: &no_angle no drift angle can be held}
      - formula: steering(drift_angle, least_pull(drift_angle))
  attendant_braking:
    label: Braking force at that angle
    symbol: FB_S
    unit: kN
    detail: true
    formula: braking(drift_angle, least_pull(drift_angle))
  towline_angle:
    label: Towline angle from the course
    symbol: α
    unit: "°"
    clause: &components eq. 2
    standing: paper
    formula: atan2(steering_force, attendant_braking)
  towline_force:
    label: Towline force
    symbol: T
    unit: kN
    clause: *components
    standing: paper
    formula: hypot(steering_force, attendant_braking)
  thrust:
    label: Thrust in use
    symbol: P_S
    unit: kN
    clause: eq. 1
    standing: paper
    formula: hypot(hull_x(drift_angle) + least_pull(drift_angle), thrust_y(drift_angle))
  heeling_moment:
    label: Heeling moment at the greatest steering force
    symbol: M_S
    unit: kN·m
    formula: heeling(drift_angle)

  braking_angle:
    label: Drift angle of the greatest braking force
    symbol: β_B
    unit: "°"
    detail: true
    formula: where_greatest(braking(beta, greatest_pull(beta)) for beta in run)
    sheet: value
    because: *tried
  braking_force:
    label: Braking force
    symbol: FB_max
    unit: kN
    cases:
      - {when: evidence == "trial", formula: credited(rating.trial.braking_force_kn), clause: *trials}
      - {when: braking_angle == null, formula: 0, because: *no_angle}
      - formula: braking(braking_angle, greatest_pull(braking_angle))

  # For escort.stability, which would otherwise repeat the search in every loading condition.
  heeling_angle:
    label: Reachable angle that heels the tug most
    symbol: β_H
    unit: "°"
    detail: true
    formula: where_greatest(heeling(beta) for beta in angles if reachable(beta))
    sheet: value
    because: tried in steps of 0.1°
  greatest_heeling_moment:
    label: Greatest heeling moment with no limit on heel
    symbol: M_max
    unit: kN·m
    cases:
      - {when: heeling_angle == null, formula: 0, because: *no_angle}
      - formula: heeling(heeling_angle)
        because: eq. 3 at a drift angle of {heeling_angle}°
    sheet: value

  has_claim:
    label: A force is claimed
    detail: true
    clause: submission
    formula: given(rating.steering_force_kn) or given(rating.braking_force_kn)
  obstacle:
    cases:
      - when: reachable(barred_angle)
        text: the heel exceeds {heel_limit}°
      - when: towline_y(barred_angle) < 0
        text: the towline goes slack
      - text: the thrust or the design towline force runs out

require:
  - {when: given(rating.steering_force_kn), test: steering_force >= rating.steering_force_kn}
  - {when: given(rating.braking_force_kn), test: braking_force >= rating.braking_force_kn}

verdicts:
  - needs: [rating.speed_knots, evidence]
  - when: evidence == "model"
    needs: [reference_force, hull_lift, moment_limit]
  - needs: steering_force
  - when: worked(drift_angle) and drift_angle != null
    needs: [towline_angle, towline_force, thrust, heeling_moment]
  - when: evidence == "model" or given(rating.trial.braking_force_kn) or given(rating.braking_force_kn)
    needs: braking_force
  - when: evidence == "model"
    needs: greatest_heeling_moment
  - when: not has_claim and steering_force < 1
    verdict: review
    figure: steering_force
    message: The model test gives no drift angle at which the tug can steer.
    settled_by: >-
      Check the signs of the coefficients and the positions of the tow point and the thrusters, or submit a trial.
  - when: not has_claim
    verdict: info
    figure: steering_force
    message: The steering force at {rating.speed_knots} knots is {steering_force} kN; no force is claimed.

notes:
  - when: evidence == "trial" and worked(steering_force)
    text: The forces come from a full-scale trial.
  - when: >-
      (given(rating.trial.steering_force_kn) and rating.trial.steering_force_kn > steering_force)
      or (given(rating.trial.braking_force_kn) and rating.trial.braking_force_kn > braking_force)
    text: A measured force counts only up to {escort.towline_design_force_kn} kN, at which the winch pays out.
  - when: worked(barred_angle) and barred_angle != null
    text: At a drift angle of {barred_angle}° {obstacle}, so no greater angle counts.
  - when: verdict in ["pass", "info"] and evidence == "trial" and not given(escort.towline_design_force_kn)
    text: No design towline force is given, so the winch is assumed to hold the measured forces.
  - when: verdict == "pass" and not given(rating.steering_force_kn)
    text: No steering force is claimed.
  - when: verdict == "pass" and not given(rating.braking_force_kn)
    text: No braking force is claimed.
  - when: verdict != "incomplete" and evidence == "model" and not given(escort.heel_limit_deg)
    text: No heel limit is declared, so the forces are those within the default of {heel_limit}°.
  - when: evidence == "model"
    condition: true
    text: "{model_caveat}"

not_checked:
  - Waves, wind and the ship's wake
  - How the model test or the trial was carried out

levers:
  - {vary: rating.steering_force_kn, when: given(rating.steering_force_kn)}
  - {vary: rating.braking_force_kn, when: given(rating.braking_force_kn)}

charts:
  - title: Escort forces against drift angle at {rating.speed_knots} knots
    when: evidence == "model"
    x: {label: Drift angle, unit: "°"}
    y: {label: Force, unit: kN}
    series:
      - kind: line
        label: Steering force
        style: bold
        x: run
        y: "[steering(beta, least_pull(beta)) for beta in run]"
      - kind: line
        label: Braking force
        x: run
        y: "[braking(beta, greatest_pull(beta)) for beta in run]"
      - kind: line
        label: Lift of the bare hull
        style: thin
        tone: '"muted"'
        x: rating.model.drift_deg
        y: "[lift(beta) for beta in rating.model.drift_deg]"
      - kind: hline
        label: Claimed steering force
        style: dashed
        y: rating.steering_force_kn
      - kind: hline
        label: Claimed braking force
        style: dotted
        y: rating.braking_force_kn
      - kind: points
        label: Greatest steering force
        x: drift_angle
        y: steering_force
        tone: verdict

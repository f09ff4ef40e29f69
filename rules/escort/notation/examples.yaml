# The trial forces are those of the paper's table; everything else is illustrative.
as_of: 2026-06-01
vessels:
  tried:
    hull: {length_wl_m: 30}
    escort:
      towline_design_force_kn: 1000
      towline_breaking_kn: 2800
      ratings:
        - {name: Slow, speed_knots: 8, heeling_moment_knm: 3000, trial: {steering_force_kn: 630}}
        - {name: Fast, speed_knots: 10, heeling_moment_knm: 3400, trial: {steering_force_kn: 770}}
      loading_conditions:
        - name: Full
          displacement_t: 1000
          heel_deg: [0, 10, 20, 30, 40]
          gz_m: [0, 0.4, 0.8, 1.2, 1.6]
          downflooding_deg: 45
      # Used only where an example gives a rating a model test.
      lateral_area_m2: 115
      tow_point_x_m: 9
      tow_point_z_m: 6.6
      thruster_x_m: -12.5
      thruster_z_m: 1.2
      lateral_force_z_m: 2.3

examples:
  - name: trials at both speeds support the final notation
    expect:
      verdict: pass
      values: {steering_force_8: 630, steering_force_10: 770, notation: Escort tug, stage: final}
      says: ["Stage supported: final", 630 kN, 770 kN, Only a class society grants a notation]
  - name: one of the two speeds is enough
    change: {"escort.ratings[0].speed_knots": 7.9}
    expect: {verdict: pass, values: {steering_force_8: null, steering_force_10: 770, stage: final}}
  - name: with neither speed a person must decide
    change: {"escort.ratings[0].speed_knots": 8.1, "escort.ratings[1].speed_knots": 9.9}
    expect: {verdict: review, values: {notation: null, stage: null}, says: No rating is at 8 or 10 knots}

  - name: a model test supports the preliminary notation
    change:
      escort.stage: preliminary
      escort.ratings[0].trial: null
      escort.ratings[0].thrust_kn: 330
      escort.ratings[0].model: &model
        drift_deg: [10, 20, 30]
        c_steering: [0.2, 0.35, 0.45]
        c_braking: [0.06, 0.15, 0.27]
        c_moment: [0.04, 0.08, 0.1]
    expect: {verdict: pass, values: {notation: Escort tug, stage: preliminary}}
  - name: the final notation needs a trial at each speed that counts
    change: {"escort.ratings[0].trial": null, "escort.ratings[0].thrust_kn": 330, "escort.ratings[0].model": *model}
    expect: {verdict: incomplete, missing: ["escort.ratings[0].trial"], values: {stage: preliminary}}
  - name: a rating at another speed needs no trial
    change:
      escort.ratings[2]: {name: Other, speed_knots: 6, thrust_kn: 330, heeling_moment_knm: 2000, model: *model}
    expect: {verdict: pass, values: {stage: final}}

  - name: flooding just beyond 30° supports the notation
    change: {"escort.loading_conditions[0].downflooding_deg": 30.1}
    expect: {verdict: pass, values: {notation: Escort tug}}
  - name: flooding at 30° needs a person, although the escort criteria are met
    change: {"escort.loading_conditions[0].downflooding_deg": 30}
    expect: {verdict: review, values: {notation: null, stage: null}, says: floods at 30° or less (Full)}
  - name: early flooding is named beside another reason for review
    change:
      escort.loading_conditions[0].downflooding_deg: 30
      escort.towline_factor: 2.2
      escort.towline_breaking_kn: 2300
    expect: {verdict: review, says: [escort.towline, floods at 30° or less (Full)]}

  - name: a notation that depends on the heel limit says so
    change:
      escort.stage: preliminary
      escort.heel_limit_deg: 9
      escort.ratings:
        - name: Fast
          speed_knots: 10
          thrust_kn: 270
          model:
            drift_deg:  [0,    15,   30,   45,    60,   75,   90]
            c_steering: [0,    0.26, 0.44, 0.474, 0.39, 0.21, 0]
            c_braking:  [0.04, 0.10, 0.28, 0.53,  0.77, 0.93, 0.99]
            c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]
      escort.loading_conditions[0].displacement_t: 650
    expect: {verdict: pass, says: [declared heel limit of 9°, stability criteria are not met (Full)]}

  - name: a failed check fails the notation, even with an input missing
    change: {"escort.ratings[1].steering_force_kn": 800, escort.towline_breaking_kn: null}
    expect: {verdict: fail, values: {notation: null, stage: null}, says: escort.steering_force (Fast)}
  - name: a check left to a person leaves the notation to one
    change: {escort.towline_factor: 2.2, escort.towline_breaking_kn: 2300}
    expect: {verdict: review, values: {notation: null}, says: escort.towline}
  - name: what the checks lack is passed on
    change: {escort.ratings: null, escort.towline_breaking_kn: null}
    expect: {verdict: incomplete, missing: [escort.ratings, escort.towline_breaking_kn]}
  - name: a tug with no loading conditions is asked for them
    change: {escort.loading_conditions: null}
    expect: {verdict: incomplete, missing: [escort.loading_conditions]}

# The heeling moment from a model test. The tug is illustrative, and its table stops at 45° of drift.
as_of: 2026-06-01
vessels:
  modelled:
    hull: {length_wl_m: 32}
    escort:
      lateral_area_m2: 115
      tow_point_x_m: 9
      tow_point_z_m: 6.6
      thruster_x_m: -12.5
      thruster_z_m: 1.2
      lateral_force_z_m: 2.3
      towline_design_force_kn: 1000
      ratings:
        - name: Escorting
          speed_knots: 8
          thrust_kn: 330
          model:
            drift_deg:  [0,    15,   30,   45]
            c_steering: [0,    0.26, 0.45, 0.491]
            c_braking:  [0.03, 0.09, 0.27, 0.52]
            c_moment:   [0,    0.06, 0.10, 0.11]
      loading_conditions:
        - name: Full
          displacement_t: 850
          heel_deg: [0, 5,    10,   15,   20,   25,   30,   35,   40,   50]
          gz_m:     [0, 0.22, 0.44, 0.63, 0.76, 0.83, 0.85, 0.82, 0.76, 0.58]
          downflooding_deg: 48

examples:
  - name: a table that stops short of 90° needs a person
    expect: {verdict: review, values: {heeling_moment: [2338.08, 0.01]}, says: [stops short, preliminary]}
  - name: a heel limit that is never met does not excuse a short table
    change: {escort.heel_limit_deg: 12}
    expect: {verdict: review, values: {heeling_moment: [2338.08, 0.01]}}
  # 9.81 · 850 · 0.22
  - name: a heel limit that cuts the moment excuses a short table
    change: {escort.heel_limit_deg: 5}
    expect:
      verdict: pass
      values:
        heeling_moment: 1834.47
        equilibrium_heel: 5
        uncut_heeling_moment: [2338.08, 0.01]
        uncut_equilibrium_heel: [6.3727, 0.0002]
        uncut_ratio_ab: [1.9514, 0.0001]
        uncut_ratio_cd: [2.1978, 0.0001]
        uncut_criteria_met: true
      says: [heel limit of 5°, and the criteria are met, may be greater still]
  - name: a submitted moment excuses a short table, and the greater moment is taken
    change: {"escort.ratings[0].heeling_moment_knm": 2000}
    expect: {verdict: pass, values: {heeling_moment: [2338.08, 0.01], reserve: [1.56116, 0.00001]}}
  - name: a heel limit never cuts a submitted moment
    change: {escort.heel_limit_deg: 5, "escort.ratings[0].heeling_moment_knm": 4000}
    expect: {verdict: fail, values: {heeling_moment: 4000}}

  - name: with no declared heel limit the tug is not held to 10°
    change:
      escort.ratings[0]: &ten_knots
        name: Escorting
        speed_knots: 10
        thrust_kn: 270
        model:
          drift_deg:  [0,    15,   30,   45,    60,   75,   90]
          c_steering: [0,    0.26, 0.44, 0.474, 0.39, 0.21, 0]
          c_braking:  [0.04, 0.10, 0.28, 0.53,  0.77, 0.93, 0.99]
          c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]
    expect:
      verdict: fail
      values: {heeling_moment: [3719.95, 0.01], equilibrium_heel: [10.161, 0.001], reserve: [0.986688, 0.000001]}
  - name: a pass that depends on the heel limit gives the result without it too
    change: {"escort.ratings[0]": *ten_knots, escort.heel_limit_deg: 9}
    expect:
      verdict: pass
      values:
        heeling_moment: [3302.05, 0.01]
        equilibrium_heel: 9
        uncut_heeling_moment: [3719.95, 0.01]
        uncut_equilibrium_heel: [10.161, 0.001]
        uncut_ratio_ab: [1.3849, 0.0001]
        uncut_ratio_cd: [1.3814, 0.0001]
        uncut_criteria_met: false
      says:
        - on condition that the tug is kept within the declared heel limit of 9°
        - no margin against 15°
        - 3720 kN·m instead of 3302 kN·m, and the criteria are not met
  # Without the limit the lever is 2338.08 / (9.81 · 850) = 0.2804 m.
  - name: a tug that would capsize without its heel limit is told so
    change:
      escort.heel_limit_deg: 5
      escort.loading_conditions[0].gz_m: [0, 0.1, 0.2, 0.25, 0.26, 0.27, 0.27, 0.27, 0.26, 0.2]
    expect: {verdict: pass, values: {uncut_equilibrium_heel: null, uncut_criteria_met: false}, says: no equilibrium}
  - name: a curve that is too short only without the heel limit still gives a verdict
    change:
      escort.heel_limit_deg: 5
      escort.loading_conditions[0].heel_deg: [0, 5, 8, 12, 20, 25]
      escort.loading_conditions[0].gz_m: [0, 0.22, 0.2, 0.4, 0.7, 0.8]
    expect: {verdict: fail, values: {limit_angle: 5, uncut_criteria_met: null}, says: too short to check}
  - name: a model test with no working angle needs a person
    change: {"escort.ratings[0].model.c_moment": [0, -0.2, -0.3, -0.35]}
    expect: {verdict: review, says: no working drift angle}

  - name: another loading condition's gaps do not hold this one up
    change: {escort.heel_limit_deg: 5, "escort.loading_conditions[1]": {name: Light}}
    expect:
      - {subject: Full, verdict: pass}
      - {subject: Light, verdict: incomplete, missing: ["escort.loading_conditions[1].displacement_t"]}
  - name: a rating with a trial must submit its moment
    change: {"escort.ratings[0].trial": {steering_force_kn: 630}}
    expect: {verdict: incomplete, missing: ["escort.ratings[0].heeling_moment_knm"]}
  - name: a model test names all that it lacks at once
    change: {escort.tow_point_z_m: null, "escort.ratings[0].speed_knots": null}
    expect: {verdict: incomplete, missing: [escort.tow_point_z_m, "escort.ratings[0].speed_knots"]}

# Every tug, coefficient and curve here is illustrative. Only the figures marked `published` come from a source.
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
        - name: 8 knots
          speed_knots: 8
          thrust_kn: 330
          model:
            drift_deg:  [0,    15,   30,   45,    60,   75,   90]
            c_steering: [0,    0.26, 0.45, 0.491, 0.40, 0.22, 0]
            c_braking:  [0.03, 0.09, 0.27, 0.52,  0.76, 0.92, 0.98]
            c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]
      loading_conditions:
        - {name: Full, displacement_t: 850, heel_deg: [0, 5, 10, 15], gz_m: [0, 0.22, 0.44, 0.63]}
  tried:
    escort: {ratings: [{name: 8 knots, speed_knots: 8, trial: {steering_force_kn: 630}}]}

examples:
  - name: the paper's trial forces meet one illustrative claim and miss the other
    origin: published
    source: Nekrasov et al., ONMU Herald 1 (37), 2013, table of section 6
    vessel:
      escort:
        ratings:
          - {name: 8 knots, speed_knots: 8, steering_force_kn: 600, trial: {steering_force_kn: 630}}
          - {name: 10 knots, speed_knots: 10, steering_force_kn: 800, trial: {steering_force_kn: 770}}
    expect:
      - {subject: 8 knots, verdict: pass, values: {evidence: trial, steering_force: 630}}
      - {subject: 10 knots, verdict: fail, values: {evidence: trial, steering_force: 770}}

  - name: a claim equal to the trial force passes
    vessel: tried
    change: {"escort.ratings[0].steering_force_kn": 630}
    expect: {verdict: pass, actual: 630, limit: 630, says: [full-scale trial, winch is assumed to hold]}
  - name: a claim just above the trial force fails
    vessel: tried
    change: {"escort.ratings[0].steering_force_kn": 630.1}
    expect: {verdict: fail}
  - name: trial forces count only up to the load at which the winch pays out
    vessel: tried
    change: {escort.towline_design_force_kn: 600, "escort.ratings[0].trial.braking_force_kn": 900}
    expect: {verdict: info, values: {steering_force: 600, braking_force: 600}, says: only up to 600 kN}
  - name: a trial overrides a more favourable model test
    change: {"escort.ratings[0].steering_force_kn": 520, "escort.ratings[0].trial": {steering_force_kn: 500}}
    expect: {verdict: fail, values: {evidence: trial, steering_force: 500}}

  - name: with no claim the forces are for information
    expect:
      verdict: info
      actual: [607.312, 0.001]
      values:
        evidence: model
        reference_force: [998.271, 0.001]
        hull_lift: [490.151, 0.001]
        moment_limit: [3668.94, 0.01]
        steering_force: [607.312, 0.001]
        braking_force: [684.672, 0.001]
        drift_angle: 45
        towline_angle: [70.8748, 0.0001]
        towline_force: [642.79, 0.01]
        thrust: 330
        heeling_moment: [2338.08, 0.01]
        greatest_heeling_moment: [2469.36, 0.01]
      says: [preliminary, one draught]
  - name: a claim just below the modelled force passes
    change: {"escort.ratings[0].steering_force_kn": 607.3}
    expect: {verdict: pass, says: [default of 10°, No braking force is claimed]}
  - name: a braking claim alone is checked alone
    change: {"escort.ratings[0].braking_force_kn": 684}
    expect: {verdict: pass, limit: 684, says: No steering force is claimed}
  - name: a claim just above the modelled force fails
    change: {"escort.ratings[0].steering_force_kn": 607.4}
    expect: {verdict: fail}
  - name: of two claims the less well supported is reported
    change: {"escort.ratings[0].steering_force_kn": 500, "escort.ratings[0].braking_force_kn": 700}
    expect: {verdict: fail, actual: [684.672, 0.001], limit: 700}

  - name: weak thrusters end the search early
    change: {"escort.ratings[0].thrust_kn": 60}
    expect:
      verdict: info
      values: {steering_force: [355.125, 0.001], braking_force: [210.356, 0.001], drift_angle: 26.5, thrust: 60}
      says: the thrust or the design towline force runs out
  - name: the winch setting caps the towline force
    change: {escort.towline_design_force_kn: 600}
    expect:
      verdict: info
      values: {steering_force: [588.462, 0.001], braking_force: [563.369, 0.001], towline_force: [599.805, 0.001]}
  - name: the lighter loading condition sets the heel that may be used
    change:
      escort.heel_limit_deg: 8
      escort.loading_conditions[1]: {name: Light, displacement_t: 760, heel_deg: [0, 5, 10], gz_m: [0, 0.21, 0.42]}
      escort.ratings[0].speed_knots: 10
      escort.ratings[0].thrust_kn: 270
      escort.ratings[0].model.c_steering: [0, 0.26, 0.44, 0.474, 0.39, 0.21, 0]
      escort.ratings[0].model.c_braking: [0.04, 0.10, 0.28, 0.53, 0.77, 0.93, 0.99]
    expect:
      verdict: info
      values:
        hull_lift: [739.345, 0.001]
        moment_limit: [2505.08, 0.01]
        steering_force: [630.198, 0.001]
        drift_angle: 25.3
        greatest_heeling_moment: [3719.95, 0.01]
      says: the heel exceeds 8°
  # 9.81 · 850 · 0.26
  - name: a GZ curve that ends before the heel limit is not extended
    change: {"escort.loading_conditions[0].heel_deg": [0, 3, 6], "escort.loading_conditions[0].gz_m": [0, 0.13, 0.26]}
    expect: {verdict: info, values: {moment_limit: 2168.01}}
  - name: a table that ends at 30° is not extended, and the towline stays abaft the beam
    change:
      escort.ratings[0].model:
        drift_deg: [10, 20, 30]
        c_steering: [0.2, 0.35, 0.45]
        c_braking: [0.06, 0.15, 0.27]
        c_moment: [0.04, 0.08, 0.1]
    expect:
      verdict: info
      values:
        drift_angle: 30
        steering_force: [523.215, 0.001]
        braking_force: [513.345, 0.001]
        towline_angle: 90
        thrust: [279.505, 0.001]
        heeling_moment: [1870.65, 0.01]
  - name: a powerful tug works up to 90° of drift
    change: {"escort.ratings[0].thrust_kn": 900, escort.towline_design_force_kn: 1500}
    expect: {verdict: info, values: {steering_force: [1041.56, 0.01], braking_force: [954.886, 0.001], drift_angle: 60}}
  - name: the search starts where the towline first pulls
    change: {"escort.ratings[0].model.c_moment[0]": -0.05}
    expect: {verdict: info, values: {steering_force: [607.312, 0.001]}}
  - name: the tug cannot jump over angles at which the towline is slack
    change: {"escort.ratings[0].thrust_kn": 900, "escort.ratings[0].model.c_moment[2]": -0.3}
    expect:
      verdict: info
      values: {steering_force: [257.191, 0.001], drift_angle: 15, greatest_heeling_moment: [2469.36, 0.01]}
      says: goes slack
  - name: a towline that never pulls needs a person
    change: {"escort.ratings[0].model.c_moment": [-0.1, -0.2, -0.3, -0.35, -0.4, -0.4, -0.45]}
    expect: {verdict: review, values: {steering_force: 0, braking_force: 0, drift_angle: null}, says: no drift angle}
  - name: a towline that never pulls fails a claim
    change:
      escort.ratings[0].model.c_moment: [-0.1, -0.2, -0.3, -0.35, -0.4, -0.4, -0.45]
      escort.ratings[0].braking_force_kn: 20
    expect: {verdict: fail, actual: 0, limit: 20}

  - name: a rating with no evidence names both kinds
    change: {"escort.ratings[0].model": null}
    expect: {verdict: incomplete, missing: ["escort.ratings[0].model", "escort.ratings[0].trial"]}
  - name: a braking claim needs a measured braking force, whatever becomes of the steering claim
    vessel: tried
    change: {"escort.ratings[0].braking_force_kn": 500, "escort.ratings[0].steering_force_kn": 700}
    expect: {verdict: incomplete, missing: ["escort.ratings[0].trial.braking_force_kn"]}
  - name: a model test names all that it lacks at once
    change: {hull: null, "escort.ratings[0].thrust_kn": null, escort.loading_conditions: null}
    expect: {verdict: incomplete, missing: [hull.length_wl_m, "escort.ratings[0].thrust_kn", escort.loading_conditions]}
  - name: a tug with no ratings is incomplete
    change: {escort.ratings: null}
    expect: {verdict: incomplete, missing: [escort.ratings]}

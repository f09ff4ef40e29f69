# The ends of the search. The tug is that of examples.yaml; some changes are far from any real tug, to reach an edge.
as_of: 2026-06-01
examples:
  - name: a heel limit of 1° ends the search before the table's second angle
    vessel: modelled
    change: {escort.heel_limit_deg: 1}
    expect:
      verdict: info
      values: {drift_angle: 5.3, steering_force: [87.709, 0.001], braking_force: [378.783, 0.001]}
  - name: below 1° of drift the towline still may not cross the ship's track
    vessel: modelled
    change:
      escort.towline_design_force_kn: 5000
      escort.ratings[0].thrust_kn: 3000
      escort.loading_conditions[0].gz_m: [0, 0.003, 0.006, 0.009]
    expect: {verdict: info, values: {drift_angle: 0.7, braking_force: [3029.948, 0.001]}}
  # Across the tug the towline would carry -0.99 kN at 0.8°, and carries 0.74 kN at 0.9°.
  - name: a towline that is only just slack does not start the search
    vessel: modelled
    change: {"escort.ratings[0].model.c_moment[0]": -0.01}
    expect: {verdict: info, values: {steering_force: [607.312, 0.001]}}
  - name: a steering force above 1 kN is reported
    vessel: modelled
    change:
      escort.ratings[0].model:
        {drift_deg: [0, 30, 60], c_steering: [0, 0, 0], c_braking: [0, 0, 0], c_moment: [0, 0.0003, 0.0005]}
    expect: {verdict: info, values: {drift_angle: 60, steering_force: [1.4858, 0.0001]}}
  - name: a steering force below 1 kN needs a person
    vessel: modelled
    change:
      escort.ratings[0].model:
        {drift_deg: [0, 30, 60], c_steering: [0, 0, 0], c_braking: [0, 0, 0], c_moment: [0, 0.0001, 0.0002]}
    expect: {verdict: review, values: {steering_force: [0.5943, 0.0001]}}

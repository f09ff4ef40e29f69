# The tugs are those of the other example files. On `straight`, the heeling lever is 0.4 m.
as_of: 2026-06-01
examples:
  - name: a model table that reaches 90° passes
    vessel: modelled
    change:
      escort.ratings[0].model: &whole_table
        drift_deg:  [0,    15,   30,   45,    60,   75,   90]
        c_steering: [0,    0.26, 0.45, 0.491, 0.40, 0.22, 0]
        c_braking:  [0.03, 0.09, 0.27, 0.52,  0.76, 0.92, 0.98]
        c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]
    expect: {verdict: pass, values: {heeling_moment: [2469.36, 0.01]}}
  - name: a model table that stops at 89.5° needs a person
    vessel: modelled
    change: {"escort.ratings[0].model": *whole_table, "escort.ratings[0].model.drift_deg[6]": 89.5}
    expect: {verdict: review, says: stops short}
  - name: a heeling moment above 1 kN·m is judged
    vessel: modelled
    change:
      escort.ratings[0].model:
        {drift_deg: [0, 30, 60], c_steering: [0, 0, 0], c_braking: [0, 0, 0], c_moment: [0, 0.0001, 0.0002]}
    expect: {verdict: review, values: {heeling_moment: [1.6047, 0.0001]}, says: stops short}
  # 9.81 · 850 · 0.05
  - name: the largest GZ up to the heel limit is sought from upright
    vessel: modelled
    change:
      escort.heel_limit_deg: 1
      escort.loading_conditions[0].heel_deg: [0, 0.5, 1, 10, 20, 30, 40]
      escort.loading_conditions[0].gz_m: [0, 0.05, 0.04, 0.44, 0.76, 0.85, 0.76]
    expect: {verdict: fail, values: {heeling_moment: 416.925}}

  - name: GZ within 1e-9 m of the lever has reached it
    vessel: straight
    change: {"escort.loading_conditions[0].gz_m": [0, 0.3999999993, 0.3, 1.2, 1.6]}
    expect: {verdict: fail, values: {equilibrium_heel: 10}}
  # 20 + 10 · (0.4 - 0.3) / (1.2 - 0.3)
  - name: GZ more than 1e-9 m short of the lever has not reached it
    vessel: straight
    change: {"escort.loading_conditions[0].gz_m": [0, 0.3999999983, 0.3, 1.2, 1.6]}
    expect: {verdict: fail, values: {equilibrium_heel: [21.111, 0.001]}}
  - name: GZ that dips less than 1e-9 m under the lever has not fallen below it
    vessel: straight
    change: {"escort.loading_conditions[0].gz_m": [0, 0.4, 0.8, 0.3999999993, 1.6]}
    expect: {verdict: pass, values: {limit_angle: 40}}
  - name: GZ that dips more than 1e-9 m under the lever has fallen below it
    vessel: straight
    change: {"escort.loading_conditions[0].gz_m": [0, 0.4, 0.8, 0.3999999983, 1.6]}
    expect: {verdict: fail, values: {limit_angle: [30, 0.001]}}

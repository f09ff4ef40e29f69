# The vessels are invented. The expected figures were worked by a separate script, written from the formulas.
as_of: 2026-06-01
vessels:
  tug:
    ship_type: tug
    hull: {length_bp_m: 26, length_wl_m: 27, breadth_m: 10.4, depth_m: 4.8}
    stability:
      load_line_length_m: 26.2
      towing:
        bollard_pull_kn: 540
        arrangement: asd_stern
        tow_point_z_m: 6.1
        thruster_z_m: 1
        tow_point_from_ap_m: 9.5
        tow_point_to_thruster_m: 6
      loading_conditions:
        - name: Arrival
          displacement_t: 510
          draught_m: 3.35
          kg_m: 4.2
          gm_m: 1.75
          heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
          gz_m: [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668, 0.657, 0.618, 0.556, 0.476, 0.382, 0.278]
          downflooding_deg: 52
          deck_edge_deg: 15.6
          windage_area_m2: 114
          windage_lever_m: 4.6
          lateral_area_m2: 79
          stern_freeboard_m: 1.25
examples:
  - name: an azimuth tug meets the towing criteria
    expect:
      verdict: pass
      values:
        thrust_factor: [0.7323, 0.00001]
        c1: [0.74308, 0.00001]
        deck_angle: [15.581, 0.001]
        self_tripping_lever: [0.4031, 0.00001]
        tow_tripping_lever: [0.17575, 0.00001]
        self_tripping_heel: [12.879, 0.001]
        tow_tripping_heel: [5.7255, 0.0001]
        required_freeboard: 0.131
        fullness: [0.54928, 0.00001]
        ratio_ab: [3.7129, 0.0001]
        limit_angle: 52
        area_a: [0.16924, 0.00001]
        area_b: [0.045582, 0.000001]
        reserve: [3.7129, 0.0001]
        smooth_reserve: [3.7538, 0.0001]
        curve_gm: [1.7555, 0.0001]
        widest_step: 5
      says: one tow point
  - name: a conventional tug takes a thrust factor of 0.5
    change: {stability.towing.arrangement: conventional, stability.towing.tow_point_to_thruster_m: null}
    expect: {verdict: pass, values: {thrust_factor: 0.5}}
  - name: a tug towing near its thrusters takes at least 0.7
    change: {stability.towing.arrangement: tractor_bow, stability.towing.tow_point_to_thruster_m: 12}
    expect: {verdict: pass, values: {thrust_factor: 0.7}}
  - name: a tug towing over its far end takes at least 0.5
    change: {stability.towing.arrangement: asd_bow, stability.towing.tow_point_to_thruster_m: 24}
    expect: {verdict: pass, values: {thrust_factor: 0.5}}
  - name: another arrangement takes the approved factor
    change: {stability.towing.arrangement: other, stability.towing.approved_thrust_factor: 0.8}
    expect: {verdict: pass, values: {thrust_factor: 0.8}}
  - name: and is incomplete without it
    change: {stability.towing.arrangement: other}
    expect: {verdict: incomplete, missing: [stability.towing.approved_thrust_factor]}
  - name: a tow point towards the tow eases the heel
    change: {stability.towing.tow_point_y_m: 1.5}
    expect:
      verdict: pass
      values: {self_tripping_heel: [12.096, 0.001], tow_tripping_heel: [5.5388, 0.0001], area_a: [0.212, 0.00001]}
  - name: a tow point far aft takes the least C1
    change: {stability.towing.tow_point_from_ap_m: 2}
    expect: {verdict: pass, values: {c1: 0.1}}
  - name: a large underwater area heels the tug past its deck edge
    change: {stability.towing.tow_point_from_ap_m: 14, "stability.loading_conditions[0].lateral_area_m2": 175}
    expect: {verdict: pass, values: {c1: 1, tow_tripping_heel: [18.98, 0.001]}}
  - name: a low deck raises C2 and C3 to their upper range
    change: {hull.depth_m: 3.7, "stability.loading_conditions[0].lateral_area_m2": 70}
    expect: {verdict: pass, values: {tow_tripping_heel: [5.9617, 0.0001]}}
  - name: beyond twice the deck angle C3 stays at 0.83
    change: {hull.depth_m: 3.7, "stability.loading_conditions[0].lateral_area_m2": 82}
    expect: {verdict: pass, values: {tow_tripping_heel: [10.271, 0.001]}}
  - name: flooding before the tow-tripping heel fails
    change:
      "stability.loading_conditions[0].downflooding_deg": 18
      stability.towing.bollard_pull_kn: 100
      stability.towing.tow_point_from_ap_m: 14
      "stability.loading_conditions[0].lateral_area_m2": 175
    expect: {verdict: fail, values: {tow_tripping_heel: [18.98, 0.001], reserve: [0.94836, 0.00001]}}
  - name: a tow-tripping lever above the whole curve fails
    change: {"stability.loading_conditions[0].lateral_area_m2": 400}
    expect: {verdict: fail, values: {tow_tripping_heel: null, reserve: 0}, says: never reaches the tow-tripping}
  - name: area A just smaller than B fails
    change: {stability.towing.bollard_pull_kn: 765}
    expect: {verdict: fail, values: {ratio_ab: [0.90418, 0.00001]}}
  - name: area A just larger than B passes
    change: {stability.towing.bollard_pull_kn: 745}
    expect: {verdict: pass, values: {ratio_ab: [1.0357, 0.0001]}}
  - name: "the ratio A/B is compared with 1"
    change: {stability.towing.bollard_pull_kn: 745}
    expect: {verdict: pass, limit: 1}
  - name: a short table is enough if area A is already larger than B
    change:
      stability.towing.bollard_pull_kn: 560
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668]
    expect: {verdict: pass, values: {limit_angle: 30, ratio_ab: [1.1353, 0.0001]}}
  - name: area A ends where GZ falls below the lever
    change: {stability.towing.bollard_pull_kn: 850, "stability.loading_conditions[0].downflooding_deg": 70}
    expect: {verdict: fail, values: {limit_angle: [56.552, 0.001], area_a: [0.055356, 0.000001]}}
  - name: flooding before the self-tripping heel leaves no area A
    change: {"stability.loading_conditions[0].downflooding_deg": 12}
    expect: {verdict: fail, values: {area_a: 0}}
  - name: a self-tripping lever above the whole curve fails
    change: {stability.towing.bollard_pull_kn: 1500}
    expect:
      verdict: fail
      values: {self_tripping_heel: null, ratio_ab: 0, reserve: 0}
      says: never reaches the self-tripping
  - name: a table that ends before area A is large enough is too short
    change:
      stability.towing.bollard_pull_kn: 700
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30]
      "stability.loading_conditions[0].gz_m": [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668]
    expect:
      verdict: incomplete
      values: {limit_angle: 30}
      missing: ["stability.loading_conditions[0].gz_m"]
      says: too early
  - name: "the table must reach 30°"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 29.5]
      "stability.loading_conditions[0].gz_m": [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "need it to 30°"}
  - name: "a wide step from 40° on does not matter"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30, 35, 40, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668, 0.657, 0.618, 0.278]
    expect: {verdict: pass, values: {widest_step: 5}}
  - name: "a wide step from 39.5° does"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30, 35, 39.5, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668, 0.657, 0.618, 0.278]
    expect: {verdict: review, values: {widest_step: 20.5}}
  - name: "a stern freeboard of 0.5 % of the length is enough"
    change: {"stability.loading_conditions[0].stern_freeboard_m": 0.131}
    expect: {verdict: pass, values: {reserve: 1}}
  - name: a smaller one is not
    change: {"stability.loading_conditions[0].stern_freeboard_m": 0.13}
    expect: {verdict: fail}
  - name: a keel laid before 2020 is not bound
    change: {"stability.loading_conditions[0].stern_freeboard_m": 0.1, dates.keel_laid: 2019-12-31}
    expect: {verdict: review, says: 2020-01-01}
  - name: a keel laid in 2020 is bound
    change: {"stability.loading_conditions[0].stern_freeboard_m": 0.1, dates.keel_laid: 2020-01-01}
    expect: {verdict: fail}
  - name: a tow point below the deck was not measured from the baseline
    change: {stability.towing.tow_point_z_m: 4.7}
    expect: {verdict: review, says: baseline}
  - name: a pull under 0.15 kN a tonne is probably in tonnes
    change: {stability.towing.bollard_pull_kn: 76}
    expect: {verdict: review, says: not in tonnes}
  - name: a pull of 0.15 kN a tonne passes
    change: {stability.towing.bollard_pull_kn: 76.5}
    expect: {verdict: pass}
  - name: with no ship type the pull is taken as given
    change: {ship_type: null, stability.towing.bollard_pull_kn: 76}
    expect: {verdict: pass, says: No ship type}
  - name: every absent input is named
    change:
      "stability.loading_conditions[0].lateral_area_m2": null
      "stability.loading_conditions[0].stern_freeboard_m": null
      stability.load_line_length_m: null
      hull.depth_m: null
    expect:
      verdict: incomplete
      missing:
        ["stability.loading_conditions[0].lateral_area_m2", "stability.loading_conditions[0].stern_freeboard_m",
        stability.load_line_length_m, hull.depth_m]

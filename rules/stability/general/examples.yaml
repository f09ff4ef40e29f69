# The vessels are invented. The expected figures were worked by a separate script, written from the formulas.
as_of: 2026-06-01
vessels:
  ferry:
    ship_type: roro_passenger
    hull: {length_bp_m: 56, length_wl_m: 58, breadth_m: 12.6, depth_m: 5.4}
    machinery: {service_speed_knots: 14.5}
    stability:
      keel_area_m2: 14
      loading_conditions:
        - name: Arrival
          displacement_t: 1360
          draught_m: 3.23
          kg_m: 5.58
          gm_m: 1.11
          heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
          gz_m: [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
          downflooding_deg: 44
          deck_edge_deg: 19
          windage_area_m2: 480
          windage_lever_m: 5.9
          passengers: 400
          crowd_offset_m: 4.6
examples:
  - name: "GZ before 30° does not count towards its least height"
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.168038, 0.301783, 0.401235, 0.466392, 0.497257, 0.493827, 0.456104, 0.384088, 0.277778, 0.137174, -0.01,
        -0.06]
      "stability.loading_conditions[0].gm_m": 2.1
    expect: {verdict: pass, values: {gz_30: [0.49383, 0.00001]}}
  - name: a ferry meets all six criteria
    expect:
      verdict: pass
      values:
        area_30: [0.14792, 0.00001]
        area_40: [0.22628, 0.00001]
        area_30_40: [0.078365, 0.000001]
        gm: 1.11
        gz_30: 0.48
        max_gz: 0.48
        max_gz_angle: [29.695, 0.001]
        criteria: standard
        reserve: [1.1878, 0.0001]
        smooth_reserve: [1.1878, 0.0001]
        curve_gm: [1.113, 0.0001]
        widest_step: 5
  - name: "flooding at 37° ends the areas there"
    change: {"stability.loading_conditions[0].downflooding_deg": 37}
    expect: {verdict: pass, values: {area_40: [0.20437, 0.00001], area_30_40: [0.056453, 0.000001]}}
  - name: "flooding at 30° leaves no third area"
    change: {"stability.loading_conditions[0].downflooding_deg": 30}
    expect: {verdict: fail, values: {area_40: [0.14792, 0.00001], area_30_40: 0, gz_30: 0.48, reserve: 0}}
  - name: "flooding at 30.5° leaves too little of it"
    change: {"stability.loading_conditions[0].downflooding_deg": 30.5}
    expect: {verdict: fail, values: {area_30_40: [0.0041788, 0.0000001], reserve: [0.13929, 0.00001]}}
  - name: "flooding at 29.5° takes GZ at 30°"
    change:
      "stability.loading_conditions[0].downflooding_deg": 29.5
      "stability.loading_conditions[0].gz_m":
        [0, 0.117188, 0.21875, 0.304688, 0.375, 0.429688, 0.46875, 0.492188, 0.5, 0.492188, 0.46875, 0.429688, 0.375]
    expect: {verdict: fail, values: {area_40: [0.14251, 0.00001], area_30_40: 0, gz_30: [0.46875, 0.00001]}}
  - name: "the area to 30° is short"
    change:
      "stability.loading_conditions[0].gm_m": 0.3
      "stability.loading_conditions[0].gz_m": [0, 0.025, 0.05, 0.08, 0.12, 0.18, 0.28, 0.4, 0.5, 0.55, 0.5, 0.4, 0.3]
    expect: {verdict: fail, values: {area_30: [0.051924, 0.000001], reserve: [0.94406, 0.00001]}}
  - name: "the area to 40° is short"
    change:
      "stability.loading_conditions[0].downflooding_deg": 33
      "stability.loading_conditions[0].gm_m": 0.3
      "stability.loading_conditions[0].gz_m": [0, 0.025, 0.05, 0.08, 0.12, 0.18, 0.5, 0.7, 0.8, 0.85, 0.8, 0.7, 0.6]
    expect: {verdict: fail, values: {area_40: [0.090844, 0.000001], reserve: [0.97738, 0.00001]}}
  - name: GZ stays below 0.2 m
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.054614, 0.100275, 0.136983, 0.164738, 0.18354, 0.193388, 0.194284, 0.186226, 0.169215, 0.143251, 0.108333,
        0.064463]
      "stability.loading_conditions[0].gm_m": 0.7
    expect: {verdict: fail, values: {gz_30: [0.19428, 0.00001], reserve: [0.97142, 0.00001]}}
  - name: a table that ends while GZ is still rising to 0.2 m is too short
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30, 35, 40]
      "stability.loading_conditions[0].gz_m": [0, 0.06, 0.11, 0.15, 0.17, 0.18, 0.185, 0.19, 0.195]
    expect:
      verdict: incomplete
      values: {gz_30: 0.195}
      missing: ["stability.loading_conditions[0].gz_m"]
      says: too early
  - name: a GM of exactly 0.15 m is enough
    change:
      "stability.loading_conditions[0].gm_m": 0.15
      "stability.loading_conditions[0].gz_m":
        [0, 0.013, 0.06, 0.14, 0.25, 0.36, 0.44, 0.48, 0.47, 0.42, 0.34, 0.24, 0.12]
    expect: {verdict: pass, values: {reserve: 1}}
  - name: "with no ship type, such a pass says that fishing vessels need more"
    change:
      ship_type: null
      "stability.loading_conditions[0].gm_m": 0.3
      "stability.loading_conditions[0].gz_m":
        [0, 0.03, 0.08, 0.16, 0.25, 0.36, 0.44, 0.48, 0.47, 0.42, 0.34, 0.24, 0.12]
    expect: {verdict: pass, says: not to be a fishing}
  - name: a GM of 0.149 m is not enough
    change: {"stability.loading_conditions[0].gm_m": 0.149}
    expect: {verdict: fail, values: {reserve: [0.99333, 0.00001]}}
  - name: a curve that starts as if GM were 0.138 m belies a GM of 0.2 m
    change:
      "stability.loading_conditions[0].gm_m": 0.2
      "stability.loading_conditions[0].gz_m":
        [0, 0.012, 0.06, 0.14, 0.25, 0.36, 0.44, 0.48, 0.47, 0.42, 0.34, 0.24, 0.12]
    expect: {verdict: review, values: {curve_gm: [0.13768, 0.00001]}, says: only 0.1377}
  - name: a fishing vessel with a GM below 0.35 m needs its own criteria
    change:
      ship_type: fishing
      "stability.loading_conditions[0].gm_m": 0.349
      "stability.loading_conditions[0].gz_m":
        [0, 0.03, 0.08, 0.16, 0.25, 0.36, 0.44, 0.48, 0.47, 0.42, 0.34, 0.24, 0.12]
    expect: {verdict: review, says: fishing}
  - name: a fishing vessel with a GM of 0.35 m passes
    change:
      ship_type: fishing
      "stability.loading_conditions[0].gm_m": 0.35
      "stability.loading_conditions[0].gz_m":
        [0, 0.03, 0.08, 0.16, 0.25, 0.36, 0.44, 0.48, 0.47, 0.42, 0.34, 0.24, 0.12]
    expect: {verdict: pass}
  - name: a peak at the end of the table is taken there
    change:
      "stability.loading_conditions[0].gz_m": [0, 0.09, 0.18, 0.27, 0.36, 0.45, 0.54, 0.63, 0.72, 0.81, 0.9, 0.99, 1.08]
    expect: {verdict: pass, values: {max_gz: 1.08, max_gz_angle: 60}}
  - name: a peak at the second point takes the upright point as its neighbour
    change:
      "stability.loading_conditions[0].gz_m": [0, 0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3, -0.4, -0.5, -0.6, -0.7, -0.8]
    expect: {verdict: fail, values: {max_gz: 0.3, max_gz_angle: 6.25}}
  - name: a ship with no positive GZ peaks upright
    change:
      "stability.loading_conditions[0].gm_m": -0.2
      "stability.loading_conditions[0].gz_m":
        [0, -0.02, -0.04, -0.06, -0.08, -0.1, -0.12, -0.14, -0.16, -0.18, -0.2, -0.22, -0.24]
    expect: {verdict: fail, values: {max_gz_angle: 0}}
  - name: a second hump beyond flooding earns nothing
    change:
      "stability.loading_conditions[0].downflooding_deg": 40
      "stability.loading_conditions[0].gm_m": 2
      "stability.loading_conditions[0].gz_m": [0, 0.17, 0.32, 0.42, 0.45, 0.42, 0.38, 0.36, 0.38, 0.5, 0.7, 0.8, 0.7]
    expect: {verdict: fail, values: {max_gz: 0.45, max_gz_angle: 20}}
  - name: "a peak more than its uncertainty below 25° fails a narrow hull"
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.192293, 0.338139, 0.437537, 0.490488, 0.49699, 0.457045, 0.370652, 0.237812, 0.058524, -0.036, -0.086,
        -0.136]
      "stability.loading_conditions[0].gm_m": 2.4
    expect: {verdict: fail, values: {max_gz_angle: [23.2, 0.001], criteria: standard, reserve: [0.928, 0.00001]}}
  - name: "a peak just below 25° needs a finer table"
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.190847, 0.336036, 0.435569, 0.489444, 0.497662, 0.460224, 0.377128, 0.248375, 0.073964, -0.032, -0.082,
        -0.132]
      "stability.loading_conditions[0].gm_m": 2.4
    expect: {verdict: review, values: {max_gz_angle: [23.4, 0.001]}}
  - name: "a peak just above 25° needs a finer table"
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.170304, 0.305274, 0.404913, 0.469218, 0.498191, 0.491831, 0.450139, 0.373113, 0.260755, 0.113065, -0.018,
        -0.068]
      "stability.loading_conditions[0].gm_m": 2.1
    expect: {verdict: review, says: only to within 1.667}
  - name: "a peak more than its uncertainty above 25° passes"
    change:
      "stability.loading_conditions[0].gz_m":
        [0, 0.169164, 0.30352, 0.403069, 0.46781, 0.497744, 0.492871, 0.453191, 0.378703, 0.269409, 0.125306, -0.014,
        -0.064]
      "stability.loading_conditions[0].gm_m": 2.1
    expect: {verdict: pass}
  - name: the wider step beside the peak sets its uncertainty
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 30, 32, 40, 45]
      "stability.loading_conditions[0].gz_m":
        [0, 0.168038, 0.301783, 0.401235, 0.466392, 0.493827, 0.482853, 0.384088, 0.277778]
      "stability.loading_conditions[0].gm_m": 2.1
    expect: {verdict: review, values: {max_gz_angle: [27, 0.001]}, says: within 3.333}
  - name: so does a wider step after the peak
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 27, 37, 45]
      "stability.loading_conditions[0].gz_m":
        [0, 0.168038, 0.301783, 0.401235, 0.466392, 0.497257, 0.5, 0.431413, 0.277778]
      "stability.loading_conditions[0].gm_m": 2.1
    expect: {verdict: review, says: within 3.333}
  - name: "a hull with B/D of 2.5 may use the alternative criteria once they are approved"
    change:
      hull.depth_m: 5.04
      "stability.loading_conditions[0].gz_m":
        [0, 0.209751, 0.362812, 0.459184, 0.498866, 0.481859, 0.408163, 0.277778, 0.090703, -0.03, -0.08, -0.13, -0.18]
      "stability.loading_conditions[0].gm_m": 2.6
    expect:
      verdict: review
      values: {criteria: alternative, area_max: [0.12048, 0.00001], area_max_required: [0.064, 0.000001]}
      says: stability.alternative_approved
  - name: "a hull with B/D just below 2.5 may not"
    change:
      hull.depth_m: 5.05
      "stability.loading_conditions[0].gz_m":
        [0, 0.209751, 0.362812, 0.459184, 0.498866, 0.481859, 0.408163, 0.277778, 0.090703, -0.03, -0.08, -0.13, -0.18]
      "stability.loading_conditions[0].gm_m": 2.6
    expect: {verdict: fail, values: {criteria: standard}}
  - name: an offshore vessel may use them whatever its form
    change:
      ship_type: offshore
      "stability.loading_conditions[0].gz_m":
        [0, 0.209751, 0.362812, 0.459184, 0.498866, 0.481859, 0.408163, 0.277778, 0.090703, -0.03, -0.08, -0.13, -0.18]
      "stability.loading_conditions[0].gm_m": 2.6
    expect: {verdict: review, values: {criteria: alternative}}
  - name: approved alternative criteria give a pass
    change:
      stability.alternative_approved: true
      "stability.loading_conditions[0].gz_m":
        [0, 0.209751, 0.362812, 0.459184, 0.498866, 0.481859, 0.408163, 0.277778, 0.090703, -0.03, -0.08, -0.13, -0.18]
      "stability.loading_conditions[0].gm_m": 2.6
    expect: {verdict: pass, values: {criteria: alternative, reserve: [1.4, 0.0001]}, says: accepted those criteria}
  - name: "even they need a peak at 15°"
    change:
      stability.alternative_approved: true
      "stability.loading_conditions[0].gm_m": 3.5
      "stability.loading_conditions[0].gz_m": [0, 0.3, 0.49, 0.5, 0.4, 0.37, 0.35, 0.33, 0.3, 0.25, 0.2, 0.1, 0]
    expect:
      verdict: fail
      values: {area_max: [0.07298, 0.000001], area_max_required: 0.07, reserve: [0.86364, 0.00001]}
  - name: an early peak needs the depth to choose the criteria
    change:
      hull.depth_m: null
      "stability.loading_conditions[0].gz_m":
        [0, 0.209751, 0.362812, 0.459184, 0.498866, 0.481859, 0.408163, 0.277778, 0.090703, -0.03, -0.08, -0.13, -0.18]
      "stability.loading_conditions[0].gm_m": 2.6
    expect: {verdict: incomplete, missing: [hull.depth_m]}
  - name: "the table must reach 40° when flooding comes later"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25, 30, 35]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "need it to 40°"}
  - name: "the table must reach 30° even when flooding comes earlier"
    change:
      "stability.loading_conditions[0].downflooding_deg": 20
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 25]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197, 0.3, 0.399, 0.462]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"], says: "need it to 30°"}
  - name: the downflooding angle is never assumed
    change: {"stability.loading_conditions[0].downflooding_deg": null, "stability.loading_conditions[0].gm_m": null}
    expect:
      verdict: incomplete
      missing: ["stability.loading_conditions[0].downflooding_deg", "stability.loading_conditions[0].gm_m"]
  - name: a section with no loading conditions asks for them
    change: {stability.loading_conditions: null}
    expect: {verdict: incomplete, missing: [stability.loading_conditions]}

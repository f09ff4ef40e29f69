# The verdicts that the four checks share.
as_of: 2026-06-01
examples:
  - name: a ship under 24 m is for its flag to judge
    change: {stability.load_line_length_m: 23.9, "stability.loading_conditions[0].gm_m": 0.1}
    expect: {verdict: review, says: stability.binding}
  - name: a ship of 24 m is bound
    change: {stability.load_line_length_m: 24, "stability.loading_conditions[0].gm_m": 0.1}
    expect: {verdict: fail}
  - name: "with no load line length, the length overall counts"
    change: {hull.length_oa_m: 62, "stability.loading_conditions[0].gm_m": 0.1}
    expect: {verdict: fail}
  - name: a keel laid before July 2010 is not bound
    change: {dates.keel_laid: 2010-06-30, "stability.loading_conditions[0].gm_m": 0.1}
    expect: {verdict: review, says: 2010-07-01}
  - name: a keel laid on 1 July 2010 is bound
    change: {dates.keel_laid: 2010-07-01, "stability.loading_conditions[0].gm_m": 0.1}
    expect: {verdict: fail}
  - name: a flag may apply the criteria to an old and small ship
    change:
      dates.keel_laid: 1999-01-01
      stability.load_line_length_m: 20
      stability.binding: true
      "stability.loading_conditions[0].gm_m": 0.1
    expect: {verdict: fail}
  - name: "steps of 10° pass with a margin of 10 %"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 10, 20, 30, 40, 50, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.04, 0.23, 0.44, 0.47, 0.34, 0.12]
      "stability.loading_conditions[0].gm_m": 0.165
    expect: {verdict: pass, values: {reserve: 1.1, smooth_reserve: 1.1, widest_step: 10, curve_gm: [0.23035, 0.00001]}}
  - name: "steps of 10° cannot confirm a smaller margin"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 10, 20, 30, 40, 50, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.04, 0.23, 0.44, 0.47, 0.34, 0.12]
      "stability.loading_conditions[0].gm_m": 0.164
    expect: {verdict: review, says: "under 10 %"}
  - name: "a step of 5.5° below 20° cannot either"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 19.5, 25, 30, 35, 40, 45]
      "stability.loading_conditions[0].gz_m": [0, 0.016, 0.06, 0.14, 0.239, 0.36, 0.44, 0.48, 0.47, 0.42]
      "stability.loading_conditions[0].gm_m": 0.16
    expect: {verdict: review}
  - name: "a wide step from 20° on can"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 30, 35, 40, 45]
      "stability.loading_conditions[0].gz_m": [0, 0.016, 0.06, 0.14, 0.25, 0.44, 0.48, 0.47, 0.42]
      "stability.loading_conditions[0].gm_m": 0.16
    expect: {verdict: pass}
  - name: "a step of 10.5° is too coarse"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10, 15, 20, 30.5, 35, 40, 45]
      "stability.loading_conditions[0].gz_m":
        [0, 0.132653, 0.244898, 0.336735, 0.408163, 0.491735, 0.5, 0.489796, 0.459184]
      "stability.loading_conditions[0].gm_m": 1.6
    expect: {verdict: review, values: {widest_step: 10.5}, says: too coarse}
  - name: "a failure on steps of 10° says that a finer table may change it"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 10, 20, 30, 40, 50, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.197, 0.399, 0.48, 0.402, 0.215, -0.035]
      "stability.loading_conditions[0].gm_m": 0.1
    expect: {verdict: fail, says: finer table may change}
  - name: a hollow curve that passes only as straight lines needs a finer table
    change:
      "stability.loading_conditions[0].heel_deg": [0, 10, 20, 30, 40, 50, 60]
      "stability.loading_conditions[0].gz_m": [0, 0.045, 0.13, 0.285, 0.48, 0.55, 0.5]
      "stability.loading_conditions[0].gm_m": 0.22
    expect:
      verdict: review
      values: {reserve: [1.0075, 0.0001], smooth_reserve: [0.97034, 0.00001]}
      says: between the points
  - name: a curve far steeper than its GM is probably KN
    change: {"stability.loading_conditions[0].gm_m": 0.649}
    expect: {verdict: review, values: {curve_gm: [1.113, 0.0001]}, says: not KN}
  - name: a curve a little steeper than its GM passes
    change: {"stability.loading_conditions[0].gm_m": 0.651}
    expect: {verdict: pass}
  - name: "the GM of the curve is taken at the first angle of 5° or more, less any list"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 2, 4.5, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
      "stability.loading_conditions[0].gz_m":
        [-0.02, 0.015, 0.06, 0.08, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
    expect: {verdict: pass, values: {curve_gm: [1.1465, 0.0001]}}
  - name: the table and the flooding angle may come from the escort section
    change:
      escort:
        loading_conditions:
          - name: Other
            downflooding_deg: 20
          - name: Arrival
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
            downflooding_deg: 44
      "stability.loading_conditions[0].heel_deg": null
      "stability.loading_conditions[0].gz_m": null
      "stability.loading_conditions[0].downflooding_deg": null
    expect: {verdict: pass, values: {gz_30: 0.48}, says: escort condition of the same name}
  - name: columns of different lengths from the two sections make no table
    change:
      escort:
        loading_conditions:
          - name: Other
            downflooding_deg: 20
          - name: Arrival
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.097, 0.197, 0.3, 0.399, 0.462, 0.48, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
            downflooding_deg: 44
      "stability.loading_conditions[0].heel_deg": [0, 10, 20, 30, 40, 50, 60]
      "stability.loading_conditions[0].gz_m": null
    expect:
      verdict: incomplete
      missing: ["stability.loading_conditions[0].heel_deg", "stability.loading_conditions[0].gz_m"]
      says: differ in length

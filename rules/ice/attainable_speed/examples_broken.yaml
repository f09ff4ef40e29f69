# The breadth and power of the ferry CNF22 (Gramuzov et al., 2022). Its propellers and tank readings are illustrative.
as_of: 2026-06-01
vessels:
  ferry:
    hull: {breadth_m: 17.5}
    machinery: {main_engines: [{count: 2, mcr_kw: 3500}], propellers: {count: 2, diameter_m: 3.2, pitch: controllable}}
    ice:
      propulsion: {open_water_speed_knots: 18.8, astern_speed_knots: 13}
      conditions: [{name: Broken, kind: broken, thickness_m: 0.5, speed_knots: 10, concentration_tenths: 8}]
      model_tests:
        - name: Close ice
          scale: 50
          model_thickness_m: 0.01
          concentration_tenths: 8
          ice_density_t_m3: 0.92
          static_n: 0.5
          points:
            - {speed_m_s: 0.4, total_n: 1.6, open_water_n: 0.4}
            - {speed_m_s: 0.8, total_n: 4, open_water_n: 1.4}
            - {speed_m_s: 1.2, total_n: 7.6, open_water_n: 3.2}
        - name: Close ice astern
          astern: true
          scale: 50
          model_thickness_m: 0.01
          concentration_tenths: 8
          ice_density_t_m3: 0.92
          static_n: 0.6
          points: [{speed_m_s: 0.4, total_n: 2.4, open_water_n: 0.7}, {speed_m_s: 0.8, total_n: 6, open_water_n: 2.6}]
        - name: Open ice
          scale: 50
          model_thickness_m: 0.01
          concentration_tenths: 4
          ice_density_t_m3: 0.92
          static_n: 0.05
          points: [{speed_m_s: 0.4, total_n: 0.6, open_water_n: 0.4}, {speed_m_s: 0.8, total_n: 1.9, open_water_n: 1.4}]

examples:
  - name: a matching test decides both ways
    change:
      ice.conditions:
        - {name: a, kind: broken, thickness_m: 0.5, speed_knots: 10, concentration_tenths: 8}
        - {name: b, kind: broken, thickness_m: 0.5, speed_knots: 14, concentration_tenths: 8}
        - {name: c, kind: broken, thickness_m: 0.5, speed_knots: 14, concentration_tenths: 8, escorted: true}
    expect:
      - subject: a
        verdict: pass
        values:
          r_static_kn: [97.7, 0.1]
          tested_to_knots: [16.494, 0.001]
          speed_low_knots: [11.921, 0.001]
          speed_high_knots: [11.921, 0.001]
        says: “Close ice” is used
      - {subject: b, verdict: fail}
      - {subject: c, verdict: review, says: ignores the icebreaker}

  - name: astern takes its own test, top speed and thrust
    change: {"ice.conditions[0].astern": true, ice.propulsion.open_water_speed_knots: null}
    expect:
      verdict: fail
      values: {bollard_pull_kn: [623.1, 0.1], speed_low_knots: [7.796, 0.001]}
      says: assumed to be 0.8

  - name: a pass states the concentration and the tank water that it assumes
    change: {"ice.conditions[0].concentration_tenths": null, "ice.model_tests[0].concentration_tenths": 10}
    expect: {verdict: pass, says: [assumed to be 10 tenths, tank water is assumed to be 1 t/m³, go ahead]}

  - name: a stated astern thrust is used
    change:
      "ice.conditions[0].astern": true
      "ice.conditions[0].speed_knots": 8
      ice.propulsion.astern_thrust_ratio: 1
    expect: {verdict: pass, values: {bollard_pull_kn: [778.9, 0.1]}}

  - name: the tank water scales both parts of the resistance
    change: {"ice.model_tests[0].water_density_t_m3": 1.02}
    expect: {verdict: pass, values: {r_static_kn: 78.125, speed_low_knots: [12.204, 0.001]}}

  # 125 · (0.105 / 0.12 · 0.5 + 1.025 / 1.04 · (0.4 − 0.4 − 0.5)) = −6.911 kN at the first reading.
  - name: a reading that scales to a negative resistance gives no pass
    change:
      ice.properties.density_t_m3: 0.92
      "ice.model_tests[0].water_density_t_m3": 1.04
      "ice.model_tests[0].points[0].total_n": 0.4
    expect: {verdict: review, says: "negative ice resistance, -6.911 kN"}

  - name: nor does one that scales to just under zero
    change:
      ice.properties.density_t_m3: 0.92
      "ice.model_tests[0].water_density_t_m3": 1.04
      "ice.model_tests[0].points[0].total_n": 0.45
    expect: {verdict: review, says: "negative ice resistance, -0.75"}

  - name: one that scales to just over zero passes
    change:
      ice.properties.density_t_m3: 0.92
      "ice.model_tests[0].water_density_t_m3": 1.04
      "ice.model_tests[0].points[0].total_n": 0.46
    expect: {verdict: pass}

  - name: a test is never extrapolated
    change:
      ice.conditions:
        - {name: a, kind: broken, thickness_m: 0.5, speed_knots: 10.99, concentration_tenths: 4}
        - {name: b, kind: broken, thickness_m: 0.5, speed_knots: 11, concentration_tenths: 4}
        - {name: c, kind: broken, thickness_m: 0.5, speed_knots: 18.8, concentration_tenths: 4}
        - {name: d, kind: broken, thickness_m: 0.5, speed_knots: 18.9, concentration_tenths: 4}
    expect:
      - {subject: a, verdict: pass, values: {speed_low_knots: [10.996, 0.001], speed_high_knots: [18.8, 0.001]}}
      - {subject: b, verdict: review, says: not extrapolated}
      - {subject: c, verdict: review}
      - {subject: d, verdict: fail}

  - name: a hump in the tested curve stops the ship at its first crossing
    change: {"ice.model_tests[0].points[0].total_n": 7}
    expect: {verdict: fail, values: {speed_low_knots: [4.202, 0.001]}}

  - name: static resistance above the bollard pull gives no speed
    change: {"ice.model_tests[0].static_n": 6}
    expect: {verdict: fail, values: {speed_high_knots: 0}}

  - name: a test matches to within 5 mm of ice
    change:
      ice.conditions:
        - {name: a, kind: broken, thickness_m: 0.494, speed_knots: 5, concentration_tenths: 8}
        - {name: b, kind: broken, thickness_m: 0.495, speed_knots: 5, concentration_tenths: 8}
        - {name: c, kind: broken, thickness_m: 0.505, speed_knots: 5, concentration_tenths: 8}
        - {name: d, kind: broken, thickness_m: 0.506, speed_knots: 5, concentration_tenths: 8}
    expect:
      - {subject: a, verdict: review}
      - {subject: b, verdict: pass}
      - {subject: c, verdict: pass}
      - {subject: d, verdict: review}

  - name: another concentration has only Zuev's estimate
    change: {"ice.conditions[0].concentration_tenths": 6}
    expect:
      verdict: review
      values: {r_zuev_kn: [199.9, 0.1], speed_zuev_knots: [14.312, 0.001], speed_low_knots: [14.312, 0.001]}
      says: only a model test decides

  - name: with no tests, even a speed far too high is not failed
    change: {ice.model_tests: null, ice.conditions: [{name: Broken, kind: broken, thickness_m: 1, speed_knots: 18}]}
    expect: {verdict: review, values: {speed_zuev_knots: [6.207, 0.001]}}

  - name: every field of every test is needed
    change: {"ice.model_tests[1]": {name: Bare}, "ice.model_tests[2].points[1].total_n": null, hull: null}
    expect:
      verdict: incomplete
      missing:
        - hull.breadth_m
        - "ice.model_tests[1].concentration_tenths"
        - "ice.model_tests[1].ice_density_t_m3"
        - "ice.model_tests[1].model_thickness_m"
        - "ice.model_tests[1].points"
        - "ice.model_tests[1].scale"
        - "ice.model_tests[1].static_n"
        - "ice.model_tests[2].points[1].total_n"

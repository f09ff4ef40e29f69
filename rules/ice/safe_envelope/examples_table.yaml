as_of: 2026-06-01
vessels:
  shoulder:
    ice:
      properties: {flexural_strength_kpa: 500}
      bow_sections:
        - name: S3
          normal_frame_angle_deg: 14
          load_table:
            thicknesses_m: [0.8, 1.9, 3]
            speeds_knots: [2, 6, 10]
            pressure_mpa: [[1.814, 1.881, 2.497], [2.233, 2.126, 1.996], [3.832, 3.843, 3.836]]
            height_m: [[0.417, 0.558, 0.533], [0.393, 0.975, 1.251], [0.301, 0.797, 1.192]]
            force_mn: [[2.706, 4.321, 5.357], [3.03, 11.282, 15.395], [3.487, 15.08, 27.517]]
          strength_curve: [{height_m: 1.2, pressure_mpa: 2}]

examples:
  - name: the corners of the paper's shuttle tanker
    origin: published
    source: Platonov, Tryaskin, Moroz, RS Research Bulletin 76 (2024), table 2 and section 4
    change:
      "ice.bow_sections[1]":
        name: S1
        normal_frame_angle_deg: 57
        load_table:
          thicknesses_m: [0.8, 1.9, 3]
          speeds_knots: [2, 6, 10]
          pressure_mpa: [[3.032, 3.785, 4.504], [3.491, 3.548, 4.368], [3.916, 3.973, 4.855]]
          height_m: [[0.455, 0.765, 0.868], [0.431, 0.995, 1.249], [0.412, 0.955, 1.208]]
          force_mn: [[9.642, 26.2, 37.639], [10.214, 36.427, 63.039], [10.746, 38.353, 66.671]]
        strength_curve: [{height_m: 1.2, pressure_mpa: 4}]
      "ice.bow_sections[2]":
        name: S2
        normal_frame_angle_deg: 41
        load_table:
          thicknesses_m: [0.8, 1.9, 3]
          speeds_knots: [2, 6, 10]
          pressure_mpa: [[2.91, 3.658, 4.485], [3.349, 3.404, 4.184], [3.908, 3.961, 4.721]]
          height_m: [[0.386, 0.598, 0.65], [0.366, 0.856, 1.039], [0.343, 0.81, 1.028]]
          force_mn: [[6.425, 15.523, 21.543], [6.792, 24.738, 40.654], [7.229, 26.498, 45.177]]
        strength_curve: [{height_m: 1.2, pressure_mpa: 3.8}]
    expect:
      - subject: S3
        verdict: info
        values: {corner_thickness_m: [1.83, 0.01], corner_height_m: [0.89, 0.01], corner_force_mn: [9.3, 0.1]}
      - subject: S1
        verdict: info
        values: {corner_thickness_m: [3.12, 0.02], corner_speed_knots: [2.03, 0.03], corner_pressure_mpa: [4, 0.01],
                 corner_height_m: [0.4, 0.05], corner_force_mn: [7.7, 0.05], corner_inside_plan: false}
      - subject: S2
        verdict: info
        values: {corner_thickness_m: [2.9, 0.05], corner_speed_knots: [2.28, 0.05], corner_height_m: [0.37, 0.02],
                 corner_inside_plan: true}
      - subject: null
        verdict: info
        values: {corner_speed_knots: [2, 0.05], corner_thickness_m: [1.83, 0.01]}

  - name: the regression gives its coefficients and its worst misses
    expect:
      - subject: S3
        verdict: info
        values: {pressure_c0: [2.6516, 0.0001], pressure_c1: [-1.576, 0.0001], pressure_c2: [0.0286, 0.0001],
                 pressure_c11: [0.6877, 0.0001], pressure_c22: [0.0053, 0.0001], pressure_c12: [-0.0386, 0.0001],
                 pressure_residual_pct: [11.3004, 0.0001], height_c0: [-0.1836, 0.0001], height_c1: [0.608, 0.0001],
                 height_c2: [0.0657, 0.0001], height_c11: [-0.1983, 0.0001], height_c22: [-0.006, 0.0001],
                 height_c12: [0.044, 0.0001], height_residual_pct: [34.9449, 0.0001], force_c0: [2.7944, 0.0001],
                 force_c1: [-1.6871, 0.0001], force_c2: [-0.1968, 0.0001], force_c11: [-0.1303, 0.0001],
                 force_c22: [-0.0404, 0.0001], force_c12: [1.2147, 0.0001], force_residual_pct: [8.4136, 0.0001],
                 route: table, top_speed_knots: 10, corner_force_mn: [9.2111, 0.0001], corner_pressure_mpa: [2, 0.0001],
                 corner_height_m: [0.8894, 0.0001], corner_speed_knots: [5.5094, 0.0001],
                 corner_thickness_m: [1.8306, 0.0001], corner_inside_plan: true, safe_speed_knots: 0,
                 safe_thickness_m: 0}
        says: No speed is shown safe in level ice of 3 m
      - {subject: null, verdict: info, says: No speed is shown safe in level ice of 3 m}

  - name: a curve that rises at small heights clears the thickest ice
    change:
      "ice.bow_sections[0].strength_curve":
        - {height_m: 0.3, pressure_mpa: 4.2}
        - {height_m: 0.6, pressure_mpa: 2.7}
        - {height_m: 0.9, pressure_mpa: 2.2}
        - {height_m: 1.3, pressure_mpa: 1.9}
    expect:
      - subject: S3
        verdict: info
        values: {route: table, top_speed_knots: 10, corner_force_mn: [11.0741, 0.0001],
                 corner_pressure_mpa: [2.1578, 0.0001], corner_height_m: [0.9562, 0.0001],
                 corner_speed_knots: [6.1116, 0.0001], corner_thickness_m: [2.0072, 0.0001], corner_inside_plan: true,
                 safe_speed_knots: 2.5, safe_thickness_m: 1.29}
      - subject: null
        verdict: info
        values: {safe_speed_knots: 2.5, safe_thickness_m: 1.29, corner_speed_knots: [6.1116, 0.0001],
                 corner_thickness_m: [2.0072, 0.0001]}

  - name: a side stronger than every load has no corner
    change: {"ice.bow_sections[0].strength_curve": [{height_m: 2, pressure_mpa: 9}]}
    expect:
      - subject: S3
        verdict: info
        values: {route: table, top_speed_knots: 10, corner_force_mn: null, corner_pressure_mpa: null,
                 corner_height_m: null, corner_speed_knots: null, corner_thickness_m: null, corner_inside_plan: null,
                 safe_speed_knots: 10, safe_thickness_m: 3}
      - subject: null
        verdict: info
        values: {safe_speed_knots: 10, safe_thickness_m: 3, corner_speed_knots: null, corner_thickness_m: null}

  - name: a side that never bends the ice has no corner
    change: {"ice.bow_sections[0].normal_frame_angle_deg": 9}
    expect:
      - {subject: S3, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}
      - {subject: null, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}

  - name: a force that outgrows the breaking force leaves no corner
    change: {"ice.bow_sections[0].load_table.force_mn": [[1, 1, 1], [2, 2, 2], [30, 30, 30]]}
    expect:
      - {subject: S3, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}
      - {subject: null, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}

  - name: a force that never reaches the breaking force leaves no corner
    change: {"ice.bow_sections[0].load_table.force_mn": [[0.1, 0.1, 0.1], [1.9, 1.9, 1.9], [3.7, 3.7, 3.7]]}
    expect:
      - {subject: S3, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}
      - {subject: null, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}

  - name: the curve runs by 0.1 m to the end of the plan
    change: {"ice.bow_sections[0].load_table.thicknesses_m": [0.15, 0.25, 0.35]}
    expect:
      - {subject: S3, verdict: info}
      - subject: null
        verdict: info
        values:
          curve:
            - {thickness_m: 0.1, speed_knots: 10}
            - {thickness_m: 0.2, speed_knots: 0}
            - {thickness_m: 0.3, speed_knots: 0}

  - name: the class ends the ship's curve before the plan does
    change: {ice_class: IC, "ice.bow_sections[0].strength_curve": [{height_m: 2, pressure_mpa: 9}]}
    expect:
      - {subject: S3, verdict: info, values: {safe_thickness_m: 3}, says: meant for at most 0.4 m}
      - subject: null
        verdict: info
        values: {safe_speed_knots: 10, safe_thickness_m: 0.4, class_thickness_m: 0.4}
        says: 10 knots is permissible in level ice up to 0.4 m

  - name: a load table without its strength curve is incomplete
    change: {"ice.bow_sections[0].strength_curve": null}
    expect: {verdict: incomplete, missing: ["ice.bow_sections[0].strength_curve"]}

  - name: the ship's speed is given only for ice that every plan covers
    change:
      "ice.bow_sections[1]":
        name: Stem
        normal_frame_angle_deg: 57
        load_table:
          thicknesses_m: [0.2, 0.4, 0.6]
          speeds_knots: [1, 2, 3]
          pressure_mpa: [[1, 1, 1], [1, 1, 1], [1, 1, 1]]
          height_m: [[0.5, 0.5, 0.5], [0.5, 0.5, 0.5], [0.5, 0.5, 0.5]]
          force_mn: [[2, 2, 2], [2, 2, 2], [2, 2, 2]]
        strength_curve: [{height_m: 1.2, pressure_mpa: 4}]
    expect:
      - {subject: S3, verdict: info, values: {safe_speed_knots: 0, safe_thickness_m: 0}}
      - {subject: Stem, verdict: info, values: {safe_speed_knots: 3, safe_thickness_m: 0.6}}
      - subject: null
        verdict: info
        values: {safe_speed_knots: 0, safe_thickness_m: 0, top_speed_knots: 3}
        says: 3 knots is permissible in level ice up to 0.6 m

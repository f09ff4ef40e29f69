name: Shuttle tanker
notes: >-
  The worked example of Platonov, Tryaskin and Moroz, RS Research Bulletin 76 (2024), pp. 52-62. The angles and load
  tables are the paper's (table 2). It prints no strength curves, so each is the one pressure quoted for the section.
  The flexural strength is inferred from its results. The ice class and the four ice conditions are
  illustrative. The file has no machinery, so it does not show what speed the ship can reach.
ship_type: tanker
ice_class: Arc7
hull:
  displacement_t: 63000
ice:
  properties:
    flexural_strength_kpa: 500
  bow_sections:
    - name: S1
      normal_frame_angle_deg: 57
      load_table:
        thicknesses_m: [0.8, 1.9, 3.0]
        speeds_knots: [2, 6, 10]
        # A row per thickness, a column per speed.
        pressure_mpa: [[3.032, 3.785, 4.504], [3.491, 3.548, 4.368], [3.916, 3.973, 4.855]]
        height_m: [[0.455, 0.765, 0.868], [0.431, 0.995, 1.249], [0.412, 0.955, 1.208]]
        force_mn: [[9.642, 26.2, 37.639], [10.214, 36.427, 63.039], [10.746, 38.353, 66.671]]
      strength_curve:
        - {height_m: 1.2, pressure_mpa: 4.0}
    - name: S2
      normal_frame_angle_deg: 41
      load_table:
        thicknesses_m: [0.8, 1.9, 3.0]
        speeds_knots: [2, 6, 10]
        pressure_mpa: [[2.91, 3.658, 4.485], [3.349, 3.404, 4.184], [3.908, 3.961, 4.721]]
        height_m: [[0.386, 0.598, 0.65], [0.366, 0.856, 1.039], [0.343, 0.81, 1.028]]
        force_mn: [[6.425, 15.523, 21.543], [6.792, 24.738, 40.654], [7.229, 26.498, 45.177]]
      strength_curve:
        - {height_m: 1.2, pressure_mpa: 3.8}
    - name: S3
      normal_frame_angle_deg: 14
      load_table:
        thicknesses_m: [0.8, 1.9, 3.0]
        speeds_knots: [2, 6, 10]
        pressure_mpa: [[1.814, 1.881, 2.497], [2.233, 2.126, 1.996], [3.832, 3.843, 3.836]]
        height_m: [[0.417, 0.558, 0.533], [0.393, 0.975, 1.251], [0.301, 0.797, 1.192]]
        force_mn: [[2.706, 4.321, 5.357], [3.03, 11.282, 15.395], [3.487, 15.08, 27.517]]
      strength_curve:
        - {height_m: 1.2, pressure_mpa: 2.0}
  conditions:
    - {name: "1 m at 5 knots", kind: level, thickness_m: 1.0, speed_knots: 5}
    - {name: "1 m at 8 knots", kind: level, thickness_m: 1.0, speed_knots: 8}
    - {name: "1.4 m at 2 knots", kind: level, thickness_m: 1.4, speed_knots: 2}
    - {name: "2.5 m at 6 knots", kind: level, thickness_m: 2.5, speed_knots: 6}

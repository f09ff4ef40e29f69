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
  - name: the limit is stated to the safe millimetre
    expect: {verdict: info, actual: 5.813, says: at most 5.813 m}
  - name: the weather criterion limits a ferry
    expect:
      verdict: info
      values:
        kg_margin: [0.234, 0.0003]
        limiting_kg: [5.814, 0.0003]
        least_gm: [0.876, 0.0003]
        governing: stability.weather
      says: damage stability
  - name: crowding limits it when it is full
    change: {"stability.loading_conditions[0].passengers": 700}
    expect:
      verdict: info
      values:
        kg_margin: [0.1119, 0.0003]
        limiting_kg: [5.6919, 0.0003]
        least_gm: [0.9981, 0.0003]
        governing: stability.passenger
  - name: the angle of the peak limits a sheltered cargo ship
    change:
      ship_type: general_cargo
      "stability.loading_conditions[0].passengers": null
      "stability.loading_conditions[0].windage_area_m2": 100
    expect:
      verdict: info
      values:
        kg_margin: [0.4841, 0.0003]
        limiting_kg: [6.0641, 0.0003]
        least_gm: [0.6259, 0.0003]
        governing: stability.general
  - name: approved alternative criteria raise that limit
    change:
      ship_type: general_cargo
      "stability.loading_conditions[0].passengers": null
      "stability.loading_conditions[0].windage_area_m2": 100
      stability.alternative_approved: true
    expect:
      verdict: info
      values:
        kg_margin: [0.4841, 0.0003]
        limiting_kg: [6.0641, 0.0003]
        least_gm: [0.6259, 0.0003]
        governing: stability.general
  - name: a failing condition is told how far G must come down
    change: {"stability.loading_conditions[0].windage_area_m2": 800}
    expect:
      verdict: info
      values:
        kg_margin: [-0.2244, 0.0003]
        limiting_kg: [5.3556, 0.0003]
        least_gm: [1.3344, 0.0003]
        governing: stability.weather
  - name: the towing criteria limit a tug
    vessel: tug
    expect:
      verdict: info
      values:
        kg_margin: [0.3285, 0.0003]
        limiting_kg: [4.5285, 0.0003]
        least_gm: [1.4215, 0.0003]
        governing: stability.towing
  - name: a tug needs its towing arrangement
    vessel: tug
    change: {stability.towing: null}
    expect: {verdict: incomplete, missing: [stability.towing]}
  - name: no KG makes up for a low stern
    vessel: tug
    change: {"stability.loading_conditions[0].stern_freeboard_m": 0.1}
    expect: {verdict: review, values: {limiting_kg: null}, says: No height}
  - name: a limit that rests on a doubt needs review
    change: {"stability.loading_conditions[0].windage_lever_m": 1.6}
    expect: {verdict: review, values: {limiting_kg: [6.0641, 0.0003]}, says: Settle stability.weather}
  - name: a fishing vessel is not told that a GM below 0.35 m will do
    change:
      ship_type: fishing
      "stability.loading_conditions[0].passengers": null
      "stability.loading_conditions[0].windage_area_m2": 100
      "stability.loading_conditions[0].gm_m": 0.6
      "stability.loading_conditions[0].gz_m": [0, 0.055, 0.12, 0.21, 0.32, 0.45, 0.58, 0.68, 0.73, 0.74, 0.7, 0.62, 0.5]
    expect: {verdict: review, values: {least_gm: [0.15, 0.0003]}, says: fishing}
  - name: the inputs that a check lacks are passed on
    change: {"stability.loading_conditions[0].windage_area_m2": null}
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].windage_area_m2"]}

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
  - name: "a ferry heels less than 10° from crowding and in a turn"
    expect:
      verdict: pass
      values:
        crowding_moment: 1353.78
        turning_moment: [1034.7, 0.1]
        crowding_lever: [0.10147, 0.00001]
        turning_lever: [0.077551, 0.000001]
        fullness: [0.5621, 0.00001]
        crowding_heel: [5.2235, 0.0001]
        turning_heel: [3.9975, 0.0001]
        reserve: [1.9144, 0.0001]
        smooth_reserve: [1.9135, 0.0001]
        curve_gm: [1.113, 0.0001]
        widest_step: 5
  - name: "crowding heels it just over 10°"
    change: {"stability.loading_conditions[0].passengers": 780}
    expect: {verdict: fail, values: {crowding_heel: [10.042, 0.001], reserve: [0.99581, 0.00001]}}
  - name: "crowding heels it just under 10°"
    change: {"stability.loading_conditions[0].passengers": 770}
    expect: {verdict: pass, values: {reserve: [1.0084, 0.0001]}}
  - name: heavier passengers heel it more
    change: {stability.passenger_mass_kg: 90, "stability.loading_conditions[0].length_wl_m": 57}
    expect: {verdict: pass, values: {crowding_moment: 1624.536}, says: 90 kg}
  - name: a fast turn heels it too far
    change: {machinery.service_speed_knots: 24}
    expect: {verdict: fail, values: {turning_heel: [10.75, 0.001]}}
  - name: levers above the whole curve fail
    change: {"stability.loading_conditions[0].passengers": 3000, machinery.service_speed_knots: 40}
    expect: {verdict: fail, values: {crowding_heel: null, turning_heel: null, reserve: 0}, says: "more than 60°"}
  - name: with no passengers only the turn counts
    change: {"stability.loading_conditions[0].passengers": 0, "stability.loading_conditions[0].crowd_offset_m": null}
    expect: {verdict: pass, values: {crowding_moment: 0, crowding_heel: 0, reserve: [2.5016, 0.0001]}}
  - name: "with G at half the draught as well, nothing heels the ship"
    change: {"stability.loading_conditions[0].passengers": 0, "stability.loading_conditions[0].kg_m": 1.615}
    expect: {verdict: pass, values: {turning_heel: 0, reserve: null}}
  - name: "a table to 10° is enough"
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 10]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197]
    expect: {verdict: pass}
  - name: a shorter table is not
    change:
      "stability.loading_conditions[0].heel_deg": [0, 5, 9.5]
      "stability.loading_conditions[0].gz_m": [0, 0.097, 0.197]
    expect: {verdict: incomplete, missing: ["stability.loading_conditions[0].gz_m"]}
  - name: a cargo ship with 12 passengers is outside the rule
    change: {ship_type: general_cargo, "stability.loading_conditions[0].passengers": 12}
    expect: {verdict: not_applicable}
  - name: a cargo ship with 13 is checked
    change: {ship_type: general_cargo, "stability.loading_conditions[0].passengers": 13}
    expect: {verdict: pass}
  - name: with few passengers the ship type is needed
    change: {ship_type: null, "stability.loading_conditions[0].passengers": 12}
    expect: {verdict: incomplete, missing: [ship_type]}
  - name: a displacement in kN needs review
    change: {"stability.loading_conditions[0].displacement_t": 13340}
    expect: {verdict: review, says: not in kN}
  - name: every absent input is named
    change: {"stability.loading_conditions[0].crowd_offset_m": null, machinery.service_speed_knots: null}
    expect:
      verdict: incomplete
      missing: ["stability.loading_conditions[0].crowd_offset_m", machinery.service_speed_knots]

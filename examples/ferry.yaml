format: 1
name: Coastal ferry, 62 m
ship_type: roro_passenger
notes: Illustrative. Every dimension, weight and righting lever is invented.
dates: {keel_laid: 2023-09-04}
hull: {length_oa_m: 62, length_bp_m: 56, length_wl_m: 58, breadth_m: 12.6, depth_m: 5.4}
machinery: {service_speed_knots: 14.5}

stability:
  bilge: round
  keel_area_m2: 14
  loading_conditions:
    - name: Full load, departure
      displacement_t: 1450
      draught_m: 3.4
      kg_m: 5.35
      gm_m: 1.25
      heel_deg: [0, 5,     10,    15,    20,    25,    30,    35,    40,    45,    50,    55,    60]
      gz_m:     [0, 0.110, 0.222, 0.337, 0.441, 0.503, 0.524, 0.509, 0.463, 0.390, 0.297, 0.188, 0.068]
      downflooding_deg: 42
      deck_edge_deg: 17.6
      windage_area_m2: 470
      windage_lever_m: 5.9
      passengers: 400
      crowd_offset_m: 4.6
    - name: Full load, arrival
      displacement_t: 1360
      draught_m: 3.23
      kg_m: 5.58
      gm_m: 1.11
      heel_deg: [0, 5,     10,    15,    20,    25,    30,    35,    40,    45,    50,    55,    60]
      gz_m:     [0, 0.097, 0.197, 0.300, 0.399, 0.462, 0.480, 0.457, 0.402, 0.319, 0.215, 0.095, -0.035]
      downflooding_deg: 44
      deck_edge_deg: 19
      windage_area_m2: 480
      windage_lever_m: 5.9
      passengers: 400
      crowd_offset_m: 4.6
    - name: Passengers only, arrival
      displacement_t: 1150
      draught_m: 2.83
      kg_m: 5.45
      gm_m: 1.52
      heel_deg: [0, 5,     10,    15,    20,    25,    30,    35,    40,    45,    50,    55,    60]
      gz_m:     [0, 0.133, 0.265, 0.394, 0.514, 0.608, 0.648, 0.636, 0.583, 0.499, 0.391, 0.264, 0.124]
      downflooding_deg: 49
      deck_edge_deg: 22.2
      windage_area_m2: 503
      windage_lever_m: 5.9
      passengers: 400
      crowd_offset_m: 4.6

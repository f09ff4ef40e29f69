format: 1
name: Harbour tug, 28 m
ship_type: tug
notes: Illustrative. Every dimension, weight and righting lever is invented.
dates: {keel_laid: 2024-02-12}
hull: {length_oa_m: 28.4, length_bp_m: 26, length_wl_m: 27, breadth_m: 10.4, depth_m: 4.8}

stability:
  load_line_length_m: 26.2
  bilge: round
  keel_area_m2: 5
  towing:
    bollard_pull_kn: 540
    arrangement: asd_stern
    tow_point_z_m: 6.1
    thruster_z_m: 1.0
    tow_point_from_ap_m: 9.5
    tow_point_to_thruster_m: 8
  loading_conditions:
    - name: Departure, full stores
      displacement_t: 590
      draught_m: 3.7
      kg_m: 3.95
      gm_m: 1.85
      heel_deg: [0, 5,     10,    15,    20,    25,    30,    35,    40,    45,    50,    55,    60]
      gz_m:     [0, 0.161, 0.322, 0.462, 0.553, 0.604, 0.624, 0.617, 0.586, 0.534, 0.466, 0.385, 0.294]
      downflooding_deg: 47
      deck_edge_deg: 11.9
      windage_area_m2: 105
      windage_lever_m: 4.6
      lateral_area_m2: 88
      stern_freeboard_m: 0.95
    - name: Arrival, 10 % stores
      displacement_t: 510
      draught_m: 3.35
      kg_m: 4.2
      gm_m: 1.75
      heel_deg: [0, 5,     10,    15,    20,    25,    30,    35,    40,    45,    50,    55,    60]
      gz_m:     [0, 0.153, 0.306, 0.457, 0.577, 0.644, 0.668, 0.657, 0.618, 0.556, 0.476, 0.382, 0.278]
      downflooding_deg: 52
      deck_edge_deg: 15.6
      windage_area_m2: 114
      windage_lever_m: 4.6
      lateral_area_m2: 79
      stern_freeboard_m: 1.25

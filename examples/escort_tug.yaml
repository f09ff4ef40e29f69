format: 1
name: Escort tug, 32 m
ship_type: tug
notes: >-
  Illustrative. Every dimension, coefficient, thrust and righting lever is invented. The peaks of the coefficients were
  chosen so that the hull's lift comes to the 490 and 740 kN that Nekrasov et al. (2013) give for a tug of 60 t bollard
  pull.
dates: {keel_laid: 2024-04-15}
hull: {length_wl_m: 32, breadth_m: 11.5, depth_m: 5.2}

escort:
  stage: preliminary
  lateral_area_m2: 115
  tow_point_x_m: 9
  tow_point_z_m: 6.6
  thruster_x_m: -12.5
  thruster_z_m: 1.2
  lateral_force_z_m: 2.3
  towline_design_force_kn: 1000
  towline_breaking_kn: 2800
  heel_limit_deg: 9  # The stability criteria are met only within this limit.

  ratings:
    - name: 8 knots
      speed_knots: 8
      steering_force_kn: 560
      braking_force_kn: 620
      thrust_kn: 330
      model:
        drift_deg:  [0,    15,   30,   45,    60,   75,   90]
        c_steering: [0,    0.26, 0.45, 0.491, 0.40, 0.22, 0]
        c_braking:  [0.03, 0.09, 0.27, 0.52,  0.76, 0.92, 0.98]
        c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]
    - name: 10 knots
      speed_knots: 10
      steering_force_kn: 650
      thrust_kn: 270
      model:
        drift_deg:  [0,    15,   30,   45,    60,   75,   90]
        c_steering: [0,    0.26, 0.44, 0.474, 0.39, 0.21, 0]
        c_braking:  [0.04, 0.10, 0.28, 0.53,  0.77, 0.93, 0.99]
        c_moment:   [0,    0.06, 0.10, 0.11,  0.09, 0.06, 0.02]

  loading_conditions:
    - name: Departure, full stores
      displacement_t: 850
      heel_deg: [0, 5,    10,   15,   20,   25,   30,   35,   40,   50]
      gz_m:     [0, 0.22, 0.44, 0.63, 0.76, 0.83, 0.85, 0.82, 0.76, 0.58]
      downflooding_deg: 48
    - name: Arrival, 10 % stores
      displacement_t: 760
      heel_deg: [0, 5,    10,   15,   20,   25,   30,   35,   40,   50]
      gz_m:     [0, 0.21, 0.42, 0.62, 0.78, 0.88, 0.92, 0.90, 0.85, 0.67]
      downflooding_deg: 54

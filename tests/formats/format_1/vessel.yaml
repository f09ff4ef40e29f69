format: 1
dates: {contract: '2006-09-01', delivery: '2009-04-20'}
energy:
  alternative_fuel: methanol
  annual_reports:
  - distance_nm: 58400.0
    fuel_t: {diesel: 610.0, hfo: 8300.0}
    name: '2022'
    year: 2022
  - distance_nm: 55100.0
    fuel_t: {diesel: 640.0, hfo: 8250.0}
    name: '2023'
    year: 2023
  - distance_nm: 57300.0
    fuel_t: {diesel: 620.0, hfo: 8400.0}
    name: '2024'
    year: 2024
  - distance_nm: 56800.0
    fuel_t: {diesel: 650.0, hfo: 8150.0}
    name: '2025'
    year: 2025
  fuel_switches:
  - {cii: 4.6, from_fuel: hfo, from_loss_factor: 1.03, name: Heavy fuel to LNG, to_fuel: lng, to_loss_factor: 1.03}
  reference_speed_knots: 14.9
  route_legs:
  - {auxiliary_power_kw: 600.0, distance_nm: 3400.0, main_power_kw: 6300.0, name: Laden, speed_knots: 12.5}
  - {auxiliary_power_kw: 550.0, distance_nm: 3400.0, main_power_kw: 5400.0, name: Ballast, speed_knots: 13.0}
hull: {deadweight_t: 105000.0, gross_tonnage: 57200.0}
machinery:
  auxiliary: {fuel: diesel, sfc_g_kwh: 205.0}
  main_engines:
  - {fuel: diesel, limited_mcr_kw: 8600.0, limited_sfc_g_kwh: 173.0, mcr_kw: 13560.0, sfc_g_kwh: 171.0}
name: Format 1 sample
notes: 'Illustrative data: parts of several example vessels in one file.'
ship_type: tanker
ice:
  bow_sections:
  - {frame_spacing_m: 0.35, frames_match_plating: true, framing: transverse, name: Stem, normal_frame_angle_deg: 36.0, plate_net_thickness_mm: 17.0,
    waterline_angle_deg: 30.0, x_over_l: 0.03, yield_stress_mpa: 315.0}
  - {frame_spacing_m: 0.35, frames_match_plating: true, framing: transverse, name: Fore, normal_frame_angle_deg: 33.0, plate_net_thickness_mm: 17.0,
    waterline_angle_deg: 25.0, x_over_l: 0.09, yield_stress_mpa: 315.0}
  - {frame_spacing_m: 0.35, frames_match_plating: true, framing: transverse, name: Shoulder, normal_frame_angle_deg: 16.0,
    plate_net_thickness_mm: 17.0, waterline_angle_deg: 12.0, x_over_l: 0.19, yield_stress_mpa: 315.0}
  - load_table:
      force_mn:
      - [9.642, 26.2, 37.639]
      - [10.214, 36.427, 63.039]
      - [10.746, 38.353, 66.671]
      height_m:
      - [0.455, 0.765, 0.868]
      - [0.431, 0.995, 1.249]
      - [0.412, 0.955, 1.208]
      pressure_mpa:
      - [3.032, 3.785, 4.504]
      - [3.491, 3.548, 4.368]
      - [3.916, 3.973, 4.855]
      speeds_knots: [2.0, 6.0, 10.0]
      thicknesses_m: [0.8, 1.9, 3.0]
    name: From a load table
    normal_frame_angle_deg: 57.0
    strength_curve:
    - {height_m: 1.2, pressure_mpa: 4.0}
  conditions:
  - {kind: brash_channel, name: Fairway, speed_knots: 5.0, thickness_m: 1.0, thrust_loss_pct: 5.0}
  - {kind: level, name: Level ice, speed_knots: 4.0, thickness_m: 0.4}
  convoys:
  - {clearance_m: 2.0, icebreaker_breadth_m: 24.0, name: Behind one icebreaker, tactic: one_icebreaker}
  hull_form:
    bow_area_m2: 460.0
    bow_length_m: 34.0
    bow_rake_deg: 33.0
    bulbous_bow: false
    lower: {bow_area_m2: 410.0, bow_length_m: 33.0, bow_rake_deg: 30.0, draught_m: 5.4, parallel_length_m: 62.0, stem_angle_deg: 35.0,
      waterline_angle_deg: 22.0}
    parallel_length_m: 70.0
    stem_angle_deg: 35.0
    waterline_angle_deg: 25.0
  properties: {crushing_pressure_mpa: 1.5, flexural_strength_kpa: 500.0}
  propulsion: {open_water_resistance_kn: 430.0, open_water_speed_knots: 15.5}
  regimes:
  - name: Bothnian Sea, February
    tenths: {grey_white: 3.0, thin_first_year_1: 4.0, thin_first_year_2: 2.0}
escort:
  heel_limit_deg: 9.0
  lateral_area_m2: 115.0
  lateral_force_z_m: 2.3
  loading_conditions:
  - displacement_t: 850.0
    downflooding_deg: 48.0
    gz_m: [0.0, 0.22, 0.44, 0.63, 0.76, 0.83, 0.85, 0.82, 0.76, 0.58]
    heel_deg: [0.0, 5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0]
    name: Departure, full stores
  - displacement_t: 760.0
    downflooding_deg: 54.0
    gz_m: [0.0, 0.21, 0.42, 0.62, 0.78, 0.88, 0.92, 0.9, 0.85, 0.67]
    heel_deg: [0.0, 5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0]
    name: Arrival, 10 % stores
  ratings:
  - braking_force_kn: 620.0
    model:
      c_braking: [0.03, 0.09, 0.27, 0.52, 0.76, 0.92, 0.98]
      c_moment: [0.0, 0.06, 0.1, 0.11, 0.09, 0.06, 0.02]
      c_steering: [0.0, 0.26, 0.45, 0.491, 0.4, 0.22, 0.0]
      drift_deg: [0.0, 15.0, 30.0, 45.0, 60.0, 75.0, 90.0]
    name: 8 knots
    speed_knots: 8.0
    steering_force_kn: 560.0
    thrust_kn: 330.0
  - model:
      c_braking: [0.04, 0.1, 0.28, 0.53, 0.77, 0.93, 0.99]
      c_moment: [0.0, 0.06, 0.1, 0.11, 0.09, 0.06, 0.02]
      c_steering: [0.0, 0.26, 0.44, 0.474, 0.39, 0.21, 0.0]
      drift_deg: [0.0, 15.0, 30.0, 45.0, 60.0, 75.0, 90.0]
    name: 10 knots
    speed_knots: 10.0
    steering_force_kn: 650.0
    thrust_kn: 270.0
  stage: preliminary
  thruster_x_m: -12.5
  thruster_z_m: 1.2
  tow_point_x_m: 9.0
  tow_point_z_m: 6.6
  towline_breaking_kn: 2800.0
  towline_design_force_kn: 1000.0
port_calls:
- movement: arrival
  name: Gothenburg, loading
  port: Göteborg
  terminal: Torshamnen
  tugs:
  - {bollard_pull_tf: 45.0, name: Bow tug}
  wind_knots: 12.0
- name: Dundee, in a strong wind
  port: Dundee
  tugs:
  - {bollard_pull_tf: 65.0, name: Bow tug}
  - {bollard_pull_tf: 62.0, name: Stern tug}
  wind_knots: 35.0
  windage_area_m2: 3000.0
- berthing_side: port
  movement: arrival
  name: Darwin, discharging
  port: Darwin
  tide: flood
  tugs:
  - {bollard_pull_tf: 42.0, name: Bow tug}
  - {bollard_pull_tf: 60.0, name: Stern tug}
- {name: 'Kobe, not yet booked', port: JP UKB}
pressure_shells:
- allowance_mm: 0.0
  inner_diameter_mm: 150.0
  internal_pressure_mpa: 0.0
  length_mm: 450.0
  material: {elastic_modulus_mpa: 74000.0, kind: aluminium, tensile_mpa: 500.0, yield_mpa: 410.0}
  name: Smooth hull
  shape: cylinder
  stated_basis: {allowable_stress_mpa: 410.0, stability_factor: 1.0}
  thickness_mm: 7.5
  working_depth_m: 3000.0
- allowance_mm: 0.0
  inner_diameter_mm: 150.0
  internal_pressure_mpa: 0.0
  length_mm: 450.0
  material: {elastic_modulus_mpa: 74000.0, kind: aluminium, tensile_mpa: 500.0, yield_mpa: 410.0}
  name: Ringed hull
  rings: {end_bay_mm: 70.0, height_mm: 20.0, spacing_mm: 76.0, width_mm: 6.0}
  shape: cylinder
  stated_basis: {allowable_stress_mpa: 410.0, ring_effective_width_mm: 76.0, stability_factor: 1.0}
  thickness_mm: 6.0
  working_depth_m: 3000.0
midship_section:
  elements:
  - {count: 38, flange_thickness_mm: 18.0, flange_width_mm: 120.0, kind: stiffener, name: Bottom, profile: tee, thickness_mm: 16.0,
    web_height_mm: 350.0, web_thickness_mm: 11.0, width_mm: 800.0, yield_mpa: 315.0, z_m: 0.08}
  - {count: 6, kind: corner, name: Bilges and girder feet, thickness_mm: 17.0, width_mm: 800.0, yield_mpa: 315.0, z_m: 0.1}
  - {count: 34, flange_thickness_mm: 16.0, flange_width_mm: 100.0, kind: stiffener, name: Inner bottom, profile: angle,
    stiffener_yield_mpa: 355.0, thickness_mm: 15.0, web_height_mm: 300.0, web_thickness_mm: 11.0, width_mm: 800.0, yield_mpa: 315.0,
    z_m: 1.9}
  - {count: 20, flange_thickness_mm: 15.0, flange_width_mm: 90.0, kind: stiffener, name: Lower sides, profile: angle, thickness_mm: 14.0,
    web_height_mm: 250.0, web_thickness_mm: 10.0, width_mm: 800.0, yield_mpa: 235.0, z_m: 4.5}
  - {count: 4, kind: plate, name: Middle sides, panel_long_mm: 4000.0, panel_short_mm: 800.0, thickness_mm: 14.0, width_mm: 4000.0,
    yield_mpa: 235.0, z_m: 9.0}
  - {count: 20, flange_thickness_mm: 14.0, flange_width_mm: 90.0, kind: stiffener, name: Upper sides, profile: tee, thickness_mm: 14.0,
    web_height_mm: 220.0, web_thickness_mm: 10.0, width_mm: 800.0, yield_mpa: 235.0, z_m: 13.0}
  - {count: 4, kind: corner, name: Deck edges, thickness_mm: 18.0, width_mm: 800.0, yield_mpa: 315.0, z_m: 17.8}
  - {count: 38, kind: stiffener, name: Deck, profile: flat, thickness_mm: 18.0, web_height_mm: 280.0, web_thickness_mm: 20.0,
    width_mm: 800.0, yield_mpa: 315.0, z_m: 17.9}
  full_load_sagging_knm: 900000.0
  rule_length_m: 200.0
  still_water_hogging_knm: 1500000.0
  still_water_sagging_knm: 1200000.0
  web_frame_spacing_mm: 3600.0
custom:
  air_draught_m: 5.38
  bridges:
  - {name: At datum, span_height_m: 5.71, water_level_m: 0}
  - {name: In spring, span_height_m: 5.71, water_level_m: 0.25}
declared:
- {equals: '14.10', rule: energy.eedi, value: attained}
- {equals: '15.35', rule: energy.eedi, value: required}

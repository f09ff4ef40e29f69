format: 1
name: Polar supply ship
notes: >-
  Illustrative; not a real vessel. A submission for Polar Class PC6, from the scantlings through the power to the speed
  in ice.
ship_type: general_cargo
ice_class: PC6
dates: {contract: 2023-06-01, keel_laid: 2024-03-12}

hull: {length_bp_m: 118, breadth_m: 21, depth_m: 11, draught_m: 7.5, deadweight_t: 8000, displacement_t: 13200}

machinery:
  main_engines: [{count: 2, mcr_kw: 4500}]
  propellers: {count: 1, diameter_m: 5.2, pitch: controllable}
  azimuth_propulsion: false

ice:
  polar_hull:
    icebreaker: false
    operates_astern: false
    # No sub_regions are given, so the four bow sections below stand in for them.
    plates:
      - {name: Bow, area: bow, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4, yield_stress_mpa: 355,
         thickness_mm: 21, protected: true}
      - {name: Shoulder belt, area: bow_intermediate_icebelt, framing: transverse, frame_spacing_m: 0.4,
         frame_span_m: 2.4, yield_stress_mpa: 355, thickness_mm: 21, protected: true}
      - {name: Shoulder bottom, area: bow_intermediate_bottom, frame_spacing_m: 0.7, frame_span_m: 2.4,
         yield_stress_mpa: 355, thickness_mm: 15, protected: true}
      - {name: Midbody belt, area: midbody_icebelt, framing: longitudinal, frame_spacing_m: 0.45, frame_span_m: 2.4,
         yield_stress_mpa: 355, thickness_mm: 18, protected: true}
      - {name: Bilge, area: midbody_lower, framing: longitudinal, frame_spacing_m: 0.6, frame_span_m: 2.4,
         yield_stress_mpa: 355, thickness_mm: 17, protected: true}
      - {name: Stern belt, area: stern_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
         yield_stress_mpa: 355, thickness_mm: 14, protected: true}
    frames:
      - {name: Bow frames, area: bow, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
         yield_stress_mpa: 355, profile: tee, web_height_mm: 300, web_thickness_mm: 13, flange_width_mm: 100,
         flange_thickness_mm: 15, plate_net_thickness_mm: 19, plate_yield_stress_mpa: 355, end_brackets: true,
         one_simple_support: false}
      - {name: Side longitudinals, area: midbody_icebelt, framing: longitudinal, frame_spacing_m: 0.45,
         frame_span_m: 2.4, yield_stress_mpa: 355, profile: tee, web_height_mm: 280, web_thickness_mm: 12,
         flange_width_mm: 100, flange_thickness_mm: 14, plate_net_thickness_mm: 16, plate_yield_stress_mpa: 355,
         web_frame_spacing_m: 2.4}
      - {name: Stern frames, area: stern_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.8,
         yield_stress_mpa: 355, profile: tee, web_height_mm: 210, web_thickness_mm: 10, flange_width_mm: 80,
         flange_thickness_mm: 12, plate_net_thickness_mm: 12, plate_yield_stress_mpa: 355, end_brackets: true,
         one_simple_support: false}

  hull_form:
    bulbous_bow: false
    bow_length_m: 32
    parallel_length_m: 56
    bow_area_m2: 440
    waterline_angle_deg: 30
    stem_angle_deg: 25
    bow_rake_deg: 25

  propulsion: {open_water_speed_knots: 16, open_water_resistance_kn: 600}
  properties: {flexural_strength_kpa: 500, crushing_pressure_mpa: 2}

  bow_sections:
    - {name: Fr 144, x_over_l: 0.025, waterline_angle_deg: 38, normal_frame_angle_deg: 52, framing: transverse,
       frame_spacing_m: 0.4, plate_net_thickness_mm: 19, yield_stress_mpa: 355}
    - {name: Fr 137, x_over_l: 0.075, waterline_angle_deg: 31, normal_frame_angle_deg: 44, framing: transverse,
       frame_spacing_m: 0.4, plate_net_thickness_mm: 19, yield_stress_mpa: 355}
    - {name: Fr 129, x_over_l: 0.125, waterline_angle_deg: 22, normal_frame_angle_deg: 33, framing: transverse,
       frame_spacing_m: 0.4, plate_net_thickness_mm: 19, yield_stress_mpa: 355}
    - {name: Fr 122, x_over_l: 0.175, waterline_angle_deg: 12, normal_frame_angle_deg: 20, framing: transverse,
       frame_spacing_m: 0.4, plate_net_thickness_mm: 19, yield_stress_mpa: 355}

  conditions:
    - {name: First-year ice, kind: level, thickness_m: 0.7, speed_knots: 3}

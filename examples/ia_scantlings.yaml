format: 1
name: Baltic coaster
notes: >-
  Illustrative; not a real vessel. A submission for ice class IA, from the scantlings through the power to the speed in
  ice. One stern plate is too thin on purpose, to show what a failed member reports.
ship_type: general_cargo
ice_class: IA
dates: {contract: 2023-02-15, keel_laid: 2023-11-20}

hull: {length_bp_m: 112, breadth_m: 17, depth_m: 9.4, draught_m: 6.8, deadweight_t: 7200, displacement_t: 10200}

machinery:
  main_engines: [{count: 1, mcr_kw: 4200}]
  propellers: {count: 1, diameter_m: 4.3, pitch: controllable}
  service_speed_knots: 13.5

ice:
  least_forward_draught_m: 3.6

  baltic_hull:
    zones:
      - {name: Bow plating, region: bow, part: plating, above_m: 0.9, below_m: 1.2}
      - {name: Midbody plating, region: midbody, part: plating, above_m: 0.6, below_m: 0.9}
      - {name: Stern plating, region: stern, part: plating, above_m: 0.6, below_m: 0.8}
      - {name: Bow framing, region: bow, part: framing, above_m: 1.4, below_m: 1.9}
      - {name: Midbody framing, region: midbody, part: framing, above_m: 1.2, below_m: 1.5}
      - {name: Stern framing, region: stern, part: framing, above_m: 1.2, below_m: 1.2}
    plates:
      - {name: Stem plate, region: bow, stem_or_blunt_bow: true, frame_spacing_m: 0.45, vertical_support_spacing_m: 0.7,
         yield_stress_mpa: 355, thickness_mm: 22}
      - {name: Shell Fr 138-156, region: bow, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 355,
         thickness_mm: 17}
      - {name: Shell Fr 122-138, region: bow, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 355,
         thickness_mm: 16.5}
      - {name: Shell Fr 36-122, region: midbody, framing: longitudinal, frame_spacing_m: 0.4, yield_stress_mpa: 355,
         thickness_mm: 17.5}
      - {name: Shell Fr 12-36, region: stern, framing: transverse, frame_spacing_m: 0.7, yield_stress_mpa: 355,
         thickness_mm: 15.5}
    frames:
      - {name: Bow frames, region: bow, framing: transverse, frame_spacing_m: 0.35, frame_span_m: 2.4,
         supports: continuous, yield_stress_mpa: 355, profile: bulb, web_height_mm: 220, web_thickness_mm: 10,
         section_modulus_cm3: 290, shear_area_cm2: 22, tripping_support_spacing_m: 1.2}
      - {name: Side longitudinals, region: midbody, framing: longitudinal, frame_spacing_m: 0.4, frame_span_m: 2.1,
         yield_stress_mpa: 355, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, section_modulus_cm3: 225,
         shear_area_cm2: 20, tripping_support_spacing_m: 1.05}
      - {name: Stern frames, region: stern, framing: transverse, frame_spacing_m: 0.7, frame_span_m: 2.6,
         supports: two_decks, yield_stress_mpa: 355, profile: bulb, web_height_mm: 220, web_thickness_mm: 10,
         section_modulus_cm3: 305, shear_area_cm2: 22}
    stringers:
      - {name: Stringer at 5.2 m, region: bow, span_m: 2.1, yield_stress_mpa: 355, section_modulus_cm3: 700,
         shear_area_cm2: 45}
      - {name: Stringer at 7.6 m, region: bow, span_m: 2.1, yield_stress_mpa: 355, section_modulus_cm3: 600,
         shear_area_cm2: 36, distance_to_belt_m: 0.3, distance_to_next_stringer_m: 2.4}
    web_frames:
      - {name: Bow webs, region: bow, spacing_m: 2.1, span_m: 3.6, yield_stress_mpa: 355, section_modulus_cm3: 2800,
         web_area_cm2: 72, flange_area_cm2: 36}
      - {name: Hold webs, region: midbody, spacing_m: 2.1, span_m: 4.2, yield_stress_mpa: 355,
         section_modulus_cm3: 1700, web_area_cm2: 50, flange_area_cm2: 24}

  hull_form:
    bulbous_bow: false
    bow_length_m: 29
    parallel_length_m: 56
    bow_area_m2: 320
    waterline_angle_deg: 24
    stem_angle_deg: 35
    bow_rake_deg: 33
    lower:
      draught_m: 4.4
      bow_length_m: 28
      parallel_length_m: 50
      bow_area_m2: 285
      waterline_angle_deg: 21
      stem_angle_deg: 35
      bow_rake_deg: 30

  propulsion: {open_water_speed_knots: 14.5, open_water_resistance_kn: 320}
  properties: {flexural_strength_kpa: 500, crushing_pressure_mpa: 1.5}

  bow_sections:
    - {name: Fr 152, x_over_l: 0.03, waterline_angle_deg: 29, normal_frame_angle_deg: 37, framing: transverse,
       frame_spacing_m: 0.35, plate_net_thickness_mm: 15, yield_stress_mpa: 355}
    - {name: Fr 142, x_over_l: 0.09, waterline_angle_deg: 24, normal_frame_angle_deg: 33, framing: transverse,
       frame_spacing_m: 0.35, plate_net_thickness_mm: 15, yield_stress_mpa: 355}
    - {name: Fr 126, x_over_l: 0.19, waterline_angle_deg: 12, normal_frame_angle_deg: 18, framing: transverse,
       frame_spacing_m: 0.35, plate_net_thickness_mm: 14.5, yield_stress_mpa: 355}

  conditions:
    - {name: Fairway, kind: brash_channel, thickness_m: 1.0, speed_knots: 4.5, thrust_loss_pct: 5}

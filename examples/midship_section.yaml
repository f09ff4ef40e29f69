name: Product tanker, 200 m
ship_type: tanker
notes: Illustrative data. The section is cut coarsely for reading; a real one has a few hundred elements.
hull: {breadth_m: 32, depth_m: 18, block_coefficient: 0.8}

midship_section:
  rule_length_m: 200
  still_water_hogging_knm: 1500000
  still_water_sagging_knm: 1200000
  full_load_sagging_knm: 900000
  web_frame_spacing_mm: 3600
  elements:
    - {name: Bottom, kind: stiffener, z_m: 0.08, count: 38, width_mm: 800, thickness_mm: 16, yield_mpa: 315,
       profile: tee, web_height_mm: 350, web_thickness_mm: 11, flange_width_mm: 120, flange_thickness_mm: 18}
    - {name: Bilges and girder feet, kind: corner, z_m: 0.1, count: 6, width_mm: 800, thickness_mm: 17, yield_mpa: 315}
    - {name: Inner bottom, kind: stiffener, z_m: 1.9, count: 34, width_mm: 800, thickness_mm: 15, yield_mpa: 315,
       profile: angle, web_height_mm: 300, web_thickness_mm: 11, flange_width_mm: 100, flange_thickness_mm: 16,
       stiffener_yield_mpa: 355}
    - {name: Lower sides, kind: stiffener, z_m: 4.5, count: 20, width_mm: 800, thickness_mm: 14, yield_mpa: 235,
       profile: angle, web_height_mm: 250, web_thickness_mm: 10, flange_width_mm: 90, flange_thickness_mm: 15}
    - {name: Middle sides, kind: plate, z_m: 9, count: 4, width_mm: 4000, thickness_mm: 14, yield_mpa: 235,
       panel_short_mm: 800, panel_long_mm: 4000}
    - {name: Upper sides, kind: stiffener, z_m: 13, count: 20, width_mm: 800, thickness_mm: 14, yield_mpa: 235,
       profile: tee, web_height_mm: 220, web_thickness_mm: 10, flange_width_mm: 90, flange_thickness_mm: 14}
    - {name: Deck edges, kind: corner, z_m: 17.8, count: 4, width_mm: 800, thickness_mm: 18, yield_mpa: 315}
    - {name: Deck, kind: stiffener, z_m: 17.9, count: 38, width_mm: 800, thickness_mm: 18, yield_mpa: 315,
       profile: flat, web_height_mm: 280, web_thickness_mm: 20}

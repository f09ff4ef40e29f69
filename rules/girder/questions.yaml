questions:
  strength:
    ask: Is the hull girder strong enough?
    rules: [girder]
    also: [hull.depth_m, hull.block_coefficient, "midship_section.elements[].count"]

found_in:
  - document: the midship section drawing
    fields: [midship_section.rule_length_m, midship_section.web_frame_spacing_mm, midship_section.elements]
  - document: the loading manual
    fields:
      [midship_section.still_water_hogging_knm, midship_section.still_water_sagging_knm,
       midship_section.full_load_sagging_knm, midship_section.alternate_loading]
  - document: the longitudinal strength calculation
    fields: [midship_section.wave_hogging_knm, midship_section.wave_sagging_knm]

whole_numbers:
  [midship_section.still_water_hogging_knm, midship_section.still_water_sagging_knm,
   midship_section.full_load_sagging_knm, midship_section.wave_hogging_knm, midship_section.wave_sagging_knm]

examples:
  midship_section.yaml: "Hull girder: a tanker's midship section"

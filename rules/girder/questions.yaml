questions:
  strength:
    ask: {en: "Is the hull girder strong enough?", ru: "Достаточна ли предельная прочность корпуса?"}
    rules: [girder]
    also: [hull.depth_m, hull.block_coefficient, "midship_section.elements[].count"]

found_in:
  - document: {en: the midship section drawing, ru: чертёж мидель-шпангоута}
    fields: [midship_section.rule_length_m, midship_section.web_frame_spacing_mm, midship_section.elements]
  - document: {en: the loading manual, ru: инструкция по загрузке}
    fields:
      [midship_section.still_water_hogging_knm, midship_section.still_water_sagging_knm,
       midship_section.full_load_sagging_knm, midship_section.alternate_loading]
  - document: {en: the longitudinal strength calculation, ru: расчёт общей прочности}
    fields: [midship_section.wave_hogging_knm, midship_section.wave_sagging_knm]

whole_numbers:
  [midship_section.still_water_hogging_knm, midship_section.still_water_sagging_knm,
   midship_section.full_load_sagging_knm, midship_section.wave_hogging_knm, midship_section.wave_sagging_knm]

examples:
  midship_section.yaml: {en: "Hull girder: a tanker's midship section", ru: "Общая прочность: мидель танкера"}

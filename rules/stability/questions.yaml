questions:
  intact:
    ask: Does this loading condition meet the intact stability criteria?
    rules: [stability.general, stability.weather, stability.passenger, stability.limiting_kg]
    also: [ship_type, dates.keel_laid, hull.depth_m, stability.bilge, stability.keel_area_m2]
    next: [stability.towing]
  towing:
    ask: Is this tug stable enough to tow?
    rules: [stability]
    also: [ship_type, dates.keel_laid, stability.towing.tow_point_to_thruster_m, stability.towing.tow_point_y_m]
    next: [escort.notation]

answers:
  stability.limiting_kg: {figure: stated_kg}

found_in:
  - document: the stability booklet
    fields: [stability.loading_conditions, stability.bilge, stability.keel_area_m2]
  - document: the load line certificate
    fields: [stability.load_line_length_m]
  - document: the towing arrangement plan
    fields: [stability.towing]
  - document: the bollard pull certificate
    fields: [stability.towing.bollard_pull_kn]

examples:
  ferry.yaml: "Intact stability: a coastal ferry"
  harbour_tug.yaml: "Towing stability: a 28 m tug"

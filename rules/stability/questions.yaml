questions:
  intact:
    ask: {en: "Does this loading condition meet the intact stability criteria?", ru: "Отвечает ли случай нагрузки критериям остойчивости?"}
    rules: [stability.general, stability.weather, stability.passenger, stability.limiting_kg]
    also: [ship_type, dates.keel_laid, hull.depth_m, stability.bilge, stability.keel_area_m2]
    next: [stability.towing]
  towing:
    ask: {en: "Is this tug stable enough to tow?", ru: "Достаточна ли остойчивость буксира при буксировке?"}
    rules: [stability]
    also: [ship_type, dates.keel_laid, stability.towing.tow_point_to_thruster_m, stability.towing.tow_point_y_m]
    next: [escort.notation]

answers:
  stability.limiting_kg: {figure: stated_kg}

found_in:
  - document: {en: the stability booklet, ru: информация об остойчивости}
    fields: [stability.loading_conditions, stability.bilge, stability.keel_area_m2]
  - document: {en: the load line certificate, ru: свидетельство о грузовой марке}
    fields: [stability.load_line_length_m]
  - document: {en: the towing arrangement plan, ru: чертёж буксирного устройства}
    fields: [stability.towing]
  - document: {en: the bollard pull certificate, ru: свидетельство о тяге на швартовах}
    fields: [stability.towing.bollard_pull_kn]

examples:
  ferry.yaml: {en: "Intact stability: a coastal ferry", ru: "Остойчивость: прибрежный паром"}
  harbour_tug.yaml: {en: "Towing stability: a 28 m tug", ru: "Остойчивость при буксировке: буксир длиной 28 м"}

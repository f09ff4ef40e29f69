questions:
  notation:
    ask: {en: "Does this tug qualify for escort work?", ru: "Годится ли буксир для эскортных операций?"}
    rules: [escort]
    also: [escort.stage, "escort.ratings[].steering_force_kn", "escort.ratings[].braking_force_kn"]
    later: ["escort.ratings[].model"]

found_in:
  - document: {en: the general arrangement, ru: чертёж общего расположения}
    fields:
      [escort.lateral_area_m2, escort.tow_point_x_m, escort.thruster_x_m, escort.tow_point_z_m, escort.thruster_z_m,
       escort.lateral_force_z_m]
  - document: {en: the towing arrangement plan, ru: чертёж буксирного устройства}
    fields: [escort.towline_design_force_kn, escort.towline_factor]
  - document: {en: the towline's certificate, ru: сертификат буксирного троса}
    fields: [escort.towline_breaking_kn]
  - document: {en: the escort trial or model test report, ru: отчёт об эскортных или модельных испытаниях}
    fields: [escort.ratings]
  - document: {en: the stability booklet, ru: информация об остойчивости}
    fields: [escort.loading_conditions]

examples:
  escort_tug.yaml: {en: "Escort notation: a 32 m tug", ru: "Эскортный класс: буксир длиной 32 м"}

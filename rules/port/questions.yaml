questions:
  tugs:
    ask: {en: "Are these tugs enough?", ru: "Достаточно ли этих буксиров?"}
    rules: [port]
    also:
      [ship_type, hull.length_oa_m, hull.draught_m, hull.deadweight_t, hull.gross_tonnage, machinery.bow_thruster_kw,
       "port_calls[].movement", "port_calls[].wind_knots", "port_calls[].tugs[].bollard_pull_tf",
       "port_calls[].tugs[].power_kw"]

found_in:
  - document: {en: the agent's berth and tug booking, ru: заявка агента на причал и буксиры}
    fields: [port_calls]
  - document: {en: the pilot card, ru: лоцманская карточка}
    fields: ["port_calls[].draught_m", "port_calls[].windage_area_m2"]
  - document: {en: each tug's bollard pull certificate, ru: свидетельство о тяге каждого буксира}
    fields: ["port_calls[].tugs"]

examples:
  port_calls.yaml: {en: "Tugs in port: a product tanker's calls", ru: "Буксиры в порту: заходы танкера-продуктовоза"}
  tanker_escorts.yaml: {en: "Escort tugs: an Aframax tanker's approaches", ru: "Эскорт: подходы танкера типа «Афрамакс»"}

questions:
  tugs:
    ask: Are these tugs enough?
    rules: [port]
    also:
      [ship_type, hull.length_oa_m, hull.draught_m, hull.deadweight_t, hull.gross_tonnage, machinery.bow_thruster_kw,
       "port_calls[].movement", "port_calls[].wind_knots", "port_calls[].tugs[].bollard_pull_tf",
       "port_calls[].tugs[].power_kw"]

found_in:
  - document: the agent's berth and tug booking
    fields: [port_calls]
  - document: the pilot card
    fields: ["port_calls[].draught_m", "port_calls[].windage_area_m2"]
  - document: each tug's bollard pull certificate
    fields: ["port_calls[].tugs"]

examples:
  port_calls.yaml: "Tugs in port: a product tanker's calls"
  tanker_escorts.yaml: "Escort tugs: an Aframax tanker's approaches"

questions:
  notation:
    ask: Does this tug qualify for escort work?
    rules: [escort]
    also: [escort.stage, "escort.ratings[].steering_force_kn", "escort.ratings[].braking_force_kn"]
    later: ["escort.ratings[].model"]

found_in:
  - document: the general arrangement
    fields:
      [escort.lateral_area_m2, escort.tow_point_x_m, escort.thruster_x_m, escort.tow_point_z_m, escort.thruster_z_m,
       escort.lateral_force_z_m]
  - document: the towing arrangement plan
    fields: [escort.towline_design_force_kn, escort.towline_factor]
  - document: the towline's certificate
    fields: [escort.towline_breaking_kn]
  - document: the escort trial or model test report
    fields: [escort.ratings]
  - document: the stability booklet
    fields: [escort.loading_conditions]

examples:
  escort_tug.yaml: "Escort notation: a 32 m tug"

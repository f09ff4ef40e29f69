questions:
  wall:
    ask: Does this shell stand its pressure?
    rules: [shell.external_pressure, shell.internal_pressure, shell.stated_basis]
    also:
      ["pressure_shells[].shape", "pressure_shells[].inner_diameter_mm", "pressure_shells[].thickness_mm",
       "pressure_shells[].allowance_mm", "pressure_shells[].length_mm", "pressure_shells[].material.kind",
       "pressure_shells[].material.yield_mpa", "pressure_shells[].material.tensile_mpa",
       "pressure_shells[].material.elastic_modulus_mpa"]
    next: [shell.vessel]
  vessel:
    ask: Does this pressure vessel pass, with its nozzles, joints and test?
    rules: [shell]
    also:
      ["pressure_shells[].shape", "pressure_shells[].inner_diameter_mm", "pressure_shells[].thickness_mm",
       "pressure_shells[].allowance_mm", "pressure_shells[].weld_factor", "pressure_shells[].length_mm",
       "pressure_shells[].external_pressure_mpa", "pressure_shells[].design_temperature_c",
       "pressure_shells[].material.grade", "pressure_shells[].material.form", "pressure_shells[].nozzles",
       "pressure_shells[].test"]
    later: ["pressure_shells[].joints", "pressure_shells[].loads", "pressure_shells[].bolting"]

found_in:
  - document: the shell's drawing and its design specification
    fields: [pressure_shells]
  - document: the material certificate
    fields: ["pressure_shells[].material"]
  - document: the designer's strength calculation
    fields: ["pressure_shells[].stated_basis", "pressure_shells[].loads"]
  - document: the nozzle schedule on the drawing
    fields: ["pressure_shells[].nozzles"]
  - document: the flange calculation and the cover's drawing
    fields: ["pressure_shells[].bolting"]
  - document: the test specification
    fields: ["pressure_shells[].test"]

examples:
  pressure_vessel.yaml: "Pressure vessel: an air receiver"
  instrument_housing.yaml: "Pressure shell: a housing for 600 m"
  deep_sea_hull.yaml: "Pressure shell: a deep-sea hull that fails"

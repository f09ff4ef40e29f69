questions:
  wall:
    ask: {en: "Does this shell stand its pressure?", ru: "Выдержит ли оболочка давление?"}
    rules: [shell.external_pressure, shell.internal_pressure, shell.stated_basis]
    also:
      ["pressure_shells[].shape", "pressure_shells[].inner_diameter_mm", "pressure_shells[].thickness_mm",
       "pressure_shells[].allowance_mm", "pressure_shells[].length_mm", "pressure_shells[].material.kind",
       "pressure_shells[].material.yield_mpa", "pressure_shells[].material.tensile_mpa",
       "pressure_shells[].material.elastic_modulus_mpa"]
    next: [shell.vessel]
  vessel:
    ask:
      en: "Does this pressure vessel pass, with its nozzles, joints and test?"
      ru: "Проходит ли сосуд проверку вместе со штуцерами, соединениями и испытанием?"
    rules: [shell]
    also:
      ["pressure_shells[].shape", "pressure_shells[].inner_diameter_mm", "pressure_shells[].thickness_mm",
       "pressure_shells[].allowance_mm", "pressure_shells[].weld_factor", "pressure_shells[].length_mm",
       "pressure_shells[].external_pressure_mpa", "pressure_shells[].design_temperature_c",
       "pressure_shells[].material.grade", "pressure_shells[].material.form", "pressure_shells[].nozzles",
       "pressure_shells[].test"]
    later: ["pressure_shells[].joints", "pressure_shells[].loads", "pressure_shells[].bolting"]

found_in:
  - document: {en: the shell's drawing and its design specification, ru: чертёж оболочки и техническое задание}
    fields: [pressure_shells]
  - document: {en: the material certificate, ru: сертификат на материал}
    fields: ["pressure_shells[].material"]
  - document: {en: the designer's strength calculation, ru: расчёт прочности проектанта}
    fields: ["pressure_shells[].stated_basis", "pressure_shells[].loads"]
  - document: {en: the nozzle schedule on the drawing, ru: таблица штуцеров на чертеже}
    fields: ["pressure_shells[].nozzles"]
  - document: {en: the flange calculation and the cover's drawing, ru: расчёт фланцевого соединения и чертёж крышки}
    fields: ["pressure_shells[].bolting"]
  - document: {en: the test specification, ru: программа испытаний}
    fields: ["pressure_shells[].test"]

examples:
  pressure_vessel.yaml: {en: "Pressure vessel: an air receiver", ru: "Сосуд под давлением: воздухосборник"}
  instrument_housing.yaml: {en: "Pressure shell: a housing for 600 m", ru: "Оболочка: корпус прибора для глубины 600 м"}
  deep_sea_hull.yaml:
    en: "Pressure shell: a deep-sea hull that fails"
    ru: "Оболочка: глубоководный корпус недостаточной прочности"

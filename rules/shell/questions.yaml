questions:
  wall:
    ask: {en: "Does this shell stand its pressure?", ru: "Выдержит ли оболочка давление?"}
    rules: [shell]
    also:
      ["pressure_shells[].shape", "pressure_shells[].inner_diameter_mm", "pressure_shells[].thickness_mm",
       "pressure_shells[].allowance_mm", "pressure_shells[].length_mm", "pressure_shells[].material.kind",
       "pressure_shells[].material.yield_mpa", "pressure_shells[].material.tensile_mpa",
       "pressure_shells[].material.elastic_modulus_mpa"]

found_in:
  - document: {en: the shell's drawing and its design specification, ru: чертёж оболочки и техническое задание}
    fields: [pressure_shells]
  - document: {en: the material certificate, ru: сертификат на материал}
    fields: ["pressure_shells[].material"]
  - document: {en: the designer's strength calculation, ru: расчёт прочности проектанта}
    fields: ["pressure_shells[].stated_basis"]

examples:
  instrument_housing.yaml: {en: "Pressure shell: a housing for 600 m", ru: "Оболочка: корпус прибора для глубины 600 м"}
  deep_sea_hull.yaml:
    en: "Pressure shell: a deep-sea hull that fails"
    ru: "Оболочка: глубоководный корпус недостаточной прочности"

id: bridge.clearance
edition: 1
authority: organisation
title: {en: Clearance under a bridge, ru: Проход под мостом}
source: {en: An illustrative company instruction, ru: Условная инструкция компании}
clause: "1"
standing: project
runs_on: custom.bridges
for_each: {bridge: custom.bridges}

steps:
  margin:
    label: {en: Safety margin, ru: Запас по высоте}
    symbol: Δ
    unit: m
    formula: 0.30
  free_height:
    label: {en: Greatest air draught, ru: Наибольший надводный габарит}
    symbol: H_max
    unit: m
    formula: bridge.span_height_m - bridge.water_level_m - margin

require: custom.air_draught_m <= free_height

not_checked:
  - {en: The width of the span, ru: Ширина пролёта}

levers:
  - vary: custom.air_draught_m

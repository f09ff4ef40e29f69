# Physical constants that several groups use.
standing: project
clause: {en: constant, ru: постоянная}

steps:
  gravity:
    label: {en: Acceleration of gravity, ru: Ускорение свободного падения}
    symbol: g
    unit: m/s²
    detail: true
    formula: 9.81
  knot:
    label: {en: One knot, ru: Один узел}
    unit: m/s
    detail: true
    sheet: inline
    formula: 1852 / 3600
  sea_water_density:
    label: {en: Density of sea water, ru: Плотность морской воды}
    symbol: ρ
    unit: t/m³
    detail: true
    formula: 1.025

# Physical constants that several groups use.
standing: project
clause: constant

steps:
  gravity:
    label: Acceleration of gravity
    symbol: g
    unit: m/s²
    detail: true
    formula: 9.81
  knot:
    label: One knot
    unit: m/s
    detail: true
    sheet: inline
    formula: 1852 / 3600
  sea_water_density:
    label: Density of sea water
    symbol: ρ
    unit: t/m³
    detail: true
    formula: 1.025

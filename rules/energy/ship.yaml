# The ship's particulars under the symbols that the energy rules use.
steps:
  kind:
    label: {en: Ship type in the tables, ru: Тип судна в таблицах}
    detail: true
    cases:
      - {when: ship_type == "chemical_tanker", formula: '"tanker"'}
      - formula: ship_type
  dwt:
    label: {en: Deadweight, ru: Дедвейт}
    symbol: DWT
    unit: t
    detail: true
    formula: hull.deadweight_t
  gt:
    label: {en: Gross tonnage, ru: Валовая вместимость}
    symbol: GT
    detail: true
    formula: hull.gross_tonnage
  length:
    label: {en: Length between perpendiculars, ru: Длина между перпендикулярами}
    symbol: L
    unit: m
    detail: true
    formula: hull.length_bp_m
  breadth:
    label: {en: Breadth, ru: Ширина}
    symbol: B
    unit: m
    detail: true
    formula: hull.breadth_m
  draught:
    label: {en: Summer draught, ru: Осадка по летнюю марку}
    symbol: d
    unit: m
    detail: true
    formula: hull.draught_m
  volume:
    label: {en: Volume of displacement, ru: Объёмное водоизмещение}
    symbol: ∇
    unit: m³
    formula: hull.displacement_t / 1.025
  c_b:
    label: {en: Block coefficient, ru: Коэффициент общей полноты}
    symbol: C_b
    formula: volume / (length * breadth * draught)
  stated_ice_class:
    label: {en: Ice class, ru: Ледовый класс}
    hidden: true
    formula: assume(ice_class, "none")
  plant:
    label: {en: Power plant, ru: Энергетическая установка}
    hidden: true
    cases:
      # On these two types a diesel plant is too rare to be assumed.
      - when: not given(machinery.power_plant) and given(ship_type) and ship_type in ["lng_carrier", "cruise_passenger"]
        formula: missing(machinery.power_plant)
      - formula: machinery.power_plant

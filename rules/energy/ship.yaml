# The ship's particulars under the symbols that the energy rules use.
steps:
  kind:
    label: Ship type in the tables
    detail: true
    cases:
      - {when: ship_type == "chemical_tanker", formula: '"tanker"'}
      - formula: ship_type
  dwt:
    label: Deadweight
    symbol: DWT
    unit: t
    detail: true
    formula: hull.deadweight_t
  gt:
    label: Gross tonnage
    symbol: GT
    detail: true
    formula: hull.gross_tonnage
  length:
    label: Length between perpendiculars
    symbol: L
    unit: m
    detail: true
    formula: hull.length_bp_m
  breadth:
    label: Breadth
    symbol: B
    unit: m
    detail: true
    formula: hull.breadth_m
  draught:
    label: Summer draught
    symbol: d
    unit: m
    detail: true
    formula: hull.draught_m
  volume:
    label: Volume of displacement
    symbol: ∇
    unit: m³
    formula: hull.displacement_t / 1.025
  c_b:
    label: Block coefficient
    symbol: C_b
    formula: volume / (length * breadth * draught)
  stated_ice_class:
    label: Ice class
    hidden: true
    formula: assume(ice_class, "none")
  plant:
    label: Power plant
    hidden: true
    cases:
      # On these two types a diesel plant is too rare to be assumed.
      - when: not given(machinery.power_plant) and given(ship_type) and ship_type in ["lng_carrier", "cruise_passenger"]
        formula: missing(machinery.power_plant)
      - formula: machinery.power_plant

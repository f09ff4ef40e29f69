# The main dimensions, the tonnages and the power against each other.
uses: [vessel/particulars, vessel/ranges]

steps:
  length_breadth:
    label: Length over breadth
    detail: true
    formula: length / hull.breadth_m
  breadth_draught:
    label: Breadth over draught
    detail: true
    formula: hull.breadth_m / hull.draught_m
  deadweight_plan:
    label: Deadweight over (length × breadth)^1.5
    detail: true
    formula: hull.deadweight_t / (length * hull.breadth_m) ** 1.5
  deadweight_box:
    label: Deadweight over 1.025 × length × breadth × draught
    detail: true
    formula: hull.deadweight_t / (1.025 * length * hull.breadth_m * hull.draught_m)
  tonnage_plan:
    label: Gross tonnage over (length × breadth)^1.5
    detail: true
    formula: hull.gross_tonnage / (length * hull.breadth_m) ** 1.5
  tonnage_box:
    label: Gross tonnage over length × breadth × depth
    detail: true
    formula: hull.gross_tonnage / (length * hull.breadth_m * hull.depth_m)
  size_length:
    label: Tonnage over (length / 10)³
    detail: true
    formula: 1000 * size / length ** 3
  deadweight_tonnage:
    label: Deadweight over gross tonnage
    detail: true
    formula: hull.deadweight_t / hull.gross_tonnage
  odd_plan:
    hidden: true
    formula: >-
      ([traced(deadweight_plan)]
      if given(hull.deadweight_t) and is_unusual("deadweight_plan", deadweight_plan) else [])
      + ([traced(deadweight_box)]
      if given(hull.deadweight_t) and given(hull.draught_m) and is_unusual("deadweight_box", deadweight_box) else [])
      + ([traced(tonnage_plan)] if given(hull.gross_tonnage) and is_unusual("tonnage_plan", tonnage_plan) else [])
      + ([traced(tonnage_box)]
      if given(hull.gross_tonnage) and given(hull.depth_m) and is_unusual("tonnage_box", tonnage_box) else [])
  odd_dimensions:
    hidden: true
    formula: >-
      ([traced(length_breadth)]
      if given(hull.breadth_m) and has_length and is_unusual("length_breadth", length_breadth) else [])
      + ([traced(breadth_draught)]
      if given(hull.breadth_m) and given(hull.draught_m) and is_unusual("breadth_draught", breadth_draught) else [])
      + (odd_plan if given(hull.breadth_m) and has_length else [])
      + ([traced(size_length)] if has_length and has_size and is_unusual("size_length", size_length) else [])
      + ([traced(deadweight_tonnage)]
      if given(hull.deadweight_t) and given(hull.gross_tonnage) and is_unusual("deadweight_tonnage", deadweight_tonnage)
      else [])

  power_size:
    label: Power over tonnage^⅔
    detail: true
    formula: power / size ** (2 / 3)
  power_speed:
    label: Tonnage^⅔ × speed³ over power
    detail: true
    formula: size ** (2 / 3) * energy.reference_speed_knots ** 3 / power
  odd_powers:
    hidden: true
    formula: >-
      ([traced(power_size)] if is_unusual("power_size", power_size) else [])
      + ([traced(power_speed)]
      if given(energy.reference_speed_knots) and is_unusual("power_speed", power_speed) else [])

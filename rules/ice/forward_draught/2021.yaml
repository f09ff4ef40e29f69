# The least forward draught binds ships of every age (FSICR 1.1).
id: ice.forward_draught
edition: 2021
title: Least forward draught in ice
clause: FSICR 2.2
standing: text
uses: [ice/shared/scantlings/baltic_class]
runs_on: ice.least_forward_draught_m

steps:
  level_ice:
    label: Level ice thickness of the class
    symbol: h_i
    unit: m
    clause: FSICR 4.2.1, table 4-1
    detail: true
    formula: baltic_load_heights[checked_class].level_ice
  required_m:
    label: Required forward draught
    symbol: T_req
    unit: m
    formula: min(4, 2 + 0.00025 * hull.displacement_t) * level_ice

require: ice.least_forward_draught_m >= required_m

verdicts:
  - include: class_family

levers:
  - vary: ice.least_forward_draught_m

not_checked:
  - text: The immersion of the propeller, and the ice draught marks
    clause: FSICR 2.2

sheet:
  requirement: The forward draught on the lower ice waterline must be at least the draught that the ice class requires.
  clause: FSICR 2.2
  applies: The hull is checked against ice class {checked_class}.
  symbols: {hull.displacement_t: Δ, least_forward_draught_m: T_f}

# The least forward draught binds ships of every age (FSICR 1.1).
id: ice.forward_draught
edition: 2021
title: {en: Least forward draught in ice, ru: Наименьшая осадка носом во льдах}
clause: FSICR 2.2
standing: text
uses: [ice/shared/scantlings/baltic_class]
runs_on: ice.least_forward_draught_m

steps:
  level_ice:
    label: {en: Level ice thickness of the class, ru: Толщина ровного льда для класса}
    symbol: h_i
    unit: m
    clause: {en: "FSICR 4.2.1, table 4-1", ru: "FSICR 4.2.1, таблица 4-1"}
    detail: true
    formula: baltic_load_heights[checked_class].level_ice
  required_m:
    label: {en: Required forward draught, ru: Требуемая осадка носом}
    symbol: T_req
    unit: m
    formula: min(4, 2 + 0.00025 * hull.displacement_t) * level_ice

require: ice.least_forward_draught_m >= required_m

verdicts:
  - include: class_family

levers:
  - vary: ice.least_forward_draught_m

not_checked:
  - en: The immersion of the propeller, and the ice draught marks
    ru: Погружение гребного винта и марки ледовых осадок

sheet:
  requirement:
    en: The forward draught on the lower ice waterline must be at least the draught that the ice class requires.
    ru: Осадка носом по нижнюю ледовую ватерлинию должна быть не меньше требуемой для ледового класса.
  clause: FSICR 2.2
  applies: {en: "The hull is checked against ice class {checked_class}.", ru: "Корпус проверяется по ледовому классу {checked_class}."}
  symbols: {hull.displacement_t: Δ, least_forward_draught_m: T_f}

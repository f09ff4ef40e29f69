# The reduction factors of the 2022 edition, in the form that they have in the law.
# A pack's rule takes the same factors from the released tables, which it may replace. A test compares the two.
built_in_only: true
clause: Annex VI, regulation 24, table 1
standing: text
uses: [energy/container_reduction]

tables:
  reduction_factors:
    label: Reduction factor X, %. A range is interpolated across its band of sizes
    keys: [type, size]
    columns: [phase_0, phase_1, phase_2, phase_3]
    headings:
      type: Ship type
      size: "Deadweight, t (cruise ships: gross tonnage)"
      phase_0: Phase 0
      phase_1: Phase 1
      phase_2: Phase 2
      phase_3: Phase 3
    rows:
      - [bulk_carrier,        x >= 20000,           0,    10,      20,      30]
      - [bulk_carrier,        10000 <= x < 20000,   null, [0, 10], [0, 20], [0, 30]]
      - [gas_carrier,         x >= 10000,           0,    10,      20,      30]
      - [gas_carrier,         2000 <= x < 10000,    null, [0, 10], [0, 20], [0, 30]]
      - [tanker,              x >= 20000,           0,    10,      20,      30]
      - [tanker,              4000 <= x < 20000,    null, [0, 10], [0, 20], [0, 30]]
      - [container_ship,      x >= 200000,          0,    10,      20,      50]
      - [container_ship,      120000 <= x < 200000, 0,    10,      20,      45]
      - [container_ship,      80000 <= x < 120000,  0,    10,      20,      40]
      - [container_ship,      40000 <= x < 80000,   0,    10,      20,      35]
      - [container_ship,      15000 <= x < 40000,   0,    10,      20,      30]
      - [container_ship,      10000 <= x < 15000,   null, [0, 10], [0, 20], [15, 30]]
      - [general_cargo,       x >= 15000,           0,    10,      15,      30]
      - [general_cargo,       3000 <= x < 15000,    null, [0, 10], [0, 15], [0, 30]]
      - [refrigerated_cargo,  x >= 5000,            0,    10,      15,      30]
      - [refrigerated_cargo,  3000 <= x < 5000,     null, [0, 10], [0, 15], [0, 30]]
      - [combination_carrier, x >= 20000,           0,    10,      20,      30]
      - [combination_carrier, 4000 <= x < 20000,    null, [0, 10], [0, 20], [0, 30]]
      - [lng_carrier,         x >= 10000,           null, 10,      20,      30]
      - [vehicle_carrier,     x >= 10000,           null, 5,       15,      30]
      - [roro_cargo,          x >= 2000,            null, 5,       20,      30]
      - [roro_cargo,          1000 <= x < 2000,     null, [0, 5],  [0, 20], [0, 30]]
      - [roro_passenger,      x >= 1000,            null, 5,       20,      30]
      - [roro_passenger,      250 <= x < 1000,      null, [0, 5],  [0, 20], [0, 30]]
      - [cruise_passenger,    x >= 85000,           null, 5,       20,      30]
      - [cruise_passenger,    25000 <= x < 85000,   null, [0, 5],  [0, 20], [0, 30]]

steps:
  reduction_row:
    label: Row of the ship's type and size
    hidden: true
    formula: reduction_factors[kind, size]
  reduction_cell:
    label: Entry for the ship's phase
    hidden: true
    cases:
      - {when: phase == 3, formula: reduction_row.phase_3}
      - {when: phase == 2, formula: reduction_row.phase_2}
      - {when: phase == 1, formula: reduction_row.phase_1}
      - {when: phase == 0, formula: reduction_row.phase_0}
  has_required:
    replaces: true
    formula: type_has_required and (kind, size) in reduction_factors and reduction_cell != null
  reduction_pct:
    replaces: true
    sheet: value
    cases:
      - when: kind == "container_ship" and phase == 3 and 40000 <= size < 80000
        standing: unconfirmed
        formula: reduction_cell
        because: phase {phase}
      - when: kind == "container_ship" and phase == 3 and size >= line.full
        standing: corroborated
        formula: reduction_cell
        because: phase {phase}
      - when: size >= line.full
        formula: reduction_cell
        because: phase {phase}
      - formula: interpolate_band(reduction_cell, reduction_row.size, size)
        because: >-
          phase {phase}, linear from {reduction_cell[0]} % at a size of {line.lower} to {reduction_cell[1]} % at
          {line.full}

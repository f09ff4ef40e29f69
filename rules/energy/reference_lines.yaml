# The reference lines, and the required index that follows from a reduction.
clause: Annex VI, required index
standing: text
uses: [energy/ship]
expects:
  attained: the attained index
  attained_strict: the attained index without doubtful credits
  full_reduction: the reduction factor for a ship of full size, %
  has_required: whether the ship has a required value
  index_name: the name of the index in messages
  other_lines: the other reference lines that could apply to the ship

tables:
  lines:
    label: Reference line, sizes between which the reduction rises, and reduction in phases 1 and 2, %
    keys: [type]
    columns: [a, c, lower, full, x_1, x_2, added_later]
    headings:
      x_1: X in phase 1, %
      x_2: X in phase 2, %
      type: Ship type
      lower: Least size
      full: Size for the full reduction
      added_later: Type added after 2012
    rows:
      - [bulk_carrier,         961.79, 0.477, 10000, 20000, 10, 20, false]
      - [gas_carrier,         1120.00, 0.456,  2000, 10000, 10, 20, false]
      - [tanker,              1218.80, 0.488,  4000, 20000, 10, 20, false]
      - [container_ship,       174.22, 0.201, 10000, 15000, 10, 20, false]
      - [general_cargo,        107.48, 0.216,  3000, 15000, 10, 15, false]
      - [refrigerated_cargo,   227.01, 0.244,  3000,  5000, 10, 15, false]
      - [combination_carrier, 1219.00, 0.488,  4000, 20000, 10, 20, false]
      - [lng_carrier,         2253.7,  0.474, 10000, 10000, 10, 20, true]
      - [vehicle_carrier,     1812.63, 0.471, 10000, 10000,  5, 15, true]
      - [roro_cargo,          1405.15, 0.498,  1000,  2000,  5, 20, true]
      - [roro_passenger,       752.16, 0.381,   250,  1000,  5, 20, true]
      - [cruise_passenger,     170.84, 0.214, 25000, 85000,  5, 20, true]

steps:
  line:
    label: Row of the ship's type
    detail: true
    formula: lines[kind]
  size:
    label: {en: Size, context: energy/reference_lines}
    detail: true
    sheet: inline
    formula: gt if kind == "cruise_passenger" else dwt
  line_a:
    label: Coefficient of the reference line
    symbol: a
    detail: true
    sheet: inline
    formula: line.a
  line_b:
    label: Size in the reference line
    symbol: b
    detail: true
    sheet: inline
    formula: size
  reference_line:
    label: Reference line
    symbol: I_ref
    unit: g/(t·nm)
    formula: line_a * line_b ** -line.c
  reduction_pct:
    label: Reduction factor
    symbol: X
    unit: "%"
    cases:
      - when: size >= line.full
        formula: full_reduction
      - formula: full_reduction * (size - line.lower) / (line.full - line.lower)
        because: the ship is in the band where the reduction is interpolated
  required:
    label: Required index
    symbol: I_req
    unit: g/(t·nm)
    formula: (1 - reduction_pct / 100) * reference_line
  charted_sizes:
    hidden: true
    formula: spaced(max(line.lower, size / 3), 2 * size, 80)
  charted_index: {hidden: true, formula: attained}
  charted_strict_index: {hidden: true, formula: attained_strict}
  required_line:
    hidden: true
    formula: "[rework(required if has_required else null, size=each) for each in charted_sizes]"

charts:
  - title: "{index_name} against size"
    when: worked(required) and known(charted_index)
    x: {label: "Deadweight, t (cruise ships: gross tonnage)"}
    y: {label: Index, unit: g/(t·nm)}
    series:
      - kind: line
        label: Reference line
        x: charted_sizes
        y: "[rework(reference_line, size=each) for each in charted_sizes]"
        style: dotted
        tone: '"muted"'
      - {kind: line, for_each: {other: other_lines}, label: "{other.title}", x: charted_sizes, y: other.y, style: thin}
      - {kind: line, label: {en: Required, context: energy/reference_lines},
          x: charted_sizes, y: required_line, style: bold}
      - {kind: points, label: Attained, x: size, y: charted_index, tone: verdict}
      - kind: points
        when: charted_strict_index != charted_index
        label: Without doubtful credits
        x: size
        y: charted_strict_index
        style: hollow
        tone: verdict

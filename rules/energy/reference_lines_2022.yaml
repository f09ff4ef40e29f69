# Amendments to the reference lines, for EEDI from 2022 and for EEXI.
clause: Annex VI, regulation 24
standing: text
uses: [energy/reference_lines]
expects:
  has_amended_roro_line: whether the amended ro-ro reference line applies

tables:
  roro_lines:
    label: Amended ro-ro lines
    clause: MEPC.301(72)
    keys: [type]
    columns: [a, greatest_b]
    headings:
      type: Ship type
      greatest_b: Greatest size in the line, t
    rows:
      - [roro_cargo,     1686.17, 17000]
      - [roro_passenger,  902.59, 10000]

steps:
  line_a:
    extends: true
    cases:
      - when: kind == "vehicle_carrier" and dwt / gt < 0.3
        formula: 780.36 * (dwt / gt) ** -0.7
      - when: kind in roro_lines and has_amended_roro_line
        formula: roro_lines[kind].a
  line_b:
    extends: true
    cases:
      - when: kind == "bulk_carrier"
        standing: corroborated
        formula: min(size, 279000)
      - when: kind in roro_lines and has_amended_roro_line
        formula: min(size, roro_lines[kind].greatest_b)

# The reduction of a container ship in phase 3, under the names that packs rely on.
# The built-in rule reads reduction_factors.yaml instead.
standing: corroborated
uses: [energy/required_eedi]

tables:
  container_phase_3:
    label: Reduction for container ships in phase 3, %
    clause: Annex VI, regulation 24, table 1
    keys: [dwt]
    columns: [x]
    headings:
      dwt: Deadweight, t
    rows:
      - [15000 <= x < 40000,   30]
      - [40000 <= x < 80000,   35]
      - [80000 <= x < 120000,  40]
      - [120000 <= x < 200000, 45]
      - [x >= 200000,          50]

steps:
  container_reduction:
    label: Reduction for a container ship in phase 3
    unit: "%"
    clause: Annex VI, regulation 24, table 1
    detail: true
    cases:
      - when: size < line.full
        formula: interpolate(size, [line.lower, line.full], [15, 30])
      - when: 40000 <= size < 80000
        standing: unconfirmed
        formula: container_phase_3[size].x
      - formula: container_phase_3[size].x
  reduction_pct:
    extends: true
    clause: Annex VI, regulation 24, table 1
    cases:
      - when: kind == "container_ship" and phase == 3
        formula: container_reduction

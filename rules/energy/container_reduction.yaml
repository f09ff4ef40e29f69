# The reduction of a container ship in phase 3, under the names that packs rely on.
# The built-in rule reads reduction_factors.yaml instead.
standing: corroborated
uses: [energy/required_eedi]

tables:
  container_phase_3:
    label: {en: "Reduction for container ships in phase 3, %", ru: "Снижение для контейнеровозов на этапе 3, %"}
    clause: {en: "Annex VI, regulation 24, table 1", ru: "Приложение VI, правило 24, таблица 1"}
    keys: [dwt]
    columns: [x]
    headings:
      dwt: {en: "Deadweight, t", ru: "Дедвейт, т"}
    rows:
      - [15000 <= x < 40000,   30]
      - [40000 <= x < 80000,   35]
      - [80000 <= x < 120000,  40]
      - [120000 <= x < 200000, 45]
      - [x >= 200000,          50]

steps:
  container_reduction:
    label: {en: Reduction for a container ship in phase 3, ru: Снижение для контейнеровоза на этапе 3}
    unit: "%"
    clause: {en: "Annex VI, regulation 24, table 1", ru: "Приложение VI, правило 24, таблица 1"}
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
    clause: {en: "Annex VI, regulation 24, table 1", ru: "Приложение VI, правило 24, таблица 1"}
    cases:
      - when: kind == "container_ship" and phase == 3
        formula: container_reduction

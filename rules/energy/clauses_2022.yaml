# Where the steps that only EEDI has stand in the 2022 texts.
uses: [energy/clauses_index_2022, energy/required_eedi, energy/weather]

steps:
  f_w: {replaces: true, clause: "MEPC.364(79), 2.2.9"}
  required: {replaces: true, clause: "Annex VI, regulation 24.1"}
  full_reduction:
    replaces: true
    clause: Annex VI, regulation 24, table 1
  reduction_pct:
    replaces: true
    clause: Annex VI, regulation 24, table 1
  least_size:
    replaces: true
    clause: Annex VI, regulation 24, table 1
  has_required:
    replaces: true
    clause: Annex VI, regulation 24, table 1
  line:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  line_a:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  line_b:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2
  reference_line:
    replaces: true
    clause: Annex VI, regulation 24.3, table 2

# The figures of one loading condition. A condition that also stands under `escort` need not repeat them.
uses: [shared/constants]
clause: stability booklet
standing: project
for_each: {condition: stability.loading_conditions}

steps:
  escort_twin:
    hidden: true
    cases:
      - when: given(escort.loading_conditions)
        formula: first(each for each in escort.loading_conditions if each.name == condition.name)
      - formula: null
  source_of:
    of: [field]
    hidden: true
    formula: >-
      escort_twin if not given(condition[field]) and escort_twin != null and given(escort_twin[field]) else condition
  takes_from_escort:
    hidden: true
    formula: >-
      any(not given(condition[field]) and given(source_of(field)[field])
      for field in ["displacement_t", "heel_deg", "gz_m", "downflooding_deg"])

  displacement:
    label: Displacement
    symbol: Δ
    unit: t
    detail: true
    sheet: omit
    formula: source_of("displacement_t").displacement_t
  flooding_angle:
    label: Downflooding angle
    symbol: φ_f
    unit: "°"
    detail: true
    sheet: omit
    formula: source_of("downflooding_deg").downflooding_deg
  table_heels:
    hidden: true
    formula: source_of("heel_deg").heel_deg
  table_gz:
    hidden: true
    formula: source_of("gz_m").gz_m
  kg:
    label: Height of the centre of gravity
    symbol: KG
    unit: m
    detail: true
    formula: condition.kg_m
  gm:
    label: Metacentric height
    symbol: GM
    unit: m
    formula: condition.gm_m
  waterline_length:
    label: Waterline length
    symbol: L_wl
    unit: m
    detail: true
    formula: condition.length_wl_m if given(condition.length_wl_m) else hull.length_wl_m

sheet:
  symbols:
    displacement_t: Δ
    downflooding_deg: φ_f
    draught_m: d
    hull.breadth_m: B
    hull.depth_m: D
    hull.length_bp_m: L_pp
    heel_deg: φ
    gz_m: GZ

not_checked:
  - text: That the loading conditions given are all those that the Code asks for
    clause: IS Code
  - text: >-
      The Code's own criteria for timber deck cargo, container ships over 100 m, fishing vessels, pontoons, anchor
      handling and lifting
    clause: IS Code
  - The GZ table, the free-surface correction and icing, which are taken as given
  - Damage stability and grain

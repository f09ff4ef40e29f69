# The energy that FuelEU counts for a year, after the deductions for ice.
clause: Article 2(1)
standing: corroborated
uses: [eu/scope]
expects:
  report: the year's report

steps:
  lcv:
    of: [batch]
    label: Lower calorific value
    symbol: LCV
    unit: MJ/kg
    clause: FuelEU, Annex II
    formula: factors(batch).lcv
  voyage_mass:
    of: [batch]
    label: Fuel of the voyages that is in scope
    symbol: m_voy
    unit: t
    standing: text
    formula: batch.intra_t + (batch.extra_t + batch.outermost_t) / 2
  voyage_mj:
    label: Energy used on voyages
    symbol: E_voy
    unit: MJ
    detail: true
    formula: sum(1000 * lcv(batch) * voyage_mass(batch) for batch in report.fuels)
  port_mj:
    label: Energy from fuel in port
    symbol: E_port
    unit: MJ
    detail: true
    formula: sum(1000 * lcv(batch) * batch.port_t for batch in report.fuels)
  shore_mj:
    label: Energy from shore power
    symbol: E_shore
    unit: MJ
    clause: Annex I
    detail: true
    formula: 3.6 * report.shore_power_kwh
  has_energy:
    hidden: true
    formula: report.shore_power_kwh > 0 or any(voyage_mass(batch) + batch.port_t > 0 for batch in report.fuels)

  deducts_ice_conditions:
    hidden: true
    formula: >-
      report.ice_deductions and report.year <= 2034
      and (has_strong_ice_class or assume(ice_class, "none") in ["IC", "IB", "Ice2", "Ice3"])
      and any(batch.ice_t > 0 for batch in report.fuels)
  in_ice_mj:
    label: Energy used in ice
    symbol: E_ice
    unit: MJ
    clause: &annex_v Annex V
    detail: true
    formula: sum(1000 * lcv(batch) * batch.ice_t for batch in report.fuels)
  open_water_mj:
    label: Energy used in open water
    symbol: E_open
    unit: MJ
    clause: *annex_v
    detail: true
    formula: voyage_mj - in_ice_mj
  ice_conditions_mj:
    label: Deduction for sailing in ice
    symbol: ΔE_ice
    unit: MJ
    clause: *annex_v
    always: true
    cases:
      - when: deducts_ice_conditions
        formula: >-
          clamp(in_ice_mj - report.ice_distance_nm * open_water_mj / (report.distance_nm - report.ice_distance_nm),
          0, 1.3 * open_water_mj)
      - formula: 0
        because: &no_deduction none is claimed or due
  ice_class_mj:
    label: Deduction for the ice class
    symbol: ΔE_class
    unit: MJ
    clause: *annex_v
    always: true
    cases:
      - when: report.ice_deductions and has_strong_ice_class
        formula: 0.05 * (voyage_mj - ice_conditions_mj)
      - formula: 0
        because: *no_deduction
  energy_mj:
    label: Energy in scope
    symbol: E
    unit: MJ
    always: true
    formula: voyage_mj + port_mj + shore_mj - ice_conditions_mj - ice_class_mj

sheet:
  symbols: {ice_t: m_ice, distance_nm: D, ice_distance_nm: D_ice, shore_power_kwh: W_shore}

notes:
  - when: worked(energy_mj) and ice_conditions_mj + ice_class_mj > 0 and ice_class_is_equivalent
    condition: true
    text: "{equivalence}"

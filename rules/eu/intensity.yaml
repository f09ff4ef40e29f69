# The greenhouse gas intensity of the energy in scope, with the fuels allocated in the company's favour.
clause: Annex I
standing: corroborated
uses: [eu/energy_in_scope]
expects:
  report: the year's report
  target: the year's limit on the intensity, g CO₂eq/MJ

tables:
  wind_rewards:
    label: Reward factor by the wind's share of the power
    keys: [share]
    columns: [factor]
    rows:
      - [x < 0.05,        1]
      - [0.05 <= x < 0.1, 0.99]
      - [0.1 <= x < 0.15, 0.97]
      - [x >= 0.15,       0.95]

steps:
  wtt:
    of: [batch]
    label: Well-to-tank emissions
    symbol: WtT
    unit: g/MJ
    cases:
      - when: origin(batch) == "bio"
        formula: batch.certified_g_mj - 1000 * factors(batch).c_co2 / lcv(batch)
      - when: origin(batch) == "rfnbo"
        formula: batch.certified_g_mj - assume(batch.combustion_g_mj, factors(batch).e_u)
      - formula: factors(batch).wtt
  wtw:
    of: [batch]
    label: Well-to-wake emissions
    symbol: WtW
    unit: g/MJ
    formula: wtt(batch) + 1000 * (co2(batch) + 25 * ch4(batch) + 298 * n2o(batch)) / lcv(batch)
  reward:
    of: [batch]
    label: Reward factor for an RFNBO
    symbol: RWD
    clause: Article 5(1)
    formula: 2 if origin(batch) == "rfnbo" and report.year <= 2033 else 1
  f_wind:
    label: Reward factor for wind propulsion
    symbol: f_wind
    always: true
    cases:
      - when: report.wind_power_kw > 0
        formula: wind_rewards[report.wind_power_kw / report.propulsion_power_kw].factor
        because: the wind gives {report.wind_power_kw} kW against a propulsion power of {report.propulsion_power_kw} kW
      - formula: 1
        because: the ship has no wind propulsion

  # The company may choose which of the reported energy fills the energy in scope, so the fuel of a voyage that counts
  # half can count whole. The sources that do most for the balance are taken first, and equal ones in equal shares.
  reported_mass:
    of: [batch]
    hidden: true
    formula: batch.intra_t + batch.port_t + batch.extra_t + batch.outermost_t + batch.exempt_t
  rank:
    of: [emissions, reward_factor]
    hidden: true
    formula: emissions - reward_factor * target / f_wind
  sources:
    hidden: true
    formula: >-
      [[rank(wtw(batch), reward(batch)), 1000 * lcv(batch) * reported_mass(batch)] for batch in report.fuels]
      + [[rank(0, 1), shore_mj]]
  share_taken:
    of: [own_rank]
    hidden: true
    formula: >-
      clamp((energy_mj - sum(stock for other, stock in sources if other < own_rank))
      / sum(stock for other, stock in sources if other == own_rank), 0, 1)
  taken_mass:
    of: [batch]
    label: Fuel allocated to the energy in scope
    symbol: m
    unit: t
    clause: &allocation ESSF methodologies §2.5
    sheet: value
    formula: reported_mass(batch) * share_taken(rank(wtw(batch), reward(batch))) if reported_mass(batch) > 0 else 0
    because: of {reported_mass(batch)} t reported; the cleanest fuel is taken first
  taken_mj:
    of: [batch]
    label: Energy allocated
    symbol: e
    unit: MJ
    formula: 1000 * lcv(batch) * taken_mass(batch)
  shore_taken_mj:
    label: Shore power allocated
    symbol: e_shore
    unit: MJ
    clause: *allocation
    detail: true
    sheet: value
    formula: shore_mj * share_taken(rank(0, 1)) if shore_mj > 0 else 0
  intensity:
    label: Greenhouse gas intensity
    symbol: GHGIE
    unit: g/MJ
    always: true
    formula: >-
      f_wind * sum(taken_mj(batch) * wtw(batch) for batch in report.fuels)
      / (sum(taken_mj(batch) * reward(batch) for batch in report.fuels) + shore_taken_mj)
  allocated_t:
    label: Tonnes allocated of each fuel
    unit: t
    clause: *allocation
    always: true
    sheet: omit
    formula: "[taken_mass(batch) for batch in report.fuels]"
  allocation_in_words:
    of: [batch]
    text: "{fuel_names[batch.fuel].title} {grouped(taken_mass(batch))} t"

sheet:
  symbols: {certified_g_mj: E_cert, combustion_g_mj: e_u, e_u: e_u}

notes:
  - when: >-
      verdict == "pass" and any(origin(batch) == "rfnbo" and not given(batch.combustion_g_mj) for batch in report.fuels)
    text: An RFNBO's emissions in use are taken at the default value where the report gives none.
  - when: worked(intensity)
    condition: true
    text: >-
      The most favourable allocation of fuels is assumed:
      {join([allocation_in_words(batch) for batch in report.fuels], ", ")}.
  - when: worked(intensity)
    condition: true
    text: The warming factors, 25 for methane and 298 for nitrous oxide, are those of 2025 and may be revised.

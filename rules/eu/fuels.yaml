# What a tonne of each fuel holds and emits. The calorific values differ from those of the IMO's guidelines.
clause: FuelEU, Annex II
standing: corroborated

tables:
  # LCV is in MJ/kg, WtT and e_u are in g CO₂eq/MJ, and the others are in t per t of fuel. Where the annex has no figure,
  # the highest of the fuel's class is taken, as it directs.
  fuel_factors:
    label: Default factors of the fuel
    keys: [fuel, origin]
    columns: [lcv, wtt, e_u, c_co2, c_ch4, c_n2o]
    rows:
      - [hfo,       fossil, 40.5, 13.5, null, 3.114, 0.00005, 0.00018]
      - [lfo,       fossil, 41.0, 13.2, null, 3.151, 0.00005, 0.00018]
      - [diesel,    fossil, 42.7, 14.4, null, 3.206, 0.00005, 0.00018]
      - [lng,       fossil, 49.1, 18.5, null, 2.750, 0,       0.00011]
      - [propane,   fossil, 46.0, 7.8,  null, 3.000, 0.00005, 0.00018]
      - [butane,    fossil, 46.0, 7.8,  null, 3.030, 0.00005, 0.00018]
      - [methanol,  fossil, 19.9, 31.3, null, 1.375, 0.00005, 0.00018]
      - [hydrogen,  fossil, 120,  132,  null, 0,     0,       0.00018]
      - [ammonia,   fossil, 18.6, 121,  null, 0,     0.00005, 0.00018]
      - [ethanol,   bio,    27,   null, null, 1.913, 0.00005, 0.00018]
      - [biodiesel, bio,    37,   null, null, 2.834, 0.00005, 0.00018]
      - [hvo,       bio,    44,   null, null, 3.115, 0.00005, 0.00018]
      - [lng,       bio,    50,   null, null, 2.750, 0,       0.00011]
      - [methanol,  bio,    20,   null, null, 1.375, 0.00005, 0.00018]
      - [diesel,    rfnbo,  42.7, null, 73.2, 3.206, 0.00005, 0.00018]
      - [lng,       rfnbo,  49.1, null, 56.2, 2.750, 0,       0.00011]
      - [methanol,  rfnbo,  19.9, null, 68.9, 1.375, 0.00005, 0.00018]
      - [hydrogen,  rfnbo,  120,  null, 0,    0,     0,       0.00018]
      - [ammonia,   rfnbo,  18.6, null, 0,    0,     0.00005, 0.00018]
  methane_slip:
    label: Share of LNG that leaves unburnt
    keys: [consumer]
    columns: [slip]
    rows:
      - [otto_medium,         0.031]
      - [otto_slow,           0.017]
      - [diesel_slow,         0.002]
      - [lean_burn,           0.026]
      - [[boiler, fuel_cell], 0]
  fuel_names:
    label: Names of the fuels
    keys: [fuel]
    columns: [title]
    rows:
      - [hfo,       {en: heavy fuel oil}]
      - [lfo,       {en: light fuel oil}]
      - [diesel,    {en: diesel oil}]
      - [lng,       {en: LNG}]
      - [propane,   {en: propane}]
      - [butane,    {en: butane}]
      - [methanol,  {en: methanol}]
      - [hydrogen,  {en: hydrogen}]
      - [ammonia,   {en: ammonia}]
      - [ethanol,   {en: ethanol}]
      - [biodiesel, {en: biodiesel}]
      - [hvo,       {en: hydrotreated vegetable oil}]

steps:
  origin:
    of: [batch]
    hidden: true
    formula: assume(batch.origin, "bio" if batch.fuel in ["biodiesel", "hvo", "ethanol"] else "fossil")
  factors:
    of: [batch]
    hidden: true
    formula: fuel_factors[batch.fuel, origin(batch)]
  slip:
    of: [batch]
    label: Share that leaves unburnt
    symbol: s
    formula: methane_slip[batch.consumer].slip if batch.fuel == "lng" else 0
  co2:
    of: [batch]
    label: CO₂ per tonne of fuel
    symbol: f_CO₂
    formula: (1 - slip(batch)) * factors(batch).c_co2
  ch4:
    of: [batch]
    label: Methane per tonne of fuel
    symbol: f_CH₄
    formula: (1 - slip(batch)) * factors(batch).c_ch4 + slip(batch)
  n2o:
    of: [batch]
    label: Nitrous oxide per tonne of fuel
    symbol: f_N₂O
    cases:
      - when: batch.fuel == "hydrogen" and given(batch.consumer) and batch.consumer == "fuel_cell"
        formula: 0
        because: the hydrogen is used in a fuel cell
      - formula: (1 - slip(batch)) * factors(batch).c_n2o

sheet:
  symbols:
    c_co2: C_CO₂
    c_ch4: C_CH₄
    c_n2o: C_N₂O
    intra_t: m_intra
    port_t: m_port
    extra_t: m_extra
    outermost_t: m_outer
    exempt_t: m_exempt

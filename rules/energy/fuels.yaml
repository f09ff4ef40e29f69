sheet:
  symbols: {c_f: C_F, lcv: LCV}

tables:
  fuels:
    label: Carbon factor, t CO₂/t, and lower calorific value, kJ/kg
    clause: MEPC.364(79), 2.2.1
    standing: corroborated
    keys: [fuel]
    columns: [c_f, lcv, title]
    headings:
      fuel: Fuel
      title: Name in messages
    rows:
      - [diesel,   3.206, 42700, {en: diesel oil}]
      - [lfo,      3.151, 41200, {en: light fuel oil}]
      - [hfo,      3.114, 40200, {en: heavy fuel oil}]
      - [propane,  3.000, 46300, {en: propane}]
      - [butane,   3.030, 45700, {en: butane}]
      - [ethane,   2.927, 46400, {en: ethane}]
      - [lng,      2.750, 48000, {en: LNG}]
      - [methanol, 1.375, 19900, {en: methanol}]
      - [ethanol,  1.913, 26800, {en: ethanol}]

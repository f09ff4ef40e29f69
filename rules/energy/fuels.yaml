sheet:
  symbols: {c_f: C_F, lcv: LCV}

tables:
  fuels:
    label:
      en: Carbon factor, t CO₂/t, and lower calorific value, kJ/kg
      ru: Коэффициент выбросов, т CO₂/т, и низшая теплота сгорания, кДж/кг
    clause: MEPC.364(79), 2.2.1
    standing: corroborated
    keys: [fuel]
    columns: [c_f, lcv, title]
    headings:
      fuel: {en: Fuel, ru: Топливо}
      title: {en: Name in messages, ru: Название в сообщениях}
    rows:
      - [diesel,   3.206, 42700, {en: diesel oil, ru: дизельное топливо}]
      - [lfo,      3.151, 41200, {en: light fuel oil, ru: лёгкое жидкое топливо}]
      - [hfo,      3.114, 40200, {en: heavy fuel oil, ru: тяжёлое топливо}]
      - [propane,  3.000, 46300, {en: propane, ru: пропан}]
      - [butane,   3.030, 45700, {en: butane, ru: бутан}]
      - [ethane,   2.927, 46400, {en: ethane, ru: этан}]
      - [lng,      2.750, 48000, {en: LNG, ru: СПГ}]
      - [methanol, 1.375, 19900, {en: methanol, ru: метанол}]
      - [ethanol,  1.913, 26800, {en: ethanol, ru: этанол}]

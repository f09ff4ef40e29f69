tables:
  fuels:
    label: {en: "Carbon factor, t CO₂/t, and lower calorific value, kJ/kg", ru: "Коэффициент выбросов, т CO₂/т, и низшая теплота сгорания, кДж/кг"}
    clause: MEPC.364(79), 2.2.1
    standing: corroborated
    keys: [fuel]
    columns: [c_f, lcv]
    rows:
      - [diesel,   3.206, 42700]
      - [lfo,      3.151, 41200]
      - [hfo,      3.114, 40200]
      - [propane,  3.000, 46300]
      - [butane,   3.030, 45700]
      - [ethane,   2.927, 46400]
      - [lng,      2.750, 48000]
      - [methanol, 1.375, 19900]
      - [ethanol,  1.913, 26800]

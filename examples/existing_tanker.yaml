name: Example existing tanker
notes: >-
  Illustrative data, not a real ship. A 2009 tanker that meets EEXI with an engine power limit, and whose fuel reports
  end in a third D.
ship_type: tanker
dates: {contract: 2006-09-01, delivery: 2009-04-20}
hull: {deadweight_t: 105000, gross_tonnage: 57200}
machinery:
  main_engines:
    - {mcr_kw: 13560, sfc_g_kwh: 171, fuel: diesel, limited_mcr_kw: 8600, limited_sfc_g_kwh: 173}
  auxiliary: {sfc_g_kwh: 205, fuel: diesel}
energy:
  reference_speed_knots: 14.9
  annual_reports:
    - {name: "2022", year: 2022, distance_nm: 58400, fuel_t: {hfo: 8300, diesel: 610}}
    - {name: "2023", year: 2023, distance_nm: 55100, fuel_t: {hfo: 8250, diesel: 640}}
    - {name: "2024", year: 2024, distance_nm: 57300, fuel_t: {hfo: 8400, diesel: 620}}
    - {name: "2025", year: 2025, distance_nm: 56800, fuel_t: {hfo: 8150, diesel: 650}}
  fuel_switches:
    - {name: Heavy fuel to LNG, from_fuel: hfo, to_fuel: lng, from_loss_factor: 1.03, to_loss_factor: 1.03, cii: 4.6}
  route_legs:
    - {name: Laden, distance_nm: 3400, speed_knots: 12.5, main_power_kw: 6300, auxiliary_power_kw: 600}
    - {name: Ballast, distance_nm: 3400, speed_knots: 13, main_power_kw: 5400, auxiliary_power_kw: 550}
  alternative_fuel: methanol

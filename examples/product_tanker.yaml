name: Example product tanker
notes: >-
  Illustrative data, not a real ship. An ice-class tanker whose CII takes corrections for ice and cargo heating and a
  biofuel blend, and whose EEXI rests on a power limit together with a shaft generator.
ship_type: tanker
ice_class: IA
dates: {contract: 2010-03-01, delivery: 2012-05-15}
hull:
  deadweight_t: 50000
  gross_tonnage: 30000
  length_bp_m: 176
  breadth_m: 32.2
  draught_m: 13.2
  displacement_t: 61000
machinery:
  main_engines:
    - {count: 1, mcr_kw: 11000, sfc_g_kwh: 172, fuel: diesel, limited_mcr_kw: 8200, limited_sfc_g_kwh: 170}
  auxiliary: {sfc_g_kwh: 210, fuel: diesel}
  shaft_generator_kw: 800
energy:
  reference_speed_knots: 14.8
  cii_factors: {f_i: true, f_m: true}
  annual_reports:
    - name: "2025"
      year: 2025
      distance_nm: 55000
      fuel_t: {hfo: 5500, diesel: 600}
      biofuels:
        - {mass_t: 900, bio_mass_t: 270, fossil_fuel: hfo, certified: true, wtw_g_mj: 15, lcv_mj_kg: 37}
      corrections:
        - {kind: ice, fuel_t: {hfo: 700}, distance_nm: 2500}
        - {kind: boiler, fuel_t: {hfo: 400}}
      corrections_complete: true

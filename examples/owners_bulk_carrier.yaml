name: Example owner's bulk carrier
notes: >-
  Illustrative data, not a real ship. A 2011 bulk carrier that fails EEXI until its engine power is limited. Its CII is
  a C that will slip to D, and its voyages to Europe cost a FuelEU penalty and ETS allowances.
ship_type: bulk_carrier
dates: {contract: 2008-10-06, delivery: 2011-07-18}
hull: {length_bp_m: 222, breadth_m: 32.26, draught_m: 14.4, deadweight_t: 81000, gross_tonnage: 43200}
machinery:
  main_engines:
    - {mcr_kw: 11300, sfc_g_kwh: 170, fuel: diesel}
  auxiliary: {sfc_g_kwh: 208, fuel: diesel}
energy:
  reference_speed_knots: 14.3
  annual_reports:
    - {year: 2024, distance_nm: 56100, fuel_t: {hfo: 5480, diesel: 330}}
    - {year: 2025, distance_nm: 57600, fuel_t: {hfo: 5560, diesel: 320}}
eu:
  annual_reports:
    - year: 2025
      fuels:
        - {fuel: hfo, intra_t: 240, extra_t: 2100}
        - {fuel: diesel, intra_t: 40, port_t: 70, extra_t: 60}
      allowance_price_eur: 75

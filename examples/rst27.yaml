# Check it as published with: --only energy.eedi --edition energy.eedi=2012
name: RST27
notes: >-
  River-sea tanker, as in table 4 of the paper "Assessment of the energy efficiency of river-sea cargo ships".
  The dates are illustrative; they put the ship in phase 1, as the paper does.
ship_type: tanker
ice_class: Ice1
dates: {contract: 2015-03-01, delivery: 2016-06-01}
hull: {length_bp_m: 137.1, deadweight_t: 7022}
machinery:
  main_engines:
    - {count: 2, mcr_kw: 1200, sfc_g_kwh: 189, fuel: hfo}
  auxiliary: {sfc_g_kwh: 208, fuel: diesel}
energy:
  reference_speed_knots: 10.5

# Check it as published with: --only energy.eedi --edition energy.eedi=2012
name: DCV36
notes: >-
  General cargo ship, as in table 5 of the paper "Assessment of the energy efficiency of river-sea cargo ships".
  The dates are illustrative; they put the ship in phase 1, as the paper does.
ship_type: general_cargo
ice_class: Ice3
dates: {contract: 2015-03-01, delivery: 2016-06-01}
hull: {length_bp_m: 84.94, deadweight_t: 5026}
machinery:
  main_engines:
    - {mcr_kw: 2640, sfc_g_kwh: 189.5, fuel: hfo}
  auxiliary: {sfc_g_kwh: 208, fuel: diesel}
  shaft_generator_kw: 292
energy:
  reference_speed_knots: 11.4

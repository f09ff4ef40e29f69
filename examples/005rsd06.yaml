# Check it as published with: --only energy.eedi --edition energy.eedi=2012
name: 005RSD06
notes: >-
  General cargo ship, as in table 5 of the paper "Assessment of the energy efficiency of river-sea cargo ships",
  with the figures printed there declared. Its required EEDI is misprinted. The dates are illustrative.
ship_type: general_cargo
ice_class: Ice1
dates: {contract: 2015-03-01, delivery: 2016-06-01}
hull: {length_bp_m: 131.85, deadweight_t: 6320}
machinery:
  main_engines:
    - {count: 2, mcr_kw: 852, sfc_g_kwh: 220, fuel: hfo}
  auxiliary: {sfc_g_kwh: 230, fuel: diesel}
energy:
  reference_speed_knots: 10
declared:
  - {rule: energy.eedi, value: attained, equals: 14.10}
  - {rule: energy.eedi, value: required, equals: 15.35}

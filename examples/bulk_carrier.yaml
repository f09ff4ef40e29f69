name: Example bulk carrier
notes: Illustrative data, not a real ship. A new 82,000 t bulk carrier that meets EEDI phase 3.
ship_type: bulk_carrier
ice_class: none
dates: {contract: 2025-02-10, keel_laid: 2025-11-03, delivery: 2026-10-15}
hull:
  length_oa_m: 229
  length_bp_m: 225.5
  breadth_m: 32.26
  depth_m: 20.05
  draught_m: 14.45
  deadweight_t: 82000
  lightweight_t: 13800
  displacement_t: 95800
  gross_tonnage: 43600
machinery:
  power_plant: diesel
  main_engines:
    - {mcr_kw: 9700, sfc_g_kwh: 158, fuel: diesel}
  auxiliary: {sfc_g_kwh: 198, fuel: diesel}
  shaft_generator_kw: 800
energy:
  common_structural_rules: true
  speed_power_curve:
    - {speed_knots: 12, power_kw: 4050}
    - {speed_knots: 13, power_kw: 5200}
    - {speed_knots: 14, power_kw: 6650}
    - {speed_knots: 15, power_kw: 8500}
  innovations:
    - {kind: propulsion, power_kw: 420, availability: 1}

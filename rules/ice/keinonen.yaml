# Keinonen's resistance in level ice, for comparison only: a rounded bow, salt water and low-friction paint.
clause: Keinonen; Rodionov 2.4
standing: unconfirmed
expects:
  breadth: breadth, m
  draught: draught at the ice waterline, m
  gravity: the acceleration of gravity, m/s²
  length: length between perpendiculars, m
  phi_2: rake of the bow at B/4, °
  sigma: flexural strength of the ice, kPa
  thickness: ice thickness, m
  velocity: the speed in m/s

steps:
  keinonen_ice:
    label: Keinonen, factor for the ice
    symbol: k_ice
    detail: true
    formula: (1 - 0.0083 * (ice.properties.air_temperature_c + 30)) * (0.63 + 0.00074 * sigma)
  keinonen_bow:
    label: Keinonen, factor for a rounded bow
    symbol: k_bow
    detail: true
    formula: (1 + 0.0018 * (90 - ice.hull_form.flare_angle_deg) ** 1.6) * (1 + 0.003 * max(0, phi_2 - 5) ** 1.5)
  r_keinonen_kn:
    label: Resistance by Keinonen (salt water, low-friction paint), for comparison
    symbol: R_K
    unit: kN
    formula: >
      15 * breadth ** 0.7 * length ** 0.2 * draught ** 0.1 * thickness ** 1.5 * keinonen_ice * keinonen_bow
      * (sqrt(gravity * thickness) + velocity) / (sqrt(gravity * thickness) + 1)

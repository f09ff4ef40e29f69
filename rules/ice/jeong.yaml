# Jeong's resistance in level ice, for comparison only. The form is the paper's; its coefficients are unconfirmed.
clause: Jeong; Rodionov 2.6
standing: unconfirmed
expects:
  breadth: breadth, m
  draught: draught at the ice waterline, m
  gravity: the acceleration of gravity, m/s²
  rho_i: ice density, t/m³
  rho_w: water density, t/m³
  sigma: flexural strength of the ice, kPa
  thickness: ice thickness, m
  velocity: the speed in m/s

steps:
  inertia_force:
    label: Inertia of the ice met
    symbol: q
    unit: kN
    standing: paper
    detail: true
    formula: rho_i * breadth * thickness * velocity ** 2
  jeong_buoyancy:
    label: Jeong, buoyancy of the ice
    symbol: R_buoy
    unit: kN
    detail: true
    formula: 0.5 * (rho_w - rho_i) * gravity * thickness * breadth * draught
  jeong_clearing:
    label: Jeong, clearing the ice
    symbol: R_clear
    unit: kN
    detail: true
    formula: 1.11 * (velocity / sqrt(gravity * thickness)) ** -1.157 * inertia_force
  jeong_breaking:
    label: Jeong, breaking the ice
    symbol: R_break
    unit: kN
    detail: true
    formula: 2.73 * (velocity / sqrt(sigma * thickness / (rho_i * breadth))) ** -1.54 * inertia_force
  r_jeong_kn:
    label: Resistance by Jeong, for comparison
    symbol: R_J
    unit: kN
    formula: 0.01314 * velocity ** 2 + jeong_buoyancy + jeong_clearing + jeong_breaking

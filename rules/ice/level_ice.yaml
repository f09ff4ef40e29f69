# Level ice: the methods that decide. Forces are in kN, taken at `speed` in ice of `thickness`.
# Lindqvist's formulas are the corrected ones: see misprints_propulsion.md.
clause: Lindqvist (1989); Rodionov 2.2
standing: corroborated
expects:
  alpha: waterline angle at B/4, °
  bow_length: length of the bow, m
  breadth: breadth, m
  condition: the ice condition that is being checked
  draught: draught at the ice waterline, m
  gravity: the acceleration of gravity, m/s²
  length: length between perpendiculars, m
  modulus: elastic modulus of ice, MPa
  mu: friction of ice on the hull
  net_thrust: thrust left after open-water resistance, kN
  parallel_length: length of the parallel midbody, m
  phi_1: stem angle, 90° with a bulb, °
  r_jeong_kn: resistance by Jeong, for comparison, kN
  r_keinonen_kn: resistance by Keinonen (salt water, low-friction paint), for comparison, kN
  rho_i: ice density, t/m³
  rho_w: water density, t/m³
  sigma: flexural strength of the ice, kPa
  thickness: ice thickness, m
  top_speed: top speed in open water, knots
  validity: the table of the method's range of validity
  velocity: the speed in m/s

steps:
  psi:
    label: Slope of the bow surface at the stem
    symbol: ψ
    unit: °
    detail: true
    formula: atan(tan(phi_1) / sin(alpha))
  bow_bends_ice:
    label: The bow bends the ice, as Lindqvist assumes
    standing: project
    detail: true
    cases:
      - when: ice.hull_form.bulbous_bow
        formula: "false"
      - formula: phi_1 <= 60 and mu * sin(phi_1) < cos(psi)
  steep_bow:
    label: The bow has a bulb or a stem steeper than 60°
    standing: project
    detail: true
    formula: ice.hull_form.bulbous_bow or phi_1 > 60
  lindqvist_left_out:
    cases:
      - when: ice.hull_form.bulbous_bow
        text: "Lindqvist's method is left out: a bulbous bow does not bend the ice down."
      - when: phi_1 > 60
        text: "Lindqvist's method is left out: a stem at {phi_1}° is too steep to bend the ice."
      - text: "Lindqvist's method is left out: friction of {mu} keeps so steep a bow from bending the ice."
  crushing:
    label: Crushing at the stem
    symbol: R_c
    unit: kN
    detail: true
    formula: >
      0.5 * sigma * thickness ** 2 * (tan(phi_1) + mu * cos(phi_1) / cos(psi)) / (1 - mu * sin(phi_1) / cos(psi))
  plate_term:
    label: Stiffness of the floating sheet
    symbol: m
    unit: m
    detail: true
    formula: 1000 * modulus / (12 * (1 - 0.3 ** 2) * rho_w * gravity)
  bow_term:
    label: Bow form in bending
    symbol: k_b
    detail: true
    formula: (tan(psi) + mu * cos(phi_1) / (sin(alpha) * cos(psi))) * (1 + 1 / cos(psi))
  bending:
    label: Breaking by bending
    symbol: R_b
    unit: kN
    detail: true
    formula: 27 / 64 * sigma * breadth * thickness ** 1.5 / sqrt(plate_term) * bow_term
  sliding_length:
    label: Length of hull along which ice slides
    symbol: s
    unit: m
    detail: true
    formula: >
      max(0, 0.7 * length - draught / tan(phi_1) - breadth / (4 * tan(alpha))
      + draught * cos(phi_1) * cos(psi) * sqrt(1 / sin(phi_1) ** 2 + 1 / tan(alpha) ** 2))
  submersion:
    label: Submerging the broken ice
    symbol: R_s
    unit: kN
    detail: true
    formula: >
      (rho_w - rho_i) * gravity * thickness * breadth
      * (draught * (breadth + draught) / (breadth + 2 * draught) + mu * sliding_length)
  r_lindqvist_kn:
    label: Resistance by Lindqvist
    symbol: R_L
    unit: kN
    formula: >
      (crushing + bending) * (1 + 1.4 * velocity / sqrt(gravity * thickness))
      + submersion * (1 + 9.4 * velocity / sqrt(gravity * length))

  riska_static:
    label: Riska, static part
    symbol: C_1
    unit: kN
    clause: Riska (1997); Rodionov 2.3
    detail: true
    formula: >
      0.23 * breadth * parallel_length * thickness / (2 * draught / breadth + 1) + (1 + 0.021 * phi_1)
      * (4.58 * breadth * thickness ** 2 + 1.47 * bow_length * thickness ** 2 + 0.29 * breadth * bow_length * thickness)
  riska_slope:
    label: Riska, rise for each m/s
    symbol: C_2
    unit: kN
    clause: Riska (1997); Rodionov 2.3
    detail: true
    formula: >
      (1 + 0.063 * phi_1) * (18.9 * thickness ** 1.5 + 0.67 * breadth * thickness)
      + 1.55 * thickness * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)
  r_riska_kn:
    label: Resistance by Riska
    symbol: R_R
    unit: kN
    clause: Riska (1997); Rodionov 2.3
    formula: riska_static + riska_slope * velocity

  # Resistance rises with speed and with thickness, and thrust falls with speed: there is one crossing, and no scan.
  speed_lindqvist_knots:
    label: Attainable speed by Lindqvist
    symbol: V_L
    unit: knots
    formula: solve(r_lindqvist_kn >= net_thrust, speed, 0, top_speed, scan=1)
  speed_riska_knots:
    label: Attainable speed by Riska
    symbol: V_R
    unit: knots
    clause: Riska (1997); Rodionov 2.3
    formula: solve(r_riska_kn >= net_thrust, speed, 0, top_speed, scan=1)
  # FSICR 3.2.2 applies Riska's formula to a bulb, with a stem of 90°, in 0.1 m of ice. In thicker ice it is bracketed:
  # the two methods differ by up to 35 % on ordinary hulls, and a steep bow does no better than an icebreaking stem.
  speed_heavy_knots:
    label: Attainable speed at 1.35 times Riska's resistance
    symbol: V_heavy
    unit: knots
    clause: low estimate for a steep bow
    standing: project
    formula: solve(1.35 * r_riska_kn >= net_thrust, speed, 0, top_speed, scan=1)
  # Lindqvist's resistance climbs steeply towards 60°, and has no bound where friction locks the ice on the bow.
  speed_stem_60_knots:
    label: Attainable speed by Lindqvist with a stem of 60°
    symbol: V_60
    unit: knots
    clause: low estimate for a steep bow
    standing: project
    formula: rework(speed_lindqvist_knots if bow_bends_ice else 0, phi_1=60)
  steep_bow_low_speed:
    label: Low estimate for a steep bow
    symbol: V_steep
    unit: knots
    clause: low estimate for a steep bow
    standing: project
    detail: true
    cases:
      - when: ice.hull_form.bulbous_bow
        formula: speed_heavy_knots
      # A steeper stem is not taken to do better than one of 60°.
      - formula: min(speed_heavy_knots, speed_stem_60_knots)
  speed_raked_knots:
    label: Attainable speed by Riska with a stem of 30°
    symbol: V_raked
    unit: knots
    clause: high estimate for a steep bow
    standing: project
    formula: rework(speed_riska_knots, phi_1=30)
  capability_lindqvist_m:
    label: Icebreaking capability by Lindqvist
    symbol: h_L
    unit: m
    formula: rework(solve(r_lindqvist_kn >= net_thrust, thickness, 0.0001, 1000, scan=1), speed=2)
  capability_riska_m:
    label: Icebreaking capability by Riska
    symbol: h_R
    unit: m
    clause: Riska (1997); Rodionov 2.3
    formula: rework(solve(r_riska_kn >= net_thrust, thickness, 0.0001, 1000, scan=1), speed=2)
  capability_m:
    label: Icebreaking capability at 2 knots
    symbol: h_max
    unit: m
    clause: the lesser of the methods
    standing: project
    formula: min(capability_lindqvist_m, capability_riska_m) if bow_bends_ice else capability_riska_m

verdict_lists:
  level_ice:
    - when: condition.kind == "level"
      needs: [r_riska_kn, r_jeong_kn, bow_bends_ice]
      show: [speed_riska_knots, capability_m]
    - when: condition.kind == "level" and given(ice.hull_form.bulbous_bow) and not ice.hull_form.bulbous_bow
      needs: alpha
    - when: condition.kind == "level" and bow_bends_ice
      show: r_lindqvist_kn
    - when: >
        condition.kind == "level" and given(ice.hull_form.flare_angle_deg) and given(ice.hull_form.bow_rake_deg)
        and given(ice.properties.air_temperature_c)
      show: r_keinonen_kn

notes:
  - when: worked(capability_m) and capability_m <= validity["level_thickness"].high
    text: The icebreaking capability at 2 knots is {round(capability_m, 2)} m.
  - when: worked(capability_m) and capability_m > validity["level_thickness"].high
    text: The icebreaking capability at 2 knots, {round(capability_m, 2)} m, is extrapolated beyond the methods' range.
  - when: worked(capability_m) and known(capability_m) and steep_bow
    text: That figure is by Riska's method alone, without the added 35 %.

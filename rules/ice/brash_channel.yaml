# An old channel filled with brash under a 0.1 m frozen crust. Forces are taken at `speed` in brash of `thickness`.
clause: Karulina eq. 2
standing: paper
expects:
  breadth: breadth, m
  condition: the ice condition that is being checked
  draught: draught at the ice waterline, m
  length: length between perpendiculars, m
  net_thrust: thrust left after open-water resistance, kN
  slenderness: slenderness term, held within 5 to 20
  speed: the speed, knots
  thickness: ice thickness, m
  top_speed: top speed in open water, knots

sheet:
  symbols: {open_water_resistance_kn: R_ow, thrust_loss_pct: t}

steps:
  h_f_m:
    label: Thickness of brash at the ship's side
    symbol: H_F
    unit: m
    clause: Karulina, as corrected
    formula: min(draught, 0.26 + sqrt(thickness * breadth))
  # The factors k_1 and k_2 are those of FSICR 3.2.4, which are greater for a bow with a bulb.
  crust_at_rest:
    of: [k_1]
    label: Frozen crust, static part
    symbol: C_1
    unit: N
    clause: Karulina eq. 3
    formula: >
      10.3 * breadth * length / (2 * draught / breadth + 1)
      + k_1 * (45.8 * breadth + 2.94 * length + 5.8 * breadth * length)
  crust_at_speed:
    of: [k_2]
    label: Frozen crust, speed part
    symbol: C_2
    unit: N
    clause: Karulina eq. 4
    formula: >
      (k_2 * (1530 + 170 * breadth) + 400 * (1 + 1.2 * draught / breadth) * breadth ** 2 / sqrt(length)) * (speed / 5)
  crust_static:
    label: Frozen crust, static part
    symbol: C_1
    unit: N
    clause: Karulina eq. 3
    detail: true
    sheet: inline
    formula: crust_at_rest(1.84)
  crust_moving:
    label: Frozen crust, speed part
    symbol: C_2
    unit: N
    clause: Karulina eq. 4
    detail: true
    sheet: inline
    formula: crust_at_speed(3.52)
  crust_static_bulb:
    label: Frozen crust with a bulb, static part
    symbol: C_1,b
    unit: N
    clause: FSICR 3.2.4
    standing: text
    detail: true
    sheet: inline
    formula: crust_at_rest(2.89)
  crust_moving_bulb:
    label: Frozen crust with a bulb, speed part
    symbol: C_2,b
    unit: N
    clause: FSICR 3.2.4
    standing: text
    detail: true
    sheet: inline
    formula: crust_at_speed(6.67)
  crust_fsicr:
    label: Frozen crust by FSICR
    symbol: C_F
    unit: N
    clause: FSICR 3.2.4
    standing: text
    detail: true
    sheet: inline
    cases:
      - when: assume(ice.hull_form.bulbous_bow, false)
        formula: crust_static_bulb + crust_moving_bulb
      - formula: crust_static + crust_moving
  brash_on_bow:
    label: Brash against the bow
    symbol: R_bow
    unit: N
    clause: Karulina eq. 5
    detail: true
    formula: 1.086 * 460 * h_f_m ** 2 * (breadth + 0.658 * h_f_m)
  # Karulina's bow term is the lighter one, and has no full-scale check.
  brash_on_bow_fsicr:
    label: Brash against the bow by FSICR
    symbol: R_bow,F
    unit: N
    clause: FSICR 3.2.4
    standing: text
    detail: true
    formula: 460 * (h_f_m + thickness) ** 2 * (breadth + 0.658 * h_f_m)
  brash_on_sides:
    label: Friction of brash on the sides
    symbol: R_par
    unit: N
    clause: Karulina eq. 6
    detail: true
    formula: 18.7 * length * h_f_m ** 2
  brash_moving:
    label: Brash, speed part
    symbol: R_Fn
    unit: N
    clause: Karulina eq. 7
    detail: true
    formula: 825 * slenderness * (breadth / 4) * thickness * (speed / 5) ** 2

  # A crust that may not be there must not cause a fail.
  r_no_crust_kn:
    label: Resistance without the crust
    symbol: R_N
    unit: kN
    standing: project
    sheet: worked
    formula: (brash_on_bow + brash_on_sides + brash_moving) / 1000
  r_karulina_kn:
    label: Resistance by Karulina
    symbol: R_K
    unit: kN
    sheet: worked
    formula: (crust_static + crust_moving + brash_on_bow + brash_on_sides + brash_moving) / 1000
  r_fsicr_kn:
    label: Resistance with the FSICR bow term
    symbol: R_F
    unit: kN
    clause: FSICR 3.2.4
    standing: text
    sheet: worked
    formula: (crust_fsicr + brash_on_bow_fsicr + brash_on_sides + brash_moving) / 1000

  open_water:
    label: Resistance in open water
    symbol: R_w
    unit: kN
    clause: square law
    standing: project
    detail: true
    formula: ice.propulsion.open_water_resistance_kn * (speed / top_speed) ** 2
  water_in_channel:
    label: Water resistance below the brash
    symbol: R_HD
    unit: kN
    clause: Karulina eq. 8
    detail: true
    formula: open_water * (draught - h_f_m) / draught
  thrust_for_brash:
    label: Thrust left to overcome the brash
    symbol: T_ice
    unit: kN
    clause: Karulina eq. 1
    detail: true
    sheet: worked
    formula: (1 - condition.thrust_loss_pct / 100) * (net_thrust + open_water) - water_in_channel

  # This thrust can rise again with speed, so the balance may be met twice; the lower speed counts.
  spare_no_crust:
    of: [U]
    label: Spare thrust without the crust
    symbol: ΔT_N
    unit: kN
    standing: project
    detail: true
    formula: rework(thrust_for_brash - r_no_crust_kn, speed=U)
  spare_karulina:
    of: [U]
    label: Spare thrust by Karulina
    symbol: ΔT_K
    unit: kN
    detail: true
    formula: rework(thrust_for_brash - r_karulina_kn, speed=U)
  spare_fsicr:
    of: [U]
    label: Spare thrust with the FSICR bow term
    symbol: ΔT_F
    unit: kN
    clause: FSICR 3.2.4
    standing: text
    detail: true
    formula: rework(thrust_for_brash - r_fsicr_kn, speed=U)
  speed_no_crust_knots:
    label: Attainable speed without the crust
    symbol: V_N
    unit: knots
    standing: project
    sheet: value
    because: where this resistance meets the thrust
    formula: roots.positive_until(spare_no_crust, 0, top_speed)
  speed_karulina_knots:
    label: Attainable speed by Karulina
    symbol: V_K
    unit: knots
    clause: Karulina eq. 1
    sheet: value
    because: where this resistance meets the thrust
    formula: roots.positive_until(spare_karulina, 0, top_speed)
  speed_fsicr_knots:
    label: Attainable speed with the FSICR bow term
    symbol: V_F
    unit: knots
    clause: FSICR 3.2.4
    standing: text
    sheet: value
    because: where this resistance meets the thrust
    formula: roots.positive_until(spare_fsicr, 0, top_speed)

verdict_lists:
  brash_channel:
    - when: condition.kind == "brash_channel"
      needs: [r_no_crust_kn, r_karulina_kn, r_fsicr_kn, thrust_for_brash]

notes:
  - when: worked(r_fsicr_kn) and known(r_fsicr_kn) and not given(ice.hull_form.bulbous_bow)
    text: The bow is assumed to have no bulb.

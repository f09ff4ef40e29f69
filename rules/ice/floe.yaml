# Pushing a floe aside. The two equations of motion are Dobrodeev's. He publishes none of their coefficients, so those
# are inputs, and the forms of the resistance, the drag and the stopping rule are this project's.
clause: Dobrodeev eq. 1-2
standing: project
expects:
  breadth: breadth, m
  convoy: the convoy that is being checked
  knot: one knot in m/s
  net_thrust: thrust left after open-water resistance, kN
  rho_i: ice density, t/m³
  thickness: ice thickness, m

sheet:
  symbols: {static_kn: R_0, slope_kn_per_knot: R_1, drag_coefficient: C_D, floe.length_m: l, floe.width_m: w,
            side_force_ratio: κ, pack_force_kn: F_pack, floe_added_mass: k_floe, ship_added_mass: k_ship,
            displacement_t: Δ}

steps:
  # The state at first contact; `floe_rates` works the forces again at each later state.
  speed:
    label: Speed of the ship
    symbol: V
    unit: knots
    detail: true
    formula: convoy.speed_knots
  opening:
    label: Side shift of the floe at first contact
    symbol: y
    unit: m
    detail: true
    formula: 0
  floe_velocity:
    label: Speed of the floe at first contact
    symbol: y′
    unit: m/s
    detail: true
    formula: 0
  # A floe is pushed ahead.
  astern:
    hidden: true
    formula: "false"

  opened_share:
    label: Opening over half the breadth
    symbol: z
    detail: true
    formula: opening / (breadth / 2)
  opening_factor:
    label: Change of resistance with the opening
    symbol: k_z
    detail: true
    formula: >
      max(0, 1 + convoy.floe.opening_coefficients[0] * opened_share
      + convoy.floe.opening_coefficients[1] * opened_share ** 2
      + convoy.floe.opening_coefficients[2] * opened_share ** 3)
  floe_resistance:
    label: Ice resistance
    symbol: R
    unit: kN
    detail: true
    formula: (convoy.floe.static_kn + convoy.floe.slope_kn_per_knot * speed) * opening_factor
  floe_drag:
    label: Drag of the floe
    symbol: P_w
    unit: kN
    detail: true
    formula: 0.5 * convoy.floe.drag_coefficient * rho_i * thickness * convoy.floe.length_m * floe_velocity ** 2
  floe_force:
    label: Net side force on the floe
    symbol: F
    unit: kN
    standing: paper
    detail: true
    formula: convoy.floe.side_force_ratio * floe_resistance - floe_drag - convoy.floe.pack_force_kn
  floe_mass:
    label: Mass of the floe with added mass
    symbol: M
    unit: t
    standing: paper
    detail: true
    formula: (1 + convoy.floe.floe_added_mass) * rho_i * convoy.floe.length_m * convoy.floe.width_m * thickness
  ship_acceleration:
    label: Acceleration of the ship
    symbol: x″
    unit: m/s²
    standing: paper
    detail: true
    sheet: worked
    formula: (net_thrust - floe_resistance) / ((1 + convoy.floe.ship_added_mass) * hull.displacement_t)
  floe_acceleration:
    label: Acceleration of the floe, which never moves back
    symbol: y″
    unit: m/s²
    standing: paper
    detail: true
    sheet: worked
    formula: floe_force / floe_mass if floe_velocity > 0 else max(0, floe_force) / floe_mass

  floe_rates:
    of: [X, U, Y, W]
    label: Rates of change of x, V, y and y′
    symbol: f
    detail: true
    formula: >
      rework([speed * knot, ship_acceleration / knot, floe_velocity, floe_acceleration],
      speed=U, opening=Y, floe_velocity=max(0, W))
  passage:
    label: Motion up to the first outcome
    detail: true
    needs: [ship_acceleration, floe_acceleration]
    formula: >
      motion.run_until(floe_rates, start=record(x=0, V=speed, y=opening, w=floe_velocity),
      limits=record(y=breadth / 2, x=convoy.floe.length_m, V=0.1), duration=600)
  floe_outcome:
    label: Outcome of the push
    cases:
      - {when: passage.reached == "y", formula: '"opened"'}
      - {when: passage.reached == "x", formula: '"passed"'}
      - formula: '"stopped"'
  floe_time_s:
    label: Duration of the push
    symbol: t
    unit: s
    sheet: value
    because: by integrating x″ and y″, shown here at first contact
    formula: passage.time
  floe_opening_m:
    label: Final side shift of the floe
    symbol: y_end
    unit: m
    sheet: value
    formula: passage.final.y
  floe_min_speed_knots:
    label: Least speed of the ship
    symbol: V_min
    unit: knots
    sheet: value
    formula: passage.least.V

notes:
  - when: worked(floe_outcome) and floe_outcome == "opened"
    text: The floe is pushed clear in {floe_time_s} s; the least speed is {floe_min_speed_knots} knots.
  - when: worked(floe_outcome) and floe_outcome == "passed"
    text: The ship passes the floe in {floe_time_s} s; the least speed is {floe_min_speed_knots} knots.
  - when: worked(floe_outcome) and floe_outcome == "stopped"
    text: In {floe_time_s} s the floe moves {floe_opening_m} m; the least speed is {floe_min_speed_knots} knots.

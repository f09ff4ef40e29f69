# The estimate route, part 4: the speed at which a glancing collision reaches the force that the section carries. The ice
# edge is the 150° wedge of UR I2, with a pressure of P₀·A^-0.1 on the contact area A. Part of ice/hull_estimate.
clause: UR I2.3.2.1 (iii), solved for speed
standing: corroborated
uses: [ice/hull_capacity]
expects:
  frame_angle: normal frame angle, °
  knot: one knot in m/s
  section: the bow section that is being checked

steps:
  # A user sets this step for ice that is in floes.
  floe_size:
    label: Size of the largest floes
    symbol: d
    unit: m
    detail: true
    formula: null

  unit_force:
    label: Force of a blow at 1 m/s in thick ice
    symbol: F_1
    unit: MN
    detail: true
    formula: shape_coefficient * crushing_pressure ** 0.36 * (hull.displacement_t / 1000) ** 0.64
  collision_velocity:
    of: [F]
    hidden: true
    formula: (F / unit_force) ** (1 / 1.28)
  collision_speed:
    of: [F]
    label: Speed at which crushing thick ice reaches a force
    symbol: V_0
    unit: knots
    sheet: inline
    formula: collision_velocity(F) / knot
  # The speed for the plating alone is no limit for the ship. It is here for the packs that read it.
  crushing_speed:
    label: Speed at which crushing reaches the plating's force
    symbol: V_c
    unit: knots
    detail: true
    formula: collision_speed(plating_force)
  thick_ice_speed:
    label: Speed that reaches the section's force in thick ice
    symbol: V_0
    unit: knots
    detail: true
    sheet: inline
    formula: collision_speed(limit_force)

  wedge_factor:
    label: Tangent of half the wedge angle
    symbol: τ
    detail: true
    sheet: value
    because: tan 75°
    formula: tan(75)
  contact_area:
    label: Contact area
    symbol: A
    unit: m²
    detail: true
    formula: (limit_force / crushing_pressure) ** (1 / 0.9)
  through_area:
    label: Area at which the contact is through the sheet
    symbol: A_t
    unit: m²
    detail: true
    formula: wedge_factor * sheet_thickness ** 2 * sin(frame_angle) / cos(frame_angle) ** 2
  through_force:
    label: Force at that area
    symbol: F_t
    unit: MN
    detail: true
    formula: crushing_pressure * through_area ** 0.9
  thick_ice_energy:
    of: [beta]
    label: Energy spent in crushing thick ice
    symbol: W
    unit: MJ
    formula: limit_force * cos(beta) * sqrt(contact_area * sin(beta) / wedge_factor) / 2.8
  sheet_energy:
    label: Energy spent in crushing the sheet
    symbol: E
    unit: MJ
    detail: true
    cases:
      - when: contact_area <= through_area
        formula: thick_ice_energy(frame_angle)
      # Once the contact is through the whole thickness it can only widen, and the same force takes more energy.
      - formula: >-
          through_force * sheet_thickness * sin(frame_angle) / 2.8
          + (limit_force * contact_area - through_force * through_area) * cos(frame_angle) ** 2
          / (3.8 * wedge_factor * sheet_thickness)
  sheet_speed:
    label: Speed that reaches the force in a sheet
    symbol: V_sheet
    unit: knots
    detail: true
    formula: thick_ice_speed * sqrt(sheet_energy / thick_ice_energy(flare_angle))

  normal_share:
    label: Share of the speed that is square to the shell
    symbol: l_n
    detail: true
    formula: sin(entry_angle(section.waterline_angle_deg)) * cos(flare_angle)

  # A loose floe gives way, as in Popov's collision of two bodies. It is taken as square, at 1 t/m³ with its added water,
  # and as unable to tip; each of these makes it heavier.
  reduced_ship_mass:
    label: Reduced mass of the ship, 1000 t
    symbol: M_ship
    clause: Popov's collision of two bodies
    standing: project
    detail: true
    formula: 2 * thick_ice_energy(flare_angle) / (collision_velocity(limit_force) * normal_share) ** 2
  reduced_floe_mass:
    label: Reduced mass of the floe, 1000 t
    symbol: M_floe
    clause: Popov's collision of two bodies
    standing: project
    detail: true
    formula: 0.001 * floe_size ** 2 * sheet_thickness / cos(frame_angle) ** 2
  floe_speed:
    label: Speed that reaches the force on a loose floe
    symbol: V_floe
    unit: knots
    clause: Popov's collision of two bodies
    standing: project
    detail: true
    formula: sheet_speed * sqrt(1 + reduced_ship_mass / reduced_floe_mass)

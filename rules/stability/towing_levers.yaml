# The two heeling levers of a tug. In self-tripping its own thrust, turned abeam, pulls against the towline. In
# tow-tripping the tow drags it sideways at 5 knots, which is 2.57 m/s.
uses: [stability/condition]
clause: "2.8.2.2"
standing: corroborated

tables:
  least_thrust_factors:
    label: Least transverse thrust factor of azimuth drives
    clause: "2.8.2.1"
    standing: text
    keys: [arrangement]
    columns: [least_factor]
    rows:
      - [[asd_stern, tractor_bow], 0.7]
      - [[asd_bow, tractor_stern], 0.5]

steps:
  towing: {hidden: true, formula: stability.towing}
  thrust_factor:
    label: Transverse thrust factor
    symbol: C_T
    clause: "2.8.2.1"
    standing: text
    cases:
      - when: towing.arrangement == "conventional"
        formula: 0.5
        because: the propellers do not turn in azimuth
      - when: towing.arrangement == "other"
        formula: towing.approved_thrust_factor
        because: as the administration has set it
      - formula: >-
          max(least_thrust_factors[towing.arrangement].least_factor,
          0.90 / (1 + towing.tow_point_to_thruster_m / stability.load_line_length_m))
  self_lever_at:
    of: [heel]
    label: Self-tripping lever
    symbol: l_s
    unit: m
    clause: "2.8.2.1"
    formula: >-
      towing.bollard_pull_kn * thrust_factor
      * ((towing.tow_point_z_m - towing.thruster_z_m) * cos(heel) - towing.tow_point_y_m * sin(heel))
      / (gravity * displacement)

  c1:
    label: Factor for the position of the tow point
    symbol: C_1
    formula: clamp(2.8 * (towing.tow_point_from_ap_m / hull.length_bp_m - 0.1), 0.1, 1)
  deck_angle:
    label: Heel at which the deck edge immerses
    symbol: φ_D
    unit: "°"
    formula: atan(2 * (hull.depth_m - condition.draught_m) / hull.breadth_m)
  c2:
    of: [heel]
    label: Factor for the growth of drag with heel
    symbol: C_2
    formula: max(1, heel / (3 * deck_angle) + 0.5)
  c3:
    of: [heel]
    label: Depth of the water's force as a share of the draught
    symbol: C_3
    formula: clamp(0.26 * heel / deck_angle + 0.30, 0.50, 0.83)
  tow_lever_at:
    of: [heel]
    label: Tow-tripping lever
    symbol: l_t
    unit: m
    formula: >-
      c1 * c2(heel) * sea_water_density * 2.57 ** 2 * condition.lateral_area_m2
      * ((towing.tow_point_z_m - condition.draught_m) * cos(heel) - towing.tow_point_y_m * sin(heel)
      + c3(heel) * condition.draught_m) / (2 * gravity * displacement)

  self_tripping_lever:
    label: Self-tripping lever when upright
    symbol: l_s0
    unit: m
    clause: "2.8.2.1"
    formula: self_lever_at(0)
  tow_tripping_lever:
    label: Tow-tripping lever when upright
    symbol: l_t0
    unit: m
    formula: tow_lever_at(0)

sheet:
  symbols:
    heel: φ
    bollard_pull_kn: BP
    tow_point_z_m: z_t
    thruster_z_m: z_p
    tow_point_y_m: r
    tow_point_from_ap_m: L_S
    tow_point_to_thruster_m: l
    load_line_length_m: L_LL
    lateral_area_m2: A_P
    stern_freeboard_m: f

# A tug held steady on its towline at the drift angle beta, from the model test of `rating`.
#
# x runs along the tug towards its leading end, y points away from the escorted ship's track, z is up.
# The towline stands at α to the course: 0° with the tug dead astern, 90° abeam.
uses: [shared/constants]
standing: paper
clause: eq. 1
expects:
  rating: the escort rating that is being checked

steps:
  x_t:
    label: Position of the tow point
    symbol: x_t
    unit: m
    detail: true
    formula: escort.tow_point_x_m
  x_p:
    label: Position of the thrusters
    symbol: x_p
    unit: m
    detail: true
    formula: escort.thruster_x_m
  z_t:
    label: Height of the tow point
    symbol: z_t
    unit: m
    detail: true
    formula: escort.tow_point_z_m
  z_c:
    label: Height of the side force on the hull
    symbol: z_c
    unit: m
    detail: true
    formula: escort.lateral_force_z_m
  z_p:
    label: Height of the propeller axis
    symbol: z_p
    unit: m
    detail: true
    formula: escort.thruster_z_m
  full_thrust:
    label: Thrust available
    symbol: P
    unit: kN
    detail: true
    clause: &bounds operating limits
    standing: project
    formula: rating.thrust_kn
  design_force:
    label: Design towline force
    symbol: T_max
    unit: kN
    detail: true
    clause: *bounds
    standing: project
    formula: escort.towline_design_force_kn

  speed:
    label: Speed through the water
    symbol: V
    unit: m/s
    detail: true
    clause: &scaling section 5
    formula: rating.speed_knots * knot
  reference_force:
    label: Dynamic pressure times lateral area
    symbol: Q
    unit: kN
    clause: *scaling
    formula: 0.5 * sea_water_density * speed ** 2 * escort.lateral_area_m2
  hull_lift:
    label: Greatest lift of the bare hull
    symbol: FS_hull
    unit: kN
    clause: *scaling
    formula: reference_force * max(rating.model.c_steering)

  lift:
    of: [beta]
    label: Hull force across the course
    symbol: F_L
    unit: kN
    clause: *scaling
    formula: reference_force * interpolate(beta, rating.model.drift_deg, rating.model.c_steering)
  drag:
    of: [beta]
    label: Hull force along the course
    symbol: F_D
    unit: kN
    clause: *scaling
    formula: reference_force * interpolate(beta, rating.model.drift_deg, rating.model.c_braking)
  yaw_moment:
    of: [beta]
    label: Yaw moment on the hull
    symbol: M_c
    unit: kN·m
    clause: *scaling
    formula: reference_force * hull.length_wl_m * interpolate(beta, rating.model.drift_deg, rating.model.c_moment)
  hull_x:
    of: [beta]
    label: Hull force along the tug
    symbol: X_c
    unit: kN
    formula: lift(beta) * sin(beta) - drag(beta) * cos(beta)
  hull_y:
    of: [beta]
    label: Hull force across the tug
    symbol: Y_c
    unit: kN
    formula: lift(beta) * cos(beta) + drag(beta) * sin(beta)
  thrust_y:
    of: [beta]
    label: Side thrust that holds the drift angle
    symbol: Y_p
    unit: kN
    formula: (yaw_moment(beta) - hull_y(beta) * x_t) / (x_t - x_p)
  towline_y:
    of: [beta]
    label: Towline force across the tug
    symbol: T_y
    unit: kN
    formula: hull_y(beta) + thrust_y(beta)
  heeling:
    of: [beta]
    label: Heeling moment
    symbol: M_H
    unit: kN·m
    clause: eq. 3, with the last sign corrected
    formula: abs(towline_y(beta) * z_t - hull_y(beta) * z_c - thrust_y(beta) * z_p)

  # The pull along the tug, T_x = T·cos(α + β), is the master's to choose. Three things bound it: the thrust,
  # the design towline force, and α staying between 0° and 90°. The max(0, …) absorbs rounding at a limit.
  spare_thrust:
    of: [beta]
    label: Thrust left to act along the tug
    symbol: R
    unit: kN
    clause: *bounds
    standing: project
    formula: sqrt(max(0, full_thrust ** 2 - thrust_y(beta) ** 2))
  spare_towline:
    of: [beta]
    label: Towline force left to act along the tug
    symbol: W
    unit: kN
    clause: *bounds
    standing: project
    formula: sqrt(max(0, design_force ** 2 - towline_y(beta) ** 2))
  least_pull:
    of: [beta]
    label: Least towline force along the tug
    symbol: T_x,min
    unit: kN
    clause: *bounds
    standing: project
    cases:
      - when: beta < 90
        formula: max(-hull_x(beta) - spare_thrust(beta), -spare_towline(beta), -towline_y(beta) * tan(beta))
      - formula: max(-hull_x(beta) - spare_thrust(beta), -spare_towline(beta))
  greatest_pull:
    of: [beta]
    label: Greatest towline force along the tug
    symbol: T_x,max
    unit: kN
    clause: *bounds
    standing: project
    cases:
      - when: beta > 0
        formula: min(-hull_x(beta) + spare_thrust(beta), spare_towline(beta), towline_y(beta) / tan(beta))
      - formula: min(-hull_x(beta) + spare_thrust(beta), spare_towline(beta))
  reachable:
    of: [beta]
    label: Thrusters and towline can hold this angle
    clause: *bounds
    standing: project
    formula: >-
      abs(thrust_y(beta)) <= full_thrust
      and 0 <= towline_y(beta) <= design_force
      and least_pull(beta) <= greatest_pull(beta)

  steering:
    of: [beta, pull]
    label: Towline force across the course
    symbol: FS
    unit: kN
    clause: &components eq. 2
    formula: towline_y(beta) * cos(beta) - pull * sin(beta)
  braking:
    of: [beta, pull]
    label: Towline force along the course
    symbol: FB
    unit: kN
    clause: *components
    formula: pull * cos(beta) + towline_y(beta) * sin(beta)

sheet:
  symbols:
    beta: β
    pull: T_x
    hull.length_wl_m: L
    lateral_area_m2: S
    drift_deg: β
    c_steering: c_S
    c_braking: c_B
    c_moment: c_M

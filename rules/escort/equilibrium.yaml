# A tug held steady on its towline at the drift angle beta, from the model test of `rating`.
#
# x runs along the tug towards its leading end, y points away from the escorted ship's track, z is up.
# The towline stands at α to the course: 0° with the tug dead astern, 90° abeam.
uses: [shared/constants]
standing: paper
clause: {en: eq. 1, ru: формула 1}
expects:
  rating: the escort rating that is being checked

steps:
  x_t:
    label: {en: Position of the tow point, ru: Абсцисса точки буксировки}
    symbol: x_t
    unit: m
    detail: true
    formula: escort.tow_point_x_m
  x_p:
    label: {en: Position of the thrusters, ru: Абсцисса движителей}
    symbol: x_p
    unit: m
    detail: true
    formula: escort.thruster_x_m
  z_t:
    label: {en: Height of the tow point, ru: Аппликата точки буксировки}
    symbol: z_t
    unit: m
    detail: true
    formula: escort.tow_point_z_m
  z_c:
    label: {en: Height of the side force on the hull, ru: Аппликата боковой силы на корпусе}
    symbol: z_c
    unit: m
    detail: true
    formula: escort.lateral_force_z_m
  z_p:
    label: {en: Height of the propeller axis, ru: Аппликата оси винтов}
    symbol: z_p
    unit: m
    detail: true
    formula: escort.thruster_z_m
  full_thrust:
    label: {en: Thrust available, ru: Располагаемая тяга}
    symbol: P
    unit: kN
    detail: true
    clause: &bounds {en: operating limits, ru: эксплуатационные ограничения}
    standing: project
    formula: rating.thrust_kn
  design_force:
    label: {en: Design towline force, ru: Расчётное усилие в канате}
    symbol: T_max
    unit: kN
    detail: true
    clause: *bounds
    standing: project
    formula: escort.towline_design_force_kn

  speed:
    label: {en: Speed through the water, ru: Скорость по воде}
    symbol: V
    unit: m/s
    detail: true
    clause: &scaling {en: section 5, ru: раздел 5}
    formula: rating.speed_knots * knot
  reference_force:
    label: {en: Dynamic pressure times lateral area, ru: "Скоростной напор, умноженный на площадь ДП"}
    symbol: Q
    unit: kN
    clause: *scaling
    formula: 0.5 * sea_water_density * speed ** 2 * escort.lateral_area_m2
  hull_lift:
    label: {en: Greatest lift of the bare hull, ru: Наибольшая подъёмная сила корпуса без движителей}
    symbol: FS_hull
    unit: kN
    clause: *scaling
    formula: reference_force * max(rating.model.c_steering)

  lift:
    of: [beta]
    label: {en: Hull force across the course, ru: Сила на корпусе поперёк курса}
    symbol: F_L
    unit: kN
    clause: *scaling
    formula: reference_force * interpolate(beta, rating.model.drift_deg, rating.model.c_steering)
  drag:
    of: [beta]
    label: {en: Hull force along the course, ru: Сила на корпусе вдоль курса}
    symbol: F_D
    unit: kN
    clause: *scaling
    formula: reference_force * interpolate(beta, rating.model.drift_deg, rating.model.c_braking)
  yaw_moment:
    of: [beta]
    label: {en: Yaw moment on the hull, ru: Момент рыскания на корпусе}
    symbol: M_c
    unit: kN·m
    clause: *scaling
    formula: reference_force * hull.length_wl_m * interpolate(beta, rating.model.drift_deg, rating.model.c_moment)
  hull_x:
    of: [beta]
    label: {en: Hull force along the tug, ru: Продольная сила на корпусе}
    symbol: X_c
    unit: kN
    formula: lift(beta) * sin(beta) - drag(beta) * cos(beta)
  hull_y:
    of: [beta]
    label: {en: Hull force across the tug, ru: Поперечная сила на корпусе}
    symbol: Y_c
    unit: kN
    formula: lift(beta) * cos(beta) + drag(beta) * sin(beta)
  thrust_y:
    of: [beta]
    label: {en: Side thrust that holds the drift angle, ru: "Боковая тяга, удерживающая угол дрейфа"}
    symbol: Y_p
    unit: kN
    formula: (yaw_moment(beta) - hull_y(beta) * x_t) / (x_t - x_p)
  towline_y:
    of: [beta]
    label: {en: Towline force across the tug, ru: Поперечная составляющая усилия в канате}
    symbol: T_y
    unit: kN
    formula: hull_y(beta) + thrust_y(beta)
  heeling:
    of: [beta]
    label: {en: Heeling moment, ru: Кренящий момент}
    symbol: M_H
    unit: kN·m
    clause: {en: "eq. 3, with the last sign corrected", ru: формула 3 с исправленным последним знаком}
    formula: abs(towline_y(beta) * z_t - hull_y(beta) * z_c - thrust_y(beta) * z_p)

  # The pull along the tug, T_x = T·cos(α + β), is the master's to choose. Three things bound it: the thrust,
  # the design towline force, and α staying between 0° and 90°. The max(0, …) absorbs rounding at a limit.
  spare_thrust:
    of: [beta]
    label: {en: Thrust left to act along the tug, ru: Остаток тяги в продольном направлении}
    symbol: R
    unit: kN
    clause: *bounds
    standing: project
    formula: sqrt(max(0, full_thrust ** 2 - thrust_y(beta) ** 2))
  spare_towline:
    of: [beta]
    label: {en: Towline force left to act along the tug, ru: Остаток усилия в канате в продольном направлении}
    symbol: W
    unit: kN
    clause: *bounds
    standing: project
    formula: sqrt(max(0, design_force ** 2 - towline_y(beta) ** 2))
  least_pull:
    of: [beta]
    label: {en: Least towline force along the tug, ru: Наименьшая продольная составляющая усилия в канате}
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
    label: {en: Greatest towline force along the tug, ru: Наибольшая продольная составляющая усилия в канате}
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
    label: {en: Thrusters and towline can hold this angle, ru: Движители и канат способны удержать этот угол}
    clause: *bounds
    standing: project
    formula: >-
      abs(thrust_y(beta)) <= full_thrust
      and 0 <= towline_y(beta) <= design_force
      and least_pull(beta) <= greatest_pull(beta)

  steering:
    of: [beta, pull]
    label: {en: Towline force across the course, ru: Составляющая усилия в канате поперёк курса}
    symbol: FS
    unit: kN
    clause: &components {en: eq. 2, ru: формула 2}
    formula: towline_y(beta) * cos(beta) - pull * sin(beta)
  braking:
    of: [beta, pull]
    label: {en: Towline force along the course, ru: Составляющая усилия в канате вдоль курса}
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

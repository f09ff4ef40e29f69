# Broken ice: a model test scaled to the ship, or Zuev's estimate where no test matches the condition.
clause: Gramuzov eq. 2-4
standing: paper
expects:
  astern: whether the ship goes astern
  breadth: breadth, m
  condition: the ice condition that is being checked
  gravity: the acceleration of gravity, m/s²
  knot: one knot in m/s
  net_thrust: thrust left after open-water resistance, kN
  rho_i: ice density, t/m³
  rho_w: water density, t/m³
  speed: the speed, knots
  thickness: ice thickness, m
  top_speed: top speed in open water, knots
  velocity: the speed in m/s

sheet:
  symbols: {model_tests.water_density_t_m3: "ρ_w,m", ice_density_t_m3: "ρ_i,m", static_n: "R_st,m", speed_m_s: v_m,
            total_n: "R_t,m", open_water_n: "R_w,m", concentration_tenths: C}

steps:
  tests:
    hidden: true
    formula: ice.model_tests if given(ice.model_tests) else []
  test:
    label: First test in this direction, concentration and thickness
    clause: to within 0.005 m
    standing: project
    detail: true
    needs:
      - "[[each.scale, each.model_thickness_m, each.concentration_tenths] for each in tests]"
      - "[[each.ice_density_t_m3, each.static_n] for each in tests]"
      - "[[point.speed_m_s, point.total_n, point.open_water_n] for each in tests for point in each.points]"
    formula: >
      first(each for each in tests
      if each.astern == astern and each.concentration_tenths == condition.concentration_tenths
      and abs(each.scale * each.model_thickness_m - condition.thickness_m) <= 0.005)
  scale:
    label: Scale of the model
    symbol: λ
    detail: true
    formula: test.scale
  r_static_kn:
    label: Static ice resistance of the ship
    symbol: R_st
    unit: kN
    formula: scale ** 3 * (rho_w - rho_i) / (test.water_density_t_m3 - test.ice_density_t_m3) * test.static_n / 1000
  scaled_speed:
    of: [point]
    label: Ship speed of a reading
    symbol: V_i
    unit: knots
    formula: point.speed_m_s * sqrt(scale) / knot
  scaled_resistance:
    of: [point]
    label: Ship's ice resistance of a reading
    symbol: R_i
    unit: kN
    formula: >
      r_static_kn
      + scale ** 3 * rho_w / test.water_density_t_m3 * (point.total_n - point.open_water_n - test.static_n) / 1000
  test_speeds:
    label: Speeds of the tested curve
    symbol: V_test
    unit: knots
    detail: true
    formula: "[0] + [scaled_speed(point) for point in test.points]"
  test_resistances:
    label: Resistances of the tested curve
    symbol: R_test
    unit: kN
    detail: true
    formula: "[r_static_kn] + [scaled_resistance(point) for point in test.points]"
  tested_to_knots:
    label: Highest speed tested
    symbol: V_last
    unit: knots
    formula: test_speeds[-1]
  tested_resistance:
    label: Resistance on the tested curve
    symbol: R_M
    unit: kN
    standing: project
    detail: true
    formula: interpolate(speed, test_speeds, test_resistances)

  # The thrust curve is concave, so a straight piece of the tested curve cannot reach it between its own ends.
  search_end:
    label: End of the search for a balance
    symbol: V_end
    unit: knots
    clause: no extrapolation
    standing: project
    detail: true
    formula: >
      min([tested_to_knots, top_speed]
      + [U for U, R in zip(test_speeds, test_resistances) if R >= rework(net_thrust, speed=U)])
  speed_tested_knots:
    label: Attainable speed by the model test
    symbol: V_M
    unit: knots
    formula: solve(tested_resistance >= net_thrust, speed, 0, search_end, scan=1)

  cover:
    label: Share of the water under ice
    symbol: S
    clause: Zuev
    standing: corroborated
    detail: true
    formula: condition.concentration_tenths / 10
  froude:
    label: Froude number on ice thickness
    symbol: Fr
    clause: Zuev
    standing: corroborated
    detail: true
    formula: velocity / sqrt(gravity * thickness)
  r_zuev_kn:
    label: Resistance by Zuev's estimate
    symbol: R_Z
    unit: kN
    clause: Zuev; only its form is corroborated
    standing: corroborated
    formula: >
      rho_i * gravity * breadth * thickness ** 2 * (0.13 * breadth / thickness + 1.3 * froude + 0.5 * froude ** 2)
      * (2 - cover) * cover ** 2
  speed_zuev_knots:
    label: Attainable speed by Zuev's estimate
    symbol: V_Z
    unit: knots
    clause: Zuev
    standing: corroborated
    formula: solve(r_zuev_kn >= net_thrust, speed, 0, top_speed, scan=1)

verdict_lists:
  broken_ice:
    - when: condition.kind == "broken"
      needs: test
    - when: condition.kind == "broken" and test == null
      show: r_zuev_kn

notes:
  - when: worked(r_static_kn)
    text: The model test “{test.name}” is used.

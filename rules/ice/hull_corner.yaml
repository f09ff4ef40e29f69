# A section's corner: the thickness and speed at which the load reaches the strength just as the ice breaks. With a load
# table it is the paper's own answer, read from the regressions; it is given for information, and limits nothing.
clause: eq. 10-13
standing: paper
expects:
  breaking_factor: force that breaks ice of 1 m in bending, MPa
  crushing_speed: speed at which crushing reaches the plating's force, knots
  least_height: least contact height taken, m
  patch_height: height of the load patch, m
  patch_pressure: pressure on the load patch, MPa
  plating_force: force that the plating carries, MN
  route: source of the ice loads
  scan_speeds: the speeds that are tried, knots
  section: the bow section that is being checked
  thickest: thickest ice of the plan, m
  thinnest: thinnest ice of the plan, m
  within_validity: the section is within the estimate's range

sheet:
  symbols: {c0: c_0, c1: c_1, c2: c_2, c11: c_11, c22: c_22, c12: c_12}

steps:
  pressure_fit:
    label: Regression of the pressure
    symbol: p
    clause: eq. 1-8
    members_as: pressure_
    sheet: omit
    formula: >-
      response_surface.quadratic_fit(
        section.load_table.thicknesses_m, section.load_table.speeds_knots, section.load_table.pressure_mpa)
  height_fit:
    label: Regression of the contact height
    symbol: b
    clause: eq. 1-8
    members_as: height_
    sheet: omit
    formula: >-
      response_surface.quadratic_fit(
        section.load_table.thicknesses_m, section.load_table.speeds_knots, section.load_table.height_m)
  force_fit:
    label: Regression of the total force
    symbol: P
    clause: eq. 1-8
    members_as: force_
    sheet: omit
    formula: >-
      response_surface.quadratic_fit(
        section.load_table.thicknesses_m, section.load_table.speeds_knots, section.load_table.force_mn)
  fitted:
    of: [fit, h, v]
    label: Value of a regression
    symbol: y
    clause: eq. 1-8
    sheet: inline
    formula: fit.c0 + fit.c1 * h + fit.c2 * v + fit.c11 * h ** 2 + fit.c22 * v ** 2 + fit.c12 * h * v
  fitted_height:
    of: [h, v]
    label: Fitted contact height
    symbol: b
    unit: m
    formula: max(least_height, fitted(height_fit, h, v))

  curve_heights:
    label: Heights of the strength curve
    symbol: b_s
    unit: m
    detail: true
    sheet: omit
    formula: "[point.height_m for point in section.strength_curve]"
  curve_pressures:
    label: Pressures of the strength curve
    symbol: p_s
    unit: MPa
    detail: true
    sheet: omit
    formula: "[point.pressure_mpa for point in section.strength_curve]"
  low_strength:
    of: [b]
    label: Least strength at a contact height
    symbol: low
    unit: MPa
    clause: this project's reading
    standing: project
    formula: >-
      interpolate(clamp(b, curve_heights[0], curve_heights[-1]), curve_heights, curve_pressures)
      * min(1, curve_heights[-1] / b)

  # The fitted force equals k·H² where A·H² - B·H - C = 0.
  term_a:
    label: Coefficient of H²
    symbol: A
    detail: true
    formula: breaking_factor - force_fit.c11
  term_b:
    of: [v]
    label: Coefficient of H
    symbol: B
    formula: force_fit.c1 + force_fit.c12 * v
  term_c:
    of: [v]
    label: Free term
    symbol: C
    formula: force_fit.c0 + force_fit.c2 * v + force_fit.c22 * v ** 2
  discriminant:
    of: [v]
    label: Discriminant
    symbol: Δ
    formula: term_b(v) ** 2 + 4 * term_a * term_c(v)
  broken_thickness:
    of: [v]
    label: Thickness that just breaks at a speed
    symbol: H_b
    unit: m
    formula: (term_b(v) + sqrt(discriminant(v))) / (2 * term_a)
  strength_passed:
    of: [v]
    label: The pressure in that ice is above the strength
    cases:
      - when: discriminant(v) < 0 or broken_thickness(v) <= 0
        formula: null
      - formula: fitted(pressure_fit, broken_thickness(v), v) > low_strength(fitted_height(broken_thickness(v), v))
  crossing:
    label: Speeds between which the strength is reached
    unit: knots
    detail: true
    cases:
      - when: breaking_factor == null or term_a <= 0
        formula: null
      - formula: >-
          first([v, w] for v, w in pairs(scan_speeds) if strength_passed(v) == false and strength_passed(w) == true)

  # On the estimate route the corner is the section in thick ice. These two give the plating's corner; ice.safe_envelope
  # sets them to the whole section's.
  estimated_corner_force:
    symbol: F
    unit: MN
    hidden: true
    formula: plating_force
  estimated_corner_speed:
    symbol: V_0
    unit: knots
    hidden: true
    formula: crushing_speed
  has_corner_load:
    hidden: true
    formula: within_validity if route == "estimate" else corner_speed_knots != null

  corner_speed_knots:
    label: Speed at the corner
    symbol: V*
    unit: knots
    sheet: value
    cases:
      - when: route == "estimate" and within_validity and breaking_factor != null
        clause: UR I2.3.2.1 (iii)
        standing: corroborated
        formula: estimated_corner_speed
        because: the speed that reaches the section's force in thick ice
      - when: route == "table" and crossing != null
        formula: solve(strength_passed(v) == true, v, crossing[0], crossing[1], scan=1)
        because: the lowest speed at which the pressure reaches the strength just as the ice breaks
      - formula: null
  corner_thickness_m:
    label: Ice thickness at the corner
    symbol: H*
    unit: m
    cases:
      - when: corner_speed_knots == null
        formula: null
      - when: route == "table"
        formula: broken_thickness(corner_speed_knots)
      - clause: UR I2.3.2.1 (iii)
        standing: corroborated
        formula: sqrt(estimated_corner_force / breaking_factor)
  corner_force_mn:
    label: Force at the corner
    symbol: P*
    unit: MN
    cases:
      - when: not has_corner_load
        formula: null
      - when: route == "table"
        formula: fitted(force_fit, corner_thickness_m, corner_speed_knots)
      - clause: UR I2.3.2.1 (iii)
        standing: corroborated
        formula: estimated_corner_force
  corner_pressure_mpa:
    label: Pressure at the corner
    symbol: p*
    unit: MPa
    cases:
      - when: not has_corner_load
        formula: null
      - when: route == "table"
        formula: fitted(pressure_fit, corner_thickness_m, corner_speed_knots)
      - clause: UR I2.3.2.1 (iii)
        standing: corroborated
        formula: patch_pressure(estimated_corner_force)
  corner_height_m:
    label: Contact height at the corner
    symbol: b*
    unit: m
    cases:
      - when: not has_corner_load
        formula: null
      - when: route == "table"
        formula: fitted_height(corner_thickness_m, corner_speed_knots)
      - clause: UR I2.3.2.1 (iii)
        standing: corroborated
        formula: patch_height(estimated_corner_force)
  corner_load_ratio:
    label: Pressure over strength at the corner
    detail: true
    sheet: worked
    formula: corner_pressure_mpa / low_strength(corner_height_m)
  corner_inside_plan:
    label: The corner is inside the plan
    formula: null if corner_speed_knots == null else thinnest <= corner_thickness_m <= thickest

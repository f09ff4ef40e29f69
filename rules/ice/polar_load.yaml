# The bow load of IACS UR I2 for the Polar Classes. A load is a record of force, line load and pressure. The file needs
# nothing from its user.
clause: UR I2.3.2.1 (iii)
standing: text

tables:
  polar_class_factors:
    label: Class factors
    clause: UR I2 table 1
    keys: [polar_class]
    columns: [CF_C, CF_F, CF_D, CF_DIS]
    rows:
      - [PC1, 17.69, 68.60, 2.01, 250]
      - [PC2, 9.89,  46.80, 1.75, 210]
      - [PC3, 6.06,  21.17, 1.53, 180]
      - [PC4, 4.50,  13.48, 1.42, 130]
      - [PC5, 3.10,  9.00,  1.31, 70]
      - [PC6, 2.40,  5.49,  1.17, 40]
      - [PC7, 1.80,  4.06,  1.11, 22]
  polar_vertical_factors:
    label: Class factors for a bow with vertical sides
    clause: UR I2.3.2.1 (iv)
    keys: [polar_class]
    columns: [CF_CV, CF_QV, CF_PV]
    rows:
      - [PC6, 3.43, 2.82, 0.65]
      - [PC7, 2.60, 2.33, 0.65]

steps:
  displacement_kt:
    label: Displacement in thousands of tonnes, at least 5
    symbol: D
    detail: true
    formula: max(5, hull.displacement_t / 1000)
  polar_crushing_shape:
    of: [x, alpha, beta]
    label: Shape coefficient for crushing
    symbol: fa_1
    formula: (0.097 - 0.68 * (x - 0.15) ** 2) * alpha / sqrt(beta)
  polar_greatest_shape:
    label: Upper limit of the shape coefficient
    symbol: fa_3
    detail: true
    formula: 0.6
  polar_shape:
    of: [factors, x, alpha, beta]
    label: Shape coefficient
    symbol: fa
    formula: >-
      min(polar_crushing_shape(x, alpha, beta),
          1.2 * factors.CF_F / (sin(beta) * factors.CF_C * displacement_kt ** 0.64), polar_greatest_shape)
  polar_aspect_ratio:
    of: [beta]
    label: Aspect ratio of the load patch
    symbol: AR
    formula: max(1.3, 7.46 * sin(beta))
  polar_line_load:
    of: [F, CF_D, AR]
    label: Line load
    symbol: Q
    unit: MN/m
    formula: F ** 0.61 * CF_D / AR ** 0.35
  polar_pressure:
    of: [F, CF_D, AR]
    label: Pressure
    symbol: P
    unit: MPa
    formula: F ** 0.22 * CF_D ** 2 * AR ** 0.3
  polar_sloping_force:
    of: [factors, fa]
    label: Force on a sloping side
    symbol: F
    unit: MN
    formula: fa * factors.CF_C * displacement_kt ** 0.64
  polar_sloping_load:
    of: [factors, fa, AR]
    label: Load on a sloping side
    formula: >-
      record(force=polar_sloping_force(factors, fa),
             line_load=polar_line_load(polar_sloping_force(factors, fa), factors.CF_D, AR),
             pressure=polar_pressure(polar_sloping_force(factors, fa), factors.CF_D, AR))
  polar_vertical_force:
    of: [factors, alpha]
    label: Force on a vertical side
    symbol: F
    unit: MN
    clause: UR I2.3.2.1 (iv)
    formula: alpha / 30 * factors.CF_CV * displacement_kt ** 0.47
  polar_vertical_line_load:
    of: [factors, F]
    label: Line load on a vertical side
    symbol: Q
    unit: MN/m
    clause: UR I2.3.2.1 (iv)
    formula: F ** 0.22 * factors.CF_QV
  polar_vertical_pressure:
    of: [factors, F]
    label: Pressure on a vertical side
    symbol: P
    unit: MPa
    clause: UR I2.3.2.1 (iv)
    formula: F ** 0.56 * factors.CF_PV
  polar_vertical_load:
    of: [factors, alpha]
    label: Load on a vertical side
    clause: UR I2.3.2.1 (iv)
    formula: >-
      record(force=polar_vertical_force(factors, alpha),
             line_load=polar_vertical_line_load(factors, polar_vertical_force(factors, alpha)),
             pressure=polar_vertical_pressure(factors, polar_vertical_force(factors, alpha)))
  # The three greatest figures may come from different parts of the bow.
  polar_greatest_load:
    of: [loads]
    label: Greatest force, line load and pressure
    clause: UR I2.3
    formula: >-
      record(force=max(each.force for each in loads), line_load=max(each.line_load for each in loads),
             pressure=max(each.pressure for each in loads))
  polar_patch_width:
    of: [F, Q]
    label: Width of the design load patch
    symbol: w
    unit: m
    clause: UR I2.3
    formula: F / Q
  polar_patch_height:
    of: [Q, P]
    label: Height of the design load patch
    symbol: b
    unit: m
    clause: UR I2.3
    formula: Q / P

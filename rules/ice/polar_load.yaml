# The bow load of IACS UR I2 for the Polar Classes. A load is a record of force, line load and pressure. The file needs
# nothing from its user.
clause: {en: UR I2.3.2.1 (iii), ru: УТ I2.3.2.1 (iii)}
standing: text

tables:
  polar_class_factors:
    label: {en: Class factors, ru: Коэффициенты класса}
    clause: {en: UR I2 table 1, ru: "УТ I2, таблица 1"}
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
    label: {en: Class factors for a bow with vertical sides, ru: Коэффициенты класса для носа с вертикальными бортами}
    clause: {en: UR I2.3.2.1 (iv), ru: УТ I2.3.2.1 (iv)}
    keys: [polar_class]
    columns: [CF_CV, CF_QV, CF_PV]
    rows:
      - [PC6, 3.43, 2.82, 0.65]
      - [PC7, 2.60, 2.33, 0.65]

steps:
  displacement_kt:
    label: {en: "Displacement in thousands of tonnes, at least 5", ru: "Водоизмещение в тысячах тонн, не менее 5"}
    symbol: D
    detail: true
    formula: max(5, hull.displacement_t / 1000)
  polar_crushing_shape:
    of: [x, alpha, beta]
    label: {en: Shape coefficient for crushing, ru: Коэффициент формы при смятии льда}
    symbol: fa_1
    formula: (0.097 - 0.68 * (x - 0.15) ** 2) * alpha / sqrt(beta)
  polar_greatest_shape:
    label: {en: Upper limit of the shape coefficient, ru: Верхний предел коэффициента формы}
    symbol: fa_3
    detail: true
    formula: 0.6
  polar_shape:
    of: [factors, x, alpha, beta]
    label: {en: Shape coefficient, ru: Коэффициент формы}
    symbol: fa
    formula: >-
      min(polar_crushing_shape(x, alpha, beta),
          1.2 * factors.CF_F / (sin(beta) * factors.CF_C * displacement_kt ** 0.64), polar_greatest_shape)
  polar_aspect_ratio:
    of: [beta]
    label: {en: Aspect ratio of the load patch, ru: Отношение сторон пятна нагрузки}
    symbol: AR
    formula: max(1.3, 7.46 * sin(beta))
  polar_line_load:
    of: [F, CF_D, AR]
    label: {en: Line load, ru: Погонная нагрузка}
    symbol: Q
    unit: MN/m
    formula: F ** 0.61 * CF_D / AR ** 0.35
  polar_pressure:
    of: [F, CF_D, AR]
    label: {en: Pressure, ru: Давление}
    symbol: P
    unit: MPa
    formula: F ** 0.22 * CF_D ** 2 * AR ** 0.3
  polar_sloping_force:
    of: [factors, fa]
    label: {en: Force on a sloping side, ru: Усилие на наклонный борт}
    symbol: F
    unit: MN
    formula: fa * factors.CF_C * displacement_kt ** 0.64
  polar_sloping_load:
    of: [factors, fa, AR]
    label: {en: Load on a sloping side, ru: Нагрузка на наклонный борт}
    formula: >-
      record(force=polar_sloping_force(factors, fa),
             line_load=polar_line_load(polar_sloping_force(factors, fa), factors.CF_D, AR),
             pressure=polar_pressure(polar_sloping_force(factors, fa), factors.CF_D, AR))
  polar_vertical_force:
    of: [factors, alpha]
    label: {en: Force on a vertical side, ru: Усилие на вертикальный борт}
    symbol: F
    unit: MN
    clause: {en: UR I2.3.2.1 (iv), ru: УТ I2.3.2.1 (iv)}
    formula: alpha / 30 * factors.CF_CV * displacement_kt ** 0.47
  polar_vertical_line_load:
    of: [factors, F]
    label: {en: Line load on a vertical side, ru: Погонная нагрузка на вертикальный борт}
    symbol: Q
    unit: MN/m
    clause: {en: UR I2.3.2.1 (iv), ru: УТ I2.3.2.1 (iv)}
    formula: F ** 0.22 * factors.CF_QV
  polar_vertical_pressure:
    of: [factors, F]
    label: {en: Pressure on a vertical side, ru: Давление на вертикальный борт}
    symbol: P
    unit: MPa
    clause: {en: UR I2.3.2.1 (iv), ru: УТ I2.3.2.1 (iv)}
    formula: F ** 0.56 * factors.CF_PV
  polar_vertical_load:
    of: [factors, alpha]
    label: {en: Load on a vertical side, ru: Нагрузка на вертикальный борт}
    clause: {en: UR I2.3.2.1 (iv), ru: УТ I2.3.2.1 (iv)}
    formula: >-
      record(force=polar_vertical_force(factors, alpha),
             line_load=polar_vertical_line_load(factors, polar_vertical_force(factors, alpha)),
             pressure=polar_vertical_pressure(factors, polar_vertical_force(factors, alpha)))
  # The three greatest figures may come from different parts of the bow.
  polar_greatest_load:
    of: [loads]
    label: {en: "Greatest force, line load and pressure", ru: "Наибольшие усилие, погонная нагрузка и давление"}
    clause: UR I2.3
    formula: >-
      record(force=max(each.force for each in loads), line_load=max(each.line_load for each in loads),
             pressure=max(each.pressure for each in loads))
  polar_patch_width:
    of: [F, Q]
    label: {en: Width of the design load patch, ru: Ширина расчётного пятна нагрузки}
    symbol: w
    unit: m
    clause: UR I2.3
    formula: F / Q
  polar_patch_height:
    of: [Q, P]
    label: {en: Height of the design load patch, ru: Высота расчётного пятна нагрузки}
    symbol: b
    unit: m
    clause: UR I2.3
    formula: Q / P

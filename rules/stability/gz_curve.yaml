# How the GZ table is read. The curve is the straight lines between its points, and is never extended beyond them.
uses: [stability/condition]
clause: reading of the GZ table
standing: project

steps:
  # The criteria read the curve from `heels` and `gz`, so that they can be worked again on the smoothed table.
  heels: {hidden: true, formula: table_heels}
  gz: {hidden: true, formula: table_gz}
  has_table: {hidden: true, formula: len(table_heels) == len(table_gz)}
  smooth_table:
    hidden: true
    formula: curves.smoothed(table_heels, table_gz)
  table_end:
    label: Last angle of the GZ table
    symbol: φ_end
    unit: "°"
    detail: true
    sheet: value
    formula: table_heels[-1]

  rounding_allowance: {hidden: true, sheet: omit, formula: 1e-9}
  # `values` is GZ at the `angles`, or GZ less a lever that changes with heel.
  first_intercept:
    of: [angles, values, lever]
    hidden: true
    sheet: omit
    cases:
      - {when: "values[0] >= lever - rounding_allowance", formula: 0}
      - formula: first(heel for heel in curves.rises(angles, values, lever, tolerance=rounding_allowance))
  second_intercept:
    of: [angles, values, lever]
    hidden: true
    sheet: omit
    formula: first(heel for heel in curves.falls(angles, values, lever, tolerance=rounding_allowance))

  gz_integral:
    of: [start, end]
    label: Integral of GZ
    symbol: ∫GZ
    unit: m·°
    sheet: value
    formula: curves.area(heels, gz, start, end)
    because: by trapezoids
  greatest_gz:
    label: Greatest GZ in the table
    symbol: GZ_top
    unit: m
    detail: true
    sheet: value
    formula: max(gz)

  first_point:
    hidden: true
    formula: first(record(heel=heel, lever=lever) for heel, lever in zip(table_heels, table_gz) if heel >= 5)
  curve_gm:
    label: GM that the start of the curve implies
    symbol: GM_c
    unit: m
    formula: (first_point.lever - table_gz[0] * cos(first_point.heel)) / sin(first_point.heel)
  widest_step_below:
    of: [angle]
    hidden: true
    formula: max(after - before for before, after in pairs(table_heels) if before < angle)

# The sources take the breaking force as static, but a sheet that is hit fast holds more.
clause: Lindqvist's (1989) speed factor
standing: project
uses: [shared/constants]

steps:
  lindqvist_slope:
    label: Growth of the breaking force with speed
    symbol: c_v
    clause: Lindqvist's (1989) speed factor
    detail: true
    sheet: inline
    formula: 1.4
  breaking_speed_factor:
    of: [h, V]
    label: Rise of the breaking force with speed
    symbol: k_v
    formula: 1 + lindqvist_slope * V * knot / sqrt(gravity * h)

# The table route. Pressure p, contact height b and total force P come from a direct calculation on a plan of three
# thicknesses by three speeds, and are held against the section's strength curve. Used through ice/hull_strength.
clause: this project's reading
standing: project
uses: [ice/hull_speed_factor]
expects:
  breaking_factor: force that breaks ice of 1 m in bending, MPa
  breaking_speed: speed up to which the ice breaks first, knots
  scanned_to: thickness held to the plan, m
  section: the bow section that is being checked
  top_speed_knots: highest speed that the method covers, knots

steps:
  thinnest:
    label: Thinnest ice of the plan
    symbol: H_1
    unit: m
    detail: true
    formula: section.load_table.thicknesses_m[0]
  thickest:
    label: Thickest ice of the plan
    symbol: H_3
    unit: m
    detail: true
    formula: section.load_table.thicknesses_m[2]
  slowest:
    hidden: true
    formula: section.load_table.speeds_knots[0]
  least_height:
    label: Least contact height taken
    symbol: b_min
    unit: m
    detail: true
    formula: 0.001

  # The loads need not rise with speed or thickness, so every point is tried and no root is sought.
  scan_speeds:
    symbol: V_j
    hidden: true
    formula: distinct([slowest] + grid(slowest, top_speed_knots, 0.1) + [top_speed_knots])
  scan_thicknesses:
    symbol: h_i
    hidden: true
    formula: distinct([thinnest] + grid(thinnest, scanned_to, 0.01) + [scanned_to])

  # The paper's quadratic fit can miss the table badly, so each point is read twice: from the fit, and bilinearly.
  # Beyond the ends of the strength curve s(b), the strength is only known to lie between
  #   low(b) = s(b) · min(1, b_last / b)   and   high(b) = s(b) · max(1, b_first / b).
  # A point is safe when p ≤ low(b) in both readings, and overloaded when p > high(b) and P ≤ k·h² in both.
  # For each thickness the scan gives V_c, the last speed before the first that is not safe (cleared); F, the smaller
  # reading of P at that speed (gate); and V_o, the first overloaded speed (exceeded).
  scan:
    label: Last safe speed, force there, and first overloaded speed, trying every 0.01 m and 0.1 knot
    detail: true
    sheet: omit
    formula: >-
      capacity_scan.scan(
        xs=section.load_table.thicknesses_m, ys=section.load_table.speeds_knots,
        rows=scan_thicknesses, columns=scan_speeds,
        demand=section.load_table.pressure_mpa, extent=section.load_table.height_m, least_extent=least_height,
        capacity=[[point.height_m, point.pressure_mpa] for point in section.strength_curve],
        gate=section.load_table.force_mn, gate_factor=breaking_factor, gate_power=2)
  row_speed:
    of: [h, V_c, F, V_o]
    label: Permissible speed at one thickness
    symbol: V_h
    unit: knots
    shown_when: V_c != null
    cases:
      - when: V_c == null
        formula: 0
        because: none, since in ice of {h} m the pressure exceeds the strength at the plan's lowest speed
      - when: V_o != null or breaking_factor == null or V_c >= top_speed_knots or F <= breaking_factor * h ** 2
        formula: V_c
        because: "{cleared_speed(h, V_c)}"
      # The ice breaks first at every speed of the plan, so a higher speed would mean nothing.
      - when: F >= breaking_factor * h ** 2 * breaking_speed_factor(h, top_speed_knots)
        formula: top_speed_knots
      - formula: min(top_speed_knots, max(V_c, breaking_speed(F, h)))
        because: "{cleared_speed(h, V_c)}"
  cleared_speed:
    of: [h, V_c]
    text: >-
      in ice of {h} m the pressure is within the strength up to {V_c} knots, both by the regression and by interpolation
      in the load table, trying every 0.1 knot

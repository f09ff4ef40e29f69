# Allowable pressure against wall thickness. A rule replaces those of the null steps that it has something to show for.
uses: [shell/wall]
clause: chart
standing: project
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa

steps:
  chart_greatest_wall:
    label: Thickest wall drawn
    cases:
      - when: required_thickness == null
        formula: 2 * thickness
      - formula: 1.3 * max(thickness, required_thickness)
  chart_walls:
    label: Walls drawn
    formula: spaced(allowance + net_thickness / 4, chart_greatest_wall, 60)
  # A curve stops where the range of its formulas does.
  chart_pressure:
    of: [wall]
    label: Allowable pressure at another wall
    formula: rework(allowable_pressure if in_range else null, thickness=wall)
  chart_curve:
    label: Allowable pressure at each wall
    formula: "[rework(chart_pressure(wall), grade_thickness=wall) for wall in chart_walls]"
  chart_lenient_curve:
    label: The same on the lenient reading
    formula: "null"
  chart_stated_curve:
    label: The same on the submission's own basis
    formula: "null"
  chart_depth_scale:
    label: Working depth per megapascal
    formula: "null"

charts:
  - title: Allowable pressure against wall thickness
    when: worked(allowable_pressure)
    x: {label: Wall thickness, unit: mm}
    y: {label: Pressure, unit: MPa, low: 0, high: "1.6 * max(design_pressure, allowable_pressure)"}
    y2: {label: Working depth, unit: m, factor: chart_depth_scale}
    series:
      - kind: band
        when: chart_lenient_curve != chart_curve
        label: Up to the lenient reading
        x: chart_walls
        low: chart_curve
        y: chart_lenient_curve
        tone: '"review"'
      - kind: line
        label: Allowable pressure
        x: chart_walls
        y: chart_curve
        style: bold
      - kind: line
        label: On the submission's own basis
        x: chart_walls
        y: chart_stated_curve
        style: dashed
      - kind: hline
        label: Design pressure
        y: design_pressure
      - kind: points
        label: As built
        x: thickness
        y: allowable_pressure
        tone: verdict

# Allowable pressure against wall thickness. A rule replaces those of the null steps that it has something to show for.
uses: [shell/wall]

steps:
  chart_greatest_wall:
    cases:
      - when: required_thickness == null
        formula: 2 * thickness
      - formula: 1.3 * max(thickness, required_thickness)
  chart_walls:
    formula: spaced(shell.allowance_mm + net_thickness / 4, chart_greatest_wall, 60)
  # A curve stops where the range of its formulas does.
  chart_curve:
    formula: "[rework(allowable_pressure if in_range else null, thickness=wall) for wall in chart_walls]"
  chart_lenient_curve: {formula: "null"}
  chart_stated_curve: {formula: "null"}
  chart_depth_scale: {formula: "null"}

charts:
  - title: {en: Allowable pressure against wall thickness, ru: Допускаемое давление в зависимости от толщины стенки}
    when: worked(allowable_pressure)
    x: {label: {en: Wall thickness, ru: Толщина стенки}, unit: mm}
    y: {label: {en: Pressure, ru: Давление}, unit: MPa, low: 0}
    y2: {label: {en: Working depth, ru: Рабочая глубина}, unit: m, factor: chart_depth_scale}
    series:
      - kind: band
        when: chart_lenient_curve != chart_curve
        label: {en: Up to the lenient reading, ru: До мягкого прочтения стандарта}
        x: chart_walls
        low: chart_curve
        y: chart_lenient_curve
        tone: '"review"'
      - kind: line
        label: {en: Allowable pressure, ru: Допускаемое давление}
        x: chart_walls
        y: chart_curve
        style: bold
      - kind: line
        label: {en: On the submission's own basis, ru: При коэффициентах заявителя}
        x: chart_walls
        y: chart_stated_curve
        style: dashed
      - kind: hline
        label: {en: Design pressure, ru: Расчётное давление}
        y: design_pressure
      - kind: points
        label: {en: As built, ru: Исполнительная толщина}
        x: thickness
        y: allowable_pressure
        tone: verdict

# Allowable pressure against wall thickness. A rule replaces those of the null steps that it has something to show for.
uses: [shell/wall]
clause: {en: chart, ru: график}
standing: project
expects:
  allowable_pressure: the allowable pressure, MPa
  design_pressure: the design pressure, MPa

steps:
  chart_greatest_wall:
    label: {en: Thickest wall drawn, ru: Наибольшая толщина на графике}
    cases:
      - when: required_thickness == null
        formula: 2 * thickness
      - formula: 1.3 * max(thickness, required_thickness)
  chart_walls:
    label: {en: Walls drawn, ru: Толщины на графике}
    formula: spaced(allowance + net_thickness / 4, chart_greatest_wall, 60)
  # A curve stops where the range of its formulas does.
  chart_pressure:
    of: [wall]
    label: {en: Allowable pressure at another wall, ru: Допускаемое давление при другой толщине}
    formula: rework(allowable_pressure if in_range else null, thickness=wall)
  chart_curve:
    label: {en: Allowable pressure at each wall, ru: Допускаемое давление при каждой толщине}
    formula: "[rework(chart_pressure(wall), grade_thickness=wall) for wall in chart_walls]"
  chart_lenient_curve:
    label: {en: The same on the lenient reading, ru: То же при мягком прочтении}
    formula: "null"
  chart_stated_curve:
    label: {en: The same on the submission's own basis, ru: То же при коэффициентах заявителя}
    formula: "null"
  chart_depth_scale:
    label: {en: Working depth per megapascal, ru: Рабочая глубина на один мегапаскаль}
    formula: "null"

charts:
  - title: {en: Allowable pressure against wall thickness, ru: Допускаемое давление в зависимости от толщины стенки}
    when: worked(allowable_pressure)
    x: {label: {en: Wall thickness, ru: Толщина стенки}, unit: mm}
    y: {label: {en: Pressure, ru: Давление}, unit: MPa, low: 0, high: "1.6 * max(design_pressure, allowable_pressure)"}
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

# Moment against curvature, with hogging positive. It shows both findings, so it is drawn once, after the second.
clause: chart
standing: project
expects:
  allowable_moment: allowable bending moment, kN·m
  bending: the direction of bending, hogging or sagging
  curvature_step: step of curvature, 1/m
  design_moment: design bending moment, kN·m
  moments: moment at each step of curvature, kN·m
  ultimate_moment: ultimate bending moment, kN·m

steps:
  chart_sign:
    label: Sign on the chart
    formula: 1 if bending == "hogging" else -1
  chart_curvatures:
    label: Curvatures drawn
    formula: "[chart_sign * n * curvature_step for n, moment in numbered(moments)]"
  chart_moments:
    label: Moments drawn
    formula: "[chart_sign * moment for moment in moments]"
  chart_peak_curvature:
    label: Curvature at the peak
    formula: first(curvature for curvature, moment in zip(chart_curvatures, moments) if moment == ultimate_moment)
  chart_side:
    cases:
      - when: bending == "hogging"
        text: hogging
      - text: sagging

charts:
  - title: Bending moment against curvature
    when: bending == "sagging"
    x: {label: Curvature (hogging is positive), unit: 1/m}
    y: {label: Moment, unit: kN·m}
    series:
      - kind: line
        label: Moment that the section bears
        x: reversed(chart_curvatures) + rework(chart_curvatures, bending="hogging")
        y: reversed(chart_moments) + rework(chart_moments, bending="hogging")
        style: bold
      - kind: points
        label: Ultimate moments
        x: '[chart_peak_curvature, rework(chart_peak_curvature, bending="hogging")]'
        y: '[-ultimate_moment, rework(ultimate_moment, bending="hogging")]'
      - kind: hline
        for_each: {side: '["hogging", "sagging"]'}
        when: verdict != "info"
        label: Allowable, {rework(chart_side, bending=side)}
        y: rework(chart_sign * allowable_moment, bending=side)
        style: dashed
      - kind: hline
        for_each: {side: '["hogging", "sagging"]'}
        when: verdict != "info"
        label: Design, {rework(chart_side, bending=side)}
        y: rework(chart_sign * design_moment, bending=side)
        tone: rework("pass" if met else "fail", bending=side)

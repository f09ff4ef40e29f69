# Moment against curvature, with hogging positive. It shows both findings, so it is drawn once, after the second.
clause: {en: chart, ru: график}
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
    label: {en: Sign on the chart, ru: Знак на графике}
    formula: 1 if bending == "hogging" else -1
  chart_curvatures:
    label: {en: Curvatures drawn, ru: Кривизна на графике}
    formula: "[chart_sign * n * curvature_step for n, moment in numbered(moments)]"
  chart_moments:
    label: {en: Moments drawn, ru: Моменты на графике}
    formula: "[chart_sign * moment for moment in moments]"
  chart_peak_curvature:
    label: {en: Curvature at the peak, ru: Кривизна при предельном моменте}
    formula: first(curvature for curvature, moment in zip(chart_curvatures, moments) if moment == ultimate_moment)
  chart_side:
    cases:
      - when: bending == "hogging"
        text: {en: hogging, ru: перегиб}
      - text: {en: sagging, ru: прогиб}

charts:
  - title: {en: Bending moment against curvature, ru: Зависимость изгибающего момента от кривизны}
    when: bending == "sagging"
    x: {label: {en: Curvature (hogging is positive), ru: Кривизна (перегиб положителен)}, unit: 1/m}
    y: {label: {en: Moment, ru: Момент}, unit: kN·m}
    series:
      - kind: line
        label: {en: Moment that the section bears, ru: "Момент, воспринимаемый сечением"}
        x: reversed(chart_curvatures) + rework(chart_curvatures, bending="hogging")
        y: reversed(chart_moments) + rework(chart_moments, bending="hogging")
        style: bold
      - kind: points
        label: {en: Ultimate moments, ru: Предельные моменты}
        x: '[chart_peak_curvature, rework(chart_peak_curvature, bending="hogging")]'
        y: '[-ultimate_moment, rework(ultimate_moment, bending="hogging")]'
      - kind: hline
        for_each: {side: '["hogging", "sagging"]'}
        when: verdict != "info"
        label:
          en: Allowable, {rework(chart_side, bending=side)}
          ru: Допускаемый, {rework(chart_side, bending=side)}
        y: rework(chart_sign * allowable_moment, bending=side)
        style: dashed
      - kind: hline
        for_each: {side: '["hogging", "sagging"]'}
        when: verdict != "info"
        label:
          en: Design, {rework(chart_side, bending=side)}
          ru: Расчётный, {rework(chart_side, bending=side)}
        y: rework(chart_sign * design_moment, bending=side)
        tone: rework("pass" if met else "fail", bending=side)

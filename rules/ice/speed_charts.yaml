# The charts of ice.attainable_speed.
expects:
  bow_bends_ice: the bow bends the ice, as Lindqvist assumes
  capability_m: icebreaking capability at 2 knots, m
  condition: the ice condition that is being checked
  r_fsicr_kn: resistance with the FSICR bow term, kN
  r_karulina_kn: resistance by Karulina, kN
  r_no_crust_kn: resistance without the crust, kN
  speed: the speed, knots
  speed_karulina_knots: attainable speed by Karulina, knots
  speed_lindqvist_knots: attainable speed by Lindqvist, knots
  speed_riska_knots: attainable speed by Riska, knots
  thickness: ice thickness, m
  thrust_for_brash: thrust left to overcome the brash, kN
  top_speed: top speed in open water, knots

steps:
  level_conditions:
    hidden: true
    formula: >
      [each for each in ice.conditions if given(each.kind) and given(each.thickness_m) and given(each.speed_knots)
      and each.kind == "level" and not each.astern]
  chart_thicknesses:
    hidden: true
    formula: spaced(0.01, max([1.25 * capability_m] + [1.1 * each.thickness_m for each in level_conditions]), 41)
  lindqvist_curve:
    hidden: true
    formula: "[rework(speed_lindqvist_knots, thickness=h) for h in chart_thicknesses]"
  riska_curve:
    hidden: true
    formula: "[rework(speed_riska_knots, thickness=h) for h in chart_thicknesses]"
  # Pairs of a low and a high speed, one for each thickness. A rule that brackets Riska's speed replaces this step.
  riska_bracket:
    hidden: true
    formula: "[]"
  chart_speeds:
    hidden: true
    formula: spaced(0, top_speed, 25)

charts:
  # The curves are the same in every level-ice finding, so the first one carries them for all.
  - title: Speed against thickness of level ice
    when: worked(capability_m) and condition.name in [each.name for each in level_conditions[:1]]
    x: {label: Ice thickness, unit: m, low: 0}
    y: {label: Speed, unit: knots, low: 0}
    series:
      - kind: band
        label: The methods disagree
        when: bow_bends_ice
        x: chart_thicknesses
        y: "[max(pair) for pair in zip(lindqvist_curve, riska_curve)]"
        low: "[min(pair) for pair in zip(lindqvist_curve, riska_curve)]"
        tone: '"review"'
      - kind: band
        label: Range of the estimate for this bow
        when: len(riska_bracket) > 0
        x: chart_thicknesses
        y: "[high for low, high in riska_bracket]"
        low: "[low for low, high in riska_bracket]"
        tone: '"review"'
      - kind: line
        label: Lindqvist
        when: bow_bends_ice
        x: chart_thicknesses
        y: lindqvist_curve
      - {kind: line, label: Riska, x: chart_thicknesses, y: riska_curve, style: dashed}
      - {kind: hline, label: 2 knots, y: 2, style: dotted, tone: '"muted"'}
      - kind: points
        label: Other intended conditions
        x: "[each.thickness_m for each in level_conditions[1:]]"
        y: "[each.speed_knots for each in level_conditions[1:]]"
        style: hollow
      - {kind: points, label: "{condition.name}", x: thickness, y: speed, tone: verdict}

  - title: Thrust and resistance in the brash channel
    when: worked(speed_karulina_knots)
    x: {label: Speed, unit: knots, low: 0}
    y: {label: Force, unit: kN, low: 0}
    series:
      - kind: line
        label: Thrust less water resistance
        x: chart_speeds
        y: "[rework(thrust_for_brash, speed=V) for V in chart_speeds]"
        style: bold
      - kind: line
        label: With the FSICR bow term
        x: chart_speeds
        y: "[rework(r_fsicr_kn, speed=V) for V in chart_speeds]"
        style: dashed
      - kind: line
        label: Karulina
        x: chart_speeds
        y: "[rework(r_karulina_kn, speed=V) for V in chart_speeds]"
      - kind: line
        label: Without the crust
        x: chart_speeds
        y: "[rework(r_no_crust_kn, speed=V) for V in chart_speeds]"
        style: dotted
      - {kind: vline, label: Intended speed, x: speed, tone: verdict}

# The curve of an ice passport, speed against thickness, and its chart. Used by ice.safe_envelope.
clause: this project's reading
standing: project
uses: [ice/class_ice]
expects:
  corner_speed_knots: speed at the corner, knots
  corner_thickness_m: ice thickness at the corner, m
  estimate_overload: overload speed by the estimate, knots
  estimate_speed: speed shown safe by the estimate, knots
  least_of: the least of a list of speeds
  route: source of the ice loads
  row_speeds: speed shown safe at each thickness tried, knots
  scan: last safe speed, force there, and first overloaded speed, trying every 0.01 m and 0.1 knot
  scan_thicknesses: the ice thicknesses that are tried, m
  slowest: the lowest speed of the load table, knots
  tabulated: the bow sections that have a load table
  thickest: thickest ice of the plan, m
  thinnest: thinnest ice of the plan, m
  top_speed_knots: highest speed that the method covers, knots

sheet:
  symbols: {thickness_m: H, speed_knots: V}

steps:
  # A ship with load tables only may have no ice class.
  curve_class_limit:
    symbol: H_class
    unit: m
    hidden: true
    formula: level_ice_limit if given(ice_class) else null
  curve_end:
    label: End of the curve
    symbol: H_end
    unit: m
    detail: true
    formula: min(present([curve_class_limit] + [each.load_table.thicknesses_m[2] for each in tabulated]))
  # What is cleared in the thinnest ice of a plan is cleared below it.
  section_speeds:
    of: [thicknesses]
    label: Speeds shown safe at the section
    symbol: V_p
    unit: knots
    cases:
      - when: route == "table"
        formula: capacity_scan.least_up_to(scan_thicknesses, row_speeds, [max(h, thinnest) for h in thicknesses])
      - formula: "[estimate_speed(h) for h in thicknesses]"
  ship_speeds:
    of: [thicknesses]
    label: Permissible speeds of the ship
    symbol: V_perm
    unit: knots
    formula: >-
      [min(rework(section_speeds(thicknesses), section=each)[i] for each in ice.bow_sections)
       for i, h in numbered(thicknesses)]
  curve_thicknesses:
    label: Thicknesses of the curve
    symbol: H
    unit: m
    detail: true
    sheet: omit
    formula: grid(0.1, curve_end, 0.1)
  # The working at one point of the curve would say nothing of the others.
  curve_speeds:
    symbol: V_perm
    hidden: true
    sheet: omit
    formula: ship_speeds(curve_thicknesses)
  curve:
    label: Permissible speed against thickness
    formula: "[record(thickness_m=h, speed_knots=v) for h, v in zip(curve_thicknesses, curve_speeds)]"
  safe_curve:
    label: Permissible speed against thickness
    detail: true
    sheet: worked
    formula: "[record(thickness_m=h, speed_knots=v) for h, v in zip(curve_thicknesses, curve_speeds) if v > 0]"

  # Each point of an estimate is costly, so it is drawn with fewer. Its speed drops where one ice type gives way to the
  # next, always at a multiple of 0.05 m; the point just beyond keeps the line from cutting that corner.
  drawn_thicknesses:
    hidden: true
    cases:
      - when: len(tabulated) == len(ice.bow_sections)
        formula: distinct(grid(0.01, curve_end, 0.01) + [curve_end])
      - formula: >-
          sorted(distinct(grid(0.01, curve_end, 0.025 if curve_end <= 1.2 else 0.1) + [0.01, curve_end]
                          + [h + beyond for h in [0.1, 0.15, 0.3, 0.5, 0.7, 1, 1.2, 2, 2.5, 3] if h < curve_end
                             for beyond in [0, 0.001]]))
  # A speed of 0 means that none is shown safe, and is not drawn.
  drawn:
    of: [speeds]
    hidden: true
    formula: "[v if v > 0 else null for v in speeds]"
  ship_curve_name:
    cases:
      - when: len(ice.bow_sections) < 3 and len(tabulated) < len(ice.bow_sections)
        text: Least of the sections
      - text: Permissible speed
  section_overloads:
    hidden: true
    cases:
      - when: route == "table"
        formula: capacity_scan.least_up_to(scan_thicknesses, scan.exceeded, drawn_thicknesses)
      - formula: "[estimate_overload(h) for h in drawn_thicknesses]"
  ship_overloads:
    hidden: true
    formula: >-
      [least_of([rework(section_overloads, section=each)[i] for each in ice.bow_sections])
       for i, h in numbered(drawn_thicknesses)]
  drawn_plans:
    hidden: true
    formula: >-
      [rework(record(h=[thinnest, thickest, thickest, thinnest, thinnest, null],
                     v=[slowest, slowest, top_speed_knots, top_speed_knots, slowest, null]), section=each)
       for each in tabulated]
  # A corner above the highest speed that the method covers is not drawn.
  drawn_corners:
    hidden: true
    formula: >-
      [each for each in ice.bow_sections
       if rework(corner_speed_knots != null and corner_speed_knots <= top_speed_knots, section=each)]
  drawn_conditions:
    hidden: true
    formula: >-
      [record(h=each.thickness_m, v=each.speed_knots, tone=finding.verdict)
       for each, finding in zip(ice.conditions, findings("ice.permissible_speed"))
       if given(each.thickness_m) and given(each.speed_knots) and given(each.kind) and each.kind == "level"]

charts:
  - title: Speed that the hull allows in level ice
    when: worked(curve)
    x: {label: Ice thickness, unit: m, low: 0}
    y: {label: Speed, unit: knots, low: 0}
    series:
      - kind: band
        when: len(present(ship_overloads)) > 1
        label: Between the two speeds
        x: drawn_thicknesses
        low: ship_speeds(drawn_thicknesses)
        y: ship_overloads
        tone: '"review"'
      - kind: line
        when: len(tabulated) > 0
        label: Plan of the load table
        x: "[h for plan in drawn_plans for h in plan.h]"
        y: "[v for plan in drawn_plans for v in plan.v]"
        style: dotted
        tone: '"muted"'
      - kind: line
        for_each: {each: ice.bow_sections}
        label: "{each.name}"
        x: drawn_thicknesses
        y: drawn(rework(section_speeds(drawn_thicknesses), section=each))
        style: thin
      - kind: line
        label: "{ship_curve_name}"
        x: drawn_thicknesses
        y: drawn(ship_speeds(drawn_thicknesses))
        style: bold
      - kind: vline
        when: curve_class_limit != null
        label: Thickest ice of the class, {curve_class_limit} m
        x: curve_class_limit
        style: dotted
        tone: '"fail"'
      - kind: line
        when: len(present(ship_overloads)) > 1
        label: Overload speed
        x: drawn_thicknesses
        y: ship_overloads
        style: dashed
        tone: '"fail"'
      # An overload at one thickness alone makes no line.
      - kind: points
        when: len(present(ship_overloads)) == 1
        label: Overload speed
        x: "[h for h, v in zip(drawn_thicknesses, ship_overloads) if v != null]"
        y: present(ship_overloads)
        tone: '"fail"'
      - kind: points
        label: Corners (not limits)
        x: "[rework(corner_thickness_m, section=each) for each in drawn_corners]"
        y: "[rework(corner_speed_knots, section=each) for each in drawn_corners]"
        style: hollow
      - kind: points
        label: Conditions in level ice
        x: "[each.h for each in drawn_conditions]"
        y: "[each.v for each in drawn_conditions]"
        tone: "[each.tone for each in drawn_conditions]"

# The side views of ice.belt_extent. The vessel file does not give the lengths of the regions, so they are schematic.
# Heights are to scale from each ice waterline, and from the keel when both draughts are given.
expects:
  member: the zone that is being checked
  members: all the zones
  meets: whether the zone meets the requirement
  must_reach_tank_top: whether the zone must go down to the tank top
  required_above_m: the required reach above the upper ice waterline, m
  required_below_m: the required reach below the lower ice waterline, m

steps:
  given_upper_draught:
    hidden: true
    formula: ice.hull_form.draught_m if given(ice.hull_form.draught_m) else hull.draught_m
  is_to_scale: {hidden: true, formula: known(given_upper_draught) and given(ice.hull_form.lower.draught_m)}
  upper_waterline: {hidden: true, formula: given_upper_draught if is_to_scale else 0}
  lower_waterline: {hidden: true, formula: ice.hull_form.lower.draught_m if is_to_scale else -2}
  keel: {hidden: true, formula: 0 if is_to_scale else -6}
  region_ends:
    hidden: true
    formula: record(stern=[4, 25], midbody=[25, 70], bow=[70, 96])[member.region]
  outline:
    of: [low, high]
    hidden: true
    formula: >-
      record(x=[region_ends[0], region_ends[1], region_ends[1], region_ends[0], region_ends[0]],
             y=[max(keel, low), max(keel, low), high, high, max(keel, low)])
  required_bottom: {hidden: true, formula: keel if must_reach_tank_top else lower_waterline - required_below_m}
  fitted_bottom:
    hidden: true
    formula: (keel if member.reaches_tank_top else lower_waterline) if must_reach_tank_top else lower_waterline - member.below_m
  drawn_zone:
    hidden: true
    formula: >-
      record(part=member.part, meets=meets, top=upper_waterline + max(member.above_m, required_above_m),
             required=outline(required_bottom, upper_waterline + required_above_m),
             fitted=outline(fitted_bottom, upper_waterline + member.above_m))
  all_drawn_zones:
    hidden: true
    formula: "[rework(drawn_zone, member=each) for each in members if rework(known(drawn_zone), member=each)]"
  # Read through step_of, so that the drawing is worked once for the ship and not once for each zone.
  drawn_zones:
    of: [part]
    hidden: true
    formula: '[each for each in step_of("ice.belt_extent", "all_drawn_zones") if each.part == part]'
  deck:
    hidden: true
    formula: >-
      hull.depth_m if is_to_scale and given(hull.depth_m)
      else max(each.top for each in step_of("ice.belt_extent", "all_drawn_zones")) + 1
  hull_profile:
    hidden: true
    formula: >-
      record(x=[0, 0, 4, 8, 92, 96, 100, 0],
             y=[deck, upper_waterline, max(keel, lower_waterline - 2), keel, keel, max(keel, lower_waterline - 2), deck, deck])
  scale_words:
    cases:
      - when: is_to_scale
        text: heights above the keel
      - text: the ice draughts are not given, so the distance between the waterlines is not to scale

charts:
  - title: "Side view of the ice belt: {scale_words}"
    when: len(drawn_zones("plating")) > 0
    x: {label: "Stern, midbody and bow regions (schematic lengths)", unit: "%"}
    y: {label: Height, unit: m}
    series:
      - {kind: line, x: hull_profile.x, y: hull_profile.y, style: thin, tone: '"muted"'}
      - kind: area
        label: Fitted, enough
        for_each: {zone: drawn_zones("plating")}
        when: zone.meets
        x: zone.fitted.x
        y: zone.fitted.y
        tone: '"pass"'
      - kind: area
        label: Fitted, not enough
        for_each: {zone: drawn_zones("plating")}
        when: not zone.meets
        x: zone.fitted.x
        y: zone.fitted.y
        style: hatched
        tone: '"fail"'
      - kind: line
        label: Required
        for_each: {zone: drawn_zones("plating")}
        x: zone.required.x
        y: zone.required.y
        tone: '"info"'
      - {kind: hline, label: Upper ice waterline, y: upper_waterline, style: dashed}
      - {kind: hline, label: Lower ice waterline, y: lower_waterline, style: dotted}
  - title: "Side view of the strengthened framing: {scale_words}"
    when: len(drawn_zones("framing")) > 0
    x: {label: "Stern, midbody and bow regions (schematic lengths)", unit: "%"}
    y: {label: Height, unit: m}
    series:
      - {kind: line, x: hull_profile.x, y: hull_profile.y, style: thin, tone: '"muted"'}
      - kind: area
        label: Fitted, enough
        for_each: {zone: drawn_zones("framing")}
        when: zone.meets
        x: zone.fitted.x
        y: zone.fitted.y
        tone: '"pass"'
      - kind: area
        label: Fitted, not enough
        for_each: {zone: drawn_zones("framing")}
        when: not zone.meets
        x: zone.fitted.x
        y: zone.fitted.y
        style: hatched
        tone: '"fail"'
      - kind: line
        label: Required
        for_each: {zone: drawn_zones("framing")}
        x: zone.required.x
        y: zone.required.y
        tone: '"info"'
      - {kind: hline, label: Upper ice waterline, y: upper_waterline, style: dashed}
      - {kind: hline, label: Lower ice waterline, y: lower_waterline, style: dotted}

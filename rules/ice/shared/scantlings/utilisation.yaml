# What every plate and beam shares: the greatest of its ratios, what would pass, and the chart.
uses: [ice/shared/scantlings/edition, ice/shared/scantlings/class_trials]
expects:
  member: the item that is being checked
  members: all the items of the rule
  criteria: a record for each criterion that applies, with its key, its ratio and the figure that would just meet it
  utilisation: the greatest ratio
  spacing: the spacing of the member's frames or supports, m
  member_region: the part of the ship's length in which the member lies

tables:
  criterion_names:
    label: Criteria
    standing: project
    keys: [key]
    columns: [name, short_name]
    rows:
      - [thickness,       {en: thickness}, {en: thickness, context: criterion in a table}]
      - [spacing,         {en: spacing}, {en: spacing, context: criterion in a table}]
      - [as_built,        {en: thickness as built}, {en: as
          built, context: criterion in a table}]
      - [gauged,          {en: gauged thickness}, {en: gauged, context: criterion in a table}]
      - [modulus,         {en: section modulus}, {en: modulus, context: criterion in a table}]
      - [area,            {en: shear area}, {en: area, context: criterion in a table}]
      - [web,             {en: web thickness}, {en: web, context: criterion in a table}]
      - [tripping,        {en: tripping}, {en: tripping, context: criterion in a table}]
      - [flange_width,    {en: flange width}, {en: flange, context: criterion in a table}]
      - [flange_outstand, {en: flange outstand}, {en: outstand, context: criterion in a table}]

steps:
  criterion:
    of: [key, ratio, figure]
    hidden: true
    formula: record(key=key, ratio=ratio, figure=figure)
  governing:
    label: Key of the governing criterion
    sheet: omit
    formula: where_greatest(each.ratio for each in criteria).key
  governing_name:
    label: Governed by
    detail: true
    sheet: value
    formula: criterion_names[governing].short_name
  meets:
    hidden: true
    formula: utilisation <= 1

  closer_spacings:
    hidden: true
    formula: grid(0.2, spacing, 0.01)
  meets_at:
    of: [closer]
    hidden: true
    formula: rework(is_decided and meets, spacing=closer)
  passing_spacing_m:
    label: Greatest spacing at which it would pass
    symbol: s_pass
    unit: m
    standing: project
    sheet: value
    cases:
      - when: meets_at(closer_spacings[0])
        formula: first(round(each, 2) for each in reversed(closer_spacings) if meets_at(each))
      - formula: null
  rounded_up:
    of: [figure]
    hidden: true
    formula: ceil(figure) if figure >= 1000 else ceil(10 * figure) / 10 if figure >= 100 else ceil(100 * figure) / 100
  need:
    of: [unmet]
    cases:
      - when: unmet.key in ["thickness", "as_built"]
        text: a thickness of at least {rounded_up(unmet.figure)} mm
      - when: unmet.key == "gauged"
        text: renewal, because it is gauged at less than {rounded_up(unmet.figure)} mm
      - when: unmet.key == "spacing"
        text: supports at most {unmet.figure} m apart
      - when: unmet.key == "modulus"
        text: a section modulus of at least {rounded_up(unmet.figure)} cm³
      - when: unmet.key == "area"
        text: a shear area of at least {rounded_up(unmet.figure)} cm²
      - when: unmet.key == "web"
        text: a web at least {rounded_up(unmet.figure)} mm thick as built
      - when: unmet.key == "tripping"
        text: supports against tripping at most {unmet.figure} m apart
      - when: unmet.key == "flange_width"
        text: a flange at least {rounded_up(unmet.figure)} mm wide
      - text: a flange at least {rounded_up(unmet.figure)} mm thick as built
  unmet_needs:
    hidden: true
    formula: "[need(each) for each in criteria if each.ratio > 1]"
  shortfall_in_size:
    text: >-
      The utilisation is {utilisation}, governed by {criterion_names[governing].name}. The member needs
      {join(unmet_needs, " and ")}.
  spacing_words:
    text: a spacing of {passing_spacing_m} m
  shortfall:
    cases:
      - when: passing_spacing_m == null
        text: "{shortfall_in_size}"
      - text: "{shortfall_in_size} With its present scantlings it would pass at {spacing_words}."

  point_on_chart:
    hidden: true
    formula: record(region=member_region, utilisation=utilisation) if is_decided and known(utilisation) and known(member_region) else null
  utilisations:
    hidden: true
    formula: present([rework(point_on_chart, member=each) for each in members])

require: utilisation <= 1

verdict_lists:
  figures:
    - needs: [utilisation, governing_name]
  passing_spacing:
    - {when: not meets, show: [passing_spacing_m]}

charts:
  - title: "Required over fitted: {member.name}"
    when: worked(utilisation) and len(criteria) > 1
    x: {}
    y: {label: Required / fitted, low: 0, high: "1.15 * max(1, utilisation)"}
    series:
      - kind: bars
        x: "[criterion_names[each.key].name for each in criteria]"
        y: "[each.ratio for each in criteria]"
        tone: '["pass" if each.ratio <= 1 else "fail" for each in criteria]'
      - {kind: hline, label: Limit, y: 1}

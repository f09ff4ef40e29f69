id: port.dundee
edition: 2023
title: Tugs at Dundee
source: Forth Ports, Dundee Marine Guidelines (2023) and Towage Guidelines (2020)
clause: Reutskii et al., table 11
standing: paper
uses: [port/calls, port/paper, port/wind]

tables:
  # The band 90-120 has no order, but berthing port side to may need a tug of 20 tf.
  orders:
    label: Orders of tugs by length, with their total pull, tf
    columns: [length, tugs, pull]
    rows:
      - [120-140, 1, 20]
      - [120-140, 2, 120]
      - [140-180, 1, 60]
      - [140-180, 2, 120]
      - ["> 180", 2, 120]
      - ["> 180", 3, 180]

  length_bands:
    label: Bands of the table by length overall, m
    standing: project
    keys: [length]
    columns: [upper, lower]
    rows:
      - [90 <= x < 120,   90-120,  90-120]
      - [120 <= x <= 120, 120-140, 90-120]
      - [120 < x < 140,   120-140, 120-140]
      - [140 <= x <= 140, 140-180, 120-140]
      - [140 < x <= 180,  140-180, 140-180]
      - [x > 180,         "> 180", "> 180"]

steps:
  port_names:
    replaces: true
    formula: '["Dundee", "Данди", "GBDUN"]'
  russian_name:
    replaces: true
    formula: '"Данди"'
  table_inputs:
    replaces: true
    formula: "[hull.length_oa_m, call.wind_knots, call.windage_area_m2]"
  upper_band:
    label: Band for the cautious reading
    unit: m
    detail: true
    formula: length_bands[hull.length_oa_m].upper
  lower_band:
    label: Band for the lenient reading
    unit: m
    detail: true
    formula: length_bands[hull.length_oa_m].lower
  port_side_pull:
    label: Tug that berthing port side to may need
    unit: tf
    detail: true
    formula: 20
  may_berth_port_side:
    label: The call may be an arrival port side to
    detail: true
    formula: >-
      not (given(call.movement) and call.movement == "departure")
      and not (given(call.berthing_side) and call.berthing_side == "starboard")
  holding_order:
    label: The first order that holds the wind
    detail: true
    formula: first(order for order in orders if order.length == upper_band and order.pull >= wind_pull)
  required_order:
    label: The order required
    detail: true
    cases:
      - when: upper_band == "90-120" and wind_pull <= port_side_pull and not may_berth_port_side
        formula: record(tugs=0, pull=0)
      - when: upper_band == "90-120"
        standing: project
        formula: record(tugs=1, pull=max(port_side_pull, wind_pull))
      - when: holding_order != null
        formula: record(tugs=holding_order.tugs, pull=holding_order.pull)
      - standing: project
        formula: record(tugs=max(order.tugs for order in orders if order.length == upper_band), pull=wind_pull)
  required_tugs:
    label: Tugs required
    symbol: n_req
    always: true
    sheet: value
    formula: required_order.tugs
    because: the order is for {required_words}
  required_pull:
    label: Total pull required
    symbol: F_req
    unit: tf
    always: true
    sheet: value
    formula: required_order.pull
    because: "{order_reason}"
  least_tugs:
    label: Tugs on the most lenient reading
    symbol: n_min
    always: true
    cases:
      - {when: lower_band == "90-120", formula: 0}
      - formula: first(order.tugs for order in orders if order.length == lower_band)
  least_pull:
    label: Total pull on the most lenient reading
    symbol: F_min
    unit: tf
    always: true
    cases:
      - {when: lower_band == "90-120", formula: 0}
      - formula: max(first(order.pull for order in orders if order.length == lower_band), wind_pull)

  booked_tugs:
    label: Tugs booked
    symbol: n
    sheet: omit
    detail: true
    formula: len(call.tugs)
  pulls:
    label: Pulls booked, strongest first; 0 if not given
    unit: tf
    standing: project
    detail: true
    formula: reversed(sorted([assume(tug.bollard_pull_tf, 0) for tug in call.tugs]))
  booked_pull:
    label: Pull of the strongest tugs that the order counts
    symbol: F
    unit: tf
    standing: project
    formula: sum(pulls[:required_tugs])
  counted_pull:
    label: Total pull booked
    unit: tf
    standing: project
    detail: true
    symbol: F
    sheet: omit
    formula: booked_pull if required_tugs > 0 else 0
  tested_figures:
    label: Pull of each tug
    unit: tf
    detail: true
    formula: "[tug.bollard_pull_tf for tug in call.tugs]"
  least_within_reach:
    label: The most lenient reading can be met
    standing: project
    detail: true
    sheet: value
    formula: booked_tugs >= least_tugs and (not known(tested_figures) or sum(tested_figures) >= least_pull)
    because: it asks for {least_words}

  # The pull is rounded up, so that a booking made from the message is enough.
  order_words:
    of: [count, pull]
    cases:
      - {when: count == 0, text: no tug}
      - text: "{tugs_words(count)} with a total bollard pull of at least {ceil(10 * pull) / 10} tf"
  order_reason:
    cases:
      - when: upper_band == "90-120"
        text: at 90-120 m a tug is needed only against the wind, or for berthing port side to ({port_side_pull} tf)
      - when: holding_order != null
        text: this is the weakest order in the band {upper_band} m that holds the ship against the wind
      - text: no order in the band {upper_band} m is strong enough, so the pull against the wind is taken
  required_words: {text: "{order_words(required_tugs, required_pull)}"}
  least_words: {text: "{order_words(least_tugs, least_pull)}"}
  lack_words:
    text: The booking has {tugs_words(booked_tugs)}, and the pull that counts is {in_full(booked_pull)} tf.
  no_pass:
    replaces: true
    cases:
      - when: call.wind_knots > 50 or call.windage_area_m2 > 12000
        text: The port's table of wind pull ends at 50 knots and 12,000 m², and this call lies beyond it.
      - when: upper_band != "90-120" and holding_order == null
        text: The wind needs {wind_pull} tf, more than any order that the port lists for this length.
      - formula: null
  why_readings_differ:
    replaces: true
    cases:
      - when: upper_band != lower_band
        text: A length of {hull.length_oa_m} m is printed in two bands of the table.
      - when: upper_band == "90-120"
        text: At 90-120 m the table lists no order, but berthing port side to, or the wind, may need a tug.
      - text: The tugs together hold the wind, but do not make up an order that the port lists for it.

# The number of tugs is compared only when it is short, so that otherwise the finding reports the margin of pull.
require:
  - test: counted_pull >= required_pull
  - test: booked_tugs >= required_tugs
    when: given(call.tugs) and booked_tugs < required_tugs

sheet:
  requirement: >-
    The tugs booked must make up an order of the port's table whose total pull holds the ship against the wind.
  main: [wind_speed, wind_pull, required_pull, required_tugs, booked_pull, least_within_reach]
  columns: [wind_pull, required_tugs, required_pull, booked_pull]

verdict_lists:
  outright:
    - when: hull.length_oa_m < 90
      verdict: not_applicable
      message: The table starts at a length overall of 90 m.
  figures:
    - needs: [wind_pull, required_tugs, required_pull, least_tugs, least_pull]
    - {when: given(call.tugs), needs: booked_pull}

levers:
  - {vary: "[tug.bollard_pull_tf for tug in call.tugs]"}
  - {vary: call.wind_knots}

charts:
  - title: Pull against the wind
    when: worked(required_tugs)
    x: {label: Wind speed, unit: knots, low: 0}
    y: {label: Pull, unit: tf, low: 0}
    series:
      - kind: line
        label: Needed against the wind
        x: spaced(0, max(50, call.wind_knots), 26)
        y: "[rework(wind_pull, wind_speed=wind * knot) for wind in spaced(0, max(50, call.wind_knots), 26)]"
      - {kind: hline, label: Required, y: required_pull, style: dashed, tone: '"muted"'}
      - {kind: hline, label: Booked, y: booked_pull, style: bold, tone: verdict}
      - {kind: points, label: This call, x: call.wind_knots, y: wind_pull}

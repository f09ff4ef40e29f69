id: port.san_francisco
edition: 2024
authority: statutory
title: Tanker escort in San Francisco, San Pablo and Suisun Bays
source: California Code of Regulations, title 14, 851.4, 851.8(a) and 851.9(a), as current in 2024
clause: 851.9(a)
standing: text
uses: [port/escorts, port/escort_bars, port/us_units]

tables:
  braking_forces:
    label: Braking force in kips, by zone, displacement in thousands of long tons, and assisting current in knots
    keys: [zone, displacement]
    columns: [knots_0, knots_1, knots_2, knots_3, knots_4]
    rows:
      - [[1, 2], x < 20,         20,  20,  30,  40,  40]
      - [[1, 2], 20 <= x < 30,   20,  30,  40,  50,  60]
      - [[1, 2], 30 <= x < 40,   30,  40,  50,  60,  70]
      - [[1, 2], 40 <= x < 50,   30,  40,  60,  70,  90]
      - [[1, 2], 50 <= x < 60,   40,  60,  70,  90,  110]
      - [[1, 2], 60 <= x < 80,   50,  70,  90,  120, 140]
      - [[1, 2], 80 <= x < 100,  60,  80,  110, 140, 180]
      - [[1, 2], 100 <= x < 120, 70,  100, 130, 170, 210]
      - [[1, 2], 120 <= x < 140, 80,  110, 150, 190, 240]
      - [[1, 2], 140 <= x < 160, 90,  140, 190, 240, 310]
      - [[1, 2], 160 <= x < 180, 100, 150, 210, 270, 350]
      - [[1, 2], 180 <= x < 200, 110, 170, 230, 300, 390]
      - [[1, 2], 200 <= x < 220, 120, 180, 250, 330, 420]
      - [[4, 6], x < 20,         40,  50,  70,  90,  110]
      - [[4, 6], 20 <= x < 30,   50,  70,  90,  120, 160]
      - [[4, 6], 30 <= x < 40,   60,  90,  120, 160, 210]
      - [[4, 6], 40 <= x < 50,   70,  110, 150, 200, 250]
      - [[4, 6], 50 <= x < 60,   100, 140, 190, 250, 320]
      - [[4, 6], 60 <= x < 80,   120, 180, 250, 330, 420]
      - [[4, 6], 80 <= x < 100,  150, 220, 300, 400, 520]
      - [[4, 6], 100 <= x < 120, 180, 270, 370, 500, 650]
      - [[4, 6], 120 <= x < 140, 210, 310, 430, 580, 760]
      - [[4, 6], 140 <= x < 160, 240, 350, 490, 660, 860]
      - [[4, 6], 160 <= x < 180, 260, 390, 550, 740, 970]

steps:
  escort_places:
    hidden: true
    formula: >-
      ["San Francisco", "San Francisco Bay", "Oakland", "Richmond CA", "Martinez", "Benicia", "Сан-Франциско", "USSFO",
      "USOAK"]
  place_words: {text: San Francisco Bay}
  displacement:
    label: Displacement on this transit
    symbol: Δ
    unit: t
    detail: true
    cases:
      - when: given(call.displacement_t) or given(hull.displacement_t)
        formula: assume(call.displacement_t, hull.displacement_t)
      - formula: missing(call.displacement_t)
  displacement_klt:
    label: Displacement in the unit of the matrix
    symbol: D
    unit: thousand long tons
    formula: displacement / (1000 * long_ton)
  matrix_inputs:
    hidden: true
    formula: "[displacement, [each.current_knots for each in call.escort_zones]]"
  matrix_cell:
    of: [zone, knots]
    hidden: true
    formula: braking_forces[zone, displacement_klt]["knots_" + in_full(knots)]
  zone_force:
    of: [entered]
    label: Braking force for the zone
    symbol: F_z
    unit: kips
    formula: matrix_cell(entered.zone, ceil(entered.current_knots))
    because: zone {entered.zone}, read in the column for a current of {ceil(entered.current_knots)} kn
  # The matrix has columns for whole knots only, so `required` rounds each current up and `least` rounds it down.
  required:
    label: Braking force required
    symbol: F_req
    unit: kips
    formula: max(zone_force(entered) for entered in call.escort_zones)
    because: zone {where_greatest(zone_force(each) for each in call.escort_zones).zone} governs
  least:
    label: Braking force with each current rounded down
    symbol: F_min
    unit: kips
    standing: project
    formula: max(matrix_cell(entered.zone, floor(entered.current_knots)) for entered in call.escort_zones)

  sure_figure: {of: [tug], hidden: true, formula: tug.braking_force_kips}
  best_figure: {of: [tug], hidden: true, formula: tug.braking_force_kips}
  escort_forces:
    hidden: true
    formula: reversed(sorted([sure_figure(tug) for tug in escort_tugs if known(sure_figure(tug))]))
  most_tugs:
    hidden: true
    formula: 3
  booked:
    replaces: true
    label: Braking force of the escort tugs
    symbol: F
    unit: kips
    clause: 851.8(a), 851.9(a)
    cases:
      - when: len(escort_forces) > most_tugs
        standing: unconfirmed
        formula: sum(escort_forces[:most_tugs])
        because: only the three strongest are counted
      - formula: sum(escort_forces)
        because: the registered forces are added
  stacked_tugs:
    replaces: true
    formula: >-
      [tug for force in distinct(escort_forces) for tug in escort_tugs
      if known(sure_figure(tug)) and sure_figure(tug) == force][:most_tugs] if given(call.tugs) else []

  required_words:
    text: up to three escort tugs with a total registered braking force of at least {required} kips
  least_words: {text: "{least} kips"}
  booked_words:
    text: a braking force of {in_full(booked)} kips
  rounding_words:
    text: A current lies between two columns of the matrix, and the lower column asks for only {least} kips.
  fourth_tug_words:
    text: >-
      Only the three strongest tugs are counted, as the regulation is believed to allow no more; this is unconfirmed.
  why_readings_differ:
    replaces: true
    text: >-
      {join(([rounding_words] if least < required else []) + ([fourth_tug_words] if best > booked else []), " ")}

  # The corners of the chart's step lines: a current, and the column that is read for it.
  column_edges:
    hidden: true
    formula: "[0, 0, 1, 1, 2, 2, 3, 3, 4]"
  columns_read:
    hidden: true
    formula: "[0, 1, 1, 2, 2, 3, 3, 4, 4]"

verdict_lists:
  scope:
    - include: only_with_oil
    - {when: not given(call.oil_cargo_t), verdict: incomplete, missing: call.oil_cargo_t}
    - when: call.oil_cargo_t < 5000 * long_ton
      verdict: not_applicable
      message: >-
        A tanker that carries less than 5,000 long tons (5,080.23 t) of oil needs no escort, but it must still report
        (851.4(a)(2)).
    - {when: not known(matrix_inputs), show: displacement_klt, verdict: incomplete, missing: matrix_inputs}
    - needs: displacement_klt
    - when: >-
        any(each.current_knots > 4 or (each.zone, displacement_klt) not in braking_forces for each in call.escort_zones)
      verdict: review
      message: >-
        This transit lies beyond the matrix, which ends at a current of 4 knots and at a displacement of 220,000 long
        tons in zones 1 and 2, or 180,000 long tons in zones 4 and 6.
      settled_by: Ask the authority which braking force it requires.

notes:
  - when: worked(required) and not given(call.displacement_t)
    condition: true
    text: The call states no displacement, so the ship's displacement of {in_full(displacement)} t was taken.
  - when: verdict == "pass"
    text: The transit must enter no other zone, and meet no stronger assisting current, than the file states.
  - when: verdict == "fail"
    text: >-
      A double-hull tanker with fully redundant steering and propulsion may be exempt (851.4(d)), and an approved
      alternative may replace the matrix. If either applies, set escort_waiver.

sheet:
  requirement: The escort tugs together must have the braking force that the matrix gives for each zone of the transit.
  clause: 851.9(a)
  applies: >-
    The ship is a tanker that carries {in_full(call.oil_cargo_t)} t of oil, which is 5,000 long tons or more (851.4).
  main: [displacement_klt, required, booked, least_within_reach]

levers:
  - {vary: "[tug.braking_force_kips for tug in escort_tugs]", when: worked(booked)}
  - vary: "[each.current_knots for each in call.escort_zones if zone_force(each) > booked]"
    when: worked(booked)

charts:
  - title: Braking force booked and required
    when: worked(booked) and bar_parts != []
    x: {label: Tugs}
    y: {label: Braking force, unit: kips, low: 0}
    series:
      - {kind: bars, for_each: {part: bar_parts}, label: "{part.caption}", x: "[bar_name]", low: part.low, y: part.high}
      - {kind: hline, label: Required, y: required, style: bold, tone: verdict}

  - title: Braking force required against the current
    when: worked(required)
    x: {label: Current running with the ship, unit: knots}
    y: {label: Braking force, unit: kips, low: 0}
    series:
      - kind: line
        label: Zones 1 and 2
        x: column_edges
        y: "[matrix_cell(1, knots) for knots in columns_read]"
      - kind: line
        label: Zones 4 and 6
        when: (4, displacement_klt) in braking_forces
        x: column_edges
        y: "[matrix_cell(4, knots) for knots in columns_read]"
        style: dashed
      - {kind: hline, label: Booked, y: booked, style: bold, tone: verdict}
      - kind: points
        label: This transit
        x: "[each.current_knots for each in call.escort_zones]"
        y: "[zone_force(each) for each in call.escort_zones]"

not_checked:
  - text: The duty of a ship with under 5,000 long tons of oil to report
    clause: 851.4(a)(2)
  - text: The exemption for a double-hull tanker with fully redundant steering and propulsion
    clause: 851.4(d)
  - text: An approved alternative to the matrix
    clause: 851.9(a)

id: stability.passenger
edition: 2008
title: Heel from crowding and turning
source: IMO 2008 IS Code (MSC.267(85)), part A, 3.1
clause: "3.1"
standing: corroborated
uses: [stability/verdicts, stability/fullness]

sheet:
  requirement: Neither the passengers crowding to one side nor a turn at service speed may heel the ship more than 10°.
  clause: part A, 3.1
  applies: The ship is a passenger ship, or carries more than 12 passengers.
  main: [crowding_moment, turning_moment, crowding_lever, turning_lever]
  columns: [crowding_moment, crowding_lever, turning_moment, turning_lever]
  symbols: {passengers: n, passenger_mass_kg: m, crowd_offset_m: y, service_speed_knots: V}

steps:
  carries_passengers:
    hidden: true
    formula: given(condition.passengers) and condition.passengers > 12
  greatest_heel: {hidden: true, formula: 10}

  crowding_moment:
    label: Heeling moment of the crowded passengers
    symbol: M_p
    unit: kN·m
    clause: "3.1.1"
    cases:
      - {when: condition.passengers == 0, formula: 0, because: there are no passengers}
      - formula: gravity * condition.passengers * stability.passenger_mass_kg / 1000 * condition.crowd_offset_m
  service_speed:
    label: Service speed
    symbol: v
    unit: m/s
    clause: "3.1.2"
    detail: true
    formula: machinery.service_speed_knots * knot
  turning_moment:
    label: Heeling moment in a turn
    symbol: M_R
    unit: kN·m
    clause: "3.1.2"
    formula: 0.200 * service_speed ** 2 / waterline_length * displacement * abs(kg - condition.draught_m / 2)
  # The levers are held constant with heel. That is the safe side, by 1.5 % at 10°.
  crowding_lever:
    label: Heeling lever of the crowded passengers
    symbol: l_p
    unit: m
    clause: "3.1.1"
    standing: project
    formula: crowding_moment / (gravity * displacement)
  turning_lever:
    label: Heeling lever in a turn
    symbol: l_R
    unit: m
    clause: "3.1.2"
    standing: project
    formula: turning_moment / (gravity * displacement)
  crowding_heel:
    label: Heel from crowding
    symbol: φ_p
    unit: "°"
    clause: "3.1.1"
    sheet: value
    formula: first_intercept(heels, gz, crowding_lever)
    because: &intercept where GZ first reaches that lever
  turning_heel:
    label: Heel in a turn
    symbol: φ_R
    unit: "°"
    clause: "3.1.2"
    sheet: value
    formula: first_intercept(heels, gz, turning_lever)
    because: *intercept

  box_length: {hidden: true, formula: waterline_length}
  needed_heel: {hidden: true, formula: greatest_heel}
  reach: {hidden: true, formula: greatest_heel}
  ratios:
    hidden: true
    formula: "[0 if heel == null else greatest_heel / heel for heel in [crowding_heel, turning_heel] if heel != 0]"
  is_cut_short: {hidden: true, formula: false}
  misses: {hidden: true, formula: not meets_criteria}

  heel_in_words:
    of: [heel]
    cases:
      - {when: heel == null, text: "more than {table_end}°"}
      - text: "{heel}°"
  results:
    text: >-
      The heel is {heel_in_words(crowding_heel)} from crowding and {heel_in_words(turning_heel)} in a turn (each at most
      {greatest_heel}°).

require:
  - {when: crowding_heel != null, test: crowding_heel <= greatest_heel, clause: "3.1.1"}
  - {when: crowding_heel == null, test: greatest_gz >= crowding_lever, clause: "3.1.1"}
  - {when: turning_heel != null, test: turning_heel <= greatest_heel, clause: "3.1.2"}
  - {when: turning_heel == null, test: greatest_gz >= turning_lever, clause: "3.1.2"}

verdict_lists:
  inputs:
    - when: not carries_passengers and not given(ship_type)
      verdict: incomplete
      missing: ship_type
    - when: not carries_passengers and ship_type not in ["passenger", "cruise_passenger", "roro_passenger"]
      verdict: not_applicable
      message: The ship is not a passenger ship, and this condition does not list more than 12 passengers.
    - needs: [table_heels, table_gz, condition.passengers, crowding_lever, turning_lever, fullness]
    - when: given(condition.passengers) and condition.passengers > 0
      needs: condition.crowd_offset_m
  doubts:
    - include: doubt_of_fullness

notes:
  - when: verdict == "pass" and condition.passengers > 0
    text: Each passenger is taken as {stability.passenger_mass_kg} kg.
  - when: verdict == "pass"
    text: The turn is made at no more than {machinery.service_speed_knots} knots, and is not added to the crowding.
  - when: verdict == "pass" and not given(condition.length_wl_m)
    text: The hull's waterline length is used for this condition.

levers:
  - vary: condition.passengers
  - vary: machinery.service_speed_knots

charts:
  - title: "Crowding and turning: {condition.name}"
    when: worked(met)
    x: {label: Heel, unit: "°", low: 0}
    y: {label: Lever, unit: m}
    series:
      - {kind: line, label: Righting lever GZ, style: bold, x: heels, y: gz}
      - {kind: points, style: hollow, tone: '"muted"', x: heels, y: gz}
      - kind: hline
        label: Crowding, {crowding_lever} m
        y: crowding_lever
      - kind: hline
        label: Turning, {turning_lever} m
        style: dashed
        y: turning_lever
      - kind: points
        label: Heel at rest
        x: "[crowding_heel, turning_heel]"
        y: "[crowding_lever, turning_lever]"
        tone: verdict
      - kind: vline
        label: Greatest heel, {greatest_heel}°
        style: thin
        x: greatest_heel
      - kind: vline
        label: Flooding, {flooding_angle}°
        style: dotted
        x: flooding_angle

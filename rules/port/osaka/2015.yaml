id: port.osaka
edition: 2015
title: Tugs at Osaka
source: Osaka Bay Pilots' Association, standard for the use of tugs in the Osaka area of Hanshin Port (1 April 2015)
clause: the pilots' table of tugs
standing: text
uses: [port/slots]

tables:
  tug_slots:
    label: Tugs by gross tonnage and bow thruster
    keys: [tonnage]
    columns: [strong_thruster, weak_thruster, no_thruster]
    rows:
      - [x < 3000,           [any],    [any],            [any]]
      - [3000 <= x < 10000,  [735kW],  [735kW, 735kW],   [735kW, 735kW]]
      - [10000 <= x < 15000, [1470kW], [1470kW, 1220kW], [1470kW, 1220kW]]
      - [15000 <= x < 25000, [1470kW], [1470kW, 1220kW], [1470kW, 1470kW]]
      - [25000 <= x < 40000, [2205kW], [1470kW, 1220kW], [1470kW, 1470kW]]
      - [40000 <= x < 60000, [2205kW], [2205kW, 1220kW], [2205kW, 1470kW]]
      - [x >= 60000,         [2646kW], [2646kW, 1220kW], [2646kW, 2205kW]]

  strong_thrusters:
    label: Least power of a strong bow thruster in kW, by gross tonnage
    keys: [tonnage]
    columns: [power]
    rows:
      - [x < 5000,           294]
      - [5000 <= x < 7000,   441]
      - [7000 <= x < 15000,  588]
      - [15000 <= x < 25000, 735]
      - [25000 <= x < 40000, 882]
      - [40000 <= x < 50000, 1029]
      - [x >= 50000,         1470]

  # The source is in metric horsepower. It is converted at 0.735 kW, so that a tug sold as 2,000 PS counts as that
  # whether its papers say 1,470 or 1,471 kW.
  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [2646kW, null, null, 2646]
      - [2205kW, null, null, 2205]
      - [1470kW, null, null, 1470]
      - [1220kW, null, null, 1220]
      - [735kW,  null, null, 735]
      - [any,    null, null, null]

steps:
  port_names:
    replaces: true
    formula: '["Osaka", "Осака", "大阪", "JPOSA"]'
  russian_name:
    replaces: true
    formula: '"Осака"'
  table_inputs:
    replaces: true
    formula: "[hull.gross_tonnage, machinery.bow_thruster_kw]"
  strong_power:
    hidden: true
    formula: strong_thrusters[hull.gross_tonnage].power
  has_strong_thruster:
    hidden: true
    formula: machinery.bow_thruster_kw >= strong_power
  printed_slots:
    label: Tugs that the table lists for this ship
    detail: true
    cases:
      - {when: has_strong_thruster, formula: "tug_slots[hull.gross_tonnage].strong_thruster"}
      - {when: has_bow_thruster, formula: "tug_slots[hull.gross_tonnage].weak_thruster"}
      - {formula: "tug_slots[hull.gross_tonnage].no_thruster"}
  are_filled:
    of: [slots]
    hidden: true
    formula: null not in placing_in(slots)
  lacks_printed_tugs:
    hidden: true
    formula: given(call.tugs) and not are_filled(printed_slots)
  # In this band the table lets a weak thruster take two smaller tugs, but does not offer them to a strong one.
  takes_two_smaller_tugs:
    hidden: true
    formula: >-
      has_strong_thruster and 25000 <= hull.gross_tonnage < 40000 and lacks_printed_tugs
      and are_filled(tug_slots[hull.gross_tonnage].weak_thruster)
  three_smaller_tugs:
    hidden: true
    formula: '["1470kW", "1470kW", "1470kW"]'
  may_take_three_tugs:
    hidden: true
    formula: not has_bow_thruster and hull.gross_tonnage >= 60000
  takes_three_tugs:
    hidden: true
    formula: may_take_three_tugs and lacks_printed_tugs and null not in hopeful_placing_in(three_smaller_tugs)
  required:
    replaces: true
    cases:
      - when: takes_two_smaller_tugs
        standing: project
        formula: tug_slots[hull.gross_tonnage].weak_thruster
      - {when: takes_three_tugs, formula: three_smaller_tugs}
      - {formula: printed_slots}

  thruster_words:
    cases:
      - when: has_strong_thruster
        text: a strong bow thruster ({strong_power} kW or more)
      - when: has_bow_thruster
        text: a weak bow thruster (under {strong_power} kW)
      - text: {en: no bow thruster, context: port/osaka/2015}
  ship_words:
    replaces: true
    text: a ship of {in_full(hull.gross_tonnage)} GT with {thruster_words}
  no_pass:
    replaces: true
    cases:
      - when: takes_two_smaller_tugs
        standing: project
        text: >-
          For a strong thruster the table lists {slots_words(printed_slots)}, and that booking would pass. It offers the
          two smaller tugs only to a ship with a weak thruster.
      - when: hull.gross_tonnage >= 70000
        text: From 70,000 GT the source leaves the bow thruster's power to consultation with the pilots.
      - formula: null

notes:
  - when: worked(required_tugs) and may_take_three_tugs
    text: The table accepts either {slots_words(printed_slots)}, or {slots_words(three_smaller_tugs)}.
  - condition: true
    text: The pilots also keep a special standard for Osaka, which is not established here.

levers:
  - {vary: machinery.bow_thruster_kw}

not_checked:
  - The pilots' special standard for Osaka

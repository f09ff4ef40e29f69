id: port.surigao
edition: 2015
title: Tugs at Surigao
source: Philippine Ports Authority, Administrative Order 08-2015
clause: Reutskii et al., table 8
standing: paper
uses: [port/slots, port/paper]

tables:
  # PortCalls' report of the order gives the same threshold and bands.
  tug_slots:
    label: Tugs with no bow thruster, by gross tonnage
    standing: corroborated
    keys: [tonnage]
    columns: [slots]
    rows:
      - [500 <= x <= 3000,   [551kW]]
      - [3000 < x <= 10000,  [735kW]]
      - [10000 < x <= 15000, [551kW, 551kW]]
      - [15000 < x <= 20000, [735kW, 735kW]]
      - [x > 20000,          [1102kW, 1102kW]]

  # 1500, 1000 and 750 hp at 0.735 kW. The top of a printed range of power is no limit.
  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [1102kW, null, null, 1102]
      - [735kW,  null, null, 735]
      - [551kW,  null, null, 551]

steps:
  port_names:
    replaces: true
    formula: '["Surigao", "Surigao City", "Суригао", "PHSUG"]'
  russian_name:
    replaces: true
    formula: '"Суригао"'
  table_inputs:
    replaces: true
    formula: "[hull.gross_tonnage, machinery.bow_thruster_kw]"
  required:
    replaces: true
    formula: tug_slots[hull.gross_tonnage].slots
  least:
    replaces: true
    standing: project
    cases:
      - {when: has_bow_thruster, formula: "[]"}
      - {formula: required}

  ship_words:
    replaces: true
    text: a ship of {in_full(hull.gross_tonnage)} GT
  why_readings_differ:
    replaces: true
    text: The table is for ships with no bow thruster; what the order allows a ship with one is not established here.

verdict_lists:
  outright:
    - when: hull.gross_tonnage < 500
      verdict: not_applicable
      message: The table starts at a gross tonnage of 500.

not_checked:
  - text: The clause on bow thrusters
    clause: Administrative Order 08-2015

id: port.milford_haven
edition: 2021
title: Tugs at Milford Haven
source: Port of Milford Haven, Towage Guidelines (2021)
clause: Reutskii et al., section 7
standing: paper
uses: [port/slots, port/paper]

tables:
  tug_numbers:
    label: Tugs by deadweight, t
    keys: [deadweight]
    columns: [guidance, least]
    rows:
      - [x <= 25000,            2, 0]
      - [25000 < x < 100000,    2, 1]
      - [100000 <= x <= 150000, 3, 1]
      - [x > 150000,            4, 1]

steps:
  port_names:
    replaces: true
    formula: '["Milford Haven", "Милфорд-Хейвен", "Милфорд Хавен", "GBMLF"]'
  russian_name:
    replaces: true
    formula: '"Милфорд-Хейвен"'
  table_inputs:
    replaces: true
    formula: "[hull.deadweight_t, ship_type]"
  required:
    replaces: true
    formula: repeat("any", tug_numbers[hull.deadweight_t].guidance)
  least:
    replaces: true
    formula: repeat("any", tug_numbers[hull.deadweight_t].least)

  no_pass:
    replaces: true
    standing: unconfirmed
    cases:
      - when: ship_type in ["gas_carrier", "lng_carrier"]
        text: The port is believed to set a higher number for LNG ships, which the paper omits; this is unconfirmed.
      - formula: null
  ship_words:
    replaces: true
    text: a ship of {in_full(hull.deadweight_t)} dwt
  why_readings_differ:
    replaces: true
    text: The numbers are guidance, which the ship's manoeuvring equipment may reduce.

not_checked:
  - text: The higher number that the port is believed to set for LNG ships
    clause: Reutskii et al., section 7

id: port.lulea
edition: 2019
title: Tugs at Luleå
source: Tug Regulations, Luleå (2019)
clause: Reutskii et al., table 6
standing: paper
uses: [port/slots, port/paper, port/call_words, port/wind]

tables:
  terminals:
    label: Terminals
    standing: project
    columns: [terminal, other_names]
    rows:
      - [uddebo,   [Uddebo oljehamn, Uddebo Oil Terminal, Uddebo Oil Harbour]]
      - [victoria, [Victoriahamnen, Victoria Harbour, Victoria Terminal]]
      - [sandskar, [Sandskär Ore Terminal, Sandskär Ore Harbour]]

  # The paper prints the first row for 25,000-45,000 t without its label, and loses the second. Both are restored from
  # the Swedish Maritime Administration's standards, which do not cover Uddebo: see misprints.md.
  tug_numbers:
    label: Tugs by deadweight, t, [arrival, departure]
    keys: [deadweight, bow_thruster]
    columns: [uddebo, victoria, sandskar]
    rows:
      - [3000 <= x <= 10000, true,  [1, 0], [0, 0], [0, 0]]
      - [3000 <= x <= 10000, false, [1, 1], [1, 1], [1, 1]]
      - [10000 < x <= 25000, true,  [1, 1], [1, 0], [1, 0]]
      - [10000 < x <= 25000, false, [2, 2], [2, 2], [2, 2]]
      - [25000 < x <= 45000, true,  [2, 1], [2, 1], [2, 1]]
      - [25000 < x <= 45000, false, null,   [2, 2], [2, 2]]
      - [x > 45000,          true,  [2, 2], [2, 2], [2, 2]]
      - [x > 45000,          false, [3, 2], [3, 2], [3, 2]]

  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [">26tf", 26, null, null]

steps:
  port_names:
    replaces: true
    formula: '["Luleå", "Luleaa", "Лулео", "SELLA"]'
  russian_name:
    replaces: true
    formula: '"Лулео"'
  table_inputs:
    replaces: true
    formula: "[hull.deadweight_t, machinery.bow_thruster_kw, call.terminal, call.movement]"
  tug_pair:
    label: Tugs at the terminal, [arrival, departure]
    detail: true
    cases:
      - when: 25000 < hull.deadweight_t <= 45000 and terminal != "uddebo"
        clause: &standards Swedish Maritime Administration's Luleå standards
        standing: text
        formula: tug_numbers[hull.deadweight_t, has_bow_thruster][terminal]
      - formula: tug_numbers[hull.deadweight_t, has_bow_thruster][terminal]
  required:
    replaces: true
    formula: repeat(">26tf", for_movement(tug_pair))
  least:
    replaces: true
    cases:
      - when: hull.deadweight_t < 5000 and terminal != "uddebo"
        clause: *standards
        standing: text
        formula: "[]"
      - formula: required
  wind_limit:
    label: The port's lowest wind limit
    unit: m/s
    clause: *standards
    standing: text
    detail: true
    formula: 10

  no_pass:
    replaces: true
    cases:
      - when: given(call.wind_knots) and wind_speed > wind_limit
        text: The wind of {wind_speed} m/s is above the port's lowest limit of {wind_limit} m/s, and may add tugs.
      - formula: null
  ship_words:
    replaces: true
    text: a ship of {in_full(hull.deadweight_t)} dwt with {bow_thruster_words}, {movement_words} at {call.terminal}
  why_readings_differ:
    replaces: true
    text: The Swedish Maritime Administration's standards for this terminal ask for no tug below 5000 dwt.

verdict_lists:
  outright:
    - include: other_terminal
    - when: hull.deadweight_t < 3000
      verdict: not_applicable
      message: The table starts at a deadweight of 3000 t.
    - when: tug_pair == null
      verdict: review
      message: The printed table lacks the row for 25,000-45,000 dwt with no bow thruster at Uddebo.
      settled_by: Ask the port which tugs this call needs.

notes:
  - when: worked(required_tugs) and not given(call.wind_knots)
    condition: true
    text: No wind is stated; above {wind_limit} m/s more tugs may be needed.

not_checked:
  - text: Terminals other than Uddebo, Victoria and Sandskär
    clause: Reutskii et al., table 6

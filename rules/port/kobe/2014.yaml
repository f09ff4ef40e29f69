id: port.kobe
edition: 2014
title: Tugs at Kobe
source: Entry Manual, Kobe Area, Hanshin Port (2014)
clause: Reutskii et al., tables 4 and 5
standing: paper
uses: [port/slots, port/paper, port/call_words]

tables:
  # Null: the table has no row for such a thruster.
  with_thruster:
    label: Tugs with a bow thruster below and above the threshold, kW
    clause: Reutskii et al., table 4
    keys: [tonnage]
    columns: [threshold, below, above]
    rows:
      - ["< 5000",    294,  [1764kW],         null]
      - [5000-7000,   441,  [1764kW],         null]
      - [7000-15000,  588,  [1764kW, 1764kW], [1764kW]]
      - [15000-25000, 736,  [1764kW, 1764kW], [1764kW]]
      - [25000-45000, 883,  [2646kW, 1764kW], [2646kW]]
      - [45000-75000, 1030, [2646kW, 1764kW], [2646kW]]
      - ["> 75000",   1470, [2646kW, 1764kW], [2646kW]]

  # `least` is as printed. From 25,000 GT that is less than a ship with a weak thruster needs, so `required` asks
  # for more: see misprints.md.
  without_thruster:
    label: Tugs with no bow thruster, by gross tonnage
    clause: Reutskii et al., table 5
    keys: [tonnage]
    columns: [required, least]
    rows:
      - [x < 5000,            [1764kW],         [1764kW]]
      - [5000 <= x < 25000,   [1764kW, 1764kW], [1764kW, 1764kW]]
      - [25000 <= x <= 40000, [2646kW, 1764kW], [1764kW, 1764kW]]
      - [x > 40000,           [2646kW, 2646kW], [1764kW, 1764kW]]

  tonnage_bands:
    label: Bands of the table by gross tonnage
    standing: project
    keys: [tonnage]
    columns: [upper, lower]
    rows:
      - [x < 5000,            "< 5000",    "< 5000"]
      - [5000 <= x < 7000,    5000-7000,   5000-7000]
      - [7000 <= x <= 7000,   7000-15000,  5000-7000]
      - [7000 < x < 15000,    7000-15000,  7000-15000]
      - [15000 <= x <= 15000, 15000-25000, 7000-15000]
      - [15000 < x < 25000,   15000-25000, 15000-25000]
      - [25000 <= x <= 25000, 25000-45000, 15000-25000]
      - [25000 < x < 45000,   25000-45000, 25000-45000]
      - [45000 <= x <= 45000, 45000-75000, 25000-45000]
      - [45000 < x <= 75000,  45000-75000, 45000-75000]
      - [x > 75000,           "> 75000",   "> 75000"]

  # The top of a printed range of power is no limit.
  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [2646kW, null, null, 2646]
      - [1764kW, null, null, 1764]

steps:
  port_names:
    replaces: true
    formula: '["Kobe", "Кобе", "Кобэ", "JPUKB"]'
  russian_name:
    replaces: true
    formula: '"Кобе"'
  table_inputs:
    replaces: true
    formula: "[hull.gross_tonnage, machinery.bow_thruster_kw]"
  upper_row:
    label: Row for the cautious reading
    detail: true
    formula: with_thruster[tonnage_bands[hull.gross_tonnage].upper]
  lower_row:
    label: Row for the lenient reading
    detail: true
    formula: with_thruster[tonnage_bands[hull.gross_tonnage].lower]
  required:
    replaces: true
    cases:
      - when: not has_bow_thruster and hull.gross_tonnage >= 25000
        standing: project
        formula: without_thruster[hull.gross_tonnage].required
      - when: not has_bow_thruster
        formula: without_thruster[hull.gross_tonnage].required
      - when: machinery.bow_thruster_kw <= upper_row.threshold or upper_row.above == null
        formula: upper_row.below
      - formula: upper_row.above
  least:
    replaces: true
    cases:
      - when: not has_bow_thruster
        formula: without_thruster[hull.gross_tonnage].least
      - when: machinery.bow_thruster_kw < lower_row.threshold
        formula: lower_row.below
      - when: lower_row.above == null
        formula: "[]"
      - formula: lower_row.above

  thruster_words:
    cases:
      - when: not has_bow_thruster
        text: "{bow_thruster_words}"
      - when: machinery.bow_thruster_kw <= upper_row.threshold
        text: a bow thruster of no more than {upper_row.threshold} kW
      - text: a bow thruster of more than {upper_row.threshold} kW
  ship_words:
    replaces: true
    text: a ship of {in_full(hull.gross_tonnage)} GT with {thruster_words}
  why_readings_differ:
    replaces: true
    cases:
      - when: not has_bow_thruster
        text: The table asks less of this ship than of one with a weak bow thruster, which suggests a misprint.
      - when: upper_row.tonnage != lower_row.tonnage
        text: A gross tonnage of {hull.gross_tonnage} is printed in two bands of the table.
      - when: upper_row.above == null
        text: At this tonnage the table has no row for a bow thruster of {upper_row.threshold} kW or more.
      - text: The bow thruster is exactly on the table's threshold of {upper_row.threshold} kW.

levers:
  - {vary: machinery.bow_thruster_kw}

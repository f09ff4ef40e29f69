id: port.malta
edition: 2021
title: Tugs in Malta
source: Transport Malta, Minimum Towage Requirements (2021)
clause: Reutskii et al., table 7
standing: paper
uses: [port/slots, port/paper]

tables:
  terminals:
    label: Terminals
    standing: project
    columns: [terminal, other_names]
    rows:
      - [palumbo, [Palumbo Shipyard, Palumbo Shipyard Docks, Palumbo Malta Shipyard]]

  # Arrival and departure are alike. The last column takes the cut of one tug that the footnotes allow.
  tug_numbers:
    label: Tugs at Palumbo Shipyard
    keys: [length]
    columns: [tugs, least_with_thruster]
    rows:
      - ["< 100", 1, 0]
      - [100-200, 2, 1]
      - [200-239, 3, 3]
      - [239-300, 4, 3]
      - ["> 300", 4, 4]

  length_bands:
    label: Bands of the table by length overall, m
    standing: project
    keys: [length]
    columns: [upper, lower]
    rows:
      - [x < 100,         "< 100", "< 100"]
      - [100 <= x < 200,  100-200, 100-200]
      - [200 <= x <= 200, 200-239, 100-200]
      - [200 < x < 239,   200-239, 200-239]
      - [239 <= x <= 239, 239-300, 200-239]
      - [239 < x <= 300,  239-300, 239-300]
      - [x > 300,         "> 300", "> 300"]

steps:
  port_names:
    replaces: true
    formula: '["Malta", "Valletta", "Мальта", "Валлетта", "MTMLA"]'
  russian_name:
    replaces: true
    formula: '"Мальта"'
  table_inputs:
    replaces: true
    formula: "[hull.length_oa_m, machinery.bow_thruster_kw, call.terminal]"
  required:
    replaces: true
    formula: repeat("any", tug_numbers[length_bands[hull.length_oa_m].upper].tugs)
  least:
    replaces: true
    cases:
      - when: has_bow_thruster
        formula: repeat("any", tug_numbers[length_bands[hull.length_oa_m].lower].least_with_thruster)
      - formula: repeat("any", tug_numbers[length_bands[hull.length_oa_m].lower].tugs)

  ship_words:
    replaces: true
    text: a ship in the band {length_bands[hull.length_oa_m].upper} m at Palumbo Shipyard
  why_readings_differ:
    replaces: true
    cases:
      - when: length_bands[hull.length_oa_m].upper != length_bands[hull.length_oa_m].lower
        text: A length of {hull.length_oa_m} m is printed in two bands of the table.
      - text: With a bow thruster the port may cut the number by one, but need not.

verdict_lists:
  outright:
    - include: other_terminal

notes:
  - when: worked(required_tugs) and 200 <= hull.length_oa_m <= 239
    condition: true
    text: At 200-239 m the port may raise the number by one.

not_checked:
  - text: Berths other than the Palumbo shipyard
    clause: Reutskii et al., table 7

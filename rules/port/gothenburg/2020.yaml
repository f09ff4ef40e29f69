id: port.gothenburg
edition: 2020
title: Tugs at Gothenburg
source: Tug Regulations, Port of Gothenburg (2020)
clause: Reutskii et al., table 1
standing: paper
uses: [port/slots, port/paper, port/call_words, port/wind]

tables:
  terminals:
    label: Terminals
    standing: project
    columns: [terminal, other_names]
    rows:
      - [torshamnen, [Torshamn, Tor Harbour, Torshamnen Oil Terminal, Торсхамнен]]

  tug_numbers:
    label: Tugs at Torshamnen, [arrival, departure]
    keys: [length]
    columns: [no_thruster, thruster, thruster_and_aid, slot]
    rows:
      - [100-139,  [1, 1], [1, 1], [1, 1], any]
      - [140-179,  [2, 2], [1, 1], [1, 1], any]
      - [180-239,  [3, 2], [2, 2], [2, 2], any]
      - [240-289,  [4, 3], [3, 2], [2, 2], any]
      - [">= 290", [4, 4], [4, 4], [4, 4], ">50tf"]

  length_bands:
    label: Bands of the table by length overall, m
    standing: project
    keys: [length]
    columns: [upper, lower]
    rows:
      - [100 <= x <= 139, 100-139,  100-139]
      - [139 < x < 140,   140-179,  100-139]
      - [140 <= x <= 179, 140-179,  140-179]
      - [179 < x < 180,   180-239,  140-179]
      - [180 <= x <= 239, 180-239,  180-239]
      - [239 < x < 240,   240-289,  180-239]
      - [240 <= x <= 289, 240-289,  240-289]
      - [289 < x < 290,   ">= 290", 240-289]
      - [x >= 290,        ">= 290", ">= 290"]

  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [">50tf", 50,   null, null]
      - [any,     null, null, null]

steps:
  port_names:
    replaces: true
    formula: '["Gothenburg", "Göteborg", "Goeteborg", "Гётеборг", "SEGOT"]'
  russian_name:
    replaces: true
    formula: '"Гётеборг"'
  table_inputs:
    replaces: true
    formula: "[hull.length_oa_m, machinery.bow_thruster_kw, call.terminal, call.movement]"
  # The paper prints a column for each aid, and the three are equal.
  has_aid:
    label: The ship has a further manoeuvring aid
    detail: true
    formula: >-
      machinery.high_lift_rudder or machinery.stern_thruster_kw > 0 or machinery.azimuth_propulsion
      or (assume(machinery.propellers.count, 1) >= 2 and machinery.rudder_count >= 2)
  tugs_in:
    of: [band]
    label: Tugs in the band
    cases:
      - when: not has_bow_thruster
        formula: for_movement(tug_numbers[band].no_thruster)
      - when: not has_aid
        formula: for_movement(tug_numbers[band].thruster)
      - formula: for_movement(tug_numbers[band].thruster_and_aid)
  slots_in:
    of: [band]
    label: Slots in the band
    formula: repeat(tug_numbers[band].slot, tugs_in(band))
  required:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].upper)
  least:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].lower)
  wind_limit:
    label: Wind that the port's numbers assume
    unit: m/s
    clause: Port of Gothenburg, page on towing
    standing: text
    detail: true
    formula: 10

  no_pass:
    replaces: true
    cases:
      - when: given(call.wind_knots) and wind_speed > wind_limit
        text: The wind of {wind_speed} m/s is above the {wind_limit} m/s that the port's numbers assume.
      - formula: null
  equipment_words:
    cases:
      - when: has_bow_thruster and has_aid
        text: a bow thruster and a further manoeuvring aid
      - text: "{bow_thruster_words}"
  ship_words:
    replaces: true
    text: >-
      a ship in the band {length_bands[hull.length_oa_m].upper} m with {equipment_words}, {movement_words} at Torshamnen
  why_readings_differ:
    replaces: true
    text: A length of {in_full(hull.length_oa_m)} m lies between two bands of the table.

verdict_lists:
  outright:
    - include: other_terminal
    - when: hull.length_oa_m < 100
      verdict: not_applicable
      message: The table starts at a length overall of 100 m.

notes:
  - when: worked(required_tugs) and not given(call.wind_knots)
    condition: true
    text: No wind is stated; the port's numbers assume at most {wind_limit} m/s.
  - when: verdict != "not_applicable"
    text: The escort of tankers over 30,000 dwt is checked by a separate rule, port.gothenburg_escort.

not_checked:
  - text: Terminals other than Torshamnen
    clause: Reutskii et al., table 1
  - The escort of tankers, which port.gothenburg_escort checks

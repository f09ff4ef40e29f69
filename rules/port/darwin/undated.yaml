id: port.darwin
edition: undated
title: Tugs at Darwin
source: Tug table of the Port of Darwin (undated; the port's document is not cited by the paper)
clause: Reutskii et al., table 3
standing: paper
uses: [port/slots, port/paper, port/call_words]

tables:
  tug_slots:
    label: Tugs for berthing port side to, by length, m
    keys: [tide, ship, movement]
    columns: [below_90, from_90, from_120, from_160, above_200]
    rows:
      # tide  ship         movement    < 90    90-120  120-160 160-200 > 200
      - [flood, no_thruster, any,       [W],    [C],    [A, C], [A, A], [A, A, A]]
      - [flood, thruster,    any,       [],     [],     [C],    [A],    [A, A]]
      - [flood, high_sided,  arrival,   [C/WW], [C],    [A, C], [A, A], [A, A, A]]
      - [flood, high_sided,  departure, [W],    [C],    [A, C], [A, A], [A, A, A]]
      - [flood, deep,        any,       [],     [],     [A, A], [A, A], [A, A, A]]
      - [flood, tanker,      any,       [C],    [A, C], [A, A], [A, A], [A, A, A]]
      - [ebb,   no_thruster, arrival,   [C, W], [C, W], [A, C], [A, A], [A, A, A, A]]
      - [ebb,   no_thruster, departure, [C],    [C],    [A, C], [A, A], [A, A, A]]
      - [ebb,   thruster,    any,       [C],    [C],    [C],    [A, A], [A, A, A]]
      - [ebb,   high_sided,  arrival,   [C],    [C, W], [A, C], [A, A], [A, A, A]]
      - [ebb,   high_sided,  departure, [C],    [C],    [A, C], [A, A], [A, A, A]]

  length_bands:
    label: Columns of the table by length overall, m
    standing: project
    keys: [length]
    columns: [upper, lower]
    rows:
      - [x < 90,          below_90,  below_90]
      - [90 <= x < 120,   from_90,   from_90]
      - [120 <= x <= 120, from_120,  from_90]
      - [120 < x < 160,   from_120,  from_120]
      - [160 <= x <= 160, from_160,  from_120]
      - [160 < x <= 200,  from_160,  from_160]
      - [x > 200,         above_200, above_200]

  # Strongest first. W is a pilot boat with towing gear; C/WW is one C or two W, and only ever stands alone.
  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [A,    48,   null, null]
      - [C,    null, 10,   null]
      - [C/WW, null, 10,   null]
      - [W,    null, null, null]

steps:
  port_names:
    replaces: true
    formula: '["Darwin", "Дарвин", "AUDRW"]'
  russian_name:
    replaces: true
    formula: '"Дарвин"'
  table_inputs:
    replaces: true
    formula: >-
      [hull.length_oa_m, draught, machinery.bow_thruster_kw, ship_type, call.movement, call.tide, call.berthing_side]
  is_tanker:
    label: The ship counts as a tanker
    detail: true
    formula: ship_type in ["tanker", "chemical_tanker", "combination_carrier", "gas_carrier", "lng_carrier"]
  is_high_sided:
    label: The ship is high-sided
    detail: true
    formula: ship_type in ["vehicle_carrier", "livestock_carrier", "container_ship", "roro_cargo"]
  # The table's note counts ro-ro ships as high-sided, and passenger ships as not.
  may_be_high_sided:
    label: The ship is high-sided on some reading
    standing: project
    detail: true
    formula: is_high_sided or ship_type == "roro_passenger"
  is_deep:
    label: The ship is deep-draughted
    detail: true
    formula: draught > 8
  binding_rows:
    of: [thruster_counts, high_sided]
    label: Rows of the table that bind the ship
    formula: >-
      ["thruster" if thruster_counts else "no_thruster"] + (["high_sided"] if high_sided else [])
      + (["deep"] if is_deep else []) + (["tanker"] if is_tanker else [])
  strongest_at:
    of: [place, cells]
    label: The strongest slot at this place
    hidden: true
    formula: first(row.slot for row in grades if row.slot in [cell[place] for cell in cells if place < len(cell)])
  merged:
    of: [cells]
    label: The cells merged place by place
    hidden: true
    formula: "[strongest_at(place, cells) for place in grid(0, max(len(cell) for cell in cells) - 1, 1)]"
  slots_in:
    of: [band, ships]
    label: Slots of these rows in the band, keeping the strongest at each place
    formula: merged([tug_slots[call.tide, ship, call.movement][band] for ship in ships])
  # A thruster counts only above a power that the paper shows only on a graph, so a pass never relies on one.
  required:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].upper, binding_rows(false, may_be_high_sided))
  least:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].lower, binding_rows(has_bow_thruster, is_high_sided))
  fills:
    replaces: true
    of: [tug, slot]
    formula: (slot == "C/WW" and len(call.tugs) >= 2) or has_pull(tug, slot)

  slot_words:
    replaces: true
    of: [slot]
    cases:
      - when: slot == "W"
        text: of class W (at least a pilot boat with towing gear)
      - when: slot == "C/WW"
        text: of class C {strength_words(slot)} (or any two craft with towing gear)
      - text: of class {slot} {strength_words(slot)}
  no_pass:
    replaces: true
    cases:
      - when: call.tide == "ebb" and call.movement == "arrival" and hull.length_oa_m > 140
        text: A note to the table forbids a ship longer than 140 m to berth on the ebb, yet its rows give tugs for it.
      - formula: null
  tide_words:
    cases:
      - {when: call.tide == "flood", text: on the flood}
      - {text: on the ebb}
  row_words:
    of: [ship]
    cases:
      - {when: ship == "high_sided", text: a high-sided ship}
      - {when: ship == "deep", text: a draught above 8 m}
      - {when: ship == "tanker", text: a tanker}
      - {text: a ship whose thruster is not counted}
  rows_words:
    text: '{join([row_words(ship) for ship in binding_rows(false, may_be_high_sided)], ", ")}'
  ship_words:
    replaces: true
    text: >-
      a ship {in_full(hull.length_oa_m)} m long {movement_words} {tide_words} (the strongest of the rows for
      {rows_words})
  why_readings_differ:
    replaces: true
    cases:
      - when: slots_in(length_bands[hull.length_oa_m].lower, binding_rows(false, may_be_high_sided)) == least
        text: A length of {hull.length_oa_m} m is printed in two bands of the table.
      - when: slots_in(length_bands[hull.length_oa_m].lower, binding_rows(false, is_high_sided)) == least
        text: The table does not say whether a ro-ro passenger ship is high-sided.
      - text: A bow thruster counts only above a certain power, which the paper shows only on a graph.

verdict_lists:
  outright:
    - when: call.berthing_side == "starboard"
      verdict: review
      message: Only the table for berthing port side to is printed, and it names no berth.
      settled_by: Ask the port for its table for berthing starboard side to.
    - when: call.tide == "ebb" and is_tanker and call.movement == "arrival"
      verdict: fail
      message: A tanker may berth only on the flood, whatever tugs are booked.
    - when: call.tide == "ebb" and is_tanker
      verdict: review
      message: The table gives no tugs for a tanker that departs on the ebb.
      settled_by: Ask the port which tugs this call needs.
    - when: call.tide == "ebb" and is_deep
      verdict: review
      message: On the ebb, the table gives no tugs for a draught above 8 m.
      settled_by: Ask the port to agree the call.

notes:
  - when: worked(matched_tugs) and required == ["C/WW"] and len(call.tugs) >= 2
    condition: true
    text: Two craft stand in for one tug of class C; their strength was not checked.

levers:
  - {vary: call.draught_m, when: given(call.draught_m)}

not_checked:
  - text: Berthing starboard side to
    clause: Reutskii et al., table 3
  - text: The least power at which a bow thruster counts
    clause: Reutskii et al., table 3

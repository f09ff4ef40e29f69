id: port.hong_kong
edition: 2023
title: Tugs at Hong Kong
source: The Complete Berthing Guidelines for Port of Hong Kong (17 May 2023)
clause: Reutskii et al., table 2
standing: paper
uses: [port/slots, port/paper]

tables:
  # The table's footnotes set a number of tugs only above 350 m.
  tug_slots:
    label: Tugs by length overall and draught, m
    keys: [length, draught]
    columns: [required, least]
    rows:
      - [x > 370,        x > 14,    [78tf/4413kW, 62tf/3677.5kW],   [78tf/4413kW, 62tf/3677.5kW]]
      - [350 < x <= 370, x > 14,    [62tf/3677.5kW, 62tf/3677.5kW], [62tf/3677.5kW, 62tf/3677.5kW]]
      - [x > 350,        x <= 14,   [62tf/3677.5kW],                [62tf/3677.5kW]]
      - [300 < x <= 350, x > 12.5,  [50tf/2647.8kW],                []]
      - [x <= 200,       any,       [35tf/1912.3kW],                []]
      - [200 < x <= 300, x <= 12.5, [38tf/2206.5kW],                []]

  second_grades:
    label: Rows for which a stronger grade is also printed
    keys: [slot]
    columns: [stronger]
    rows:
      - [50tf/2647.8kW, 52tf/2942kW]
      - [38tf/2206.5kW, 42tf/2353.6kW]

  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [78tf/4413kW,   null, 78,   4413]
      - [62tf/3677.5kW, null, 62,   3677.5]
      - [52tf/2942kW,   null, 52,   2942]
      - [50tf/2647.8kW, null, 50,   2647.8]
      - [42tf/2353.6kW, null, 42,   2353.6]
      - [38tf/2206.5kW, null, 38,   2206.5]
      - [35tf/1912.3kW, null, 35,   1912.3]
      - [any,           null, null, null]

steps:
  port_names:
    replaces: true
    formula: '["Hong Kong", "Гонконг", "HKHKG"]'
  russian_name:
    replaces: true
    formula: '"Гонконг"'
  table_inputs:
    replaces: true
    formula: "[hull.length_oa_m, draught]"
  graded_slots:
    label: Tugs that the table names for this ship
    detail: true
    formula: tug_slots[hull.length_oa_m, draught].required
  compulsory_slots:
    label: Tugs that the table makes compulsory
    detail: true
    formula: tug_slots[hull.length_oa_m, draught].least
  added_tugs:
    label: Stated tugs beyond the compulsory ones
    symbol: n_add
    standing: project
    detail: true
    formula: max(0, call.pilot_tug_count - len(compulsory_slots))
  added_grade:
    label: Grade of each further tug
    standing: project
    detail: true
    cases:
      - when: graded_slots[-1] in second_grades
        formula: second_grades[graded_slots[-1]].stronger
      - formula: graded_slots[-1]
  required:
    replaces: true
    cases:
      - when: given(call.pilot_tug_count)
        standing: project
        formula: compulsory_slots + repeat(added_grade, added_tugs)
      - formula: graded_slots
  least:
    replaces: true
    cases:
      - when: given(call.pilot_tug_count)
        standing: project
        formula: compulsory_slots + repeat("any", added_tugs)
      - formula: compulsory_slots

  no_pass:
    replaces: true
    cases:
      - when: given(call.pilot_tug_count)
        standing: project
        formula: null
      - text: >-
          The table grades tugs, but leaves their number to the pilot and to berth tables that the paper omits. Give
          that number as pilot_tug_count.
  stated_number_words:
    cases:
      - when: given(call.pilot_tug_count)
        text: ", for which the pilot or the berth sets {tugs_words(call.pilot_tug_count)}"
      - formula: '""'
  ship_words:
    replaces: true
    text: a ship {in_full(hull.length_oa_m)} m long with a draught of {in_full(draught)} m{stated_number_words}
  why_readings_differ:
    replaces: true
    cases:
      - when: not given(call.pilot_tug_count)
        text: For this ship the table names a grade of tug without saying that one must be taken.
      - when: added_grade != graded_slots[-1]
        text: The table prints two grades of tug for this ship, and only the stronger is certain to be enough.
      - text: The table does not say that every tug that the pilot or the berth sets must be of its grade.

verdict_lists:
  outright:
    - when: (hull.length_oa_m, draught) not in tug_slots
      verdict: review
      message: >-
        The table has a gap: no row covers a length of {in_full(hull.length_oa_m)} m with a draught of
        {in_full(draught)} m.
      settled_by: Ask the pilot which tugs the berth needs.

notes:
  - when: worked(required_tugs) and given(call.pilot_tug_count)
    condition: true
    text: >-
      The number of tugs that the pilot or the berth sets, {call.pilot_tug_count}, is the submitter's own statement. The
      berth's table may name stronger tugs.

not_checked:
  - text: The number of tugs that the berth's own table or the pilot sets, which is taken as given
    clause: Reutskii et al., table 2

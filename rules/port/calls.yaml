# What every port's rule shares: which calls are its own, and how a booking is judged.
#
# A port gives two demands. "Required" is enough on every reading of its table; "least" is what every reading asks for.
# Most ports state them as slots, and take this file through port/slots, which says what a port's file must define.
expects:
  lack_words: the words that say what the tugs lack
  least_within_reach: the most lenient reading can be met
  least_words: the words for the most lenient reading of the requirement
  required_tugs: tugs required
  required_words: the words for the tugs that are required
  terminals: {meaning: the table of the port's terminals, optional: true}
  tested_figures: the figure of each tug that the port tests, such as its pull

authority: port
standing: project
clause: reading of the ports' tables
uses: [port/names, port/other_calls]
runs_on: port_calls
for_each: {call: port_calls}
where: given(call.port) and fold(call.port) in spellings(port_names)

steps:
  # Each port replaces these two.
  port_names:
    hidden: true
    formula: "[]"
  table_inputs:
    hidden: true
    formula: "[]"
  # How a Russian message names the port: one of its port_names.
  russian_name:
    hidden: true
    formula: first(name for name in port_names)
  # A place that only an escort rule knows has no table of berthing tugs, so it does not count here.
  names_of_other_ports:
    hidden: true
    formula: '[other.value for other in across("port", "port_names")]'
  unknown_port_words:
    text: >-
      This call's berthing tugs were not checked, because no rule has a table for the port “{call.port}”. If the call is
      at {first(name for name in port_names)}, correct the name; otherwise ask its port which tugs it requires.

  terminal:
    label: Terminal of the port's table
    detail: true
    formula: >-
      first(row.terminal for row in terminals
            if fold(call.terminal) in [fold(spelling) for spelling in [row.terminal] + row.other_names])
  draught:
    label: Draught at the call
    symbol: d
    unit: m
    detail: true
    formula: assume(call.draught_m, hull.draught_m)
  has_bow_thruster:
    label: The ship has a bow thruster
    detail: true
    formula: machinery.bow_thruster_kw > 0
  for_movement:
    of: [pair]
    label: Tugs for this movement, of [arrival, departure]
    cases:
      - {when: call.movement == "arrival", formula: "pair[0]"}
      - {formula: "pair[1]"}

  # A port may replace these three with its own sentences.
  provenance:
    text: "{source}"
  no_pass:
    label: Why a full booking still needs a person
    detail: true
    formula: null
  why_readings_differ:
    text: The table can be read in more than one way for this ship.

  tugs_words:
    of: [count]
    cases:
      - {when: count == 1, text: 1 tug}
      - {when: 2 <= count <= 4, text: "{count} tugs"}
      - {text: {en: "{count} tugs", context: five or more}}
  shortfall_words:
    cases:
      - when: len(call.tugs) == 0
        text: No tugs are booked. Book {required_words}.
      - text: The port's table asks for {required_words}. {lack_words}

verdict_lists:
  # A port replaces this with the verdicts that it gives without looking at the tugs.
  outright: []
  # For a port with a table of `terminals`.
  other_terminal:
    - when: terminal == null
      verdict: review
      message: There is no table for the terminal “{call.terminal}”, only for {[row.terminal for row in terminals]}.
      settled_by: Correct the name, or ask the port what that terminal requires.

verdicts:
  - when: not known(table_inputs)
    verdict: incomplete
    missing: table_inputs
  - include: outright
  - include: figures
  - when: required_tugs > 0 and not given(call.tugs)
    show: met
    verdict: incomplete
    missing: call.tugs
    message: The tugs for this call are not stated. Book {required_words}, and list the booking in the file.
  - when: met and no_pass != null
    verdict: review
    message: The port's table is met ({required_words}), but that is not enough for a pass.
    settled_by: The port or the pilot must confirm the booking.
  - when: met
    verdict: pass
    message: "The port's table is met: it asks for {required_words}."
  - when: not least_within_reach
    verdict: fail
    message: "{shortfall_words}"
  - when: not known(tested_figures)
    verdict: incomplete
    missing: tested_figures
    message: The port's table asks for {required_words}. A booked tug lacks a figure that is needed to check this.
  - verdict: review
    message: "{shortfall_words} The most lenient reading, which asks for {least_words}, is met. {why_readings_differ}"
    settled_by: Complete the booking, or have the port confirm it as it stands.

notes:
  - when: worked(required_tugs) and no_pass != null
    text: "{no_pass}"
  - when: worked(required_tugs) and worked(draught) and not given(call.draught_m)
    condition: true
    text: The call states no draught, so the ship's draught of {in_full(draught)} m was taken.
  - text: "Source: {provenance}. The port's current text and the pilot prevail."

sheet:
  applies: The ship calls at {call.port}.

not_checked:
  - Changes to the port's rules since this edition
  - Tugs that the pilot or the harbour master adds for weather, current, ice or the berth
  - The tugs' type, certificates and availability

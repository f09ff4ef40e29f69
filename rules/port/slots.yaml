# For a port whose table gives slots, each to be filled by a different tug. A stronger tug may fill a weaker slot;
# two weak tugs never fill a strong one. The port's file replaces:
#
#   port_names     its name, other spellings and UN/LOCODE
#   table_inputs   the inputs without which its table cannot be read
#   required       the list of slots, strongest first
#
# and may also replace `grades`, `least`, `no_pass`, `why_readings_differ`, `provenance`, `russian_name` and the verdict
# list `outright`. Steps with no clause of their own cite the port's table.
uses: [port/calls, port/slot_charts]

tables:
  # A slot sets at most one of pull_above and pull_from.
  grades:
    label: What each slot asks of a tug, tf and kW
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [any, null, null, null]

steps:
  required:
    label: Slots that are enough on every reading
    detail: true
    formula: null
  least:
    label: Slots that every reading demands
    detail: true
    formula: required
  required_tugs:
    label: Tugs required
    symbol: n_req
    always: true
    sheet: value
    formula: len(required)
    because: for {ship_words}, the table asks for {required_words}
  required_slots:
    label: Slots required
    always: true
    formula: join(required, " + ") if required_tugs > 0 else "none"
  least_tugs:
    label: Tugs on the most lenient reading
    symbol: n_min
    always: true
    formula: len(least)
  least_slots:
    label: Slots on the most lenient reading
    always: true
    formula: join(least, " + ") if least_tugs > 0 else "none"

  grade:
    of: [slot]
    label: What the slot asks of a tug
    hidden: true
    formula: first(row for row in grades if row.slot == slot)
  tests_pull:
    of: [slot]
    label: The slot sets a bollard pull
    hidden: true
    formula: grade(slot).pull_above != null or grade(slot).pull_from != null
  tests_power:
    of: [slot]
    label: The slot sets a power
    hidden: true
    formula: grade(slot).power_from != null
  has_pull:
    of: [tug, slot]
    label: The tug's pull is enough for the slot
    cases:
      - {when: grade(slot).pull_above != null, formula: tug.bollard_pull_tf > grade(slot).pull_above}
      - {when: grade(slot).pull_from != null, formula: tug.bollard_pull_tf >= grade(slot).pull_from}
      - {formula: true}
  has_power:
    of: [tug, slot]
    label: The tug's power is enough for the slot
    cases:
      - {when: tests_power(slot), formula: tug.power_kw >= grade(slot).power_from}
      - {formula: true}
  fills:
    of: [tug, slot]
    label: The tug can fill the slot
    formula: has_pull(tug, slot) and has_power(tug, slot)

  placing_in:
    of: [slots]
    hidden: true
    formula: matching.assign([[known(fills(tug, slot)) and fills(tug, slot) for tug in call.tugs] for slot in slots])
  # As above, but a figure that is not given is taken to be high enough.
  hopeful_placing_in:
    of: [slots]
    hidden: true
    formula: matching.assign([[not known(fills(tug, slot)) or fills(tug, slot) for tug in call.tugs] for slot in slots])
  placing:
    label: The tug in each required slot, counted from 0
    detail: true
    needs: call.tugs
    formula: placing_in(required)
  matched_tugs:
    label: Booked tugs that count
    symbol: n
    clause: &own_reading reading of the ports' tables
    standing: project
    sheet: value
    formula: len(present(placing))
    because: "{matching_words}"
  filled_slots:
    label: Booked tugs that count
    symbol: n
    clause: *own_reading
    standing: project
    detail: true
    sheet: omit
    formula: matched_tugs if required_tugs > 0 else 0
  hopeful_placing:
    label: The tug in each slot of the lenient reading, if every figure not given were high enough
    detail: true
    formula: hopeful_placing_in(least)
  least_within_reach:
    label: The most lenient reading can be met
    clause: *own_reading
    standing: project
    detail: true
    sheet: value
    formula: len(present(hopeful_placing)) >= least_tugs
    because: it asks for {least_words}
  pull_is_tested:
    label: Some slot sets a bollard pull
    hidden: true
    formula: any(tests_pull(slot) for slot in required + least)
  power_is_tested:
    label: Some slot sets a power
    hidden: true
    formula: any(tests_power(slot) for slot in required + least)
  tested_figures:
    label: The tugs' figures that the slots test
    hidden: true
    formula: >-
      [tug.bollard_pull_tf for tug in call.tugs if pull_is_tested]
      + [tug.power_kw for tug in call.tugs if power_is_tested]

  pull_words:
    of: [slot]
    cases:
      - when: grade(slot).pull_above != null
        text: a bollard pull above {in_full(grade(slot).pull_above)} tf
      - text: a bollard pull of at least {in_full(grade(slot).pull_from)} tf
  power_words:
    of: [slot]
    text: a power of at least {in_full(grade(slot).power_from)} kW
  strength_words:
    of: [slot]
    cases:
      - when: tests_pull(slot) and tests_power(slot)
        text: with {pull_words(slot)} and {power_words(slot)}
      - {when: tests_pull(slot), text: "with {pull_words(slot)}"}
      - {when: tests_power(slot), text: "with {power_words(slot)}"}
      - {text: of unspecified strength}
  slot_words:
    of: [slot]
    text: "{strength_words(slot)}"
  like_slots_words:
    of: [slot, slots]
    text: "{tugs_words(len([each for each in slots if each == slot]))} {slot_words(slot)}"
  slots_words:
    of: [slots]
    cases:
      - {when: len(slots) == 0, text: no tug}
      - text: '{join([like_slots_words(slot, slots) for slot in distinct(slots)], " and ")}'
  # A port replaces this with the facts by which its table was read.
  ship_words: {text: this ship}
  required_words: {text: "{slots_words(required)}"}
  least_words: {text: "{slots_words(least)}"}
  tug_name:
    of: [index]
    cases:
      - when: given(call.tugs[index].name)
        text: “{call.tugs[index].name}”
      - {text: "tug {index + 1}"}
  match_words:
    of: [slot, index]
    cases:
      - when: not (tests_pull(slot) or tests_power(slot))
        text: "{tug_name(index)} counts"
      - text: "{tug_name(index)} serves as the tug {slot_words(slot)}"
  matching_words:
    cases:
      - when: present(placing) == []
        text: no booked tug counts towards the table
      - text: '{join([match_words(slot, index) for slot, index in zip(required, placing) if index != null], "; ")}'
  lack_words:
    text: The booking lacks {slots_words([slot for slot, tug in zip(required, placing) if tug == null])}.

require: filled_slots >= required_tugs

sheet:
  requirement: >-
    For each tug that the port's table asks for, a different tug of at least that strength must be booked. Two weak tugs
    do not count as one strong tug.
  main: [required_tugs, matched_tugs, least_within_reach]
  columns: [required_tugs, matched_tugs]

verdict_lists:
  figures:
    - needs: [required_tugs, required_slots, least_tugs, least_slots]
    - {when: given(call.tugs), needs: matched_tugs}

notes:
  - when: worked(required_tugs) and any(not (tests_pull(slot) or tests_power(slot)) for slot in required)
    condition: true
    text: Where the table sets no pull or power, the strength of the tug was not checked.

levers:
  - vary: "[tug.bollard_pull_tf for index, tug in numbered(call.tugs) if index not in present(placing)]"
    when: worked(matched_tugs) and no_pass == null and pull_is_tested
  - vary: "[tug.power_kw for index, tug in numbered(call.tugs) if index not in present(placing)]"
    when: worked(matched_tugs) and no_pass == null and power_is_tested

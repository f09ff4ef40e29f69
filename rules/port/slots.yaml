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
    label: {en: "What each slot asks of a tug, tf and kW", ru: "Требования позиций к буксиру, тс и кВт"}
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [any, null, null, null]

steps:
  required:
    label: {en: Slots that are enough on every reading, ru: "Позиции, достаточные при любом прочтении"}
    detail: true
    formula: null
  least:
    label: {en: Slots that every reading demands, ru: Позиции при самом мягком прочтении}
    detail: true
    formula: required
  required_tugs:
    label: {en: Tugs required, ru: Требуемое число буксиров}
    symbol: n_req
    always: true
    sheet: value
    formula: len(required)
    because:
      en: for {ship_words}, the table asks for {required_words}
      ru: "по таблице нужно заказать {required_words} ({ship_words})"
  required_slots:
    label: {en: Slots required, ru: Требуемый состав}
    always: true
    formula: join(required, " + ") if required_tugs > 0 else "none"
  least_tugs:
    label: {en: Tugs on the most lenient reading, ru: Число буксиров при самом мягком прочтении}
    symbol: n_min
    always: true
    formula: len(least)
  least_slots:
    label: {en: Slots on the most lenient reading, ru: Состав при самом мягком прочтении}
    always: true
    formula: join(least, " + ") if least_tugs > 0 else "none"

  grade:
    of: [slot]
    label: {en: What the slot asks of a tug, ru: Требования позиции к буксиру}
    hidden: true
    formula: first(row for row in grades if row.slot == slot)
  tests_pull:
    of: [slot]
    label: {en: The slot sets a bollard pull, ru: Позиция нормирует тягу}
    hidden: true
    formula: grade(slot).pull_above != null or grade(slot).pull_from != null
  tests_power:
    of: [slot]
    label: {en: The slot sets a power, ru: Позиция нормирует мощность}
    hidden: true
    formula: grade(slot).power_from != null
  has_pull:
    of: [tug, slot]
    label: {en: The tug's pull is enough for the slot, ru: Тяга буксира достаточна для позиции}
    cases:
      - {when: grade(slot).pull_above != null, formula: tug.bollard_pull_tf > grade(slot).pull_above}
      - {when: grade(slot).pull_from != null, formula: tug.bollard_pull_tf >= grade(slot).pull_from}
      - {formula: true}
  has_power:
    of: [tug, slot]
    label: {en: The tug's power is enough for the slot, ru: Мощность буксира достаточна для позиции}
    cases:
      - {when: tests_power(slot), formula: tug.power_kw >= grade(slot).power_from}
      - {formula: true}
  fills:
    of: [tug, slot]
    label: {en: The tug can fill the slot, ru: Буксир может занять позицию}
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
    label: {en: "The tug in each required slot, counted from 0", ru: "Буксир на каждой требуемой позиции, счёт с 0"}
    detail: true
    needs: call.tugs
    formula: placing_in(required)
  matched_tugs:
    label: {en: Booked tugs that count, ru: Засчитано заказанных буксиров}
    symbol: n
    clause: &own_reading {en: reading of the ports' tables, ru: порядок применения таблиц портов}
    standing: project
    sheet: value
    formula: len(present(placing))
    because: "{matching_words}"
  filled_slots:
    label: {en: Booked tugs that count, ru: Засчитано заказанных буксиров}
    symbol: n
    clause: *own_reading
    standing: project
    detail: true
    sheet: omit
    formula: matched_tugs if required_tugs > 0 else 0
  hopeful_placing:
    label:
      en: The tug in each slot of the lenient reading, if every figure not given were high enough
      ru: Буксир на каждой позиции мягкого прочтения, если все неуказанные характеристики достаточны
    detail: true
    formula: hopeful_placing_in(least)
  least_within_reach:
    label: {en: The most lenient reading can be met, ru: Самое мягкое прочтение может быть соблюдено}
    clause: *own_reading
    standing: project
    detail: true
    sheet: value
    formula: len(present(hopeful_placing)) >= least_tugs
    because: {en: "it asks for {least_words}", ru: "по нему нужно заказать {least_words}"}
  pull_is_tested:
    label: {en: Some slot sets a bollard pull, ru: Есть позиция с нормируемой тягой}
    hidden: true
    formula: any(tests_pull(slot) for slot in required + least)
  power_is_tested:
    label: {en: Some slot sets a power, ru: Есть позиция с нормируемой мощностью}
    hidden: true
    formula: any(tests_power(slot) for slot in required + least)
  tested_figures:
    label: {en: The tugs' figures that the slots test, ru: Проверяемые характеристики буксиров}
    hidden: true
    formula: >-
      [tug.bollard_pull_tf for tug in call.tugs if pull_is_tested]
      + [tug.power_kw for tug in call.tugs if power_is_tested]

  pull_words:
    of: [slot]
    cases:
      - when: grade(slot).pull_above != null
        text:
          en: a bollard pull above {in_full(grade(slot).pull_above)} tf
          ru: тягой более {in_full(grade(slot).pull_above)} тс
      - text:
          en: a bollard pull of at least {in_full(grade(slot).pull_from)} tf
          ru: тягой не менее {in_full(grade(slot).pull_from)} тс
  power_words:
    of: [slot]
    text:
      en: a power of at least {in_full(grade(slot).power_from)} kW
      ru: мощностью не менее {in_full(grade(slot).power_from)} кВт
  strength_words:
    of: [slot]
    cases:
      - when: tests_pull(slot) and tests_power(slot)
        text:
          en: with {pull_words(slot)} and {power_words(slot)}
          ru: "{pull_words(slot)} и {power_words(slot)}"
      - {when: tests_pull(slot), text: {en: "with {pull_words(slot)}", ru: "{pull_words(slot)}"}}
      - {when: tests_power(slot), text: {en: "with {power_words(slot)}", ru: "{power_words(slot)}"}}
      - {text: {en: of unspecified strength, ru: без заданной тяги}}
  slot_words:
    of: [slot]
    text: "{strength_words(slot)}"
  like_slots_words:
    of: [slot, slots]
    text: "{tugs_words(len([each for each in slots if each == slot]))} {slot_words(slot)}"
  slots_words:
    of: [slots]
    cases:
      - {when: len(slots) == 0, text: {en: no tug, ru: без буксиров}}
      - text:
          en: '{join([like_slots_words(slot, slots) for slot in distinct(slots)], " and ")}'
          ru: '{join([like_slots_words(slot, slots) for slot in distinct(slots)], " и ")}'
  # A port replaces this with the facts by which its table was read.
  ship_words: {text: {en: this ship, ru: это судно}}
  required_words: {text: "{slots_words(required)}"}
  least_words: {text: "{slots_words(least)}"}
  tug_name:
    of: [index]
    cases:
      - when: given(call.tugs[index].name)
        text: {en: "“{call.tugs[index].name}”", ru: "«{call.tugs[index].name}»"}
      - {text: {en: "tug {index + 1}", ru: "буксир {index + 1}"}}
  match_words:
    of: [slot, index]
    cases:
      - when: not (tests_pull(slot) or tests_power(slot))
        text: {en: "{tug_name(index)} counts", ru: "{tug_name(index)} засчитан"}
      - text:
          en: "{tug_name(index)} serves as the tug {slot_words(slot)}"
          ru: "{tug_name(index)} засчитан как буксир {slot_words(slot)}"
  matching_words:
    cases:
      - when: present(placing) == []
        text: {en: no booked tug counts towards the table, ru: ни один буксир не засчитан}
      - text: '{join([match_words(slot, index) for slot, index in zip(required, placing) if index != null], "; ")}'
  lack_words:
    text:
      en: The booking lacks {slots_words([slot for slot, tug in zip(required, placing) if tug == null])}.
      ru: Остаётся заказать {slots_words([slot for slot, tug in zip(required, placing) if tug == null])}.

require: filled_slots >= required_tugs

sheet:
  requirement:
    en: >-
      For each tug that the port's table asks for, a different tug of at least that strength must be booked. Two weak
      tugs do not count as one strong tug.
    ru: >-
      На каждый буксир из таблицы порта должен быть заказан отдельный буксир не слабее указанного. Два слабых буксира не
      заменяют один сильный.
  main: [required_tugs, matched_tugs, least_within_reach]
  columns: [required_tugs, matched_tugs]

verdict_lists:
  figures:
    - needs: [required_tugs, required_slots, least_tugs, least_slots]
    - {when: given(call.tugs), needs: matched_tugs}

notes:
  - when: worked(required_tugs) and any(not (tests_pull(slot) or tests_power(slot)) for slot in required)
    condition: true
    text:
      en: Where the table sets no pull or power, the strength of the tug was not checked.
      ru: Там, где таблица не задаёт тягу или мощность, достаточность буксира не проверялась.

levers:
  - vary: "[tug.bollard_pull_tf for index, tug in numbered(call.tugs) if index not in present(placing)]"
    when: worked(matched_tugs) and no_pass == null and pull_is_tested
  - vary: "[tug.power_kw for index, tug in numbered(call.tugs) if index not in present(placing)]"
    when: worked(matched_tugs) and no_pass == null and power_is_tested

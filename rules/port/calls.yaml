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
clause: {en: reading of the ports' tables, ru: порядок применения таблиц портов}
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
    text:
      en: >-
        This call's berthing tugs were not checked, because no rule has a table for the port “{call.port}”. If the
        call is at {first(name for name in port_names)}, correct the name; otherwise ask its port which tugs it
        requires.
      ru: >-
        Швартовные буксиры этого захода не проверены: для порта «{call.port}» нет таблицы. Если это {russian_name},
        исправьте название; иначе запросите требования к буксирам у порта захода.

  terminal:
    label: {en: Terminal of the port's table, ru: Терминал по таблице порта}
    detail: true
    formula: >-
      first(row.terminal for row in terminals
            if fold(call.terminal) in [fold(spelling) for spelling in [row.terminal] + row.other_names])
  draught:
    label: {en: Draught at the call, ru: Осадка при заходе}
    symbol: d
    unit: m
    detail: true
    formula: assume(call.draught_m, hull.draught_m)
  has_bow_thruster:
    label: {en: The ship has a bow thruster, ru: Судно имеет носовое подруливающее устройство}
    detail: true
    formula: machinery.bow_thruster_kw > 0
  for_movement:
    of: [pair]
    label: {en: "Tugs for this movement, of [arrival, departure]", ru: "Число буксиров из пары [подход, отход]"}
    cases:
      - {when: call.movement == "arrival", formula: "pair[0]"}
      - {formula: "pair[1]"}

  # A port may replace these three with its own sentences.
  provenance:
    text: "{source}"
  no_pass:
    label: {en: Why a full booking still needs a person, ru: Почему и полный состав требует решения}
    detail: true
    formula: null
  why_readings_differ:
    text:
      en: The table can be read in more than one way for this ship.
      ru: Для этого судна таблица допускает разные прочтения.

  tugs_words:
    of: [count]
    cases:
      - {when: count == 1, text: {en: 1 tug, ru: 1 буксир}}
      - {when: 2 <= count <= 4, text: {en: "{count} tugs", ru: "{count} буксира"}}
      - {text: {en: "{count} tugs", ru: "{count} буксиров"}}
  shortfall_words:
    cases:
      - when: len(call.tugs) == 0
        text:
          en: No tugs are booked. Book {required_words}.
          ru: Буксиры не заказаны. Закажите {required_words}.
      - text:
          en: The port's table asks for {required_words}. {lack_words}
          ru: По таблице порта нужно заказать {required_words}. {lack_words}

verdict_lists:
  # A port replaces this with the verdicts that it gives without looking at the tugs.
  outright: []
  # For a port with a table of `terminals`.
  other_terminal:
    - when: terminal == null
      verdict: review
      message:
        en: There is no table for the terminal “{call.terminal}”, only for {[row.terminal for row in terminals]}.
        ru: "Для терминала «{call.terminal}» таблицы нет; известные значения: {[row.terminal for row in terminals]}."
      settled_by:
        en: Correct the name, or ask the port what that terminal requires.
        ru: Исправьте название или запросите требования у порта.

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
    message:
      en: The tugs for this call are not stated. Book {required_words}, and list the booking in the file.
      ru: Буксиры для этого захода не указаны. Закажите {required_words} и внесите заказ в файл.
  - when: met and no_pass != null
    verdict: review
    message:
      en: The port's table is met ({required_words}), but that is not enough for a pass.
      ru: Требование таблицы выполнено ({required_words}), но для вывода о соответствии этого мало.
    settled_by:
      en: The port or the pilot must confirm the booking.
      ru: Состав буксиров должен подтвердить порт или лоцман.
  - when: met
    verdict: pass
    message:
      en: "The port's table is met: it asks for {required_words}."
      ru: "Требование порта выполнено: {required_words}."
  - when: not least_within_reach
    verdict: fail
    message: "{shortfall_words}"
  - when: not known(tested_figures)
    verdict: incomplete
    missing: tested_figures
    message:
      en: The port's table asks for {required_words}. A booked tug lacks a figure that is needed to check this.
      ru: По таблице порта нужно заказать {required_words}. Для проверки не хватает характеристик заказанных буксиров.
  - verdict: review
    message:
      en: >-
        {shortfall_words} The most lenient reading, which asks for {least_words}, is met. {why_readings_differ}
      ru: >-
        {shortfall_words} Самое мягкое прочтение ({least_words}) соблюдено. {why_readings_differ}
    settled_by:
      en: Complete the booking, or have the port confirm it as it stands.
      ru: Дополните заказ или согласуйте его с портом.

notes:
  - when: worked(required_tugs) and no_pass != null
    text: "{no_pass}"
  - when: worked(required_tugs) and worked(draught) and not given(call.draught_m)
    condition: true
    text:
      en: The call states no draught, so the ship's draught of {in_full(draught)} m was taken.
      ru: Осадка при заходе не указана, поэтому принята осадка судна {in_full(draught)} м.
  - text:
      en: "Source: {provenance}. The port's current text and the pilot prevail."
      ru: "Источник: {provenance}. Действующие правила порта и решение лоцмана имеют приоритет."

sheet:
  applies: {en: "The ship calls at {call.port}.", ru: "Судно заходит в порт {call.port}."}

not_checked:
  - {en: Changes to the port's rules since this edition, ru: Изменения правил порта после этой редакции}
  - en: Tugs that the pilot or the harbour master adds for weather, current, ice or the berth
    ru: Буксиры, назначаемые лоцманом или капитаном порта по погоде, течению, льду или условиям причала
  - {en: "The tugs' type, certificates and availability", ru: "Тип, свидетельства и готовность буксиров"}

id: port.gothenburg_escort
edition: 2021
authority: port
title: {en: Tanker escort at Gothenburg, ru: Эскортирование танкеров в порту Гётеборг}
source:
  en: Swedish Maritime Administration, Pilot Area Gothenburg, Tug Regulations (30 January 2021)
  ru: Морская администрация Швеции, лоцманский район Гётеборг, Правила буксирного обеспечения (30 января 2021)
clause: {en: "Tug Regulations, escort of tankers", ru: "Правила буксирного обеспечения, эскортирование танкеров"}
standing: text
uses: [port/escort_count]

steps:
  escort_places:
    hidden: true
    formula: step_of("port.gothenburg", "port_names")
  place_words: {text: {en: Gothenburg, ru: Гётеборг}}
  required:
    label: {en: Escort tugs required, ru: Требуемое число эскортных буксиров}
    symbol: n_req
    formula: 1
    because: {en: "the ship is a tanker over 30,000 dwt", ru: судно — танкер дедвейтом более 30 000 т}
  least:
    label: {en: Escort tugs on the most lenient reading, ru: Число эскортных буксиров при самом мягком прочтении}
    symbol: n_min
    formula: required
  contents_words:
    cases:
      - when: call.tank_contents == "ballast"
        text:
          en: its empty tanks are not gas-free after a cargo with a flashpoint below 60 °C
          ru: его пустые танки не дегазированы после груза с температурой вспышки ниже 60 °C
      - text: {en: it carries cargo, ru: на борту есть груз}

verdict_lists:
  scope:
    - include: ask_for_deadweight
    - when: hull.deadweight_t <= 30000
      verdict: not_applicable
      message:
        en: The port asks for an escort only for tankers over 30,000 dwt.
        ru: Порт требует эскорта только для танкеров дедвейтом более 30 000 т.
    - include: ask_for_tank_contents
    - when: call.tank_contents == "gas_free"
      verdict: not_applicable
      message:
        en: A tanker whose tanks are gas-free needs no escort.
        ru: Танкеру с дегазированными танками эскорт не требуется.
    - when: call.tank_contents == "ballast" and not given(call.flashpoint_c)
      verdict: incomplete
      missing: call.flashpoint_c
    - when: call.tank_contents == "ballast" and call.flashpoint_c >= 60
      verdict: not_applicable
      message:
        en: A tanker in ballast needs no escort when its last cargo had a flashpoint of 60 °C or more.
        ru: Танкеру в балласте эскорт не требуется, если температура вспышки последнего груза не ниже 60 °C.

notes:
  - when: worked(required)
    condition: true
    text:
      en: The source sets no strength for the escort tug, so its strength was not checked.
      ru: Источник не задаёт тягу эскортного буксира, поэтому её достаточность не проверялась.
  - when: worked(required) and is_gas_ship
    text:
      en: A gas carrier is counted as a tanker, which is this project's own reading.
      ru: Газовоз отнесён к танкерам; это собственное толкование проекта.

sheet:
  requirement:
    en: A tanker over 30,000 dwt must have an escort tug.
    ru: Танкер дедвейтом более 30 000 т должен сопровождать эскортный буксир.
  applies:
    en: The ship has a deadweight of {in_full(hull.deadweight_t)} t, and {contents_words}.
    ru: Дедвейт судна {in_full(hull.deadweight_t)} т, и {contents_words}.

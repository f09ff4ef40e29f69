id: port.puget_sound
edition: 2020
authority: statutory
title: {en: Tanker escort in Puget Sound, ru: Эскортирование танкеров в заливе Пьюджет-Саунд}
source:
  en: Revised Code of Washington 88.16.190(1) and (2) (2020)
  ru: Свод законов штата Вашингтон, 88.16.190(1) и (2) (2020)
clause: 88.16.190(2)(a)
standing: text
uses: [port/escorts, port/escort_bars, port/us_units]

steps:
  rosario_places:
    hidden: true
    formula: '["Anacortes", "Bellingham"]'
  # The pilotage board's own rule for small tankers is believed to reach these, whichever way the ship comes.
  northern_places:
    hidden: true
    formula: '["Ferndale", "Cherry Point"]'
  escort_places:
    hidden: true
    formula: '["Puget Sound", "Seattle", "Tacoma", "Сиэтл", "USSEA", "USTIW"] + rosario_places + northern_places'
  place_words: {text: {en: Puget Sound, ru: залив Пьюджет-Саунд}}
  horsepower:
    label: {en: One horsepower, ru: Одна британская лошадиная сила}
    unit: kW
    clause: {en: conversion of units, ru: перевод единиц}
    detail: true
    sheet: inline
    formula: 0.74569987

  # The statute says "deadweight tons", which may be metric or long. Metric tons ask for more, so `required` takes them.
  deadweight_long:
    label: {en: Deadweight in long tons, ru: Дедвейт в длинных тоннах}
    symbol: DWT_l
    unit: long tons
    detail: true
    formula: hull.deadweight_t / long_ton
  largest_tanker: {hidden: true, formula: 125000}
  large_tanker: {hidden: true, formula: 40000}
  smallest_tanker: {hidden: true, formula: 5000}
  share_of_deadweight: {hidden: true, formula: 0.05}
  is_small:
    hidden: true
    formula: hull.deadweight_t < large_tanker
  enters_rosario_strait:
    hidden: true
    formula: fold(call.port) in spellings(rosario_places) or call.rosario_strait
  required:
    label: {en: Shaft power required, ru: Требуемая мощность на валах}
    symbol: P_req
    unit: hp
    cases:
      - when: is_small
        clause: 88.16.190(2)(a)(ii)
        formula: 2000
        because:
          en: the tanker is under 40,000 dwt and enters Rosario Strait or the waters east of it
          ru: танкер дедвейтом менее 40 000 т идёт через пролив Росарио или воды к востоку от него
      - clause: 88.16.190(2)(a)(i)
        formula: share_of_deadweight * hull.deadweight_t
        because: {en: "the tanker is of 40,000 to 125,000 dwt", ru: дедвейт танкера от 40 000 до 125 000 т}
  least:
    label: {en: Shaft power if the statute means long tons, ru: "Мощность на валах, если в законе длинные тонны"}
    symbol: P_min
    unit: hp
    cases:
      - {when: deadweight_long >= large_tanker, formula: share_of_deadweight * deadweight_long}
      - {when: is_small and deadweight_long >= smallest_tanker, formula: required}
      - {formula: 0}

  shaft_share: {hidden: true, formula: 0.9}
  sure_figure:
    of: [tug]
    label: {en: Shaft power of the tug, ru: Мощность буксира на валах}
    symbol: P_tug
    unit: hp
    cases:
      - when: given(tug.shaft_power_kw)
        formula: tug.shaft_power_kw / horsepower
      - standing: project
        formula: shaft_share * tug.power_kw / horsepower
        because:
          en: no shaft power is given, so a tenth of the engine power is taken as lost
          ru: мощность на валах не указана, поэтому десятая часть мощности двигателей отнесена к потерям
  best_figure:
    of: [tug]
    hidden: true
    formula: (tug.shaft_power_kw if given(tug.shaft_power_kw) else tug.power_kw) / horsepower
  booked:
    replaces: true
    label: {en: Shaft power of the escort tugs, ru: Мощность эскортных буксиров на валах}
    symbol: P
    unit: hp

  # The figures are rounded to the safe side, so that a booking made from the message is enough.
  required_words:
    text:
      en: >-
        escort tugs with a total shaft power of at least {in_full(ceil(required))} hp
        ({in_full(ceil(required * horsepower))} kW at the shafts, or
        {in_full(ceil(required * horsepower / shaft_share))} kW of engine power)
      ru: >-
        эскортные буксиры суммарной мощностью на валах не менее {in_full(ceil(required))} брит. л. с.
        ({in_full(ceil(required * horsepower))} кВт на валах или
        {in_full(ceil(required * horsepower / shaft_share))} кВт мощности двигателей)
  least_words: {text: {en: "{in_full(ceil(least))} hp", ru: "{in_full(ceil(least))} л. с. (брит.)"}}
  booked_words:
    text:
      en: a shaft power of {in_full(floor(booked))} hp
      ru: мощность на валах {in_full(floor(booked))} л. с. (брит.)
  no_pass:
    replaces: true
    cases:
      - when: is_small
        text:
          en: >-
            No escort of a tanker under 40,000 dwt passes without a person. The pilotage board had to make its own rule
            for these ships by the end of 2025 (RCW 88.16.260), which may ask for more and is not established here.
          ru: >-
            Эскорт танкера дедвейтом менее 40 000 т всегда требует решения проверяющего. Лоцманский совет должен был до
            конца 2025 г. принять для них своё правило (88.16.260); оно может быть строже и здесь не установлено.
      - formula: null
  long_tons_words:
    text:
      en: If the statute means long tons, it asks for only {least_words}.
      ru: Если в законе имеются в виду длинные тонны, достаточно {least_words}.
  losses_words:
    text:
      en: Only 90 % of the engine power is counted for a tug with no shaft_power_kw, so giving that figure may help.
      ru: Для буксира без shaft_power_kw засчитано лишь 90 % мощности двигателей; возможно, стоит указать это поле.
  why_readings_differ:
    replaces: true
    text: '{join(([long_tons_words] if least < required else []) + ([losses_words] if best > booked else []), " ")}'

verdict_lists:
  scope:
    - when: is_gas_ship
      verdict: review
      message:
        en: The pilotage board is believed to treat large gas carriers as oil tankers; this is unconfirmed.
        ru: По неподтверждённым сведениям, лоцманский совет приравнивает крупные газовозы к нефтяным танкерам.
      settled_by: &ask_the_board
        en: Ask the pilotage board which escort this transit needs.
        ru: Запросите у лоцманского совета, какой эскорт нужен на этом переходе.
    - include: ask_for_deadweight
    - when: deadweight_long > largest_tanker and not call.escort_waiver
      verdict: fail
      message:
        en: >-
          An oil tanker over 125,000 dwt may not enter these waters, laden or not, unless the Coast Guard allows it
          (88.16.190(1)). No booking of tugs would pass. If the ship has that leave, set escort_waiver.
        ru: >-
          Нефтяному танкеру дедвейтом более 125 000 т, с грузом или без, вход в эти воды без разрешения Береговой охраны
          запрещён (88.16.190(1)), какие бы буксиры ни были заказаны. Если разрешение есть, укажите escort_waiver.
    - when: hull.deadweight_t > largest_tanker
      verdict: review
      message:
        en: >-
          An oil tanker over 125,000 deadweight tons may enter these waters only if the Coast Guard allows it
          (88.16.190(1)). This ship's deadweight is {in_full(hull.deadweight_t)} t, or
          {in_full(round(deadweight_long))} long tons, and the statute does not say which ton it means.
        ru: >-
          Нефтяной танкер дедвейтом более 125 000 тонн может войти в эти воды только с разрешения Береговой охраны
          (88.16.190(1)). Дедвейт судна {in_full(hull.deadweight_t)} т, или {in_full(round(deadweight_long))} длинных
          тонн; какие тонны имеются в виду, закон не говорит.
      settled_by:
        en: A reviewer must see the Coast Guard's leave or the authority's ruling, and the escort that it sets.
        ru: Проверяющий должен рассмотреть разрешение Береговой охраны или решение властей и назначенный ими эскорт.
    - when: hull.deadweight_t < smallest_tanker
      verdict: not_applicable
      message:
        en: The statute asks for no escort for a tanker under 5,000 dwt.
        ru: Закон не требует эскорта для танкеров дедвейтом менее 5000 т.
    - include: ask_for_tank_contents
    - when: call.tank_contents in ["ballast", "gas_free"]
      verdict: not_applicable
      message:
        en: A tanker in ballast needs no escort (88.16.190(2)(b)).
        ru: Танкеру в балласте эскорт не требуется (88.16.190(2)(b)).
    - when: call.tank_contents == "other"
      verdict: review
      message:
        en: The tanker carries a cargo other than oil, and it is not established here whether that needs an escort.
        ru: Танкер везёт не нефть, а иной груз; нужен ли при этом эскорт, здесь не установлено.
      settled_by: *ask_the_board
    - {when: is_small and not known(enters_rosario_strait), verdict: incomplete, missing: call.rosario_strait}
    - when: is_small and not enters_rosario_strait and fold(call.port) in spellings(northern_places)
      verdict: review
      message:
        en: >-
          The statute asks for no escort on this route, but the pilotage board's own rule for tankers under 40,000 dwt
          is believed to reach {call.port}; this is unconfirmed.
        ru: >-
          Закон не требует эскорта на этом пути, но, по неподтверждённым сведениям, правило лоцманского совета для
          танкеров дедвейтом менее 40 000 т действует и в порту {call.port}.
      settled_by: *ask_the_board
    - when: is_small and not enters_rosario_strait
      verdict: not_applicable
      message:
        en: A tanker under 40,000 dwt needs an escort only in Rosario Strait and the connected waterways east of it.
        ru: Танкеру дедвейтом менее 40 000 т эскорт нужен только в проливе Росарио и связанных водах к востоку от него.

notes:
  - when: verdict == "pass" and any(not given(tug.shaft_power_kw) and given(tug.power_kw) for tug in escort_tugs)
    text:
      en: Where a tug's shaft power is not given, it was taken as 90 % of the engine power.
      ru: Если мощность буксира на валах не указана, она принята равной 90 % мощности двигателей.
  - when: worked(required) and is_small and fold(call.port) in spellings(rosario_places)
    text:
      en: A call at {call.port} is always taken to enter Rosario Strait or the waterways east of it.
      ru: Заход в порт {call.port} всегда считается переходом через пролив Росарио или воды к востоку от него.
  - when: worked(required) and is_small
    text:
      en: A vessel of this size that provides bunkers is exempt. If this ship does, set escort_waiver.
      ru: Бункеровщик такого размера от эскорта освобождён. Если это бункеровщик, укажите escort_waiver.

not_checked:
  - en: The federal rule on two escorts, which is believed to reach only single-hull tankers here
    ru: Федеральное правило о двух эскортных судах, которое здесь, по-видимому, касается лишь однокорпусных танкеров

sheet:
  requirement:
    en: The escort tugs together must have the shaft horsepower that the statute sets for the tanker's deadweight.
    ru: Эскортные буксиры вместе должны иметь мощность на валах, которую закон устанавливает по дедвейту танкера.
  clause: 88.16.190(2)(a)
  applies:
    en: The ship is an oil tanker in the waters east of the line from Discovery Island light to New Dungeness light.
    ru: Судно — нефтяной танкер в водах к востоку от линии между маяками острова Дискавери и Нью-Данджнесс.
  symbols: {hull.deadweight_t: DWT, shaft_power_kw: P_shaft, power_kw: P_eng}

levers:
  - vary: "[tug.shaft_power_kw for tug in escort_tugs if given(tug.shaft_power_kw)]"
    when: worked(booked) and no_pass == null
  - vary: "[tug.power_kw for tug in escort_tugs if not given(tug.shaft_power_kw)]"
    when: worked(booked) and no_pass == null

charts:
  - title: {en: Shaft power booked and required, ru: Заказанная и требуемая мощность на валах}
    when: worked(booked) and bar_parts != []
    x: {label: {en: Tugs, ru: Буксиры}}
    y: {label: {en: Power, ru: Мощность}, unit: hp, low: 0}
    series:
      - {kind: bars, for_each: {part: bar_parts}, label: "{part.caption}", x: "[bar_name]", low: part.low, y: part.high}
      - {kind: hline, label: {en: Required, ru: Требуется}, y: required, style: bold, tone: verdict}

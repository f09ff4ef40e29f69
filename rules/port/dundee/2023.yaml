id: port.dundee
edition: 2023
title: {en: Tugs at Dundee, ru: Буксиры в порту Данди}
source:
  en: Forth Ports, Dundee Marine Guidelines (2023) and Towage Guidelines (2020)
  ru: Forth Ports, Морское руководство порта Данди (2023) и Руководство по буксировке (2020)
clause: {en: "Reutskii et al., table 11", ru: "Реуцкий и др., табл. 11"}
standing: paper
uses: [port/calls, port/paper, port/wind]

tables:
  # The band 90-120 has no order, but berthing port side to may need a tug of 20 tf.
  orders:
    label: {en: "Orders of tugs by length, with their total pull, tf", ru: "Буксирные ордера по длине и их тяга, тс"}
    columns: [length, tugs, pull]
    rows:
      - [120-140, 1, 20]
      - [120-140, 2, 120]
      - [140-180, 1, 60]
      - [140-180, 2, 120]
      - ["> 180", 2, 120]
      - ["> 180", 3, 180]

  length_bands:
    label: {en: "Bands of the table by length overall, m", ru: "Диапазоны таблицы по наибольшей длине, м"}
    standing: project
    keys: [length]
    columns: [upper, lower]
    rows:
      - [90 <= x < 120,   90-120,  90-120]
      - [120 <= x <= 120, 120-140, 90-120]
      - [120 < x < 140,   120-140, 120-140]
      - [140 <= x <= 140, 140-180, 120-140]
      - [140 < x <= 180,  140-180, 140-180]
      - [x > 180,         "> 180", "> 180"]

steps:
  port_names:
    replaces: true
    formula: '["Dundee", "Данди", "GBDUN"]'
  russian_name:
    replaces: true
    formula: '"Данди"'
  table_inputs:
    replaces: true
    formula: "[hull.length_oa_m, call.wind_knots, call.windage_area_m2]"
  upper_band:
    label: {en: Band for the cautious reading, ru: Диапазон для осторожного прочтения}
    unit: m
    detail: true
    formula: length_bands[hull.length_oa_m].upper
  lower_band:
    label: {en: Band for the lenient reading, ru: Диапазон для мягкого прочтения}
    unit: m
    detail: true
    formula: length_bands[hull.length_oa_m].lower
  port_side_pull:
    label: {en: Tug that berthing port side to may need, ru: Буксир для швартовки левым бортом}
    unit: tf
    detail: true
    formula: 20
  may_berth_port_side:
    label: {en: The call may be an arrival port side to, ru: Возможна швартовка левым бортом}
    detail: true
    formula: >-
      not (given(call.movement) and call.movement == "departure")
      and not (given(call.berthing_side) and call.berthing_side == "starboard")
  holding_order:
    label: {en: The first order that holds the wind, ru: "Первый ордер, достаточный при данном ветре"}
    detail: true
    formula: first(order for order in orders if order.length == upper_band and order.pull >= wind_pull)
  required_order:
    label: {en: The order required, ru: Требуемый ордер}
    detail: true
    cases:
      - when: upper_band == "90-120" and wind_pull <= port_side_pull and not may_berth_port_side
        formula: record(tugs=0, pull=0)
      - when: upper_band == "90-120"
        standing: project
        formula: record(tugs=1, pull=max(port_side_pull, wind_pull))
      - when: holding_order != null
        formula: record(tugs=holding_order.tugs, pull=holding_order.pull)
      - standing: project
        formula: record(tugs=max(order.tugs for order in orders if order.length == upper_band), pull=wind_pull)
  required_tugs:
    label: {en: Tugs required, ru: Требуемое число буксиров}
    symbol: n_req
    always: true
    sheet: value
    formula: required_order.tugs
    because: {en: "the order is for {required_words}", ru: "состав ордера: {required_words}"}
  required_pull:
    label: {en: Total pull required, ru: Требуемая суммарная тяга}
    symbol: F_req
    unit: tf
    always: true
    sheet: value
    formula: required_order.pull
    because: "{order_reason}"
  least_tugs:
    label: {en: Tugs on the most lenient reading, ru: Число буксиров при самом мягком прочтении}
    symbol: n_min
    always: true
    cases:
      - {when: lower_band == "90-120", formula: 0}
      - formula: first(order.tugs for order in orders if order.length == lower_band)
  least_pull:
    label: {en: Total pull on the most lenient reading, ru: Суммарная тяга при самом мягком прочтении}
    symbol: F_min
    unit: tf
    always: true
    cases:
      - {when: lower_band == "90-120", formula: 0}
      - formula: max(first(order.pull for order in orders if order.length == lower_band), wind_pull)

  booked_tugs:
    label: {en: Tugs booked, ru: Заказано буксиров}
    symbol: n
    sheet: omit
    detail: true
    formula: len(call.tugs)
  pulls:
    label: {en: "Pulls booked, strongest first; 0 if not given", ru: "Тяга буксиров по убыванию; 0, если не указана"}
    unit: tf
    standing: project
    detail: true
    formula: reversed(sorted([assume(tug.bollard_pull_tf, 0) for tug in call.tugs]))
  booked_pull:
    label: {en: Pull of the strongest tugs that the order counts, ru: Тяга сильнейших буксиров в составе ордера}
    symbol: F
    unit: tf
    standing: project
    formula: sum(pulls[:required_tugs])
  counted_pull:
    label: {en: Total pull booked, ru: Заказанная суммарная тяга}
    unit: tf
    standing: project
    detail: true
    symbol: F
    sheet: omit
    formula: booked_pull if required_tugs > 0 else 0
  tested_figures:
    label: {en: Pull of each tug, ru: Тяга каждого буксира}
    unit: tf
    detail: true
    formula: "[tug.bollard_pull_tf for tug in call.tugs]"
  least_within_reach:
    label: {en: The most lenient reading can be met, ru: Самое мягкое прочтение может быть соблюдено}
    standing: project
    detail: true
    sheet: value
    formula: booked_tugs >= least_tugs and (not known(tested_figures) or sum(tested_figures) >= least_pull)
    because: {en: "it asks for {least_words}", ru: "по нему нужно заказать {least_words}"}

  # The pull is rounded up, so that a booking made from the message is enough.
  order_words:
    of: [count, pull]
    cases:
      - {when: count == 0, text: {en: no tug, ru: без буксиров}}
      - text:
          en: "{tugs_words(count)} with a total bollard pull of at least {ceil(10 * pull) / 10} tf"
          ru: "{tugs_words(count)} суммарной тягой не менее {ceil(10 * pull) / 10} тс"
  order_reason:
    cases:
      - when: upper_band == "90-120"
        text:
          en: at 90-120 m a tug is needed only against the wind, or for berthing port side to ({port_side_pull} tf)
          ru: при длине 90–120 м буксир нужен лишь против ветра или для швартовки левым бортом ({port_side_pull} тс)
      - when: holding_order != null
        text:
          en: this is the weakest order in the band {upper_band} m that holds the ship against the wind
          ru: это самый слабый ордер в диапазоне {upper_band} м, который удерживает судно против ветра
      - text:
          en: no order in the band {upper_band} m is strong enough, so the pull against the wind is taken
          ru: в диапазоне {upper_band} м нет достаточного ордера, поэтому принята тяга против ветра
  required_words: {text: "{order_words(required_tugs, required_pull)}"}
  least_words: {text: "{order_words(least_tugs, least_pull)}"}
  lack_words:
    text:
      en: The booking has {tugs_words(booked_tugs)}, and the pull that counts is {in_full(booked_pull)} tf.
      ru: В заказе {tugs_words(booked_tugs)}; засчитывается тяга {in_full(booked_pull)} тс.
  no_pass:
    replaces: true
    cases:
      - when: call.wind_knots > 50 or call.windage_area_m2 > 12000
        text:
          en: The port's table of wind pull ends at 50 knots and 12,000 m², and this call lies beyond it.
          ru: Таблица ветровой нагрузки заканчивается на 50 уз и 12 000 м²; этот заход выходит за её пределы.
      - when: upper_band != "90-120" and holding_order == null
        text:
          en: The wind needs {wind_pull} tf, more than any order that the port lists for this length.
          ru: Против ветра нужно {wind_pull} тс — больше, чем даёт любой ордер порта для этой длины.
      - formula: null
  why_readings_differ:
    replaces: true
    cases:
      - when: upper_band != lower_band
        text:
          en: A length of {hull.length_oa_m} m is printed in two bands of the table.
          ru: Длина {hull.length_oa_m} м входит в два диапазона таблицы.
      - when: upper_band == "90-120"
        text:
          en: At 90-120 m the table lists no order, but berthing port side to, or the wind, may need a tug.
          ru: При длине 90–120 м ордер не установлен, но буксир может понадобиться при швартовке левым бортом или ветре.
      - text:
          en: The tugs together hold the wind, but do not make up an order that the port lists for it.
          ru: Вместе буксиры удерживают судно против ветра, но не составляют предусмотренного для него ордера.

# The number of tugs is compared only when it is short, so that otherwise the finding reports the margin of pull.
require:
  - test: counted_pull >= required_pull
  - test: booked_tugs >= required_tugs
    when: given(call.tugs) and booked_tugs < required_tugs

sheet:
  requirement:
    en: The tugs booked must make up an order of the port's table whose total pull holds the ship against the wind.
    ru: Заказанные буксиры должны составлять ордер из таблицы порта, тяга которого удерживает судно против ветра.
  main: [wind_speed, wind_pull, required_pull, required_tugs, booked_pull, least_within_reach]
  columns: [wind_pull, required_tugs, required_pull, booked_pull]

verdict_lists:
  outright:
    - when: hull.length_oa_m < 90
      verdict: not_applicable
      message:
        en: The table starts at a length overall of 90 m.
        ru: Таблица начинается с наибольшей длины 90 м.
  figures:
    - needs: [wind_pull, required_tugs, required_pull, least_tugs, least_pull]
    - {when: given(call.tugs), needs: booked_pull}

levers:
  - {vary: "[tug.bollard_pull_tf for tug in call.tugs]"}
  - {vary: call.wind_knots}

charts:
  - title: {en: Pull against the wind, ru: Тяга для удержания против ветра}
    when: worked(required_tugs)
    x: {label: {en: Wind speed, ru: Скорость ветра}, unit: knots, low: 0}
    y: {label: {en: Pull, ru: Тяга}, unit: tf, low: 0}
    series:
      - kind: line
        label: {en: Needed against the wind, ru: Нужно против ветра}
        x: spaced(0, max(50, call.wind_knots), 26)
        y: "[rework(wind_pull, wind_speed=wind * knot) for wind in spaced(0, max(50, call.wind_knots), 26)]"
      - {kind: hline, label: {en: Required, ru: Требуется}, y: required_pull, style: dashed, tone: '"muted"'}
      - {kind: hline, label: {en: Booked, ru: Заказано}, y: booked_pull, style: bold, tone: verdict}
      - {kind: points, label: {en: This call, ru: Этот заход}, x: call.wind_knots, y: wind_pull}

id: port.gothenburg
edition: 2020
title: {en: Tugs at Gothenburg, ru: Буксиры в порту Гётеборг}
source: {en: "Tug Regulations, Port of Gothenburg (2020)", ru: Правила буксирного обеспечения порта Гётеборг (2020)}
clause: {en: "Reutskii et al., table 1", ru: "Реуцкий и др., табл. 1"}
standing: paper
uses: [port/slots, port/paper, port/call_words, port/wind]

tables:
  terminals:
    label: {en: Terminals, ru: Терминалы}
    standing: project
    columns: [terminal, other_names]
    rows:
      - [torshamnen, [Torshamn, Tor Harbour, Torshamnen Oil Terminal, Торсхамнен]]

  tug_numbers:
    label: {en: "Tugs at Torshamnen, [arrival, departure]", ru: "Число буксиров в Торсхамнене, [подход, отход]"}
    keys: [length]
    columns: [no_thruster, thruster, thruster_and_aid, slot]
    rows:
      - [100-139,  [1, 1], [1, 1], [1, 1], any]
      - [140-179,  [2, 2], [1, 1], [1, 1], any]
      - [180-239,  [3, 2], [2, 2], [2, 2], any]
      - [240-289,  [4, 3], [3, 2], [2, 2], any]
      - [">= 290", [4, 4], [4, 4], [4, 4], ">50tf"]

  length_bands:
    label: {en: "Bands of the table by length overall, m", ru: "Диапазоны таблицы по наибольшей длине, м"}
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
    label: {en: The ship has a further manoeuvring aid, ru: Судно имеет дополнительное средство управления}
    detail: true
    formula: >-
      machinery.high_lift_rudder or machinery.stern_thruster_kw > 0 or machinery.azimuth_propulsion
      or (assume(machinery.propellers.count, 1) >= 2 and machinery.rudder_count >= 2)
  tugs_in:
    of: [band]
    label: {en: Tugs in the band, ru: Число буксиров в диапазоне}
    cases:
      - when: not has_bow_thruster
        formula: for_movement(tug_numbers[band].no_thruster)
      - when: not has_aid
        formula: for_movement(tug_numbers[band].thruster)
      - formula: for_movement(tug_numbers[band].thruster_and_aid)
  slots_in:
    of: [band]
    label: {en: Slots in the band, ru: Позиции в диапазоне}
    formula: repeat(tug_numbers[band].slot, tugs_in(band))
  required:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].upper)
  least:
    replaces: true
    formula: slots_in(length_bands[hull.length_oa_m].lower)
  wind_limit:
    label: {en: Wind that the port's numbers assume, ru: "Ветер, для которого установлено число буксиров"}
    unit: m/s
    clause: {en: "Port of Gothenburg, page on towing", ru: "Порт Гётеборг, страница о буксировке"}
    standing: text
    detail: true
    formula: 10

  no_pass:
    replaces: true
    cases:
      - when: given(call.wind_knots) and wind_speed > wind_limit
        text:
          en: The wind of {wind_speed} m/s is above the {wind_limit} m/s that the port's numbers assume.
          ru: Ветер {wind_speed} м/с сильнее {wind_limit} м/с, для которых установлено число буксиров.
      - formula: null
  equipment_words:
    cases:
      - when: has_bow_thruster and has_aid
        text:
          en: a bow thruster and a further manoeuvring aid
          ru: с носовым подруливающим устройством и дополнительным средством управления
      - text: "{bow_thruster_words}"
  ship_words:
    replaces: true
    text:
      en: >-
        a ship in the band {length_bands[hull.length_oa_m].upper} m with {equipment_words}, {movement_words} at
        Torshamnen
      ru: Торсхамнен, {movement_words}, диапазон длины {length_bands[hull.length_oa_m].upper} м, {equipment_words}
  why_readings_differ:
    replaces: true
    text:
      en: A length of {in_full(hull.length_oa_m)} m lies between two bands of the table.
      ru: Длина {in_full(hull.length_oa_m)} м попадает между диапазонами таблицы.

verdict_lists:
  outright:
    - include: other_terminal
    - when: hull.length_oa_m < 100
      verdict: not_applicable
      message:
        en: The table starts at a length overall of 100 m.
        ru: Таблица начинается с наибольшей длины 100 м.

notes:
  - when: worked(required_tugs) and not given(call.wind_knots)
    condition: true
    text:
      en: No wind is stated; the port's numbers assume at most {wind_limit} m/s.
      ru: Ветер не указан; число буксиров установлено для ветра не более {wind_limit} м/с.
  - when: verdict != "not_applicable"
    text:
      en: The escort of tankers over 30,000 dwt is checked by a separate rule, port.gothenburg_escort.
      ru: Эскортирование танкеров дедвейтом более 30 000 т проверяет отдельное правило, port.gothenburg_escort.

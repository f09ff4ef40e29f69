id: port.hong_kong
edition: 2023
title: {en: Tugs at Hong Kong, ru: Буксиры в порту Гонконг}
source:
  en: The Complete Berthing Guidelines for Port of Hong Kong (17 May 2023)
  ru: Полное руководство по швартовке в порту Гонконг (17 мая 2023)
clause: {en: "Reutskii et al., table 2", ru: "Реуцкий и др., табл. 2"}
standing: paper
uses: [port/slots, port/paper]

tables:
  # The table's footnotes set a number of tugs only above 350 m. For the fourth and sixth rows the paper also lists
  # 52 tf with 2942 kW, and 42 tf with 2353.6 kW.
  tug_slots:
    label: {en: "Tugs by length overall and draught, m", ru: "Буксиры по наибольшей длине и осадке, м"}
    keys: [length, draught]
    columns: [required, least]
    rows:
      - [x > 370,        x > 14,    [78tf/4413kW, 62tf/3677.5kW],   [78tf/4413kW, 62tf/3677.5kW]]
      - [350 < x <= 370, x > 14,    [62tf/3677.5kW, 62tf/3677.5kW], [62tf/3677.5kW, 62tf/3677.5kW]]
      - [x > 350,        x <= 14,   [62tf/3677.5kW],                [62tf/3677.5kW]]
      - [300 < x <= 350, x > 12.5,  [50tf/2647.8kW],                []]
      - [x <= 200,       any,       [35tf/1912.3kW],                []]
      - [200 < x <= 300, x <= 12.5, [38tf/2206.5kW],                []]

  grades:
    replaces: true
    columns: [slot, pull_above, pull_from, power_from]
    rows:
      - [78tf/4413kW,   null, 78, 4413]
      - [62tf/3677.5kW, null, 62, 3677.5]
      - [50tf/2647.8kW, null, 50, 2647.8]
      - [38tf/2206.5kW, null, 38, 2206.5]
      - [35tf/1912.3kW, null, 35, 1912.3]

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
  required:
    replaces: true
    formula: tug_slots[hull.length_oa_m, draught].required
  least:
    replaces: true
    formula: tug_slots[hull.length_oa_m, draught].least

  no_pass:
    replaces: true
    text:
      en: The table grades tugs, but leaves their number to the pilot and to berth tables that the paper omits.
      ru: Таблица задаёт класс буксиров, а их число определяют лоцман и таблицы причалов, которых в статье нет.
  why_readings_differ:
    replaces: true
    text:
      en: For this ship the table names a grade of tug without saying that one must be taken.
      ru: Для этого судна таблица называет класс буксира, но не говорит, что он обязателен.

verdict_lists:
  outright:
    - when: (hull.length_oa_m, draught) not in tug_slots
      verdict: review
      message:
        en: >-
          The table has a gap: no row covers a length of {in_full(hull.length_oa_m)} m with a draught of
          {in_full(draught)} m. Ask the pilot which tugs the berth needs.
        ru: >-
          В таблице пробел: нет строки для длины {in_full(hull.length_oa_m)} м при осадке {in_full(draught)} м.
          Уточните у лоцмана, какие буксиры нужны у этого причала.

# Sums up the scantling rules of one standard: the highest class that the listed members meet, and the chart by region.
# It gives information only. The verdicts are those of the members' own findings.
clause: {en: this project's reading, ru: принято в проекте}
standing: project
expects:
  family: the classes of the standard, highest first
  checked_class: the class that the hull is checked against
  member_count: how many members and zones the vessel file lists
  trials: the class_trials of each rule that has members
  member_kinds: for the chart, the name and the utilisations of each kind of member

tables:
  region_names:
    label: {en: Regions of the hull, ru: Районы корпуса}
    columns: [key, name]
    rows:
      - [stern,            {en: Stern, ru: Корма}]
      - [midbody,          {en: Midbody, ru: Средняя часть}]
      - [bow_intermediate, {en: Bow intermediate, ru: Промежуточный район}]
      - [bow,              {en: Bow, ru: Нос}]

steps:
  short_member:
    of: [tried]
    hidden: true
    formula: first(each[tried].short for each in trials if each[tried].short != null)
  open_member:
    of: [tried]
    hidden: true
    formula: first(each[tried].open for each in trials if each[tried].open != null)
  highest_class:
    label: {en: Highest class that the listed members meet, ru: "Наивысший класс, которому отвечают указанные связи"}
    sheet: value
    formula: first(each for each in family if short_member(each) == null and open_member(each) == null)
  highest_possible_class:
    label: {en: Highest class that no listed member fails, ru: Наивысший класс без невыполненных требований к указанным связям}
    sheet: omit
    formula: first(each for each in family if short_member(each) == null)
  lowest_failed_class:
    hidden: true
    cases:
      - {when: highest_possible_class == null, formula: "reversed(family)[0]"}
      - formula: first(higher for higher, lower in pairs(family) if lower == highest_possible_class)
  headline_words:
    cases:
      - when: highest_class != null
        text: {en: "Class {highest_class}", ru: "Класс {highest_class}"}
      - text: {en: No class shown, ru: Класс не подтверждён}
  result_words:
    cases:
      - when: highest_class != null
        text:
          en: The highest class that the listed members meet is {highest_class}.
          ru: Наивысший класс, которому отвечают указанные связи, — {highest_class}.
      - when: highest_possible_class != null
        text:
          en: The listed members are not yet shown to meet any class.
          ru: Соответствие указанных связей какому-либо классу пока не подтверждено.
      - text:
          en: The listed members meet none of the classes.
          ru: Указанные связи не отвечают ни одному из классов.

  greatest_by_region:
    of: [points]
    hidden: true
    formula: >-
      [record(name=row.name, utilisation=max(each.utilisation for each in points if each.region == row.key))
       for row in region_names if any(each.region == row.key for each in points)]

where: member_count > 0

verdicts:
  - needs: [highest_class, highest_possible_class]
    verdict: info
    message:
      en: "{result_words} Only the items in the vessel file ({member_count}) were judged, so this does not assign an ice class."
      ru: "{result_words} Проверены только позиции из файла судна ({member_count}), поэтому вывод не означает присвоения класса."

notes:
  - when: highest_possible_class != highest_class
    text:
      en: None of them fails {highest_possible_class}, but "{open_member(highest_possible_class)}" lacks an input or needs a review for that class.
      ru: Для {highest_possible_class} невыполненных требований нет, но по позиции «{open_member(highest_possible_class)}» не хватает данных или нужно решение.
  - when: lowest_failed_class != null
    text:
      en: The first item that falls short of {lowest_failed_class} is "{short_member(lowest_failed_class)}".
      ru: Первая позиция, не отвечающая классу {lowest_failed_class}, — «{short_member(lowest_failed_class)}».

charts:
  - title: {en: "Greatest utilisation in each region for {checked_class}", ru: "Наибольший коэффициент использования по районам для {checked_class}"}
    when: checked_class in family
    x: {}
    y: {label: {en: Required / fitted, ru: Треб. / факт.}, low: 0}
    series:
      - kind: bars
        for_each: {kind: member_kinds}
        label: "{kind.name}"
        x: "[each.name for each in greatest_by_region(kind.points)]"
        # Rounded up, so that a member that fails never reads 1.
        y: "[ceil(round(100 * each.utilisation, 7)) / 100 for each in greatest_by_region(kind.points)]"
      - {kind: hline, label: {en: Limit, ru: Предел}, y: 1}

sheet:
  requirement:
    en: Each listed member is tried against every class of the standard, with the ship's present particulars.
    ru: Каждая указанная связь проверяется по всем классам правил при нынешних характеристиках судна.
  headline: "{headline_words}"
  main: [highest_class]
  lists_inputs: false

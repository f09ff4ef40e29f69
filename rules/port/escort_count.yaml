# For a rule that asks for a number of escort tugs, whatever their strength.
uses: [port/escorts, port/escort_bars]
expects:
  least: the number of escorts that every reading asks for
  required: the number of escorts that is enough on every reading

steps:
  sure_figure: {of: [tug], hidden: true, formula: 1}
  best_figure: {of: [tug], hidden: true, formula: sure_figure(tug)}
  booked:
    replaces: true
    sheet: value
    because: {en: tugs for berthing only are not counted, ru: буксиры только для швартовки не засчитываются}
  escorts_words:
    of: [count]
    cases:
      - {when: count == 1, text: {en: 1 escort tug, ru: 1 эскортный буксир}}
      - {when: 2 <= count <= 4, text: {en: "{count} escort tugs", ru: "{count} эскортных буксира"}}
      - {text: {en: "{count} escort tugs", ru: "{count} эскортных буксиров"}}
  required_words: {text: "{escorts_words(required)}"}
  least_words: {text: "{escorts_words(least)}"}
  booked_words: {text: "{escorts_words(booked)}"}

charts:
  - title: {en: Escort tugs booked and required, ru: Заказанные и требуемые эскортные буксиры}
    when: worked(booked) and bar_parts != []
    x: {label: {en: Tugs, ru: Буксиры}}
    y: {label: {en: Escorts, ru: Эскортных судов}, low: 0, high: "max(booked, required) + 1"}
    series:
      - {kind: bars, for_each: {part: bar_parts}, label: "{part.caption}", x: "[bar_name]", low: part.low, y: part.high}
      - {kind: hline, label: {en: Required, ru: Требуется}, y: required, style: bold, tone: verdict}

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
    because: tugs for berthing only are not counted
  escorts_words:
    of: [count]
    cases:
      - {when: count == 1, text: 1 escort tug}
      - {when: 2 <= count <= 4, text: "{count} escort tugs"}
      - {text: {en: "{count} escort tugs", context: port/escort_count}}
  required_words: {text: "{escorts_words(required)}"}
  least_words: {text: "{escorts_words(least)}"}
  booked_words: {text: "{escorts_words(booked)}"}

charts:
  - title: Escort tugs booked and required
    when: worked(booked) and bar_parts != []
    x: {label: Tugs}
    y: {label: Escorts, low: 0, high: "max(booked, required) + 1"}
    series:
      - {kind: bars, for_each: {part: bar_parts}, label: "{part.caption}", x: "[bar_name]", low: part.low, y: part.high}
      - {kind: hline, label: Required, y: required, style: bold, tone: verdict}

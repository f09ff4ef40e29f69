id: vessel.plausibility
edition: 2026
authority: submission
title: {en: Plausibility of the figures, ru: Правдоподобие исходных данных}
source:
  en: This project's own ranges, from fleet lists, EU MRV reports for 2018-2022, geometry and usual practice
  ru: Собственные диапазоны проекта по спискам судов, отчётам EU MRV за 2018–2022 годы, геометрии и обычной практике
clause: {en: plausibility check, ru: проверка правдоподобия}
standing: project
uses: [vessel/ratios, vessel/contradictions]
always_runs: true
where: not figures_agree

tables:
  likely_slips:
    label:
      en: Slips that are tried on each field. The rare ones are tried only when no common one helps
      ru: Ошибки, которые пробуются для каждого поля. Редкие пробуются, только если не помогла ни одна из частых
    columns: [is_common, times, divided_by, units, words]
    rows:
      - [true,  1000,  1,     null,        {en: 1000 times as much, ru: в 1000 раз больше}]
      - [true,  1,     3.281, [m],         {en: if the figure was in feet, ru: если значение было в футах}]
      - [true,  1,     1.852, [nm, knots], {en: if the figure was in km or km/h, ru: если значение было в км или км/ч}]
      - [true,  10,    1,     null,        {en: 10 times as much, ru: в 10 раз больше}]
      - [true,  1,     10,    null,        {en: a tenth, ru: в 10 раз меньше}]
      - [false, 1,     1000,  null,        {en: a thousandth, ru: в 1000 раз меньше}]
      - [false, 3.281, 1,     [m],         {en: if it was wrongly converted from feet, ru: лишний перевод из футов}]
      - [false, 1.852, 1,     [nm, knots], {en: if it was wrongly converted from km, ru: лишний перевод из км}]

steps:
  figures_agree:
    hidden: true
    formula: odd_ratios == [] and contradictions == []
  suspect:
    label: {en: Checks that the figures do not pass, ru: "Проверки, которые данные не проходят"}
    formula: "[each.name for each in odd_ratios + contradictions]"
  suspect_ratios:
    label: {en: Ratios outside their usual range, ru: Отношения вне обычного диапазона}
    members_as: ""
    formula: from_items([[each.name, each.value] for each in odd_ratios])

  figure_in_words:
    of: [field]
    text: "{field.path} = {in_full(field.value)}"
  ratio_in_words:
    of: [odd]
    text:
      en: >-
        {odd.label} is {odd.value}, outside the usual {usual_range(odd.name)[0]} to
        {usual_range(odd.name)[1]} ({join([figure_in_words(each) for each in odd.inputs[:12]], ", ")}).
      ru: >-
        {odd.label}: {odd.value} при обычном диапазоне от {usual_range(odd.name)[0]} до
        {usual_range(odd.name)[1]} ({join([figure_in_words(each) for each in odd.inputs[:12]], ", ")}).

  # One field can clear every check only if every check reads it. A mistyped year is no slip of units, and among the
  # many heights of a midship section no one figure can be singled out.
  common_fields:
    hidden: true
    cases:
      - when: '"report_year" in suspect or len((odd_ratios + contradictions)[0].inputs) > 20'
        formula: "[]"
      - formula: >-
          [field for field in (odd_ratios + contradictions)[0].inputs
          if all(field in other.inputs for other in odd_ratios + contradictions)]
  correction_in_words:
    of: [field, slip]
    text: "{field.path} = {in_full(round(field.value * slip.times / slip.divided_by, 3))} ({slip.words})"
  corrections_for:
    of: [is_common]
    hidden: true
    formula: >-
      [correction_in_words(field, slip) for slip in likely_slips if slip.is_common == is_common
      for field in common_fields if (slip.units == null or field.unit in slip.units)
      and with_input(figures_agree, field.path, field.value * slip.times / slip.divided_by) == true]
  corrections:
    hidden: true
    formula: corrections_for(true) if corrections_for(true) != [] else corrections_for(false)
  question:
    cases:
      - when: corrections == []
        formula: null
      - text:
          en: Did you mean {join(corrections[:3], ", or ")}?
          ru: Возможно, имелось в виду {join(corrections[:3], " или ")}?
  particulars_in_doubt:
    hidden: true
    formula: >-
      join([ratio_in_words(each) for each in odd_ratios] + [each.value for each in contradictions]
      + present([question]), " ")

verdicts:
  - show: [suspect, suspect_ratios]
    verdict: review
    message:
      en: >-
        {particulars_in_doubt} Any other findings rest on figures in doubt.
      ru: >-
        {particulars_in_doubt} Остальные выводы опираются на сомнительные данные.
    settled_by:
      en: Compare these fields with the ship's documents, and correct the file or confirm them.
      ru: Сверьте эти поля с документами судна и исправьте файл или подтвердите их.

sheet:
  requirement:
    en: The figures in the file must not contradict each other, and their ratios must lie in the range of real ships.
    ru: Данные файла не должны противоречить друг другу, а их отношения должны лежать в диапазоне реальных судов.

not_checked:
  - en: Slips that leave every ratio in range, such as horsepower for kilowatts, or most distances in kilometres
    ru: >-
      Ошибки, при которых все отношения остаются в диапазоне, например лошадиные силы вместо киловатт или большинство
      расстояний в километрах
  - en: A slip in one minor fuel of several
    ru: Ошибка в одном из нескольких видов топлива, если его доля мала

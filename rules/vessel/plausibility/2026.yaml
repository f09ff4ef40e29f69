id: vessel.plausibility
edition: 2026
authority: submission
title: Plausibility of the figures
source: This project's own ranges, from fleet lists, EU MRV reports for 2018-2022, geometry and usual practice
clause: plausibility check
standing: project
uses: [vessel/ratios, vessel/contradictions]
always_runs: true
where: not figures_agree

tables:
  likely_slips:
    label: Slips that are tried on each field. The rare ones are tried only when no common one helps
    columns: [is_common, times, divided_by, units, words]
    rows:
      - [true,  1000,  1,     null,        {en: 1000 times as much}]
      - [true,  1,     3.281, [m],         {en: if the figure was in feet}]
      - [true,  1,     1.852, [nm, knots], {en: if the figure was in km or km/h}]
      - [true,  10,    1,     null,        {en: 10 times as much}]
      - [true,  1,     10,    null,        {en: a tenth}]
      - [false, 1,     1000,  null,        {en: a thousandth}]
      - [false, 3.281, 1,     [m],         {en: if it was wrongly converted from feet}]
      - [false, 1.852, 1,     [nm, knots], {en: if it was wrongly converted from km}]

steps:
  figures_agree:
    hidden: true
    formula: odd_ratios == [] and contradictions == []
  suspect:
    label: Checks that the figures do not pass
    formula: "[each.name for each in odd_ratios + contradictions]"
  suspect_ratios:
    label: Ratios outside their usual range
    members_as: ""
    formula: from_items([[each.name, each.value] for each in odd_ratios])

  figure_in_words:
    of: [field]
    text: "{field.path} = {in_full(field.value)}"
  ratio_in_words:
    of: [odd]
    text: >-
      {odd.label} is {odd.value}, outside the usual {usual_range(odd.name)[0]} to {usual_range(odd.name)[1]}
      ({join([figure_in_words(each) for each in odd.inputs[:12]], ", ")}).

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
      - text: Did you mean {join(corrections[:3], ", or ")}?
  particulars_in_doubt:
    hidden: true
    formula: >-
      join([ratio_in_words(each) for each in odd_ratios] + [each.value for each in contradictions]
      + present([question]), " ")

verdicts:
  - show: [suspect, suspect_ratios]
    verdict: review
    message: "{particulars_in_doubt} Any other findings rest on figures in doubt."
    settled_by: Compare these fields with the ship's documents, and correct the file or confirm them.

sheet:
  requirement: >-
    The figures in the file must not contradict each other, and their ratios must lie in the range of real ships.

not_checked:
  - Slips that leave every ratio in range, such as horsepower for kilowatts, or most distances in kilometres
  - A slip in one minor fuel of several

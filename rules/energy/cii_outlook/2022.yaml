id: energy.cii_outlook
edition: 2022
in_force_from: 2022-11-01
authority: published_method
title: CII outlook to 2030
source: This project's projection, with the CII of MARPOL Annex VI, regulation 28, and guidelines G1-G5
clause: projection
standing: project
uses: [energy/scope, energy/cii_corrected]
runs_on: energy.annual_reports

steps:
  least_tonnage:
    replaces: true
    formula: step_of("energy.cii", "least_tonnage")
  first_rated_year:
    hidden: true
    formula: step_of("energy.cii", "first_rated_year")
  # The steps of the CII read `report`. Each use below sets it with `rework`.
  report:
    hidden: true
    formula: energy.annual_reports[0]
  is_sound:
    hidden: true
    formula: >-
      given(report.year) and report.year in cii_reductions and known([rating, is_likely_slip]) and not is_likely_slip
  usable_reports:
    hidden: true
    formula: >-
      [each for each in energy.annual_reports if rework(is_sound, report=each)
      and each not in step_of("vessel.plausibility", "reports_of_odd_intensity")]
  usable_years:
    hidden: true
    formula: "[each.year for each in usable_reports]"
  missing_in_reports:
    hidden: true
    formula: >-
      distinct([path for each in findings("energy.cii") if each.values.rating == null for path in each.missing])
  report_of:
    of: [calendar_year]
    hidden: true
    formula: first(each for each in usable_reports if each.year == calendar_year)
  base_year:
    label: Year that the outlook starts from
    always: true
    sheet: value
    cases:
      - when: min(usable_years) <= year(as_of)
        formula: max(each for each in usable_years if each <= year(as_of))
      - formula: min(usable_years)
  passed_over:
    hidden: true
    formula: >-
      sorted([each.year for each in energy.annual_reports if given(each.year) and base_year < each.year <= year(as_of)])
  base_cii:
    label: Attained CII of that year, held constant
    symbol: CII
    unit: g/(t·nm)
    detail: true
    sheet: value
    formula: rework(attained, report=report_of(base_year))
  base_values:
    label: Attained CII
    members_as: ""
    sheet: omit
    formula: record(attained=base_cii)
  propulsion_share:
    label: Share of the CO₂ that drives the ship
    symbol: s
    standing: unconfirmed
    always: true
    formula: 0.6 if kind == "cruise_passenger" else 0.8
    because: assumed for the type of ship

  # One year of the outlook. Only the boundaries move.
  years:
    label: Years of the outlook
    always: true
    sheet: value
    formula: "[row.year for row in cii_reductions if row.year >= max(base_year, first_rated_year)]"
  outlook_year:
    hidden: true
    formula: years[0]
  edge_of_c:
    hidden: true
    formula: rework(boundary_cd, reported_year=outlook_year)
  co2_cut:
    hidden: true
    formula: 0 if base_cii < edge_of_c else (floor(1000 * (1 - edge_of_c / base_cii)) + 1) / 10
  slowed_cii:
    of: [speed_ratio]
    label: CII at a lower speed
    symbol: CII_slow
    unit: g/(t·nm)
    standing: unconfirmed
    formula: base_cii * (propulsion_share * speed_ratio ** 2 + (1 - propulsion_share) / speed_ratio)
  deepest_speed_cut: {hidden: true, formula: 30}
  speed_cut:
    hidden: true
    cases:
      - {when: base_cii < edge_of_c, formula: 0}
      - {when: slowed_cii(1 - deepest_speed_cut / 100) >= edge_of_c, formula: null}
      - formula: ceil(10 * solve(slowed_cii(1 - cut / 100) < edge_of_c, cut, 0, deepest_speed_cut, scan=1)) / 10
  edges_of_c:
    label: Boundary between C and D
    symbol: CII_CD
    unit: g/(t·nm)
    clause: G4 MEPC.354(78)
    standing: text
    sheet: value
    formula: "[rework(edge_of_c, outlook_year=each) for each in years]"
  ratings:
    label: Rating in each year
    clause: G4 MEPC.354(78)
    always: true
    sheet: value
    formula: "[rework(rating, reported_year=each, attained=base_cii) for each in years]"
  cut_pct:
    label: Cut in CO₂ per mile that gives C
    unit: "%"
    always: true
    sheet: value
    formula: "[rework(co2_cut, outlook_year=each) for each in years]"
  speed_cut_pct:
    label: Cut in speed that gives C, at best
    unit: "%"
    standing: unconfirmed
    always: true
    sheet: value
    formula: "[rework(speed_cut, outlook_year=each) for each in years]"
  outlook_table:
    label: Outlook by year
    detail: true
    formula: >-
      [record(name=in_full(each), edges_of_c=edge, ratings=grade, cut_pct=co2, speed_cut_pct=speed)
      for each, edge, grade, co2, speed in zip(years, edges_of_c, ratings, cut_pct, speed_cut_pct)]

  # The corrective plan.
  is_rated:
    of: [calendar_year]
    hidden: true
    formula: calendar_year >= first_rated_year and not (given(dates.delivery) and calendar_year < year(dates.delivery))
  rating_in:
    of: [calendar_year]
    hidden: true
    cases:
      - {when: "calendar_year >= years[0]", formula: "ratings[calendar_year - years[0]]"}
      - {when: calendar_year in usable_years, formula: "rework(rating, report=report_of(calendar_year))"}
      - formula: null
  is_d:
    of: [calendar_year]
    hidden: true
    formula: is_rated(calendar_year) and rating_in(calendar_year) == "D"
  is_doubtful:
    of: [calendar_year]
    hidden: true
    formula: calendar_year < years[0] and is_rated(calendar_year) and rating_in(calendar_year) in ["E", null]
  first_plan:
    of: [counts_doubtful]
    hidden: true
    formula: >-
      first(each for each in years if rating_in(each) == "E" or (is_d(each)
      and all(is_d(earlier) or (counts_doubtful and is_doubtful(earlier)) for earlier in [each - 2, each - 1])))
  plan_year:
    label: Year whose rating requires a corrective plan
    clause: &plan Annex VI, regulations 26.3.2 and 28.8
    standing: text
    always: true
    sheet: value
    formula: first_plan(false)
  plan_year_earliest:
    label: The same if each doubtful year was a D
    clause: *plan
    always: true
    sheet: value
    formula: first_plan(true)
  deciding_years:
    hidden: true
    formula: "[each for each in [plan_year_earliest - 2, plan_year_earliest - 1] if is_doubtful(each)]"

  run_in_words:
    of: [grade, span]
    cases:
      - when: len(span) == 1
        text: "{grade} in {span[0]}"
      - when: len(span) == 2
        text: "{grade} in {span[0]} and {span[1]}"
      - text: "{grade} from {span[0]} to {span[-1]}"
  ratings_in_words:
    hidden: true
    formula: >-
      join([run_in_words(grade, [each for each in years if rating_in(each) == grade]) for grade in distinct(ratings)],
      ", ")
  plan_in_words:
    cases:
      - when: plan_year == null
        text: No corrective plan falls due up to {years[-1]}.
      - when: rating_in(plan_year) == "E"
        text: A corrective plan falls due on the {plan_year} rating, an E.
      - text: A corrective plan falls due on the {plan_year} rating, the third D.
  cuts:
    hidden: true
    formula: >-
      [record(calendar_year, co2, speed) for calendar_year, co2, speed in zip(years, cut_pct, speed_cut_pct) if co2 > 0]
  reachable_cuts:
    hidden: true
    formula: "[each for each in cuts if each.speed != null]"
  co2_cuts_in_words:
    cases:
      - when: len(cuts) == 1
        text: For a C, cut CO₂ per mile by {cuts[0].co2} % for {cuts[0].calendar_year}.
      - text: >-
          For a C, cut CO₂ per mile by {cuts[0].co2} % for {cuts[0].calendar_year}, rising to {cuts[-1].co2} % for
          {cuts[-1].calendar_year}.
  speed_range:
    cases:
      - {when: len(reachable_cuts) == 1, text: "{reachable_cuts[0].speed} %"}
      - text: "{reachable_cuts[0].speed} % to {reachable_cuts[-1].speed} %"
  speed_cuts_in_words:
    cases:
      - when: reachable_cuts == []
        text: Even sailing {deepest_speed_cut} % slower is not enough.
      - when: len(reachable_cuts) < len(cuts)
        text: >-
          At best, that means sailing {speed_range} slower up to {reachable_cuts[-1].calendar_year}; after that, even
          {deepest_speed_cut} % is not enough.
      - text: At best, that means sailing {speed_range} slower.
  bar_names:
    hidden: true
    formula: '[in_full(each) + ": " + rating_in(each) for each in years]'

sheet:
  requirement: >-
    This is advice. It shows the ratings to come if the ship's CO₂ per mile stays as it was, and the least cuts, in
    steps of 0.1 %, that give a C. At a share x of its speed, the ship's CII is taken as CII · (s · x² + (1 − s) / x).
  headline: "{ratings_in_words}"
  main: [outlook_table]
  terms: [base_year, base_cii, propulsion_share, plan_year]

verdicts:
  - when: not has_reference_line
    verdict: not_applicable
    message: "{type_not_covered}"
  - include: exemptions
  - needs: gt
  - when: usable_reports == [] and missing_in_reports != []
    verdict: incomplete
    missing: missing_in_reports
  - when: usable_reports == []
    verdict: review
    message: No report gives a rating that an outlook could start from.
    settled_by: Check the year, the fuel and the distance of each report, and their units.
  - needs: [base_values, ratings, edges_of_c, cut_pct, speed_cut_pct, propulsion_share, plan_year, plan_year_earliest,
            outlook_table]
    verdict: info
    figure: base_cii
    message: At the {base_year} intensity the ship is rated {ratings_in_words}. {plan_in_words}

notes:
  - when: worked(plan_year) and plan_year_earliest != plan_year
    text: >-
      It falls due on the {plan_year_earliest} rating if a D is counted for {join(deciding_years, " and ")}, for which
      the file has an E or no usable report.
  - when: worked(cut_pct) and cuts != []
    text: "{co2_cuts_in_words} {speed_cuts_in_words}"
  - when: worked(cut_pct) and cuts != []
    text: >-
      The cuts are measured from {base_year} and only reach the edge of C; a corrective plan must aim lower, at the
      required CII. The cut in mean speed at sea assumes that {100 * propulsion_share} % of the CO₂ drives the ship and
      goes as the square of the speed per mile, and that the other fuel, the days at sea, the loading, the weather and
      the hull stay the same. A ship that already sails slowly gains less.
  - when: worked(base_year) and base_year >= year(as_of)
    text: The year {base_year} is not over, so its figures may still change.
  - when: worked(base_year) and passed_over != []
    text: The later figures for {passed_over} were passed over, because they are incomplete or in doubt.
  - when: worked(base_year) and stated_ice_class != "none" and not report_of(base_year).corrections_complete
    text: The corrections for sailing in ice may lift these ratings.

charts:
  - title: Rating in each year and the cut that gives C
    when: worked(cut_pct) and cuts != []
    x: {}
    y: {label: Cut, unit: "%", low: 0}
    series:
      - {kind: bars, label: CO₂ per mile, x: bar_names, y: cut_pct}
      - kind: bars
        label: Speed, at best
        x: bar_names
        y: speed_cut_pct
        style: hatched

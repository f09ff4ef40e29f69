id: energy.cii
edition: 2022
in_force_from: 2022-11-01
authority: statutory
title: Carbon intensity indicator (CII)
source: >-
  MARPOL Annex VI, regulation 28; guidelines G1-G5 (MEPC.352(78) with 412(84), 353(78), 338(76) with 400(83), 354(78),
  355(78)); MEPC.1/Circ.905
clause: Annex VI, regulation 28
standing: text
uses: [energy/scope, energy/cii_corrected]
runs_on: energy.annual_reports
for_each: {report: energy.annual_reports}

sheet:
  requirement: >-
    A ship rated E, or D for three years in a row, needs a plan of corrective actions. The required CII lies within band
    C, and is not the limit.
  clause: Annex VI, regulation 28
  applies: It applies to a ship of this type of {least_tonnage} gross tonnage or more.
  headline: Rating {rating}
  main: [attained, required]
  terms: [co2_t, capacity, boundary_ab, boundary_bc, boundary_cd, boundary_de, rating]
  columns: [co2_t, attained, reduction_pct, required, boundary_ab, boundary_bc, boundary_cd, boundary_de, rating]
  symbols:
    {distance_nm: D_t, corrections.distance_nm: D_voyage, burnt_t: FC, mass_t: FC, d1: d_1, d2: d_2, d3: d_3, d4: d_4,
     z: Z}

steps:
  least_tonnage:
    replaces: true
    formula: 5000
  first_rated_year:
    label: First year that is rated
    detail: true
    formula: 2023
  report_of:
    label: Report for a year
    of: [calendar_year]
    hidden: true
    formula: first(other for other in energy.annual_reports if given(other.year) and other.year == calendar_year)
  rating_of:
    of: [calendar_year]
    label: Rating of an earlier year
    cases:
      - when: report_of(calendar_year) == null
        formula: null
      # A likely slip of units must not break a run.
      - when: rework(known(rating) and not is_likely_slip, report=report_of(calendar_year))
        formula: rework(rating, report=report_of(calendar_year))
      - formula: null
  precedes_rating:
    of: [calendar_year]
    label: The ship had no rating to earn that year
    formula: calendar_year < first_rated_year or (given(dates.delivery) and calendar_year < year(dates.delivery))
  breaks_run:
    of: [calendar_year]
    label: The year breaks a run of D ratings
    formula: precedes_rating(calendar_year) or rating_of(calendar_year) in ["A", "B", "C"]
  run_is_broken:
    label: One of the two preceding years breaks the run
    formula: breaks_run(reported_year - 1) or breaks_run(reported_year - 2)
  earlier_ratings:
    label: Ratings of the two preceding years
    detail: true
    formula: "[rating_of(reported_year - 1), rating_of(reported_year - 2)]"
  plan_boundary:
    label: Value from which a corrective plan is due
    symbol: CII_plan
    unit: g/(t·nm)
    detail: true
    cases:
      - when: run_is_broken
        formula: boundary_de
        because: a D this year would not be the third in a row, so only an E needs a plan
      - formula: boundary_cd
        because: a D this year could be the third in a row
  run_length:
    label: D ratings in a row
    detail: true
    formula: 2 if not precedes_rating(reported_year - 1) and rating_of(reported_year - 1) == "D" else 1
  place_in_run:
    cases:
      - {when: run_length == 2, text: the second D in a row}
      - text: the first D
  run_starts_at_delivery:
    label: Years before the delivery are left out
    hidden: true
    formula: given(dates.delivery) and first_rated_year <= reported_year - 2 < year(dates.delivery)

  # A pass must also hold when this year and the two before are rated without their doubtful credits.
  needs_no_plan:
    label: No corrective plan is due
    hidden: true
    formula: rating in ["A", "B", "C"] or (rating == "D" and run_is_broken)
  claims_doubtful_biofuel:
    label: A doubtful credit for biofuel is claimed
    hidden: true
    formula: >-
      any(given(other.biofuels) and given(other.year) and reported_year - 2 <= other.year <= reported_year
      and not 2024 <= other.year <= 2026 for other in energy.annual_reports)
  needs_doubtful_credit:
    label: The pass depends on a doubtful credit
    hidden: true
    formula: >-
      (claims_doubtful_ice_factor or claims_doubtful_biofuel) and needs_no_plan
      and not rework(needs_no_plan, strict=true)
  biofuel_credit:
    cases:
      - when: reported_year < 2027
        text: biofuel burnt in 2023
      - text: weighting a biofuel blend by mass
  doubtful_credit:
    cases:
      - when: not claims_doubtful_ice_factor
        text: "{biofuel_credit}"
      - when: not claims_doubtful_biofuel
        text: ice class {stated_ice_class}
      - text: ice class {stated_ice_class} and for {biofuel_credit}
  cause_of_plan:
    cases:
      - when: rating == "E"
        text: Rated E at {attained} g/(t·nm)
      - text: Rated D for the third year in a row, at {attained} against {boundary_cd} g/(t·nm)
  plan_target_year:
    hidden: true
    formula: min(reported_year + 1, charted_years[-1])
  plan_cut_pct:
    hidden: true
    formula: ceil(1000 * (1 - rework(required, reported_year=plan_target_year) / attained)) / 10
  is_base_of_outlook:
    hidden: true
    formula: >-
      reported_year in step_of("energy.cii_outlook", "usable_years")
      and reported_year == step_of("energy.cii_outlook", "base_year")
  charted_years:
    hidden: true
    formula: "[row.year for row in cii_reductions]"
  charted_reports:
    hidden: true
    formula: >-
      [other for other in energy.annual_reports
      if given(other.year) and other.year in cii_reductions and known(rework(attained, report=other))]
  band_edges:
    of: [calendar_year]
    hidden: true
    formula: >-
      rework([0.85 * boundary_ab, boundary_ab, boundary_bc, boundary_cd, boundary_de, 1.1 * boundary_de],
      reported_year=calendar_year)

require: attained < plan_boundary

verdicts:
  - when: not has_reference_line
    verdict: not_applicable
    message: "{type_not_covered}"
  - include: exemptions
  - needs: gt
  - when: reported_year not in cii_reductions
    verdict: review
    message: No reduction factor is set for {reported_year}; the guidelines cover 2019 to 2030.
  - include: rated_values
  - when: reported_year < first_rated_year
    verdict: info
    figure: attained
    message: It would be rated {rating} at {attained} g/(t·nm); ratings count from {first_rated_year}.
  - when: reported_year > year(as_of)
    verdict: info
    figure: attained
    message: It would be rated {rating} at {attained} g/(t·nm), but {reported_year} has not begun. Check the year.
  - when: reported_year == year(as_of)
    verdict: info
    figure: attained
    message: On course for {rating} at {attained} g/(t·nm); the year is not over.
  - needs: met
  - when: is_likely_slip
    verdict: review
    message: "{likely_slip}"
  - when: needs_doubtful_credit
    verdict: review
    message: >-
      Rated {rating} at {attained} g/(t·nm), but the pass depends on the credit for {doubtful_credit}, which is not
      established. The Administration must confirm the credit.
  - when: rating in ["A", "B", "C"]
    verdict: pass
    message: >-
      Rated {rating} at {attained} g/(t·nm). The required CII, {required}, lies within band C; no corrective plan is
      due below {plan_boundary}.
  - when: rating == "D" and run_is_broken
    verdict: pass
    message: >-
      Rated D at {attained} g/(t·nm). As far as the file shows, this is {place_in_run}. Three in a row require a
      corrective plan.
  - when: rating == "D" and null in earlier_ratings
    verdict: incomplete
    missing: energy.annual_reports
    message: >-
      Rated D. Add usable reports for {reported_year - 2} and {reported_year - 1} to show whether it is a third D.
  - when: rating == "D" and "E" in earlier_ratings
    verdict: review
    message: Rated D after an E. Whether an E counts towards three Ds in a row is for the Administration to decide.
  - when: stated_ice_class != "none" and not report.corrections_complete
    verdict: review
    message: >-
      {cause_of_plan}. The ship has an ice class, so claim any sailing in ice under corrections, and set
      corrections_complete once every claim for the year is given.
  - verdict: fail
    message: "{cause_of_plan}: a corrective plan is due."

notes:
  - when: verdict == "pass" and rating == "D" and run_starts_at_delivery
    text: The pass rests on the delivery in {year(dates.delivery)}, because earlier years are not counted.
  - when: verdict == "pass" and not given(energy.international_voyages)
    text: The ship is assumed to make international voyages.
  - when: verdict == "pass" and given(energy.cii_factors) and not given(ice_class)
    text: The ship is assumed to have no ice class.
  - when: verdict == "pass"
    text: Only the fuel and the corrections that the file lists are counted.

# Only a year that is over can fail, and its fuel can no longer be changed.
levers:
  - when: not is_corrected and not report.corrections_complete
    advice: >-
      Claim any correction that is due for {reported_year}, such as for cargo heating, reefers or ship-to-ship work.
  - advice: >-
      Write a corrective plan into the SEEMP. To reach the required CII of {plan_target_year}, it must cut CO₂ per mile
      by {plan_cut_pct} % from {reported_year}, for example by sailing slower, cleaning the hull or burning biofuel.

charts:
  - title: CII bands by year
    when: worked(rating)
    x: {label: Year}
    y: {label: CII, unit: g/(t·nm)}
    series:
      - kind: band
        for_each: {band: 'numbered(["A", "B", "C", "D", "E"])'}
        label: "{band[1]}"
        x: charted_years
        low: "[band_edges(calendar_year)[band[0]] for calendar_year in charted_years]"
        y: "[band_edges(calendar_year)[band[0] + 1] for calendar_year in charted_years]"
        tone: band[0] / 4
      - kind: line
        label: If nothing changes
        when: is_base_of_outlook
        x: "[reported_year, charted_years[-1]]"
        y: "[attained, attained]"
        style: dashed
      - kind: points
        label: Other reports
        x: "[other.year for other in charted_reports if other != report]"
        y: "[rework(attained, report=other) for other in charted_reports if other != report]"
        style: hollow
      - {kind: points, label: This report, x: reported_year, y: attained, tone: verdict}

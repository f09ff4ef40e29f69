id: eu.ets
edition: 2023
title: EU ETS allowances and their cost
source: Directive 2003/87/EC as amended by 2023/959, Articles 3ga, 3gb and 12; Regulation (EU) 2015/757, Annex I
clause: Regulation (EU) 2015/757, Annex I
standing: corroborated
uses: [eu/scope]
for_each: {report: eu.annual_reports}

tables:
  phases:
    label: Share of the emissions to be covered by allowances
    clause: &article_3gb Article 3gb
    keys: [year]
    columns: [share]
    rows:
      - [2024,      0.4]
      - [2025,      0.7]
      - [x >= 2026, 1]
  warming:
    label: Tonnes of CO₂ that a tonne of each gas counts as
    keys: [year]
    columns: [methane, nitrous_oxide]
    rows:
      - [x >= 2026, 28, 265]

steps:
  is_covered_anyway:
    hidden: true
    formula: report.year >= 2027 and ship_type == "offshore"
  # Two reliefs depend on facts that the file does not hold, so the allowances are worked with and without them.
  with_reliefs: {hidden: true, formula: false}
  mass:
    of: [batch]
    label: Fuel in scope
    symbol: m
    unit: t
    clause: Article 3ga
    cases:
      - when: with_reliefs and report.year <= 2030
        clause: Article 12(3-b) to (3-d)
        formula: batch.intra_t + batch.port_t + batch.extra_t / 2
      - formula: batch.intra_t + batch.port_t + batch.extra_t / 2 + batch.outermost_t + batch.exempt_t
  charged_co2:
    of: [batch]
    label: CO₂ charged per tonne of fuel
    symbol: c_CO₂
    cases:
      - when: origin(batch) == "bio"
        formula: 0
        because: a biofuel's CO₂ is not charged
      - {when: with_reliefs and origin(batch) == "rfnbo", standing: unconfirmed, formula: 0}
      - formula: co2(batch)
  co2_t:
    label: CO₂ in scope
    symbol: M_CO₂
    unit: t
    always: true
    formula: sum(mass(batch) * charged_co2(batch) for batch in report.fuels)
  ch4_t:
    label: Methane in scope
    symbol: M_CH₄
    unit: t
    always: true
    formula: sum(mass(batch) * ch4(batch) for batch in report.fuels)
  n2o_t:
    label: Nitrous oxide in scope
    symbol: M_N₂O
    unit: t
    always: true
    formula: sum(mass(batch) * n2o(batch) for batch in report.fuels)
  covered_t:
    label: Emissions covered
    symbol: M
    unit: t CO₂eq
    always: true
    cases:
      - when: report.year not in warming
        formula: co2_t
        because: only CO₂ counts up to 2025
      - formula: co2_t + warming[report.year].methane * ch4_t + warming[report.year].nitrous_oxide * n2o_t
        because: all three gases count from 2026
  phase_in:
    label: Share to be covered in the year
    symbol: p
    clause: *article_3gb
    always: true
    formula: phases[report.year].share
  ice_factor:
    label: Factor for the ice class
    symbol: f_ice
    clause: Article 12(3-e)
    always: true
    cases:
      - when: report.year <= 2030 and has_strong_ice_class
        formula: 0.95
        because: the ship has ice class {ice_class}
      - formula: 1
        because: the relief is for class IA or above, up to 2030
  allowances:
    label: Allowances
    symbol: N
    unit: allowances
    clause: *article_3gb
    always: true
    formula: covered_t * phase_in * ice_factor
  allowances_least:
    label: Allowances if every relief applies
    symbol: N_min
    unit: allowances
    clause: &article_12 Article 12
    always: true
    formula: rework(allowances, with_reliefs=true)
  cost_eur:
    label: Cost of the allowances
    symbol: C
    unit: EUR
    clause: *article_12
    always: true
    formula: allowances * report.allowance_price_eur if given(report.allowance_price_eur) else null
  allowances_due:
    label: Allowances to surrender
    symbol: N_due
    unit: allowances
    clause: *article_12
    standing: project
    detail: true
    sheet: value
    formula: floor(allowances + 0.5)
    because: rounded to the nearest whole allowance
  least_due:
    hidden: true
    formula: rework(allowances_due, with_reliefs=true)
  shortfall:
    hidden: true
    formula: allowances_due - report.surrendered_allowances
  deadline_has_passed:
    hidden: true
    formula: as_of > date(in_full(report.year + 1) + "-09-30")

  amount:
    cases:
      - when: cost_eur == null
        text: "{grouped(allowances_due)} allowances"
      - text: €{grouped(cost_eur)} for {grouped(allowances_due)} allowances
  answer:
    cases:
      - when: cost_eur == null
        text: "{grouped(allowances_due)} allowances are needed for {report.year}."
      - text: >-
          The allowances for {report.year} cost about €{grouped(cost_eur)}: {grouped(allowances_due)} at
          €{in_full(report.allowance_price_eur)} each.
  charted:
    hidden: true
    formula: >-
      [each for each, finding in zip(eu.annual_reports, findings("eu.ets")) if finding.values.allowances != null]
  charted_names:
    hidden: true
    formula: "[each.name for each in charted]"

require:
  - {test: report.surrendered_allowances >= allowances_due, unit: allowances}

sheet:
  requirement: Allowances for the year's emissions must be surrendered by 30 September of the next year.
  clause: *article_12
  applies: The ship has a gross tonnage of 5,000 or more and calls at EU ports.
  headline: "{amount}"
  main: [allowances, cost_eur]
  columns: [covered_t, phase_in, allowances, cost_eur]
  symbols: {allowance_price_eur: P, surrendered_allowances: N_given, methane: GWP_CH₄, nitrous_oxide: GWP_N₂O}

verdicts:
  - when: report.year not in phases
    verdict: not_applicable
    message: The ETS covers ships from 2024.
  - when: given(hull.gross_tonnage) and hull.gross_tonnage < 5000
    verdict: not_applicable
    message: The ETS covers ships of 5,000 GT and above, and this one has {grouped(hull.gross_tonnage)}.
  - include: covered_ships
  - include: unlisted_fuels
  - needs: [allowances_due, allowances_least, cost_eur, ch4_t, n2o_t]
  - when: year_is_open
    verdict: info
    figure: allowances
    message: >-
      {answer} This is a forecast, because the year is not over. They are due by 30 September {report.year + 1}.
  - when: not given(report.surrendered_allowances)
    verdict: info
    figure: allowances
    message: "{answer} The deadline for surrendering them is 30 September {report.year + 1}."
  - when: met
    verdict: pass
    message: "{answer} {grouped(report.surrendered_allowances)} have been surrendered, which is enough."
  - when: not deadline_has_passed
    verdict: info
    message: "{answer} {grouped(shortfall)} are still to be surrendered by 30 September {report.year + 1}."
  - when: report.surrendered_allowances < least_due
    verdict: fail
    message: "{answer} {grouped(shortfall)} of them were not surrendered by 30 September {report.year + 1}."
  - verdict: review
    message: "{answer} The {grouped(report.surrendered_allowances)} surrendered are enough only with a relief."
    settled_by: Compare them with the emissions that the verifier has confirmed for surrender.

notes:
  - when: worked(allowances) and cost_eur == null
    text: Give the price of an allowance (allowance_price_eur) to see the cost.
  - when: worked(allowances) and allowances_least < allowances
    text: >-
      The number falls to {grouped(least_due)} if the reliefs for RFNBOs, outermost regions and exempted routes apply,
      which the file cannot show.
  - when: worked(allowances) and ice_factor < 1
    condition: true
    text: The relief of 5 % for the ice class is counted, and the company must claim it.
  - when: worked(allowances) and ice_factor < 1 and ice_class_is_equivalent
    condition: true
    text: "{equivalence}"
  - when: verdict == "pass"
    text: Allowances are surrendered for a whole fleet, and the number given is taken as this ship's share.
  - text: The verifier's figures prevail.

levers:
  - advice: Surrender {grouped(shortfall)} more allowances. The fine for being late is not calculated here.

charts:
  - title: Allowances by year
    when: worked(allowances)
    x: {}
    y: {label: Allowances, low: 0}
    series:
      - kind: bars
        label: Needed
        x: charted_names
        y: "[rework(allowances, report=each) for each in charted]"
      - kind: bars
        label: Of which for methane
        when: any(each.year in warming for each in charted)
        x: charted_names
        y: "[round(rework(allowances, report=each, co2_t=0, n2o_t=0)) for each in charted]"
        style: hatched
      - kind: bars
        label: Of which for nitrous oxide
        when: any(each.year in warming for each in charted)
        x: charted_names
        y: "[round(rework(allowances, report=each, co2_t=0, ch4_t=0)) for each in charted]"
        style: hatched
      - kind: bars
        label: Surrendered
        x: charted_names
        y: "[each.surrendered_allowances if given(each.surrendered_allowances) else null for each in charted]"
        when: any(given(each.surrendered_allowances) for each in charted)
        style: hollow

not_checked:
  - text: How the voyages were sorted
    clause: Article 3ga
  - text: Whether a voyage earns the relief for outermost regions or exempted routes
    clause: Article 12(3-b) to (3-d)
  - text: The surrender for the company's whole fleet, of which only this ship's share is compared
    clause: Article 12

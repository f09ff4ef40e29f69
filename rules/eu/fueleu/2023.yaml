id: eu.fueleu
edition: 2023
title: FuelEU Maritime balance and penalty
source: >-
  Regulation (EU) 2023/1805, Articles 2, 4, 5, 20 and 23, and Annexes I, II, IV and V as restated in "FuelEU calculation
  methodologies" (European Sustainable Shipping Forum, working draft, May 2025)
clause: Annex IV
standing: corroborated
uses: [eu/intensity]
for_each: {report: eu.annual_reports}

tables:
  reductions:
    label: Reduction from the reference value, %
    clause: &article_4 Article 4(2)
    standing: text
    keys: [year]
    columns: [cut]
    rows:
      - [2025 <= x < 2030, 2]
      - [2030 <= x < 2035, 6]
      - [2035 <= x < 2040, 14.5]
      - [2040 <= x < 2045, 31]
      - [2045 <= x < 2050, 62]
      - [x >= 2050,        80]

steps:
  is_covered_anyway: {hidden: true, formula: false}
  first_year: {hidden: true, formula: 2025}
  reduction_pct:
    label: Reduction for the year
    symbol: R
    unit: "%"
    clause: *article_4
    standing: text
    detail: true
    formula: reductions[report.year].cut
  target:
    label: Limit on the intensity
    symbol: GHGIE_target
    unit: g/MJ
    clause: *article_4
    standing: text
    always: true
    formula: 91.16 * (1 - reduction_pct / 100)
  balance_t:
    label: Compliance balance of the year
    symbol: CB
    unit: t CO₂eq
    always: true
    formula: (target - intensity) * energy_mj / 10 ** 6

  # Nothing can be brought into the first year, whatever the report says.
  banked:
    label: Surplus banked from earlier years
    symbol: B
    unit: t CO₂eq
    clause: &article_20 Article 20
    detail: true
    cases:
      - when: report.year == first_year
        formula: 0
        because: &first_year this is the first year of FuelEU
      - formula: report.banked_t
  borrowed_last_year:
    label: Borrowed in the year before
    symbol: A_prev
    unit: t CO₂eq
    clause: *article_20
    detail: true
    cases:
      - {when: report.year == first_year, formula: 0, because: *first_year}
      - when: any(other.year == report.year - 1 and not other.borrow for other in eu.annual_reports)
        formula: assume(report.borrowed_last_year_t, 0)
      - formula: report.borrowed_last_year_t
  penalty_years:
    label: Earlier years in a row with a penalty
    symbol: n
    clause: Article 23
    detail: true
    cases:
      - {when: report.year == first_year, formula: 0, because: *first_year}
      - formula: report.earlier_penalty_years
  repayment_factor:
    label: Repayment for each tonne borrowed
    symbol: k
    clause: *article_20
    detail: true
    formula: 1.1
  adjusted_t:
    label: Balance after banking and repayment
    symbol: CB_adj
    unit: t CO₂eq
    clause: *article_20
    always: true
    formula: balance_t + banked - repayment_factor * borrowed_last_year
  borrow_limit_t:
    label: Most that may be borrowed
    symbol: A_max
    unit: t CO₂eq
    clause: *article_20
    always: true
    formula: 0.02 * target * energy_mj / 10 ** 6
  # A part of a deficit cannot be borrowed.
  may_borrow:
    hidden: true
    formula: 0 < -adjusted_t <= borrow_limit_t and borrowed_last_year == 0 and report.pool_transfer_t == 0
  borrowed_t:
    label: Borrowed from next year
    symbol: A
    unit: t CO₂eq
    clause: *article_20
    always: true
    cases:
      - when: report.borrow and may_borrow
        formula: -adjusted_t
        because: the whole deficit is borrowed
      - formula: 0
        because: nothing is borrowed
  verified_t:
    label: Final compliance balance
    symbol: CB_final
    unit: t CO₂eq
    clause: Articles 20 and 21
    always: true
    formula: adjusted_t + borrowed_t + report.pool_transfer_t
  penalty_eur:
    label: Penalty
    symbol: F
    unit: EUR
    clause: Article 23; Annex IV
    always: true
    cases:
      - when: verified_t >= 0
        formula: 0
        because: there is no deficit
      - when: intensity <= 0
        formula: null
      - formula: -verified_t * 10 ** 6 / (intensity * 41000) * 2400 * (1 + penalty_years / 10)
        because: the year ends in deficit

  headline:
    cases:
      - when: verified_t >= 0
        text: No penalty
      - when: penalty_eur == null
        text: Penalty to be set by the verifier
      - text: Penalty €{grouped(penalty_eur)}
  answer:
    cases:
      - when: borrowed_t > 0
        text: >-
          No penalty for {report.year}, because the deficit of {borrowed_t} t CO₂eq is borrowed.
          {repayment_factor * borrowed_t} t must be repaid in {report.year + 1}.
      - when: verified_t >= 0
        text: No penalty for {report.year}, and a surplus of {verified_t} t CO₂eq may be banked.
      - when: penalty_eur == null
        text: >-
          A penalty is due for {report.year} on a deficit of {-verified_t} t CO₂eq. The formula gives no amount, because
          the intensity is not above zero.
      - text: The penalty for {report.year} is €{grouped(penalty_eur)}, on a deficit of {-verified_t} t CO₂eq.
  against_target:
    text: The greenhouse gas intensity is {intensity} g/MJ against a limit of {target}.
  borrowing:
    cases:
      - when: may_borrow
        text: The deficit could be borrowed from {report.year + 1}.
      - when: borrowed_last_year > 0
        text: The deficit cannot be borrowed, because the ship borrowed the year before.
      - when: report.pool_transfer_t != 0
        text: The deficit cannot be borrowed, because the ship is in a pool.
      - text: The deficit cannot be borrowed, because it is above the limit of {borrow_limit_t} t.
  charted_years:
    hidden: true
    formula: grid(first_year, 2050, 1)
  other_reports:
    hidden: true
    formula: >-
      [[other.year, finding.values.intensity] for other, finding in zip(eu.annual_reports, findings("eu.fueleu"))
      if other != report and finding.values.intensity != null]

require: verified_t >= 0

sheet:
  requirement: The year's compliance balance, after banking, borrowing and pooling, must not be negative.
  clause: Articles 4 and 23
  applies: The ship is above 5,000 GT and carries cargo or passengers to, from or between EU ports.
  headline: "{headline}"
  main: [balance_t, verified_t, penalty_eur]
  columns: [target, intensity, energy_mj, balance_t, penalty_eur]
  symbols: {pool_transfer_t: T_pool}

verdicts:
  - when: report.year < first_year
    verdict: not_applicable
    message: FuelEU applies from {first_year}.
  - when: given(hull.gross_tonnage) and hull.gross_tonnage <= 5000
    verdict: not_applicable
    message: FuelEU covers ships above 5,000 GT, and this one has {grouped(hull.gross_tonnage)}.
  - include: covered_ships
  - needs: borrowed_last_year
  - when: report.wind_power_kw > 0
    needs: report.propulsion_power_kw
  - when: deducts_ice_conditions
    needs: [report.distance_nm, report.ice_distance_nm]
  - include: unlisted_fuels
  - when: report.year >= 2030 and any(batch.exempt_t > 0 for batch in report.fuels)
    verdict: review
    message: The report lists fuel on exempted voyages, but the exemptions have expired by {report.year}.
    settled_by: Move that fuel from exempt_t to the voyages or ports in which it was burnt.
  - when: deducts_ice_conditions and report.ice_distance_nm == report.distance_nm
    verdict: review
    message: The whole distance was sailed in ice, so there is no open-water consumption to compare it with.
    settled_by: Check the two distances, or ask the verifier to set the deduction.
  - when: not has_energy and borrowed_last_year > 0
    verdict: review
    message: The ship used no energy in scope in {report.year}, so it cannot repay what it borrowed the year before.
    settled_by: Ask the administering State for the penalty under Article 20(4).
  - when: not has_energy
    verdict: not_applicable
    message: The ship used no energy within the scope of FuelEU in {report.year}.
  - needs: [verified_t, penalty_eur, borrow_limit_t, allocated_t]
  - when: year_is_open
    verdict: info
    figure: verified_t
    message: "{answer} This is a forecast, because the year is not over. {against_target}"
  - when: met
    verdict: pass
    message: "{answer} {against_target}"
  - verdict: fail
    message: "{answer} {against_target} {borrowing}"

notes:
  - when: verdict == "pass" and report.year > first_year and not given(report.borrowed_last_year_t)
    text: Nothing is taken as borrowed in {report.year - 1}, because that year's report does not borrow.
  - when: verdict == "pass" and not given(report.pool_transfer_t)
    text: The ship is assumed to be in no pool.
  - when: worked(verified_t) and adjusted_t < 0 <= verified_t and report.pool_transfer_t > 0
    condition: true
    text: The result relies on {report.pool_transfer_t} t received from a pool.
  - when: worked(verified_t) and report.year > first_year and not given(report.banked_t)
    text: The banked surplus is taken as 0.
  - when: worked(verified_t) and report.year > first_year and not given(report.earlier_penalty_years)
    text: It is assumed that no penalty was owed for the year before.
  - text: The verifier's figures prevail.

levers:
  - advice: Join a pool that can give this ship {grouped(ceil(-verified_t))} t CO₂eq more, and no penalty is due.
  - when: may_borrow
    advice: Or borrow the deficit, and repay {grouped(-repayment_factor * adjusted_t)} t CO₂eq in {report.year + 1}.

not_checked:
  - text: How the voyages were sorted
    clause: Article 2(1)
  - text: The duty to use shore power from 2030, and the subtarget for RFNBOs
    clause: Regulation (EU) 2023/1805
  - text: That a pool is valid
    clause: Articles 20 and 21
  - text: The penalty for a ship that borrowed and then uses no energy in scope
    clause: Article 20(4)

charts:
  - title: Greenhouse gas intensity and its limit
    when: worked(intensity)
    x: {label: Year}
    y: {label: Intensity, unit: g/MJ}
    series:
      - kind: line
        label: Limit
        x: "[each + end for each in charted_years for end in [0, 1]]"
        y: "[rework(target, reduction_pct=reductions[each].cut) for each in charted_years for end in [0, 1]]"
        style: bold
      - kind: points
        label: Other reports
        when: other_reports != []
        x: "[each[0] for each in other_reports]"
        y: "[each[1] for each in other_reports]"
        style: hollow
      - {kind: points, label: This report, x: report.year, y: intensity, tone: verdict}

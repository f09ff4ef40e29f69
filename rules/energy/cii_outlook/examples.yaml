# The vessels are illustrative. The figures were worked from the formulas by a separate script.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: bulk_carrier
    hull: {deadweight_t: 80000, gross_tonnage: 43000}
    energy: {annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 6100}}]}

examples:
  - name: a C slips to D, and the plan falls due on the third
    expect:
      verdict: info
      values:
        {base_year: 2025, attained: [3.9574, 0.0001], years: [2025, 2026, 2027, 2028, 2029, 2030],
         propulsion_share: 0.8, plan_year_earliest: 2029, ratings: [C, C, D, D, D, E], plan_year: 2029,
         cut_pct: [0.0, 0.0, 2.1, 5.1, 8.1, 11.1], speed_cut_pct: [0.0, 0.0, 1.6, 3.8, 6.1, 8.4]}
      says: D from 2027 to 2029
  - name: a good ship needs no cut and no plan
    change: {energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 4500}}]}
    expect:
      verdict: info
      values:
        {ratings: [A, A, A, A, A, B], plan_year: null, cut_pct: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
         speed_cut_pct: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]}
      says: No corrective plan
  - name: only the last year needs a cut
    change: {energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 5550}}]}
    expect:
      verdict: info
      values:
        {ratings: [B, C, C, C, C, D], plan_year: null, cut_pct: [0.0, 0.0, 0.0, 0.0, 0.0, 2.3],
         speed_cut_pct: [0.0, 0.0, 0.0, 0.0, 0.0, 1.6]}
      says: for 2030.
  - name: an E needs a plan at once, and later no speed cut is enough
    change: {energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 8500}}]}
    expect:
      verdict: info
      values:
        {ratings: [E, E, E, E, E, E], plan_year: 2025, cut_pct: [26.0, 27.7, 29.8, 31.9, 34.1, 36.2],
         speed_cut_pct: [22.4, 24.2, 26.8, 29.6, null, null]}
      says: even 30 % is not enough
  - name: no speed cut is enough in any year
    change: {energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 12000}}]}
    expect:
      verdict: info
      values:
        {ratings: [E, E, E, E, E, E], plan_year: 2025, cut_pct: [47.6, 48.8, 50.3, 51.8, 53.3, 54.8],
         speed_cut_pct: [null, null, null, null, null, null]}
      says: Even sailing
  - name: two earlier Ds bring the plan forward
    change:
      energy.annual_reports:
        - {year: 2023, distance_nm: 60000, fuel_t: {hfo: 6800}}
        - {year: 2024, distance_nm: 60000, fuel_t: {hfo: 6700}}
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 6600}}
    expect: {verdict: info, values: {ratings: [D, D, D, E, E, E], plan_year: 2025, plan_year_earliest: 2025}}
  - name: an earlier C breaks the run
    change:
      energy.annual_reports:
        - {year: 2023, distance_nm: 60000, fuel_t: {hfo: 6800}}
        - {year: 2024, distance_nm: 60000, fuel_t: {hfo: 6000}}
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 6600}}
    expect: {verdict: info, values: {ratings: [D, D, D, E, E, E], plan_year: 2027, plan_year_earliest: 2027}}
  - name: years without a report may have been Ds
    change: {energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 6600}}]}
    expect:
      verdict: info
      values: {ratings: [D, D, D, E, E, E], plan_year: 2027, plan_year_earliest: 2025}
      says: 2023 and 2024
  - name: an earlier E may count as a D
    change:
      energy.annual_reports:
        - {year: 2023, distance_nm: 60000, fuel_t: {hfo: 6000}}
        - {year: 2024, distance_nm: 60000, fuel_t: {hfo: 8000}}
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 6600}}
    expect:
      verdict: info
      values: {ratings: [D, D, D, E, E, E], plan_year: 2027, plan_year_earliest: 2026}
      says: counted for 2024
  - name: years before delivery are never doubtful
    change:
      energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 6600}}]
      dates.delivery: '2024-03-01'
    expect: {verdict: info, values: {ratings: [D, D, D, E, E, E], plan_year: 2027, plan_year_earliest: 2026}}
  - name: the outlook starts in 2023 at the earliest
    change: {energy.annual_reports: [{year: 2022, distance_nm: 60000, fuel_t: {hfo: 6800}}]}
    expect:
      verdict: info
      values:
        {base_year: 2022, years: [2023, 2024, 2025, 2026, 2027, 2028, 2029, 2030], plan_year: 2025,
         plan_year_earliest: 2025}
  - name: a likely slip of units is passed over
    change:
      energy.annual_reports:
        - {year: 2024, distance_nm: 60000, fuel_t: {hfo: 6100}}
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 610}}
    expect: {verdict: info, values: {base_year: 2024}, says: figures for 2025 were passed over}
  - name: an implausibly high year is passed over
    change:
      energy.annual_reports:
        - {year: 2024, distance_nm: 60000, fuel_t: {hfo: 6100}}
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 61000}}
    expect: {verdict: info, values: {base_year: 2024}}
  - name: the current year is used, and a later one is not
    change:
      energy.annual_reports:
        - {year: 2025, distance_nm: 60000, fuel_t: {hfo: 6100}}
        - {year: 2026, distance_nm: 60000, fuel_t: {hfo: 6000}}
        - {year: 2027, distance_nm: 60000, fuel_t: {hfo: 5000}}
    expect: {verdict: info, values: {base_year: 2026}, says: 2026 is not over}
  - name: with only future years, the earliest is used
    change:
      energy.annual_reports:
        - {year: 2029, distance_nm: 60000, fuel_t: {hfo: 6000}}
        - {year: 2028, distance_nm: 60000, fuel_t: {hfo: 6100}}
    expect: {verdict: info, values: {base_year: 2028, years: [2028, 2029, 2030]}}
  - name: a cruise ship spends less of its fuel on propulsion
    change:
      energy.annual_reports: [{year: 2025, distance_nm: 60000, fuel_t: {hfo: 12500}}]
      ship_type: cruise_passenger
      hull.gross_tonnage: 43000
    expect:
      verdict: info
      values:
        {propulsion_share: 0.6, ratings: [D, D, D, D, E, E], plan_year: 2027, cut_pct: [0.1, 2.3, 5.2, 8.1, 11.0, 13.9],
         speed_cut_pct: [0.2, 3.0, 7.2, 12.0, 18.2, null]}
  - name: corrections for ice may lift the ratings
    change: {ice_class: IA}
    expect: {verdict: info, values: {base_year: 2025}, says: sailing in ice}
  - name: a missing distance is named
    change: {'energy.annual_reports[0].distance_nm': null}
    expect: {verdict: incomplete, missing: ['energy.annual_reports[0].distance_nm']}
  - name: no usable report needs a person
    change: {energy.annual_reports: [{year: 2018, distance_nm: 60000, fuel_t: {hfo: 6100}}]}
    expect: {verdict: review}
  - name: the tonnage is needed
    change: {hull.gross_tonnage: null}
    expect: {verdict: incomplete, missing: [hull.gross_tonnage]}
  - name: a ship under 5,000 GT has no CII
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: not_applicable}
  - name: a tug has no CII
    change: {ship_type: tug}
    expect: {verdict: not_applicable}

# Verdicts. The vessels are illustrative.
as_of: 2031-01-01
vessels:
  ship:
    ship_type: tanker
    hull: {deadweight_t: 100000, gross_tonnage: 60000}
    energy: {annual_reports: [{name: Year, year: 2025, distance_nm: 60000, fuel_t: {hfo: 8000}}]}

examples:
  - name: A passes
    change: {"energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect:
      verdict: pass
      values: {rating: A, attained: 3.114, boundary_ab: [3.4895, 0.0001], boundary_cd: [4.596, 0.0001]}
  - name: B passes
    change: {"energy.annual_reports[0].fuel_t": {hfo: 7500}}
    expect:
      verdict: pass
      values: {rating: B, attained: [3.8925, 0.0001], boundary_ab: [3.4895, 0.0001], boundary_cd: [4.596, 0.0001]}
  - name: C passes
    change: {"energy.annual_reports[0].fuel_t": {hfo: 8500}}
    expect:
      verdict: pass
      values: {rating: C, attained: [4.4115, 0.0001], boundary_ab: [3.4895, 0.0001], boundary_cd: [4.596, 0.0001]}
  - name: an E fails
    change: {"energy.annual_reports[0].fuel_t": {hfo: 12000}}
    expect: {verdict: fail, values: {rating: E, boundary_de: [5.4471, 0.0001]}, says: corrective plan}
  - name: on an ice-class ship it needs a person
    change: {"energy.annual_reports[0].fuel_t": {hfo: 12000}, ice_class: IA}
    expect: {verdict: review, values: {rating: E}}
  - name: several fuels add up
    change: {"energy.annual_reports[0].fuel_t": {hfo: 5000, lng: 2000}}
    expect: {verdict: pass, values: {co2_t: 21070}}
  - name: the first D passes, since 2022 was not rated
    change: {energy.annual_reports: [{name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 10000}}]}
    expect: {verdict: pass, values: {rating: D}, says: the first D}
  - name: so does the second
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2024", verdict: pass, values: {rating: D}, says: the second D}
  - name: the third fails
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: fail, values: {rating: D}, says: third year}
  - name: a C two years back breaks the run
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 8200}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: pass, values: {rating: D}}
  - name: so does a C in the year before
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 8200}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: pass, values: {rating: D}, limit: [5.4471, 0.0001], says: the first D}
  - name: so does a late delivery
    change:
      energy.annual_reports: [{name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}]
      dates.delivery: 2024-03-01
    expect: {verdict: pass, values: {rating: D}, says: rests on the delivery in 2024}
  - name: a D without its history is incomplete
    change:
      energy.annual_reports:
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: incomplete, values: {rating: D}, missing: [energy.annual_reports]}
  - name: a likely slip of units breaks no run
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 8}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: incomplete, missing: [energy.annual_reports]}
  - name: and is no pass itself
    change: {energy.annual_reports: [{name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 8}}]}
    expect: {verdict: review, values: {rating: A}, says: units}
  - name: a D after an E needs a person
    change:
      energy.annual_reports:
        - {name: "2023", year: 2023, distance_nm: 60000, fuel_t: {hfo: 10000}}
        - {name: "2024", year: 2024, distance_nm: 60000, fuel_t: {hfo: 13000}}
        - {name: "2025", year: 2025, distance_nm: 60000, fuel_t: {hfo: 10000}}
    expect: {subject: "2025", verdict: review, values: {rating: D}}
  - name: 2018 has no reduction factor
    change: {"energy.annual_reports[0].year": 2018}
    expect: {verdict: review}
  - name: 2031 has no reduction factor
    change: {"energy.annual_reports[0].year": 2031}
    expect: {verdict: review}
  - name: the running year is only a projection
    as_of: 2025-12-31
    expect: {verdict: info, values: {rating: C}}
  - name: a year that has not begun is not on course for anything
    as_of: 2024-12-31
    expect: {verdict: info, says: has not begun}
  - name: just under 0.4 of the required value is a likely slip
    change: {"energy.annual_reports[0].fuel_t": {hfo: 3279}}
    expect: {verdict: review, says: units}
  - name: just over it is not
    change: {"energy.annual_reports[0].fuel_t": {hfo: 3281}}
    expect: {verdict: pass}
  - name: 4,999 GT is exempt
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: not_applicable}
  - name: 5,000 GT is not
    change: {hull.gross_tonnage: 5000}
    expect: {verdict: pass}
  - name: the tonnage must be given
    change: {hull.gross_tonnage: null}
    expect: {verdict: incomplete, missing: [hull.gross_tonnage]}
  - name: a tug is not covered
    change: {ship_type: tug}
    expect: {verdict: not_applicable}

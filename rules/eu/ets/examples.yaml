# The vessels are illustrative. The computed figures were worked from the formulas by a separate script.
as_of: 2060-01-01
vessels:
  ship:
    ship_type: tanker
    hull: {gross_tonnage: 30000}
    eu: {annual_reports: [{year: 2025, fuels: [{fuel: hfo, intra_t: 1000}]}]}

examples:
  - name: three gases and their cost
    origin: peer
    source: 'CarbonKeel, calculation notes, 5c: 4,300 t split 40, 30 and 10 %'
    as_of: 2027-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - {year: 2026, fuels: [{fuel: hfo, intra_t: 1720, extra_t: 1290, port_t: 430}], allowance_price_eur: 85}
    expect: [{subject: '2026', verdict: info, values: {allowances: [8840.86, 0.005], cost_eur: [751473, 0.5]}}]
  - name: the share and the gases of 2024
    change:
      "eu.annual_reports[0].year": 2024
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 1000, consumer: otto_medium, port_t: 100, extra_t: 600}]
    expect:
      verdict: info
      values:
        {co2_t: 3730.65, ch4_t: 43.4, n2o_t: [0.1492, 0.0001], covered_t: 3730.65, phase_in: 0.4, allowances: 1492.26}
  - name: the share and the gases of 2025
    change:
      "eu.annual_reports[0].year": 2025
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 1000, consumer: otto_medium, port_t: 100, extra_t: 600}]
    expect:
      verdict: info
      values:
        {co2_t: 3730.65, ch4_t: 43.4, n2o_t: [0.1492, 0.0001], covered_t: 3730.65, phase_in: 0.7, allowances: 2611.455}
  - name: the share and the gases of 2026
    change:
      "eu.annual_reports[0].year": 2026
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 1000, consumer: otto_medium, port_t: 100, extra_t: 600}]
    expect:
      verdict: info
      values:
        {co2_t: 3730.65, ch4_t: 43.4, n2o_t: [0.1492, 0.0001], covered_t: [4985.39, 0.01], phase_in: 1,
         allowances: [4985.39, 0.01]}
  - name: the price gives the cost
    change: {'eu.annual_reports[0].allowance_price_eur': 80}
    expect: {verdict: info, values: {cost_eur: 174384}, says: '€174,384'}
  - name: without a price there is no cost
    expect: {verdict: info, values: {cost_eur: null}, says: Give the price}
  - name: 2023 is before the rule
    change: {'eu.annual_reports[0].year': 2023}
    expect: {verdict: not_applicable}
  - name: a ship of 4,999 GT is not covered
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: not_applicable}
  - name: a ship of exactly 5,000 GT
    change: {hull.gross_tonnage: 5000}
    expect: {verdict: info}
  - name: a ship of 5,001 GT is covered
    change: {hull.gross_tonnage: 5001}
    expect: {verdict: info}
  - name: a fishing vessel is not covered
    change: {ship_type: fishing}
    expect: {verdict: not_applicable}
  - name: a tug must say whether it carries cargo
    change: {ship_type: tug}
    expect: {verdict: incomplete, missing: [eu.carries_cargo_or_passengers]}
  - name: a tug that carries cargo is covered
    change: {ship_type: tug, eu.carries_cargo_or_passengers: true}
    expect: {verdict: info}
  - name: the type and the tonnage are needed
    change: {ship_type: null, hull.gross_tonnage: null}
    expect: {verdict: incomplete, missing: [ship_type, hull.gross_tonnage]}
  - name: the fuels are needed
    change: {'eu.annual_reports[0].fuels': null}
    expect: {verdict: incomplete, missing: ['eu.annual_reports[0].fuels']}
  - name: each fuel names what it lacks
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000}, {fuel: hvo, intra_t: 1000}, {fuel: hfo}]}
    expect:
      verdict: incomplete
      missing:
        - eu.annual_reports[0].fuels[0].consumer
        - eu.annual_reports[0].fuels[1].certified_g_mj
        - eu.annual_reports[0].fuels[2].intra_t
  - name: ethane has no factors
    change: {'eu.annual_reports[0].fuels': [{fuel: ethane, intra_t: 1000}]}
    expect: {verdict: review, values: {allowances: null}, says: ethane}
  - name: a biofuel above 47 g/MJ needs a person
    change: {'eu.annual_reports[0].fuels': [{fuel: hvo, intra_t: 1000, certified_g_mj: 47.1}]}
    expect: {verdict: review}
  - name: a biofuel at 47 g/MJ counts
    change: {'eu.annual_reports[0].fuels': [{fuel: hvo, intra_t: 1000, certified_g_mj: 47}]}
    expect: {verdict: info}
  - name: an RFNBO above 28.2 g/MJ needs a person
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000, origin: rfnbo, certified_g_mj: 28.3}]}
    expect: {verdict: review}
  - name: an RFNBO at 28.2 g/MJ counts
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000, origin: rfnbo, certified_g_mj: 28.2}]}
    expect: {verdict: info}
  - name: an offshore ship without cargo in 2026
    change: {ship_type: offshore, eu.carries_cargo_or_passengers: false, 'eu.annual_reports[0].year': 2026}
    expect: {verdict: not_applicable}
  - name: an offshore ship without cargo in 2027
    change: {ship_type: offshore, eu.carries_cargo_or_passengers: false, 'eu.annual_reports[0].year': 2027}
    expect: {verdict: info}
  - name: 2,179.8 allowances are met by 2,180
    change: {'eu.annual_reports[0].surrendered_allowances': 2180}
    expect: {verdict: pass}
  - name: one allowance too few fails
    change: {'eu.annual_reports[0].surrendered_allowances': 2179}
    expect: {verdict: fail}
  - name: exactly a half is rounded up
    change:
      "eu.annual_reports[0].year": 2025
      "eu.annual_reports[0].fuels": [{fuel: propane, intra_t: 5}]
      "eu.annual_reports[0].surrendered_allowances": 10
    expect: {verdict: fail}
  - name: just under a half is rounded down
    change:
      "eu.annual_reports[0].fuels": [{fuel: propane, intra_t: 4.99}]
      "eu.annual_reports[0].surrendered_allowances": 10
    expect: {verdict: pass}
  - name: a shortfall is still open on 30 September
    as_of: 2026-09-30
    change: {'eu.annual_reports[0].surrendered_allowances': 2000}
    expect: {verdict: info, says: 180 are still}
  - name: a shortfall fails on 1 October
    as_of: 2026-10-01
    change: {'eu.annual_reports[0].surrendered_allowances': 2000}
    expect: {verdict: fail}
  - name: a year that is not over is a forecast
    as_of: 2025-12-31
    change: {'eu.annual_reports[0].surrendered_allowances': 2180}
    expect: {verdict: info, says: forecast}
  - name: a biofuel's CO₂ is not charged
    change:
      "eu.annual_reports[0].year": 2026
      "eu.annual_reports[0].fuels": [{fuel: biodiesel, intra_t: 1000, certified_g_mj: 15}]
    expect:
      verdict: info
      values: {co2_t: 0, ch4_t: 0.05, n2o_t: 0.18, covered_t: 49.1, phase_in: 1, allowances: 49.1}
  - name: an RFNBO's CO₂ may be relieved
    change: {'eu.annual_reports[0].fuels': [{fuel: methanol, intra_t: 1000, origin: rfnbo, certified_g_mj: 10}]}
    expect: {verdict: info, values: {allowances: 962.5, allowances_least: 0}}
  - name: too few without the relief for outermost regions in 2030
    change:
      "eu.annual_reports[0].year": 2030
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, outermost_t: 300, exempt_t: 200}]
      "eu.annual_reports[0].surrendered_allowances": 3163
    expect: {verdict: review, values: {allowances: 4744.65, allowances_least: 3163.1}}
  - name: too few without the relief for outermost regions in 2031
    change:
      "eu.annual_reports[0].year": 2031
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, outermost_t: 300, exempt_t: 200}]
      "eu.annual_reports[0].surrendered_allowances": 3163
    expect: {verdict: fail, values: {allowances: 4744.65, allowances_least: 4744.65}}
  - name: the reliefs keep the fuel in port and half of the other voyages
    change: {'eu.annual_reports[0].fuels': [{fuel: hfo, intra_t: 1000, port_t: 100, extra_t: 600, exempt_t: 200}]}
    expect: {verdict: info, values: {allowances: 3487.68, allowances_least: 3051.72}}
  - name: class Arc4 in 2030
    change: {ice_class: Arc4, 'eu.annual_reports[0].year': 2030}
    expect: {verdict: info, values: {ice_factor: 0.95, allowances: 3004.945}}
  - name: class Arc4 in 2031
    change: {ice_class: Arc4, 'eu.annual_reports[0].year': 2031}
    expect: {verdict: info, values: {ice_factor: 1, allowances: 3163.1}}
  - name: class IB has no relief
    change: {ice_class: IB}
    expect: {verdict: info, values: {ice_factor: 1}}

# The vessels are illustrative. The figures were worked from the formulas by a separate script.
as_of: 2060-01-01
vessels:
  ship:
    ship_type: tanker
    hull: {gross_tonnage: 30000}
    eu: {annual_reports: [{year: 2025, fuels: [{fuel: hfo, intra_t: 1000}]}]}

examples:
  - name: heavy fuel oil ends in a penalty
    expect:
      verdict: fail
      values:
        {target: 89.3368, energy_mj: 40500000, intensity: [91.7442, 0.0001], borrow_limit_t: [72.3628, 0.0001],
         balance_t: -97.4996, verified_t: -97.4996, penalty_eur: [62209, 1]}
      says: above the limit
  - name: LNG with little slip gives a surplus
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]}
    expect:
      verdict: pass
      values: {balance_t: [650.87, 0.01], verified_t: [650.87, 0.01], penalty_eur: 0}
      says: may be banked
  - name: a year that is not over is a forecast
    as_of: 2025-12-31
    expect:
      verdict: info
      values: {balance_t: -97.4996, verified_t: -97.4996, penalty_eur: [62209, 1]}
      says: forecast
  - name: a year is judged once it is over
    as_of: 2026-01-01
    expect: {verdict: fail}
  - name: 2024 is before the rule
    change: {'eu.annual_reports[0].year': 2024}
    expect: {verdict: not_applicable}
  - name: a ship of 4,999 GT is not covered
    change: {hull.gross_tonnage: 4999}
    expect: {verdict: not_applicable}
  - name: a ship of exactly 5,000 GT
    change: {hull.gross_tonnage: 5000}
    expect: {verdict: not_applicable}
  - name: a ship of 5,001 GT is covered
    change: {hull.gross_tonnage: 5001}
    expect: {verdict: fail}
  - name: a fishing vessel is not covered
    change: {ship_type: fishing}
    expect: {verdict: not_applicable}
  - name: a tug must say whether it carries cargo
    change: {ship_type: tug}
    expect: {verdict: incomplete, missing: [eu.carries_cargo_or_passengers]}
  - name: a tug that carries cargo is covered
    change: {ship_type: tug, eu.carries_cargo_or_passengers: true}
    expect: {verdict: fail}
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
    expect: {verdict: review, values: {intensity: null, penalty_eur: null}, says: ethane}
  - name: a biofuel above 47 g/MJ needs a person
    change: {'eu.annual_reports[0].fuels': [{fuel: hvo, intra_t: 1000, certified_g_mj: 47.1}]}
    expect: {verdict: review}
  - name: a biofuel at 47 g/MJ counts
    change: {'eu.annual_reports[0].fuels': [{fuel: hvo, intra_t: 1000, certified_g_mj: 47}]}
    expect: {verdict: pass}
  - name: an RFNBO above 28.2 g/MJ needs a person
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000, origin: rfnbo, certified_g_mj: 28.3}]}
    expect: {verdict: review}
  - name: an RFNBO at 28.2 g/MJ counts
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000, origin: rfnbo, certified_g_mj: 28.2}]}
    expect: {verdict: pass}
  - name: a small deficit could be borrowed
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 1000}]}
    expect:
      verdict: fail
      values: {balance_t: [-61.0886, 0.0001], verified_t: [-61.0886, 0.0001], penalty_eur: [39396.51, 0.01]}
      says: could be borrowed
  - name: a small deficit is borrowed
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 1000}], 'eu.annual_reports[0].borrow': true}
    expect:
      verdict: pass
      values: {borrowed_t: [61.0886, 0.0001], balance_t: [-61.0886, 0.0001], verified_t: 0, penalty_eur: 0}
      says: must be repaid in 2026
  - name: a surplus is not borrowed against
    change:
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]
      "eu.annual_reports[0].borrow": true
    expect: {verdict: pass, values: {borrowed_t: 0}}
  - name: a deficit under a tonne is borrowed too
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 10}], 'eu.annual_reports[0].borrow': true}
    expect: {verdict: pass, values: {borrowed_t: [0.6109, 0.0001]}}
  - name: a deficit under a tonne has a penalty
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 10}]}
    expect:
      verdict: fail
      values: {balance_t: [-0.6109, 0.0001], verified_t: [-0.6109, 0.0001], penalty_eur: [393.9651, 0.0001]}
  - name: a part of a deficit cannot be borrowed
    change: {'eu.annual_reports[0].borrow': true}
    expect: {verdict: fail, values: {borrowed_t: 0}}
  - name: a ship cannot borrow twice in a row
    change:
      "eu.annual_reports[0].year": 2026
      "eu.annual_reports[0].fuels": [{fuel: diesel, intra_t: 1000}]
      "eu.annual_reports[0].borrow": true
      "eu.annual_reports[0].borrowed_last_year_t": 0.5
    expect: {verdict: fail, values: {adjusted_t: [-61.6386, 0.0001], borrowed_t: 0}, says: borrowed the year before}
  - name: a ship in a pool cannot borrow
    change:
      "eu.annual_reports[0].fuels": [{fuel: diesel, intra_t: 1000}]
      "eu.annual_reports[0].borrow": true
      "eu.annual_reports[0].pool_transfer_t": 0.5
    expect: {verdict: fail, values: {borrowed_t: 0, verified_t: [-60.5886, 0.0001]}, says: in a pool}
  - name: a pool covers the deficit
    change: {'eu.annual_reports[0].pool_transfer_t': 98}
    expect:
      verdict: pass
      values: {balance_t: -97.4996, verified_t: 0.5004, penalty_eur: 0}
      says: received from a pool
  - name: a banked surplus covers the deficit
    change:
      "eu.annual_reports[0].year": 2026
      "eu.annual_reports[0].banked_t": 100
      "eu.annual_reports[0].borrowed_last_year_t": 0
    expect: {verdict: pass, values: {adjusted_t: 2.5004}}
  - name: the third penalty in a row is a fifth higher
    change:
      "eu.annual_reports[0].year": 2027
      "eu.annual_reports[0].earlier_penalty_years": 2
      "eu.annual_reports[0].borrowed_last_year_t": 0
    expect: {verdict: fail, values: {balance_t: -97.4996, verified_t: -97.4996, penalty_eur: [74651, 1]}}
  - name: nothing is brought into 2025
    change:
      "eu.annual_reports[0].banked_t": 500
      "eu.annual_reports[0].borrowed_last_year_t": 50
      "eu.annual_reports[0].earlier_penalty_years": 2
    expect: {verdict: fail, values: {adjusted_t: -97.4996, penalty_eur: [62209, 1]}}
  - name: what was borrowed the year before must be stated
    change: {'eu.annual_reports[0].year': 2026}
    expect: {verdict: incomplete, missing: ['eu.annual_reports[0].borrowed_last_year_t']}
  - name: a report that does not borrow settles the next year
    change:
      eu.annual_reports:
        - {year: 2025, fuels: [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]}
        - {year: 2026, fuels: [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]}
    expect:
      - {subject: '2025', verdict: pass}
      - {subject: '2026', verdict: pass, says: Nothing is taken as borrowed in 2025}
  - name: a report that may borrow does not settle the next year
    change:
      eu.annual_reports:
        - {year: 2025, fuels: [{fuel: diesel, intra_t: 1000}], borrow: true}
        - {year: 2026, fuels: [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]}
    expect: [{subject: '2025', verdict: pass}, {subject: '2026', verdict: incomplete}]
  - name: a deficit at a negative intensity has no amount
    change:
      "eu.annual_reports[0].fuels": [{fuel: hvo, intra_t: 1000, certified_g_mj: -2}]
      "eu.annual_reports[0].pool_transfer_t": -9000
    expect: {verdict: fail, values: {intensity: -0.7525, penalty_eur: null}, says: no amount}
  - name: a deficit at a very low intensity has an amount
    change:
      "eu.annual_reports[0].fuels": [{fuel: hvo, intra_t: 1000, certified_g_mj: -0.5}]
      "eu.annual_reports[0].pool_transfer_t": -9000
    expect: {verdict: fail, values: {penalty_eur: 399542211.27}}
  - name: a surplus under a tonne is not borrowed against
    change:
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 0.5, consumer: diesel_slow}]
      "eu.annual_reports[0].borrow": true
    expect: {verdict: pass, values: {borrowed_t: 0}}
  - name: no energy in scope
    change: {'eu.annual_reports[0].fuels': [{fuel: hfo, intra_t: 0}]}
    expect: {verdict: not_applicable, values: {energy_mj: null}}
  - name: no energy in scope after borrowing
    change:
      "eu.annual_reports[0].year": 2026
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 0}]
      "eu.annual_reports[0].borrowed_last_year_t": 0.5
    expect: {verdict: review, says: Article 20(4)}
  - name: half a tonne is energy in scope
    change: {'eu.annual_reports[0].fuels': [{fuel: hfo, intra_t: 0.5}]}
    expect: {verdict: fail, values: {energy_mj: 20250, intensity: [91.7442, 0.0001]}}
  - name: shore power alone is energy in scope
    change: {'eu.annual_reports[0].fuels': [{fuel: hfo, intra_t: 0}], 'eu.annual_reports[0].shore_power_kwh': 0.2}
    expect: {verdict: pass, values: {intensity: 0}}
  - name: shore power lowers the intensity
    change:
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, extra_t: 400, port_t: 50}]
      "eu.annual_reports[0].shore_power_kwh": 500000
    expect: {verdict: pass, values: {energy_mj: 52425000, intensity: [88.5942, 0.0001]}}
  - name: the biofuel of a voyage that counts half counts whole
    change:
      "eu.annual_reports[0].fuels":
        - {fuel: hfo, extra_t: 900, outermost_t: 300}
        - {fuel: biodiesel, extra_t: 100, certified_g_mj: 15}
    expect: {verdict: pass, values: {energy_mj: 26150000, intensity: [81.0955, 0.0001]}, says: biodiesel 100 t}
  - name: an RFNBO is allocated before a cleaner biofuel
    change:
      "eu.annual_reports[0].fuels":
        - {fuel: hvo, extra_t: 100, certified_g_mj: -30}
        - {fuel: diesel, extra_t: 100, origin: rfnbo, certified_g_mj: 20}
    expect: {verdict: pass, values: {intensity: [11.279, 0.0001]}}
  - name: exempted fuel may fill the energy in scope up to 2029
    change:
      "eu.annual_reports[0].year": 2029
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000}, {fuel: hvo, exempt_t: 100, certified_g_mj: 15}]
    expect: {verdict: pass, values: {energy_mj: 40500000, intensity: [83.5421, 0.0001]}}
  - name: the exemptions have expired in 2030
    change:
      "eu.annual_reports[0].year": 2030
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, exempt_t: 0.5}]
    expect: {verdict: review}
  - name: an RFNBO in 2033
    change:
      "eu.annual_reports[0].year": 2033
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].fuels":
        - {fuel: methanol, intra_t: 1000, origin: rfnbo, certified_g_mj: 10, combustion_g_mj: 66}
    expect: {verdict: pass, values: {intensity: [7.9269, 0.0001]}}
  - name: an RFNBO in 2034
    change:
      "eu.annual_reports[0].year": 2034
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].fuels":
        - {fuel: methanol, intra_t: 1000, origin: rfnbo, certified_g_mj: 10, combustion_g_mj: 66}
    expect: {verdict: pass, values: {intensity: [15.8538, 0.0001]}}
  - name: wind power needs the propulsion power
    change: {'eu.annual_reports[0].wind_power_kw': 0.5}
    expect: {verdict: incomplete, missing: ['eu.annual_reports[0].propulsion_power_kw']}
  - name: wind gives 4.99 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 499, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: fail, values: {f_wind: 1, intensity: [91.7442, 0.0001]}}
  - name: wind gives 5 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 500, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: fail, values: {f_wind: 0.99, intensity: [90.8268, 0.0001]}}
  - name: wind gives 9.99 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 999, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: fail, values: {f_wind: 0.99, intensity: [90.8268, 0.0001]}}
  - name: wind gives 10 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 1000, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: pass, values: {f_wind: 0.97, intensity: [88.9919, 0.0001]}}
  - name: wind gives 14.99 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 1499, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: pass, values: {f_wind: 0.97, intensity: [88.9919, 0.0001]}}
  - name: wind gives 15 % of the power
    change: {'eu.annual_reports[0].wind_power_kw': 1500, 'eu.annual_reports[0].propulsion_power_kw': 10000}
    expect: {verdict: pass, values: {f_wind: 0.95, intensity: [87.157, 0.0001]}}
  - name: the limit in 2029
    change: {'eu.annual_reports[0].year': 2029, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 89.3368}}
  - name: the limit in 2030
    change: {'eu.annual_reports[0].year': 2030, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 85.6904}}
  - name: the limit in 2034
    change: {'eu.annual_reports[0].year': 2034, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 85.6904}}
  - name: the limit in 2035
    change: {'eu.annual_reports[0].year': 2035, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 77.9418}}
  - name: the limit in 2039
    change: {'eu.annual_reports[0].year': 2039, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 77.9418}}
  - name: the limit in 2040
    change: {'eu.annual_reports[0].year': 2040, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 62.9004}}
  - name: the limit in 2044
    change: {'eu.annual_reports[0].year': 2044, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 62.9004}}
  - name: the limit in 2045
    change: {'eu.annual_reports[0].year': 2045, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 34.6408}}
  - name: the limit in 2049
    change: {'eu.annual_reports[0].year': 2049, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 34.6408}}
  - name: the limit in 2050
    change: {'eu.annual_reports[0].year': 2050, 'eu.annual_reports[0].borrowed_last_year_t': 0}
    expect: {verdict: fail, values: {target: 18.232}}
  - name: class IA has both ice deductions
    change:
      ice_class: IA
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: fail, values: {ice_conditions_mj: 4500000, ice_class_mj: 1800000, energy_mj: 34200000}}
  - name: class Ice2 has only the deduction for sailing in ice
    change:
      ice_class: Ice2
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect:
      verdict: fail
      values: {ice_conditions_mj: 4500000, ice_class_mj: 0, energy_mj: 36000000}
      says: equivalent
  - name: class Ice1 has neither deduction
    change:
      ice_class: Ice1
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: fail, values: {ice_conditions_mj: 0, ice_class_mj: 0, energy_mj: 40500000}}
  - name: the deductions must be asked for
    change:
      ice_class: IA
      "eu.annual_reports[0].ice_deductions": false
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: fail, values: {ice_conditions_mj: 0, ice_class_mj: 0, energy_mj: 40500000}}
  - name: the ice deductions in 2034
    change:
      ice_class: IA
      "eu.annual_reports[0].year": 2034
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: fail, values: {ice_conditions_mj: 4500000, ice_class_mj: 1800000, energy_mj: 34200000}}
  - name: the ice deductions in 2035
    change:
      ice_class: IA
      "eu.annual_reports[0].year": 2035
      "eu.annual_reports[0].borrowed_last_year_t": 0
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: fail, values: {ice_conditions_mj: 0, ice_class_mj: 2025000, energy_mj: 38475000}}
  - name: the deduction for ice is at most 1.3 times the open-water energy
    change:
      ice_class: IB
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 800}]
    expect: {verdict: fail, values: {ice_conditions_mj: 10530000, ice_class_mj: 0, energy_mj: 29970000}}
  - name: the deduction for ice is never negative
    change:
      ice_class: IB
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 1000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 50}]
    expect: {verdict: fail, values: {ice_conditions_mj: 0, ice_class_mj: 0, energy_mj: 40500000}}
  - name: fuel burnt in ice needs both distances
    change:
      ice_class: IA
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 0.5}]
    expect: {verdict: incomplete, missing: ['eu.annual_reports[0].distance_nm', 'eu.annual_reports[0].ice_distance_nm']}
  - name: with no fuel burnt in ice, no distance is needed
    change: {ice_class: IA, 'eu.annual_reports[0].ice_deductions': true}
    expect: {verdict: fail, values: {ice_conditions_mj: 0, ice_class_mj: 2025000, energy_mj: 38475000}}
  - name: a year wholly in ice needs a person
    change:
      ice_class: IA
      "eu.annual_reports[0].ice_deductions": true
      "eu.annual_reports[0].distance_nm": 10000
      "eu.annual_reports[0].ice_distance_nm": 10000
      "eu.annual_reports[0].fuels": [{fuel: hfo, intra_t: 1000, ice_t: 200}]
    expect: {verdict: review}

# The ships' type and size are illustrative, and so are the fuels that give the intensities of figure 6.
as_of: 2060-01-01

examples:
  - name: heavy fuel oil and diesel
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 1.4, example 1
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu: {annual_reports: [{year: 2025, fuels: [{fuel: hfo, intra_t: 12000}, {fuel: diesel, intra_t: 1400}]}]}
    expect:
      - subject: '2025'
        verdict: fail
        values:
          {target: [89.3368, 0.0001], energy_mj: [545780000, 1], intensity: [91.63722, 0.0001],
           balance_t: [-1255.523, 0.01], penalty_eur: [802011, 6]}
  - name: two kinds of gas engine
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 1.4, example 2
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels:
              - {fuel: lng, intra_t: 8998, consumer: otto_slow}
              - {fuel: lng, intra_t: 900, consumer: otto_medium}
              - {fuel: diesel, intra_t: 1400}
    expect:
      - subject: '2025'
        verdict: pass
        values: {energy_mj: [545771800, 1], intensity: [84.24624, 0.0001], balance_t: [2778.284, 0.01], penalty_eur: 0}
  - name: a B30 blend
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 1.4, example 3
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels:
              - {fuel: hfo, intra_t: 11026}
              - {fuel: hfo, intra_t: 700}
              - {fuel: biodiesel, intra_t: 300, certified_g_mj: 14.9}
              - {fuel: diesel, intra_t: 1400}
    expect:
      - subject: '2025'
        verdict: fail
        values: {intensity: [90.10454, 0.0002], balance_t: [-419.019, 0.1], penalty_eur: [272217, 60]}
  - name: renewable ammonia
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 1.4, example 4
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels:
              - {fuel: hfo, intra_t: 11816}
              - {fuel: ammonia, intra_t: 400, origin: rfnbo, certified_g_mj: 10}
              - {fuel: diesel, intra_t: 1400}
    expect:
      - subject: '2025'
        verdict: fail
        values:
          {energy_mj: [545768000, 1], intensity: [89.34512, 0.0001], balance_t: [-4.541, 0.01], penalty_eur: [2975, 6]}
  - name: LNG on voyages outside the EU
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 2.6, example 2
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels:
              - {fuel: lng, extra_t: 3000, consumer: diesel_slow}
              - {fuel: lng, extra_t: 1000, port_t: 50, consumer: otto_medium}
              - {fuel: lng, extra_t: 400, consumer: boiler}
              - {fuel: diesel, extra_t: 200, port_t: 50}
              - {fuel: hfo, port_t: 50}
    expect: [{subject: '2025', verdict: pass, values: {energy_mj: [118905000, 1], intensity: [75.93, 0.005]}}]
  - name: both ice deductions
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), 3.3.1
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      ice_class: IA Super
      eu:
        annual_reports:
          - year: 2025
            fuels: [{fuel: lfo, intra_t: 51.25, ice_t: 7.5}]
            ice_deductions: true
            distance_nm: 600
            ice_distance_nm: 75
    expect:
      - subject: '2025'
        verdict: fail
        values:
          {ice_conditions_mj: [51250, 0.5], ice_class_mj: [102500, 0.5], energy_mj: [1947500, 0.5],
           balance_t: [-4.0, 0.05], penalty_eur: [2564, 0.5]}
  - name: wind propulsion
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), table 26, example 1
    as_of: 2026-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels: [{fuel: hfo, intra_t: 11250}, {fuel: diesel, intra_t: 1400}]
            wind_power_kw: 900
            propulsion_power_kw: 7000
    expect: [{subject: '2025', verdict: pass, values: {f_wind: 0.97, intensity: [88.88, 0.005], balance_t: [234, 0.5]}}]
  - name: a surplus is banked and used up
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), figure 6
    as_of: 2028-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2025
            fuels: [{fuel: diesel, intra_t: 978.3221}, {fuel: lng, consumer: diesel_slow, intra_t: 367.5488}]
          - year: 2026
            fuels: [{fuel: hfo, intra_t: 1376.9356}, {fuel: methanol, intra_t: 153.523}]
            banked_t: 179.463
          - year: 2027
            fuels: [{fuel: hfo, intra_t: 1376.9356}, {fuel: methanol, intra_t: 153.523}]
            banked_t: 3
            borrow: true
    expect:
      - {subject: '2025', verdict: pass, values: {verified_t: [179, 0.5], borrow_limit_t: [107, 0.5]}}
      - {subject: '2026', verdict: pass, values: {balance_t: [-176, 0.5], verified_t: [3, 0.5]}}
      - {subject: '2027', verdict: fail, values: {verified_t: [-173, 0.5], borrow_limit_t: [105, 0.5], borrowed_t: 0}}
  - name: a deficit is borrowed and repaid
    origin: published
    source: ESSF, FuelEU calculation methodologies (2025), figure 6
    as_of: 2035-06-01
    vessel:
      ship_type: bulk_carrier
      hull: {gross_tonnage: 40000}
      eu:
        annual_reports:
          - year: 2033
            fuels: [{fuel: diesel, intra_t: 1045.8879}, {fuel: lng, consumer: diesel_slow, intra_t: 349.5231}]
            borrowed_last_year_t: 0
            borrow: true
          - year: 2034
            fuels: [{fuel: diesel, intra_t: 1028.9699}, {fuel: lng, consumer: diesel_slow, intra_t: 343.8693}]
            borrowed_last_year_t: 61.821
            borrow: true
    expect:
      - subject: '2033'
        verdict: pass
        values: {target: [85.69, 0.005], borrow_limit_t: [106, 0.5], borrowed_t: [62, 0.5], verified_t: [0, 0.0001]}
      - subject: '2034'
        verdict: fail
        values: {balance_t: [-61, 0.5], adjusted_t: [-129, 0.5], borrowed_t: 0, verified_t: [-129, 0.5]}

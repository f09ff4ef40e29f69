# The vessel is illustrative. By hand: the first leg takes 10 h and burns 10 t of heavy fuel (5,000 kW · 200 g/kWh) and
# 1 t of diesel (500 kW · 200 g/kWh); the second takes 20 h and burns 12 t and 1 t.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: tanker
    hull: {deadweight_t: 10000}
    machinery:
      main_engines: [{mcr_kw: 6000, sfc_g_kwh: 200, fuel: hfo}]
      auxiliary: {sfc_g_kwh: 200, fuel: diesel}
    energy:
      route_legs:
        - {name: Out, distance_nm: 150, speed_knots: 15, main_power_kw: 5000, auxiliary_power_kw: 500}
        - {name: Back, distance_nm: 200, speed_knots: 10, main_power_kw: 3000, auxiliary_power_kw: 250}

examples:
  - name: each leg, and the whole route from their sums
    expect:
      - {subject: Out, verdict: info, actual: 34.346, values: {hours: 10, fuel_t: 11, ekpi: [22.8973, 0.0001]}}
      - {subject: Back, verdict: info, actual: 40.574, values: {hours: 20, fuel_t: 13, ekpi: 20.287}}
      - {subject: null, verdict: info, actual: 74.92, values: {hours: 30, fuel_t: 24, ekpi: [21.4057, 0.0001]}}

  # (10 · 40,200 + 42,700) MJ is 22.3467 t of methanol.
  - name: fuels are compared at equal energy
    change: {energy.alternative_fuel: methanol}
    expect: {subject: Out, verdict: info, values: {alternative_co2_t: [30.7268, 0.0001], change_pct: [-10.538, 0.001]}}

  # Three quarters of the work is done on heavy fuel, 7.5 t, and a quarter on LNG at 160 g/kWh, 2 t.
  - name: unlike engines share the power by their rating
    change: {"machinery.main_engines[1]": {count: 2, mcr_kw: 1000, sfc_g_kwh: 160, fuel: lng}}
    expect: {subject: Out, verdict: info, actual: 32.061, values: {fuel_t: 10.5}}

  - name: the whole route misses what any leg misses
    change: {"energy.route_legs[1].speed_knots": null}
    expect:
      - {subject: Out, verdict: info}
      - {subject: null, verdict: incomplete, missing: ["energy.route_legs[1].speed_knots"]}

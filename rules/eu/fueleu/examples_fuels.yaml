# Each row of the table of fuels, burnt alone.
as_of: 2060-01-01

examples:
  - name: fossil hfo
    change: {'eu.annual_reports[0].fuels': [{fuel: hfo, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 40500000, intensity: [91.7442, 0.0001]}}
  - name: fossil lfo
    change: {'eu.annual_reports[0].fuels': [{fuel: lfo, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 41000000, intensity: [91.3924, 0.0001]}}
  - name: fossil diesel
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 42700000, intensity: [90.7674, 0.0001]}}
  - name: fossil lng
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: otto_medium}]}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [89.2029, 0.0001]}}
  - name: fossil propane
    change: {'eu.annual_reports[0].fuels': [{fuel: propane, intra_t: 1000}]}
    expect: {verdict: pass, values: {energy_mj: 46000000, intensity: [74.2107, 0.0001]}}
  - name: fossil butane
    change: {'eu.annual_reports[0].fuels': [{fuel: butane, intra_t: 1000}]}
    expect: {verdict: pass, values: {energy_mj: 46000000, intensity: [74.8628, 0.0001]}}
  - name: fossil methanol
    change: {'eu.annual_reports[0].fuels': [{fuel: methanol, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 19900000, intensity: [103.1538, 0.0001]}}
  - name: fossil hydrogen
    change: {'eu.annual_reports[0].fuels': [{fuel: hydrogen, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 120000000, intensity: 132.447}}
  - name: fossil ammonia
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000}]}
    expect: {verdict: fail, values: {energy_mj: 18600000, intensity: [123.9511, 0.0001]}}
  - name: bio lng
    change:
      "eu.annual_reports[0].fuels": [{fuel: lng, intra_t: 1000, origin: bio, certified_g_mj: 15, consumer: otto_medium}]
    expect: {verdict: pass, values: {energy_mj: 50000000, intensity: [29.4303, 0.0001]}}
  - name: bio methanol
    change: {'eu.annual_reports[0].fuels': [{fuel: methanol, intra_t: 1000, origin: bio, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 20000000, intensity: 17.7445}}
  - name: bio ethanol
    change: {'eu.annual_reports[0].fuels': [{fuel: ethanol, intra_t: 1000, origin: bio, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 27000000, intensity: [17.033, 0.0001]}}
  - name: bio biodiesel
    change: {'eu.annual_reports[0].fuels': [{fuel: biodiesel, intra_t: 1000, origin: bio, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 37000000, intensity: [16.4835, 0.0001]}}
  - name: bio hvo
    change: {'eu.annual_reports[0].fuels': [{fuel: hvo, intra_t: 1000, origin: bio, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 44000000, intensity: 16.2475}}
  - name: renewable non-biological diesel
    change: {'eu.annual_reports[0].fuels': [{fuel: diesel, intra_t: 1000, origin: rfnbo, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 42700000, intensity: [9.0837, 0.0001]}}
  - name: renewable non-biological lng
    change:
      "eu.annual_reports[0].fuels":
        - {fuel: lng, intra_t: 1000, origin: rfnbo, certified_g_mj: 15, consumer: otto_medium}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [14.7515, 0.0001]}}
  - name: renewable non-biological methanol
    change: {'eu.annual_reports[0].fuels': [{fuel: methanol, intra_t: 1000, origin: rfnbo, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 19900000, intensity: [8.9769, 0.0001]}}
  - name: renewable non-biological hydrogen
    change: {'eu.annual_reports[0].fuels': [{fuel: hydrogen, intra_t: 1000, origin: rfnbo, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 120000000, intensity: 7.7235}}
  - name: renewable non-biological ammonia
    change: {'eu.annual_reports[0].fuels': [{fuel: ammonia, intra_t: 1000, origin: rfnbo, certified_g_mj: 15}]}
    expect: {verdict: pass, values: {energy_mj: 18600000, intensity: [8.9755, 0.0001]}}
  - name: LNG in otto_slow
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: otto_slow}]}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [82.8681, 0.0001]}}
  - name: LNG in diesel_slow
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: diesel_slow}]}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [76.0807, 0.0001]}}
  - name: LNG in lean_burn
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: lean_burn}]}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [86.9405, 0.0001]}}
  - name: LNG in boiler
    change: {'eu.annual_reports[0].fuels': [{fuel: lng, intra_t: 1000, consumer: boiler}]}
    expect: {verdict: pass, values: {energy_mj: 49100000, intensity: [75.1758, 0.0001]}}
  - name: hydrogen in a fuel cell
    change: {'eu.annual_reports[0].fuels': [{fuel: hydrogen, intra_t: 1000, consumer: fuel_cell}]}
    expect: {verdict: fail, values: {energy_mj: 120000000, intensity: 132}}

as_of: 2026-06-01
vessels:
  switching:
    energy: {fuel_switches: [{name: Switch, from_fuel: hfo, to_fuel: diesel}]}

examples:
  - name: heavy fuel to diesel, with 4 % lost in treating the heavy fuel
    origin: published
    source: Shurpyak, Semionichev, Korenev, RS Research Bulletin 76, table 1 and section 5
    change: {"energy.fuel_switches[0].from_loss_factor": 1.04}
    expect:
      verdict: info
      values: {cef_from: [12910, 5], cef_to: [13320, 5], koet_to: [1.03, 0.005], ratio: [0.933, 0.002]}

  # 3.114 / 40200 = 7.746269e-5 and 2.75 / 48000 = 5.729167e-5 t CO₂ per MJ; their ratio times 1.03 is 0.761792.
  - name: methane slip takes back part of the gain from LNG
    change: {"energy.fuel_switches[0]": {name: Switch, from_fuel: hfo, to_fuel: lng, to_loss_factor: 1.03, cii: 10}}
    expect:
      verdict: info
      actual: [0.761792, 0.000001]
      values: {change_pct: [-23.8208, 0.0001], cii_after: [7.61792, 0.00001]}
      says: CII goes from 10 to 7.618

  - name: every fuel has its own carbon efficiency
    change:
      energy.fuel_switches:
        - {name: a, from_fuel: lfo, to_fuel: propane}
        - {name: b, from_fuel: butane, to_fuel: ethane}
        - {name: c, from_fuel: methanol, to_fuel: ethanol}
    expect:
      - {subject: a, verdict: info, values: {cef_from: [13075.2, 0.1], cef_to: [15433.3, 0.1]}}
      - {subject: b, verdict: info, values: {cef_from: [15082.5, 0.1], cef_to: [15852.4, 0.1]}}
      - {subject: c, verdict: info, values: {cef_from: [14472.7, 0.1], cef_to: [14009.4, 0.1]}}

  - name: a switch without its fuels is incomplete
    change: {"energy.fuel_switches[0]": {name: Switch}}
    expect: {verdict: incomplete, missing: ["energy.fuel_switches[0].from_fuel", "energy.fuel_switches[0].to_fuel"]}

# A power limit with a shaft generator or dual fuel. The vessels are illustrative.
as_of: 2026-06-01

examples:
  # A limit with a shaft generator.
  - name: the ship passes at both powers
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
    expect:
      verdict: pass
      values: {p_me: 4050, p_me_strict: 4980, attained: [4.40775, 0.00001], attained_strict: [4.94156, 0.00001]}
      says: worked at both
  - name: it passes at the lower power only
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
    expect:
      verdict: review
      values: {p_me: 4800, p_me_strict: 5810, attained: [4.84048, 0.00001], attained_strict: [5.39543, 0.00001]}
      says: energy.eexi_main_power_kw
  - name: it fails at the lower power
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 9000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
    expect:
      verdict: fail
      values: {p_me: 6300, p_me_strict: 7470, attained: [5.65478, 0.00001], attained_strict: [6.25186, 0.00001]}
      says: worked at both
  - name: the higher power is never above that with no limit
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 10800
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
    expect: {verdict: fail, values: {p_me_strict: 8550}}
  - name: an engine with no limit counts whole
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      "machinery.main_engines[1]": {mcr_kw: 400, sfc_g_kwh: 200, fuel: hfo}
    expect: {verdict: review, values: {p_me: 4350, p_me_strict: 5280}}
  - name: the approved power settles it
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.eexi_main_power_kw: 4752
    expect:
      verdict: pass
      values: {p_me: 4752, p_me_strict: 4752, attained: [4.81335, 0.00001], attained_strict: [4.81335, 0.00001]}
  - name: it may lie 1 % above the higher power
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.eexi_main_power_kw: 5868
    expect: {verdict: fail, values: {attained: [5.42644, 0.00001]}}
  - name: one under 99 % of the lower power needs a person
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.eexi_main_power_kw: 4751
    expect: {verdict: review, says: is outside}
  - name: so does one over 101 % of the higher
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.eexi_main_power_kw: 5869
    expect: {verdict: review, says: is outside}
  - name: a missing input is asked for first
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 7000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.eexi_main_power_kw: 4751
      machinery.auxiliary.sfc_g_kwh: null
    expect: {verdict: incomplete, missing: [machinery.auxiliary.sfc_g_kwh]}
  - name: a generator that takes all the limited power needs a person
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 1200
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 2000
      energy.auxiliary_power_kw: 1000
    expect: {verdict: review, says: would take all}
  - name: each power has its own speed on the curve
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 6000}]
    expect: {verdict: pass, values: {attained: [3.76943, 0.00001], attained_strict: [4.23591, 0.00001]}}
  - name: the curve must reach the higher power
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 4900}]
    expect: {verdict: review, says: curve ends at}
  - name: a doubtful credit that decides at both powers is named
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 9000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_generator_kw: 800
      energy.innovations: [{kind: auxiliary, power_kw: 1500, availability: 1}]
    expect: {verdict: review, values: {attained_strict: [5.7176, 0.00001]}, says: savings above the auxiliary load}

  # A limit on a dual-fuel engine.
  - name: with no limit the limited gas figures are not used
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].gas_mode":
        fuel: lng
        sfc_g_kwh: 136
        pilot_sfc_g_kwh: 6
        limited_sfc_g_kwh: 140
        limited_pilot_sfc_g_kwh: 8
      energy.fuel_tanks: [{fuel: lng, volume_m3: 2000}, {fuel: hfo, volume_m3: 800}]
    expect: {verdict: fail, values: {f_dfgas: [0.602547, 0.000001], c_me: 393.236}}
  - name: gas as the primary fuel takes the limited gas figures
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      "machinery.main_engines[0].gas_mode":
        fuel: lng
        sfc_g_kwh: 136
        pilot_sfc_g_kwh: 6
        limited_sfc_g_kwh: 140
        limited_pilot_sfc_g_kwh: 8
      energy.fuel_tanks: [{fuel: lng, volume_m3: 2000}, {fuel: hfo, volume_m3: 800}]
    expect: {verdict: pass, values: {f_dfgas: [0.602547, 0.000001], c_me: 410.648}}
  - name: a smaller tank mixes in the limited liquid figure
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      "machinery.main_engines[0].gas_mode":
        fuel: lng
        sfc_g_kwh: 136
        pilot_sfc_g_kwh: 6
        limited_sfc_g_kwh: 140
        limited_pilot_sfc_g_kwh: 8
      energy.fuel_tanks: [{fuel: lng, volume_m3: 500}, {fuel: hfo, volume_m3: 800}]
    expect: {verdict: pass, values: {f_dfgas: [0.262381, 0.000001], c_me: [505.034, 0.001]}}
  - name: both limited gas figures are needed
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 6000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      "machinery.main_engines[0].gas_mode": {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
      energy.fuel_tanks: [{fuel: lng, volume_m3: 2000}, {fuel: hfo, volume_m3: 800}]
    expect:
      verdict: incomplete
      missing:
        - "machinery.main_engines[0].gas_mode.limited_sfc_g_kwh"
        - "machinery.main_engines[0].gas_mode.limited_pilot_sfc_g_kwh"
  - name: a limit on the liquid engine lowers the availability of gas
    vessel: ship
    change:
      "machinery.main_engines[0].mcr_kw": 12000
      "machinery.main_engines[0].limited_mcr_kw": 3000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      energy.fuel_tanks: [{fuel: lng, volume_m3: 500}, {fuel: hfo, volume_m3: 800}]
      "machinery.main_engines[1]":
        mcr_kw: 4000
        sfc_g_kwh: 170
        fuel: diesel
        gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
    expect: {verdict: fail, values: {f_dfgas: [0.506079, 0.000001]}}

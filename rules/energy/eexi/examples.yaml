# The attained value where it departs from EEDI. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: tanker
    hull: {deadweight_t: 50000}
    machinery: {main_engines: [{mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 14.5}
  roro:
    ship_type: roro_cargo
    hull:
      deadweight_t: 12000
      gross_tonnage: 50000
      length_bp_m: 190
      breadth_m: 27
      draught_m: 7
      displacement_t: 24000
    machinery:
      main_engines: [{count: 2, mcr_kw: 10000, sfc_g_kwh: 178, fuel: diesel}]
      auxiliary: {sfc_g_kwh: 210, fuel: diesel}
    energy: {reference_speed_knots: 21, auxiliary_power_kw: 1500}
  lng:
    ship_type: lng_carrier
    hull: {deadweight_t: 90000, cargo_volume_m3: 174000}
    machinery:
      main_engines: [{count: 2, mcr_kw: 12000, sfc_g_kwh: 170, fuel: diesel}]
      auxiliary: {sfc_g_kwh: 210, fuel: diesel}
      power_plant: diesel
    energy: {reference_speed_knots: 19.5, auxiliary_power_kw: 2500}

examples:
  - name: with no limit the index is that of EEDI
    expect: {verdict: pass, values: {attained: [4.1556, 0.0001], required: [4.9651, 0.0001]}}
  - name: too much power fails
    change: {"machinery.main_engines[0].mcr_kw": 12000}
    expect: {verdict: fail, values: {attained: [7.0775, 0.0001]}}
  - name: a limit with the speed scaled
    change: {"machinery.main_engines[0].limited_mcr_kw": 5000, "machinery.main_engines[0].limited_sfc_g_kwh": 168}
    expect:
      verdict: pass
      values: {speed_source: scaled, p_me: 4150, p_ae: 350, v_ref: [13.407, 0.001], attained: [3.6859, 0.0001]}
  - name: a limit with its own speed
    change:
      "machinery.main_engines[0].limited_mcr_kw": 5000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      energy.limited_speed_knots: 13.2
    expect: {verdict: pass, values: {speed_source: given, v_ref: 13.2}}
  - name: a limit with a curve
    change:
      "machinery.main_engines[0].limited_mcr_kw": 5000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      energy.reference_speed_knots: null
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 6000}]
    expect: {verdict: pass, values: {speed_source: curve, v_ref: [13.321, 0.001]}}
  - name: a limit too mild to count
    change: {"machinery.main_engines[0].limited_mcr_kw": 6326}
    expect: {verdict: pass, values: {p_me: 5250, speed_source: given}}
  - name: one kilowatt less counts, and needs its consumption
    change: {"machinery.main_engines[0].limited_mcr_kw": 6325}
    expect: {verdict: incomplete, missing: ["machinery.main_engines[0].limited_sfc_g_kwh"]}
  - name: one engine of two is limited
    change:
      "machinery.main_engines[0].limited_mcr_kw": 5000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      "machinery.main_engines[1]": {mcr_kw: 2000, sfc_g_kwh: 200, fuel: hfo}
    expect: {verdict: fail, values: {p_me: 5650, c_me: [560.96, 0.01]}}
  - name: a limited steam plant
    vessel: lng
    change:
      machinery.power_plant: steam_turbine
      "machinery.main_engines[0].limited_mcr_kw": 11500
      "machinery.main_engines[0].limited_sfc_g_kwh": 285
    expect: {verdict: fail, values: {p_me: 19090}}
  - name: a steam engine with no limit counts at 83 % beside a limited one
    vessel: lng
    change:
      machinery.power_plant: steam_turbine
      machinery.main_engines:
        - {mcr_kw: 12000, limited_mcr_kw: 11500, limited_sfc_g_kwh: 285, sfc_g_kwh: 280, fuel: hfo}
        - {mcr_kw: 12000, sfc_g_kwh: 280, fuel: hfo}
    expect: {verdict: fail, values: {p_me: 19505}}
  - name: a limit with a shaft motor needs a person
    change:
      "machinery.main_engines[0].limited_mcr_kw": 5000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      machinery.shaft_motor: {input_kw: 1000, efficiency: 0.95, generator_efficiency: 0.93}
    expect: {verdict: review, says: The verifier must work}
  - name: the ro-ro factor keeps the speed without the limit
    vessel: roro
    change: {"machinery.main_engines[0].limited_mcr_kw": 5000, "machinery.main_engines[0].limited_sfc_g_kwh": 168}
    expect: {verdict: pass, values: {f_j: [0.3294, 0.00001], v_ref: [17.24, 0.001]}}
  - name: with no limit too
    vessel: roro
    expect: {verdict: fail, values: {f_j: [0.3294, 0.00001]}}
  - name: so a limited speed alone is not enough
    vessel: roro
    change:
      "machinery.main_engines[0].limited_mcr_kw": 5000
      "machinery.main_engines[0].limited_sfc_g_kwh": 168
      energy.reference_speed_knots: null
      energy.limited_speed_knots: 17
    expect: {verdict: incomplete, missing: [energy.reference_speed_knots]}
  - name: a vehicle carrier of 17,499 t and 50,000 GT
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 17499, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {f_c: [1, 0.0001]}}
  - name: a vehicle carrier of 17,500 t and 50,000 GT
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 17500, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {f_c: 1}}

  # Approximations.
  - name: consumption is approximated only on request
    change: {"machinery.main_engines[0].sfc_g_kwh": null}
    expect: {verdict: incomplete, missing: ["machinery.main_engines[0].sfc_g_kwh"]}
  - name: and then whatever the fuel
    change: {"machinery.main_engines[0].sfc_g_kwh": null, machinery.auxiliary: null, energy.eexi_approximations: true}
    expect: {verdict: pass, values: {c_me: 591.66, c_ae: 669.51}}
  - name: the approximate speed of bulk carrier
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: bulk_carrier}
    expect: {verdict: fail, values: {v_ref: [12.839, 0.001]}}
  - name: the approximate speed of gas carrier
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: gas_carrier}
    expect: {verdict: pass, values: {v_ref: [12.954, 0.001]}}
  - name: the approximate speed of tanker
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: tanker}
    expect: {verdict: pass, values: {v_ref: [12.458, 0.001]}}
  - name: the approximate speed of container ship
    change:
      energy.reference_speed_knots: null
      energy.eexi_approximations: true
      ship_type: container_ship
      hull.deadweight_t: 120000
    expect: {verdict: pass, values: {v_ref: [11.512, 0.001]}}
  - name: the approximate speed of general cargo
    vessel: roro
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: general_cargo}
    expect: {verdict: fail, values: {v_ref: [21.679, 0.001]}}
  - name: the approximate speed of refrigerated cargo
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: refrigerated_cargo}
    expect: {verdict: pass, values: {v_ref: [13.324, 0.001]}}
  - name: the approximate speed of combination carrier
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: combination_carrier}
    expect: {verdict: pass, values: {v_ref: [12.457, 0.001]}}
  - name: the approximate speed of LNG carrier
    vessel: lng
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: lng_carrier}
    expect: {verdict: fail, values: {v_ref: [17.519, 0.001]}}
  - name: the approximate speed of vehicle carrier
    change:
      energy.reference_speed_knots: null
      energy.eexi_approximations: true
      ship_type: vehicle_carrier
      hull.gross_tonnage: 60000
    expect: {verdict: pass, values: {v_ref: [13.611, 0.001]}}
  - name: the approximate speed of ro-ro cargo
    vessel: roro
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: roro_cargo}
    expect: {verdict: fail, values: {v_ref: [20.066, 0.001]}}
  - name: the approximate speed of ro-ro passenger
    vessel: roro
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, ship_type: roro_passenger}
    expect: {verdict: pass, values: {v_ref: [19.16, 0.001]}}
  - name: a steam plant has no approximate speed
    vessel: lng
    change: {energy.reference_speed_knots: null, energy.eexi_approximations: true, machinery.power_plant: steam_turbine}
    expect: {verdict: incomplete, missing: [energy.reference_speed_knots]}

# The attained value in the 2022 edition. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  formed:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull:
      deadweight_t: 50000
      gross_tonnage: 30000
      length_bp_m: 190
      breadth_m: 32
      draught_m: 13.2
      displacement_t: 62000
    machinery: {main_engines: [{mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 14.5}
  coaster:
    ship_type: general_cargo
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 8000, length_bp_m: 115, breadth_m: 18, draught_m: 7.2, displacement_t: 11500}
    machinery: {main_engines: [{mcr_kw: 3600, sfc_g_kwh: 180, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 13}
  roro:
    ship_type: roro_cargo
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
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
  dual:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 50000}
    machinery:
      main_engines:
        - {mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel, gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}}
      auxiliary: {sfc_g_kwh: 210, fuel: diesel}
    energy: {reference_speed_knots: 14.5, fuel_tanks: [{fuel: lng, volume_m3: 2000}, {fuel: hfo, volume_m3: 800}]}

examples:
  # Powers.
  - name: a plain tanker
    expect: {verdict: pass, values: {p_me: 5250, p_ae: 350, c_me: 528.99, c_ae: 673.26, attained: [4.1556, 0.0001]}}
  - name: too much power fails
    change: {"machinery.main_engines[0].mcr_kw": 12000}
    expect: {verdict: fail, values: {p_ae: 550, attained: [7.0775, 0.0001]}}
  - name: the two auxiliary formulas meet at 10,000 kW
    change: {"machinery.main_engines[0].mcr_kw": 10000}
    expect: {verdict: fail, values: {p_ae: 500}}
  - name: a larger auxiliary power counts
    change: {energy.auxiliary_power_kw: 600}
    expect: {verdict: pass, values: {p_ae: 600}}
  - name: a smaller one does not
    change: {energy.auxiliary_power_kw: 100}
    expect: {verdict: pass, values: {p_ae: 350}}
  - name: unlike engines are weighted by power
    change: {"machinery.main_engines[1]": {count: 2, mcr_kw: 1000, sfc_g_kwh: 200, fuel: hfo}}
    expect: {verdict: fail, values: {c_me: [549.84, 0.01]}}
  - name: a shaft generator
    change: {machinery.shaft_generator_kw: 400}
    expect: {verdict: pass, values: {p_shaft: 225, p_me: 5025, attained: [3.9467, 0.0001]}}
  - name: one larger than the auxiliary load
    change: {machinery.shaft_generator_kw: 1000}
    expect: {verdict: pass, values: {p_shaft: 350, p_me: 4900}}
  - name: a shaft motor
    change: {machinery.shaft_motor: {input_kw: 1000, efficiency: 0.95, generator_efficiency: 0.93}}
    expect:
      verdict: pass
      values: {p_pti: [806.45, 0.01], p_ae: [403.76, 0.01], p_propulsion: 5962.5, attained: [4.9545, 0.0001]}
  - name: a permanent limit
    change: {energy.propulsion_limit_kw: 6000}
    expect: {verdict: pass, values: {p_me: 4500, p_ae: 350}}
  - name: a shaft motor with a shaft generator needs a person
    change:
      machinery.shaft_motor: {input_kw: 1000, efficiency: 0.95, generator_efficiency: 0.93}
      machinery.shaft_generator_kw: 400
      hull.deadweight_t: null
    expect: {verdict: review}
  - name: innovations
    change:
      energy.innovations:
        - {kind: propulsion, power_kw: 300, availability: 0.6}
        - {kind: auxiliary, power_kw: 50, availability: 1}
    expect: {verdict: pass, values: {p_eff: 180, p_ae_eff: 50, attained: [3.9779, 0.0001]}}
  - name: a steam LNG carrier
    vessel: lng
    change: {machinery.power_plant: steam_turbine}
    expect: {verdict: pass, values: {p_me: 19920, attained: [7.1453, 0.0001]}}
  - name: a diesel-electric LNG carrier
    vessel: lng
    change: {machinery.power_plant: diesel_electric, machinery.propulsion_motors: {output_kw: 20000}}
    expect: {verdict: pass, values: {p_me: [18182, 1], p_propulsion: 16600}}
  - name: a shaft generator on a steam plant needs a person
    vessel: lng
    change: {machinery.power_plant: steam_turbine, machinery.shaft_generator_kw: 500}
    expect: {verdict: review}
  - name: a diesel-electric cruise ship
    vessel: cruise
    expect: {verdict: pass, values: {p_me: 0, p_pti: [32609, 1], attained: [8.0219, 0.0001]}}
  - name: all that is absent is named
    change:
      "machinery.main_engines[0].sfc_g_kwh": null
      machinery.auxiliary: null
      energy.reference_speed_knots: null
      energy.shuttle_tanker: false
    expect:
      verdict: incomplete
      missing: ["machinery.main_engines[0].sfc_g_kwh", machinery.auxiliary.fuel, energy.reference_speed_knots]

  # Speed.
  - name: read from the curve
    change:
      energy.reference_speed_knots: null
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 6000}]
    expect: {verdict: pass, values: {speed_source: curve, v_ref: [14.369, 0.001]}}
  - name: at its very end
    change:
      energy.reference_speed_knots: null
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 6000}]
      "machinery.main_engines[0].mcr_kw": 8000
    expect: {verdict: pass, values: {v_ref: 15}}
  - name: never beyond it
    change:
      energy.reference_speed_knots: null
      energy.speed_power_curve: [{speed_knots: 12, power_kw: 3000}, {speed_knots: 15, power_kw: 6000}]
      "machinery.main_engines[0].mcr_kw": 8001
    expect: {verdict: review, says: outside the speed-power curve}

  # Dual fuel.
  - name: gas as the primary fuel needs no liquid mode
    vessel: dual
    change: {"machinery.main_engines[0].sfc_g_kwh": null}
    expect: {verdict: pass, values: {f_dfgas: [0.6057, 0.00001], c_me: 393.236}, says: usual density and filling}
  - name: with a small gas tank the modes are mixed
    vessel: dual
    change: {"energy.fuel_tanks[0].volume_m3": 500}
    expect: {verdict: pass, values: {f_dfgas: [0.26375, 0.00001], c_me: [493.18, 0.01]}}
  - name: so are those of the auxiliary
    vessel: dual
    change:
      "energy.fuel_tanks[0].volume_m3": 500
      machinery.auxiliary.gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
    expect: {verdict: pass, values: {c_ae: [604.02, 0.01]}}
  - name: a dual-fuel auxiliary alone
    vessel: dual
    change:
      "machinery.main_engines[0].gas_mode": null
      machinery.auxiliary.gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
    expect: {verdict: pass, values: {f_dfgas: 1, c_me: 528.99, c_ae: 393.236}}
  - name: the liquid tanks must be listed
    vessel: dual
    change: {energy.fuel_tanks: [{fuel: lng, volume_m3: 2000}]}
    expect: {verdict: incomplete, missing: [energy.fuel_tanks]}
  - name: two gas fuels need a person
    vessel: dual
    change: {machinery.auxiliary.gas_mode: {fuel: ethane, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}}
    expect: {verdict: review}
  - name: methanol counts as a gas from 1 May 2026
    as_of: 2026-05-01
    vessel: dual
    change:
      "machinery.main_engines[0].gas_mode": {fuel: methanol, sfc_g_kwh: 330, pilot_sfc_g_kwh: 6}
      "energy.fuel_tanks[0]": {fuel: methanol, volume_m3: 2000, density_kg_m3: 790, filling: 0.98}
    expect: {verdict: pass, values: {f_dfgas: [0.52972, 0.00001], attained: [3.7501, 0.0001]}}
  - name: the day before, it needs a person
    as_of: 2026-04-30
    vessel: dual
    change:
      "machinery.main_engines[0].gas_mode": {fuel: methanol, sfc_g_kwh: 330, pilot_sfc_g_kwh: 6}
      "energy.fuel_tanks[0]": {fuel: methanol, volume_m3: 2000, density_kg_m3: 790, filling: 0.98}
    expect: {verdict: review, values: {f_dfgas: [0.52972, 0.00001], attained: [3.7501, 0.0001]}}
  - name: gas on engines that carry none of the counted power
    vessel: cruise
    change:
      machinery.main_engines: [{mcr_kw: 12000, gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}}]
      energy.fuel_tanks: [{fuel: lng, volume_m3: 2000}, {fuel: hfo, volume_m3: 800}]
    expect: {verdict: pass, values: {f_dfgas: 0}}

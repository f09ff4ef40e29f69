# Innovations, LNG carriers and the weather factor. The vessels are illustrative.
as_of: 2026-06-01

examples:
  # Innovations.
  - name: the blowers of air lubrication take back part of the saving
    vessel: formed
    change: {energy.innovations: [{kind: propulsion, power_kw: 400, availability: 0.9, demand_kw: 150}]}
    expect: {verdict: pass, values: {p_eff: [188.182, 0.001], attained: [4.01833, 0.00001]}}
  - name: a pass that needs a saving above the auxiliary load needs a person
    vessel: formed
    change:
      "machinery.main_engines[0].mcr_kw": 10000
      energy.innovations: [{kind: auxiliary, power_kw: 1500, availability: 1}]
    expect:
      verdict: review
      values: {attained: [4.54368, 0.00001], attained_strict: [5.47231, 0.00001]}
      says: savings above the auxiliary load
  - name: the load includes that of a shaft motor
    vessel: formed
    change:
      machinery.shaft_motor: {input_kw: 1000, efficiency: 0.95, generator_efficiency: 0.93}
      energy.innovations: [{kind: auxiliary, power_kw: 1500, availability: 1}]
    expect: {verdict: pass, values: {attained: [3.56151, 0.00001], attained_strict: [3.83062, 0.00001]}}

  # The auxiliary power of an LNG carrier.
  - name: a figure under the formula's does not count
    vessel: lng
    change: {energy.auxiliary_power_kw: 0}
    expect: {verdict: pass, values: {p_ae: 850}}
  - name: on a diesel-electric ship the formula takes the motors
    vessel: lng
    change:
      energy.auxiliary_power_kw: 0
      machinery.power_plant: diesel_electric
      machinery.propulsion_motors: {output_kw: 20000}
    expect: {verdict: pass, values: {p_ae: 750}, says: efficiency of 0.913}
  - name: on a steam ship it may be 0, and the boil-off is ignored
    vessel: lng
    change:
      energy.auxiliary_power_kw: 0
      machinery.power_plant: steam_turbine
      energy.boil_off: {compressor: low_pressure}
    expect: {verdict: pass, values: {p_ae: 0}}
  - name: without the boil-off it must be stated
    vessel: lng
    change: {energy.auxiliary_power_kw: null}
    expect: {verdict: incomplete, missing: [energy.auxiliary_power_kw]}
  - name: reliquefaction adds to the formula
    vessel: lng
    change:
      energy.auxiliary_power_kw: null
      energy.boil_off: {compressor: none, reliquefied_share: 0.5, rate_pct_day: 0.1}
    expect:
      verdict: pass
      values: {p_reliquefaction: [1317.37, 0.01], p_compressor: 0, p_ae: [2167.37, 0.01]}
      says: COP of 0.166
  - name: the maker's coefficient of performance replaces the default
    vessel: lng
    change:
      energy.auxiliary_power_kw: null
      energy.boil_off: {compressor: none, reliquefied_share: 0.5, rate_pct_day: 0.1, cooling_cop: 0.25}
    expect: {verdict: pass, values: {p_reliquefaction: [874.733, 0.001]}}
  - name: a low-pressure compressor takes 2 % of the engine power
    vessel: lng
    change:
      energy.auxiliary_power_kw: null
      machinery.power_plant: diesel_electric
      machinery.propulsion_motors: {output_kw: 20000}
      energy.boil_off: {compressor: low_pressure, reliquefied_share: 0}
    expect: {verdict: pass, values: {p_compressor: [363.636, 0.001], p_ae: [1113.64, 0.01]}}
  - name: a larger stated power replaces the sum
    vessel: lng
    change: {energy.boil_off: {compressor: low_pressure, reliquefied_share: 0}}
    expect: {verdict: pass, values: {p_compressor: 360, p_ae: 2500}}
  - name: a high-pressure compressor follows the gas burnt, whatever the shaft generator
    vessel: lng
    change:
      energy.auxiliary_power_kw: null
      "machinery.main_engines[0].gas_mode": {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
      energy.fuel_tanks: [{fuel: lng, volume_m3: 20000}, {fuel: hfo, volume_m3: 800}]
      machinery.shaft_generator_kw: 1000
      energy.boil_off: {compressor: high_pressure, reliquefied_share: 0}
    expect: {verdict: pass, values: {p_compressor: 807.84, p_ae: 1657.84}, says: 0.33 kWh/kg}
  - name: it needs the gas consumption of every engine
    vessel: lng
    change: {energy.boil_off: {compressor: high_pressure, reliquefied_share: 0}}
    expect: {verdict: incomplete, missing: ["machinery.main_engines[0].gas_mode.sfc_g_kwh"]}
  - name: the compressor and the boil-off rate must be stated
    vessel: lng
    change: {energy.boil_off: {reliquefied_share: 1}}
    expect: {verdict: incomplete, missing: [energy.boil_off.compressor, energy.boil_off.rate_pct_day]}

  # The weather factor.
  - name: a stated weather factor comes first, and leaves the verdict alone
    vessel: formed
    change: {energy.weather_factor: 0.6, energy.standard_weather_factor: true}
    expect:
      verdict: pass
      values: {attained: [4.15564, 0.00001], f_w: 0.6, attained_weather: [6.92607, 0.00001]}
      says: does not depend
  - name: the standard curve of a bulk carrier
    vessel: formed
    change: {ship_type: bulk_carrier, energy.standard_weather_factor: true}
    expect: {verdict: pass, values: {f_w: [0.758168, 0.000001], attained_weather: [5.48116, 0.00001]}}
  - name: the standard curve of a tanker
    vessel: formed
    change: {ship_type: tanker, energy.standard_weather_factor: true}
    expect: {verdict: pass, values: {f_w: [0.783511, 0.000001], attained_weather: [5.30387, 0.00001]}}
  - name: the standard curve of a container ship
    vessel: formed
    change: {ship_type: container_ship, energy.standard_weather_factor: true}
    expect: {verdict: pass, values: {f_w: [0.850633, 0.000001], attained_weather: [6.97907, 0.00001]}}
  - name: the 2012 edition reports it too
    vessel: formed
    edition: 2012
    change: {energy.weather_factor: 0.8}
    expect: {verdict: pass, values: {attained_weather: [5.19455, 0.00001]}}
  - name: gas for a little under half of the power is not the primary fuel
    vessel: ship
    change:
      machinery.main_engines[0].gas_mode: {fuel: lng, sfc_g_kwh: 136, pilot_sfc_g_kwh: 6}
      energy.fuel_tanks: [{fuel: lng, volume_m3: 1000}, {fuel: diesel, volume_m3: 800}]
    expect: {verdict: pass, values: {f_dfgas: [0.43215, 0.00001], c_me: [470.32, 0.01]}}

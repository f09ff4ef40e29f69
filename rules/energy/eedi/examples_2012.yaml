# What differs in the 2012 edition. The vessels are illustrative.
as_of: 2026-06-01
edition: 2012

examples:
  - name: a shaft generator lowers the main-engine power alone
    vessel: ship
    change: {machinery.shaft_generator_kw: 400}
    expect: {verdict: pass, values: {p_me: 5025, p_shaft: 0}}
  - name: an LNG carrier is a gas carrier with its own f_c
    vessel: lng
    expect: {verdict: pass, values: {f_c: [1.4465, 0.0001], p_ae: 2500, required: [4.9337, 0.0001]}}
  - name: on steam it is not covered
    vessel: lng
    change: {machinery.power_plant: steam_turbine}
    expect: {verdict: not_applicable}
  - name: a container ship has no early phase 3
    vessel: ship
    change: {ship_type: container_ship, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {phase: 2, capacity: 35000}}
  - name: a ro-ro passenger ship has no required value
    vessel: roro
    change: {ship_type: roro_passenger}
    expect: {verdict: info, values: {capacity: 50000, f_j: 1}}
  - name: nor has a passenger ship
    vessel: roro
    change: {ship_type: passenger}
    expect: {verdict: info, values: {capacity: 50000}}
  - name: dual fuel needs a person
    vessel: dual
    expect: {verdict: review}
  - name: tanker of class IA
    vessel: formed
    change: {ship_type: tanker, ice_class: IA, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: [0.88573, 0.00001], f_i: [1.0751, 0.0001], attained_strict: [5.4129, 0.0001]}}
  - name: tanker of class IA Super
    vessel: formed
    change: {ship_type: tanker, ice_class: IA Super, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: [0.88573, 0.00001], f_i: [1.0751, 0.0001], attained_strict: [6.5071, 0.0001]}}
  - name: bulk carrier of class IB
    vessel: formed
    change: {ship_type: bulk_carrier, ice_class: IB, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: [0.90048, 0.00001], f_i: [1.0541, 0.0001], attained_strict: [6.5071, 0.0001]}}
  - name: container ship of class IC
    vessel: formed
    change: {ship_type: container_ship, ice_class: IC, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: pass, values: {f_j: 1, f_i: 1, attained_strict: [9.2958, 0.0001]}}
  - name: gas carrier of class IA
    vessel: formed
    change: {ship_type: gas_carrier, ice_class: IA, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: fail, values: {f_j: 1, f_i: 1, attained_strict: [6.5071, 0.0001]}}
  - name: refrigerated cargo of class IA
    vessel: formed
    change: {ship_type: refrigerated_cargo, ice_class: IA, "machinery.main_engines[0].mcr_kw": 11000}
    expect: {verdict: pass, values: {f_j: 1, f_i: 1, attained_strict: [6.5071, 0.0001]}}

# Who is covered, and the required value. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  cruise:
    ship_type: cruise_passenger
    hull: {gross_tonnage: 160000}
    machinery:
      power_plant: diesel_electric
      propulsion_motors: {output_kw: 40000, efficiency: 0.92}
      auxiliary: {sfc_g_kwh: 185, fuel: diesel}
    energy: {reference_speed_knots: 22, auxiliary_power_kw: 15000}

examples:
  - name: a passenger ship is not covered
    vessel: ship
    change: {ship_type: passenger}
    expect: {verdict: not_applicable}
  - name: a tanker of 3,999 t has no required value
    vessel: ship
    change: {hull.deadweight_t: 3999}
    expect: {verdict: info, says: under a size of 4000}
  - name: tanker of 4,000 t
    vessel: ship
    change: {ship_type: tanker, hull.deadweight_t: 4000}
    expect: {verdict: fail, values: {reduction_pct: 0, required: [21.288, 0.001]}}
  - name: tanker of 12,000 t
    vessel: ship
    change: {ship_type: tanker, hull.deadweight_t: 12000}
    expect: {verdict: fail, values: {reduction_pct: 10, required: [11.208, 0.001]}}
  - name: tanker of 199,999 t
    vessel: ship
    change: {ship_type: tanker, hull.deadweight_t: 199999}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [2.5242, 0.0001]}}
  - name: tanker of 200,000 t
    vessel: ship
    change: {ship_type: tanker, hull.deadweight_t: 200000}
    expect: {verdict: pass, values: {reduction_pct: 15, required: [2.6819, 0.0001]}}
  - name: gas carrier of 6,000 t
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 6000}
    expect: {verdict: fail, values: {reduction_pct: 10, required: [19.082, 0.001]}}
  - name: gas carrier of 14,999 t
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 14999}
    expect: {verdict: fail, values: {reduction_pct: 20, required: [11.169, 0.001]}}
  - name: gas carrier of 15,000 t
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 15000}
    expect: {verdict: fail, values: {reduction_pct: 30, required: [9.7728, 0.0001]}}
  - name: container ship of 39,999 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 39999}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [16.564, 0.001]}}
  - name: container ship of 40,000 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 40000}
    expect: {verdict: pass, values: {reduction_pct: 30, required: [14.494, 0.001]}}
  - name: container ship of 79,999 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 79999}
    expect: {verdict: pass, values: {reduction_pct: 30, required: [12.609, 0.001]}}
  - name: container ship of 80,000 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 80000}
    expect: {verdict: pass, values: {reduction_pct: 35, required: [11.708, 0.001]}}
  - name: container ship of 119,999 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 119999}
    expect: {verdict: pass, values: {reduction_pct: 35, required: [10.792, 0.001]}}
  - name: container ship of 120,000 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 120000}
    expect: {verdict: pass, values: {reduction_pct: 45, required: [9.1316, 0.0001]}}
  - name: container ship of 199,999 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 199999}
    expect: {verdict: pass, values: {reduction_pct: 45, required: [8.2405, 0.0001]}}
  - name: container ship of 200,000 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 200000}
    expect: {verdict: pass, values: {reduction_pct: 50, required: [7.4914, 0.0001]}}
  - name: refrigerated cargo of 9,000 t
    vessel: ship
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 9000}
    expect: {verdict: fail, values: {reduction_pct: 15, required: [20.923, 0.001]}}
  - name: combination carrier of 60,000 t
    vessel: ship
    change: {ship_type: combination_carrier, hull.deadweight_t: 60000}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [4.5431, 0.0001]}}
  - name: a general cargo ship
    vessel: roro
    change: {ship_type: general_cargo}
    expect: {verdict: fail, values: {reduction_pct: 22.5, required: [10.953, 0.001]}}
  - name: an LNG carrier
    vessel: lng
    expect: {verdict: pass, values: {reduction_pct: 30, required: [7.0743, 0.0001]}}
  - name: a ro-ro ship is always on the amended line
    vessel: roro
    expect: {verdict: fail, values: {reduction_pct: 5, required: [14.9, 0.001]}}
  - name: a diesel-electric cruise ship
    expect: {verdict: pass, values: {reduction_pct: 30, required: [9.2046, 0.0001]}}
  - name: a diesel cruise ship has no required value
    vessel: ship
    change:
      ship_type: cruise_passenger
      machinery.power_plant: diesel
      hull.gross_tonnage: 60000
      energy.auxiliary_power_kw: 5000
    expect: {verdict: info}
  - name: the rule starts on 1 November 2022
    as_of: 2022-10-31
    expect: {verdict: not_applicable}
  - name: a vehicle carrier of 17,250 t and 50,000 GT takes its reduction and a capacity factor
    vessel: roro
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 17250}
    expect: {verdict: fail, values: {reduction_pct: 15, f_c: [1.01158, 0.00001]}}
  - name: a vehicle carrier of 17,750 t and 50,000 GT takes its reduction and no capacity factor
    vessel: roro
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 17750}
    expect: {verdict: fail, values: {reduction_pct: 15, f_c: 1}}
  - name: a vehicle carrier of 9,999 t takes no required value
    vessel: roro
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 9999}
    expect: {verdict: info}
  - name: a vehicle carrier of 10,000 t takes its whole reduction
    vessel: roro
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 10000}
    expect: {verdict: fail, values: {reduction_pct: 15, f_c: [1.56470, 0.00001]}}
  - name: an LNG carrier of 9,999 t takes no required value
    vessel: roro
    change: {ship_type: lng_carrier, hull.deadweight_t: 9999, machinery.power_plant: diesel}
    expect: {verdict: info}
  - name: an LNG carrier of 10,000 t takes its whole reduction
    vessel: roro
    change: {ship_type: lng_carrier, hull.deadweight_t: 10000, machinery.power_plant: diesel}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a ro-ro cargo ship of 1,600 t takes part of its reduction
    vessel: roro
    change: {ship_type: roro_cargo, hull.deadweight_t: 1600}
    expect: {verdict: fail, values: {reduction_pct: 3}}
  - name: a ro-ro passenger ship of 700 t takes part of its reduction
    vessel: roro
    change: {ship_type: roro_passenger, hull.deadweight_t: 700, hull.gross_tonnage: 2500}
    expect: {verdict: fail, values: {reduction_pct: 3}}
  - name: a diesel-electric cruise ship of 61,000 GT takes part of its reduction
    vessel:
      ship_type: cruise_passenger
      hull: {gross_tonnage: 61000}
      machinery:
        power_plant: diesel_electric
        propulsion_motors: {output_kw: 40000, efficiency: 0.92}
        auxiliary: {sfc_g_kwh: 185, fuel: diesel}
      energy: {reference_speed_knots: 22, auxiliary_power_kw: 15000}
    expect: {verdict: fail, values: {reduction_pct: 18}}

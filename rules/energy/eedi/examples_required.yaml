# The required value in the 2022 edition. The vessels are illustrative.
as_of: 2026-06-01

examples:
  - name: a tanker of 3,999 t has no required value
    vessel: ship
    change: {hull.deadweight_t: 3999}
    expect: {verdict: info, values: {attained: [51.958, 0.001]}, says: under a size of 4000}
  - name: a tanker of 4,000 t
    vessel: ship
    change: {hull.deadweight_t: 4000}
    expect: {verdict: fail, values: {reduction_pct: 0, required: [21.288, 0.001]}}
  - name: a tanker of 12,000 t
    vessel: ship
    change: {hull.deadweight_t: 12000}
    expect: {verdict: fail, values: {reduction_pct: 10, required: [11.208, 0.001]}}
  - name: a tanker of 20,000 t
    vessel: ship
    change: {hull.deadweight_t: 20000}
    expect: {verdict: fail, values: {reduction_pct: 20, required: [7.7646, 0.0001]}}
  - name: phase 0 has no required value under the full size
    vessel: ship
    change: {hull.deadweight_t: 19999, dates: {contract: 2013-01-01, delivery: 2015-01-01}}
    expect: {verdict: info, says: under a size of 20000}
  - name: the line of gas carrier
    vessel: ship
    change: {ship_type: gas_carrier}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [6.4503, 0.0001]}}
  - name: the line of refrigerated cargo
    vessel: ship
    change: {ship_type: refrigerated_cargo}
    expect: {verdict: pass, values: {reduction_pct: 15, required: [13.769, 0.001]}}
  - name: the line of combination carrier
    vessel: ship
    change: {ship_type: combination_carrier}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [4.9659, 0.0001]}}
  - name: a bulk carrier of 279,000 t is on the capped line
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 279000}
    expect: {verdict: pass, values: {reference_line: [2.4296, 0.0001]}}
  - name: a bulk carrier of 300,000 t is on the capped line
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 300000}
    expect: {verdict: pass, values: {reference_line: [2.4296, 0.0001]}}
  - name: a container ship of 10,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 10000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: fail, values: {capacity: 7000, reduction_pct: 15}}
  - name: a container ship of 12,500 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 12500, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: fail, values: {capacity: 8750, reduction_pct: 22.5}}
  - name: a container ship of 15,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 15000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: fail, values: {capacity: 10500, reduction_pct: 30}}
  - name: a container ship of 39,999 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 39999, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 27999.3, reduction_pct: 30}}
  - name: a container ship of 40,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 40000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 28000, reduction_pct: 35}}
  - name: a container ship of 79,999 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 79999, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 55999.3, reduction_pct: 35}}
  - name: a container ship of 80,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 80000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 56000, reduction_pct: 40}}
  - name: a container ship of 119,999 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 119999, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: [83999, 1], reduction_pct: 40}}
  - name: a container ship of 120,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 120000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 84000, reduction_pct: 45}}
  - name: a container ship of 199,999 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 199999, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 139999.3, reduction_pct: 45}}
  - name: a container ship of 200,000 t in phase 3
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 200000, dates: {contract: 2022-04-01, delivery: 2025-01-01}}
    expect: {verdict: pass, values: {capacity: 140000, reduction_pct: 50}}
  - name: a container ship in phase 2
    vessel: ship
    change: {ship_type: container_ship}
    expect: {verdict: pass, values: {reduction_pct: 20, required: [15.838, 0.001]}}
  - name: a vehicle carrier of 14,999 t and 50,000 GT
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 14999, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {reference_line: [19.562, 0.001]}}
  - name: a vehicle carrier of 15,000 t and 50,000 GT
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 15000, hull.gross_tonnage: 50000}
    expect: {verdict: pass, values: {reference_line: [19.56, 0.001]}}
  - name: a ro-ro ship in phase 0 has no required value
    vessel: roro
    change: {dates: {contract: 2015-08-31, delivery: 2018-01-01}}
    expect: {verdict: info, says: for this type of ship and plant in phase 0}
  - name: a ro-ro ship in phase 1 is on the first line
    vessel: roro
    change: {dates: {contract: 2016-01-01, delivery: 2018-01-01}}
    expect: {verdict: fail, values: {reference_line: [13.07, 0.001], reduction_pct: 5}}
  - name: from phase 2 its size is capped
    vessel: roro
    change: {hull.deadweight_t: 18000}
    expect: {verdict: pass, values: {reference_line: [13.187, 0.001], reduction_pct: 20}}
  - name: so is that of a ro-ro passenger ship
    vessel: roro
    change: {ship_type: roro_passenger}
    expect: {verdict: pass, values: {reference_line: [27.008, 0.001]}}
  - name: a cruise ship is sized by gross tonnage
    vessel: cruise
    change: {hull.gross_tonnage: 55000}
    expect: {verdict: fail, values: {reduction_pct: 10, required: [14.873, 0.001]}}
  - name: with a diesel plant it has no required value
    vessel: ship
    change:
      ship_type: cruise_passenger
      machinery.power_plant: diesel
      hull.gross_tonnage: 60000
      energy.auxiliary_power_kw: 5000
    expect: {verdict: info, values: {capacity: 60000}}
  - name: nor has a passenger ship
    vessel: ship
    change: {ship_type: passenger, hull.gross_tonnage: 20000, energy.auxiliary_power_kw: 2000}
    expect: {verdict: info, values: {capacity: 20000, p_ae: 2000}}

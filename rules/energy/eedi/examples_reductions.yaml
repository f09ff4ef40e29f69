# The reduction of each type in each phase, and the edges of its sizes. The vessels are illustrative.
as_of: 2026-06-01
vessels:
  any_type:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {gross_tonnage: 20000, length_bp_m: 180, breadth_m: 27, draught_m: 9, displacement_t: 30000}
    machinery: {main_engines: [{mcr_kw: 7000, sfc_g_kwh: 165, fuel: diesel}], auxiliary: {sfc_g_kwh: 210, fuel: diesel}}
    energy: {reference_speed_knots: 14, auxiliary_power_kw: 1000}

examples:
  - name: a bulk carrier of 20,000 t takes the reduction of phase 0
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 20000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a bulk carrier of 16,000 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 16000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a bulk carrier of 16,000 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 16000}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a bulk carrier of 16,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 16000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a bulk carrier of 20,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 20000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a bulk carrier of 16,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 16000}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a bulk carrier of 20,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 20000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a bulk carrier of 16,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 16000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a bulk carrier of 20,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: bulk_carrier, hull.deadweight_t: 20000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a gas carrier of 10,000 t takes the reduction of phase 0
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 10000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a gas carrier of 6,800 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 6800, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a gas carrier of 6,800 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 6800}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a gas carrier of 6,800 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 6800, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a gas carrier of 10,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 10000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a gas carrier of 6,800 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 6800}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a gas carrier of 10,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 10000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a gas carrier of 6,800 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 6800, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a gas carrier of 10,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: gas_carrier, hull.deadweight_t: 10000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a tanker of 20,000 t takes the reduction of phase 0
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a tanker of 20,000 t takes the reduction of phase 0 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a tanker of 20,000 t takes the reduction of phase 3 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a tanker of 13,600 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 13600, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a tanker of 13,600 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 13600}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a tanker of 13,600 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 13600, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a tanker of 20,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a tanker of 13,600 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 13600}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a tanker of 20,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a tanker of 13,600 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 13600, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a tanker of 20,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: tanker, hull.deadweight_t: 20000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a container ship of 15,000 t takes the reduction of phase 0
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 15000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: pass, values: {reduction_pct: 0}}
  - name: a container ship of 40,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 40000}
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: pass, values: {reduction_pct: 0}}
  - name: a container ship of 40,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 40000}
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: pass, values: {reduction_pct: 10}}
  - name: a container ship of 40,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull: {deadweight_t: 40000}}
    expect: {verdict: pass, values: {reduction_pct: 20}}
  - name: a container ship of 40,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 40000}
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: pass, values: {reduction_pct: 35}}
  - name: a container ship of 80,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 80000}
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: pass, values: {reduction_pct: 0}}
  - name: a container ship of 80,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 80000}
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: pass, values: {reduction_pct: 10}}
  - name: a container ship of 80,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull: {deadweight_t: 80000}}
    expect: {verdict: pass, values: {reduction_pct: 20}}
  - name: a container ship of 80,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 80000}
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: pass, values: {reduction_pct: 40}}
  - name: a container ship of 120,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 120000}
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: pass, values: {reduction_pct: 0}}
  - name: a container ship of 120,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 120000}
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: pass, values: {reduction_pct: 10}}
  - name: a container ship of 120,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull: {deadweight_t: 120000}}
    expect: {verdict: pass, values: {reduction_pct: 20}}
  - name: a container ship of 120,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 120000}
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: pass, values: {reduction_pct: 45}}
  - name: a container ship of 200,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 200000}
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: pass, values: {reduction_pct: 0}}
  - name: a container ship of 200,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 200000}
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: pass, values: {reduction_pct: 10}}
  - name: a container ship of 200,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull: {deadweight_t: 200000}}
    expect: {verdict: pass, values: {reduction_pct: 20}}
  - name: a container ship of 200,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: container_ship
      hull: {deadweight_t: 200000}
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: pass, values: {reduction_pct: 50}}
  - name: a container ship of 13,000 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 13000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a container ship of 13,000 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 13000}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a container ship of 13,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 13000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a container ship of 15,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 15000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a container ship of 13,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 13000}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a container ship of 15,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 15000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a container ship of 13,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 13000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 24}}
  - name: a container ship of 15,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: container_ship, hull.deadweight_t: 15000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a general cargo ship of 15,000 t takes the reduction of phase 0
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 15000, dates: {contract: 2013-06-01, delivery: 2015-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a general cargo ship of 10,200 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 10200, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a general cargo ship of 10,200 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 10200}
    expect: {verdict: fail, values: {reduction_pct: 9}}
  - name: a general cargo ship of 10,200 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 10200, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a general cargo ship of 15,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 15000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a general cargo ship of 10,200 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 10200}
    expect: {verdict: fail, values: {reduction_pct: 9}}
  - name: a general cargo ship of 15,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 15000}
    expect: {verdict: fail, values: {reduction_pct: 15}}
  - name: a general cargo ship of 10,200 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 10200, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a general cargo ship of 15,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: general_cargo, hull.deadweight_t: 15000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a refrigerated cargo ship of 5,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 5000
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a refrigerated cargo ship of 4,200 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 4200
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a refrigerated cargo ship of 4,200 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 4200}
    expect: {verdict: fail, values: {reduction_pct: 9}}
  - name: a refrigerated cargo ship of 4,200 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 4200
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a refrigerated cargo ship of 5,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 5000
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a refrigerated cargo ship of 4,200 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 4200}
    expect: {verdict: fail, values: {reduction_pct: 9}}
  - name: a refrigerated cargo ship of 5,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 5000}
    expect: {verdict: fail, values: {reduction_pct: 15}}
  - name: a refrigerated cargo ship of 4,200 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 4200
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a refrigerated cargo ship of 5,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: refrigerated_cargo
      hull.deadweight_t: 5000
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a combination carrier of 20,000 t takes the reduction of phase 0
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 20000
      dates: {contract: 2013-06-01, delivery: 2015-10-01}
    expect: {verdict: fail, values: {reduction_pct: 0}}
  - name: a combination carrier of 13,600 t takes the reduction of phase 1 in the 2012 edition
    edition: 2012
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 13600
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a combination carrier of 13,600 t takes the reduction of phase 2 in the 2012 edition
    edition: 2012
    vessel: any_type
    change: {ship_type: combination_carrier, hull.deadweight_t: 13600}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a combination carrier of 13,600 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 13600
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 6}}
  - name: a combination carrier of 20,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 20000
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 10}}
  - name: a combination carrier of 13,600 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: combination_carrier, hull.deadweight_t: 13600}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a combination carrier of 20,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: combination_carrier, hull.deadweight_t: 20000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a combination carrier of 13,600 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 13600
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a combination carrier of 20,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: combination_carrier
      hull.deadweight_t: 20000
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: an LNG carrier of 10,000 t takes the reduction of phase 1
    vessel: any_type
    change:
      ship_type: lng_carrier
      hull.deadweight_t: 10000
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
      machinery.power_plant: diesel
    expect: {verdict: pass, values: {reduction_pct: 10}}
  - name: an LNG carrier of 10,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: lng_carrier, hull.deadweight_t: 10000, machinery.power_plant: diesel}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: an LNG carrier of 10,000 t takes the reduction of phase 3
    vessel: any_type
    change:
      ship_type: lng_carrier
      hull.deadweight_t: 10000
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
      machinery.power_plant: diesel
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: an LNG carrier of 9,999 t has no required value
    vessel: any_type
    change: {ship_type: lng_carrier, hull.deadweight_t: 9999, machinery.power_plant: diesel}
    expect: {verdict: info}
  - name: a vehicle carrier of 10,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 10000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 5}}
  - name: a vehicle carrier of 10,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 10000}
    expect: {verdict: fail, values: {reduction_pct: 15}}
  - name: a vehicle carrier of 10,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 10000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a vehicle carrier of 9,999 t has no required value
    vessel: any_type
    change: {ship_type: vehicle_carrier, hull.deadweight_t: 9999}
    expect: {verdict: info}
  - name: a ro-ro cargo ship of 1,600 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 1600, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 3}}
  - name: a ro-ro cargo ship of 2,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 2000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 5}}
  - name: a ro-ro cargo ship of 1,600 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 1600}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a ro-ro cargo ship of 2,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 2000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a ro-ro cargo ship of 1,600 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 1600, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a ro-ro cargo ship of 2,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: roro_cargo, hull.deadweight_t: 2000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a ro-ro passenger ship of 700 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 700, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 3, reference_line: [61.9909, 0.0001]}}
  - name: a ro-ro passenger ship of 1,000 t takes the reduction of phase 1
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 1000, dates: {contract: 2017-01-01, delivery: 2019-10-01}}
    expect: {verdict: fail, values: {reduction_pct: 5, reference_line: [54.1141, 0.0001]}}
  - name: a ro-ro passenger ship of 700 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 700}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a ro-ro passenger ship of 1,000 t takes the reduction of phase 2
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 1000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a ro-ro passenger ship of 700 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 700, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a ro-ro passenger ship of 1,000 t takes the reduction of phase 3
    vessel: any_type
    change: {ship_type: roro_passenger, hull.deadweight_t: 1000, dates: {contract: 2025-02-01, delivery: 2026-03-01}}
    expect: {verdict: fail, values: {reduction_pct: 30}}
  - name: a cruise ship of 61,000 GT takes the reduction of phase 1
    vessel: cruise
    change:
      ship_type: cruise_passenger
      hull.gross_tonnage: 61000
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 3}}
  - name: a cruise ship of 85,000 GT takes the reduction of phase 1
    vessel: cruise
    change:
      ship_type: cruise_passenger
      hull.gross_tonnage: 85000
      dates: {contract: 2017-01-01, delivery: 2019-10-01}
    expect: {verdict: fail, values: {reduction_pct: 5}}
  - name: a cruise ship of 61,000 GT takes the reduction of phase 2
    vessel: cruise
    change: {ship_type: cruise_passenger, hull.gross_tonnage: 61000}
    expect: {verdict: fail, values: {reduction_pct: 12}}
  - name: a cruise ship of 85,000 GT takes the reduction of phase 2
    vessel: cruise
    change: {ship_type: cruise_passenger, hull.gross_tonnage: 85000}
    expect: {verdict: fail, values: {reduction_pct: 20}}
  - name: a cruise ship of 61,000 GT takes the reduction of phase 3
    vessel: cruise
    change:
      ship_type: cruise_passenger
      hull.gross_tonnage: 61000
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 18}}
  - name: a cruise ship of 85,000 GT takes the reduction of phase 3
    vessel: cruise
    change:
      ship_type: cruise_passenger
      hull.gross_tonnage: 85000
      dates: {contract: 2025-02-01, delivery: 2026-03-01}
    expect: {verdict: fail, values: {reduction_pct: 30}}

# The two inner boundaries of each line, in 2025. The vessels are illustrative.
as_of: 2031-01-01

examples:
  - name: a bulk carrier of 80,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 80000, "energy.annual_reports[0].fuel_t.hfo": 5760}
    expect: {verdict: pass, values: {boundary_bc: [3.61979, 0.00001], boundary_cd: [4.08189, 0.00001]}}
  - name: a gas carrier of 30,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 30000, "energy.annual_reports[0].fuel_t.hfo": 5700}
    expect: {verdict: pass, values: {boundary_bc: [9.65126, 0.00001], boundary_cd: [10.7688, 0.0001]}}
  - name: a gas carrier of 80,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 80000, "energy.annual_reports[0].fuel_t.hfo": 13740}
    expect: {verdict: pass, values: {boundary_bc: [8.36174, 0.00001], boundary_cd: [10.2914, 0.0001]}}
  - name: a tanker of 100,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: tanker, hull.deadweight_t: 100000, "energy.annual_reports[0].fuel_t.hfo": 7950}
    expect: {verdict: pass, values: {boundary_bc: [3.95763, 0.00001], boundary_cd: [4.59596, 0.00001]}}
  - name: a container ship of 60,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 60000, "energy.annual_reports[0].fuel_t.hfo": 9330}
    expect: {verdict: pass, values: {boundary_bc: [7.81979, 0.00001], boundary_cd: [8.90125, 0.00001]}}
  - name: a general cargo ship of 10,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: general_cargo, hull.deadweight_t: 10000, "energy.annual_reports[0].fuel_t.hfo": 2790}
    expect: {verdict: pass, values: {boundary_bc: [14.0458, 0.0001], boundary_cd: [15.8389, 0.0001]}}
  - name: a general cargo ship of 30,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: general_cargo, hull.deadweight_t: 30000, "energy.annual_reports[0].fuel_t.hfo": 4640}
    expect: {verdict: pass, values: {boundary_bc: [7.77558, 0.00001], boundary_cd: [8.76821, 0.00001]}}
  - name: a refrigerated cargo ship of 12,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 12000, "energy.annual_reports[0].fuel_t.hfo": 5020}
    expect: {verdict: pass, values: {boundary_bc: [20.3581, 0.0001], boundary_cd: [23.9375, 0.0001]}}
  - name: a combination carrier of 80,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: combination_carrier, hull.deadweight_t: 80000, "energy.annual_reports[0].fuel_t.hfo": 6210}
    expect: {verdict: pass, values: {boundary_bc: [3.98819, 0.00001], boundary_cd: [4.40363, 0.00001]}}
  - name: an LNG carrier of 64,900 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 64900, "energy.annual_reports[0].fuel_t.hfo": 22260}
    expect: {verdict: pass, values: {boundary_bc: [16.8872, 0.0001], boundary_cd: [20.1912, 0.0001]}}
  - name: an LNG carrier of 80,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 80000, "energy.annual_reports[0].fuel_t.hfo": 15440}
    expect: {verdict: pass, values: {boundary_bc: [9.49748, 0.00001], boundary_cd: [11.3557, 0.0001]}}
  - name: an LNG carrier of 110,000 t takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 110000, "energy.annual_reports[0].fuel_t.hfo": 18380}
    expect: {verdict: pass, values: {boundary_bc: [8.76372, 0.00001], boundary_cd: [9.47912, 0.00001]}}
  - name: a vehicle carrier of 20,000 GT takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.gross_tonnage: 20000, "energy.annual_reports[0].fuel_t.hfo": 4320}
    expect: {verdict: pass, values: {boundary_bc: [10.8554, 0.0001], boundary_cd: [12.2412, 0.0001]}}
  - name: a vehicle carrier of 50,000 GT takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.gross_tonnage: 50000, "energy.annual_reports[0].fuel_t.hfo": 5210}
    expect: {verdict: pass, values: {boundary_bc: [5.23992, 0.00001], boundary_cd: [5.90884, 0.00001]}}
  - name: a ro-ro cargo ship of 30,000 GT takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: roro_cargo, hull.gross_tonnage: 30000, "energy.annual_reports[0].fuel_t.hfo": 6760}
    expect: {verdict: pass, values: {boundary_bc: [10.7357, 0.0001], boundary_cd: [13.0276, 0.0001]}}
  - name: a ro-ro passenger ship of 30,000 GT takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: roro_passenger, hull.gross_tonnage: 30000, "energy.annual_reports[0].fuel_t.hfo": 9000}
    expect: {verdict: pass, values: {boundary_bc: [14.7689, 0.0001], boundary_cd: [18.3006, 0.0001]}}
  - name: a cruise ship of 90,000 GT takes the inner boundaries of its line
    vessel: ship
    change: {ship_type: cruise_passenger, hull.gross_tonnage: 90000, "energy.annual_reports[0].fuel_t.hfo": 18030}
    expect: {verdict: pass, values: {boundary_bc: [10.1806, 0.0001], boundary_cd: [11.3594, 0.0001]}}

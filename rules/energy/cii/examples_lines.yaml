# Reference lines, boundaries and reductions. The vessels are illustrative.
as_of: 2031-01-01

examples:
  - name: bulk carrier of 279,000 t
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 279000}
    expect:
      verdict: pass
      values: {reference_line: [1.9457, 0.0001], boundary_ab: [1.5227, 0.0001], boundary_de: [2.0893, 0.0001]}
  - name: bulk carrier of 300,000 t
    vessel: ship
    change: {ship_type: bulk_carrier, hull.deadweight_t: 300000}
    expect:
      verdict: pass
      values: {reference_line: [1.9457, 0.0001], boundary_ab: [1.5227, 0.0001], boundary_de: [2.0893, 0.0001]}
  - name: gas carrier of 64,999 t
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 64999}
    expect:
      verdict: pass
      values: {reference_line: [6.8116, 0.0001], boundary_ab: [5.2688, 0.0001], boundary_de: [7.7482, 0.0001]}
  - name: gas carrier of 65,000 t
    vessel: ship
    change: {ship_type: gas_carrier, hull.deadweight_t: 65000}
    expect:
      verdict: pass
      values: {reference_line: [15.523, 0.001], boundary_ab: [11.442, 0.001], boundary_de: [20.341, 0.001]}
  - name: container ship of 100,000 t
    vessel: ship
    change: {ship_type: container_ship, hull.deadweight_t: 100000}
    expect:
      verdict: pass
      values: {reference_line: [7.121, 0.0001], boundary_ab: [5.3785, 0.0001], boundary_de: [7.7113, 0.0001]}
  - name: general cargo of 19,999 t
    vessel: ship
    change: {ship_type: general_cargo, hull.deadweight_t: 19999}
    expect:
      verdict: fail
      values: {reference_line: [12.544, 0.001], boundary_ab: [9.4745, 0.0001], boundary_de: [13.584, 0.001]}
  - name: general cargo of 20,000 t
    vessel: ship
    change: {ship_type: general_cargo, hull.deadweight_t: 20000}
    expect:
      verdict: fail
      values: {reference_line: [12.532, 0.001], boundary_ab: [9.4656, 0.0001], boundary_de: [13.571, 0.001]}
  - name: refrigerated cargo of 12,000 t
    vessel: ship
    change: {ship_type: refrigerated_cargo, hull.deadweight_t: 12000}
    expect:
      verdict: fail
      values: {reference_line: [24.584, 0.001], boundary_ab: [17.45, 0.001], boundary_de: [26.846, 0.001]}
  - name: combination carrier of 100,000 t
    vessel: ship
    change: {ship_type: combination_carrier, hull.deadweight_t: 100000}
    expect:
      verdict: fail
      values: {reference_line: [3.9736, 0.0001], boundary_ab: [3.1459, 0.0001], boundary_de: [4.1222, 0.0001]}
  - name: LNG carrier of 60,000 t
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 60000, "energy.annual_reports[0].fuel_t": {hfo: 16000}}
    expect:
      verdict: pass
      values: {reference_line: [20.171, 0.001], boundary_ab: [14.317, 0.001], boundary_de: [25.147, 0.001]}
  - name: LNG carrier of 65,000 t
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 65000, "energy.annual_reports[0].fuel_t": {hfo: 16000}}
    expect:
      verdict: pass
      values: {reference_line: [19.762, 0.001], boundary_ab: [14.027, 0.001], boundary_de: [24.637, 0.001]}
  - name: LNG carrier of 99,999 t
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 99999}
    expect:
      verdict: pass
      values: {reference_line: [6.2481, 0.0001], boundary_ab: [4.4349, 0.0001], boundary_de: [7.7895, 0.0001]}
  - name: LNG carrier of 100,000 t
    vessel: ship
    change: {ship_type: lng_carrier, hull.deadweight_t: 100000}
    expect:
      verdict: pass
      values: {reference_line: 9.827, boundary_ab: [7.9589, 0.0001], boundary_de: [10.105, 0.001]}
  - name: vehicle carrier of 29,999 GT
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.gross_tonnage: 29999}
    expect:
      verdict: fail
      values: {reference_line: [11.106, 0.001], boundary_ab: [8.6913, 0.0001], boundary_de: [11.723, 0.001]}
  - name: vehicle carrier of 30,000 GT
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.gross_tonnage: 30000}
    expect:
      verdict: fail
      values: {reference_line: [8.2803, 0.0001], boundary_ab: [6.4802, 0.0001], boundary_de: [8.7407, 0.0001]}
  - name: vehicle carrier of 70,000 GT
    vessel: ship
    change: {ship_type: vehicle_carrier, hull.gross_tonnage: 70000}
    expect:
      verdict: incomplete
      values: {reference_line: [5.6293, 0.0001], boundary_ab: [4.4055, 0.0001], boundary_de: [5.9423, 0.0001]}
  - name: ro-ro cargo of 30,000 GT
    vessel: ship
    change: {ship_type: roro_cargo, hull.gross_tonnage: 30000}
    expect:
      verdict: incomplete
      values: {reference_line: [13.256, 0.001], boundary_ab: [9.1676, 0.0001], boundary_de: [15.32, 0.001]}
  - name: ro-ro passenger of 30,000 GT
    vessel: ship
    change: {ship_type: roro_passenger, hull.gross_tonnage: 30000}
    expect:
      verdict: pass
      values: {reference_line: [17.641, 0.001], boundary_ab: [12.2, 0.001], boundary_de: [20.869, 0.001]}
  - name: cruise passenger of 90,000 GT
    vessel: ship
    change: {ship_type: cruise_passenger, hull.gross_tonnage: 90000}
    expect:
      verdict: pass
      values: {reference_line: [11.776, 0.001], boundary_ab: [9.3233, 0.0001], boundary_de: [12.431, 0.001]}
  - name: a high-speed craft
    vessel: ship
    change: {ship_type: roro_passenger, energy.high_speed_craft: true, "energy.annual_reports[0].fuel_t": {hfo: 16000}}
    expect: {verdict: pass, values: {reference_line: [26.6, 0.001]}}
  - name: the reduction in 2019
    vessel: ship
    change: {"energy.annual_reports[0].year": 2019, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: info, values: {reduction_pct: 0, required: [4.6764, 0.0001]}}
  - name: the reduction in 2020
    vessel: ship
    change: {"energy.annual_reports[0].year": 2020, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: info, values: {reduction_pct: 1, required: [4.6296, 0.0001]}}
  - name: the reduction in 2021
    vessel: ship
    change: {"energy.annual_reports[0].year": 2021, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: info, values: {reduction_pct: 2, required: [4.5829, 0.0001]}}
  - name: the reduction in 2022
    vessel: ship
    change: {"energy.annual_reports[0].year": 2022, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: info, values: {reduction_pct: 3, required: [4.5361, 0.0001]}}
  - name: the reduction in 2023
    vessel: ship
    change: {"energy.annual_reports[0].year": 2023, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 5, required: [4.4426, 0.0001]}}
  - name: the reduction in 2024
    vessel: ship
    change: {"energy.annual_reports[0].year": 2024, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 7, required: [4.349, 0.0001]}}
  - name: the reduction in 2025
    vessel: ship
    change: {"energy.annual_reports[0].year": 2025, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 9, required: [4.2555, 0.0001]}}
  - name: the reduction in 2026
    vessel: ship
    change: {"energy.annual_reports[0].year": 2026, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 11, required: [4.162, 0.0001]}}
  - name: the reduction in 2027
    vessel: ship
    change: {"energy.annual_reports[0].year": 2027, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 13.625, required: [4.0392, 0.0001]}}
  - name: the reduction in 2028
    vessel: ship
    change: {"energy.annual_reports[0].year": 2028, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 16.25, required: [3.9165, 0.0001]}}
  - name: the reduction in 2029
    vessel: ship
    change: {"energy.annual_reports[0].year": 2029, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 18.875, required: [3.7937, 0.0001]}}
  - name: the reduction in 2030
    vessel: ship
    change: {"energy.annual_reports[0].year": 2030, "energy.annual_reports[0].fuel_t": {hfo: 6000}}
    expect: {verdict: pass, values: {reduction_pct: 21.5, required: [3.671, 0.0001]}}

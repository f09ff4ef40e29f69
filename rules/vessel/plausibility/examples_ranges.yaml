# One vessel on which every ratio is out of range, as a ship of each group. The messages pin the ranges.
as_of: 2026-06-01
vessels:
  nonsense:
    hull: {length_oa_m: 400, length_bp_m: 20, breadth_m: 100, depth_m: 2, draught_m: 1, deadweight_t: 10,
           lightweight_t: 100, displacement_t: 5000, gross_tonnage: 100000, cargo_volume_m3: 700000}
    machinery: {main_engines: [{mcr_kw: 100}], propellers: {diameter_m: 5}}
    energy:
      reference_speed_knots: 10
      auxiliary_power_kw: 10
      annual_reports: [{name: "2025", year: 2025, distance_nm: 250000, fuel_t: {hfo: 20000}}]
    ice: {propulsion: {power_kw: 1000}}
    port_calls: [{name: Arrival, draught_m: 5, windage_area_m2: 10, tugs: [{bollard_pull_tf: 100, power_kw: 100}]}]
examples:
  - name: every ratio of a tanker is held to the ranges of group 1
    change: {ship_type: tanker}
    expect:
      verdict: review
      values:
        suspect: [length_breadth, breadth_draught, deadweight_plan, deadweight_box, tonnage_plan, tonnage_box,
                  size_length, deadweight_tonnage, power_size, power_speed, fuel_intensity, fuel_power,
                  distance_hours, displacement_box, weights_sum, lightweight_deadweight, volume_tonnage, lengths,
                  draughts, propeller_draught, power_installed, windage_length, tug_pull]
        length_breadth: 0.2
        breadth_draught: 100
        deadweight_plan: [0.000111803, 0.00000001]
        deadweight_box: [0.00487805, 0.0000005]
        tonnage_plan: [1.11803, 0.0001]
        tonnage_box: 25
        size_length: 12500
        deadweight_tonnage: 0.0001
        power_size: [0.0464159, 0.000005]
        power_speed: [21544.3, 2.]
        fuel_intensity: [19.3418, 0.002]
        fuel_power: [22768.7, 2.]
        distance_hours: [2.84608, 0.0003]
        displacement_box: [2.43902, 0.0002]
        weights_sum: 0.022
        lightweight_deadweight: 10
        volume_tonnage: 7
        lengths: 20
        draughts: 5
        propeller_draught: 5
        power_installed: 10
        windage_length: 0.5
        tug_pull: 100
      says:
        - "is 0.2, outside the usual 3 to 12 ("
        - "is 100, outside the usual 1.2 to 10 ("
        - "is 0.0001118, outside the usual 0.025 to 0.2 ("
        - "is 0.004878, outside the usual 0.3 to 1 ("
        - "is 1.118, outside the usual 0.02 to 0.2 ("
        - "is 25, outside the usual 0.12 to 0.6 ("
        - "is 12500, outside the usual 1 to 25 ("
        - "is 0.0001, outside the usual 0.5 to 3 ("
        - "is 0.04642, outside the usual 2 to 30 ("
        - "is 21544, outside the usual 60 to 1700 ("
        - "is 19.34, outside the usual 0.4 to 8 ("
        - "is 22769, outside the usual 0 to 300 ("
        - "is 2.846, outside the usual 0 to 1 ("
        - "is 2.439, outside the usual 0.3 to 1.05 ("
        - "is 0.022, outside the usual 0.95 to 1.05 ("
        - "is 10, outside the usual 0.07 to 1 ("
        - "is 7, outside the usual 0 to 4.6 ("
        - "is 20, outside the usual 1 to 1.5 ("
        - "is 5, outside the usual 0.2 to 1.25 ("
        - "is 5, outside the usual 0.1 to 1.5 ("
        - "is 10, outside the usual 0 to 1.1 ("
        - "is 0.5, outside the usual 1 to 100 ("
        - "is 100, outside the usual 0.6 to 3 ("
  - name: every ratio of a container ship is held to the ranges of group 2
    change: {ship_type: container_ship}
    expect:
      verdict: review
      values:
        suspect: [length_breadth, breadth_draught, deadweight_plan, deadweight_box, tonnage_plan, tonnage_box,
                  size_length, deadweight_tonnage, power_size, power_speed, fuel_intensity, fuel_power,
                  distance_hours, displacement_box, weights_sum, lightweight_deadweight, volume_tonnage, lengths,
                  draughts, propeller_draught, power_installed, windage_length, tug_pull]
      says:
        - "is 0.2, outside the usual 3 to 12 ("
        - "is 100, outside the usual 1.2 to 10 ("
        - "is 0.0001118, outside the usual 0.02 to 0.2 ("
        - "is 0.004878, outside the usual 0.2 to 1 ("
        - "is 1.118, outside the usual 0.02 to 0.2 ("
        - "is 25, outside the usual 0.12 to 1 ("
        - "is 12500, outside the usual 1 to 25 ("
        - "is 0.0001, outside the usual 0.4 to 3 ("
        - "is 0.04642, outside the usual 2.5 to 70 ("
        - "is 21544, outside the usual 40 to 1700 ("
        - "is 2.439, outside the usual 0.3 to 1.05 ("
        - "is 10, outside the usual 0.07 to 2 ("
  - name: every ratio of a cruise passenger ship is held to the ranges of group 3
    change: {ship_type: cruise_passenger}
    expect:
      verdict: review
      values:
        suspect: [length_breadth, breadth_draught, deadweight_plan, deadweight_box, tonnage_plan, tonnage_box,
                  size_length, deadweight_tonnage, power_size, power_speed, fuel_intensity, fuel_power,
                  distance_hours, displacement_box, weights_sum, volume_tonnage, lengths, draughts, propeller_draught,
                  power_installed, auxiliary_tonnage, windage_length, tug_pull]
      says:
        - "is 0.2, outside the usual 2 to 12 ("
        - "is 100, outside the usual 1.5 to 15 ("
        - "is 0.0001118, outside the usual 0.002 to 0.15 ("
        - "is 0.004878, outside the usual 0.02 to 1 ("
        - "is 1.118, outside the usual 0.025 to 0.25 ("
        - "is 25, outside the usual 0.12 to 1.5 ("
        - "is 12500, outside the usual 1 to 25 ("
        - "is 0.0001, outside the usual 0.04 to 2 ("
        - "is 0.04642, outside the usual 3 to 200 ("
        - "is 21544, outside the usual 60 to 2000 ("
        - "is 2.439, outside the usual 0.12 to 1.05 ("
        - "is 0.0001, outside the usual 0.01 to 1 ("
  - name: every ratio of a passenger ship is held to the ranges of group 4
    change: {ship_type: passenger}
    expect:
      verdict: review
      values:
        suspect: [length_breadth, breadth_draught, deadweight_plan, deadweight_box, tonnage_plan, tonnage_box,
                  size_length, deadweight_tonnage, power_size, power_speed, fuel_power, distance_hours,
                  displacement_box, weights_sum, volume_tonnage, lengths, draughts, propeller_draught,
                  power_installed, auxiliary_tonnage, windage_length, tug_pull]
      says:
        - "is 0.2, outside the usual 1 to 15 ("
        - "is 100, outside the usual 0.8 to 30 ("
        - "is 0.0001118, outside the usual 0.001 to 0.3 ("
        - "is 0.004878, outside the usual 0.01 to 1 ("
        - "is 1.118, outside the usual 0.01 to 0.3 ("
        - "is 25, outside the usual 0.1 to 1.5 ("
        - "is 12500, outside the usual 0.5 to 60 ("
        - "is 0.0001, outside the usual 0.02 to 6 ("
        - "is 0.04642, outside the usual 1 to 400 ("
        - "is 21544, outside the usual 3 to 2000 ("
        - "is 2.439, outside the usual 0.12 to 1.05 ("

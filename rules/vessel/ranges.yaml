# In the first table, the ranges down to power_speed were set on real ships, and in the second those down to
# distance_hours. The dimensions were mostly those of tankers, gas carriers and car carriers, so the other types' ranges
# are wide. The remaining ranges rest on geometry and usual practice.
expects:
  ship_group: the group of ship types whose ranges apply

tables:
  usual_ranges:
    label: >-
      Usual range of each ratio, edges included. Group 1 is bulk and combination carriers and tankers; 2 is gas carriers
      and container, general and refrigerated cargo ships; 3 is vehicle carriers, ro-ro and cruise ships; 4 is any other
      ship.
    keys: [check]
    columns: [group_1, group_2, group_3, group_4]
    rows:
      - [length_breadth,         [3, 12],       [3, 12],       [2, 12],       [1, 15]]
      - [breadth_draught,        [1.2, 10],     [1.2, 10],     [1.5, 15],     [0.8, 30]]
      - [deadweight_plan,        [0.025, 0.2],  [0.02, 0.2],   [0.002, 0.15], [0.001, 0.3]]
      - [deadweight_box,         [0.3, 1],      [0.2, 1],      [0.02, 1],     [0.01, 1]]
      - [tonnage_plan,           [0.02, 0.2],   [0.02, 0.2],   [0.025, 0.25], [0.01, 0.3]]
      - [tonnage_box,            [0.12, 0.6],   [0.12, 1],     [0.12, 1.5],   [0.1, 1.5]]
      - [size_length,            [1, 25],       [1, 25],       [1, 25],       [0.5, 60]]
      - [deadweight_tonnage,     [0.5, 3],      [0.4, 3],      [0.04, 2],     [0.02, 6]]
      - [power_size,             [2, 30],       [2.5, 70],     [3, 200],      [1, 400]]
      - [power_speed,            [60, 1700],    [40, 1700],    [60, 2000],    [3, 2000]]
      - [displacement_box,       [0.3, 1.05],   [0.3, 1.05],   [0.12, 1.05],  [0.12, 1.05]]
      - [lightweight_deadweight, [0.07, 1],     [0.07, 2],     null,          null]

  common_ranges:
    label: Usual range of the ratios that do not depend on the ship's type, edges included
    keys: [check]
    columns: [range]
    rows:
      - [fuel_intensity,    [0.4, 8]]
      - [fuel_power,        [0, 300]]
      - [distance_hours,    [0, 1]]
      - [weights_sum,       [0.95, 1.05]]
      - [volume_tonnage,    [0, 4.6]]
      - [lengths,           [1, 1.5]]
      - [draughts,          [0.2, 1.25]]
      - [propeller_draught, [0.1, 1.5]]
      - [power_installed,   [0, 1.1]]
      - [auxiliary_tonnage, [0.01, 1]]
      - [windage_length,    [1, 100]]
      - [tug_pull,          [0.6, 3]]

steps:
  range_column:
    hidden: true
    formula: '["group_1", "group_2", "group_3", "group_4"][ship_group - 1]'
  usual_range:
    of: [check]
    hidden: true
    formula: usual_ranges[check][range_column] if check in usual_ranges else common_ranges[check].range
  is_unusual:
    of: [check, ratio]
    hidden: true
    formula: not usual_range(check)[0] <= ratio <= usual_range(check)[1]

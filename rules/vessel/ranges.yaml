# The ranges down to distance_hours were set on real ships. Their dimensions were mostly those of tankers, gas carriers
# and car carriers, so the other types' ranges are wide. The later ranges rest on geometry and usual practice.
expects:
  ship_group: the group of ship types whose ranges apply

tables:
  usual_ranges:
    label:
      en: >-
        Usual range of each ratio, edges included. Group 1 is bulk and combination carriers and tankers; 2 is gas
        carriers and container, general and refrigerated cargo ships; 3 is vehicle carriers, ro-ro and cruise ships; 4
        is any other ship.
      ru: >-
        Обычный диапазон каждого отношения, включая границы. Группа 1 — навалочные, комбинированные суда и танкеры; 2 —
        газовозы, контейнеровозы, сухогрузы и рефрижераторы; 3 — автомобилевозы, суда ро-ро и круизные суда; 4 — прочие.
    keys: [check, group]
    columns: [low, high]
    rows:
      - [length_breadth,         [1, 2],    3,     12]
      - [length_breadth,         3,         2,     12]
      - [length_breadth,         4,         1,     15]
      - [breadth_draught,        [1, 2],    1.2,   10]
      - [breadth_draught,        3,         1.5,   15]
      - [breadth_draught,        4,         0.8,   30]
      - [deadweight_plan,        1,         0.025, 0.2]
      - [deadweight_plan,        2,         0.02,  0.2]
      - [deadweight_plan,        3,         0.002, 0.15]
      - [deadweight_plan,        4,         0.001, 0.3]
      - [deadweight_box,         1,         0.3,   1]
      - [deadweight_box,         2,         0.2,   1]
      - [deadweight_box,         3,         0.02,  1]
      - [deadweight_box,         4,         0.01,  1]
      - [tonnage_plan,           [1, 2],    0.02,  0.2]
      - [tonnage_plan,           3,         0.025, 0.25]
      - [tonnage_plan,           4,         0.01,  0.3]
      - [tonnage_box,            1,         0.12,  0.6]
      - [tonnage_box,            2,         0.12,  1]
      - [tonnage_box,            3,         0.12,  1.5]
      - [tonnage_box,            4,         0.1,   1.5]
      - [size_length,            [1, 2, 3], 1,     25]
      - [size_length,            4,         0.5,   60]
      - [deadweight_tonnage,     1,         0.5,   3]
      - [deadweight_tonnage,     2,         0.4,   3]
      - [deadweight_tonnage,     3,         0.04,  2]
      - [deadweight_tonnage,     4,         0.02,  6]
      - [power_size,             1,         2,     30]
      - [power_size,             2,         2.5,   70]
      - [power_size,             3,         3,     200]
      - [power_size,             4,         1,     400]
      - [power_speed,            1,         60,    1700]
      - [power_speed,            2,         40,    1700]
      - [power_speed,            3,         60,    2000]
      - [power_speed,            4,         3,     2000]
      - [fuel_intensity,         any,       0.4,   8]
      - [fuel_power,             any,       0,     300]
      - [distance_hours,         any,       0,     1]
      - [displacement_box,       [1, 2],    0.3,   1.05]
      - [displacement_box,       [3, 4],    0.12,  1.05]
      - [weights_sum,            any,       0.95,  1.05]
      - [lightweight_deadweight, 1,         0.07,  1]
      - [lightweight_deadweight, 2,         0.07,  2]
      - [volume_tonnage,         any,       0,     4.6]
      - [lengths,                any,       1,     1.5]
      - [draughts,               any,       0.2,   1.25]
      - [propeller_draught,      any,       0.1,   1.5]
      - [power_installed,        any,       0,     1.1]
      - [auxiliary_tonnage,      any,       0.01,  1]
      - [windage_length,         any,       1,     100]
      - [tug_pull,               any,       0.6,   3]

steps:
  is_unusual:
    of: [check, ratio]
    hidden: true
    formula: ratio < usual_ranges[check, ship_group].low or ratio > usual_ranges[check, ship_group].high

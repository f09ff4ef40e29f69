# Each example reads the four tables between two of their rows, so that together they reach every cell.
as_of: 2026-06-01
examples:
  - name: "B/d 2.45, block coefficient 0.47, keels of 0.5 % and a period of 6.5 s"
    change:
      hull.breadth_m: 9.8
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.47
      stability.keel_area_m2: 2.94
      "stability.loading_conditions[0].gm_m": 1.4807
    expect:
      verdict: pass
      values: {x1: 0.99, x2: [0.778, 0.00001], k: 0.99, s: [0.099, 0.000001], roll_angle: [25.716, 0.001]}
  - name: "B/d 2.65, block coefficient 0.57, keels of 1.7 % and a period of 10 s"
    change:
      hull.breadth_m: 10.6
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.57
      stability.keel_area_m2: 10.812
      "stability.loading_conditions[0].gm_m": 0.7487
    expect:
      verdict: pass
      values: {x1: 0.955, x2: [0.914, 0.00001], k: [0.922, 0.00001], s: [0.079, 0.000001], roll_angle: [24.246, 0.001]}
  - name: "B/d 2.85, block coefficient 0.67, keels of 2.7 % and a period of 15 s"
    change:
      hull.breadth_m: 11.4
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.67
      stability.keel_area_m2: 18.468
      "stability.loading_conditions[0].gm_m": 0.3936
    expect:
      verdict: review
      values: {x1: 0.92, x2: 0.982, k: 0.77, s: [0.0485, 0.000001], roll_angle: [16.421, 0.001]}
  - name: "B/d 3.05, block coefficient 0.52, keels of 3.7 % and a period of 19 s"
    change:
      hull.breadth_m: 12.2
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.52
      stability.keel_area_m2: 27.084
      "stability.loading_conditions[0].gm_m": 0.2873
    expect:
      verdict: review
      values: {x1: 0.89, x2: 0.848, k: 0.712, s: [0.036502, 0.000001], roll_angle: [11.004, 0.001]}
  - name: "B/d 3.3, block coefficient 0.62, keels of 1.2 % and a period of 7.5 s"
    change:
      hull.breadth_m: 13.2
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.62
      stability.keel_area_m2: 9.504
      "stability.loading_conditions[0].gm_m": 2.2181
    expect: {verdict: pass, values: {x1: 0.84, x2: 0.958, k: 0.968, s: [0.0955, 0.000001], roll_angle: [25.803, 0.001]}}
  - name: "B/d 3.45, block coefficient 0.69, keels of 3.2 % and a period of 13 s"
    change:
      hull.breadth_m: 13.8
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.69
      stability.keel_area_m2: 26.496
      "stability.loading_conditions[0].gm_m": 0.8201
    expect:
      verdict: pass
      values: {x1: [0.81, 0.00001], x2: 0.994, k: 0.732, s: [0.059, 0.000001], roll_angle: [15.344, 0.001]}
  - name: the tables keep their first values below their ends
    change:
      hull.breadth_m: 8.8
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.4
      stability.keel_area_m2: 0
      "stability.loading_conditions[0].gm_m": 1.9607
    expect: {verdict: pass, values: {x1: 1, x2: 0.75, k: 1, s: 0.1, roll_angle: [25.421, 0.001]}}
  - name: the tables keep their last values beyond their ends
    change:
      hull.breadth_m: 15.2
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.8
      stability.keel_area_m2: 45.6
      "stability.loading_conditions[0].gm_m": 0.3606
    expect: {verdict: review, values: {x1: 0.8, x2: 1, k: 0.7, s: 0.035, roll_angle: [11.23, 0.001]}}
  - name: "B/d of 3.5 is outside the data"
    change:
      hull.breadth_m: 14
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 16.8
      "stability.loading_conditions[0].gm_m": 1.4341
      "stability.loading_conditions[0].kg_m": 4
    expect: {verdict: pass, values: {in_data_range: false}}
  - name: "B/d of 3.49, KG/d of 1.5 and 19.9 s are inside the data"
    change:
      hull.breadth_m: 13.96
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 16.752
      "stability.loading_conditions[0].gm_m": 0.3597
      "stability.loading_conditions[0].kg_m": 6
    expect: {verdict: review, values: {in_data_range: true}}
  - name: "KG/d of 1.51 is outside the data"
    change:
      hull.breadth_m: 12
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 14.4
      "stability.loading_conditions[0].gm_m": 0.9978
      "stability.loading_conditions[0].kg_m": 6.04
    expect: {verdict: pass, values: {in_data_range: false}}
  - name: "KG/d of 0.7 is inside the data"
    change:
      hull.breadth_m: 12
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 14.4
      "stability.loading_conditions[0].gm_m": 0.9978
      "stability.loading_conditions[0].kg_m": 2.8
    expect: {verdict: pass, values: {in_data_range: true}}
  - name: "KG/d of 0.69 is outside the data"
    change:
      hull.breadth_m: 12
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 14.4
      "stability.loading_conditions[0].gm_m": 0.9978
      "stability.loading_conditions[0].kg_m": 2.76
    expect: {verdict: pass, values: {in_data_range: false}}
  - name: a period of 20.1 s is outside the data
    change:
      hull.breadth_m: 12
      "stability.loading_conditions[0].draught_m": 4
      "stability.loading_conditions[0].length_wl_m": 60
      "stability.loading_conditions[0].block_coefficient": 0.6
      stability.keel_area_m2: 14.4
      "stability.loading_conditions[0].gm_m": 0.247
      "stability.loading_conditions[0].kg_m": 4
    expect: {verdict: review, values: {in_data_range: false}}

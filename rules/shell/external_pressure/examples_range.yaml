# Each edge of the range of the formulas, from inside, on it and from outside. All three rules share the range.
as_of: 2026-06-01
examples:
  - name: a wide cylinder just inside t/D = 0.1
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 200, "pressure_shells[0].thickness_mm": 20.9}
    expect: {verdict: pass, values: {allowable_pressure: [36.245, 0.001]}}

  - name: a wide cylinder at t/D = 0.1
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 200, "pressure_shells[0].thickness_mm": 21}
    expect: {verdict: pass, values: {allowable_pressure: [36.425, 0.001]}}

  - name: a wide cylinder just outside t/D = 0.1
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 200, "pressure_shells[0].thickness_mm": 21.1}
    expect: {verdict: review, says: outside the range}

  - name: a cylinder under 200 mm just inside t/D = 0.3
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 199, "pressure_shells[0].thickness_mm": 60.6}
    expect: {verdict: pass, values: {allowable_pressure: [94.093, 0.001]}}

  - name: a cylinder under 200 mm at t/D = 0.3
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 199, "pressure_shells[0].thickness_mm": 60.7}
    expect: {verdict: pass, values: {allowable_pressure: [94.215, 0.001]}}

  - name: a cylinder under 200 mm just outside t/D = 0.3
    vessel: cylinder
    change: {"pressure_shells[0].inner_diameter_mm": 199, "pressure_shells[0].thickness_mm": 60.8}
    expect: {verdict: review, says: outside the range}

  - name: a head just inside t/D = 0.002
    vessel: head
    change: {"pressure_shells[0].external_pressure_mpa": 0.05, "pressure_shells[0].thickness_mm": 6.01}
    expect: {verdict: pass, values: {allowable_pressure: [0.084908, 0.000001]}}

  - name: a head at t/D = 0.002
    vessel: head
    change: {"pressure_shells[0].external_pressure_mpa": 0.05, "pressure_shells[0].thickness_mm": 6}
    expect: {verdict: pass, values: {allowable_pressure: [0.084059, 0.000001]}}

  - name: a head just outside t/D = 0.002
    vessel: head
    change: {"pressure_shells[0].external_pressure_mpa": 0.05, "pressure_shells[0].thickness_mm": 5.99}
    expect: {verdict: review, says: outside the range}

  - name: a head just inside t/D = 0.1
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 103.9}
    expect: {verdict: pass, values: {allowable_pressure: [27.863, 0.001]}}

  - name: a head at t/D = 0.1
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 104}
    expect: {verdict: pass, values: {allowable_pressure: [27.89, 0.001]}}

  - name: a head just outside t/D = 0.1
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 104.1}
    expect: {verdict: review, says: outside the range}

  - name: a head just inside H/D = 0.2
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 20, "pressure_shells[0].head_height_mm": 201}
    expect: {verdict: pass, values: {allowable_pressure: [2.894, 0.0001]}}

  - name: a head at H/D = 0.2
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 20, "pressure_shells[0].head_height_mm": 200}
    expect: {verdict: pass, values: {allowable_pressure: [2.875, 0.0001]}}

  - name: a head just outside H/D = 0.2
    vessel: head
    change: {"pressure_shells[0].thickness_mm": 20, "pressure_shells[0].head_height_mm": 199}
    expect: {verdict: review, says: outside the range}

  - name: a head just inside H/D = 0.5
    vessel: head
    change: {"pressure_shells[0].head_height_mm": 499}
    expect: {verdict: pass, values: {allowable_pressure: [2.25, 0.0001]}}

  - name: a head at H/D = 0.5
    vessel: head
    change: {"pressure_shells[0].head_height_mm": 500}
    expect: {verdict: pass, values: {allowable_pressure: [2.2568, 0.0001]}}

  - name: a head just outside H/D = 0.5
    vessel: head
    change: {"pressure_shells[0].head_height_mm": 501}
    expect: {verdict: review, says: outside the range}

  - name: a cone with cos α = 0.8 just inside s·cos α/D = 0.001
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 1.26}
    expect: {verdict: fail, values: {allowable_pressure: [0.00047552, 0.00000001]}}

  - name: a cone with cos α = 0.8 at s·cos α/D = 0.001
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 1.25}
    expect: {verdict: fail, values: {allowable_pressure: [0.0004311, 0.00000001]}}

  - name: a cone with cos α = 0.8 just outside s·cos α/D = 0.001
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 1.24}
    expect: {verdict: review, says: outside the range}

  - name: a cone with cos α = 0.8 just inside s·cos α/D = 0.05
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 62.4}
    expect: {verdict: review, values: {allowable_pressure: [22.5635, 0.001]}}

  - name: a cone with cos α = 0.8 at s·cos α/D = 0.05
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 62.5}
    expect: {verdict: review, values: {allowable_pressure: [22.6019, 0.001]}}

  - name: a cone with cos α = 0.8 just outside s·cos α/D = 0.05
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 62.6}
    expect: {verdict: review, says: outside the range}

  - name: a cone just inside α = 70°
    vessel: cone
    change: {"pressure_shells[0].length_mm": 110}
    expect: {verdict: fail, values: {allowable_pressure: [1.4363, 0.0001]}}

  - name: a cone at α = 70°
    vessel: cone
    change: {"pressure_shells[0].length_mm": 109.19107028}
    expect: {verdict: fail, values: {allowable_pressure: [1.4255, 0.0001]}}

  - name: a cone just outside α = 70°
    vessel: cone
    change: {"pressure_shells[0].length_mm": 109}
    expect: {verdict: review, says: outside the range}

  - name: a cover just inside t/D = 0.3
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 59.9}
    expect: {verdict: pass, values: {allowable_pressure: [92.923, 0.001]}}

  - name: a cover at t/D = 0.3
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 60}
    expect: {verdict: pass, values: {allowable_pressure: [93.154, 0.001]}}

  - name: a cover just outside t/D = 0.3
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 60.1}
    expect: {verdict: review, says: outside the range}

  - name: a cover just inside d/D = 0.7
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 55, "pressure_shells[0].openings_mm": 139}
    expect: {verdict: pass, values: {allowable_pressure: [46.538, 0.001]}}

  - name: a cover at d/D = 0.7
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 55, "pressure_shells[0].openings_mm": 140}
    expect: {verdict: pass, values: {allowable_pressure: [46.283, 0.001]}}

  - name: a cover just outside d/D = 0.7
    vessel: cover
    change: {"pressure_shells[0].thickness_mm": 55, "pressure_shells[0].openings_mm": 141}
    expect: {verdict: review, says: outside the range}

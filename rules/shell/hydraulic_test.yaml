# What the two rules of the hydraulic test share: the test pressure, and the material's strength at 20 °C.
uses: [shell/both_sides]
clause: GOST 34347, 7.11.3
standing: text
where: given(shell.test)
otherwise:
  - verdict: incomplete
    missing: "[each.test for each in pressure_shells]"

steps:
  loaded_side:
    hidden: true
    formula: shell.test.side
  test_pressure:
    label: Test pressure
    symbol: p_t
    unit: MPa
    formula: shell.test.pressure_mpa
  is_warm:
    hidden: true
    formula: shell.design_temperature_c > 20
  stress_20:
    label: Allowable stress at 20 °C
    symbol: "[σ]_20"
    unit: MPa
    detail: true
    cases:
      - when: not is_warm
        formula: service_stress
        because: the design temperature is not above 20 °C
      - when: given(shell.material.grade)
        clause: GOST 34233.1, tables A.1 and A.3
        standing: corroborated
        formula: rework(material_stress, table_temperature=20)
      - standing: corroborated
        formula: >-
          rework(material_stress, yield_stress=shell.material.yield_20_mpa,
          tensile_strength=shell.material.tensile_20_mpa)
  stress_ratio:
    label: Allowable stress at 20 °C over that in service
    symbol: η
    formula: max(1, stress_20 / service_stress)

verdict_lists:
  test_inputs:
    - needs: [pressure_inside, pressure_outside, test_pressure, shell.test.side, shell.design_temperature_c]
    - when: not given(shell.material.grade) and is_warm
      needs: [shell.material.yield_20_mpa, shell.material.tensile_20_mpa]

not_checked:
  - A pneumatic test
  - Flanges, bolts and supports during the test

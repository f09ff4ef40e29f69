# The plain wall at the test pressure: the service calculation again, at 20 °C and with the safety factors of a test.
id: shell.test_strength
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34347-2017, with GOST 34233.1-2017 and GOST 34233.2-2017, whose sections are cited by number alone
title: Wall under the test pressure
uses: [shell/hydraulic_test]
clause: GOST 34233.1, table 1
standing: corroborated

sheet:
  requirement: The test pressure must not exceed the allowable pressure of the wall with the safety factors of a test.
  clause: GOST 34347, 7.11.3, note 7
  main: [allowable_pressure, covered_pressure]
  columns: [allowable_stress, covered_pressure]

steps:
  stability_factor:
    replaces: true
    formula: 1.8
  table_modulus:
    replaces: true
    clause: GOST 34233.1, appendix V
    formula: grade_moduli[material_kind].at_20
    because: the test is made at 20 °C
  is_bent_by_bolts:
    replaces: true
    formula: given(shell.bolting) and loaded_side == "internal" and pressure_inside != 0

  yield_at_test:
    label: Yield or proof stress at the test
    symbol: R_et
    unit: MPa
    detail: true
    cases:
      - when: given(shell.material.grade) and given(shell.material.yield_20_mpa)
        formula: min(grade_row.yield_20, shell.material.yield_20_mpa)
      - when: given(shell.material.grade)
        clause: GOST 34233.1, appendix B
        formula: grade_row.yield_20
      - when: is_warm
        formula: shell.material.yield_20_mpa
      # A cold part may be stronger at its design temperature than at the test.
      - when: given(shell.material.yield_20_mpa)
        formula: min(yield_stress, shell.material.yield_20_mpa)
      - formula: yield_stress
  tensile_at_test:
    label: Tensile strength at the test
    symbol: R_mt
    unit: MPa
    detail: true
    cases:
      - when: is_warm
        formula: shell.material.tensile_20_mpa
      - when: given(shell.material.tensile_20_mpa)
        formula: min(tensile_strength, shell.material.tensile_20_mpa)
      - formula: tensile_strength
  test_stress:
    label: Allowable stress at the test
    symbol: "[σ]_t"
    unit: MPa
    cases:
      - when: lenient and material_kind == "titanium"
        formula: tensile_at_test / 1.8
      - when: lenient
        formula: max(yield_at_test, 1.5 * stress_20) / 1.1
      - when: given(shell.material.grade) or material_kind == "carbon_steel"
        formula: yield_at_test / 1.1
      - formula: min(yield_at_test / 1.1, tensile_at_test / 1.8)
  allowable_stress:
    replaces: true
    label: Allowable stress at the test
    symbol: "[σ]_t"
    detail: true
    formula: test_stress
  allowable_pressure_upper:
    label: Allowable pressure on the lenient reading
    symbol: "[p]_max"
    unit: MPa
    standing: project
    formula: rework(allowable_pressure, lenient=true)
  # A test may stress the steel 1.5 / 1.1 times as much as service does, and 1.35 is below that.
  covered_pressure:
    label: Test pressure that the service checks cover
    symbol: p_c
    unit: MPa
    standing: project
    formula: 1.35 * stress_ratio * design_pressure
  # Against buckling a test has the factor 1.8 where service has 2.4, which leaves less room than strength does.
  covered_in_buckling:
    label: External test pressure that the service checks cover against buckling
    symbol: p_cb
    unit: MPa
    standing: project
    formula: 2.4 / 1.8 * design_pressure
  has_details:
    hidden: true
    formula: shell.shape == "cone" or given(shell.nozzles) or given(shell.bolting) or given(shell.loads)

require: test_pressure <= allowable_pressure

verdicts:
  - include: test_inputs
  - include: buckling_inputs
  - include: bolt_inputs
  - include: part_and_material
  - needs: [met, allowable_pressure_upper, covered_pressure]
  - when: test_pressure > allowable_pressure_upper
    verdict: fail
  - when: not met
    verdict: review
    message: >-
      The test pressure, {test_pressure} MPa, lies between what a cautious reading of the standard allows,
      {allowable_pressure} MPa, and what a lenient one does, {allowable_pressure_upper} MPa.
    settled_by: >-
      Look up the standard's allowable stress at a test for this material and product form, or lower the test pressure.
  - when: has_details and test_pressure > covered_pressure
    verdict: review
    message: >-
      The plain wall bears the test pressure of {test_pressure} MPa, but the service checks of the part's joints,
      openings, bolting or loads cover a test only up to {covered_pressure} MPa.
    settled_by: Lower the test pressure, or submit a check of those details at the test pressure.
  - when: >-
      has_details and loaded_side == "external" and shell.shape != "flat_cover"
      and test_pressure > covered_in_buckling
    verdict: review
    message: >-
      The plain wall bears the external test pressure of {test_pressure} MPa, but against buckling the service checks of
      the part's joints, openings or loads cover a test only up to {covered_in_buckling} MPa.
    settled_by: Submit a buckling check of those details at the test pressure.

notes:
  - when: verdict == "pass" and has_details
    text: Only the plain wall was worked at the test pressure. The part's other details must pass their service checks.
  - when: verdict == "pass" and not has_details
    text: The part was taken to have no nozzles, bolting or loads besides the pressure.
  - when: verdict == "pass" and shell.shape == "flat_cover" and not given(shell.openings_mm)
    text: No openings are given, so the cover was taken to have none.

levers:
  - vary: shell.thickness_mm
  - vary: shell.test.pressure_mpa

not_checked:
  - text: Joints, openings, bolting and loads at the test pressure, since only the plain wall is worked
    clause: GOST 34347, 7.11.3

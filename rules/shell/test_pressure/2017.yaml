# The least pressure of the hydraulic test. The standard is for steel; this project holds other metals to it too.
id: shell.test_pressure
edition: 2017
in_force_from: 2018-08-01  # the first day of GOST 34347-2017, which requires this edition
source: GOST 34347-2017, with the allowable stresses of GOST 34233.1-2017
title: Pressure of the hydraulic test
uses: [shell/hydraulic_test]
clause: GOST 34347, 7.11.3
standing: text

sheet:
  requirement: >-
    The test pressure must be at least 1.25 times the design pressure, raised by the ratio of the allowable stress at 20
    °C to that at the design temperature.
  clause: GOST 34347, 7.11.3
  main: [required_test_pressure]
  columns: [design_pressure, service_stress, stress_20, stress_ratio]

steps:
  design_pressure:
    replaces: true
    cases:
      - when: pressure_outside == 0 or (loaded_side == "internal" and pressure_inside != 0)
        formula: pressure_inside
      - clause: GOST 34347, 7.11.3, note 5
        formula: max(pressure_outside, 0.1)
  least_test_pressure:
    label: Test pressure with no allowance for temperature
    symbol: p_t0
    unit: MPa
    sheet: inline
    formula: 1.25 * design_pressure
  required_test_pressure:
    label: Required test pressure
    symbol: p_tr
    unit: MPa
    clause: GOST 34347, 7.11.3, formula (4)
    formula: least_test_pressure * stress_ratio

require: test_pressure >= required_test_pressure

verdicts:
  - include: test_inputs
  - include: material_inputs
  - when: design_pressure == 0
    verdict: not_applicable
    message: The part bears no pressure.
  - include: material_range
  - needs: [met, allowable_stress]
  - when: not met and test_pressure >= least_test_pressure
    verdict: review
    message: >-
      The test pressure, {test_pressure} MPa, is at least 1.25 times the design pressure, but below the
      {required_test_pressure} MPa that this part's own ratio of allowable stresses asks for.
    settled_by: >-
      Raise the test pressure, or show that a lower ratio applies: note 1 takes the least among all the vessel's parts,
      and note 3 allows the ratio of the elastic moduli under external pressure.

notes:
  - when: verdict == "pass"
    text: The test pressure was taken to be the one at this part, with the head of water.

levers:
  - vary: shell.test.pressure_mpa

not_checked:
  - text: The lower test pressure that another part's stress ratio, or the ratio of the moduli, may allow
    clause: GOST 34347, 7.11.3, notes 1 and 3

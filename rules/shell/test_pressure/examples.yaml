# Computed figures come from a separate calculation of the formulas.
as_of: 2026-06-01
vessels:
  cylinder:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 2
        weld_factor: 0.9
        length_mm: 2500
        internal_pressure_mpa: 1
        external_pressure_mpa: 0
        design_temperature_c: 120
        material: {grade: "20"}
        test: {side: internal, pressure_mpa: 1.35}

examples:
  - name: a separator of 09Г2С at 100 °C
    origin: peer
    source: "the tests of vessel_calc, a public GOST 34233 script"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 1000
          thickness_mm: 22
          allowance_mm: 2.8
          material: {grade: 09Г2С, form: plate}
          internal_pressure_mpa: 6.3
          external_pressure_mpa: 0
          design_temperature_c: 100
          weld_factor: 1
          nozzles:
            [{name: N1, inner_diameter_mm: 199, thickness_mm: 12, allowance_mm: 2, length_mm: 200, weld_factor: 1,
             clearance_mm: 500, allowable_stress_mpa: 160}]
          test: {side: internal, pressure_mpa: 8.75}
    expect: {verdict: pass, values: {required_test_pressure: [8.72, 0.005]}}

  - name: a test that allows for the temperature passes
    expect:
      verdict: pass
      values:
        {design_pressure: 1, stress_ratio: [1.0463, 0.0001], required_test_pressure: [1.3078, 0.0001],
         least_test_pressure: [1.25, 0.0001]}

  - name: a test of 1.25 times a warm part's pressure needs a person
    change: {"pressure_shells[0].test.pressure_mpa": 1.25}
    expect: {verdict: review, values: {required_test_pressure: [1.3078, 0.0001]}, says: note 1}

  - name: a lower test fails
    change: {"pressure_shells[0].test.pressure_mpa": 1.249}
    expect: {verdict: fail, values: {required_test_pressure: [1.3078, 0.0001]}}

  - name: at 20 °C exactly 1.25 times is enough
    change:
      {"pressure_shells[0].test.pressure_mpa": 1.25, "pressure_shells[0].design_temperature_c": 20,
       "pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 300, tensile_mpa: 500,
       elastic_modulus_mpa: 200000}}
    expect: {verdict: pass, values: {required_test_pressure: [1.25, 0.0001]}}

  - name: just above 20 °C the strength at 20 °C is needed
    change:
      {"pressure_shells[0].design_temperature_c": 20.1, "pressure_shells[0].material": {kind: carbon_steel,
       yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 200000}}
    expect:
      verdict: incomplete
      missing: ["pressure_shells[0].material.yield_20_mpa", "pressure_shells[0].material.tensile_20_mpa"]

  - name: the ratio follows from the strengths given
    change:
      {"pressure_shells[0].test.pressure_mpa": 1.5, "pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 300,
       tensile_mpa: 500, elastic_modulus_mpa: 200000, yield_20_mpa: 340, tensile_20_mpa: 560}}
    expect: {verdict: pass, values: {stress_ratio: [1.1333, 0.0001]}}

  - name: the ratio is never below 1
    change:
      {"pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 300, tensile_mpa: 500,
       elastic_modulus_mpa: 200000, yield_20_mpa: 280, tensile_20_mpa: 480}}
    expect: {verdict: pass, values: {stress_ratio: 1}}

  - name: an external test takes the external pressure
    change: {"pressure_shells[0].test.side": external, "pressure_shells[0].external_pressure_mpa": 2}
    expect: {verdict: fail, values: {required_test_pressure: [2.6157, 0.0001]}}

  - name: a vacuum counts as 0.1 MPa
    change: {"pressure_shells[0].internal_pressure_mpa": 0, "pressure_shells[0].external_pressure_mpa": 0.05}
    expect: {verdict: pass, values: {design_pressure: 0.1}}

  - name: an external test of a part with no external pressure takes the internal one
    change: {"pressure_shells[0].test.side": external}
    expect: {verdict: pass, values: {design_pressure: 1}}

  - name: an internal test takes the internal pressure
    change: {"pressure_shells[0].external_pressure_mpa": 2}
    expect: {verdict: pass, values: {design_pressure: 1}}

  - name: a part with no pressure needs no test
    change: {"pressure_shells[0].internal_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: the side must be stated
    change: {"pressure_shells[0].test.side": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].test.side"]}

  - name: the earlier edition gives the same
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007"}

  - name: the later edition holds from its first day
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017"}

  - name: a file that gives no test is asked for that field
    change: {"pressure_shells[0].test": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].test"]}

  - name: a steel above 350 °C needs a person
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: creep}

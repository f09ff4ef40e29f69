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
  cover:
    pressure_shells:
      - name: Part
        shape: flat_cover
        inner_diameter_mm: 500
        thickness_mm: 40
        allowance_mm: 2
        weld_factor: 0.9
        internal_pressure_mpa: 1
        external_pressure_mpa: 0
        design_temperature_c: 120
        material: {grade: "20", form: plate}
        bolting:
          {circle_mm: 580, load_kn: 300, assembly_load_kn: 320, seal_thickness_mm: 32, rim_thickness_mm: 26,
           step_diameter_mm: 520}
        test: {side: internal, pressure_mpa: 1.35}

examples:
  - name: a wall under an internal test passes
    expect:
      verdict: pass
      values:
        {test_stress: 200, allowable_pressure: [3.5644, 0.0001], allowable_pressure_upper: [3.5725, 0.0001],
         covered_pressure: [1.4125, 0.0001]}

  - name: a test beyond the lenient reading fails
    change: {"pressure_shells[0].test.pressure_mpa": 3.58}
    expect: {verdict: fail, values: {allowable_pressure: [3.5644, 0.0001], allowable_pressure_upper: [3.5725, 0.0001]}}

  - name: an external test takes the modulus at 20 °C
    change:
      {"pressure_shells[0].test.side": external, "pressure_shells[0].test.pressure_mpa": 0.5,
       "pressure_shells[0].external_pressure_mpa": 0.3}
    expect:
      verdict: pass
      values:
        {test_stress: 200, allowable_pressure: [0.89597, 0.00001], allowable_pressure_upper: [0.89608, 0.00001],
         covered_pressure: [0.42374, 0.00001]}

  - name: a low yield stress lowers the test stress
    change: {"pressure_shells[0].material.yield_20_mpa": 200}
    expect: {verdict: pass, values: {test_stress: [181.82, 0.01]}}

  - name: stainless steel between the readings needs a person
    change: {"pressure_shells[0].material.grade": 12Х18Н10Т, "pressure_shells[0].test.pressure_mpa": 4.175}
    expect:
      verdict: review
      values: {allowable_pressure: [3.8884, 0.0001], allowable_pressure_upper: [4.4716, 0.0001]}
      says: lenient

  - name: carbon steel takes its yield stress at 20 °C
    change:
      {"pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 300, tensile_mpa: 500,
       elastic_modulus_mpa: 200000, yield_20_mpa: 400, tensile_20_mpa: 520}}
    expect: {verdict: pass, values: {test_stress: [363.64, 0.01]}}

  - name: titanium is limited by its tensile strength
    change:
      {"pressure_shells[0].material": {kind: titanium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 110000,
       yield_20_mpa: 400, tensile_20_mpa: 520}}
    expect:
      verdict: pass
      values:
        {test_stress: [288.89, 0.01], allowable_pressure: [5.1485, 0.0001], allowable_pressure_upper: [5.1485, 0.0001]}

  - name: cold aluminium takes the strengths given
    change:
      {"pressure_shells[0].design_temperature_c": 0, "pressure_shells[0].material": {kind: aluminium, yield_mpa: 200,
       tensile_mpa: 500, elastic_modulus_mpa: 70000}}
    expect:
      verdict: pass
      values:
        {test_stress: [181.82, 0.01], allowable_pressure: [3.2403, 0.0001], allowable_pressure_upper: [3.2403, 0.0001]}

  - name: a cold part takes lower strengths at 20 °C
    change:
      {"pressure_shells[0].design_temperature_c": -100, "pressure_shells[0].material": {kind: aluminium, yield_mpa: 300,
       tensile_mpa: 500, elastic_modulus_mpa: 70000, yield_20_mpa: 280, tensile_20_mpa: 400}}
    expect:
      verdict: pass
      values:
        {test_stress: [222.22, 0.01], allowable_pressure: [3.9604, 0.0001], allowable_pressure_upper: [4.5365, 0.0001]}

  - name: a bolted cover keeps its edge factor
    vessel: cover
    expect:
      verdict: pass
      values: {allowable_pressure: [4.1381, 0.0001], covered_pressure: [1.4125, 0.0001]}
      says: service checks

  - name: tested from outside it takes the plain one, and no service check covers it
    vessel: cover
    change: {"pressure_shells[0].test.side": external}
    expect: {verdict: review, values: {allowable_pressure: [3.7012, 0.0001], covered_pressure: 0}}

  - name: a bolted cover with no internal pressure takes the plain edge factor
    vessel: cover
    change: {"pressure_shells[0].internal_pressure_mpa": 0, "pressure_shells[0].external_pressure_mpa": 1}
    expect: {verdict: review, values: {allowable_pressure: [3.7012, 0.0001]}}

  - name: a test above the service checks of a nozzle needs a person
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 60, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}], "pressure_shells[0].test.pressure_mpa": 1.42}
    expect: {verdict: review, values: {covered_pressure: [1.4125, 0.0001]}, says: plain wall}

  - name: an external test of a part with a nozzle is covered up to 2.4 / 1.8 times the design pressure
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 60, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}], "pressure_shells[0].external_pressure_mpa": 0.3, "pressure_shells[0].test.side": external,
       "pressure_shells[0].test.pressure_mpa": 0.4}
    expect: {verdict: pass, values: {covered_in_buckling: [0.4, 0.00001]}}

  - name: above that, buckling at the nozzle needs a person
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 60, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}], "pressure_shells[0].external_pressure_mpa": 0.3, "pressure_shells[0].test.side": external,
       "pressure_shells[0].test.pressure_mpa": 0.41}
    expect: {verdict: review, says: against buckling}

  - name: an external test needs the length
    change: {"pressure_shells[0].test.side": external, "pressure_shells[0].length_mm": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].length_mm"]}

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

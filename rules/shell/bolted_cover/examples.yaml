# Computed figures come from a separate calculation of the formulas.
as_of: 2026-06-01
vessels:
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

examples:
  - name: a 620 mm cover
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), FlatBottomWithAdditionalMomentTest 1"
    vessel:
      pressure_shells:
        - name: Part
          shape: flat_cover
          inner_diameter_mm: 620
          thickness_mm: 36
          allowance_mm: 2.8
          material: {grade: "20", form: plate}
          internal_pressure_mpa: 0.6
          external_pressure_mpa: 0
          design_temperature_c: 150
          weld_factor: 1
          bolting:
            {circle_mm: 700, load_kn: 252.961544, assembly_load_kn: 71.91072, seal_thickness_mm: 31,
             rim_thickness_mm: 25, step_diameter_mm: 633}
    expect:
      verdict: pass
      values:
        {bolt_load_area: [1819.867, 0.001], required_seal_thickness: [15.059, 0.001],
         required_rim_thickness: [13.903, 0.001]}

  - name: a stepped cover passes
    expect:
      verdict: pass
      values:
        {bolt_load_ratio: [1.5287, 0.0001], k_6: [0.50124, 0.00001], bolt_load_area: [2135.2, 0.1],
         required_seal_thickness: [16.787, 0.001], required_rim_thickness: [14.557, 0.001],
         utilisation: [0.55989, 0.00001], utilisation_lower: [0.55989, 0.00001]}

  - name: a thin rim fails
    change: {"pressure_shells[0].bolting.rim_thickness_mm": 14}
    expect: {verdict: fail, values: {utilisation: [1.0398, 0.0001]}, says: outside it}

  - name: the load at tightening may govern
    change: {"pressure_shells[0].bolting.assembly_load_kn": 600}
    expect: {verdict: pass, values: {bolt_load_area: [3131.7, 0.1]}}

  - name: a cover with no step needs no step diameter
    change: {"pressure_shells[0].bolting.rim_thickness_mm": 32, "pressure_shells[0].bolting.step_diameter_mm": null}
    expect: {verdict: pass, values: {required_rim_thickness: [16.787, 0.001]}}

  - name: with bolts close to the gasket, shear governs
    change: {"pressure_shells[0].bolting.circle_mm": 502, "pressure_shells[0].bolting.step_diameter_mm": 501}
    expect:
      verdict: pass
      values: {required_seal_thickness: [4.5623, 0.0001], required_rim_thickness: [4.5623, 0.0001]}

  - name: bolts that just hold the pressure pass
    change: {"pressure_shells[0].bolting.load_kn": 196.25}
    expect: {verdict: pass, values: {bolt_load_ratio: 1}}

  - name: bolts that do not hold it need a person
    change: {"pressure_shells[0].bolting.load_kn": 196}
    expect: {verdict: review, values: {bolt_load_ratio: [0.99873, 0.00001]}, says: would not hold}

  - name: aluminium between the readings needs a person
    change:
      {"pressure_shells[0].material": {kind: aluminium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 70000},
       "pressure_shells[0].design_temperature_c": 20, "pressure_shells[0].bolting.rim_thickness_mm": 13.98}
    expect: {verdict: review, values: {utilisation: [1.0338, 0.0001], utilisation_lower: [0.96776, 0.00001]}}

  - name: a cover with no internal pressure is not checked
    change: {"pressure_shells[0].internal_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: a thinner rim needs its step diameter
    change: {"pressure_shells[0].bolting.step_diameter_mm": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].bolting.step_diameter_mm"]}

  - name: the earlier edition gives the same
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007"}

  - name: the later edition holds from its first day
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017"}

  - name: a file that gives no bolting is asked for that field
    change: {"pressure_shells[0].bolting": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].bolting"]}

  - name: a steel above 350 °C needs a person
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: creep}

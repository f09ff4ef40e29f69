as_of: 2026-06-01
vessels:
  cylinder:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 1200
        thickness_mm: 8
        allowance_mm: 2.8
        weld_factor: 0.9
        internal_pressure_mpa: 0.6
        material: {kind: carbon_steel, yield_mpa: 220, tensile_mpa: 410, allowable_stress_mpa: 140.5}

examples:
  - name: a 1200 mm cylinder, which needs no length or elastic modulus
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), CylindricalShellTest 1; strengths are fill-ins"
    expect: {verdict: pass, values: {allowable_pressure: [1.091, 0.001], required_thickness: [5.654, 0.002]}}

  - name: a required wall of a quarter of the diameter is still found
    change: {"pressure_shells[0].internal_pressure_mpa": 50}
    expect: {verdict: fail, values: {required_thickness: [298.512, 0.002]}}

  - name: a cone with an adequate wall still needs its joints checked
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), ConicalShellTest 1; strengths are fill-ins"
    change:
      "pressure_shells[0].shape": cone
      "pressure_shells[0].small_diameter_mm": 738
      "pressure_shells[0].length_mm": 400
    expect:
      verdict: review
      values: {design_diameter: [1158.397, 0.001], allowable_pressure: [0.979, 0.001]}
      says: joints

  - name: the earlier edition gives the same pressure
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007", values: {allowable_pressure: [1.0912, 0.0001]}}

  - name: a pressure exactly at the limit passes
    change:
      "pressure_shells[0].inner_diameter_mm": 995
      "pressure_shells[0].thickness_mm": 5
      "pressure_shells[0].allowance_mm": 0
      "pressure_shells[0].internal_pressure_mpa": 1.2645
    expect: {verdict: pass, values: {allowable_pressure: [1.2645, 0.0001]}}

  - name: a pressure just above it fails
    change:
      "pressure_shells[0].inner_diameter_mm": 995
      "pressure_shells[0].thickness_mm": 5
      "pressure_shells[0].allowance_mm": 0
      "pressure_shells[0].internal_pressure_mpa": 1.2646
    expect: {verdict: fail, values: {allowable_pressure: [1.2645, 0.0001]}}

  - name: with rings the bay may govern
    change:
      "pressure_shells[0].rings":
        spacing_mm: 400
        end_bay_mm: 350
        width_mm: 12
        height_mm: 120
        flange_width_mm: 60
        flange_thickness_mm: 16
    expect:
      verdict: pass
      values:
        strength_pressure: [2.3502, 0.0001]
        bay_strength_pressure: [1.1346, 0.0001]
        allowable_pressure: [1.1346, 0.0001]

  - name: a hemisphere bears about twice as much as its cylinder
    change: {"pressure_shells[0].shape": hemispherical_head}
    expect: {verdict: pass, values: {allowable_pressure: [2.1823, 0.0001]}}

  - name: a flat cover of the same thickness fails
    change: {"pressure_shells[0].shape": flat_cover}
    expect: {verdict: fail, values: {allowable_pressure: [0.008453, 0.0000001], required_thickness: [46.61, 0.001]}}

  - name: austenitic steel between the two readings needs a person
    change: {"pressure_shells[0].material.kind": austenitic_steel, "pressure_shells[0].internal_pressure_mpa": 1.07}
    expect:
      verdict: review
      values:
        allowable_stress: [136.67, 0.01]
        allowable_pressure: [1.0614, 0.0001]
        allowable_pressure_upper: [1.0912, 0.0001]

  - name: a cover that passes states its conditions
    change: {"pressure_shells[0].shape": flat_cover, "pressure_shells[0].thickness_mm": 47}
    expect: {verdict: pass, says: [bent by bolts outside its gasket, taken to have none]}

  - name: a pressure of 0 means no load
    change: {"pressure_shells[0].internal_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: an absent pressure is not taken for 0
    change: {"pressure_shells[0].internal_pressure_mpa": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].internal_pressure_mpa"]}

  - name: an absent weld factor is not taken for 1
    change: {"pressure_shells[0].weld_factor": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].weld_factor"]}

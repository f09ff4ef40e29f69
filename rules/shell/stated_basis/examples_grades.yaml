as_of: 2026-06-01
vessels:
  graded:
    pressure_shells:
      - {name: Part, shape: cylinder, inner_diameter_mm: 1000, thickness_mm: 12, allowance_mm: 2, length_mm: 2500,
         external_pressure_mpa: 0.1, design_temperature_c: 350, material: {grade: "20"},
         stated_basis: {allowable_stress_mpa: 200, stability_factor: 2}}

examples:
  - name: a grade gives its modulus and not its allowable stress
    vessel: graded
    expect: {verdict: review, values: {elastic_modulus: 164000, allowable_stress: 200}}

  - name: a grade has no modulus above 350 °C
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: no elastic modulus}

as_of: 2026-06-01
vessels:
  paper_hull:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 150
        thickness_mm: 7.5
        allowance_mm: 0
        length_mm: 450
        working_depth_m: 3000
        stated_basis: {allowable_stress_mpa: 410, stability_factor: 1}
        material: {elastic_modulus_mpa: 74000}

examples:
  - name: the paper's smooth hull fails at its printed length
    origin: published
    source: "Medovnik and Anosov, RS Research Bulletin 76, table 2"
    expect: {verdict: fail, values: {design_pressure: [36.2, 0.005], strength_pressure: [39.05, 0.005]}}

  - name: its buckling pressure is far below the printed 102.43 MPa
    expect:
      verdict: fail
      values:
        elastic_pressure: [28.681, 0.001]
        allowable_pressure: [23.116, 0.001]
        required_thickness: [9.6064, 0.0001]
        max_design_depth: [2298.9, 0.1]

  - name: a hull 126 mm long gives the printed figures, and still does not pass
    origin: published
    source: "Medovnik and Anosov, RS Research Bulletin 76, table 2, at the length that its figures imply"
    change: {"pressure_shells[0].length_mm": 126}
    expect:
      verdict: review
      values: {elastic_pressure: [102.43, 0.005], allowable_pressure: [36.49, 0.005], max_design_depth: [3630, 5]}
      says: not compliance with the standard

  - name: the paper's ringed hull gives the printed figures, but fails between its rings
    origin: published
    source: "Medovnik and Anosov, RS Research Bulletin 76, table 3; the end bay is assumed"
    change:
      "pressure_shells[0].thickness_mm": 6
      "pressure_shells[0].rings": {spacing_mm: 76, end_bay_mm: 70, width_mm: 6, height_mm: 20}
      "pressure_shells[0].stated_basis.ring_effective_width_mm": 76
    expect:
      verdict: fail
      values:
        ring_area: 120
        ring_eccentricity: 13
        effective_inertia: [21561, 0.5]
        stiffness_factor: [3.78, 0.005]
        b_2: [0.81, 0.005]
        strength_pressure: [39.84, 0.005]
        elastic_pressure: [149.24, 0.01]
        overall_pressure: [38.49, 0.005]

  - name: with no stated width of wall, a ring takes the cautious one
    change:
      "pressure_shells[0].thickness_mm": 6
      "pressure_shells[0].rings": {spacing_mm: 76, end_bay_mm: 70, width_mm: 6, height_mm: 20}
    expect: {verdict: fail, values: {effective_width: 36, effective_inertia: [18543, 1], bay_pressure: [34.438, 0.001]}}

  - name: a stated width of wall is cut to the ring spacing
    change:
      "pressure_shells[0].thickness_mm": 6
      "pressure_shells[0].rings": {spacing_mm: 76, end_bay_mm: 70, width_mm: 6, height_mm: 20}
      "pressure_shells[0].stated_basis.ring_effective_width_mm": 200
    expect: {verdict: fail, values: {effective_width: 76}}

  - name: the earlier edition gives the same pressure
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: fail, edition: "2007", values: {allowable_pressure: [23.116, 0.001]}}

  - name: a part that states no basis is outside the rule
    change: {"pressure_shells[0].stated_basis": null}
    expect: {verdict: not_applicable}

  - name: half a basis is incomplete
    change: {"pressure_shells[0].stated_basis.stability_factor": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].stated_basis.stability_factor"]}

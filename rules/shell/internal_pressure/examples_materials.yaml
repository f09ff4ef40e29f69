# Each safety factor in turn, on both readings. The wall bears a hundredth of its allowable stress.
as_of: 2026-06-01
vessels:
  thin_tube:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 995
        thickness_mm: 5
        allowance_mm: 0
        weld_factor: 1
        internal_pressure_mpa: 1.1

examples:
  - name: carbon steel whose yield stress governs fails
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 150, tensile_mpa: 600}}
    expect:
      verdict: fail
      values: {allowable_pressure: [1, 0.0001], allowable_pressure_upper: [1, 0.0001]}

  - name: carbon steel whose tensile strength governs passes
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: carbon_steel, yield_mpa: 300, tensile_mpa: 360}}
    expect:
      verdict: pass
      values: {allowable_pressure: [1.5, 0.0001], allowable_pressure_upper: [1.5, 0.0001]}

  - name: austenitic steel whose yield stress governs needs a person
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: austenitic_steel, yield_mpa: 150, tensile_mpa: 600}}
    expect:
      verdict: review
      values: {allowable_pressure: [1, 0.0001], allowable_pressure_upper: [1.3636, 0.0001]}

  - name: austenitic steel whose tensile strength governs passes
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: austenitic_steel, yield_mpa: 300, tensile_mpa: 360}}
    expect:
      verdict: pass
      values: {allowable_pressure: [1.2, 0.0001], allowable_pressure_upper: [1.2857, 0.0001]}

  - name: aluminium whose yield stress governs fails
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: aluminium, yield_mpa: 150, tensile_mpa: 600}}
    expect:
      verdict: fail
      values: {allowable_pressure: [1, 0.0001], allowable_pressure_upper: [1, 0.0001]}

  - name: aluminium whose tensile strength governs needs a person
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: aluminium, yield_mpa: 300, tensile_mpa: 360}}
    expect:
      verdict: review
      values: {allowable_pressure: [1.0286, 0.0001], allowable_pressure_upper: [1.2, 0.0001]}

  - name: titanium whose yield stress governs fails
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: titanium, yield_mpa: 150, tensile_mpa: 600}}
    expect:
      verdict: fail
      values: {allowable_pressure: [1, 0.0001], allowable_pressure_upper: [1, 0.0001]}

  - name: titanium whose tensile strength governs passes
    vessel: thin_tube
    change: {"pressure_shells[0].material": {kind: titanium, yield_mpa: 300, tensile_mpa: 360}}
    expect:
      verdict: pass
      values: {allowable_pressure: [1.2, 0.0001], allowable_pressure_upper: [1.3846, 0.0001]}

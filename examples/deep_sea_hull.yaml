# Both designs fail the standard, and neither reaches its design depth even on the paper's own safety factors.
name: Deep-sea vehicle for 3000 m
ship_type: submersible
notes: >-
  The two pressure hulls of S. V. Medovnik and A. P. Anosov, RS Research Bulletin 76 (2024), p. 38, tables 2 and 3,
  in alloy V95. The paper gives no tensile strength or end bay: 500 MPa and 70 mm are assumed. Its safety factors,
  under stated_basis, are those that reproduce its figures.

pressure_shells:
  - name: Smooth hull
    shape: cylinder
    inner_diameter_mm: 150
    length_mm: 450
    thickness_mm: 7.5
    allowance_mm: 0
    working_depth_m: 3000
    internal_pressure_mpa: 0
    material: {kind: aluminium, yield_mpa: 410, tensile_mpa: 500, elastic_modulus_mpa: 74000}
    stated_basis: {allowable_stress_mpa: 410, stability_factor: 1}

  - name: Ringed hull
    shape: cylinder
    inner_diameter_mm: 150
    length_mm: 450
    thickness_mm: 6
    allowance_mm: 0
    rings: {spacing_mm: 76, end_bay_mm: 70, width_mm: 6, height_mm: 20}
    working_depth_m: 3000
    internal_pressure_mpa: 0
    material: {kind: aluminium, yield_mpa: 410, tensile_mpa: 500, elastic_modulus_mpa: 74000}
    stated_basis: {allowable_stress_mpa: 410, stability_factor: 1, ring_effective_width_mm: 76}

declared:
  - {rule: shell.stated_basis, subject: Smooth hull, value: strength_pressure, equals: 39.05}
  - {rule: shell.stated_basis, subject: Smooth hull, value: elastic_pressure, equals: 102.43}
  - {rule: shell.stated_basis, subject: Ringed hull, value: overall_pressure, equals: 38.49}

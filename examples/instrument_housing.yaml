name: Instrument housing for 600 m
ship_type: submersible
notes: Illustrative data. A steel housing that meets the standard at depth, and with 1 MPa inside it on deck.

pressure_shells:
  - name: Body
    shape: cylinder
    inner_diameter_mm: 500
    length_mm: 1285
    thickness_mm: 18
    allowance_mm: 1
    weld_factor: 0.9
    working_depth_m: 600
    internal_pressure_mpa: 1
    material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490, elastic_modulus_mpa: 206000}

  - name: Bow head
    shape: hemispherical_head
    inner_diameter_mm: 500
    thickness_mm: 12
    allowance_mm: 1
    weld_factor: 1
    working_depth_m: 600
    internal_pressure_mpa: 1
    material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490, elastic_modulus_mpa: 206000}

  - name: Stern cover
    shape: flat_cover
    inner_diameter_mm: 500
    thickness_mm: 45
    allowance_mm: 1
    weld_factor: 1
    edge_factor: 0.41
    openings_mm: 40
    working_depth_m: 600
    internal_pressure_mpa: 1
    material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490}

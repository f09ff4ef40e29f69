name: Air receiver for 1.6 MPa
notes: >-
  Illustrative data. An upright steel vessel with a dished top, a conical bottom and a bolted cover under it. It works
  at 1.6 MPa and 120 °C, may be drawn to a full vacuum, and is tested with water at 2.3 MPa.

pressure_shells:
  - name: Shell
    shape: cylinder
    inner_diameter_mm: 1200
    length_mm: 2600
    thickness_mm: 12
    allowance_mm: 2
    weld_factor: 0.9
    internal_pressure_mpa: 1.6
    external_pressure_mpa: 0.1
    design_temperature_c: 120
    material: {grade: 09Г2С, form: plate}
    loads: {compression_kn: 60, bending_moment_knm: 45, shear_kn: 25}
    nozzles:
      - name: Manhole
        inner_diameter_mm: 450
        thickness_mm: 12
        allowance_mm: 2
        length_mm: 200
        weld_factor: 1
        grade: 09Г2С
        pad_width_mm: 120
        pad_thickness_mm: 10
        clearance_mm: 500
      - {name: Inlet, inner_diameter_mm: 143, thickness_mm: 8, allowance_mm: 2, length_mm: 150, weld_factor: 1,
         grade: "20", clearance_mm: 400}
      - {name: Gauge, inner_diameter_mm: 20, thickness_mm: 0, allowance_mm: 2, clearance_mm: 300}
    test: {side: internal, pressure_mpa: 2.3}

  - name: Top head
    shape: elliptical_head
    inner_diameter_mm: 1200
    head_height_mm: 300
    thickness_mm: 12
    allowance_mm: 3
    weld_factor: 1
    internal_pressure_mpa: 1.6
    external_pressure_mpa: 0.1
    design_temperature_c: 120
    material: {grade: 09Г2С, form: plate}
    nozzles:
      - {name: Outlet, inner_diameter_mm: 143, thickness_mm: 8, allowance_mm: 2, length_mm: 150, weld_factor: 1,
         grade: "20", offset_mm: 0, clearance_mm: 450}
    test: {side: internal, pressure_mpa: 2.3}

  - name: Bottom cone
    shape: cone
    inner_diameter_mm: 1200
    small_diameter_mm: 400
    length_mm: 700
    thickness_mm: 12
    allowance_mm: 2
    weld_factor: 0.9
    internal_pressure_mpa: 1.6
    external_pressure_mpa: 0.1
    design_temperature_c: 120
    material: {grade: 09Г2С, form: plate}
    joints: {large_wall_mm: 12, small_wall_mm: 10, knuckle_radius_mm: 180}
    test: {side: internal, pressure_mpa: 2.3}

  - name: Bottom cover
    shape: flat_cover
    inner_diameter_mm: 450
    thickness_mm: 32
    allowance_mm: 2
    weld_factor: 1
    internal_pressure_mpa: 1.6
    external_pressure_mpa: 0.1
    design_temperature_c: 120
    material: {grade: 09Г2С, form: plate}
    bolting: {circle_mm: 525, load_kn: 390, assembly_load_kn: 420, seal_thickness_mm: 28, rim_thickness_mm: 24,
      step_diameter_mm: 470}
    test: {side: internal, pressure_mpa: 2.3}

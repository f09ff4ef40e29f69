# The allowable stress of a part, from its grade or from its strength, and the materials that the standard covers.
authority: standard
uses: [shell/grades]
clause: safety factors
standing: corroborated

tables:
  temperature_limits:
    label: Highest design temperature, °C. Above it, creep may govern.
    standing: project
    keys: [kind]
    columns: [highest]
    rows:
      - [[carbon_steel, austenitic_steel], 350]
      - [titanium,                         300]
      - [aluminium,                        100]

steps:
  yield_stress:
    label: Yield or proof stress
    symbol: R_e
    unit: MPa
    detail: true
    formula: shell.material.yield_mpa
  tensile_strength:
    label: Tensile strength
    symbol: R_m
    unit: MPa
    detail: true
    formula: shell.material.tensile_mpa
  material_stress:
    label: Allowable stress of the material
    symbol: "[σ]_0"
    unit: MPa
    detail: true
    cases:
      - when: given(shell.material.grade)
        clause: GOST 34233.1, tables A.1 and A.3
        formula: grade_stress(grade_row)
      - formula: min(yield_stress / yield_factor, tensile_strength / tensile_factor)
  service_stress:
    label: Allowable stress in service
    symbol: "[σ]_w"
    unit: MPa
    detail: true
    cases:
      - when: given(shell.material.allowable_stress_mpa)
        formula: min(material_stress, shell.material.allowable_stress_mpa)
      - formula: material_stress
  allowable_stress:
    label: Allowable stress
    symbol: "[σ]"
    unit: MPa
    formula: service_stress
  stability_factor:
    label: Safety factor on buckling
    symbol: n_y
    formula: 2.4

  # A rule replaces this: it is true when the requirement is met on the lenient reading only.
  reading_decides:
    hidden: true
    formula: "false"
  stress_is_in_doubt:
    hidden: true
    formula: reading_decides and rework(service_stress, lenient=true) > service_stress

verdict_lists:
  material_inputs:
    - when: not given(shell.material.grade)
      needs: [shell.material.kind, shell.material.yield_mpa, shell.material.tensile_mpa]
    - when: given(shell.material.grade)
      needs: [shell.design_temperature_c, shell.thickness_mm]
    - when: given(shell.material.grade) and shell.shape == "flat_cover"
      needs: shell.material.form
  material_range:
    - when: material_kind == "other"
      verdict: review
      message: Safety factors are known here only for wrought steel, aluminium and titanium.
      settled_by: The allowable stress of this material must be agreed with the approving authority.
    - when: >-
        given(shell.design_temperature_c) and shell.design_temperature_c > temperature_limits[material_kind].highest
      verdict: review
      message: >-
        The design temperature, {shell.design_temperature_c} °C, is above the
        {temperature_limits[material_kind].highest} °C that is covered for this material, and creep may govern.
      settled_by: The part needs a calculation that takes account of creep over its service life.
    - when: given(shell.material.grade) and shell.thickness_mm > 160
      verdict: review
      message: The table of grades covers walls up to 160 mm, and this one is {shell.thickness_mm} mm.
      settled_by: Give the kind, strengths and elastic modulus of the steel in place of its grade.

notes:
  - when: stress_is_in_doubt and not given(shell.material.grade)
    text: >-
      Look up the standard's allowable stress for this grade and product form, which lies between {service_stress} and
      {rework(service_stress, lenient=true)} MPa.
  - when: stress_is_in_doubt and given(shell.material.grade)
    text: >-
      Give material.form: the allowable stress is {service_stress} MPa for pipe and
      {rework(service_stress, lenient=true)} MPa for plate.
  - when: verdict == "pass" and not given(shell.material.grade) and not given(shell.material.allowable_stress_mpa)
    text: >-
      No tabulated allowable stress is given, so {service_stress} MPa was worked from the material's strength. If the
      standard lists a lower one for this grade, give it as material.allowable_stress_mpa.
  - when: verdict == "pass" and given(shell.material.grade)
    text: >-
      The steel was taken to be rolled {shell.material.grade} with the properties in the standard's tables, unless lower
      ones are given; the tables assume a yield stress of {grade_row.yield_20} MPa at 20 °C.
  - when: verdict == "pass" and not given(shell.design_temperature_c)
    text: No design temperature is given, so the part was taken to be too cool to creep.

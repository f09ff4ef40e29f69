# The standard's tables of rolled steels. Two public transcriptions agree on each allowable stress and modulus; the
# yield stress at 20 °C rests on one.
uses: [shell/wall, shell/readings]
clause: GOST 34233.1, tables A.1 and A.3
standing: corroborated

tables:
  grade_stresses:
    label: Allowable stress of rolled steel by temperature in °C, and its yield stress at 20 °C, MPa
    keys: [grade, thickness_mm, form]
    columns: [yield_20, at_20, at_100, at_150, at_200, at_250, at_300, at_350]
    rows:
      - [Ст3,           x <= 20, any,   250, 154, 149, 145, 142, 131, 115, 105]
      - [Ст3,           x > 20,  any,   210, 140, 134, 131, 126, 120, 108,  98]
      - [[09Г2С, 16ГС], x <= 32, plate, 300, 196, 177, 171, 165, 162, 151, 140]
      - [[09Г2С, 16ГС], x <= 32, pipe,  280, 183, 160, 154, 148, 145, 134, 123]
      - [[09Г2С, 16ГС], x > 32,  any,   280, 183, 160, 154, 148, 145, 134, 123]
      - [["20", 20К],   any,     any,   220, 147, 142, 139, 136, 132, 119, 106]
      - ["10",          any,     any,   195, 130, 125, 122, 118, 112, 100,  88]
      - [[12Х18Н10Т, 12Х18Н12Т, 10Х17Н13М2Т, 10Х17Н13М3Т],
                        any,     any,   240, 184, 174, 168, 160, 154, 148, 144]
      - [[08Х18Н10Т, 08Х18Н12Т, 08Х17Н13М2Т, 08Х17Н15М3Т],
                        any,     any,   210, 168, 156, 148, 140, 132, 123, 113]
  grade_moduli:
    label: Elastic modulus of steel by temperature in °C, MPa
    clause: &moduli_clause GOST 34233.1, appendix V
    keys: [kind]
    columns: [at_20, at_100, at_150, at_200, at_250, at_300, at_350]
    rows:
      - [carbon_steel,     199000, 191000, 186000, 181000, 176000, 171000, 164000]
      - [austenitic_steel, 200000, 200000, 199000, 197000, 194000, 190000, 185000]

steps:
  table_temperature:
    label: Temperature at which the tables are read
    symbol: T
    unit: °C
    detail: true
    cases:
      - when: shell.design_temperature_c < 20
        formula: 20
        because: the values at 20 °C hold below it
      - formula: shell.design_temperature_c
  at_temperature:
    of: [row]
    hidden: true
    formula: >-
      interpolate(table_temperature, [20, 100, 150, 200, 250, 300, 350],
      [row.at_20, row.at_100, row.at_150, row.at_200, row.at_250, row.at_300, row.at_350])

  interpolated_stress:
    of: [row]
    label: Tabulated stress at the temperature
    symbol: "[σ]_x"
    unit: MPa
    formula: at_temperature(row)
    because: interpolated for {table_temperature} °C
  table_stress:
    of: [row]
    label: Allowable stress of the grade at its temperature
    symbol: "[σ]_T"
    unit: MPa
    formula: floor(2 * interpolated_stress(row)) / 2
    because: rounded down to 0.5 MPa
  grade_stress:
    of: [row]
    label: Allowable stress of the steel supplied
    symbol: "[σ]_g"
    unit: MPa
    cases:
      # The standard is known to ask for this of steel 20. It is applied to the other grades on the safe side.
      - when: given(shell.material.yield_20_mpa)
        standing: project
        formula: table_stress(row) * min(1, shell.material.yield_20_mpa / row.yield_20)
      - formula: table_stress(row)
  row_for:
    of: [form]
    hidden: true
    formula: grade_stresses[shell.material.grade, grade_thickness, form]
  grade_row:
    hidden: true
    cases:
      - when: given(shell.material.form)
        formula: row_for(shell.material.form)
      - when: lenient
        formula: where_greatest(grade_stress(row) for row in [row_for("plate"), row_for("pipe")])
      - formula: row_for("pipe")

  material_kind:
    hidden: true
    cases:
      - when: not given(shell.material.grade)
        formula: shell.material.kind
      - when: shell.material.grade in ["Ст3", "09Г2С", "16ГС", "20", "20К", "10"]
        formula: '"carbon_steel"'
      - formula: '"austenitic_steel"'
  table_modulus:
    label: Elastic modulus of the grade
    symbol: E_T
    unit: MPa
    clause: *moduli_clause
    detail: true
    formula: at_temperature(grade_moduli[material_kind])

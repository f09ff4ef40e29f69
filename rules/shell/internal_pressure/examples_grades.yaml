# Every cell of the table of grades. A temperature between two columns checks both.
as_of: 2026-06-01
vessels:
  graded:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 2
        weld_factor: 0.9
        internal_pressure_mpa: 1
        design_temperature_c: 120
        material: {grade: "20"}
  bolted:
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
  - name: steel 20 at 120 °C
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), CylindricalShellTest 1"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 1200
          thickness_mm: 8
          allowance_mm: 2.8
          material: {grade: "20"}
          internal_pressure_mpa: 0.6
          external_pressure_mpa: 0
          design_temperature_c: 120
          weld_factor: 0.9
    expect: {verdict: pass, values: {allowable_stress: [140.5, 0.000001], allowable_pressure: [1.091, 0.001]}}

  - name: 09Г2С plate at 100 °C
    origin: peer
    source: "the tests of vessel_calc, a public GOST 34233 script"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 1000
          thickness_mm: 22
          allowance_mm: 2.8
          material: {grade: 09Г2С, form: plate}
          internal_pressure_mpa: 6.3
          external_pressure_mpa: 0
          design_temperature_c: 100
          weld_factor: 1
          nozzles:
            [{name: N1, inner_diameter_mm: 199, thickness_mm: 12, allowance_mm: 2, length_mm: 200, weld_factor: 1,
             clearance_mm: 500, allowable_stress_mpa: 160}]
          test: {side: internal, pressure_mpa: 8.75}
    expect: {verdict: pass, values: {allowable_pressure: [6.669, 0.001]}}

  - name: the middle of a bolted cover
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
        {bolt_load_ratio: [1.397, 0.001], k_6: [0.479, 0.001], allowable_pressure: [1.737, 0.001],
         required_thickness: [22.311, 0.002]}

  - name: Ст3 of 20 mm at 60 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 60,
       "pressure_shells[0].thickness_mm": 20}
    expect: {verdict: pass, values: {allowable_stress: 151.5}}

  - name: Ст3 of 20 mm at 175 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 175,
       "pressure_shells[0].thickness_mm": 20}
    expect: {verdict: pass, values: {allowable_stress: 143.5}}

  - name: Ст3 of 20 mm at 275 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 275,
       "pressure_shells[0].thickness_mm": 20}
    expect: {verdict: pass, values: {allowable_stress: 123}}

  - name: Ст3 of 20 mm at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3, yield_20_mpa: 190}, "pressure_shells[0].design_temperature_c": 350,
       "pressure_shells[0].thickness_mm": 20}
    expect: {verdict: pass, values: {allowable_stress: 79.8}}

  - name: Ст3 over 20 mm at 60 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 60,
       "pressure_shells[0].thickness_mm": 20.1}
    expect: {verdict: pass, values: {allowable_stress: 137}}

  - name: Ст3 over 20 mm at 175 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 175,
       "pressure_shells[0].thickness_mm": 20.1}
    expect: {verdict: pass, values: {allowable_stress: 128.5}}

  - name: Ст3 over 20 mm at 275 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3}, "pressure_shells[0].design_temperature_c": 275,
       "pressure_shells[0].thickness_mm": 20.1}
    expect: {verdict: pass, values: {allowable_stress: 114}}

  - name: Ст3 over 20 mm at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: Ст3, yield_20_mpa: 190}, "pressure_shells[0].design_temperature_c": 350,
       "pressure_shells[0].thickness_mm": 20.1}
    expect: {verdict: pass, values: {allowable_stress: [88.667, 0.001]}}

  - name: 09Г2С plate of 32 mm at 60 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 60,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 186.5}}

  - name: 09Г2С plate of 32 mm at 175 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 175,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 168}}

  - name: 09Г2С plate of 32 mm at 275 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 275,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 156.5}}

  - name: 09Г2С plate of 32 mm at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate, yield_20_mpa: 190},
       "pressure_shells[0].design_temperature_c": 350, "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: [88.667, 0.001]}}

  - name: 16ГС pipe of 32 mm at 60 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 16ГС, form: pipe}, "pressure_shells[0].design_temperature_c": 60,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 171.5}}

  - name: 16ГС pipe of 32 mm at 175 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 16ГС, form: pipe}, "pressure_shells[0].design_temperature_c": 175,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 151}}

  - name: 16ГС pipe of 32 mm at 275 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 16ГС, form: pipe}, "pressure_shells[0].design_temperature_c": 275,
       "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: 139.5}}

  - name: 16ГС pipe of 32 mm at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 16ГС, form: pipe, yield_20_mpa: 190},
       "pressure_shells[0].design_temperature_c": 350, "pressure_shells[0].thickness_mm": 32}
    expect: {verdict: pass, values: {allowable_stress: [83.464, 0.001]}}

  - name: 09Г2С plate over 32 mm at 60 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 60,
       "pressure_shells[0].thickness_mm": 32.1}
    expect: {verdict: pass, values: {allowable_stress: 171.5}}

  - name: 09Г2С plate over 32 mm at 175 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 175,
       "pressure_shells[0].thickness_mm": 32.1}
    expect: {verdict: pass, values: {allowable_stress: 151}}

  - name: 09Г2С plate over 32 mm at 275 °C
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].design_temperature_c": 275,
       "pressure_shells[0].thickness_mm": 32.1}
    expect: {verdict: pass, values: {allowable_stress: 139.5}}

  - name: 09Г2С plate over 32 mm at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate, yield_20_mpa: 190},
       "pressure_shells[0].design_temperature_c": 350, "pressure_shells[0].thickness_mm": 32.1}
    expect: {verdict: pass, values: {allowable_stress: [83.464, 0.001]}}

  - name: 20К at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 20К}, "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {allowable_stress: 144.5}}

  - name: 20К at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 20К}, "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {allowable_stress: 137.5}}

  - name: 20К at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 20К}, "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {allowable_stress: 125.5}}

  - name: 20К at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 20К, yield_20_mpa: 190}, "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {allowable_stress: [91.545, 0.001]}}

  - name: steel 10 at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: "10"}, "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {allowable_stress: 127.5}}

  - name: steel 10 at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: "10"}, "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {allowable_stress: 120}}

  - name: steel 10 at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: "10"}, "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {allowable_stress: 106}}

  - name: steel 10 at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: "10", yield_20_mpa: 190}, "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {allowable_stress: [85.744, 0.001]}}

  - name: 12Х18Н10Т at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 12Х18Н10Т}, "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {allowable_stress: 179}}

  - name: 12Х18Н10Т at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 12Х18Н10Т}, "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {allowable_stress: 164}}

  - name: 12Х18Н10Т at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 12Х18Н10Т}, "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {allowable_stress: 151}}

  - name: 12Х18Н10Т at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 12Х18Н10Т, yield_20_mpa: 190},
       "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {allowable_stress: 114}}

  - name: 08Х18Н10Т at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 08Х18Н10Т}, "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {allowable_stress: 162}}

  - name: 08Х18Н10Т at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 08Х18Н10Т}, "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {allowable_stress: 144}}

  - name: 08Х18Н10Т at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 08Х18Н10Т}, "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {allowable_stress: 127.5}}

  - name: 08Х18Н10Т at 350 °C with a low yield stress
    vessel: graded
    change:
      {"pressure_shells[0].material": {grade: 08Х18Н10Т, yield_20_mpa: 190},
       "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {allowable_stress: [102.24, 0.01]}}

  - name: below 20 °C the value at 20 °C holds
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": -40}
    expect: {verdict: pass, values: {allowable_stress: 147}}

  - name: the stress is rounded down to 0.5 MPa
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": 20.5}
    expect: {verdict: pass, values: {allowable_stress: 146.5}}

  - name: just below 20 °C the same value holds
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": 19.5}
    expect: {verdict: pass, values: {allowable_stress: 147}}

  - name: a high yield stress earns nothing
    vessel: graded
    change: {"pressure_shells[0].material.yield_20_mpa": 300}
    expect: {verdict: pass, values: {allowable_stress: 140.5}}

  - name: a stated allowable stress lowers the table's
    vessel: graded
    change: {"pressure_shells[0].material.allowable_stress_mpa": 120}
    expect: {verdict: pass, values: {allowable_stress: 120}}

  - name: 09Г2С that passes only as plate asks for its form
    vessel: graded
    change: {"pressure_shells[0].material": {grade: 09Г2С}, "pressure_shells[0].internal_pressure_mpa": 2.954}
    expect:
      verdict: review
      values: {allowable_pressure: [2.8069, 0.0001], allowable_pressure_upper: [3.1099, 0.0001]}
      says: "material.form"

  - name: a wall that needs the next row of the table says so
    vessel: graded
    change: {"pressure_shells[0].material.grade": Ст3, "pressure_shells[0].internal_pressure_mpa": 5.5}
    expect: {verdict: fail, values: {allowable_pressure: [2.6198, 0.0001]}, says: must be thicker than}

  - name: a grade above 350 °C needs a person
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": 350.5}
    expect: {verdict: review, says: creep}

  - name: a grade of 160 mm is covered
    vessel: graded
    change: {"pressure_shells[0].inner_diameter_mm": 2000, "pressure_shells[0].thickness_mm": 160}
    expect: {verdict: pass, values: {allowable_stress: 140.5}}

  - name: a grade over 160 mm needs a person
    vessel: graded
    change: {"pressure_shells[0].inner_diameter_mm": 2000, "pressure_shells[0].thickness_mm": 161}
    expect: {verdict: review, says: 160 mm}

  - name: titanium at 300 °C is covered
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: titanium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 110000},
       "pressure_shells[0].design_temperature_c": 300}
    expect: {verdict: pass, values: {allowable_stress: [166.67, 0.01]}}

  - name: titanium above 300 °C needs a person
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: titanium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 110000},
       "pressure_shells[0].design_temperature_c": 300.5}
    expect: {verdict: review, says: creep}

  - name: aluminium at 100 °C is covered
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: aluminium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 70000},
       "pressure_shells[0].design_temperature_c": 100}
    expect: {verdict: pass, values: {allowable_stress: [142.86, 0.01]}}

  - name: aluminium above 100 °C needs a person
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: aluminium, yield_mpa: 300, tensile_mpa: 500, elastic_modulus_mpa: 70000},
       "pressure_shells[0].design_temperature_c": 100.5}
    expect: {verdict: review, says: creep}

  - name: a titanium forging has one safety factor on both readings
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: titanium, yield_mpa: 400, tensile_mpa: 450, elastic_modulus_mpa: 110000,
       form: forging}}
    expect: {verdict: pass, values: {allowable_pressure: [2.6733, 0.0001], allowable_pressure_upper: [2.6733, 0.0001]}}

  - name: a titanium plate has one safety factor on both readings
    vessel: graded
    change:
      {"pressure_shells[0].material": {kind: titanium, yield_mpa: 400, tensile_mpa: 450, elastic_modulus_mpa: 110000,
       form: plate}}
    expect: {verdict: pass, values: {allowable_pressure: [3.0845, 0.0001], allowable_pressure_upper: [3.0845, 0.0001]}}

  - name: a grade needs its temperature
    vessel: graded
    change: {"pressure_shells[0].design_temperature_c": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].design_temperature_c"]}

  - name: a cover with a grade needs its form
    vessel: bolted
    change: {"pressure_shells[0].material.form": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].material.form"]}

  - name: a bolted cover takes its edge factor from the bolts
    vessel: bolted
    expect:
      verdict: pass
      values: {bolt_load_ratio: [1.5287, 0.0001], k_6: [0.50124, 0.00001], allowable_pressure: [2.907, 0.0001]}
      says: seal and rim

  - name: bolts too slack for the pressure count as carrying it
    vessel: bolted
    change: {"pressure_shells[0].bolting.load_kn": 100}
    expect: {verdict: pass, values: {k_6: [0.46311, 0.00001]}}

  - name: a bolted cover needs its bolt load
    vessel: bolted
    change: {"pressure_shells[0].bolting.load_kn": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].bolting.load_kn"]}

  - name: a cone with its joints given passes, and a knuckle narrows it
    vessel: graded
    change:
      {"pressure_shells[0].shape": cone, "pressure_shells[0].small_diameter_mm": 400,
       "pressure_shells[0].length_mm": 400, "pressure_shells[0].joints": {large_wall_mm: 12, small_wall_mm: 12,
       knuckle_radius_mm: 150}}
    expect: {verdict: pass, values: {allowable_pressure: [2.2932, 0.0001]}, says: wall alone}

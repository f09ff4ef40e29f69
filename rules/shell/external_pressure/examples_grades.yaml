# Every cell of the table of elastic moduli.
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
        length_mm: 2500
        internal_pressure_mpa: 1
        external_pressure_mpa: 0.1
        design_temperature_c: 120
        material: {grade: "20"}

examples:
  - name: steel 20 at 120 °C
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), CylindricalShellTest 2"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 1200
          thickness_mm: 12
          allowance_mm: 2.8
          material: {grade: "20"}
          internal_pressure_mpa: 0
          external_pressure_mpa: 0.6
          length_mm: 1500
          design_temperature_c: 120
          weld_factor: 0.9
    expect: {verdict: pass, values: {elastic_modulus: [189000, 0.5], allowable_pressure: [0.643, 0.001]}}

  - name: 12Х18Н10Т at 120 °C
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), CylindricalShellTest 4"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 600
          thickness_mm: 10
          allowance_mm: 2.8
          material: {grade: 12Х18Н10Т}
          internal_pressure_mpa: 0
          external_pressure_mpa: 0.8
          length_mm: 1000
          design_temperature_c: 120
          weld_factor: 1
    expect:
      verdict: pass
      values:
        {allowable_stress: [171.5, 0.000001], elastic_modulus: [199600, 0.5], elastic_pressure: [1.637, 0.001],
         allowable_pressure: [1.518, 0.001]}

  - name: the modulus of steel 20 at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": "20", "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {elastic_modulus: 195000}}

  - name: the modulus of steel 20 at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": "20", "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {elastic_modulus: 183500}}

  - name: the modulus of steel 20 at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": "20", "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {elastic_modulus: 173500}}

  - name: the modulus of steel 20 at 350 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": "20", "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {elastic_modulus: 164000}}

  - name: the modulus of steel 08Х18Н10Т at 60 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": 08Х18Н10Т, "pressure_shells[0].design_temperature_c": 60}
    expect: {verdict: pass, values: {elastic_modulus: 200000}}

  - name: the modulus of steel 08Х18Н10Т at 175 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": 08Х18Н10Т, "pressure_shells[0].design_temperature_c": 175}
    expect: {verdict: pass, values: {elastic_modulus: 198000}}

  - name: the modulus of steel 08Х18Н10Т at 275 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": 08Х18Н10Т, "pressure_shells[0].design_temperature_c": 275}
    expect: {verdict: pass, values: {elastic_modulus: 192000}}

  - name: the modulus of steel 08Х18Н10Т at 350 °C
    vessel: graded
    change: {"pressure_shells[0].material.grade": 08Х18Н10Т, "pressure_shells[0].design_temperature_c": 350}
    expect: {verdict: pass, values: {elastic_modulus: 185000}}

  - name: a long bay between rings buckles as a long tube
    vessel: graded
    change:
      {"pressure_shells[0].length_mm": 30000, "pressure_shells[0].rings": {spacing_mm: 15000, end_bay_mm: 300,
       width_mm: 10, height_mm: 60}, "pressure_shells[0].external_pressure_mpa": 0.01}
    expect: {verdict: pass, values: {allowable_pressure: [0.173, 0.00001]}}

  - name: a long cone buckles as a long tube
    vessel: graded
    change:
      {"pressure_shells[0].shape": cone, "pressure_shells[0].small_diameter_mm": 800,
       "pressure_shells[0].length_mm": 20000, "pressure_shells[0].external_pressure_mpa": 0.01}
    expect: {verdict: review, values: {allowable_pressure: [0.17488, 0.00001]}}

  - name: a stated modulus lowers the table's
    vessel: graded
    change: {"pressure_shells[0].material.elastic_modulus_mpa": 180000}
    expect: {verdict: pass, values: {elastic_modulus: 180000, allowable_pressure: [0.60887, 0.00001]}}

  - name: a stated modulus does not raise the table's
    vessel: graded
    change: {"pressure_shells[0].material.elastic_modulus_mpa": 210000}
    expect: {verdict: pass, values: {elastic_modulus: 189000}}

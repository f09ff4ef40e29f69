# Computed figures come from a separate calculation of the formulas.
as_of: 2026-06-01
vessels:
  cylinder:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 2
        weld_factor: 0.9
        length_mm: 2500
        internal_pressure_mpa: 1
        external_pressure_mpa: 0
        design_temperature_c: 120
        material: {grade: "20"}
        nozzles:
          [{name: N1, inner_diameter_mm: 200, thickness_mm: 8, allowance_mm: 1, length_mm: 150, weld_factor: 0.95,
           allowable_stress_mpa: 130, clearance_mm: 600}]
  head:
    pressure_shells:
      - name: Part
        shape: elliptical_head
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 2
        weld_factor: 0.9
        internal_pressure_mpa: 1
        external_pressure_mpa: 0
        design_temperature_c: 120
        material: {grade: "20"}
        head_height_mm: 250
        nozzles:
          [{name: N1, inner_diameter_mm: 200, thickness_mm: 8, allowance_mm: 1, length_mm: 150, weld_factor: 0.95,
           allowable_stress_mpa: 130, clearance_mm: 600, offset_mm: 300}]
  cone:
    pressure_shells:
      - name: Part
        shape: cone
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 2
        weld_factor: 0.9
        length_mm: 800
        internal_pressure_mpa: 1
        external_pressure_mpa: 0
        design_temperature_c: 120
        material: {grade: "20"}
        small_diameter_mm: 400
        nozzles:
          [{name: N1, inner_diameter_mm: 200, thickness_mm: 8, allowance_mm: 1, length_mm: 150, weld_factor: 0.95,
           allowable_stress_mpa: 130, clearance_mm: 600, offset_mm: 350}]

examples:
  - name: the reinforcing lengths of a 77 mm nozzle
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), NozzleTest 1"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 600
          thickness_mm: 8
          allowance_mm: 2.8
          material: {grade: 12Х18Н10Т}
          internal_pressure_mpa: 0.6
          external_pressure_mpa: 0
          design_temperature_c: 150
          weld_factor: 1
          nozzles:
            [{name: N1, inner_diameter_mm: 77, thickness_mm: 6, allowance_mm: 2.9, length_mm: 130, weld_factor: 1,
             clearance_mm: 500, grade: 12Х18Н10Т, inner_length_mm: 5, inner_allowance_mm: 2}]
    expect:
      verdict: pass
      values:
        {opening_diameter: [82.8, 0.001], reinforcing_width: [55.857, 0.001], outer_length: [20.027, 0.001],
         inner_length: [4.772, 0.001]}

  - name: a separator nozzle with too little area fails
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
    expect: {verdict: fail, values: {available_area: [451.3, 0.1], required_area: [1337, 1]}}

  - name: a plain nozzle passes
    expect:
      verdict: pass
      values:
        {utilisation: [0.57988, 0.00001], governing_opening: N1, side: internal, local_diameter: 1000,
         reinforcing_width: 100, outer_length: [47.004, 0.001], pad_width: 0, inner_length: 0,
         weakening_factor: [0.68656, 0.00001], opening_pressure: [1.7245, 0.0001], nozzle_pressure: [8.2727, 0.0001],
         required_area: [321.56, 0.01], available_area: [871.74, 0.01], utilisation_lower: [0.52462, 0.00001]}

  - name: a pressure just within the limit passes
    change: {"pressure_shells[0].internal_pressure_mpa": 1.723}
    expect: {verdict: pass, values: {utilisation: [0.99914, 0.00001]}}

  - name: a pressure just beyond the lenient limit fails
    change: {"pressure_shells[0].internal_pressure_mpa": 1.912}
    expect: {verdict: fail, values: {utilisation: [1.1087, 0.0001], utilisation_lower: [1.0031, 0.0001]}, says: N1}

  - name: a pressure between the readings needs a person
    change: {"pressure_shells[0].internal_pressure_mpa": 1.815}
    expect:
      verdict: review
      values: {utilisation: [1.0525, 0.0001], utilisation_lower: [0.95219, 0.00001]}
      says: no seam

  - name: a pad reinforces the opening
    change: {"pressure_shells[0].nozzles[0].pad_width_mm": 200, "pressure_shells[0].nozzles[0].pad_thickness_mm": 6}
    expect: {verdict: pass, values: {pad_width: [126.49, 0.01], weakening_factor: 1}}

  - name: a weak pad and an inner length both count
    change:
      {"pressure_shells[0].nozzles[0].pad_width_mm": 200, "pressure_shells[0].nozzles[0].pad_thickness_mm": 6,
       "pressure_shells[0].nozzles[0].pad_stress_mpa": 100, "pressure_shells[0].nozzles[0].inner_length_mm": 40}
    expect: {verdict: pass, values: {inner_length: [17.407, 0.001], weakening_factor: 1, available_area: [1508.6, 0.1]}}

  - name: a strong pad counts only as the wall does
    change:
      {"pressure_shells[0].nozzles[0].pad_width_mm": 40, "pressure_shells[0].nozzles[0].pad_thickness_mm": 6,
       "pressure_shells[0].nozzles[0].pad_stress_mpa": 200}
    expect: {verdict: pass, values: {weakening_factor: [0.81288, 0.00001]}}

  - name: an inner length may have its own allowance
    change: {"pressure_shells[0].nozzles[0].inner_length_mm": 40, "pressure_shells[0].nozzles[0].inner_allowance_mm": 3}
    expect: {verdict: pass, values: {inner_length: [14.213, 0.001], weakening_factor: [0.71425, 0.00001]}}

  - name: an inner length that corrodes away counts for nothing
    change: {"pressure_shells[0].nozzles[0].inner_length_mm": 40, "pressure_shells[0].nozzles[0].inner_allowance_mm": 8}
    expect: {verdict: pass, values: {inner_length: 0}}

  - name: a heavy nozzle restores the wall and no more
    change:
      {"pressure_shells[0].nozzles[0].thickness_mm": 40, "pressure_shells[0].nozzles[0].allowable_stress_mpa": 200}
    expect: {verdict: pass, values: {weakening_factor: 1, utilisation: [0.39937, 0.00001]}}

  - name: a strong nozzle counts only as the wall does
    change: {"pressure_shells[0].nozzles[0].allowable_stress_mpa": 200}
    expect: {verdict: pass, values: {nozzle_pressure: [8.9409, 0.0001], utilisation_lower: [0.51498, 0.00001]}}

  - name: a nozzle's grade is read as pipe
    change:
      {"pressure_shells[0].material": {grade: 09Г2С, form: plate}, "pressure_shells[0].nozzles[0].grade": 09Г2С,
       "pressure_shells[0].nozzles[0].allowable_stress_mpa": null}
    expect: {verdict: pass, values: {nozzle_pressure: [10.023, 0.001]}, says: pipe}

  - name: a stated stress lowers the grade's
    change: {"pressure_shells[0].nozzles[0].grade": 09Г2С}
    expect: {verdict: pass, values: {nozzle_pressure: [8.2727, 0.0001]}}

  - name: a bare hole has no nozzle to check
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 60, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}]}
    expect:
      verdict: pass
      values:
        {utilisation: [0.44286, 0.00001], governing_opening: N2, side: internal, local_diameter: 1000,
         reinforcing_width: 100, outer_length: 0, pad_width: 0, inner_length: 0, weakening_factor: [0.9009, 0.00001],
         opening_pressure: [2.258, 0.0001], nozzle_pressure: null, required_area: [43.668, 0.001],
         available_area: [603.02, 0.01], utilisation_lower: [0.39858, 0.00001]}

  - name: a small hole does not weaken the wall
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 10, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}]}
    expect: {verdict: pass, values: {weakening_factor: 1}}

  - name: the worst of several openings governs
    change:
      {"pressure_shells[0].nozzles": [{name: N2, inner_diameter_mm: 60, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}, {name: N1, inner_diameter_mm: 200, thickness_mm: 8, allowance_mm: 1, length_mm: 150,
       weld_factor: 0.95, allowable_stress_mpa: 130, clearance_mm: 600}, {name: N3, inner_diameter_mm: 60,
       thickness_mm: 0, allowance_mm: 1, clearance_mm: 600}]}
    expect: {verdict: pass, values: {governing_opening: N1, utilisation: [0.57988, 0.00001]}}

  - name: external pressure brings in buckling
    change:
      {"pressure_shells[0].internal_pressure_mpa": 0, "pressure_shells[0].external_pressure_mpa": 0.2,
       "pressure_shells[0].nozzles[0].weld_factor": null}
    expect:
      verdict: pass
      values:
        {utilisation: [0.32269, 0.00001], governing_opening: N1, side: external, local_diameter: 1000,
         reinforcing_width: 100, outer_length: [47.004, 0.001], pad_width: 0, inner_length: 0,
         weakening_factor: [0.68476, 0.00001], opening_pressure: [0.61979, 0.00001], nozzle_pressure: [8.5754, 0.0001],
         required_area: null, available_area: null, utilisation_lower: [0.32269, 0.00001]}

  - name: the external side may govern
    change: {"pressure_shells[0].external_pressure_mpa": 0.4}
    expect: {verdict: pass, values: {side: external, utilisation: [0.64538, 0.00001]}}

  - name: the internal side may govern
    change: {"pressure_shells[0].external_pressure_mpa": 0.05}
    expect: {verdict: pass, values: {side: internal, utilisation: [0.57988, 0.00001]}}

  - name: with rings the lesser buckling pressure is taken
    change:
      {"pressure_shells[0].internal_pressure_mpa": 0, "pressure_shells[0].external_pressure_mpa": 0.5,
       "pressure_shells[0].rings": {spacing_mm: 400, end_bay_mm: 300, width_mm: 10, height_mm: 60}}
    expect: {verdict: pass, values: {opening_pressure: [1.7395, 0.0001]}}

  - name: with rings an overloaded opening needs a person
    change:
      {"pressure_shells[0].internal_pressure_mpa": 3, "pressure_shells[0].rings": {spacing_mm: 400, end_bay_mm: 300,
       width_mm: 10, height_mm: 60}}
    expect: {verdict: review, values: {utilisation: [1.7397, 0.0001]}, says: rings}

  - name: areas are not given for a pressure that no nozzle could bear
    change: {"pressure_shells[0].nozzles[0].allowable_stress_mpa": 1, "pressure_shells[0].internal_pressure_mpa": 2}
    expect: {verdict: fail, values: {required_area: null, available_area: null}}

  - name: areas are given for a pressure that a thicker wall and nozzle could bear
    change: {"pressure_shells[0].material.allowable_stress_mpa": 2, "pressure_shells[0].internal_pressure_mpa": 3}
    expect: {verdict: fail, values: {required_area: [405000, 1], available_area: [-534276, 1]}}

  - name: they are not given for a pressure that no wall could bear
    change: {"pressure_shells[0].material.allowable_stress_mpa": 2, "pressure_shells[0].internal_pressure_mpa": 3.7}
    expect: {verdict: fail, values: {required_area: null, available_area: null}}

  - name: an opening at the edge of a head's crown passes
    vessel: head
    expect:
      verdict: pass
      values:
        {utilisation: [0.45499, 0.00001], governing_opening: N1, side: internal, local_diameter: [1708.8, 0.1],
         reinforcing_width: [130.72, 0.01], outer_length: [47.004, 0.001], pad_width: 0, inner_length: 0,
         weakening_factor: [0.74577, 0.00001], opening_pressure: [2.1979, 0.0001], nozzle_pressure: [8.2727, 0.0001],
         required_area: [253.39, 0.01], available_area: [1133.4, 0.1], utilisation_lower: [0.41169, 0.00001]}

  - name: one beyond the crown needs a person
    vessel: head
    change: {"pressure_shells[0].nozzles[0].offset_mm": 301}
    expect: {verdict: review, says: "middle 0.8"}

  - name: an opening of 0.6 of a hemisphere is covered
    vessel: head
    change: {"pressure_shells[0].shape": hemispherical_head, "pressure_shells[0].nozzles[0].inner_diameter_mm": 600}
    expect: {verdict: pass, values: {local_diameter: 1000, utilisation: [0.61569, 0.00001]}}

  - name: a wider one needs a person
    vessel: head
    change: {"pressure_shells[0].shape": hemispherical_head, "pressure_shells[0].nozzles[0].inner_diameter_mm": 601}
    expect: {verdict: review, says: wider than 600}

  - name: an opening as wide as the cone is there is covered
    vessel: cone
    change: {"pressure_shells[0].internal_pressure_mpa": 0.3, "pressure_shells[0].nozzles[0].inner_diameter_mm": 700}
    expect: {verdict: pass, values: {local_diameter: [747.6, 0.01], utilisation: [0.30963, 0.00001]}}

  - name: a wider one in a cone needs a person
    vessel: cone
    change: {"pressure_shells[0].nozzles[0].inner_diameter_mm": 701}
    expect: {verdict: review, says: wider than 700}

  - name: one opening out of range withholds the pass
    change:
      {"pressure_shells[0].nozzles[1]": {name: N2, inner_diameter_mm: 1001, thickness_mm: 0, allowance_mm: 1,
       clearance_mm: 600}}
    expect: {verdict: review, values: {utilisation: [0.57988, 0.00001]}, says: N2}

  - name: a pad twice as thick as the wall is covered
    change: {"pressure_shells[0].nozzles[0].pad_width_mm": 200, "pressure_shells[0].nozzles[0].pad_thickness_mm": 24}
    expect: {verdict: pass}

  - name: a thicker pad needs a person
    change: {"pressure_shells[0].nozzles[0].pad_width_mm": 200, "pressure_shells[0].nozzles[0].pad_thickness_mm": 24.1}
    expect: {verdict: review, says: twice}

  - name: a wall of 0.1 of the diameter is covered
    change: {"pressure_shells[0].inner_diameter_mm": 100, "pressure_shells[0].nozzles[0].inner_diameter_mm": 20}
    expect: {verdict: pass}

  - name: a thicker wall needs a person
    change: {"pressure_shells[0].inner_diameter_mm": 99, "pressure_shells[0].nozzles[0].inner_diameter_mm": 20}
    expect: {verdict: review, says: "thicker than 0.1"}

  - name: a graded nozzle of 160 mm is covered
    change: {"pressure_shells[0].nozzles[0].grade": "20", "pressure_shells[0].nozzles[0].thickness_mm": 160}
    expect: {verdict: pass}

  - name: a thicker one needs a person
    change: {"pressure_shells[0].nozzles[0].grade": "20", "pressure_shells[0].nozzles[0].thickness_mm": 161}
    expect: {verdict: review, says: 160 mm}

  - name: a clearance of twice the reinforcing width is enough
    change: {"pressure_shells[0].nozzles[0].clearance_mm": 200}
    expect: {verdict: pass}

  - name: less clearance needs a person
    change: {"pressure_shells[0].nozzles[0].clearance_mm": 199}
    expect: {verdict: review, says: needs 200 mm}

  - name: a long nozzle buckles as a long tube
    change:
      {"pressure_shells[0].internal_pressure_mpa": 0, "pressure_shells[0].external_pressure_mpa": 0.2,
       "pressure_shells[0].nozzles[0].length_mm": 3000}
    expect: {verdict: pass, values: {nozzle_pressure: [5.5549, 0.0001]}}

  - name: external pressure needs the length of the part
    change:
      {"pressure_shells[0].external_pressure_mpa": 0.1, "pressure_shells[0].length_mm": null,
       "pressure_shells[0].nozzles[0].inner_diameter_mm": 1001}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].length_mm"]}

  - name: a part with no pressure is not checked
    change: {"pressure_shells[0].internal_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: every absent input of a nozzle is named
    vessel: head
    change:
      {"pressure_shells[0].nozzles[0].length_mm": null, "pressure_shells[0].nozzles[0].weld_factor": null,
       "pressure_shells[0].nozzles[0].allowable_stress_mpa": null, "pressure_shells[0].nozzles[0].clearance_mm": null,
       "pressure_shells[0].nozzles[0].offset_mm": null}
    expect:
      verdict: incomplete
      missing:
        ["pressure_shells[0].nozzles[0].length_mm", "pressure_shells[0].nozzles[0].weld_factor",
         "pressure_shells[0].nozzles[0].allowable_stress_mpa", "pressure_shells[0].nozzles[0].clearance_mm",
         "pressure_shells[0].nozzles[0].offset_mm"]

  - name: the earlier edition gives the same
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007"}

  - name: the later edition holds from its first day
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017"}

  - name: a file that gives no nozzles is asked for that field
    change: {"pressure_shells[0].nozzles": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].nozzles"]}

  - name: a steel above 350 °C needs a person
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: creep}

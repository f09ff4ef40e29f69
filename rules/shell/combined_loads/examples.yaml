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
        external_pressure_mpa: 0.1
        design_temperature_c: 120
        material: {grade: "20"}
        loads: {compression_kn: 500, bending_moment_knm: 150, shear_kn: 200}

examples:
  - name: bending and shear at a saddle
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), SaddleTest 1, without its pressure"
    vessel:
      pressure_shells:
        - name: Part
          shape: cylinder
          inner_diameter_mm: 600
          thickness_mm: 8
          allowance_mm: 2.8
          material: {grade: "20"}
          internal_pressure_mpa: 0
          external_pressure_mpa: 0
          length_mm: 6632
          design_temperature_c: 150
          weld_factor: 1
          loads: {bending_moment_knm: 10.24, shear_kn: 13.95}
    expect:
      verdict: pass
      values:
        {moment_strength: [206.138, 0.001], moment_elastic: [1041.779, 0.001], allowable_moment: [202.217, 0.001],
         shear_strength: [340.611, 0.001], shear_elastic: [906.477, 0.001], allowable_shear: [318.845, 0.001],
         allowable_tension: [1374.254, 0.001]}

  - name: all the loads together pass
    expect:
      verdict: pass
      values:
        {force_elastic: 24412.5, allowable_force: [4385.6, 0.1], allowable_moment: [1100.7, 0.1],
         allowable_shear: [1052.5, 0.1], allowable_tension: [4012.3, 0.1], stability_sum: [0.4432, 0.00001],
         utilisation: [0.4432, 0.00001], tension_sum: [0.34529, 0.00001], utilisation_lower: [0.4432, 0.00001]}
      says: longer strut

  - name: a load just within the limit passes
    change: {"pressure_shells[0].loads.compression_kn": 2927}
    expect: {verdict: pass, values: {utilisation: [0.99661, 0.00001]}}

  - name: a load just beyond it fails
    change: {"pressure_shells[0].loads.compression_kn": 2944}
    expect: {verdict: fail, values: {utilisation: [1.0005, 0.0001]}, says: "> 1."}

  - name: with no external pressure its share is left out
    change: {"pressure_shells[0].external_pressure_mpa": 0}
    expect: {verdict: pass, values: {stability_sum: [0.2864, 0.00001]}}

  - name: too much tension fails
    change: {"pressure_shells[0].loads.tension_kn": 4500}
    expect: {verdict: fail, values: {utilisation: [1.1216, 0.0001]}}

  - name: a long strut buckles as a whole
    change:
      {"pressure_shells[0].external_pressure_mpa": 0, "pressure_shells[0].length_mm": 40000,
       "pressure_shells[0].loads.buckling_length_mm": 160000}
    expect: {verdict: fail, values: {force_elastic: [122.7, 0.01], utilisation: [4.249, 0.0001]}}

  - name: a cylinder of ten diameters needs its buckling length
    change: {"pressure_shells[0].length_mm": 10000}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].loads.buckling_length_mm"]}

  - name: so does one under the least compression
    change: {"pressure_shells[0].length_mm": 10000, "pressure_shells[0].loads.compression_kn": 1}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].loads.buckling_length_mm"]}

  - name: an external pressure of 1 MPa counts
    change: {"pressure_shells[0].external_pressure_mpa": 1}
    expect: {verdict: fail, values: {utilisation: [1.8544, 0.0001]}}

  - name: a shorter one does not
    change: {"pressure_shells[0].external_pressure_mpa": 0, "pressure_shells[0].length_mm": 9990}
    expect: {verdict: pass}

  - name: nor does one with no compression
    change:
      {"pressure_shells[0].external_pressure_mpa": 0, "pressure_shells[0].length_mm": 10000,
       "pressure_shells[0].loads.compression_kn": null}
    expect: {verdict: pass}

  - name: tension, pressure and bending just within the seam's strength pass
    change: {"pressure_shells[0].loads.tension_kn": 2619}
    expect: {verdict: pass, values: {tension_sum: [0.99804, 0.00001]}}

  - name: together they may overload the seam
    change: {"pressure_shells[0].loads.tension_kn": 2640}
    expect: {verdict: review, values: {tension_sum: [1.0033, 0.0001]}, says: girth seam}

  - name: with rings the shear may lie between the readings
    change:
      {"pressure_shells[0].rings": {spacing_mm: 400, end_bay_mm: 300, width_mm: 10, height_mm: 60},
       "pressure_shells[0].loads.shear_kn": 902.4}
    expect:
      verdict: review
      values: {utilisation: [1.0268, 0.0001], utilisation_lower: [0.9749, 0.00001]}
      says: rings

  - name: the external pressure must be stated
    change: {"pressure_shells[0].external_pressure_mpa": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].working_depth_m"]}

  - name: the earlier edition gives the same
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007"}

  - name: the later edition holds from its first day
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017"}

  - name: a file that gives no loads is asked for that field
    change: {"pressure_shells[0].loads": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].loads"]}

  - name: a steel above 350 °C needs a person
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: creep}

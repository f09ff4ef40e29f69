# Computed figures come from a separate calculation of the formulas.
as_of: 2026-06-01
vessels:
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
        joints: {large_wall_mm: 8, small_wall_mm: 8}

examples:
  - name: a reducer with no knuckle
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), its formulas evaluated for these sizes"
    vessel:
      pressure_shells:
        - name: Part
          shape: cone
          inner_diameter_mm: 1200
          thickness_mm: 10
          allowance_mm: 2.8
          material: {grade: "20"}
          internal_pressure_mpa: 0.6
          external_pressure_mpa: 0
          small_diameter_mm: 738
          length_mm: 700
          design_temperature_c: 120
          weld_factor: 1
          joints: {large_wall_mm: 8, small_wall_mm: 8}
    expect:
      verdict: pass
      values:
        {beta_large: [0.5657, 0.0001], large_end_pressure: [2.1362, 0.0001], beta_small: [1.1397, 0.0001],
         small_end_pressure: [1.7266, 0.0001]}

  - name: a knuckle and a thick neck
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), its formulas evaluated for these sizes"
    vessel:
      pressure_shells:
        - name: Part
          shape: cone
          inner_diameter_mm: 2000
          thickness_mm: 14
          allowance_mm: 2
          material: {grade: 09Г2С, form: plate}
          internal_pressure_mpa: 1
          external_pressure_mpa: 0
          small_diameter_mm: 400
          length_mm: 800
          design_temperature_c: 20
          weld_factor: 1
          joints: {large_wall_mm: 14, small_wall_mm: 20, knuckle_radius_mm: 200}
    expect:
      verdict: pass
      values:
        {beta_large: [1.2099, 0.0001], large_end_pressure: [1.9344, 0.0001], beta_small: [1.7595, 0.0001],
         small_end_pressure: [9.7758, 0.0001]}

  - name: joints with no knuckle pass
    expect:
      verdict: pass
      values:
        {beta_large: 0.5, large_end_pressure: [2.9988, 0.0001], beta_small: 1, small_end_pressure: [3.7374, 0.0001],
         allowable_pressure: [2.9988, 0.0001], allowable_pressure_upper: [3.332, 0.0001]}
      says: no knuckle

  - name: a thin cylinder at the large end fails
    change: {"pressure_shells[0].joints.large_wall_mm": 3.5}
    expect:
      verdict: fail
      values:
        {beta_large: 0.5, large_end_pressure: [0.75643, 0.00001], beta_small: 1, small_end_pressure: [3.7374, 0.0001],
         allowable_pressure: [0.75643, 0.00001], allowable_pressure_upper: [0.84048, 0.00001]}

  - name: a knuckle with a thick neck passes
    change:
      {"pressure_shells[0].length_mm": 200, "pressure_shells[0].joints.knuckle_radius_mm": 100,
       "pressure_shells[0].joints.large_wall_mm": 14, "pressure_shells[0].joints.small_wall_mm": 16}
    expect:
      verdict: pass
      values:
        {beta_large: [1.3814, 0.0001], large_end_pressure: [1.8175, 0.0001], beta_small: [2.4096, 0.0001],
         small_end_pressure: [3.6209, 0.0001], allowable_pressure: [1.8175, 0.0001],
         allowable_pressure_upper: [2.0195, 0.0001]}

  - name: a slender cone takes the least shape factors
    change: {"pressure_shells[0].length_mm": 5000}
    expect: {verdict: pass, values: {beta_large: 0.5, beta_small: 1}}

  - name: so does one with a knuckle and a thick neck
    change:
      {"pressure_shells[0].length_mm": 5000, "pressure_shells[0].joints.knuckle_radius_mm": 100,
       "pressure_shells[0].joints.small_wall_mm": 16}
    expect: {verdict: pass, values: {beta_large: 0.5, beta_small: 1}}

  - name: a cone that ends in a point has one joint
    change:
      {"pressure_shells[0].small_diameter_mm": 0, "pressure_shells[0].length_mm": 1400,
       "pressure_shells[0].joints.small_wall_mm": null}
    expect:
      verdict: pass
      values:
        {beta_large: 0.5, large_end_pressure: [2.9988, 0.0001], allowable_pressure: [2.9988, 0.0001],
         allowable_pressure_upper: [3.332, 0.0001]}

  - name: a pressure between the readings needs a person
    change:
      {"pressure_shells[0].joints.large_wall_mm": 16, "pressure_shells[0].joints.small_wall_mm": 20,
       "pressure_shells[0].internal_pressure_mpa": 6.156}
    expect:
      verdict: review
      values: {allowable_pressure: [4.9588, 0.0001], allowable_pressure_upper: [7.6537, 0.0001]}
      says: lenient

  - name: the greater of the two pressures is taken
    change: {"pressure_shells[0].external_pressure_mpa": 5}
    expect: {verdict: fail, values: {allowable_pressure: [2.9988, 0.0001]}}

  - name: a half angle just under 22.5° needs no knuckle
    change: {"pressure_shells[0].length_mm": 725}
    expect: {verdict: pass}

  - name: a half angle just over 22.5° needs a stress analysis
    change: {"pressure_shells[0].length_mm": 724}
    expect: {verdict: review, says: stress analysis}

  - name: it needs none at 0.05 MPa
    change: {"pressure_shells[0].length_mm": 724, "pressure_shells[0].internal_pressure_mpa": 0.05}
    expect: {verdict: pass}

  - name: it needs one just above 0.05 MPa
    change: {"pressure_shells[0].length_mm": 724, "pressure_shells[0].internal_pressure_mpa": 0.051}
    expect: {verdict: review}

  - name: under external pressure a half angle just under 30° needs no knuckle
    change:
      {"pressure_shells[0].length_mm": 520, "pressure_shells[0].internal_pressure_mpa": 0,
       "pressure_shells[0].external_pressure_mpa": 0.1}
    expect: {verdict: pass}

  - name: under external pressure a half angle just over 30° needs one
    change:
      {"pressure_shells[0].length_mm": 519, "pressure_shells[0].internal_pressure_mpa": 0,
       "pressure_shells[0].external_pressure_mpa": 0.1}
    expect: {verdict: review, says: "30°"}

  - name: the smallest knuckle counts as one
    change: {"pressure_shells[0].length_mm": 724, "pressure_shells[0].joints.knuckle_radius_mm": 1}
    expect: {verdict: pass}

  - name: under internal pressure alone the 30° limit does not apply
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].internal_pressure_mpa": 0.05}
    expect: {verdict: pass}

  - name: a blunt cone that fails is also told of the knuckle
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].internal_pressure_mpa": 3}
    expect: {verdict: fail, says: also calls for a knuckle}

  - name: a knuckle just under 0.3 of the diameter is covered
    change: {"pressure_shells[0].joints.knuckle_radius_mm": 299}
    expect: {verdict: pass}

  - name: a knuckle of 0.3 of the diameter needs a person
    change: {"pressure_shells[0].joints.knuckle_radius_mm": 300}
    expect: {verdict: review, says: outside the range}

  - name: a cone with no pressure is not checked
    change: {"pressure_shells[0].internal_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: both pressures must be stated
    change: {"pressure_shells[0].internal_pressure_mpa": null, "pressure_shells[0].external_pressure_mpa": null}
    expect:
      verdict: incomplete
      missing: ["pressure_shells[0].internal_pressure_mpa", "pressure_shells[0].working_depth_m"]
      says: as 0

  - name: the small end needs its wall
    change: {"pressure_shells[0].joints.small_wall_mm": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].joints.small_wall_mm"]}

  - name: the earlier edition gives the same
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007"}

  - name: the later edition holds from its first day
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017"}

  - name: a file that gives no joints is asked for that field
    change: {"pressure_shells[0].joints": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].joints"]}

  - name: a steel above 350 °C needs a person
    change: {"pressure_shells[0].design_temperature_c": 351}
    expect: {verdict: review, says: creep}

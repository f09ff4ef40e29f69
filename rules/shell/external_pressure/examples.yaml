as_of: 2026-06-01
vessels:
  cylinder:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 500
        thickness_mm: 18
        allowance_mm: 1
        length_mm: 1285
        working_depth_m: 600
        material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490, elastic_modulus_mpa: 206000}
  ringed:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 2000
        thickness_mm: 22
        allowance_mm: 1
        length_mm: 6000
        rings:
          spacing_mm: 400
          end_bay_mm: 350
          width_mm: 12
          height_mm: 120
          flange_width_mm: 60
          flange_thickness_mm: 16
        working_depth_m: 250
        material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490, elastic_modulus_mpa: 206000}
  head:
    pressure_shells:
      - name: Part
        shape: elliptical_head
        inner_diameter_mm: 1000
        thickness_mm: 10
        allowance_mm: 4
        head_height_mm: 250
        external_pressure_mpa: 0.6
        material:
          kind: carbon_steel
          yield_mpa: 250
          tensile_mpa: 460
          elastic_modulus_mpa: 189000
          allowable_stress_mpa: 147
  cone:
    pressure_shells:
      - name: Part
        shape: cone
        inner_diameter_mm: 1000
        thickness_mm: 12
        allowance_mm: 1
        small_diameter_mm: 400
        length_mm: 800
        external_pressure_mpa: 1.5
        material: {kind: carbon_steel, yield_mpa: 355, tensile_mpa: 490, elastic_modulus_mpa: 206000}
  cover:
    pressure_shells:
      - name: Part
        shape: flat_cover
        inner_diameter_mm: 200
        thickness_mm: 40
        allowance_mm: 0
        weld_factor: 1
        edge_factor: 0.41
        openings_mm: 40
        working_depth_m: 3000
        material: {kind: titanium, yield_mpa: 830, tensile_mpa: 900}
  paper_hull:
    pressure_shells:
      - name: Part
        shape: cylinder
        inner_diameter_mm: 150
        thickness_mm: 7.5
        allowance_mm: 0
        length_mm: 450
        working_depth_m: 3000
        stated_basis: {allowable_stress_mpa: 410, stability_factor: 1}
        material: {kind: aluminium, yield_mpa: 410, tensile_mpa: 500, elastic_modulus_mpa: 74000}

examples:
  - name: a steel cylinder passes at 600 m
    expect:
      verdict: pass
      edition: "2017"
      values:
        design_pressure: [7.2398, 0.0001]
        allowable_stress: [204.17, 0.01]
        strength_pressure: [13.427, 0.001]
        elastic_pressure: [14.808, 0.001]
        allowable_pressure: [9.9466, 0.0001]
        allowable_pressure_upper: [9.9466, 0.0001]
        required_thickness: [15.2, 0.001]
        max_design_depth: [989.19, 0.01]
        max_working_depth: [824.33, 0.01]

  - name: a contract on the last day of July 2018 takes the earlier edition
    change: {dates.contract: "2018-07-31"}
    expect: {verdict: pass, edition: "2007", values: {allowable_pressure: [9.9466, 0.0001]}}

  - name: a contract on the next day takes the later one
    change: {dates.contract: "2018-08-01"}
    expect: {verdict: pass, edition: "2017", values: {allowable_pressure: [9.9466, 0.0001]}}

  - name: the earlier edition has no first day
    change: {dates.contract: "1980-01-01"}
    expect: {verdict: pass, edition: "2007", values: {allowable_pressure: [9.9466, 0.0001]}}

  - name: the paper's smooth hull fails, whatever basis it states
    vessel: paper_hull
    expect:
      verdict: fail
      values:
        allowable_stress: [142.86, 0.01]
        allowable_pressure: [8.9787, 0.0001]
        allowable_pressure_upper: [9.5472, 0.0001]
        required_thickness: [22.115, 0.001]
        max_working_depth: [744.11, 0.01]
      says: A wall of 22.12 mm

  - name: the paper's ringed hull fails too
    vessel: paper_hull
    change:
      "pressure_shells[0].thickness_mm": 6
      "pressure_shells[0].rings": {spacing_mm: 76, end_bay_mm: 70, width_mm: 6, height_mm: 20}
    expect:
      verdict: fail
      values:
        effective_width: 36
        overall_pressure: [13.436, 0.001]
        bay_pressure: [12.196, 0.001]
        max_working_depth: [1010.8, 0.1]

  - name: a load between the two readings needs a person
    vessel: paper_hull
    change: {"pressure_shells[0].working_depth_m": 770}
    expect:
      verdict: review
      values: {allowable_pressure: [8.9787, 0.0001], allowable_pressure_upper: [9.5472, 0.0001]}
      says: between 142.9 and 166.7 MPa

  - name: at 6000 m no wall is enough
    vessel: paper_hull
    change: {"pressure_shells[0].working_depth_m": 6000}
    expect: {verdict: fail, values: {required_thickness: null}, says: No net wall}

  - name: a required wall outside the range of the formulas is only a guide
    change: {"pressure_shells[0].working_depth_m": 4000}
    expect: {verdict: fail, values: {required_thickness: [68.437, 0.001]}, says: only a guide}

  - name: a long tube buckles sooner, and the sea outweighs a lower given pressure
    change: {"pressure_shells[0].length_mm": 20000, "pressure_shells[0].external_pressure_mpa": 2}
    expect:
      verdict: fail
      values: {design_pressure: [7.2398, 0.0001], b_1: [0.12812, 0.00001], allowable_pressure: [6.498, 0.0001]}

  - name: a given pressure outweighs a shallower sea
    change: {"pressure_shells[0].external_pressure_mpa": 8}
    expect: {verdict: pass, values: {design_pressure: 8}}

  - name: a tabulated stress cannot raise the allowable stress
    change: {"pressure_shells[0].material.allowable_stress_mpa": 355}
    expect: {verdict: pass, values: {allowable_stress: [204.17, 0.01]}}

  - name: a 1200 mm cylinder
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), CylindricalShellTest 2; strengths are fill-ins"
    change:
      "pressure_shells[0].inner_diameter_mm": 1200
      "pressure_shells[0].thickness_mm": 12
      "pressure_shells[0].allowance_mm": 2.8
      "pressure_shells[0].length_mm": 1500
      "pressure_shells[0].working_depth_m": null
      "pressure_shells[0].external_pressure_mpa": 0.6
      "pressure_shells[0].material":
        kind: carbon_steel
        yield_mpa: 220
        tensile_mpa: 410
        elastic_modulus_mpa: 189000
        allowable_stress_mpa: 140.5
    expect:
      verdict: pass
      values:
        strength_pressure: [2.138, 0.001]
        elastic_pressure: [0.674, 0.001]
        b_1: 1
        allowable_pressure: [0.643, 0.001]

  - name: tee rings let a thin wall pass
    vessel: ringed
    expect:
      verdict: pass
      values:
        ring_area: 2400
        ring_inertia: [4411900, 100]
        ring_eccentricity: 97.7
        effective_inertia: [19756000, 1000]
        stiffness_factor: [7.6244, 0.0001]
        overall_pressure: [5.0902, 0.0001]
        bay_pressure: [4.6281, 0.0001]

  - name: a long end bay governs
    vessel: ringed
    change: {"pressure_shells[0].rings.end_bay_mm": 2000}
    expect: {verdict: fail, values: {bay_length: 2000, allowable_pressure: [1.825, 0.0001]}}

  - name: where light rings govern, their width of wall decides between the readings
    vessel: ringed
    change:
      "pressure_shells[0].rings": {spacing_mm: 400, end_bay_mm: 350, width_mm: 12, height_mm: 80}
      "pressure_shells[0].working_depth_m": 226.4
    expect:
      verdict: review
      values: {allowable_pressure: [2.7247, 0.0001], allowable_pressure_upper: [2.7392, 0.0001]}
      says: acts with a ring

  - name: the bay of a 2760 mm tank
    origin: peer
    source: "github.com/xpamchuk-lgtm/rezervuarostroenie-web at 9e0ee13; rings, length and load are fill-ins"
    vessel: ringed
    change:
      "pressure_shells[0].inner_diameter_mm": 2760
      "pressure_shells[0].thickness_mm": 8
      "pressure_shells[0].allowance_mm": 1.8
      "pressure_shells[0].length_mm": 9000
      "pressure_shells[0].rings": {spacing_mm: 1500, end_bay_mm: 1490, width_mm: 10, height_mm: 120}
      "pressure_shells[0].working_depth_m": null
      "pressure_shells[0].external_pressure_mpa": 0.08
      "pressure_shells[0].material":
        kind: carbon_steel
        yield_mpa: 325
        tensile_mpa: 480
        elastic_modulus_mpa: 199000
        allowable_stress_mpa: 196
    expect:
      verdict: fail
      values:
        bay_strength_pressure: [0.88533, 0.00002]
        bay_elastic_pressure: [0.07641, 0.00002]
        bay_pressure: [0.07612, 0.00002]

  - name: an elliptical head
    origin: peer
    source: "CalculateVessels (github.com/darkbgit/Calculate), EllipticalShellTest 2; strengths are fill-ins"
    vessel: head
    expect:
      verdict: pass
      values:
        crown_radius: 1000
        k_e: [0.948, 0.001]
        strength_pressure: [1.759, 0.001]
        elastic_pressure: [0.82, 0.001]
        allowable_pressure: [0.743, 0.001]
      says: No working depth is given

  - name: a hemisphere needs no head height
    vessel: head
    change: {"pressure_shells[0].shape": hemispherical_head, "pressure_shells[0].head_height_mm": null}
    expect: {verdict: pass, values: {crown_radius: 500, k_e: 1, allowable_pressure: [2.2568, 0.0001]}}

  - name: a cone with an adequate wall still needs its joints checked
    vessel: cone
    expect:
      verdict: review
      values:
        half_angle: [20.556, 0.001]
        design_diameter: [962.7, 0.01]
        effective_length: [854.4, 0.01]
        effective_diameter: [890.317, 0.001]
        allowable_pressure: [2.5492, 0.0001]
        allowable_pressure_upper: [2.9113, 0.0001]
      says: joints

  - name: a cone between the readings needs its effective diameter looked up
    vessel: cone
    change: {"pressure_shells[0].external_pressure_mpa": 2.7}
    expect:
      verdict: review
      values: {allowable_pressure: [2.5492, 0.0001]}
      says: [between 768.2 and 890.3 mm, joints also remain]

  - name: a cone wider than 45° takes the root of tan α on the cautious reading
    vessel: cone
    change: {"pressure_shells[0].length_mm": 110}
    expect:
      verdict: fail
      values:
        effective_diameter: [2122.332, 0.001]
        allowable_pressure: [1.43626, 0.00001]
        allowable_pressure_upper: [1.47147, 0.00001]

  - name: the effective diameter of a thin cone is no less than its mean diameter over cos α
    vessel: cone
    change: {"pressure_shells[0].length_mm": 400, "pressure_shells[0].thickness_mm": 1.26}
    expect: {verdict: fail, values: {effective_diameter: 875}}

  - name: a cone above both readings fails
    vessel: cone
    change: {"pressure_shells[0].external_pressure_mpa": 3}
    expect: {verdict: fail, values: {allowable_pressure: [2.5492, 0.0001]}}

  - name: a thick cover with holes passes, and needs no elastic modulus
    vessel: cover
    expect:
      verdict: pass
      values: {k_0: [1.1136, 0.0001], k_p: [0.85869, 0.00001], allowable_pressure: [49.434, 0.001]}
      says: bent by bolts outside its gasket

  - name: a cover that passes says which defaults it took
    vessel: cover
    change: {"pressure_shells[0].edge_factor": null, "pressure_shells[0].openings_mm": null}
    expect:
      verdict: pass
      says: [to have none, so 0.53 was taken, 1.2 times the working depth, 300 MPa was worked, only external load]

  - name: a cover takes the most severe edge by default
    vessel: cover
    change:
      "pressure_shells[0].thickness_mm": 15
      "pressure_shells[0].edge_factor": null
      "pressure_shells[0].openings_mm": null
    expect: {verdict: fail, values: {k_0: 1, k_p: 1, allowable_pressure: [6.0075, 0.0001]}}

  - name: a casting needs a person
    change: {"pressure_shells[0].material.kind": other}
    expect:
      verdict: review
      values: {net_thickness: 17, thickness_ratio: 0.034, design_pressure: [7.2398, 0.0001]}
      says: wrought

  - name: a pressure of 0 with no depth means no load
    vessel: head
    change: {"pressure_shells[0].external_pressure_mpa": 0}
    expect: {verdict: not_applicable}

  - name: a part with no stated load is incomplete
    change: {"pressure_shells[0].working_depth_m": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].working_depth_m"]}

  - name: every absent input is named at once
    vessel: ringed
    change:
      "pressure_shells[0].allowance_mm": null
      "pressure_shells[0].length_mm": null
      "pressure_shells[0].rings.end_bay_mm": null
      "pressure_shells[0].material.tensile_mpa": null
    expect:
      verdict: incomplete
      missing:
        - "pressure_shells[0].allowance_mm"
        - "pressure_shells[0].length_mm"
        - "pressure_shells[0].material.tensile_mpa"
        - "pressure_shells[0].rings.end_bay_mm"

  - name: an absent input comes before the range of the formulas
    change: {"pressure_shells[0].thickness_mm": 60, "pressure_shells[0].material.elastic_modulus_mpa": null}
    expect: {verdict: incomplete, missing: ["pressure_shells[0].material.elastic_modulus_mpa"]}

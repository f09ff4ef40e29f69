# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}]}
    ice:
      baltic_hull:
        plates:
          - {name: Plate, region: bow, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 315,
             thickness_mm: 19}
examples:
  - name: a thick enough bow plate passes
    expect: {verdict: pass, values: {k: [9.89949, 0.00001], c_d: [0.526985, 0.000001], c_p: 1, c_a: 1,
       pressure_mpa: [2.95112, 0.00001], required_net_mm: [16.4323, 0.0001], required_thickness_mm: [18.4323, 0.0001],
       utilisation: [0.97012, 0.000001]}}
  - name: a thin plate is told the thickness that would pass
    change: {"ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail, values: {required_net_mm: [16.4323, 0.0001], required_thickness_mm: [18.4323, 0.0001]},
       says: at least 18.44 mm}
  - name: a thin plate is told the spacing that would pass
    change: {"ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail, values: {passing_spacing_m: 0.3}, says: would pass at a spacing}
  - name: no spacing saves a very thin plate
    change: {"ice.baltic_hull.plates[0].thickness_mm": 8}
    expect: {verdict: fail, values: {passing_spacing_m: null}}
  - name: close frames take f1 = 1
    change: {ice_class: IA Super, "ice.baltic_hull.plates[0].frame_spacing_m": 0.2}
    expect: {verdict: pass, values: {required_net_mm: [10.9946, 0.0001], required_thickness_mm: [12.9946, 0.0001]}}
  - name: longitudinals just further apart than the load height
    change: {"ice.baltic_hull.plates[0].framing": longitudinal, "ice.baltic_hull.plates[0].frame_spacing_m": 0.31}
    expect: {verdict: fail, values: {required_net_mm: [19.8815, 0.0001], required_thickness_mm: [21.8815, 0.0001]}}
  - name: longitudinals closer than the load height
    change: {"ice.baltic_hull.plates[0].framing": longitudinal, "ice.baltic_hull.plates[0].frame_spacing_m": 0.25}
    expect: {verdict: pass, values: {required_net_mm: [16.8271, 0.0001], required_thickness_mm: [18.8271, 0.0001]}}
  - name: wide longitudinals lengthen the load
    change: {"ice.baltic_hull.plates[0].framing": longitudinal, "ice.baltic_hull.plates[0].frame_spacing_m": 0.6}
    expect: {verdict: fail, values: {c_a: [0.766965, 0.000001], required_net_mm: [28.6707, 0.0001]}}
  - name: an approved coating lowers the allowance
    change: {"ice.baltic_hull.plates[0].approved_allowance_mm": 1, "ice.baltic_hull.plates[0].thickness_mm": 18}
    expect: {verdict: pass, values: {required_net_mm: [16.4323, 0.0001], required_thickness_mm: [17.4323, 0.0001]},
       says: coating}
  - name: a blunt bow takes the whole pressure, and may have supports 0.6 m apart
    change: {"ice.baltic_hull.plates[0].stem_or_blunt_bow": true, "ice.baltic_hull.plates[0].framing": null,
       "ice.baltic_hull.plates[0].vertical_support_spacing_m": 1.2, "ice.baltic_hull.plates[0].frame_spacing_m": 0.6,
       "ice.baltic_hull.plates[0].thickness_mm": 30}
    expect: {verdict: pass, values: {required_net_mm: [23.1715, 0.0001], required_thickness_mm: [25.1715, 0.0001]}}
  - name: a blunt bow with wider supports fails whatever its thickness
    change: {"ice.baltic_hull.plates[0].stem_or_blunt_bow": true,
       "ice.baltic_hull.plates[0].vertical_support_spacing_m": 1.2, "ice.baltic_hull.plates[0].frame_spacing_m": 0.61,
       "ice.baltic_hull.plates[0].thickness_mm": 45}
    expect: {verdict: fail, values: {utilisation: [1.01667, 0.00001], governing: spacing}, says: at most 0.6 m apart}
  - name: c_d is at most 1
    change: {hull.displacement_t: 200000, "machinery.main_engines[0].mcr_kw": 40000}
    expect: {verdict: fail, values: {c_d: 1}}
  - name: a hybrid ship must state its power
    change: {machinery.power_plant: hybrid}
    expect: {verdict: incomplete, missing: [ice.propulsion.power_kw]}
  - name: a hybrid ship is checked at its stated power
    change: {machinery.power_plant: hybrid, ice.propulsion.power_kw: 7000}
    expect: {verdict: pass, values: {k: [9.89949, 0.00001]}}
  - name: an overridable power limit does not lower the load
    change: {"machinery.main_engines[0].limited_mcr_kw": 4000}
    expect: {verdict: pass, values: {k: [9.89949, 0.00001]}}
  - name: every absent input is named
    change: {hull.displacement_t: null, "ice.baltic_hull.plates[0].thickness_mm": null,
       "ice.baltic_hull.plates[0].yield_stress_mpa": null}
    expect: {verdict: incomplete, missing: [hull.displacement_t, "ice.baltic_hull.plates[0].thickness_mm",
       "ice.baltic_hull.plates[0].yield_stress_mpa"]}
  - name: the class under baltic_hull goes before the class of the ship
    change: {ice_class: Arc4, ice.baltic_hull.ice_class: IA Super}
    expect: {verdict: fail, values: {required_net_mm: [17.1076, 0.0001], required_thickness_mm: [19.1076, 0.0001]}}
  - name: a class of another family is not checked
    change: {ice_class: Arc4}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-07-05, "ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2021-07-04, "ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: review, says: earlier edition}
  - name: an earlier ship may be held to this edition
    change: {dates.contract: 2015-01-01, ice.baltic_hull.apply_current_edition: true,
       "ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail}
  - name: without a contract date the keel date decides
    change: {dates: {keel_laid: 2021-07-04, delivery: 2022-06-01}, "ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: review}
  - name: a pass on a ship delivered earlier says that another edition governs
    change: {dates: {delivery: 2010-06-01}}
    expect: {verdict: pass, says: earlier edition}
  - name: a ship with no dates is held to this edition
    change: {dates: null, "ice.baltic_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail}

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
        stringers:
          - {name: Stringer, region: bow, span_m: 2.8, yield_stress_mpa: 315, section_modulus_cm3: 1500,
             shear_area_cm2: 70}
examples:
  - name: a stringer in the belt passes
    expect: {verdict: pass, values: {line_load_mn_m: [0.40983, 0.000001], required_modulus_cm3: [1242.43, 0.01],
       required_area_cm2: [61.3308, 0.0001], utilisation: [0.876154, 0.000001], governing: area}}
  - name: a stringer outside the belt takes part of the load
    change: {"ice.baltic_hull.stringers[0].distance_to_belt_m": 0.5,
       "ice.baltic_hull.stringers[0].distance_to_next_stringer_m": 2,
       "ice.baltic_hull.stringers[0].boundary_factor": 11}
    expect: {verdict: pass, values: {line_load_mn_m: [0.40983, 0.000001], required_modulus_cm3: [1001.48, 0.01],
       required_area_cm2: [40.8872, 0.0001], utilisation: [0.667651, 0.000001], governing: modulus}}
  - name: the line load is at least 0.15 MN/m
    change: {ice_class: IC, "ice.baltic_hull.stringers[0].region": stern}
    expect: {verdict: pass, values: {line_load_mn_m: 0.15, required_modulus_cm3: [454.737, 0.001],
       required_area_cm2: [22.4474, 0.0001], utilisation: [0.320677, 0.000001], governing: area}}
  - name: a weak stringer is told its span
    change: {"ice.baltic_hull.stringers[0].section_modulus_cm3": 1000}
    expect: {verdict: fail, values: {line_load_mn_m: [0.40983, 0.000001], required_modulus_cm3: [1242.43, 0.01],
       required_area_cm2: [61.3308, 0.0001], utilisation: [1.24243, 0.00001], governing: modulus,
       passing_spacing_m: 2.4}, says: would pass at a span}
  - name: a stringer outside the belt needs the distance to the next one
    change: {"ice.baltic_hull.stringers[0].distance_to_belt_m": 0.5}
    expect: {verdict: incomplete, missing: ["ice.baltic_hull.stringers[0].distance_to_next_stringer_m"]}
  - name: a class of another family is not checked
    change: {ice_class: PC6}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-07-05, "ice.baltic_hull.stringers[0].shear_area_cm2": 40}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2021-07-04, "ice.baltic_hull.stringers[0].shear_area_cm2": 40}
    expect: {verdict: review, says: earlier edition}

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
        web_frames:
          - {name: Web frame, region: midbody, spacing_m: 2.8, span_m: 4, yield_stress_mpa: 315,
             section_modulus_cm3: 3000, web_area_cm2: 80, flange_area_cm2: 40}
examples:
  - name: a web frame that carries the whole load in shear passes
    expect: {verdict: pass, values: {force_mn: 0.756, alpha: 1.135, gamma: 0.665, required_modulus_cm3: [1934.54, 0.01],
       required_area_cm2: [51.8992, 0.0001], utilisation: [0.64874, 0.000001], governing: area}}
  - name: a short spacing in the bow raises the pressure
    change: {"ice.baltic_hull.web_frames[0].region": bow, "ice.baltic_hull.web_frames[0].spacing_m": 1.4,
       "ice.baltic_hull.web_frames[0].distance_to_belt_m": 0.5,
       "ice.baltic_hull.web_frames[0].distance_to_next_stringer_m": 2}
    expect: {verdict: pass, values: {force_mn: [0.774579, 0.000001], alpha: 1.135, gamma: 0.665,
       required_modulus_cm3: [1986.54, 0.01], required_area_cm2: [53.1746, 0.0001], utilisation: [0.664683, 0.000001],
       governing: area}}
  - name: the shear force is asked for when it decides
    change: {"ice.baltic_hull.web_frames[0].web_area_cm2": 26}
    expect: {verdict: incomplete, missing: ["ice.baltic_hull.web_frames[0].shear_force_ratio"]}
  - name: a given shear force is used
    change: {"ice.baltic_hull.web_frames[0].web_area_cm2": 44, "ice.baltic_hull.web_frames[0].shear_force_ratio": 0.65}
    expect: {verdict: pass, values: {force_mn: 0.756, alpha: [1.07909, 0.00001], gamma: [0.781818, 0.000001],
       required_modulus_cm3: [1941.31, 0.01], required_area_cm2: [32.0727, 0.0001], utilisation: [0.728926, 0.000001],
       governing: area}}
  - name: a web that just carries half the load is asked for its shear force
    change: {"ice.baltic_hull.web_frames[0].web_area_cm2": 24}
    expect: {verdict: incomplete}
  - name: a web that fails at half the load fails
    change: {"ice.baltic_hull.web_frames[0].web_area_cm2": 23.9}
    expect: {verdict: fail}
  - name: a web that shear uses up has no required modulus
    change: {"ice.baltic_hull.web_frames[0].web_area_cm2": 20, "ice.baltic_hull.web_frames[0].flange_area_cm2": 10}
    expect: {verdict: fail, values: {force_mn: 0.756, alpha: 1.135, gamma: 0.665, required_modulus_cm3: null,
       required_area_cm2: [51.8992, 0.0001], utilisation: [2.59496, 0.00001], governing: area}}
  - name: a weak web frame is told its spacing
    change: {"ice.baltic_hull.web_frames[0].section_modulus_cm3": 1700}
    expect: {verdict: fail, values: {governing: modulus, passing_spacing_m: 2.45}, says: would pass at a spacing}
  - name: a flange over twice the web needs a person
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 161}
    expect: {verdict: review, says: ends at 2}
  - name: a class of another family is not checked
    change: {ice_class: PC6}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-07-05, "ice.baltic_hull.web_frames[0].section_modulus_cm3": 1000}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2021-07-04, "ice.baltic_hull.web_frames[0].section_modulus_cm3": 1000}
    expect: {verdict: review, says: earlier edition}

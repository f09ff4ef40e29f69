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
        frames:
          - {name: Frame, region: midbody, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.6,
             yield_stress_mpa: 315, section_modulus_cm3: 400, shear_area_cm2: 25, supports: continuous, profile: tee,
             web_height_mm: 220, web_thickness_mm: 10}
examples:
  - name: a transverse frame of ample size passes
    expect: {verdict: pass, values: {required_modulus_cm3: [222.525, 0.001], required_area_cm2: [5.52519, 0.00001],
       required_web_mm: 9, utilisation: 0.9, governing: web}}
  - name: the supports are top_wing_tank
    change: {"ice.baltic_hull.frames[0].supports": top_wing_tank}
    expect: {verdict: pass, values: {required_modulus_cm3: [181.199, 0.001]}}
  - name: the supports are single_deck
    change: {"ice.baltic_hull.frames[0].supports": single_deck}
    expect: {verdict: pass, values: {required_modulus_cm3: [211.399, 0.001]}}
  - name: the supports are two_decks
    change: {"ice.baltic_hull.frames[0].supports": two_decks}
    expect: {verdict: pass, values: {required_modulus_cm3: [253.679, 0.001]}}
  - name: a weak frame is told its modulus
    change: {"ice.baltic_hull.frames[0].section_modulus_cm3": 200}
    expect: {verdict: fail, values: {required_modulus_cm3: [222.525, 0.001], required_area_cm2: [5.52519, 0.00001],
       required_web_mm: 9, utilisation: [1.11263, 0.00001], governing: modulus},
       says: section modulus of at least 222.6 cm³}
  - name: a very weak frame is told its modulus in whole units
    change: {"ice.baltic_hull.frames[0].framing": longitudinal, "ice.baltic_hull.frames[0].frame_span_m": 9}
    expect: {verdict: fail, values: {required_modulus_cm3: [2408.22, 0.01]}, says: section modulus of at least}
  - name: a weak frame is told its spacing
    change: {"ice.baltic_hull.frames[0].section_modulus_cm3": 200}
    expect: {verdict: fail, values: {passing_spacing_m: 0.35}, says: would pass at a spacing}
  - name: a small shear area fails
    change: {"ice.baltic_hull.frames[0].shear_area_cm2": 5}
    expect: {verdict: fail, values: {governing: area}, says: shear area of at least 5.53 cm²}
  - name: a longitudinal is taken as continuous
    change: {"ice.baltic_hull.frames[0].framing": longitudinal, "ice.baltic_hull.frames[0].supports": null}
    expect: {verdict: fail, values: {required_modulus_cm3: [275.854, 0.001], required_area_cm2: [26.3962, 0.0001],
       required_web_mm: 9, utilisation: [1.05585, 0.00001], governing: area}, says: continuous beam}
  - name: a longitudinal may have weaker ends
    change: {"ice.baltic_hull.frames[0].framing": longitudinal, "ice.baltic_hull.frames[0].boundary_factor": 8,
       "ice.baltic_hull.frames[0].frame_span_m": 5.5}
    expect: {verdict: fail, values: {required_modulus_cm3: [1495.2, 0.01], required_area_cm2: [40.6827, 0.0001],
       required_web_mm: 9, utilisation: [3.73799, 0.00001], governing: modulus}}
  - name: a slender flat bar fails
    change: {"ice.baltic_hull.frames[0].profile": flat_bar}
    expect: {verdict: fail, values: {required_modulus_cm3: [222.525, 0.001], required_area_cm2: [5.52519, 0.00001],
       required_web_mm: [13.8461, 0.0001], utilisation: [1.38461, 0.00001], governing: web},
       says: web at least 13.85 mm}
  - name: a deep tee is limited by its slenderness
    change: {"ice.baltic_hull.frames[0].web_height_mm": 500}
    expect: {verdict: fail, values: {required_web_mm: [11.0238, 0.0001]}}
  - name: a bow web needs half the plating
    change: {"ice.baltic_hull.frames[0].region": bow, "ice.baltic_hull.frames[0].frame_spacing_m": 0.6}
    expect: {verdict: fail, values: {required_web_mm: [11.932, 0.0001]}}
  - name: a web of exactly 9 mm passes
    change: {"ice.baltic_hull.frames[0].web_thickness_mm": 9}
    expect: {verdict: pass, values: {utilisation: 1}}
  - name: the utilisation is compared with 1
    change: {"ice.baltic_hull.frames[0].web_thickness_mm": 10}
    expect: {verdict: pass, actual: 0.9, limit: 1}
  - name: a web just under 9 mm fails
    change: {"ice.baltic_hull.frames[0].web_thickness_mm": 8.99}
    expect: {verdict: fail}
  - name: an unsupported bulb fails
    change: {"ice.baltic_hull.frames[0].profile": bulb, "ice.baltic_hull.frames[0].tripping_support_spacing_m": 2.6}
    expect: {verdict: fail, values: {utilisation: 2, governing: tripping}, says: against tripping at most 1.3 m}
  - name: supports 1.3 m apart are enough
    change: {"ice.baltic_hull.frames[0].profile": angle, "ice.baltic_hull.frames[0].tripping_support_spacing_m": 1.3}
    expect: {verdict: pass, values: {utilisation: 1, governing: tripping}}
  - name: a slanted tee can trip
    change: {"ice.baltic_hull.frames[0].web_angle_deg": 89.5}
    expect: {verdict: incomplete, missing: ["ice.baltic_hull.frames[0].tripping_support_spacing_m"]}
  - name: a span of 1.3 m needs no supports
    change: {"ice.baltic_hull.frames[0].profile": bulb, "ice.baltic_hull.frames[0].frame_span_m": 1.3}
    expect: {verdict: pass}
  - name: a stern bulb of 4 m needs no supports
    change: {"ice.baltic_hull.frames[0].profile": bulb, "ice.baltic_hull.frames[0].region": stern,
       "ice.baltic_hull.frames[0].frame_span_m": 4}
    expect: {verdict: pass}
  - name: a longer stern bulb needs supports
    change: {"ice.baltic_hull.frames[0].profile": bulb, "ice.baltic_hull.frames[0].region": stern,
       "ice.baltic_hull.frames[0].frame_span_m": 4.1}
    expect: {verdict: incomplete, missing: ["ice.baltic_hull.frames[0].tripping_support_spacing_m"]}
  - name: IA Super needs supports at the stern too
    change: {ice_class: IA Super, "ice.baltic_hull.frames[0].region": stern, "ice.baltic_hull.frames[0].profile": bulb,
       "ice.baltic_hull.frames[0].tripping_support_spacing_m": 2.6}
    expect: {verdict: fail, values: {governing: tripping}}
  - name: IB needs no supports amidships
    change: {ice_class: IB, "ice.baltic_hull.frames[0].profile": bulb,
       "ice.baltic_hull.frames[0].tripping_support_spacing_m": 2.6}
    expect: {verdict: pass, values: {governing: web}}
  - name: IC needs supports at the bow
    change: {ice_class: IC, "ice.baltic_hull.frames[0].region": bow, "ice.baltic_hull.frames[0].profile": bulb,
       "ice.baltic_hull.frames[0].tripping_support_spacing_m": 2.6}
    expect: {verdict: fail, values: {governing: tripping}}
  - name: a class of another family is not checked
    change: {ice_class: PC6}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-07-05, "ice.baltic_hull.frames[0].section_modulus_cm3": 200}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2021-07-04, "ice.baltic_hull.frames[0].section_modulus_cm3": 200}
    expect: {verdict: review, says: earlier edition}

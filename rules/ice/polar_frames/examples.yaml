# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: PC6
    dates: {contract: 2023-01-01}
    hull: {displacement_t: 12000}
    machinery: {azimuth_propulsion: false}
    ice:
      hull_form: {bulbous_bow: false, stem_angle_deg: 30}
      polar_hull:
        operates_astern: false
        sub_regions:
          - {name: Part 1, x_over_l: 0.025, waterline_angle_deg: 36, normal_frame_angle_deg: 46}
          - {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 29, normal_frame_angle_deg: 38}
          - {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 20, normal_frame_angle_deg: 28}
          - {name: Part 4, x_over_l: 0.175, waterline_angle_deg: 9, normal_frame_angle_deg: 13}
        frames:
          - {name: Frame, area: midbody_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, profile: tee, web_height_mm: 220, web_thickness_mm: 11, flange_width_mm: 90,
             flange_thickness_mm: 14, plate_net_thickness_mm: 15, plate_yield_stress_mpa: 315, end_brackets: true,
             one_simple_support: false}
examples:
  - name: a welded tee of ample size passes
    expect: {verdict: pass, values: {peak_factor: 1.4, shear_area_cm2: 23.4, plastic_modulus_cm3: 532.865,
       required_area_cm2: [11.0978, 0.0001], required_modulus_cm3: [342.209, 0.001],
       required_web_mm: [6.07828, 0.00001], utilisation: [0.642206, 0.000001], governing: modulus}}
  - name: a flat bar needs no flange
    change: {"ice.polar_hull.frames[0].profile": flat_bar, "ice.polar_hull.frames[0].flange_width_mm": null,
       "ice.polar_hull.frames[0].flange_thickness_mm": null, "ice.polar_hull.frames[0].web_thickness_mm": 18,
       "ice.polar_hull.frames[0].corrosion_deduction_mm": 2}
    expect: {verdict: pass, values: {peak_factor: 1.4, shear_area_cm2: 35.2, plastic_modulus_cm3: 413.6,
       required_area_cm2: [11.0978, 0.0001], required_modulus_cm3: [340.662, 0.001], required_web_mm: [14.699, 0.0001],
       utilisation: [0.918687, 0.000001], governing: web}}
  - name: a slanted bulb
    change: {"ice.polar_hull.frames[0].profile": bulb, "ice.polar_hull.frames[0].web_angle_deg": 74}
    expect: {verdict: pass, values: {peak_factor: 1.4, shear_area_cm2: [22.4935, 0.0001],
       plastic_modulus_cm3: [500.463, 0.001], required_area_cm2: [11.0978, 0.0001],
       required_modulus_cm3: [342.915, 0.001], required_web_mm: [6.07828, 0.00001], utilisation: [0.685196, 0.000001],
       governing: modulus}}
  - name: a web at 75° counts as square
    change: {"ice.polar_hull.frames[0].web_angle_deg": 75}
    expect: {verdict: pass, values: {shear_area_cm2: 23.4}}
  - name: a frame with just less area than its plating has its neutral axis in the plating
    change: {"ice.polar_hull.frames[0].plate_net_thickness_mm": 9}
    expect: {verdict: pass, values: {plastic_modulus_cm3: [522.7550, 0.0001]}}
  - name: a frame with just more area than its plating has it in the web
    change: {"ice.polar_hull.frames[0].plate_net_thickness_mm": 8}
    expect: {verdict: pass, values: {plastic_modulus_cm3: [519.6675, 0.0001]}}
  - name: a heavy frame has its neutral axis in the web
    change: {"ice.polar_hull.frames[0].web_height_mm": 500, "ice.polar_hull.frames[0].web_thickness_mm": 14,
       "ice.polar_hull.frames[0].plate_net_thickness_mm": 10, "ice.polar_hull.frames[0].web_angle_deg": 70}
    expect: {verdict: pass, values: {peak_factor: 1.4, shear_area_cm2: [62.7903, 0.0001],
       plastic_modulus_cm3: [1859.81, 0.01], required_area_cm2: [11.0978, 0.0001],
       required_modulus_cm3: [333.89, 0.001], required_web_mm: [11.7028, 0.0001], utilisation: [0.900212, 0.000001],
       governing: web}}
  - name: a bow frame near its shear limit, with no brackets
    change: {"ice.polar_hull.frames[0].area": bow, "ice.polar_hull.frames[0].web_height_mm": 230,
       "ice.polar_hull.frames[0].end_brackets": false}
    expect: {verdict: fail, values: {peak_factor: 1.4, shear_area_cm2: 24.4, plastic_modulus_cm3: 567.815,
       required_area_cm2: [25.5243, 0.0001], required_modulus_cm3: null, required_web_mm: [6.07828, 0.00001],
       utilisation: [1.04608, 0.00001], governing: area}}
  - name: the load near an end without brackets governs
    change: {"ice.polar_hull.frames[0].web_height_mm": 150, "ice.polar_hull.frames[0].web_thickness_mm": 9,
       "ice.polar_hull.frames[0].flange_width_mm": 150, "ice.polar_hull.frames[0].flange_thickness_mm": 18,
       "ice.polar_hull.frames[0].end_brackets": false}
    expect: {verdict: pass, values: {plastic_modulus_cm3: [523.575, 0.001], required_modulus_cm3: [459.825, 0.001],
       utilisation: [0.87824, 0.00001], governing: modulus}}
  - name: one end is simply supported
    change: {"ice.polar_hull.frames[0].one_simple_support": true}
    expect: {verdict: pass, values: {peak_factor: 1.4, required_modulus_cm3: [451.638, 0.001]}}
  - name: stringers spread the load
    change: {"ice.polar_hull.frames[0].load_distributing_stringers": true}
    expect: {verdict: pass, values: {peak_factor: 1.2, required_modulus_cm3: [290.829, 0.001]}}
  - name: wide frames with stringers
    change: {"ice.polar_hull.frames[0].load_distributing_stringers": true,
       "ice.polar_hull.frames[0].frame_spacing_m": 0.8}
    expect: {verdict: pass, values: {peak_factor: 1, required_modulus_cm3: [507.831, 0.001]}}
  - name: wide frames without stringers
    change: {"ice.polar_hull.frames[0].frame_spacing_m": 0.8}
    expect: {verdict: fail, values: {peak_factor: 1.2, required_modulus_cm3: [1193.06, 0.01]}}
  - name: a bottom frame takes no peak factor
    change: {"ice.polar_hull.frames[0].area": bow_intermediate_bottom, "ice.polar_hull.frames[0].framing": null}
    expect: {verdict: pass, values: {peak_factor: 1, required_modulus_cm3: [159.111, 0.001]}}
  - name: a side longitudinal
    change: {"ice.polar_hull.frames[0].framing": longitudinal, "ice.polar_hull.frames[0].web_frame_spacing_m": 2.4,
       "ice.polar_hull.frames[0].web_height_mm": 300, "ice.polar_hull.frames[0].web_thickness_mm": 13}
    expect: {verdict: pass, values: {peak_factor: 1, shear_area_cm2: 37.68, plastic_modulus_cm3: 934.965,
       required_area_cm2: [22.985, 0.0001], required_modulus_cm3: [425.091, 0.001], required_web_mm: [7.02166, 0.00001],
       utilisation: [0.666667, 0.000001], governing: flange_width}}
  - name: close longitudinals between close web frames
    change: {"ice.polar_hull.frames[0].framing": longitudinal, "ice.polar_hull.frames[0].web_frame_spacing_m": 0.8,
       "ice.polar_hull.frames[0].web_height_mm": 300, "ice.polar_hull.frames[0].web_thickness_mm": 13,
       "ice.polar_hull.frames[0].frame_spacing_m": 0.3}
    expect: {verdict: pass, values: {peak_factor: [1.31891, 0.00001], required_modulus_cm3: [466.093, 0.001]}}
  - name: a weak frame is told its spacing
    change: {"ice.polar_hull.frames[0].frame_span_m": 6}
    expect: {verdict: fail, values: {utilisation: [1.75708, 0.00001], governing: modulus, passing_spacing_m: 0.2},
       says: would pass at a spacing}
  - name: a welded frame that fails in shear has no required modulus
    change: {"ice.polar_hull.frames[0].area": bow, "ice.polar_hull.frames[0].web_height_mm": 150}
    expect: {verdict: fail, values: {required_modulus_cm3: null, utilisation: [1.55636, 0.00001], governing: area}}
  - name: a rolled frame that just fails in shear
    change: {"ice.polar_hull.frames[0].area": bow, "ice.polar_hull.frames[0].web_height_mm": 205,
       "ice.polar_hull.frames[0].rolled": true}
    expect: {verdict: fail, values: {required_modulus_cm3: null, utilisation: [1.16549, 0.00001], governing: area}}
  - name: thick plating needs a thick web
    change: {"ice.polar_hull.frames[0].plate_net_thickness_mm": 30}
    expect: {verdict: fail, values: {utilisation: [1.21566, 0.00001], governing: web}, says: web at least 13.16 mm}
  - name: a narrow flange fails
    change: {"ice.polar_hull.frames[0].flange_width_mm": 45}
    expect: {verdict: fail, values: {utilisation: [1.11111, 0.00001], governing: flange_width},
       says: at least 50 mm wide}
  - name: a wide flange on a tee fails
    change: {"ice.polar_hull.frames[0].flange_width_mm": 240}
    expect: {verdict: fail, values: {utilisation: [1.12207, 0.00001], governing: flange_outstand},
       says: at least 15.59 mm thick}
  - name: the whole flange of an angle stands out
    change: {"ice.polar_hull.frames[0].profile": angle, "ice.polar_hull.frames[0].flange_width_mm": 130}
    expect: {verdict: fail, values: {utilisation: [1.16415, 0.00001], governing: flange_outstand}}
  - name: a rolled flange is not checked
    change: {"ice.polar_hull.frames[0].flange_width_mm": 240, "ice.polar_hull.frames[0].rolled": true}
    expect: {verdict: pass, values: {governing: web}}
  - name: a neutral axis above the web needs a person
    change: {"ice.polar_hull.frames[0].flange_width_mm": 400, "ice.polar_hull.frames[0].flange_thickness_mm": 40}
    expect: {verdict: review, says: does not hold}
  - name: a negative modulus needs a person
    change: {"ice.polar_hull.frames[0].profile": angle, "ice.polar_hull.frames[0].web_angle_deg": 30,
       "ice.polar_hull.frames[0].web_height_mm": 60, "ice.polar_hull.frames[0].flange_width_mm": 400}
    expect: {verdict: review, says: does not hold}
  - name: longitudinals too far apart for the formula need a person
    change: {ice_class: PC7, ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025, waterline_angle_deg: 8,
       normal_frame_angle_deg: 80}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 6, normal_frame_angle_deg: 80},
       {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 4, normal_frame_angle_deg: 80}, {name: Part 4,
       x_over_l: 0.175, waterline_angle_deg: 2, normal_frame_angle_deg: 80}],
       "ice.polar_hull.frames[0].framing": longitudinal, "ice.polar_hull.frames[0].web_frame_spacing_m": 2.4,
       "ice.polar_hull.frames[0].web_height_mm": 300, "ice.polar_hull.frames[0].web_thickness_mm": 13,
       "ice.polar_hull.frames[0].area": bow, "ice.polar_hull.frames[0].frame_spacing_m": 1.5}
    expect: {verdict: review, says: gives them no load}
  - name: a bulb on a PC5 ship needs a person
    change: {ice_class: PC5, ice.hull_form.bulbous_bow: true, "ice.polar_hull.frames[0].area": bow}
    expect: {verdict: review}
  - name: an area with no factor is not checked
    change: {"ice.polar_hull.frames[0].area": midbody_bottom}
    expect: {verdict: not_applicable}
  - name: a longitudinal needs the spacing of the web frames
    change: {"ice.polar_hull.frames[0].framing": longitudinal}
    expect: {verdict: incomplete, missing: ["ice.polar_hull.frames[0].web_frame_spacing_m"]}
  - name: a class of another family is not checked
    change: {ice_class: IA}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-01-01, "ice.polar_hull.frames[0].frame_span_m": 6}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2020-12-31, "ice.polar_hull.frames[0].frame_span_m": 6}
    expect: {verdict: review, says: earlier edition}

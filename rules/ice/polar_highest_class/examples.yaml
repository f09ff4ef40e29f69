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
        plates:
          - {name: Plate, area: bow, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 26, protected: true}
          - {name: Stern, area: stern_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 26, protected: true}
          - {name: Bottom, area: midbody_bottom, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 26, protected: true}
        frames:
          - {name: Frame, area: bow_intermediate_lower, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, profile: tee, web_height_mm: 220, web_thickness_mm: 11, flange_width_mm: 90,
             flange_thickness_mm: 14, plate_net_thickness_mm: 15, plate_yield_stress_mpa: 315, end_brackets: true,
             one_simple_support: false}
examples:
  - name: the weakest member sets the class
    expect: {verdict: info, values: {highest_class: PC6}, says: "Only the items in the vessel file (4) were judged"}
  - name: a bulb leaves the higher classes to a person
    change: {ice.hull_form.bulbous_bow: true, ice.polar_hull.frames: null, "ice.polar_hull.plates[0].thickness_mm": 40}
    expect: {verdict: info, values: {highest_class: PC6}, says: ["\"Plate\" lacks an input or needs a review", "(3)"]}
  - name: a stern with azimuth thrusters is not shown to meet a class
    change: {machinery.azimuth_propulsion: true}
    expect: {verdict: info, values: {highest_class: null}, says: "\"Stern\" lacks an input or needs a review"}
  - name: frames are judged without plates
    change: {ice.polar_hull.plates: null}
    expect: {verdict: info, values: {highest_class: PC6}, says: "(1)"}
  - name: a frame in an unstrengthened area meets the classes that ask nothing of it
    change: {ice.polar_hull.plates: null, ice.polar_hull.frames: [{name: Frame, area: midbody_bottom}]}
    expect: {verdict: info, values: {highest_class: PC4}, says: None of them fails PC1}
  - name: a frame outside the formulas is not shown to meet a class
    change: {"ice.polar_hull.frames[0].flange_width_mm": 400, "ice.polar_hull.frames[0].flange_thickness_mm": 40}
    expect: {verdict: info, values: {highest_class: null}, says: "\"Frame\" lacks an input or needs a review"}

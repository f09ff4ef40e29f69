as_of: 2026-06-01
vessels:
  section:
    ice_class: IA
    hull: {displacement_t: 18000}
    ice:
      propulsion: {power_kw: 6000}
      bow_sections:
        - {name: shoulder, x_over_l: 0.16, waterline_angle_deg: 17, normal_frame_angle_deg: 22, frame_spacing_m: 0.4,
           framing: transverse}
  framed: {ice_class: PC4, hull: {displacement_t: 18000}, ice: {propulsion: {power_kw: 6000},
           bow_sections: [{name: shoulder, x_over_l: 0.16, waterline_angle_deg: 17, normal_frame_angle_deg: 22,
           frame_spacing_m: 0.4, framing: transverse, plate_net_thickness_mm: 24, yield_stress_mpa: 355,
           frame_span_m: 2.4, frame: {profile: tee, web_height_mm: 220, web_thickness_mm: 12, flange_width_mm: 90,
           flange_thickness_mm: 14, web_angle_deg: 90, yield_stress_mpa: 355, end_brackets: true,
           one_simple_support: false}}]}}

examples:
  - name: the ship takes the least of its sections
    change:
      ice_class: PC5
      "ice.bow_sections[1]": {name: fore, x_over_l: 0.09, waterline_angle_deg: 25, normal_frame_angle_deg: 33,
                              frame_spacing_m: 0.4, framing: transverse}
      "ice.bow_sections[2]": {name: stem, x_over_l: 0.03, waterline_angle_deg: 32, normal_frame_angle_deg: 48,
                              frame_spacing_m: 0.4, framing: transverse}
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: [4.0359, 0.0001], safe_thickness_m: 1, corner_speed_knots: [3.8734, 0.0001],
                 corner_thickness_m: [1.4708, 0.0001], basis: class, corner_force_mn: [6.9298, 0.0001],
                 corner_pressure_mpa: [3.5732, 0.0001], corner_height_m: [0.8331, 0.0001]}
        says: class's design load
      - subject: fore
        verdict: info
        values: {safe_speed_knots: [8.1335, 0.0001], safe_thickness_m: 1.06, corner_speed_knots: [4.0487, 0.0001],
                 corner_thickness_m: [1.9745, 0.0001], basis: class, corner_force_mn: [8.5897, 0.0001],
                 corner_pressure_mpa: [4.1911, 0.0001], corner_height_m: [0.7102, 0.0001]}
        says: class's design load
      - subject: stem
        verdict: info
        values: {safe_speed_knots: 11, safe_thickness_m: 1.2, corner_speed_knots: [4.4772, 0.0001],
                 corner_thickness_m: [2.4337, 0.0001], basis: class, corner_force_mn: [9.5638, 0.0001],
                 corner_pressure_mpa: [4.7107, 0.0001], corner_height_m: [0.6052, 0.0001]}
        says: class's design load
      - subject: null
        verdict: info
        values: {safe_speed_knots: [4.0359, 0.0001], safe_thickness_m: 1, corner_speed_knots: [3.8734, 0.0001],
                 corner_thickness_m: [1.4708, 0.0001], class_thickness_m: 1.2}
        says: [is permissible in level ice up to, no speed is allowed in thicker ice, permanent set]

  - name: one section does not give the ship's limits
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: 0, safe_thickness_m: 0.36, corner_speed_knots: [1.0319, 0.0001],
                 corner_thickness_m: [0.7251, 0.0001]}
        says: No speed is shown safe in level ice of 0.8 m
      - subject: null
        verdict: info
        values: {safe_speed_knots: 0, safe_thickness_m: 0.36}
        says: at least three sections

  - name: the corner takes the given ice as it is, and the speeds raise a low pressure
    change: {ice.properties: {flexural_strength_kpa: 500, crushing_pressure_mpa: 1}}
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: 0, safe_thickness_m: 0.38, corner_speed_knots: [1.2737, 0.0001],
                 corner_thickness_m: [0.901, 0.0001]}
      - {subject: null, verdict: info, says: was raised}

  - name: declared frames carry 1.2 times the class's load
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
    expect:
      - subject: shoulder
        verdict: info
        values: {basis: declared, safe_speed_knots: [2.695, 0.0001], safe_thickness_m: 0.5,
                 corner_force_mn: [2.6486, 0.0001], governing_member: class_load}
      - {subject: null, verdict: info}

  - name: with no class, declared frames carry the load of IC and no more
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: none
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: 6, safe_thickness_m: 0.1, corner_force_mn: [1.1814, 0.0001],
                 governing_member: class_load, class_frame_load_mn_m: [1.2014, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 0.15}}

  - name: thin plating governs, and takes a patch under half the spacing
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 10
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[0].frame_spacing_m": 0.7
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: 0, safe_thickness_m: 0.19, corner_force_mn: [0.2566, 0.0001],
                 governing_member: plating, corner_height_m: [0.2716, 0.0001]}
      - {subject: null, verdict: info}

  - name: plating too thin for 11 knots in any ice has a safe thickness of 0
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 3
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[0].frame_spacing_m": 1.5
      "ice.bow_sections[0].normal_frame_angle_deg": 0
    expect:
      - {subject: shoulder, verdict: info, values: {safe_speed_knots: 0, safe_thickness_m: 0}, says: There is no ice}
      - {subject: null, verdict: info, values: {safe_speed_knots: 0, safe_thickness_m: 0}, says: There is no ice}

  - name: without the power the load is that of 1000 kW
    change: {ice.propulsion: null}
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [1.0804, 0.0001]}}
      - {subject: null, verdict: info, says: The power is not known}

  - name: a large and powerful ship has a higher Finnish-Swedish load
    change: {hull.displacement_t: 46000, ice.propulsion.power_kw: 12000}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.9927, 0.0001], corner_force_mn: [1.509, 0.0001],
                 governing_member: class_load}
      - {subject: null, verdict: info}

  - name: longitudinals of a Finnish-Swedish class, wider apart than the load is high
    change: {"ice.bow_sections[0].framing": longitudinal, "ice.bow_sections[0].frame_span_m": 2.4}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [0.6963, 0.0001], corner_force_mn: [1.0946, 0.0001],
                 governing_member: class_load, safe_speed_knots: 0, safe_thickness_m: 0.36}
      - {subject: null, verdict: info}

  - name: longitudinals of a Finnish-Swedish class, closer than the load is high
    change:
      "ice.bow_sections[0].framing": longitudinal
      "ice.bow_sections[0].frame_span_m": 2.4
      "ice.bow_sections[0].frame_spacing_m": 0.25
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [0.6226, 0.0001], corner_force_mn: [1.0946, 0.0001],
                 governing_member: class_load, safe_speed_knots: 0, safe_thickness_m: 0.36}
      - {subject: null, verdict: info}

  - name: longitudinals of a Polar Class
    change:
      "ice.bow_sections[0].framing": longitudinal
      "ice.bow_sections[0].frame_span_m": 2.4
      ice_class: PC6
      "ice.bow_sections[0].frame_spacing_m": 0.6
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.1602, 0.0001], corner_force_mn: [5.3265, 0.0001],
                 safe_speed_knots: [5.9813, 0.0001], safe_thickness_m: 0.78}
      - {subject: null, verdict: info}

  - name: a Polar Class load is worked for at least 5000 t
    change: {ice_class: PC6, hull.displacement_t: 3200}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.931, 0.0001], corner_speed_knots: [4.2874, 0.0001],
                 corner_thickness_m: [1.025, 0.0001]}
      - {subject: null, verdict: info}

  - name: a vertical bow of PC6 takes the load for vertical sides, and has no corner speed
    change: {ice_class: PC6, "ice.bow_sections[0].normal_frame_angle_deg": 0}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [6.1613, 0.0001], safe_speed_knots: [6.4138, 0.0001], safe_thickness_m: 0.78,
                 corner_speed_knots: null, corner_thickness_m: null}
      - {subject: null, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}

  - name: a vertical bow of PC7 takes the load for vertical sides, and has no corner speed
    change: {ice_class: PC7, "ice.bow_sections[0].normal_frame_angle_deg": 0}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [4.7897, 0.0001], safe_speed_knots: [6.5042, 0.0001], safe_thickness_m: 0.58,
                 corner_speed_knots: null, corner_thickness_m: null}
      - {subject: null, verdict: info, values: {corner_speed_knots: null, corner_thickness_m: null}}

  - name: a vertical bow of a higher Polar Class has no load, and needs its frame
    change: {ice_class: PC5, "ice.bow_sections[0].normal_frame_angle_deg": 10}
    expect: {verdict: incomplete, missing: ["ice.bow_sections[0].frame.profile"]}

  - name: a section outside the estimate takes the ship with it
    change: {"ice.bow_sections[0].x_over_l": 0.3}
    expect:
      - subject: shoulder
        verdict: review
        values: {safe_speed_knots: 0, safe_thickness_m: 0, corner_speed_knots: null, corner_thickness_m: null}
        says: load table
      - subject: null
        verdict: review
        values: {safe_speed_knots: 0, safe_thickness_m: 0, corner_speed_knots: null, corner_thickness_m: null}
        says: load table

  - name: one absent input leaves a single finding
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}

as_of: 2026-06-01
vessels:
  freighter:
    hull: {displacement_t: 18000}
    ice:
      properties: {flexural_strength_kpa: 500, crushing_pressure_mpa: 2}
      bow_sections:
        - {name: shoulder, x_over_l: 0.16, waterline_angle_deg: 17, normal_frame_angle_deg: 22,
           plate_net_thickness_mm: 20, frame_spacing_m: 0.4, framing: transverse, yield_stress_mpa: 355,
           frames_match_plating: true}
        - {name: fore, x_over_l: 0.04, waterline_angle_deg: 32, normal_frame_angle_deg: 48, plate_net_thickness_mm: 22,
           frame_spacing_m: 0.4, framing: transverse, yield_stress_mpa: 355, frames_match_plating: true}
      conditions: [{name: Ice, kind: level, thickness_m: 1.6, speed_knots: 6}]
  shoulder:
    ice:
      properties: {flexural_strength_kpa: 500}
      bow_sections:
        - name: S3
          normal_frame_angle_deg: 14
          load_table:
            thicknesses_m: [0.8, 1.9, 3]
            speeds_knots: [2, 6, 10]
            pressure_mpa: [[1.814, 1.881, 2.497], [2.233, 2.126, 1.996], [3.832, 3.843, 3.836]]
            height_m: [[0.417, 0.558, 0.533], [0.393, 0.975, 1.251], [0.301, 0.797, 1.192]]
            force_mn: [[2.706, 4.321, 5.357], [3.03, 11.282, 15.395], [3.487, 15.08, 27.517]]
          strength_curve:
            - {height_m: 0.3, pressure_mpa: 4.2}
            - {height_m: 0.6, pressure_mpa: 2.7}
            - {height_m: 0.9, pressure_mpa: 2.2}
            - {height_m: 1.3, pressure_mpa: 1.9}
      conditions: [{name: Ice, kind: level, thickness_m: 1.9, speed_knots: 4}]

examples:
  - name: ice that breaks first allows more than the crushing speed
    expect:
      verdict: pass
      values: {permissible_speed_knots: [6.3069, 0.0001], overload_speed_knots: null, governing_section: shoulder}
      says: [permanent set, frames are not checked]

  - name: thin ice allows 11 knots and no more, and the first of equal sections governs
    change:
      ice.conditions:
        - {name: on, kind: level, thickness_m: 0.2, speed_knots: 11}
        - {name: above, kind: level, thickness_m: 0.2, speed_knots: 11.1}
    expect:
      - subject: on
        verdict: pass
        values: {permissible_speed_knots: 11, overload_speed_knots: null, governing_section: shoulder}
      - subject: above
        verdict: review
        values: {permissible_speed_knots: 11, overload_speed_knots: null, governing_section: shoulder}
        says: range of the estimate

  - name: above the permissible speed the ice may still break first
    change: {"ice.conditions[0].speed_knots": 10}
    expect:
      verdict: review
      values: {permissible_speed_knots: [6.3069, 0.0001], overload_speed_knots: null}
      says: may break first

  - name: ice that holds allows the crushing speed, and a level sheet fails above it
    change:
      ice.conditions:
        - {name: below, kind: level, thickness_m: 2.6, speed_knots: 4.66}
        - {name: above, kind: level, thickness_m: 2.6, speed_knots: 4.67}
    expect:
      - subject: below
        verdict: pass
        values: {permissible_speed_knots: [4.6689, 0.0001], overload_speed_knots: [4.6689, 0.0001]}
      - subject: above
        verdict: fail
        values: {permissible_speed_knots: [4.6689, 0.0001], overload_speed_knots: [4.6689, 0.0001]}

  - name: broken ice and brash can pass but never fail
    change:
      ice.conditions:
        - {name: slow, kind: broken, thickness_m: 2.6, speed_knots: 4}
        - {name: floes, kind: broken, thickness_m: 2.6, speed_knots: 6}
        - {name: brash, kind: brash_channel, thickness_m: 2.6, speed_knots: 6}
    expect:
      - {subject: slow, verdict: pass}
      - {subject: floes, verdict: review, says: not level ice}
      - {subject: brash, verdict: review}

  - name: an escort earns nothing
    change: {"ice.conditions[0].thickness_m": 2.6, "ice.conditions[0].escorted": true}
    expect: {verdict: fail, values: {permissible_speed_knots: [4.6689, 0.0001], overload_speed_knots: [4.6689, 0.0001]}}

  - name: frames that are not declared withhold a pass, but not a fail
    change:
      "ice.bow_sections[0].frames_match_plating": null
      ice.conditions:
        - {name: thin, kind: level, thickness_m: 0.5, speed_knots: 9}
        - {name: thick, kind: level, thickness_m: 2.6, speed_knots: 6}
    expect: [{subject: thin, verdict: review, says: [8.801 MN, frames_match_plating]}, {subject: thick, verdict: fail}]

  - name: going astern is not judged
    change: {"ice.conditions[0].astern": true}
    expect: {verdict: review, says: astern}

  - name: the ends of the range of the estimate are inside it
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].x_over_l": 0.25,
             "ice.bow_sections[0].waterline_angle_deg": 5, "ice.bow_sections[0].normal_frame_angle_deg": 10,
             "ice.bow_sections[1].waterline_angle_deg": 75, "ice.bow_sections[1].normal_frame_angle_deg": 70}
    expect: {verdict: pass, values: {permissible_speed_knots: 11, overload_speed_knots: null}}

  - name: a section too far aft clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].x_over_l": 0.251}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: too fine a waterline clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].waterline_angle_deg": 4.9}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: too blunt a waterline clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].waterline_angle_deg": 75.1}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: too steep a side clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].normal_frame_angle_deg": 9.9}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: too flat a side clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].normal_frame_angle_deg": 70.1}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: every absent input of the estimate is named at once, even going astern
    change:
      hull: null
      ice.properties: null
      ice.bow_sections: [{name: bare, framing: longitudinal}]
      ice.conditions: [{name: Ice, astern: true}]
    expect:
      verdict: incomplete
      missing:
        - hull.displacement_t
        - "ice.bow_sections[0].frame_spacing_m"
        - "ice.bow_sections[0].frame_span_m"
        - "ice.bow_sections[0].normal_frame_angle_deg"
        - "ice.bow_sections[0].plate_net_thickness_mm"
        - "ice.bow_sections[0].waterline_angle_deg"
        - "ice.bow_sections[0].x_over_l"
        - "ice.bow_sections[0].yield_stress_mpa"
        - "ice.conditions[0].kind"
        - "ice.conditions[0].speed_knots"
        - "ice.conditions[0].thickness_m"
        - ice.properties.crushing_pressure_mpa
        - ice.properties.flexural_strength_kpa
      says: "2.46 MPa for thick first-year ice (PC4)"

  - name: a ship without bow sections is incomplete
    change: {ice.bow_sections: null}
    expect: {verdict: incomplete, missing: [ice.bow_sections]}

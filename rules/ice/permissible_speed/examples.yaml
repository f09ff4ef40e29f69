as_of: 2026-06-01
vessels:
  freighter:
    ice_class: IA
    hull: {displacement_t: 18000}
    ice:
      propulsion: {power_kw: 6000}
      bow_sections:
        - {name: shoulder, x_over_l: 0.16, waterline_angle_deg: 17, normal_frame_angle_deg: 22, frame_spacing_m: 0.4,
           framing: transverse}
        - {name: fore, x_over_l: 0.09, waterline_angle_deg: 25, normal_frame_angle_deg: 33, frame_spacing_m: 0.4,
           framing: transverse}
        - {name: stem, x_over_l: 0.03, waterline_angle_deg: 32, normal_frame_angle_deg: 48, frame_spacing_m: 0.4,
           framing: transverse}
      conditions: [{name: Ice, kind: level, thickness_m: 0.45, speed_knots: 3}]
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
  - name: the class's design load stands in for a structure that is not described
    expect:
      verdict: pass
      values: {permissible_speed_knots: [3.5335, 0.0001], overload_speed_knots: null, governing_section: shoulder,
               class_thickness_m: 0.8}
      says:
        - class's design load
        - not the speed that the ship can reach
        - "Assumed flexural strength: 0.7 MPa"
        - "Assumed crushing pressure: 1.5 MPa"
        - assumed to meet the class
        - no frame span

  - name: thin ice allows 11 knots and no more, and the first of equal sections governs
    change:
      ice.conditions:
        - {name: top, kind: level, thickness_m: 0.2, speed_knots: 11}
        - {name: above, kind: level, thickness_m: 0.2, speed_knots: 11.1}
    expect:
      - subject: top
        verdict: pass
        values: {permissible_speed_knots: 11, overload_speed_knots: null, governing_section: shoulder}
      - subject: above
        verdict: review
        values: {permissible_speed_knots: 11, overload_speed_knots: null, governing_section: shoulder}
        says: at most 11 knots

  - name: above the permissible speed the ice may still break first
    change: {"ice.conditions[0].speed_knots": 10}
    expect:
      verdict: review
      values: {permissible_speed_knots: [3.5335, 0.0001], overload_speed_knots: null}
      says: [may break first, Giving the plating and the frame]

  - name: strong ice that holds fails from the overload speed
    change:
      ice.properties.flexural_strength_kpa: 2500
      ice.conditions:
        - {name: between, kind: level, thickness_m: 0.8, speed_knots: 1.5}
        - {name: over, kind: level, thickness_m: 0.8, speed_knots: 6}
    expect:
      - subject: between
        verdict: review
        values: {permissible_speed_knots: 0, overload_speed_knots: [2.7346, 0.0001]}
        says: Overload is shown only from
      - subject: over
        verdict: fail
        values: {permissible_speed_knots: 0, overload_speed_knots: [2.7346, 0.0001]}
        says: the bow is overloaded

  - name: no speed is permissible in ice thicker than the class is meant for
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[1].plate_net_thickness_mm": 24
      "ice.bow_sections[1].yield_stress_mpa": 355
      "ice.bow_sections[1].frames_match_plating": true
      "ice.bow_sections[2].plate_net_thickness_mm": 24
      "ice.bow_sections[2].yield_stress_mpa": 355
      "ice.bow_sections[2].frames_match_plating": true
      ice.conditions:
        - {name: within, kind: level, thickness_m: 0.8, speed_knots: 1}
        - {name: beyond, kind: level, thickness_m: 0.81, speed_knots: 1}
        - {name: far beyond, kind: level, thickness_m: 2.2, speed_knots: 11}
    expect:
      - subject: within
        verdict: pass
        values: {permissible_speed_knots: [2.695, 0.0001], overload_speed_knots: null}
        says: declared frames
      - subject: beyond
        verdict: review
        values: {permissible_speed_knots: 0, overload_speed_knots: null}
        says: meant for at most 0.8 m
      - subject: far beyond
        verdict: fail
        values: {permissible_speed_knots: 0, overload_speed_knots: [1.4432, 0.0001]}

  - name: an escort earns a Finnish-Swedish class nothing
    change: {ice.conditions: [{name: Ice, kind: level, thickness_m: 0.81, speed_knots: 1, escorted: true}]}
    expect: {verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 0.8}}

  - name: an escort and the summer raise the thickness of an RS class
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[1].plate_net_thickness_mm": 24
      "ice.bow_sections[1].yield_stress_mpa": 355
      "ice.bow_sections[1].frames_match_plating": true
      "ice.bow_sections[2].plate_net_thickness_mm": 24
      "ice.bow_sections[2].yield_stress_mpa": 355
      "ice.bow_sections[2].frames_match_plating": true
      ice_class: Arc4
      ice.conditions:
        - {name: alone, kind: level, thickness_m: 0.6, speed_knots: 1}
        - {name: thicker, kind: level, thickness_m: 0.7, speed_knots: 1}
        - {name: escorted, kind: level, thickness_m: 0.7, speed_knots: 1, escorted: true}
        - {name: summer, kind: level, thickness_m: 0.8, speed_knots: 1, season: summer_autumn}
    expect:
      - subject: alone
        verdict: pass
        values: {permissible_speed_knots: 6, class_thickness_m: 0.6}
        says: without an escort
      - {subject: thicker, verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 0.6}}
      - {subject: escorted, verdict: pass, values: {permissible_speed_knots: [4.4065, 0.0001], class_thickness_m: 0.7}}
      - {subject: summer, verdict: pass, values: {permissible_speed_knots: [2.695, 0.0001], class_thickness_m: 0.8}}

  - name: a given crushing pressure below the usual one is raised, but not for the overload speed
    change:
      ice.properties: {flexural_strength_kpa: 3000, crushing_pressure_mpa: 1.2}
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.8, speed_knots: 10}]
    expect:
      verdict: fail
      values: {permissible_speed_knots: 0, overload_speed_knots: [3.5428, 0.0001]}
      says: was raised

  - name: a given crushing pressure above the usual one is used
    change:
      ice.properties: {flexural_strength_kpa: 3000, crushing_pressure_mpa: 3}
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.6, speed_knots: 10}]
    expect: {verdict: fail, values: {permissible_speed_knots: 0, overload_speed_knots: [1.4467, 0.0001]}}

  - name: without the power the least load is taken, and nothing can fail
    change:
      ice.propulsion: null
      ice.properties.flexural_strength_kpa: 2500
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.8, speed_knots: 6}]
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: The power is not known

  - name: without the power IA Super takes 2800 kW
    change: {ice_class: IA Super, ice.propulsion: null}
    expect: {verdict: pass, values: {permissible_speed_knots: [3.0535, 0.0001], overload_speed_knots: null}}

  - name: a load that is only a floor cannot fail, and asks for the Polar Class
    change: {ice_class: Arc7, ice.conditions: [{name: Ice, kind: level, thickness_m: 1.4, speed_knots: 8}]}
    expect:
      verdict: review
      values: {permissible_speed_knots: [1.9801, 0.0001], overload_speed_knots: null}
      says: ice.polaris_class

  - name: a Polar Class on the certificate takes the place of the floor
    change:
      ice_class: Arc7
      ice.polaris_class: PC4
      ice.conditions: [{name: Ice, kind: level, thickness_m: 1.4, speed_knots: 5}]
    expect: {verdict: pass, values: {permissible_speed_knots: [5.0148, 0.0001], overload_speed_knots: null}}

  - name: the ceiling on speed is 11, 6 and 3 knots as the POLARIS value falls through 0
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[1].plate_net_thickness_mm": 24
      "ice.bow_sections[1].yield_stress_mpa": 355
      "ice.bow_sections[1].frames_match_plating": true
      "ice.bow_sections[2].plate_net_thickness_mm": 24
      "ice.bow_sections[2].yield_stress_mpa": 355
      "ice.bow_sections[2].frames_match_plating": true
      ice.properties.flexural_strength_kpa: 100
      ice.conditions:
        - {name: above 0, kind: level, thickness_m: 0.5, speed_knots: 3}
        - {name: at 0, kind: level, thickness_m: 0.7, speed_knots: 3}
        - {name: below 0, kind: level, thickness_m: 0.8, speed_knots: 3}
    expect:
      - {subject: above 0, verdict: pass, values: {permissible_speed_knots: 11, overload_speed_knots: null}}
      - {subject: at 0, verdict: pass, values: {permissible_speed_knots: 6, overload_speed_knots: null}}
      - {subject: below 0, verdict: pass, values: {permissible_speed_knots: 3, overload_speed_knots: null}}

  - name: a Polar Class meets ice that is stronger as it is thicker
    change:
      ice_class: PC1
      ice.conditions:
        - {name: 1 m, kind: level, thickness_m: 1, speed_knots: 5}
        - {name: 1.2 m, kind: level, thickness_m: 1.2, speed_knots: 5}
        - {name: 2 m, kind: level, thickness_m: 2, speed_knots: 5}
        - {name: 2.5 m, kind: level, thickness_m: 2.5, speed_knots: 5}
        - {name: 3 m, kind: level, thickness_m: 3, speed_knots: 5}
        - {name: 4 m, kind: level, thickness_m: 4, speed_knots: 5}
    expect:
      - {subject: 1 m, verdict: pass, values: {permissible_speed_knots: 11}}
      - {subject: 1.2 m, verdict: pass, values: {permissible_speed_knots: 11}}
      - {subject: 2 m, verdict: pass, values: {permissible_speed_knots: 11}}
      - {subject: 2.5 m, verdict: pass, values: {permissible_speed_knots: 11}}
      - {subject: 3 m, verdict: pass, values: {permissible_speed_knots: 11}}
      - {subject: 4 m, verdict: pass, values: {permissible_speed_knots: 11}}

  - name: PC2 is held to 8 knots where the POLARIS value is 0
    change:
      ice.properties.flexural_strength_kpa: 100
      ice_class: PC2
      ice.conditions: [{name: Ice, kind: level, thickness_m: 3, speed_knots: 5}]
    expect: {verdict: pass, values: {permissible_speed_knots: 8, overload_speed_knots: null}}

  - name: Ice1 is meant for 0.4 m in summer too
    change:
      ice_class: Ice1
      "ice.bow_sections[0].frames_match_plating": true
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[1].frames_match_plating": true
      "ice.bow_sections[1].plate_net_thickness_mm": 24
      "ice.bow_sections[1].yield_stress_mpa": 355
      "ice.bow_sections[2].frames_match_plating": true
      "ice.bow_sections[2].plate_net_thickness_mm": 24
      "ice.bow_sections[2].yield_stress_mpa": 355
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.41, speed_knots: 1, season: summer_autumn}]
    expect: {verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 0.4}}

  - name: Ice2 is meant for 0.55 m in summer too
    change:
      ice_class: Ice2
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.56, speed_knots: 1, season: summer_autumn}]
    expect: {verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 0.55}}

  - name: Ice3 is meant for 0.7 m in summer too
    change:
      ice_class: Ice3
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.71, speed_knots: 1, season: summer_autumn}]
    expect: {verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 0.7}}

  - name: PC6 is meant for thicker ice in summer
    change:
      ice_class: PC6
      ice.conditions:
        - {name: winter, kind: level, thickness_m: 1.2, speed_knots: 2}
        - {name: summer, kind: level, thickness_m: 1.2, speed_knots: 2, season: summer_autumn}
    expect:
      - {subject: winter, verdict: review, values: {permissible_speed_knots: 0, class_thickness_m: 1}}
      - {subject: summer, verdict: pass, values: {permissible_speed_knots: [2.5826, 0.0001], class_thickness_m: 1.2}}

  - name: a described frame is named as the basis, with the defaults that it took
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frame_span_m": 2.4
      "ice.bow_sections[1].plate_net_thickness_mm": 24
      "ice.bow_sections[1].yield_stress_mpa": 355
      "ice.bow_sections[1].frame_span_m": 2.4
      "ice.bow_sections[2].plate_net_thickness_mm": 24
      "ice.bow_sections[2].yield_stress_mpa": 355
      "ice.bow_sections[2].frame_span_m": 2.4
      "ice.bow_sections[0].frame": {profile: tee, web_height_mm: 220, web_thickness_mm: 12, flange_width_mm: 90,
                                    flange_thickness_mm: 14, web_angle_deg: 90, yield_stress_mpa: 355,
                                    end_brackets: true, one_simple_support: false}
      "ice.bow_sections[1].frames_match_plating": true
      "ice.bow_sections[2].frames_match_plating": true
    expect:
      verdict: pass
      values: {permissible_speed_knots: 11, overload_speed_knots: null}
      says: [the scantlings, 1 mm is assumed, no load-distributing stringers]

  - name: two sections are too few for a pass
    change:
      ice.bow_sections:
        - {name: shoulder, x_over_l: 0.16, waterline_angle_deg: 17, normal_frame_angle_deg: 22, frame_spacing_m: 0.4,
           framing: transverse}
        - {name: fore, x_over_l: 0.09, waterline_angle_deg: 25, normal_frame_angle_deg: 33, frame_spacing_m: 0.4,
           framing: transverse}
      ice.conditions:
        - {name: slow, kind: level, thickness_m: 0.45, speed_knots: 3}
        - {name: fast, kind: level, thickness_m: 0.45, speed_knots: 10}
    expect:
      - subject: slow
        verdict: review
        values: {permissible_speed_knots: [3.5335, 0.0001], overload_speed_knots: null}
        says: at least three sections
      - subject: fast
        verdict: review
        values: {permissible_speed_knots: [3.5335, 0.0001], overload_speed_knots: null}
        says: at least three sections

  - name: going astern is not judged
    change: {"ice.conditions[0].astern": true}
    expect: {verdict: review, says: astern}

  - name: the ends of the range of the estimate are inside it
    change:
      "ice.conditions[0].thickness_m": 0.1
      "ice.bow_sections[0].x_over_l": 0.25
      "ice.bow_sections[1].waterline_angle_deg": 75
      "ice.bow_sections[1].normal_frame_angle_deg": 70
    expect: {verdict: pass, values: {permissible_speed_knots: 11, overload_speed_knots: null}}

  - name: a section too far aft clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].x_over_l": 0.251}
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

  - name: too flat a side clears no speed
    change: {"ice.conditions[0].thickness_m": 0.1, "ice.bow_sections[0].normal_frame_angle_deg": 70.1}
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: a load table is needed

  - name: a vertical side gains nothing from breaking the ice
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 0
      ice.conditions:
        - {name: thin, kind: level, thickness_m: 0.3, speed_knots: 3}
        - {name: thick, kind: level, thickness_m: 0.8, speed_knots: 6}
    expect:
      - {subject: thin, verdict: pass, values: {permissible_speed_knots: 11, overload_speed_knots: null}}
      - {subject: thick, verdict: fail, values: {permissible_speed_knots: 0, overload_speed_knots: [4.3159, 0.0001]}}

  - name: a waterline finer than 5° counts as 5°
    change: {"ice.bow_sections[0].normal_frame_angle_deg": 5, "ice.bow_sections[0].waterline_angle_deg": 2}
    expect: {verdict: pass, values: {permissible_speed_knots: [5.9604, 0.0001], overload_speed_knots: null}}

  - name: every absent input of the estimate is named at once, even going astern
    change:
      hull: null
      ice_class: null
      ice.bow_sections: [{name: bare, framing: longitudinal}]
      ice.conditions: [{name: Ice, astern: true}]
    expect:
      verdict: incomplete
      missing:
        - hull.displacement_t
        - "ice.bow_sections[0].frame_spacing_m"
        - "ice.bow_sections[0].frame_span_m"
        - "ice.bow_sections[0].normal_frame_angle_deg"
        - "ice.bow_sections[0].waterline_angle_deg"
        - "ice.bow_sections[0].x_over_l"
        - "ice.conditions[0].kind"
        - "ice.conditions[0].speed_knots"
        - "ice.conditions[0].thickness_m"
        - ice_class

  - name: a frame needs its plating, its span and its own keys
    change: {"ice.bow_sections[0].frame": {profile: tee}}
    expect:
      verdict: incomplete
      missing:
        - "ice.bow_sections[0].plate_net_thickness_mm"
        - "ice.bow_sections[0].yield_stress_mpa"
        - "ice.bow_sections[0].frame_span_m"
        - "ice.bow_sections[0].frame.web_height_mm"
        - "ice.bow_sections[0].frame.web_thickness_mm"
        - "ice.bow_sections[0].frame.flange_width_mm"
        - "ice.bow_sections[0].frame.flange_thickness_mm"
        - "ice.bow_sections[0].frame.web_angle_deg"
        - "ice.bow_sections[0].frame.yield_stress_mpa"
        - "ice.bow_sections[0].frame.end_brackets"
        - "ice.bow_sections[0].frame.one_simple_support"

  - name: a ship with no class has no design load, so it needs its frames
    change: {ice_class: none}
    expect: {verdict: incomplete, missing: ["ice.bow_sections[0].frame.profile"]}

  - name: a ship without bow sections is incomplete
    change: {ice.bow_sections: null}
    expect: {verdict: incomplete, missing: [ice.bow_sections]}

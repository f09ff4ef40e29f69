as_of: 2026-06-01

examples:
  - name: a load table passes up to the last safe speed
    vessel: shoulder
    change:
      ice.conditions:
        - {name: on, kind: level, thickness_m: 1.9, speed_knots: 6.9}
        - {name: above, kind: level, thickness_m: 1.9, speed_knots: 6.91}
    expect:
      - {subject: on, verdict: pass, values: {permissible_speed_knots: 6.9, overload_speed_knots: null}}
      - {subject: above, verdict: review, values: {permissible_speed_knots: 6.9, overload_speed_knots: null}}

  - name: between the two speeds nothing is shown, and the overload speed itself fails
    vessel: shoulder
    change:
      ice.conditions:
        - {name: safe, kind: level, thickness_m: 2.5, speed_knots: 2.9}
        - {name: between, kind: level, thickness_m: 2.5, speed_knots: 3.39}
        - {name: overloaded, kind: level, thickness_m: 2.5, speed_knots: 3.4}
    expect:
      - {subject: safe, verdict: pass, values: {permissible_speed_knots: 2.9, overload_speed_knots: 3.4}}
      - subject: between
        verdict: review
        values: {permissible_speed_knots: 2.9, overload_speed_knots: 3.4}
        says: Overload is shown only from 3.4 knots
      - {subject: overloaded, verdict: fail, values: {permissible_speed_knots: 2.9, overload_speed_knots: 3.4}}

  - name: the thickest ice of the plan passes, and anything thicker does not
    vessel: shoulder
    change:
      ice.conditions:
        - {name: on, kind: level, thickness_m: 3, speed_knots: 2}
        - {name: above, kind: level, thickness_m: 3.001, speed_knots: 2}
    expect:
      - {subject: on, verdict: pass, values: {permissible_speed_knots: 2.5, overload_speed_knots: 2.8}}
      - subject: above
        verdict: review
        values: {permissible_speed_knots: 0, overload_speed_knots: 2.8}
        says: a wider plan

  - name: ice thicker than the plan still fails at a speed that overloads inside it
    vessel: shoulder
    change: {"ice.conditions[0].thickness_m": 4, "ice.conditions[0].speed_knots": 6}
    expect: {verdict: fail, values: {permissible_speed_knots: 0, overload_speed_knots: 2.8}}

  - name: the top speed of the plan passes, and anything faster does not
    vessel: shoulder
    change:
      ice.conditions:
        - {name: on, kind: level, thickness_m: 1, speed_knots: 10}
        - {name: above, kind: level, thickness_m: 1, speed_knots: 10.01}
    expect:
      - {subject: on, verdict: pass, values: {permissible_speed_knots: 10, overload_speed_knots: null}}
      - subject: above
        verdict: review
        values: {permissible_speed_knots: 10, overload_speed_knots: null}
        says: above the plan

  - name: what is cleared at the start of the plan is cleared below it
    vessel: shoulder
    change: {"ice.conditions[0].thickness_m": 0.4, "ice.conditions[0].speed_knots": 1}
    expect: {verdict: pass, values: {permissible_speed_knots: 10, overload_speed_knots: null}}

  - name: a weak side fails in the thinnest ice of the plan, but not below it
    vessel: shoulder
    change:
      ice.properties.flexural_strength_kpa: 3000
      "ice.bow_sections[0].strength_curve": [{height_m: 0.3, pressure_mpa: 1}]
      ice.conditions:
        - {name: on, kind: level, thickness_m: 0.8, speed_knots: 2}
        - {name: below, kind: level, thickness_m: 0.79, speed_knots: 2}
    expect:
      - subject: on
        verdict: fail
        values: {permissible_speed_knots: 0, overload_speed_knots: 2}
        says: no speed is shown safe
      - subject: below
        verdict: review
        values: {permissible_speed_knots: 0, overload_speed_knots: null}
        says: no speed is shown safe

  - name: a side of 10° bends the ice
    vessel: shoulder
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 10
      "ice.bow_sections[0].strength_curve": [{height_m: 1.2, pressure_mpa: 2}]
      ice.properties.flexural_strength_kpa: 200
      "ice.conditions[0].thickness_m": 0.8
      "ice.conditions[0].speed_knots": 9
    expect: {verdict: pass, values: {permissible_speed_knots: 10, overload_speed_knots: null}}

  - name: a steeper side gains nothing from breaking it
    vessel: shoulder
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 9.9
      "ice.bow_sections[0].strength_curve": [{height_m: 1.2, pressure_mpa: 2}]
      ice.properties.flexural_strength_kpa: 200
      "ice.conditions[0].thickness_m": 0.8
      "ice.conditions[0].speed_knots": 9
    expect: {verdict: review, values: {permissible_speed_knots: 5.8, overload_speed_knots: null}}

  - name: thick ice that breaks first lifts the speed above the 5 knots that the strength allows
    vessel: shoulder
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 30
      "ice.bow_sections[0].load_table":
        thicknesses_m: [1.8, 1.9, 2]
        speeds_knots: [2, 6, 10]
        pressure_mpa: [[1.4, 2.2, 3], [1.4, 2.2, 3], [1.4, 2.2, 3]]
        height_m: [[1, 1, 1], [1, 1, 1], [1, 1, 1]]
        force_mn: [[10.5, 10.5, 10.5], [10.5, 10.5, 10.5], [10.5, 10.5, 10.5]]
      "ice.bow_sections[0].strength_curve": [{height_m: 1, pressure_mpa: 2.01}]
      ice.conditions: [{name: Ice, kind: level, thickness_m: 2, speed_knots: 3}]
    expect: {verdict: pass, values: {permissible_speed_knots: [5.9883, 0.0001], overload_speed_knots: null}}

  - name: thin ice that breaks first lifts it above 2.5 knots, but not to the top of the plan
    vessel: shoulder
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 30
      "ice.bow_sections[0].load_table":
        thicknesses_m: [0.3, 0.35, 0.4]
        speeds_knots: [2, 6, 10]
        pressure_mpa: [[1.4, 2.2, 3], [1.4, 2.2, 3], [1.4, 2.2, 3]]
        height_m: [[1, 1, 1], [1, 1, 1], [1, 1, 1]]
        force_mn: [[0.5, 0.5, 0.5], [0.5, 0.5, 0.5], [0.5, 0.5, 0.5]]
      "ice.bow_sections[0].strength_curve": [{height_m: 1, pressure_mpa: 1.51}]
      ice.conditions: [{name: Ice, kind: level, thickness_m: 0.4, speed_knots: 3}]
    expect: {verdict: pass, values: {permissible_speed_knots: [3.7120, 0.0001], overload_speed_knots: null}}

  - name: one quoted strength clears no speed in 1.3 m
    vessel: shoulder
    change:
      "ice.bow_sections[0].strength_curve": [{height_m: 1.2, pressure_mpa: 2}]
      ice.conditions:
        - {name: thin, kind: level, thickness_m: 1, speed_knots: 5.8}
        - {name: thick, kind: level, thickness_m: 1.3, speed_knots: 2}
    expect:
      - {subject: thin, verdict: pass, values: {permissible_speed_knots: 5.8, overload_speed_knots: null}}
      - {subject: thick, verdict: review, values: {permissible_speed_knots: 0, overload_speed_knots: null}}

  - name: the class's thickness bounds a load table too
    vessel: shoulder
    change:
      ice_class: IA
      ice.conditions:
        - {name: on, kind: level, thickness_m: 0.8, speed_knots: 4}
        - {name: above, kind: level, thickness_m: 0.81, speed_knots: 4}
    expect:
      - {subject: on, verdict: pass, values: {permissible_speed_knots: 10, class_thickness_m: 0.8}}
      - {subject: above, verdict: review, values: {permissible_speed_knots: 0}, says: meant for at most 0.8 m}

  - name: broken ice is read from the table as a sheet, and cannot fail
    vessel: shoulder
    change: {ice.conditions: [{name: Ice, kind: broken, thickness_m: 2.5, speed_knots: 6}]}
    expect: {verdict: review, values: {permissible_speed_knots: 2.9, overload_speed_knots: null}, says: overstates}

  - name: the two routes mix in one bow
    vessel: shoulder
    change:
      ice_class: PC1
      hull.displacement_t: 18000
      "ice.bow_sections[1]": {name: stem, x_over_l: 0.03, waterline_angle_deg: 32, normal_frame_angle_deg: 48,
                              frame_spacing_m: 0.4, framing: transverse}
      "ice.conditions[0].thickness_m": 2.5
    expect: {verdict: fail, values: {permissible_speed_knots: 2.9, overload_speed_knots: 3.4, governing_section: S3}}

  - name: every absent part of a load table and its curve is named
    vessel: shoulder
    change:
      "ice.bow_sections[0].load_table": {speeds_knots: [2, 6, 10]}
      "ice.bow_sections[0].strength_curve": [{height_m: 1}]
    expect:
      verdict: incomplete
      missing:
        - "ice.bow_sections[0].load_table.force_mn"
        - "ice.bow_sections[0].load_table.height_m"
        - "ice.bow_sections[0].load_table.pressure_mpa"
        - "ice.bow_sections[0].load_table.thicknesses_m"
        - "ice.bow_sections[0].strength_curve[0].pressure_mpa"

as_of: 2026-06-01

examples:
  - name: broken ice with no floe size is a sheet that cannot fail
    change:
      ice.properties.flexural_strength_kpa: 2500
      ice.conditions: [{name: Ice, kind: broken, thickness_m: 0.8, speed_knots: 6}]
    expect:
      verdict: review
      values: {permissible_speed_knots: 0, overload_speed_knots: null}
      says: [giving floe_size_m, "Assumed concentration: 10 tenths"]

  - name: a floe gives way in ice of up to 6 tenths
    change:
      ice.properties.flexural_strength_kpa: 3000
      ice.conditions:
        - {name: open, kind: broken, thickness_m: 0.7, speed_knots: 1, floe_size_m: 15, concentration_tenths: 6}
        - {name: close, kind: broken, thickness_m: 0.7, speed_knots: 1, floe_size_m: 15, concentration_tenths: 7}
        - {name: fast, kind: broken, thickness_m: 0.7, speed_knots: 10.5, floe_size_m: 60, concentration_tenths: 7}
    expect:
      - {subject: open, verdict: pass, values: {permissible_speed_knots: [5.3165, 0.0001], overload_speed_knots: null}}
      - {subject: close, verdict: review, values: {permissible_speed_knots: 0, overload_speed_knots: null}}
      - {subject: fast, verdict: fail, values: {permissible_speed_knots: 0, overload_speed_knots: [6.0579, 0.0001]}}

  - name: floes of up to 20 m in open ice lift the ceiling on speed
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
        - {name: small, kind: broken, thickness_m: 0.8, speed_knots: 4, floe_size_m: 20, concentration_tenths: 6}
        - {name: larger, kind: broken, thickness_m: 0.8, speed_knots: 4, floe_size_m: 20.1, concentration_tenths: 6}
    expect:
      - {subject: small, verdict: pass, values: {permissible_speed_knots: 11, overload_speed_knots: null}}
      - {subject: larger, verdict: review, values: {permissible_speed_knots: 3, overload_speed_knots: null}}

  - name: brash is blocks of 5 m, and cannot fail
    change:
      ice.conditions:
        - {name: slow, kind: brash_channel, thickness_m: 1, speed_knots: 5}
        - {name: fast, kind: brash_channel, thickness_m: 1, speed_knots: 11.1}
        - {name: thicker, kind: brash_channel, thickness_m: 1.01, speed_knots: 5}
    expect:
      - subject: slow
        verdict: pass
        values: {permissible_speed_knots: 11, overload_speed_knots: null}
        says: [frozen edge, "Assumed size of the blocks: 5 m"]
      - {subject: fast, verdict: review, values: {permissible_speed_knots: 11, overload_speed_knots: null}}
      - {subject: thicker, verdict: review, values: {permissible_speed_knots: 0, overload_speed_knots: null}}

  - name: a Finnish-Swedish class makes 5 knots in its channel, with blocks of up to 5 m
    change:
      ice_class: IC
      hull.displacement_t: 3000
      ice.propulsion.power_kw: 1000
      ice.properties.crushing_pressure_mpa: 4
      ice.conditions:
        - {name: design, kind: brash_channel, thickness_m: 0.6, speed_knots: 5}
        - {name: larger, kind: brash_channel, thickness_m: 0.6, speed_knots: 5, floe_size_m: 5.1}
    expect:
      - {subject: design, verdict: pass, values: {permissible_speed_knots: 5, overload_speed_knots: null}}
      - subject: larger
        verdict: review
        values: {permissible_speed_knots: [2.2933, 0.0001], overload_speed_knots: null}

  - name: plating just over the class's 11.32 mm keeps the 5 knots
    change:
      ice_class: IC
      hull.displacement_t: 3000
      ice.propulsion.power_kw: 1000
      ice.properties.crushing_pressure_mpa: 4
      "ice.bow_sections[0].plate_net_thickness_mm": 11.4
      "ice.bow_sections[0].yield_stress_mpa": 355
      ice.conditions: [{name: Ice, kind: brash_channel, thickness_m: 0.6, speed_knots: 5}]
    expect: {verdict: pass, values: {permissible_speed_knots: 5, overload_speed_knots: null}}

  - name: plating just under it loses them
    change:
      ice_class: IC
      hull.displacement_t: 3000
      ice.propulsion.power_kw: 1000
      ice.properties.crushing_pressure_mpa: 4
      "ice.bow_sections[0].plate_net_thickness_mm": 11.3
      "ice.bow_sections[0].yield_stress_mpa": 355
      ice.conditions: [{name: Ice, kind: brash_channel, thickness_m: 0.6, speed_knots: 5}]
    expect: {verdict: review, values: {permissible_speed_knots: [3.071, 0.0001], overload_speed_knots: null}}

  - name: IB is meant for a channel of 0.8 m
    change: {ice_class: IB, ice.conditions: [{name: Ice, kind: brash_channel, thickness_m: 0.8, speed_knots: 5}]}
    expect: {verdict: pass, values: {permissible_speed_knots: 11, class_thickness_m: 0.8}}

  - name: a class whose level ice is thicker than the channel keeps that figure
    change: {ice_class: PC4, ice.conditions: [{name: Ice, kind: brash_channel, thickness_m: 2, speed_knots: 5}]}
    expect: {verdict: pass, values: {permissible_speed_knots: 11, class_thickness_m: 2}}

  - name: a ship with no class has the same 0.15 m in a channel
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
      ice_class: none
      ice.conditions: [{name: Ice, kind: brash_channel, thickness_m: 0.15, speed_knots: 5}]
    expect: {verdict: pass, values: {permissible_speed_knots: 11, class_thickness_m: 0.15}}

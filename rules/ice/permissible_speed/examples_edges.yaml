# Illustrative ships with one bow section each, so that none can pass.
as_of: 2026-06-01

examples:
  - name: a slightly larger floe takes the speed just below the ceiling
    vessel:
      ice_class: IA
      hull: {displacement_t: 20000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 6, normal_frame_angle_deg: 5, frame_spacing_m: 0.4,
             framing: transverse}
        conditions:
          - {name: smaller, kind: broken, thickness_m: 0.5, speed_knots: 3, concentration_tenths: 5, floe_size_m: 84}
          - {name: larger, kind: broken, thickness_m: 0.5, speed_knots: 3, concentration_tenths: 5, floe_size_m: 92}
    expect:
      - {subject: smaller, verdict: review, values: {permissible_speed_knots: [11.0000, 0.0001]}}
      - {subject: larger, verdict: review, values: {permissible_speed_knots: [10.4809, 0.0001]}}

  - name: a side of just over 10° is a sloping one
    vessel:
      ice_class: PC6
      hull: {displacement_t: 60000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 25, normal_frame_angle_deg: 10.5, frame_spacing_m: 0.4,
             framing: transverse}
        conditions:
          - {name: Level, kind: level, thickness_m: 1.2, speed_knots: 1, season: summer_autumn}
    expect:
      - {subject: Level, verdict: review, values: {permissible_speed_knots: [2.8101, 0.0001]}}

  - name: a side of just under 10° never bends the ice
    vessel:
      ice_class: IA
      hull: {displacement_t: 20000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 25, normal_frame_angle_deg: 9.5, frame_spacing_m: 0.4,
             framing: transverse}
        conditions:
          - {name: thin, kind: level, thickness_m: 0.33, speed_knots: 1}
          - {name: thicker, kind: level, thickness_m: 0.45, speed_knots: 1}
    expect:
      - {subject: thin, verdict: review, values: {permissible_speed_knots: [11.0000, 0.0001]}}
      - {subject: thicker, verdict: review, values: {permissible_speed_knots: [2.3932, 0.0001]}}

  - name: a side of exactly 10° bends the ice
    vessel:
      ice_class: IA
      hull: {displacement_t: 20000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 25, normal_frame_angle_deg: 10, frame_spacing_m: 0.4,
             framing: transverse}
        conditions:
          - {name: thin, kind: level, thickness_m: 0.33, speed_knots: 1}
          - {name: thicker, kind: level, thickness_m: 0.45, speed_knots: 1}
    expect:
      - {subject: thin, verdict: review, values: {permissible_speed_knots: [11.0000, 0.0001]}}
      - subject: thicker
        verdict: review
        values: {permissible_speed_knots: [7.7850, 0.0001], overload_speed_knots: null}

  - name: so it is never shown overloaded by ice that breaks first
    vessel:
      ice_class: IA
      hull: {displacement_t: 60000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 40, normal_frame_angle_deg: 10, frame_spacing_m: 0.4,
             framing: transverse}
        conditions:
          - {name: Level, kind: level, thickness_m: 0.8, speed_knots: 11}
    expect: {verdict: review, values: {overload_speed_knots: null}}

  - name: the class's plating between longitudinals is worked with a load 1.7 spacings long
    vessel:
      ice_class: IA
      hull: {displacement_t: 20000}
      ice:
        propulsion: {power_kw: 8000}
        bow_sections:
          - {name: Side, x_over_l: 0.1, waterline_angle_deg: 25, normal_frame_angle_deg: 20, frame_spacing_m: 0.6,
             framing: longitudinal, frame_span_m: 2.4}
        conditions:
          - {name: Floes, kind: broken, thickness_m: 0.8, speed_knots: 1, concentration_tenths: 5, floe_size_m: 10}
    expect:
      - {subject: Floes, verdict: review, values: {permissible_speed_knots: [6.3308, 0.0001]}}

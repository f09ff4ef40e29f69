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

examples:
  - name: the ship takes the least of its sections
    change:
      "ice.bow_sections[1]": {name: fore, x_over_l: 0.04, waterline_angle_deg: 32, normal_frame_angle_deg: 48,
                              plate_net_thickness_mm: 22, frame_spacing_m: 0.4, framing: transverse,
                              yield_stress_mpa: 355, frames_match_plating: true}
    expect:
      - subject: shoulder
        verdict: info
        values: {route: estimate, top_speed_knots: 11, shape_coefficient: [0.3513, 0.0001],
                 aspect_ratio: [2.7946, 0.0001], corner_force_mn: [8.8014, 0.0001],
                 corner_pressure_mpa: [3.7661, 0.0001], corner_height_m: [0.9145, 0.0001],
                 corner_speed_knots: [4.6689, 0.0001], corner_thickness_m: [2.3442, 0.0001],
                 safe_speed_knots: [4.6689, 0.0001], safe_thickness_m: 1.3}
        says: [permanent set, frames are not checked]
      - subject: fore
        verdict: info
        values: {safe_speed_knots: [5.8149, 0.0001], safe_thickness_m: 2.55, corner_speed_knots: [5.8149, 0.0001],
                 corner_thickness_m: [4.1049, 0.0001]}
        says: [permanent set, frames are not checked]
      - subject: null
        verdict: info
        values: {top_speed_knots: 11, corner_speed_knots: [4.6689, 0.0001], corner_thickness_m: [2.3442, 0.0001],
                 safe_speed_knots: [4.6689, 0.0001], safe_thickness_m: 1.3}
        says: [permanent set, frames are not checked]

  - name: plating of exactly the PC4 thickness returns that class's design load, and its 2.51 m/s
    change:
      hull.displacement_t: 12000
      ice.properties: {flexural_strength_kpa: 1100, crushing_pressure_mpa: 2.46}
      ice.bow_sections:
        - {name: B, x_over_l: 0.1, waterline_angle_deg: 24, normal_frame_angle_deg: 36, plate_net_thickness_mm: 24.136,
           frame_spacing_m: 0.5, framing: transverse, yield_stress_mpa: 355}
    expect:
      - subject: B
        verdict: info
        values: {corner_force_mn: [8.415, 0.084], corner_pressure_mpa: [5.02, 0.05], corner_height_m: [0.618, 0.006],
                 corner_speed_knots: [4.879, 0.073]}
      - {subject: null, verdict: info}

  - name: longitudinally framed PC6 plating returns that class's design load, and its 1.77 m/s
    change:
      hull.displacement_t: 20000
      ice.properties: {flexural_strength_kpa: 700, crushing_pressure_mpa: 1.5}
      ice.bow_sections:
        - {name: B, x_over_l: 0.12, waterline_angle_deg: 22, normal_frame_angle_deg: 30, plate_net_thickness_mm: 36.801,
           frame_spacing_m: 0.7, framing: longitudinal, yield_stress_mpa: 315, frame_span_m: 2.4}
    expect:
      - subject: B
        verdict: info
        values: {corner_force_mn: [6.321, 0.063], corner_pressure_mpa: [3.048, 0.03], corner_height_m: [0.746, 0.007],
                 corner_speed_knots: [3.441, 0.052]}
      - {subject: null, verdict: info}

  - name: a small ship counts as 5000 t, and thin plating takes a patch under half the spacing
    change:
      hull.displacement_t: 3200
      "ice.bow_sections[0].plate_net_thickness_mm": 10
      "ice.bow_sections[0].frame_spacing_m": 0.7
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: [0.4533, 0.0001], safe_thickness_m: 0.12, corner_force_mn: [0.1959, 0.0001],
                 corner_height_m: [0.2073, 0.0001]}
      - {subject: null, verdict: info}

  - name: plating that carries 11 knots does so in any ice
    change: {"ice.bow_sections[0].plate_net_thickness_mm": 30}
    expect:
      - {subject: shoulder, verdict: info, values: {safe_speed_knots: 11, safe_thickness_m: 10}}
      - {subject: null, verdict: info, values: {safe_speed_knots: 11, safe_thickness_m: 10}}

  - name: plating too thin for 11 knots in any ice has a safe thickness of 0
    change: {"ice.bow_sections[0].plate_net_thickness_mm": 3, "ice.bow_sections[0].frame_spacing_m": 1.5}
    expect:
      - subject: shoulder
        verdict: info
        values: {safe_speed_knots: [0.0041, 0.0001], safe_thickness_m: 0}
        says: There is no ice
      - subject: null
        verdict: info
        values: {safe_speed_knots: [0.0041, 0.0001], safe_thickness_m: 0}
        says: There is no ice

  - name: a vertical side is outside the estimate, and so is the ship
    change:
      "ice.bow_sections[0].normal_frame_angle_deg": 0
      "ice.bow_sections[1]": {name: fore, x_over_l: 0.04, waterline_angle_deg: 32, normal_frame_angle_deg: 48,
                              plate_net_thickness_mm: 22, frame_spacing_m: 0.4, framing: transverse,
                              yield_stress_mpa: 355, frames_match_plating: true}
    expect:
      - subject: shoulder
        verdict: review
        values: {safe_speed_knots: 0, safe_thickness_m: 0, corner_speed_knots: null, corner_thickness_m: null}
        says: load table
      - {subject: fore, verdict: info}
      - subject: null
        verdict: review
        values: {safe_speed_knots: 0, safe_thickness_m: 0, corner_speed_knots: null, corner_thickness_m: null}
        says: load table

  - name: one absent input leaves a single finding
    change: {ice.properties.crushing_pressure_mpa: null}
    expect:
      verdict: incomplete
      missing: [ice.properties.crushing_pressure_mpa]
      says: Choose the crushing pressure for the ice

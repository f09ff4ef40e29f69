as_of: 2026-06-01

examples:
  - name: a bracketed tee
    vessel: framed
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [1.3928, 0.0001], governing_member: frame, safe_thickness_m: 0.5}
      - {subject: null, verdict: info}

  - name: a tee without brackets, simply supported at one end
    vessel: framed
    change: {"ice.bow_sections[0].frame.end_brackets": false, "ice.bow_sections[0].frame.one_simple_support": true}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [0.9494, 0.0001], governing_member: frame, safe_thickness_m: 0.42}
      - {subject: null, verdict: info}

  - name: load-distributing stringers lower the peak pressure
    vessel: framed
    change: {"ice.bow_sections[0].frame.load_distributing_stringers": true}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [1.8242, 0.0001], governing_member: frame, safe_thickness_m: 0.57}
      - {subject: null, verdict: info}

  - name: a short frame gives way in shear
    vessel: framed
    change: {"ice.bow_sections[0].frame_span_m": 0.5}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [4.2321, 0.0001], governing_member: frame, safe_thickness_m: 1}
      - {subject: null, verdict: info}

  - name: a flat bar has no flange
    vessel: framed
    change: {"ice.bow_sections[0].frame.profile": flat_bar, "ice.bow_sections[0].frame.web_thickness_mm": 16}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [0.8283, 0.0001], governing_member: frame, safe_thickness_m: 0.39}
      - {subject: null, verdict: info}

  - name: a slanted angle, with more corrosion
    vessel: framed
    change:
      "ice.bow_sections[0].frame.profile": angle
      "ice.bow_sections[0].frame.web_angle_deg": 60
      "ice.bow_sections[0].frame.corrosion_deduction_mm": 2
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [0.9133, 0.0001], governing_member: frame, safe_thickness_m: 0.41}
      - {subject: null, verdict: info}

  - name: a web at 75° counts as square
    vessel: framed
    change: {"ice.bow_sections[0].frame.profile": bulb, "ice.bow_sections[0].frame.web_angle_deg": 75}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [1.3928, 0.0001], governing_member: frame, safe_thickness_m: 0.5}
      - {subject: null, verdict: info}

  - name: a frame with more area than its plating
    vessel: framed
    change: {"ice.bow_sections[0].frame_spacing_m": 0.2, "ice.bow_sections[0].plate_net_thickness_mm": 16}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [3.6617, 0.0001], governing_member: frame, safe_thickness_m: 0.79}
      - {subject: null, verdict: info}

  - name: a longitudinal under a low patch
    vessel: framed
    change: {"ice.bow_sections[0].framing": longitudinal, "ice.bow_sections[0].frame_spacing_m": 0.7}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [0.2607, 0.0001], governing_member: frame, safe_thickness_m: 0.23}
      - {subject: null, verdict: info}

  - name: a longitudinal under a patch of over twice its spacing
    vessel: framed
    change:
      "ice.bow_sections[0].framing": longitudinal
      "ice.bow_sections[0].frame_spacing_m": 0.2
      "ice.bow_sections[0].frame_span_m": 1.5
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [4.7577, 0.0001], governing_member: frame, safe_thickness_m: 1}
      - {subject: null, verdict: info}

  - name: no frame lifts the load above 1.5 times the class's
    vessel: framed
    change: {ice_class: IC, "ice.bow_sections[0].frame.web_height_mm": 300}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [2.2965, 0.0001], governing_member: class_load, safe_thickness_m: 0.15}
      - {subject: null, verdict: info}

  - name: a frame needs no class load
    vessel: framed
    change: {"ice.bow_sections[0].normal_frame_angle_deg": 5}
    expect:
      - subject: shoulder
        verdict: info
        values: {corner_force_mn: [0.9592, 0.0001], governing_member: frame, safe_thickness_m: 0.48,
                 class_frame_load_mn_m: null}
      - {subject: null, verdict: info}

  - name: a web thin enough to buckle is outside the estimate
    vessel: framed
    change: {"ice.bow_sections[0].frame.web_height_mm": 520}
    expect:
      - {subject: shoulder, verdict: review, values: {safe_speed_knots: 0, safe_thickness_m: 0}, says: buckle}
      - {subject: null, verdict: review}

  - name: a frame whose neutral axis lies in the flange is outside the estimate
    vessel: framed
    change:
      "ice.bow_sections[0].frame.web_height_mm": 100
      "ice.bow_sections[0].frame.flange_width_mm": 400
      "ice.bow_sections[0].frame.flange_thickness_mm": 40
    expect:
      - {subject: shoulder, verdict: review, values: {safe_speed_knots: 0, safe_thickness_m: 0}}
      - {subject: null, verdict: review}

as_of: 2026-06-01

examples:
  - name: the load and the ice of IC
    change: {ice_class: IC}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.2014, 0.0001], corner_speed_knots: [0.6936, 0.0001],
                 corner_thickness_m: [0.5623, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 0.4}}

  - name: the load and the ice of IB
    change: {ice_class: IB}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.3653, 0.0001], corner_speed_knots: [0.817, 0.0001],
                 corner_thickness_m: [0.6244, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 0.6}}

  - name: the load and the ice of IA Super
    change: {ice_class: IA Super}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.9114, 0.0001], corner_speed_knots: [1.1312, 0.0001],
                 corner_thickness_m: [0.7593, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 1}}

  - name: the load and the ice of Arc5
    change: {ice_class: Arc5}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.9114, 0.0001], corner_speed_knots: [1.1312, 0.0001],
                 corner_thickness_m: [0.7593, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 0.8}, says: ice.polaris_class}

  - name: the load and the ice of Icebreaker6
    change: {ice_class: Icebreaker6}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [1.9114, 0.0001], corner_speed_knots: [0.904, 0.0001],
                 corner_thickness_m: [0.5796, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 1.5}}

  - name: the load and the ice of Icebreaker7
    change: {ice_class: Icebreaker7}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [3.184, 0.0001], corner_speed_knots: [1.6795, 0.0001],
                 corner_thickness_m: [0.8527, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 2}}

  - name: the load and the ice of Icebreaker8
    change: {ice_class: Icebreaker8}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [3.184, 0.0001], corner_speed_knots: [0.9055, 0.0001],
                 corner_thickness_m: [0.5818, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 3}}

  - name: the load and the ice of Icebreaker9
    change: {ice_class: Icebreaker9}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [3.184, 0.0001], corner_speed_knots: [0.6431, 0.0001],
                 corner_thickness_m: [0.4804, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 4}}

  - name: the load and the ice of PC7
    change: {ice_class: PC7}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [2.5345, 0.0001], corner_speed_knots: [2.8453, 0.0001],
                 corner_thickness_m: [1.3877, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 0.7}}

  - name: the load and the ice of PC6
    change: {ice_class: PC6}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [3.184, 0.0001], corner_speed_knots: [3.4285, 0.0001],
                 corner_thickness_m: [1.5439, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 1}}

  - name: the load and the ice of PC5
    change: {ice_class: PC5}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [4.1673, 0.0001], corner_speed_knots: [3.8734, 0.0001],
                 corner_thickness_m: [1.4708, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 1.2}}

  - name: the load and the ice of PC4
    change: {ice_class: PC4}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [5.6703, 0.0001], corner_speed_knots: [4.89, 0.0001],
                 corner_thickness_m: [1.6898, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 2}}

  - name: the load and the ice of PC3
    change: {ice_class: PC3}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [7.3258, 0.0001], corner_speed_knots: [5.8463, 0.0001],
                 corner_thickness_m: [1.8774, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 2.5}}

  - name: the load and the ice of PC2
    change: {ice_class: PC2}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [11.297, 0.0001], corner_speed_knots: [7.7772, 0.0001],
                 corner_thickness_m: [2.3042, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 3}}

  - name: the load and the ice of PC1
    change: {ice_class: PC1}
    expect:
      - subject: shoulder
        verdict: info
        values: {class_frame_load_mn_m: [18.4998, 0.0001], corner_speed_knots: [11.0645, 0.0001],
                 corner_thickness_m: [2.9674, 0.0001]}
      - {subject: null, verdict: info, values: {class_thickness_m: 4}}

  - name: the load that bounds declared frames of Arc5
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: Arc5
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [3.184, 0.0001]}}
      - {subject: null, verdict: info}

  - name: the load that bounds declared frames of Arc6
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: Arc6
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [4.1673, 0.0001]}}
      - {subject: null, verdict: info}

  - name: the load that bounds declared frames of Arc7
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: Arc7
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [5.6703, 0.0001]}}
      - {subject: null, verdict: info}

  - name: the load that bounds declared frames of Arc8
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: Arc8
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [11.297, 0.0001]}}
      - {subject: null, verdict: info}

  - name: the load that bounds declared frames of Arc9
    change:
      "ice.bow_sections[0].plate_net_thickness_mm": 24
      "ice.bow_sections[0].yield_stress_mpa": 355
      "ice.bow_sections[0].frames_match_plating": true
      ice_class: Arc9
    expect:
      - {subject: shoulder, verdict: info, values: {class_frame_load_mn_m: [18.4998, 0.0001]}}
      - {subject: null, verdict: info}

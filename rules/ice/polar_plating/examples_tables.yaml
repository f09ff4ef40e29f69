# The ships are invented. The figures were worked from the text of the rules by a separate program.
# The ship is so large that the flexural failure factor and the displacement factor of every class count.
as_of: 2026-06-01
vessels:
  every_area:
    ice_class: PC6
    dates: {contract: 2023-01-01}
    hull: {displacement_t: 400000}
    machinery: {azimuth_propulsion: false}
    ice:
      hull_form: {bulbous_bow: false, stem_angle_deg: 30}
      polar_hull:
        operates_astern: false
        sub_regions:
          - {name: Part 1, x_over_l: 0.025, waterline_angle_deg: 60, normal_frame_angle_deg: 60}
          - {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 55, normal_frame_angle_deg: 60}
          - {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 50, normal_frame_angle_deg: 55}
          - {name: Part 4, x_over_l: 0.175, waterline_angle_deg: 45, normal_frame_angle_deg: 50}
        plates:
          - {name: bow, area: bow, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4, yield_stress_mpa: 355,
             thickness_mm: 70, protected: true}
          - {name: bow_intermediate_icebelt, area: bow_intermediate_icebelt, framing: transverse, frame_spacing_m: 0.4,
             frame_span_m: 2.4, yield_stress_mpa: 355, thickness_mm: 70, protected: false}
          - {name: bow_intermediate_lower, area: bow_intermediate_lower, framing: transverse, frame_spacing_m: 0.4,
             frame_span_m: 2.4, yield_stress_mpa: 355, thickness_mm: 70, protected: true}
          - {name: bow_intermediate_bottom, area: bow_intermediate_bottom, framing: transverse, frame_spacing_m: 0.4,
             frame_span_m: 2.4, yield_stress_mpa: 355, thickness_mm: 70, protected: false}
          - {name: midbody_icebelt, area: midbody_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: true}
          - {name: midbody_lower, area: midbody_lower, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: false}
          - {name: midbody_bottom, area: midbody_bottom, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: true}
          - {name: stern_icebelt, area: stern_icebelt, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: false}
          - {name: stern_lower, area: stern_lower, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: true}
          - {name: stern_bottom, area: stern_bottom, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 70, protected: false}
examples:
  - name: the factors and allowances of PC1
    vessel: every_area
    change: {ice_class: PC1}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [49.302, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.9,
         required_thickness_mm: [56.7566, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.7,
         required_thickness_mm: [46.3812, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.55,
         required_thickness_mm: [42.8965, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.7, required_thickness_mm: [46.3812, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.5, required_thickness_mm: [41.0864, 0.0001]}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [30.727, 0.0001]}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.75, required_thickness_mm: [50.4213, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45, required_thickness_mm: [37.1832, 0.0001]}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.35, required_thickness_mm: [35.0287, 0.0001]}}
  - name: the factors of PC1 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC1, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.9}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.7}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.7}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.5}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.3}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.95}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.55}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.35}}
  - name: the factors and allowances of PC2
    vessel: every_area
    change: {ice_class: PC2}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [41.6658, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85,
         required_thickness_mm: [46.2129, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65,
         required_thickness_mm: [36.7907, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.5,
         required_thickness_mm: [34.0749, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.65, required_thickness_mm: [36.7907, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.45, required_thickness_mm: [32.5316, 0.0001]}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [25.2959, 0.0001]}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.7, required_thickness_mm: [40.5851, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.4, required_thickness_mm: [28.8998, 0.0001]}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [27.2959, 0.0001]}}
  - name: the factors of PC2 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC2, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.5}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.65}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.3}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.9}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.5}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}
  - name: the factors and allowances of PC3
    vessel: every_area
    change: {ice_class: PC3}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [33.1136, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85,
         required_thickness_mm: [39.3148, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65,
         required_thickness_mm: [30.7584, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45,
         required_thickness_mm: [27.5125, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55, required_thickness_mm: [28.494, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4, required_thickness_mm: [26.1678, 0.0001]}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [19.5251, 0.0001]}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.65, required_thickness_mm: [33.2584, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.35, required_thickness_mm: [22.736, 0.0001]}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [23.1978, 0.0001]}}
  - name: the factors of PC3 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC3, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.8}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}
  - name: the factors and allowances of PC4
    vessel: every_area
    change: {ice_class: PC4}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [28.1153, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.8,
         required_thickness_mm: [33.0195, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.6,
         required_thickness_mm: [26.2656, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.4,
         required_thickness_mm: [22.8128, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55, required_thickness_mm: [25.2326, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.35, required_thickness_mm: [21.5332, 0.0001]}}
      - {subject: midbody_bottom, verdict: not_applicable}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.6, required_thickness_mm: [28.2656, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [19.1584, 0.0001]}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [18.6634, 0.0001]}}
  - name: the factors of PC4 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC4, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.8}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}
  - name: the factors and allowances of PC5
    vessel: every_area
    change: {ice_class: PC5}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [24.7249, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.8,
         required_thickness_mm: [29.5305, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.55,
         required_thickness_mm: [22.3396, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.35,
         required_thickness_mm: [19.2254, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.5, required_thickness_mm: [21.393, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.3, required_thickness_mm: [18.0218, 0.0001]}}
      - {subject: midbody_bottom, verdict: not_applicable}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.5, required_thickness_mm: [23.393, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [15.7129, 0.0001]}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.15, required_thickness_mm: [13.622, 0.0001]}}
  - name: the factors of PC5 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC5, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 0.85}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.8}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}
  - name: the factors and allowances of PC6
    vessel: every_area
    change: {ice_class: PC6}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [20.4524, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 1,
         required_thickness_mm: [22.4524, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.55,
         required_thickness_mm: [19.5982, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.3,
         required_thickness_mm: [15.4971, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.45, required_thickness_mm: [17.9181, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [14.3647, 0.0001]}}
      - {subject: midbody_bottom, verdict: not_applicable}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.4, required_thickness_mm: [18.0078, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [13.8647, 0.0001]}}
      - {subject: stern_bottom, verdict: not_applicable}
  - name: the factors of PC6 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC6, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.8}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}
  - name: the factors and allowances of PC7
    vessel: every_area
    change: {ice_class: PC7}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1, required_thickness_mm: [18.665, 0.0001]}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 1,
         required_thickness_mm: [20.665, 0.0001]}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.5,
         required_thickness_mm: [17.2346, 0.0001]}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.25,
         required_thickness_mm: [13.2725, 0.0001]}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.45, required_thickness_mm: [16.4528, 0.0001]}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [13.2725, 0.0001]}}
      - {subject: midbody_bottom, verdict: not_applicable}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.35, required_thickness_mm: [15.7462, 0.0001]}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.25, required_thickness_mm: [12.7725, 0.0001]}}
      - {subject: stern_bottom, verdict: not_applicable}
  - name: the factors of PC7 with the notation Icebreaker
    vessel: every_area
    change: {ice_class: PC7, ice.polar_hull.icebreaker: true}
    expect:
      - {subject: bow, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_icebelt, verdict: pass, values: {area_factor: 1}}
      - {subject: bow_intermediate_lower, verdict: pass, values: {area_factor: 0.65}}
      - {subject: bow_intermediate_bottom, verdict: pass, values: {area_factor: 0.45}}
      - {subject: midbody_icebelt, verdict: pass, values: {area_factor: 0.55}}
      - {subject: midbody_lower, verdict: pass, values: {area_factor: 0.4}}
      - {subject: midbody_bottom, verdict: pass, values: {area_factor: 0.25}}
      - {subject: stern_icebelt, verdict: pass, values: {area_factor: 0.8}}
      - {subject: stern_lower, verdict: pass, values: {area_factor: 0.45}}
      - {subject: stern_bottom, verdict: pass, values: {area_factor: 0.3}}

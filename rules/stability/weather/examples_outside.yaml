# Figures from an approved booklet and from an independent program.
as_of: 2026-06-01
examples:
  - name: "Sofia with homogeneous cargo, on departure"
    origin: published
    source: >-
      Approved stability documents of the general cargo ship Sofia (IMO 9245263), as listed in case 1 of the test set of
      the SSS loading program. They give no windage lever, so 9.35 m is taken from that program at the summer draught
    vessel:
      ship_type: general_cargo
      hull: {length_bp_m: 130.5, length_wl_m: 134.25, breadth_m: 15.87, depth_m: 11.15}
      stability:
        loading_conditions:
          - name: "homogeneous cargo, departure"
            displacement_t: 14194.5
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            gz_m: [-0.0001, 0.0284, 0.0622, 0.1047, 0.1626, 0.2225, 0.2749, 0.3466, 0.4172, 0.4721, 0.5024, 0.4949]
            downflooding_deg: 45.65
            draught_m: 7.996
            kg_m: 6.605
            gm_m: 0.309
            deck_edge_deg: 25.91
            windage_area_m2: 872.728
            windage_lever_m: 9.35
    expect:
      verdict: pass
      values:
        roll_period: [20.608, 0.02]
        roll_angle: [16.13, 0.06]
        steady_heel: [5.171, 0.03]
        gust_heel: [7.47, 0.15]
        area_a: [0.0177, 0.0005]
        area_b: [0.1349, 0.0013]
        ratio_ba: [7.619, 0.23]
  - name: "Sofia with heavy cargo, on arrival"
    origin: published
    source: >-
      Approved stability documents of the general cargo ship Sofia (IMO 9245263), as listed in case 3 of the test set of
      the SSS loading program. They give no windage lever, so 9.35 m is taken from that program at the summer draught
    vessel:
      ship_type: general_cargo
      hull: {length_bp_m: 130.5, length_wl_m: 134.25, breadth_m: 15.87, depth_m: 11.15}
      stability:
        loading_conditions:
          - name: "heavy cargo, arrival"
            displacement_t: 13987
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            gz_m: [-0.0002, 0.1653, 0.3351, 0.5143, 0.7059, 0.905, 1.0778, 1.2769, 1.4706, 1.6378, 1.7668, 1.844]
            downflooding_deg: 49.01
            draught_m: 7.928
            kg_m: 4.99
            gm_m: 1.878
            deck_edge_deg: 22.75
            windage_area_m2: 883.842
            windage_lever_m: 9.35
    expect:
      verdict: pass
      values:
        roll_period: [8.367, 0.02]
        roll_angle: [23.397, 0.06]
        steady_heel: [0.932, 0.03]
        gust_heel: [1.393, 0.15]
        area_a: [0.1702, 0.0017]
        area_b: [0.7146, 0.0071]
        ratio_ba: [4.198, 0.13]
  - name: the DTMB 5415 hull
    origin: peer
    source: >-
      NavalToolbox 0.9.3, which also computed the GZ curve from the hull; the windage and any bilge keels are assumed
    vessel:
      ship_type: other
      hull: {length_wl_m: 142.38, breadth_m: 20.52}
      stability:
        keel_area_m2: 55
        loading_conditions:
          - name: DTMB 5415
            displacement_t: 8635
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.1637, 0.3246, 0.4867, 0.6521, 0.8237, 0.9713, 1.0499, 1.0592, 1.0088, 0.9107, 0.7754, 0.6128]
            downflooding_deg: 70
            draught_m: 6.219
            kg_m: 7.555
            gm_m: 1.9074
            block_coefficient: 0.4986
            deck_edge_deg: 25
            windage_area_m2: 1388.9
            windage_lever_m: 8
    expect:
      verdict: pass
      values:
        steady_heel: [2.01925, 0.01]
        roll_angle: [16.3, 0.05]
        area_a: [0.08492, 0.0002]
        area_b: [0.52655, 0.0002]
  - name: "a box of 80 × 14 × 9 m"
    origin: peer
    source: >-
      NavalToolbox 0.9.3, which also computed the GZ curve from the hull; the windage and any bilge keels are assumed
    vessel:
      ship_type: passenger
      hull: {length_wl_m: 80, breadth_m: 14}
      stability:
        loading_conditions:
          - name: box
            displacement_t: 5166
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.0343, 0.0757, 0.132, 0.2121, 0.3272, 0.4923, 0.698, 0.7751, 0.745, 0.6457, 0.4997, 0.3215]
            downflooding_deg: 70
            draught_m: 4.5
            kg_m: 5.5
            gm_m: 0.3796
            block_coefficient: 1
            deck_edge_deg: 32.7
            windage_area_m2: 1560
            windage_lever_m: 12
    expect:
      verdict: fail
      values:
        steady_heel: [18.38325, 0.01]
        roll_angle: [17.1, 0.05]
        area_a: [0.06271, 0.0002]
        area_b: [0.158, 0.0002]

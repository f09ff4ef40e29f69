# Figures from an approved booklet and from an independent program.
as_of: 2026-06-01
examples:
  - name: "Sofia with homogeneous cargo, on departure"
    origin: published
    source: >-
      Approved stability documents of the general cargo ship Sofia (IMO 9245263), as listed in case 1 of the test set of
      the SSS loading program
    vessel:
      ship_type: general_cargo
      hull: {length_bp_m: 130.5, length_wl_m: 134.25, breadth_m: 15.87, depth_m: 11.15}
      stability:
        loading_conditions:
          - name: "homogeneous cargo, departure"
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            gz_m: [-0.0001, 0.0284, 0.0622, 0.1047, 0.1626, 0.2225, 0.2749, 0.3466, 0.4172, 0.4721, 0.5024, 0.4949]
            downflooding_deg: 45.65
            gm_m: 0.309
    expect:
      verdict: pass
      values:
        area_30: [0.062, 0.0012]
        area_40: [0.123, 0.0012]
        area_30_40: [0.06, 0.0012]
        max_gz: [0.504, 0.002]
        max_gz_angle: [51.542, 0.25]
  - name: "Sofia with heavy cargo, on arrival"
    origin: published
    source: >-
      Approved stability documents of the general cargo ship Sofia (IMO 9245263), as listed in case 3 of the test set of
      the SSS loading program
    vessel:
      ship_type: general_cargo
      hull: {length_bp_m: 130.5, length_wl_m: 134.25, breadth_m: 15.87, depth_m: 11.15}
      stability:
        loading_conditions:
          - name: "heavy cargo, arrival"
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            gz_m: [-0.0002, 0.1653, 0.3351, 0.5143, 0.7059, 0.905, 1.0778, 1.2769, 1.4706, 1.6378, 1.7668, 1.844]
            downflooding_deg: 49.01
            gm_m: 1.878
    expect:
      verdict: pass
      values:
        area_30: [0.276, 0.0012]
        area_40: [0.499, 0.0012]
        area_30_40: [0.223, 0.0012]
        max_gz: [1.844, 0.002]
        max_gz_angle: [55, 0.25]
  - name: the DTMB 5415 hull
    origin: peer
    source: "NavalToolbox 0.9.3, which also computed the GZ curve from the hull"
    vessel:
      ship_type: other
      hull: {length_wl_m: 142.38, breadth_m: 20.52}
      stability:
        keel_area_m2: 55
        loading_conditions:
          - name: DTMB 5415
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.1637, 0.3246, 0.4867, 0.6521, 0.8237, 0.9713, 1.0499, 1.0592, 1.0088, 0.9107, 0.7754, 0.6128]
            downflooding_deg: 70
            gm_m: 1.9074
    expect:
      verdict: pass
      values:
        area_30: [0.25626, 0.0001]
        area_40: [0.43647, 0.0001]
        area_30_40: [0.18021, 0.0001]
        max_gz: [1.05916, 0.0001]
  - name: "a box of 80 × 14 × 9 m"
    origin: peer
    source: "NavalToolbox 0.9.3, which also computed the GZ curve from the hull"
    vessel:
      ship_type: passenger
      hull: {length_wl_m: 80, breadth_m: 14}
      stability:
        loading_conditions:
          - name: box
            heel_deg: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
            gz_m: [0, 0.0343, 0.0757, 0.132, 0.2121, 0.3272, 0.4923, 0.698, 0.7751, 0.745, 0.6457, 0.4997, 0.3215]
            downflooding_deg: 70
            gm_m: 0.3796
    expect:
      verdict: pass
      values:
        area_30: [0.08966, 0.0001]
        area_40: [0.20587, 0.0001]
        area_30_40: [0.11621, 0.0001]
        max_gz: [0.77511, 0.0001]

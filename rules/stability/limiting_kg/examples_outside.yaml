# Figures from an independent program.
as_of: 2026-06-01
examples:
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
    expect: {verdict: info, values: {limiting_kg: [9.036, 0.005], governing: stability.general}}

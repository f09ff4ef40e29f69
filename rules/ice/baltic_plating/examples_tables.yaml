# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  every_region:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}]}
    ice:
      baltic_hull:
        plates:
          - {name: bow, region: bow, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 315,
             thickness_mm: 19}
          - {name: midbody, region: midbody, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 315,
             thickness_mm: 19}
          - {name: stern, region: stern, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 315,
             thickness_mm: 19}
examples:
  - name: the loads of IA Super
    vessel: every_region
    change: {ice_class: IA Super}
    expect:
      - {subject: bow, verdict: fail, values: {c_d: [0.526985, 0.000001], c_p: 1, required_net_mm: [17.1076, 0.0001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 1,
         required_net_mm: [12.7606, 0.0001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.75,
         required_net_mm: [11.051, 0.0001]}}
  - name: the loads of IA
    vessel: every_region
    change: {ice_class: IA}
    expect:
      - {subject: bow, verdict: pass, values: {c_d: [0.526985, 0.000001], c_p: 1, required_net_mm: [16.4323, 0.0001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.85,
         required_net_mm: [11.3002, 0.0001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.65,
         required_net_mm: [9.88177, 0.00001]}}
  - name: the loads of IB
    vessel: every_region
    change: {ice_class: IB}
    expect:
      - {subject: bow, verdict: pass, values: {c_d: [0.526985, 0.000001], c_p: 1, required_net_mm: [15.6012, 0.0001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.7,
         required_net_mm: [9.73617, 0.00001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.45,
         required_net_mm: [7.8063, 0.00001]}}
  - name: the loads of IC
    vessel: every_region
    change: {ice_class: IC}
    expect:
      - {subject: bow, verdict: pass, values: {c_d: [0.526985, 0.000001], c_p: 1, required_net_mm: [15.0041, 0.0001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.5,
         required_net_mm: [7.91362, 0.00001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.293196, 0.000001], c_p: 0.25,
         required_net_mm: [5.59577, 0.00001]}}
  - name: k is just under 12
    vessel: every_region
    change: {hull.displacement_t: 14300, "machinery.main_engines[0].mcr_kw": 10000}
    expect:
      - {subject: bow, verdict: fail, values: {c_d: [0.588748, 0.000001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.309666, 0.000001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.309666, 0.000001]}}
  - name: k is exactly 12
    vessel: every_region
    change: {hull.displacement_t: 14400, "machinery.main_engines[0].mcr_kw": 10000}
    expect:
      - {subject: bow, verdict: fail, values: {c_d: 0.59}}
      - {subject: midbody, verdict: pass, values: {c_d: 0.31}}
      - {subject: stern, verdict: pass, values: {c_d: 0.31}}
  - name: k is just over 12
    vessel: every_region
    change: {hull.displacement_t: 14500, "machinery.main_engines[0].mcr_kw": 10000}
    expect:
      - {subject: bow, verdict: fail, values: {c_d: [0.59025, 0.000001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.310083, 0.000001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.310083, 0.000001]}}
  - name: k is well over 12
    vessel: every_region
    change: {hull.displacement_t: 60000, "machinery.main_engines[0].mcr_kw": 10000}
    expect:
      - {subject: bow, verdict: fail, values: {c_d: [0.664969, 0.000001]}}
      - {subject: midbody, verdict: pass, values: {c_d: [0.33499, 0.000001]}}
      - {subject: stern, verdict: pass, values: {c_d: [0.33499, 0.000001]}}

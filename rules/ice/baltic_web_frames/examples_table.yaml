# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  web_of_100_cm2:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}]}
    ice:
      baltic_hull:
        web_frames:
          - {name: Web frame, region: midbody, spacing_m: 2.8, span_m: 4, yield_stress_mpa: 315,
             section_modulus_cm3: 3000, web_area_cm2: 100, flange_area_cm2: 40}
examples:
  - name: table 4-8 at 0.0
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 0}
    expect: {verdict: pass, values: {alpha: 1.5, gamma: 0}}
  - name: table 4-8 at 0.2
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 20}
    expect: {verdict: pass, values: {alpha: 1.23, gamma: 0.44}}
  - name: table 4-8 at 0.4
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 40}
    expect: {verdict: pass, values: {alpha: 1.16, gamma: 0.62}}
  - name: table 4-8 at 0.6
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 60}
    expect: {verdict: pass, values: {alpha: 1.11, gamma: 0.71}}
  - name: table 4-8 at 0.8
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 80}
    expect: {verdict: pass, values: {alpha: 1.09, gamma: 0.76}}
  - name: table 4-8 at 1.0
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 100}
    expect: {verdict: pass, values: {alpha: 1.07, gamma: 0.8}}
  - name: table 4-8 at 1.2
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 120}
    expect: {verdict: pass, values: {alpha: 1.06, gamma: 0.83}}
  - name: table 4-8 at 1.4
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 140}
    expect: {verdict: pass, values: {alpha: 1.05, gamma: 0.85}}
  - name: table 4-8 at 1.6
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 160}
    expect: {verdict: pass, values: {alpha: 1.05, gamma: 0.87}}
  - name: table 4-8 at 1.8
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 180}
    expect: {verdict: pass, values: {alpha: 1.04, gamma: 0.88}}
  - name: table 4-8 at 2.0
    vessel: web_of_100_cm2
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 200}
    expect: {verdict: pass, values: {alpha: 1.04, gamma: 0.89}}

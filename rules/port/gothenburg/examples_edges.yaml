# An arrival with no bow thruster and two tugs of 60 tf, at each edge of the table.
as_of: 2026-06-01

examples:
  - name: a length of just under 100 m is outside the table
    change: {hull.length_oa_m: 99.9}
    expect: {verdict: not_applicable}
  - name: a length of exactly 100 m passes
    change: {hull.length_oa_m: 100}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 1}}
  - name: a length of just over 100 m passes
    change: {hull.length_oa_m: 100.1}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 1}}

  - name: a length of just under 139 m passes
    change: {hull.length_oa_m: 138.9}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 1}}
  - name: a length of exactly 139 m passes
    change: {hull.length_oa_m: 139}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 1}}
  - name: a length of just over 139 m passes
    change: {hull.length_oa_m: 139.1}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}

  - name: a length of just under 140 m passes
    change: {hull.length_oa_m: 139.9}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}
  - name: a length of exactly 140 m passes
    change: {hull.length_oa_m: 140}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}
  - name: a length of just over 140 m passes
    change: {hull.length_oa_m: 140.1}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}

  - name: a length of just under 179 m passes
    change: {hull.length_oa_m: 178.9}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}
  - name: a length of exactly 179 m passes
    change: {hull.length_oa_m: 179}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}
  - name: a length of just over 179 m needs a person
    change: {hull.length_oa_m: 179.1}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 2}}

  - name: a length of just under 180 m needs a person
    change: {hull.length_oa_m: 179.9}
    expect: {verdict: review, values: {required_tugs: 3, least_tugs: 2}}
  - name: a length of exactly 180 m fails
    change: {hull.length_oa_m: 180}
    expect: {verdict: fail, values: {required_tugs: 3, least_tugs: 3}}
  - name: a length of just over 180 m fails
    change: {hull.length_oa_m: 180.1}
    expect: {verdict: fail, values: {required_tugs: 3, least_tugs: 3}}

  - name: a length of just under 239 m fails
    change: {hull.length_oa_m: 238.9}
    expect: {verdict: fail, values: {required_tugs: 3, least_tugs: 3}}
  - name: a length of exactly 239 m fails
    change: {hull.length_oa_m: 239}
    expect: {verdict: fail, values: {required_tugs: 3, least_tugs: 3}}
  - name: a length of just over 239 m fails
    change: {hull.length_oa_m: 239.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 3}}

  - name: a length of just under 240 m fails
    change: {hull.length_oa_m: 239.9}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 3}}
  - name: a length of exactly 240 m fails
    change: {hull.length_oa_m: 240}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: a length of just over 240 m fails
    change: {hull.length_oa_m: 240.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

  - name: a length of just under 289 m fails
    change: {hull.length_oa_m: 288.9}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: a length of exactly 289 m fails
    change: {hull.length_oa_m: 289}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: a length of just over 289 m fails
    change: {hull.length_oa_m: 289.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

  - name: a length of just under 290 m fails
    change: {hull.length_oa_m: 289.9}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: a length of exactly 290 m fails
    change: {hull.length_oa_m: 290}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: a length of just over 290 m fails
    change: {hull.length_oa_m: 290.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

# Three tugs at each edge of the table.
as_of: 2026-06-01

examples:
  - name: with no thruster, a length of just under 100 m passes
    change: {hull.length_oa_m: 99.9}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 1}}
  - name: with no thruster, a length of exactly 100 m passes
    change: {hull.length_oa_m: 100}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}
  - name: with no thruster, a length of just over 100 m passes
    change: {hull.length_oa_m: 100.1}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}

  - name: with no thruster, a length of just under 200 m passes
    change: {hull.length_oa_m: 199.9}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 2}}
  - name: with no thruster, a length of exactly 200 m passes
    change: {hull.length_oa_m: 200}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 2}}
  - name: with no thruster, a length of just over 200 m passes
    change: {hull.length_oa_m: 200.1}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 3}}

  - name: with no thruster, a length of just under 239 m passes
    change: {hull.length_oa_m: 238.9}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 3}}
  - name: with no thruster, a length of exactly 239 m needs a person
    change: {hull.length_oa_m: 239}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 3}}
  - name: with no thruster, a length of just over 239 m fails
    change: {hull.length_oa_m: 239.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

  - name: with no thruster, a length of just under 300 m fails
    change: {hull.length_oa_m: 299.9}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: with no thruster, a length of exactly 300 m fails
    change: {hull.length_oa_m: 300}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}
  - name: with no thruster, a length of just over 300 m fails
    change: {hull.length_oa_m: 300.1}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

  - name: with a thruster, a length of just under 100 m passes
    change: {hull.length_oa_m: 99.9, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 1, least_tugs: 0}}
  - name: with a thruster, a length of exactly 100 m passes
    change: {hull.length_oa_m: 100, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}
  - name: with a thruster, a length of just over 100 m passes
    change: {hull.length_oa_m: 100.1, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}

  - name: with a thruster, a length of just under 200 m passes
    change: {hull.length_oa_m: 199.9, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 2, least_tugs: 1}}
  - name: with a thruster, a length of exactly 200 m passes
    change: {hull.length_oa_m: 200, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 1}}
  - name: with a thruster, a length of just over 200 m passes
    change: {hull.length_oa_m: 200.1, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 3}}

  - name: with a thruster, a length of just under 239 m passes
    change: {hull.length_oa_m: 238.9, machinery.bow_thruster_kw: 900}
    expect: {verdict: pass, values: {required_tugs: 3, least_tugs: 3}}
  - name: with a thruster, a length of exactly 239 m needs a person
    change: {hull.length_oa_m: 239, machinery.bow_thruster_kw: 900}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 3}}
  - name: with a thruster, a length of just over 239 m needs a person
    change: {hull.length_oa_m: 239.1, machinery.bow_thruster_kw: 900}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 3}}

  - name: with a thruster, a length of just under 300 m needs a person
    change: {hull.length_oa_m: 299.9, machinery.bow_thruster_kw: 900}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 3}}
  - name: with a thruster, a length of exactly 300 m needs a person
    change: {hull.length_oa_m: 300, machinery.bow_thruster_kw: 900}
    expect: {verdict: review, values: {required_tugs: 4, least_tugs: 3}}
  - name: with a thruster, a length of just over 300 m fails
    change: {hull.length_oa_m: 300.1, machinery.bow_thruster_kw: 900}
    expect: {verdict: fail, values: {required_tugs: 4, least_tugs: 4}}

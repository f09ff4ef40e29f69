# An arrival at Uddebo with one tug of 30 tf, at each edge of the table.
as_of: 2026-06-01

examples:
  - name: with a thruster, a deadweight of just under 3000 t is outside the table
    change: {hull.deadweight_t: 2999}
    expect: {verdict: not_applicable}
  - name: with a thruster, a deadweight of exactly 3000 t passes
    change: {hull.deadweight_t: 3000}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with a thruster, a deadweight of just over 3000 t passes
    change: {hull.deadweight_t: 3001}
    expect: {verdict: pass, values: {required_tugs: 1}}

  - name: with a thruster, a deadweight of just under 10,000 t passes
    change: {hull.deadweight_t: 9999}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with a thruster, a deadweight of exactly 10,000 t passes
    change: {hull.deadweight_t: 10000}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with a thruster, a deadweight of just over 10,000 t passes
    change: {hull.deadweight_t: 10001}
    expect: {verdict: pass, values: {required_tugs: 1}}

  - name: with a thruster, a deadweight of just under 25,000 t passes
    change: {hull.deadweight_t: 24999}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with a thruster, a deadweight of exactly 25,000 t passes
    change: {hull.deadweight_t: 25000}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with a thruster, a deadweight of just over 25,000 t fails
    change: {hull.deadweight_t: 25001}
    expect: {verdict: fail, values: {required_tugs: 2}}

  - name: with a thruster, a deadweight of just under 45,000 t fails
    change: {hull.deadweight_t: 44999}
    expect: {verdict: fail, values: {required_tugs: 2}}
  - name: with a thruster, a deadweight of exactly 45,000 t fails
    change: {hull.deadweight_t: 45000}
    expect: {verdict: fail, values: {required_tugs: 2}}
  - name: with a thruster, a deadweight of just over 45,000 t fails
    change: {hull.deadweight_t: 45001}
    expect: {verdict: fail, values: {required_tugs: 2}}

  - name: with no thruster, a deadweight of just under 3000 t is outside the table
    change: {hull.deadweight_t: 2999, machinery.bow_thruster_kw: 0}
    expect: {verdict: not_applicable}
  - name: with no thruster, a deadweight of exactly 3000 t passes
    change: {hull.deadweight_t: 3000, machinery.bow_thruster_kw: 0}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with no thruster, a deadweight of just over 3000 t passes
    change: {hull.deadweight_t: 3001, machinery.bow_thruster_kw: 0}
    expect: {verdict: pass, values: {required_tugs: 1}}

  - name: with no thruster, a deadweight of just under 10,000 t passes
    change: {hull.deadweight_t: 9999, machinery.bow_thruster_kw: 0}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with no thruster, a deadweight of exactly 10,000 t passes
    change: {hull.deadweight_t: 10000, machinery.bow_thruster_kw: 0}
    expect: {verdict: pass, values: {required_tugs: 1}}
  - name: with no thruster, a deadweight of just over 10,000 t fails
    change: {hull.deadweight_t: 10001, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_tugs: 2}}

  - name: with no thruster, a deadweight of just under 25,000 t fails
    change: {hull.deadweight_t: 24999, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_tugs: 2}}
  - name: with no thruster, a deadweight of exactly 25,000 t fails
    change: {hull.deadweight_t: 25000, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_tugs: 2}}
  - name: with no thruster, a deadweight of just over 25,000 t needs a person
    change: {hull.deadweight_t: 25001, machinery.bow_thruster_kw: 0}
    expect: {verdict: review}

  - name: with no thruster, a deadweight of just under 45,000 t needs a person
    change: {hull.deadweight_t: 44999, machinery.bow_thruster_kw: 0}
    expect: {verdict: review}
  - name: with no thruster, a deadweight of exactly 45,000 t needs a person
    change: {hull.deadweight_t: 45000, machinery.bow_thruster_kw: 0}
    expect: {verdict: review}
  - name: with no thruster, a deadweight of just over 45,000 t fails
    change: {hull.deadweight_t: 45001, machinery.bow_thruster_kw: 0}
    expect: {verdict: fail, values: {required_tugs: 3}}

# A bulk carrier with no bow thruster arrives with tugs of 30 and 60 tf, at each edge of the table.
as_of: 2026-06-01

examples:
  - name: a length of just under 90 m passes
    change: {hull.length_oa_m: 89.9}
    expect: {verdict: pass, values: {required_slots: W, least_slots: W}}
  - name: a length of exactly 90 m passes
    change: {hull.length_oa_m: 90}
    expect: {verdict: pass, values: {required_slots: C, least_slots: C}}
  - name: a length of just over 90 m passes
    change: {hull.length_oa_m: 90.1}
    expect: {verdict: pass, values: {required_slots: C, least_slots: C}}

  - name: a length of just under 120 m passes
    change: {hull.length_oa_m: 119.9}
    expect: {verdict: pass, values: {required_slots: C, least_slots: C}}
  - name: a length of exactly 120 m passes
    change: {hull.length_oa_m: 120}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: C}}
  - name: a length of just over 120 m passes
    change: {hull.length_oa_m: 120.1}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}

  - name: a length of just under 160 m passes
    change: {hull.length_oa_m: 159.9}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: a length of exactly 160 m needs a person
    change: {hull.length_oa_m: 160}
    expect: {verdict: review, values: {required_slots: A + A, least_slots: A + C}}
  - name: a length of just over 160 m fails
    change: {hull.length_oa_m: 160.1}
    expect: {verdict: fail, values: {required_slots: A + A, least_slots: A + A}}

  - name: a length of just under 200 m fails
    change: {hull.length_oa_m: 199.9}
    expect: {verdict: fail, values: {required_slots: A + A, least_slots: A + A}}
  - name: a length of exactly 200 m fails
    change: {hull.length_oa_m: 200}
    expect: {verdict: fail, values: {required_slots: A + A, least_slots: A + A}}
  - name: a length of just over 200 m fails
    change: {hull.length_oa_m: 200.1}
    expect: {verdict: fail, values: {required_slots: A + A + A, least_slots: A + A + A}}

  - name: on the flood, a draught of just under 8 m passes
    change: {hull.draught_m: 7.99}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the flood, a draught of exactly 8 m passes
    change: {hull.draught_m: 8}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the flood, a draught of just over 8 m fails
    change: {hull.draught_m: 8.01}
    expect: {verdict: fail, values: {required_slots: A + A, least_slots: A + A}}

  - name: on the ebb, a draught of just under 8 m passes
    change: {hull.draught_m: 7.99, "port_calls[0].tide": ebb}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the ebb, a draught of exactly 8 m passes
    change: {hull.draught_m: 8, "port_calls[0].tide": ebb}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the ebb, a draught of just over 8 m needs a person
    change: {hull.draught_m: 8.01, "port_calls[0].tide": ebb}
    expect: {verdict: review}

  - name: on the ebb, a length of just under 140 m passes
    change: {hull.length_oa_m: 139.9, "port_calls[0].tide": ebb}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the ebb, a length of exactly 140 m passes
    change: {hull.length_oa_m: 140, "port_calls[0].tide": ebb}
    expect: {verdict: pass, values: {required_slots: A + C, least_slots: A + C}}
  - name: on the ebb, a length of just over 140 m needs a person
    change: {hull.length_oa_m: 140.1, "port_calls[0].tide": ebb}
    expect: {verdict: review, values: {required_slots: A + C, least_slots: A + C}}
  - name: a single tug of 10 tf passes for a small high-sided ship
    vessel:
      ship_type: roro_cargo
      machinery: {bow_thruster_kw: 0}
      hull: {length_oa_m: 80, draught_m: 5}
      port_calls:
        - {name: Call, port: darwin, movement: arrival, tide: flood, berthing_side: port, tugs: [{bollard_pull_tf: 10}]}
    expect: {verdict: pass, values: {required_slots: C/WW}}
  - name: a single tug of 9.9 tf fails for a small high-sided ship
    vessel:
      ship_type: roro_cargo
      machinery: {bow_thruster_kw: 0}
      hull: {length_oa_m: 80, draught_m: 5}
      port_calls:
        - name: Call
          port: darwin
          movement: arrival
          tide: flood
          berthing_side: port
          tugs: [{bollard_pull_tf: 9.9}]
    expect: {verdict: fail, values: {required_slots: C/WW}}

as_of: 2026-06-01
vessels:
  ship:
    ship_type: bulk_carrier
    hull: {length_oa_m: 135, draught_m: 7}
    machinery: {bow_thruster_kw: 0}
    port_calls:
      - name: Call
        port: darwin
        movement: arrival
        tide: flood
        berthing_side: port
        tugs: [{bollard_pull_tf: 30}, {bollard_pull_tf: 60}]

examples:
  - name: the tanker of 172 m takes two tugs of class A
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {ship_type: tanker, hull.length_oa_m: 172, hull.draught_m: 10.4, machinery.bow_thruster_kw: 900}
    expect: {verdict: fail, values: {required_slots: A + A}}

  - name: the tanker of 219 m takes three tugs of class A
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {ship_type: tanker, hull.length_oa_m: 219, hull.draught_m: 11, machinery.bow_thruster_kw: 900}
    expect: {verdict: fail, values: {required_slots: A + A + A}}

  - name: the gas carrier of 274 m takes three tugs of class A
    origin: published
    source: Reutskii et al., RS Research Bulletin 76, tables 12 and 13; the booking and the thruster's power are ours
    change: {ship_type: lng_carrier, hull.length_oa_m: 274, hull.draught_m: 12.3, machinery.bow_thruster_kw: 1500}
    expect: {verdict: fail, values: {required_slots: A + A + A}}

  - name: the tugs are matched whatever their order
    expect: {verdict: pass, values: {required_slots: A + C, matched_tugs: 2}, says: not cited by the paper}

  - name: a tug of exactly 48 tf is of class C
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 48}, {bollard_pull_tf: 48}]}
    expect: {verdict: fail, values: {required_slots: A + C, matched_tugs: 1}, says: lacks 1 tug of class A}

  - name: a tug of exactly 10 tf is of class C
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 10}, {bollard_pull_tf: 48.1}]}
    expect: {verdict: pass, values: {required_slots: A + C, matched_tugs: 2}}

  - name: a tug under 10 tf is not of class C
    change: {"port_calls[0].tugs": [{bollard_pull_tf: 9.9}, {bollard_pull_tf: 60}]}
    expect: {verdict: fail, values: {required_slots: A + C, matched_tugs: 1}}

  - name: a bow thruster may save a tug, but not for certain
    change: {machinery.bow_thruster_kw: 900, "port_calls[0].tugs": [{bollard_pull_tf: 30}]}
    expect: {verdict: review, values: {required_slots: A + C, least_slots: C, matched_tugs: 1}, says: only on a graph}

  - name: an edge printed in two bands needs a person
    change: {hull.length_oa_m: 120, "port_calls[0].tugs": [{bollard_pull_tf: 30}]}
    expect:
      verdict: review
      values: {required_slots: A + C, least_slots: C, matched_tugs: 1}
      says: printed in two bands

  - name: a ro-ro passenger ship may or may not be high-sided
    change: {ship_type: roro_passenger, hull.length_oa_m: 80, "port_calls[0].tugs": [{bollard_pull_tf: 4}]}
    expect:
      verdict: review
      values: {required_slots: C/WW, least_slots: W, matched_tugs: 0}
      says: ro-ro passenger ship

  - name: two small craft serve a small high-sided ship
    change:
      ship_type: livestock_carrier
      hull.length_oa_m: 80
      port_calls[0].tugs: [{bollard_pull_tf: 4}, {bollard_pull_tf: 4}]
    expect: {verdict: pass, values: {required_slots: C/WW, matched_tugs: 1}, says: strength was not checked}

  - name: one tug of class C serves a small high-sided ship
    change: {ship_type: livestock_carrier, hull.length_oa_m: 80, "port_calls[0].tugs": [{bollard_pull_tf: 12}]}
    expect: {verdict: pass, values: {required_slots: C/WW, matched_tugs: 1}}

  - name: one small craft does not serve a small high-sided ship
    change: {ship_type: livestock_carrier, hull.length_oa_m: 80, "port_calls[0].tugs": [{bollard_pull_tf: 4}]}
    expect: {verdict: fail, values: {required_slots: C/WW, matched_tugs: 0}, says: or any two craft}

  - name: one craft of unknown pull cannot be judged for a small high-sided ship
    change: {ship_type: livestock_carrier, hull.length_oa_m: 80, "port_calls[0].tugs": [{name: Launch}]}
    expect:
      verdict: incomplete
      values: {required_slots: C/WW, matched_tugs: 0}
      missing: ["port_calls[0].tugs[0].bollard_pull_tf"]

  - name: a small high-sided ship departs with a pilot boat
    change:
      ship_type: container_ship
      hull.length_oa_m: 80
      port_calls[0].movement: departure
      port_calls[0].tugs: [{bollard_pull_tf: 4}]
    expect: {verdict: pass, values: {required_slots: W, matched_tugs: 1}, says: pilot boat}

  - name: a small ship with a thruster may need no tug
    change: {hull.length_oa_m: 80, machinery.bow_thruster_kw: 300, "port_calls[0].tugs": []}
    expect: {verdict: review, values: {required_slots: W, least_slots: none, matched_tugs: 0}}

  - name: on the ebb, the rows that bind are merged place by place
    change:
      ship_type: vehicle_carrier
      hull.length_oa_m: 100
      machinery.bow_thruster_kw: 500
      port_calls[0].tide: ebb
    expect: {verdict: pass, values: {required_slots: C + W, matched_tugs: 2}}

  - name: a high-sided ship departs on the ebb with one tug
    change:
      ship_type: roro_cargo
      hull.length_oa_m: 100
      port_calls[0].tide: ebb
      port_calls[0].movement: departure
    expect: {verdict: pass, values: {required_slots: C, matched_tugs: 1}}

  - name: berthing starboard side to needs a person
    change: {"port_calls[0].berthing_side": starboard}
    expect: {verdict: review, values: {required_tugs: null}, says: port side to}

  - name: a tanker may not arrive on the ebb
    change: {ship_type: tanker, "port_calls[0].tide": ebb}
    expect: {verdict: fail, values: {required_tugs: null}, says: only on the flood}

  - name: a tanker that departs on the ebb needs a person
    change: {ship_type: tanker, "port_calls[0].tide": ebb, "port_calls[0].movement": departure}
    expect: {verdict: review, values: {required_tugs: null}, says: departs on the ebb}

  - name: every absent input is named at once
    change:
      ship_type: null
      hull: null
      machinery: null
      port_calls[0].movement: null
      port_calls[0].tide: null
      port_calls[0].berthing_side: null
    expect:
      verdict: incomplete
      values: {required_tugs: null}
      missing:
        - hull.draught_m
        - hull.length_oa_m
        - machinery.bow_thruster_kw
        - "port_calls[0].berthing_side"
        - "port_calls[0].movement"
        - "port_calls[0].tide"
        - ship_type

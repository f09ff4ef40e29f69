# Every cell of the table. No tugs are stated, so each finding gives the number to book as its limit.
as_of: 2026-06-01
vessels:
  unbooked:
    port_calls:
      - {name: In, port: gothenburg, terminal: torshamnen, movement: arrival}
      - {name: Out, port: gothenburg, terminal: torshamnen, movement: departure}

examples:
  - name: 120 m with no bow thruster takes 1 on arrival and 1 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 120, machinery: {bow_thruster_kw: 0}}
    expect: [{subject: In, verdict: incomplete, limit: 1}, {subject: Out, verdict: incomplete, limit: 1}]
  - name: 120 m with a bow thruster takes 1 on arrival and 1 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 120, machinery: {bow_thruster_kw: 900}}
    expect: [{subject: In, verdict: incomplete, limit: 1}, {subject: Out, verdict: incomplete, limit: 1}]
  - name: 120 m with a bow thruster and an aid takes 1 on arrival and 1 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 120, machinery: {bow_thruster_kw: 900, high_lift_rudder: true}}
    expect: [{subject: In, verdict: incomplete, limit: 1}, {subject: Out, verdict: incomplete, limit: 1}]
  - name: 160 m with no bow thruster takes 2 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 160, machinery: {bow_thruster_kw: 0}}
    expect: [{subject: In, verdict: incomplete, limit: 2}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 160 m with a bow thruster takes 1 on arrival and 1 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 160, machinery: {bow_thruster_kw: 900}}
    expect: [{subject: In, verdict: incomplete, limit: 1}, {subject: Out, verdict: incomplete, limit: 1}]
  - name: 160 m with a bow thruster and an aid takes 1 on arrival and 1 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 160, machinery: {bow_thruster_kw: 900, high_lift_rudder: true}}
    expect: [{subject: In, verdict: incomplete, limit: 1}, {subject: Out, verdict: incomplete, limit: 1}]
  - name: 200 m with no bow thruster takes 3 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 200, machinery: {bow_thruster_kw: 0}}
    expect: [{subject: In, verdict: incomplete, limit: 3}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 200 m with a bow thruster takes 2 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 200, machinery: {bow_thruster_kw: 900}}
    expect: [{subject: In, verdict: incomplete, limit: 2}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 200 m with a bow thruster and an aid takes 2 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 200, machinery: {bow_thruster_kw: 900, high_lift_rudder: true}}
    expect: [{subject: In, verdict: incomplete, limit: 2}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 260 m with no bow thruster takes 4 on arrival and 3 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 0}}
    expect: [{subject: In, verdict: incomplete, limit: 4}, {subject: Out, verdict: incomplete, limit: 3}]
  - name: 260 m with a bow thruster takes 3 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 900}}
    expect: [{subject: In, verdict: incomplete, limit: 3}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 260 m with a bow thruster and an aid takes 2 on arrival and 2 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 900, high_lift_rudder: true}}
    expect: [{subject: In, verdict: incomplete, limit: 2}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: 300 m with no bow thruster takes 4 on arrival and 4 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 300, machinery: {bow_thruster_kw: 0}}
    expect: [{subject: In, verdict: incomplete, limit: 4}, {subject: Out, verdict: incomplete, limit: 4}]
  - name: 300 m with a bow thruster takes 4 on arrival and 4 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 300, machinery: {bow_thruster_kw: 900}}
    expect: [{subject: In, verdict: incomplete, limit: 4}, {subject: Out, verdict: incomplete, limit: 4}]
  - name: 300 m with a bow thruster and an aid takes 4 on arrival and 4 on departure
    vessel: unbooked
    change: {hull.length_oa_m: 300, machinery: {bow_thruster_kw: 900, high_lift_rudder: true}}
    expect: [{subject: In, verdict: incomplete, limit: 4}, {subject: Out, verdict: incomplete, limit: 4}]
  - name: the weakest stern thruster is an aid
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 900, stern_thruster_kw: 1}}
    expect: [{subject: In, verdict: incomplete, limit: 2}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: two rudders behind one propeller are no aid
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 900, rudder_count: 2, propellers: {count: 1}}}
    expect: [{subject: In, verdict: incomplete, limit: 3}, {subject: Out, verdict: incomplete, limit: 2}]
  - name: two rudders with the propellers not stated are no aid
    vessel: unbooked
    change: {hull.length_oa_m: 260, machinery: {bow_thruster_kw: 900, rudder_count: 2}}
    expect: [{subject: In, verdict: incomplete, limit: 3}, {subject: Out, verdict: incomplete, limit: 2}]
